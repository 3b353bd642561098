package dev.lockstep.formats.internal.json;

import static dev.lockstep.core.internal.input.Input.refusal;
import static dev.lockstep.core.internal.input.Input.require;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.lockstep.core.InvalidInputException;
import dev.lockstep.core.InvalidPlanException;
import dev.lockstep.core.Limits;
import dev.lockstep.core.Plan;
import dev.lockstep.core.Problem;
import dev.lockstep.formats.internal.files.Sources;
import dev.lockstep.formats.internal.text.Quoting;
import java.io.IOException;
import java.io.Reader;
import java.util.HashSet;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Someone's JSON answer to a problem, or a bare list of moves, to be checked. */
public final class ClaimedPlan {
  /** What replay made of it. */
  public sealed interface Verdict {}

  /** The moves are legal and open the lock, and the answer's figures agree with them. */
  public record Valid(int moves, long cost) implements Verdict {}

  /** They are not, for this reason. */
  public record Wrong(String reason) implements Verdict {}

  private static final Set<String> JUDGED = Set.of("moves", "cost", "lower_bound", "status");
  private static final long MOST_MOVES = 2 * Limits.ROW_DIALS.max();

  private final Problem problem;
  private Plan.@Nullable Builder plan;
  private @Nullable String illegal;
  private OptionalLong cost = OptionalLong.empty();
  private OptionalLong bound = OptionalLong.empty();
  private String status = "";

  private ClaimedPlan(Problem problem) {
    this.problem = problem;
  }

  /**
   * Reads the named file and replays its moves.
   *
   * @throws InvalidInputException if the file is no answer with moves
   */
  public static Verdict check(Problem problem, String file, Sources sources) {
    ClaimedPlan claim = new ClaimedPlan(problem);
    Reader reader = sources.open(file);
    try (JsonParser json = Json.FACTORY.createParser(reader)) {
      claim.read(json);
      return claim.judge();
    } catch (IOException e) {
      throw refusal("%s: %s", Sources.describe(file), Json.broken(e).getMessage());
    } catch (InvalidInputException e) {
      throw refusal("%s: %s", Sources.describe(file), e.getMessage());
    }
  }

  private void read(JsonParser json) throws IOException {
    if (json.nextToken() == JsonToken.START_ARRAY) {
      readMoves(json);
    } else {
      Json.expect(json, JsonToken.START_OBJECT, "the answer");
      Set<String> seen = new HashSet<>();
      for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
        json.nextToken();
        if (JUDGED.contains(key) && !seen.add(key)) {
          throw Json.twice(key);
        }
        switch (key) {
          case "moves" -> readMoves(json);
          case "cost" -> cost = OptionalLong.of(Json.integer(json, key));
          case "lower_bound" -> bound = OptionalLong.of(Json.integer(json, key));
          case "status" -> status = json.getText();
          default -> {}
        }
        json.skipChildren();
      }
    }
    Json.expectEnd(json, "the answer");
  }

  private void readMoves(JsonParser json) throws IOException {
    Json.expect(json, JsonToken.START_ARRAY, "moves");
    Plan.Builder moves = Plan.builder();
    for (int number = 1; json.nextToken() != JsonToken.END_ARRAY; number++) {
      if (number > MOST_MOVES) {
        throw refusal("a plan has at most %s moves", MOST_MOVES);
      }
      JsonSet move = readMove(json, number);
      try {
        long turns = move.number().orElseThrow();
        require(turns != 0, "turns is 0, but a move must turn its dials");
        moves.turn(move.in(problem), turns);
      } catch (InvalidInputException e) {
        illegal = illegal != null ? illegal : "move " + number + ": " + e.getMessage();
      }
    }
    plan = moves;
  }

  private static JsonSet readMove(JsonParser json, int number) throws IOException {
    try {
      JsonSet move = JsonSet.read(json, "turns");
      require(move.number().isPresent(), "turns is missing");
      return move;
    } catch (InvalidInputException e) {
      throw refusal("move %s: %s", number, e.getMessage());
    }
  }

  private Verdict judge() {
    if (plan == null) {
      String why = status.isEmpty() ? "" : "; its status is " + Quoting.quote(status);
      throw refusal("the answer has no moves to replay%s", why);
    }
    if (illegal != null) {
      return new Wrong(illegal);
    }
    Plan moves = plan.build();
    long spent;
    try {
      spent = problem.replay(moves);
    } catch (InvalidPlanException e) {
      return new Wrong(String.valueOf(e.getMessage()));
    }
    if (cost.orElse(spent) != spent) {
      return new Wrong("the moves cost " + spent + ", but the answer says " + cost.getAsLong());
    }
    long least = bound.orElse(spent);
    if (least > spent) {
      return new Wrong("the moves cost " + spent + ", less than the answer's lower bound " + least);
    }
    if (least < spent && status.equals("optimal")) {
      return new Wrong(
          "the status is optimal, but the cost is " + spent + " and the bound " + least);
    }
    return new Valid(moves.size(), spent);
  }
}
