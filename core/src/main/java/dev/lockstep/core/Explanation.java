package dev.lockstep.core;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.ImmutableLongArray;
import java.util.StringJoiner;

/**
 * An argument for a reader, in steps.
 *
 * @param steps the steps in order
 */
public record Explanation(ImmutableList<Step> steps) {
  /**
   * A paragraph of plain text and the numbers it speaks of.
   *
   * @param text whole sentences
   * @param lines the rows of a table to show under the text; often none
   */
  public record Step(String text, ImmutableList<Line> lines) {}

  /**
   * One row of a table. Rows may differ in length.
   *
   * @param label what the row holds; may be empty
   * @param values its numbers
   */
  public record Line(String label, ImmutableLongArray values) {
    /** The row with this label and these numbers. */
    public static Line of(String label, long... values) {
      return new Line(label, ImmutableLongArray.copyOf(values));
    }

    @Override
    public String toString() {
      return label.isEmpty() ? values.toString() : label + " " + values;
    }
  }

  /** An explanation of one step. */
  public static Explanation of(String text, Line... lines) {
    return new Explanation(ImmutableList.of()).then(text, lines);
  }

  /** This explanation with one more step. */
  public Explanation then(String text, Line... lines) {
    return new Explanation(
        ImmutableList.<Step>builder()
            .addAll(steps)
            .add(new Step(text, ImmutableList.copyOf(lines)))
            .build());
  }

  /** The steps as plain text, each with its table below it. */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner("\n");
    for (Step step : steps) {
      text.add(step.text());
      step.lines().forEach(line -> text.add("  " + line));
    }
    return text.toString();
  }
}
