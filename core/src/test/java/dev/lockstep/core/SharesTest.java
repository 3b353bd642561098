package dev.lockstep.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.core.internal.steps.Agenda;
import dev.lockstep.core.internal.steps.Portfolio;
import dev.lockstep.core.internal.steps.Reduction;
import dev.lockstep.core.internal.steps.Slice;
import dev.lockstep.core.internal.steps.Step;
import dev.lockstep.core.internal.steps.Stepwise;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** How the accounts share out the work, with steps that only count what they get. */
class SharesTest {
  private static final long SECOND = 1000 * Step.MILLI;
  private static final Problem PROBLEM =
      Problem.of(
          Lock.row(2, 1_000_000), new AnySet(), Combination.of(0, 0), Combination.of(9999, 9999));

  private final List<Counter> order = new ArrayList<>();

  @Test
  void aStepThatOverspendsWaitsForAsMuchLonger() {
    Counter fair = new Counter(Step.Kind.RELAXATION, 1, false);
    Counter greedy = new Counter(Step.Kind.RELAXATION, 3, false);
    solve(adding(fair, greedy));
    assertThat((double) greedy.spent / fair.spent).isBetween(0.9, 1.1);
    assertThat(greedy.slices).isLessThan(fair.slices / 2);
  }

  @Test
  void aSearchThatGainsGetsMoreThanOneThatDoesNot() {
    Counter gaining = new Counter(Step.Kind.SIDE_SEARCH, 1, true);
    Counter idle = new Counter(Step.Kind.SIDE_SEARCH, 1, false);
    solve(adding(gaining, idle));
    assertThat((double) gaining.spent / idle.spent).isBetween(16.0, 40.0);
  }

  @Test
  void aStepThatCanPauseGetsShortSlices() {
    Counter step = new Counter(Step.Kind.SEARCH, 1, true);
    solve(adding(step));
    assertThat(step.spent).isGreaterThan(9 * SECOND);
    assertThat(step.longest).isLessThanOrEqualTo(SECOND / 5);
    assertThat(step.closed).isEqualTo(1);
  }

  @Test
  void theStepsOfAReductionJoinTheSameQueue() {
    Counter whole = new Counter(Step.Kind.RELAXATION, 1, false);
    Counter part = new Counter(Step.Kind.RELAXATION, 1, false);
    solve(
        agenda -> {
          agenda.add(whole);
          agenda.reduce(reduction(part).beside());
        });
    assertThat(order.subList(0, 4)).containsOnly(whole, part);
    assertThat(part.spent).isEqualTo(whole.spent);
  }

  @Test
  void theWholeWaitsForAReductionThatGoesFirst() {
    Counter whole = new Counter(Step.Kind.RELAXATION, 1, false);
    Counter part = new Counter(Step.Kind.RELAXATION, 1, false);
    solve(
        agenda -> {
          agenda.add(whole);
          agenda.reduce(reduction(part));
        });
    assertThat(order.indexOf(whole)).isEqualTo(part.slices);
  }

  private static Reduction reduction(Step step) {
    return Reduction.to(PROBLEM, portfolio(adding(step)), (parts, last, whole) -> {});
  }

  private static Consumer<Agenda> adding(Step... steps) {
    return agenda -> List.of(steps).forEach(agenda::add);
  }

  private static void solve(Consumer<Agenda> opening) {
    PROBLEM.solve(portfolio(opening), Budget.seconds(600).withThreads(1));
  }

  private static Portfolio portfolio(Consumer<Agenda> opening) {
    return Portfolio.of("stubs", List.of(new Stub(opening))).upTo(10 * SECOND);
  }

  private record Stub(Consumer<Agenda> opening) implements Stepwise {
    @Override
    public String name() {
      return "stub";
    }

    @Override
    public void open(Problem problem, Agenda agenda) {
      opening.accept(agenda);
    }
  }

  /** Spends a multiple of each slice's work, and perhaps raises the bound each time. */
  private final class Counter implements Step {
    private final Kind kind;
    private final int factor;
    private final boolean gains;
    private long spent;
    private long longest;
    private int slices;
    private int closed;

    Counter(Kind kind, int factor, boolean gains) {
      this.kind = kind;
      this.factor = factor;
      this.gains = gains;
    }

    @Override
    public String name() {
      return "counter";
    }

    @Override
    public Kind kind() {
      return kind;
    }

    @Override
    public boolean canPause() {
      return true;
    }

    @Override
    public long asks(Solution best) {
      return 0;
    }

    @Override
    public void run(Slice slice) {
      order.add(this);
      slices++;
      spent += factor * slice.work();
      longest = Math.max(longest, slice.work());
      slice.spend(factor * slice.work());
      if (gains) {
        slice.attempt().proveBound(slices, () -> Explanation.of("Because."));
      }
    }

    @Override
    public void close() {
      closed++;
    }
  }
}
