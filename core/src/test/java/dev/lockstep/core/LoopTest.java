package dev.lockstep.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Suppliers;
import com.google.common.base.Ticker;
import com.google.common.collect.Maps;
import com.google.common.util.concurrent.Uninterruptibles;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.lockstep.core.internal.steps.Agenda;
import dev.lockstep.core.internal.steps.Portfolio;
import dev.lockstep.core.internal.steps.Slice;
import dev.lockstep.core.internal.steps.Step;
import dev.lockstep.core.internal.steps.Stepwise;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.LongAccumulator;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The loop, with steps that only take notes and a clock that only they move. */
class LoopTest {
  private static final long MILLI = Step.MILLI;
  private static final Problem PROBLEM =
      Problem.of(Lock.row(2, 1000), new AnySet(), Combination.of(0, 0), Combination.of(3, 3));
  private static final Supplier<Explanation> WHY = Suppliers.ofInstance(Explanation.of("Because."));

  private final AtomicLong now = new AtomicLong();
  private final List<String> calls = Collections.synchronizedList(new ArrayList<>());
  private final Budget budget =
      Budget.seconds(1000)
          .withThreads(1)
          .withLog()
          .withTicker(
              new Ticker() {
                @Override
                public long read() {
                  return now.get();
                }
              });

  @Test
  void aStepThatStartsAfreshGetsTwiceItsLastWorkAndNeverLessThanItAsks() {
    Solution solution =
        solve(budget, 8 * MILLI, step("a", 0), step("b", 3 * MILLI), step("c", Step.NEVER));
    assertThat(calls).containsExactly("a 1", "a 2", "b 3", "b 6", "a 4");
    assertThat(solution.ending()).isEqualTo(Ending.FINISHED);
    assertThat(solution.note())
        .hasValueSatisfying(note -> assertThat(note).contains("nothing more to try"));
  }

  @Test
  void stepsShareTheTimeEvenlyUntilTheReserve() {
    Solution solution =
        solve(
            budget.withTimeLimit(Duration.ofMillis(780)), step("a", 0), step("b", 0), step("c", 0));
    // Eight rounds take 765 ms, and then less is left than the reserve.
    assertThat(calls).hasSize(24).endsWith("c 128");
    assertThat(solution.log().times())
        .containsAllEntriesOf(Maps.toMap(List.of("a", "b", "c"), name -> Duration.ofMillis(255)));
    assertThat(solution.ending()).isEqualTo(Ending.OUT_OF_TIME);
    assertThat(solution.note()).isEmpty();
  }

  @Test
  void aPlanThatIsWrittenInTheReserveCounts() {
    Step slow =
        step(
            "slow",
            0,
            slice -> {
              now.addAndGet(slice.timeLeft().toNanos() + 1);
              assertThat(slice.isLate()).isTrue();
              assertThat(slice.attempt().isOver()).isFalse();
              slice.attempt().offer(costing(5));
            });
    Solution solution = solve(budget, slow, step("next", 0));
    assertThat(solution.cost()).isEqualTo(5);
    assertThat(calls).containsExactly("slow 1");
  }

  @Test
  void aStepKnowsWhatWasFoundUpToItsOwnLastRound() {
    List<Long> known = new ArrayList<>();
    solve(
        budget,
        4 * MILLI,
        step("prover", 0, slice -> slice.attempt().proveBound(slice.work() / MILLI, WHY)),
        step("reader", 0, slice -> known.add(slice.attempt().best().lowerBound())));
    assertThat(known).containsExactly(0L, 1L, 2L);
  }

