package dev.lockstep.formats.internal.verify;

import static dev.lockstep.core.internal.input.Input.refusal;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.google.common.hash.HashCode;
import com.google.common.hash.Hashing;
import dev.lockstep.core.Direction;
import dev.lockstep.core.InvalidCertificateException;
import dev.lockstep.core.InvalidInputException;
import dev.lockstep.core.InvalidPlanException;
import dev.lockstep.core.Knob;
import dev.lockstep.core.Plan;
import dev.lockstep.core.Problem;
import dev.lockstep.core.internal.moves.Turns;
import dev.lockstep.formats.internal.json.Json;
import dev.lockstep.formats.internal.json.SavedAnswer;
import dev.lockstep.formats.internal.request.JsonRequests;
import dev.lockstep.formats.internal.request.RequestDraft;
import dev.lockstep.formats.internal.text.Quoting;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Someone's JSON answer to a problem, or a bare list of moves, to be checked. */
public final class ClaimedAnswer {
  /**
   * What the checks found.
   *
   * @param fault why the answer is wrong; null if it is not
   * @param claimed the answer's lower bound, or 0
   * @param certified the bound that its certificate proves, if it has one
   * @param holdsRequest whether the answer says which lock it is for
   * @param infeasible whether its invariant proves that no plan exists
   * @param listed how many cheapest plans it lists
   */
  public record Findings(
      @Nullable String fault,
      int moves,
      long cost,
      long claimed,
      OptionalLong certified,
      boolean holdsRequest,
      boolean infeasible,
      int listed) {}

  private ClaimedAnswer() {}

  /**
   * Reads an answer, replays its moves and checks its certificate. Closes the reader.
   *
   * @param problem null to take the one from the answer's own request
   * @throws InvalidInputException if the text is no answer with moves or an invariant
   */
  public static Findings check(@Nullable Problem problem, Reader reader) {
    SavedAnswer answer = SavedAnswer.read(reader, problem, ClaimedAnswer::readRequest);
    if (!answer.hasMoves() && answer.invariant().isEmpty()) {
      String status = answer.status();
      String why = status.isEmpty() ? "" : "; its status is " + Quoting.quote(status);
      String remedy =
          status.equals("infeasible")
              ? ", which only the invariant of solve --certificate can prove"
              : "";
      throw refusal("the answer has no moves to replay%s%s", why, remedy);
    }
    if (answer.problem().isEmpty()) {
      throw refusal(
          "the answer does not hold its request, which only solve --certificate adds; give START"
              + " and TARGET, with the lock's options");
    }
    try {
      return judge(answer, answer.problem().get());
    } catch (InvalidPlanException e) {
      return wrong(answer, String.valueOf(e.getMessage()));
    } catch (InvalidCertificateException e) {
      return wrong(answer, "the certificate is false: " + e.getMessage());
    }
  }

  private static Problem readRequest(JsonParser json) throws IOException {
    Json.expect(json, JsonToken.START_OBJECT, "the request");
    try {
      RequestDraft draft = new RequestDraft();
      JsonRequests.readObject(json, draft);
      return draft.build().problem();
    } catch (InvalidInputException e) {
      throw refusal("request: %s", e.getMessage());
    }
  }

  private static Findings judge(SavedAnswer answer, Problem problem) {
    answer.invariant().ifPresent(problem::check);
    if (answer.invariant().isPresent()) {
      return answer.hasMoves()
              || !answer.listed().isEmpty()
              || !Set.of("", "infeasible").contains(answer.status())
          ? wrong(answer, "its invariant proves that no plan exists, but the answer says otherwise")
          : new Findings(null, 0, 0, 0, OptionalLong.empty(), answer.holdsRequest(), true, 0);
    }
    Optional<String> misfit = answer.layOn(problem);
    if (misfit.isPresent()) {
      return wrong(answer, misfit.get());
    }
    Plan moves = answer.plan();
    long spent = problem.replay(moves);
    long said = answer.cost().orElse(spent);
    if (said != spent) {
      return wrong(answer, "the moves cost " + spent + ", but the answer says " + said);
    }
    long least = answer.bound().orElse(spent);
    if (least > spent) {
      return wrong(
          answer, "the moves cost " + spent + ", less than the answer's lower bound " + least);
    }
    if (least < spent && answer.status().equals("optimal")) {
      return wrong(
          answer, "the status is optimal, but the cost is " + spent + " and the bound " + least);
    }
    Optional<String> amongListed = faultOfListed(answer.listed(), problem, spent);
    if (amongListed.isPresent()) {
      return wrong(answer, amongListed.get());
    }
    OptionalLong certified = answer.certificate().stream().mapToLong(problem::check).findAny();
    return new Findings(
        null,
        moves.size(),
        spent,
        answer.bound().orElse(0),
        certified,
        answer.holdsRequest(),
        false,
        answer.listed().size());
  }

  /** Why the listed plans are not different plans of this cost. */
  private static Optional<String> faultOfListed(
      List<SavedAnswer> listed, Problem problem, long cost) {
    Map<HashCode, Integer> numbers = new HashMap<>();
    for (int number = 1; number <= listed.size(); number++) {
      SavedAnswer one = listed.get(number - 1);
      String fault = one.layOn(problem).orElse(null);
      try {
        long spent = fault == null ? problem.replay(one.plan()) : cost;
        fault = spent == cost ? fault : "the moves cost " + spent + ", not " + cost;
      } catch (InvalidPlanException e) {
        fault = String.valueOf(e.getMessage());
      }
      if (fault != null) {
        return Optional.of("plan " + number + ": " + fault);
      }
      // A lone plan may be of a lock whose sets are too large to list.
      Integer same =
          listed.size() == 1 ? null : numbers.putIfAbsent(netTurns(problem, one.plan()), number);
      if (same != null) {
        return Optional.of("plan " + number + " is the same as plan " + same);
      }
    }
    return Optional.empty();
  }

  /** A digest of each set's net turns, however the plan writes and orders its moves. */
  private static HashCode netTurns(Problem problem, Plan plan) {
    Map<Knob, Long> turns = new HashMap<>();
    for (int move = 0; move < plan.size(); move++) {
      turns.merge(Turns.knob(plan, move).effect(problem.shape()), plan.turns(move), Long::sum);
    }
    List<HashCode> moves = new ArrayList<>(List.of(Hashing.murmur3_128().hashInt(0)));
    turns.forEach(
        (knob, times) -> {
          long net = Turns.shortest(Turns.order(problem.lock(), knob), Direction.BOTH, times);
          if (net != 0) {
            moves.add(
                Hashing.murmur3_128()
                    .hashUnencodedChars(knob.set() + " " + knob.steps() + " " + net));
          }
        });
    return Hashing.combineUnordered(moves);
  }

  private static Findings wrong(SavedAnswer answer, String fault) {
    return new Findings(fault, 0, 0, 0, OptionalLong.empty(), answer.holdsRequest(), false, 0);
  }
}
