package dev.lockstep.app.compare;

import dev.lockstep.analysis.CrossCheck;
import dev.lockstep.analysis.Survey;
import dev.lockstep.core.Shape;
import java.util.List;
import java.util.Optional;

/**
 * The survey of one shape.
 *
 * @param planned the number of locks, had nothing ended it early
 */
record ShapeSurvey(Shape shape, long planned, Survey survey) {
  static long locks(List<ShapeSurvey> shapes) {
    return shapes.stream().mapToLong(each -> each.survey().locks()).sum();
  }

  static long confirmed(List<ShapeSurvey> shapes) {
    return shapes.stream().mapToLong(each -> each.survey().confirmed()).sum();
  }

  static Optional<CrossCheck> disagreement(List<ShapeSurvey> shapes) {
    return shapes.stream().flatMap(each -> each.survey().disagreement().stream()).findFirst();
  }
}