  @Test
  void theFirstInTheOrderWinsATieThoughAnotherWasQuicker() {
    CountDownLatch quickIsDone = new CountDownLatch(1);
    Plan slowPlan = Plan.of(new Rotation(DialSet.box(0, 1), 1), new Rotation(DialSet.box(0, 1), 2));
    Solution solution =
        solve(
            budget.withThreads(2),
            step(
                "slow",
                0,
                slice -> {
                  await(quickIsDone);
                  slice.attempt().offer(slowPlan);
                }),
            step(
                "quick",
                0,
                slice -> {
                  slice.attempt().offer(costing(3));
                  slice.attempt().proveBound(3, WHY);
                  quickIsDone.countDown();
                }));
    assertThat(solution.plan()).isEqualTo(slowPlan);
    assertThat(solution.log().entries())
        .extracting(SolveLog.Entry::method)
        .containsExactly("quick", "quick");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7})
  void asManyTasksRunAtOnceAsThereAreThreads(int threads) {
    CountDownLatch allThere = new CountDownLatch(threads);
    AtomicInteger running = new AtomicInteger();
    LongAccumulator most = new LongAccumulator(Math::max, 0);
    Supplier<Boolean> task =
        () -> {
          most.accumulate(running.incrementAndGet());
          allThere.countDown();
          await(allThere);
          return running.decrementAndGet() >= 0;
        };
    Consumer<Slice> five = slice -> assertThat(slice.all(Collections.nCopies(5, task))).hasSize(5);
    solve(budget.withThreads(threads), 16 * MILLI, step("a", 0, five), step("b", 0, five));
    assertThat(most.get()).isEqualTo(threads);
  }

  @Test
  void anInterruptReachesEveryStepAndItsSubProblems() {
    Thread caller = Thread.currentThread();
    CountDownLatch begun = new CountDownLatch(1);
    Step inner =
        step(
            "inner",
            0,
            slice -> {
              begun.countDown();
              untilOver(slice);
            });
    Solution solution =
        solve(
            budget.withThreads(3),
            step("outer", 0, slice -> solve(slice.attempt().remaining(), inner)),
            step(
                "finder",
                0,
                slice -> {
                  await(begun);
                  caller.interrupt();
                  untilOver(slice);
                  slice.attempt().offer(costing(7));
                }));
    assertThat(Thread.interrupted()).isTrue();
    assertThat(solution.ending()).isEqualTo(Ending.INTERRUPTED);
    assertThat(solution.cost()).isEqualTo(7);
  }

  @Test
  void aStepThatThrowsStopsTheOthersBeforeTheSolveEnds() {
    CountDownLatch begun = new CountDownLatch(1);
    Step endless =
        step(
            "endless",
            0,
            slice -> {
              begun.countDown();
              untilOver(slice);
              calls.add("stopped");
            });
    Step broken =
        step(
            "broken",
            0,
            slice -> {
              await(begun);
              throw new ArithmeticException("broken");
            });
    assertThatThrownBy(() -> solve(budget.withThreads(2), endless, broken))
        .isInstanceOf(ArithmeticException.class);
    assertThat(calls).containsExactlyInAnyOrder("endless 1", "broken 1", "stopped");
  }

  @Test
  void aGapStopsTheSolveAndTheLogSaysWhoFoundWhat() {
    Solution solution =
        solve(
            budget.withGap(70),
            step("prover", 0, slice -> slice.attempt().proveBound(3, WHY)),
            step(
                "finder",
                0,
                slice -> slice.attempt().offer(costing(1 + 16 * MILLI / slice.work()))));
    assertThat(solution.log().entries())
        .containsExactly(
            new SolveLog.Entry(Duration.ofMillis(1), "prover", OptionalLong.empty(), 3),
            new SolveLog.Entry(Duration.ofMillis(2), "finder", OptionalLong.of(17), 3),
            new SolveLog.Entry(Duration.ofMillis(6), "finder", OptionalLong.of(9), 3));
    assertThat(solution.status()).isEqualTo(Status.FEASIBLE);
    assertThat(solution.note()).hasValueSatisfying(note -> assertThat(note).contains("gap of 70%"));
  }

  /** A plan of an odd cost from 3 on. */
  private static Plan costing(long cost) {
    long back = (cost - 3) / 2;
    return Plan.builder().add(DialSet.box(0, 1), 3 + back).add(DialSet.box(0, 1), -back).build();
  }

  /** The limits are there so that a fault fails rather than hangs. */
  private static void await(CountDownLatch latch) {
    assertThat(Uninterruptibles.awaitUninterruptibly(latch, Duration.ofMinutes(1))).isTrue();
  }

  private static void untilOver(Slice slice) {
    for (int naps = 0; !slice.attempt().isOver(); naps++) {
      assertThat(naps).isLessThan(60_000);
      Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(1));
    }
  }

  private void spend(String name, Slice slice) {
    calls.add(name + " " + slice.work() / MILLI);
    now.addAndGet(slice.work());
    slice.spend(slice.work());
  }

  private Step step(String name, long asks) {
    return step(name, asks, slice -> {});
  }

  private Step step(String name, long asks, Consumer<Slice> action) {
    return new Step() {
      @Override
      public String name() {
        return name;
      }

      @Override
      public Kind kind() {
        return Kind.SEARCH;
      }

      @Override
      public long asks(Solution best) {
        return asks;
      }

      @Override
      public void run(Slice slice) {
        spend(name, slice);
        action.accept(slice);
      }
    };
  }

  @CanIgnoreReturnValue
  private static Solution solve(Budget budget, Step... steps) {
    return PROBLEM.solve(new Stubs(List.of(steps)), budget);
  }

  @CanIgnoreReturnValue
  private static Solution solve(Budget budget, long mostWork, Step... steps) {
    return PROBLEM.solve(
        Portfolio.of("stubs", List.of(new Stubs(List.of(steps)))).upTo(mostWork), budget);
  }

  private record Stubs(List<Step> steps) implements Stepwise {
    @Override
    public String name() {
      return "stubs";
    }

    @Override
    public void open(Problem problem, Agenda agenda) {
      steps.forEach(agenda::add);
    }
  }
}
