package dev.lockstep.formats.internal.verify;

import static dev.lockstep.core.internal.input.Input.refusal;
import static dev.lockstep.core.internal.input.Input.require;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.lockstep.core.Certificate;
import dev.lockstep.core.InvalidCertificateException;
import dev.lockstep.core.InvalidInputException;
import dev.lockstep.core.InvalidPlanException;
import dev.lockstep.core.Limits;
import dev.lockstep.core.Plan;
import dev.lockstep.core.Problem;
import dev.lockstep.formats.internal.json.Json;
import dev.lockstep.formats.internal.json.JsonCertificates;
import dev.lockstep.formats.internal.json.JsonSet;
import dev.lockstep.formats.internal.request.JsonRequests;
import dev.lockstep.formats.internal.request.RequestDraft;
import dev.lockstep.formats.internal.text.Quoting;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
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
   */
  public record Findings(
      @Nullable String fault,
      int moves,
      long cost,
      long claimed,
      OptionalLong certified,
      boolean holdsRequest) {}

  private static final Set<String> JUDGED =
      Set.of("moves", "cost", "lower_bound", "status", "request", "certificate");
  private static final long MOST_MOVES = 2 * Limits.ROW_DIALS.max();

  private @Nullable Problem problem;
  private @Nullable Certificate certificate;

  /** Moves that came before the request. */
  private final List<JsonSet> waiting = new ArrayList<>();

  private Plan.@Nullable Builder plan;
  private @Nullable String illegal;
  private OptionalLong cost = OptionalLong.empty();
  private OptionalLong bound = OptionalLong.empty();
  private String status = "";
  private boolean holdsRequest;

  private ClaimedAnswer(@Nullable Problem problem) {
    this.problem = problem;
  }

  /**
   * Reads an answer, replays its moves and checks its certificate. Closes the reader.
   *
   * @param problem null to take the one from the answer's own request
   * @throws InvalidInputException if the text is no answer with moves
   */
  public static Findings check(@Nullable Problem problem, Reader reader) {
    ClaimedAnswer claim = new ClaimedAnswer(problem);
    try (JsonParser json = Json.FACTORY.createParser(reader)) {
      claim.read(json);
      return claim.judge();
    } catch (IOException e) {
      throw Json.broken(e);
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
          case "request" -> readRequest(json);
          case "certificate" ->
              certificate =
                  json.currentToken() == JsonToken.VALUE_NULL ? null : JsonCertificates.read(json);
          case "status" -> status = json.getText();
          default -> {}
        }
        json.skipChildren();
      }
    }
    Json.expectEnd(json, "the answer");
  }

  private void readRequest(JsonParser json) throws IOException {
    holdsRequest = true;
    if (problem != null) {
      return;
    }
    Json.expect(json, JsonToken.START_OBJECT, "the request");
    try {
      RequestDraft draft = new RequestDraft();
      JsonRequests.readObject(json, draft);
      problem = draft.build().problem();
    } catch (InvalidInputException e) {
      throw refusal("request: %s", e.getMessage());
    }
  }

  private void readMoves(JsonParser json) throws IOException {
    Json.expect(json, JsonToken.START_ARRAY, "moves");
    plan = Plan.builder();
    for (int number = 1; json.nextToken() != JsonToken.END_ARRAY; number++) {
      if (number > MOST_MOVES) {
        throw refusal("a plan has at most %s moves", MOST_MOVES);
      }
      JsonSet move = readMove(json, number);
      if (problem == null) {
        waiting.add(move);
      } else {
        add(move, number, problem, plan);
      }
    }
  }

  private void add(JsonSet move, int number, Problem lock, Plan.Builder moves) {
    try {
      long turns = move.number().orElseThrow();
      require(turns != 0, "turns is 0, but a move must turn its dials");
      moves.turn(move.in(lock), turns);
    } catch (InvalidInputException e) {
      illegal = illegal != null ? illegal : "move " + number + ": " + e.getMessage();
    }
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

  private Findings judge() {
    if (plan == null) {
      String why = status.isEmpty() ? "" : "; its status is " + Quoting.quote(status);
      throw refusal("the answer has no moves to replay%s", why);
    }
    if (problem == null) {
      throw refusal(
          "the answer does not hold its request, which only solve --certificate adds; give START"
              + " and TARGET, with the lock's options");
    }
    for (int move = 0; move < waiting.size(); move++) {
      add(waiting.get(move), move + 1, problem, plan);
    }
    if (illegal != null) {
      return wrong(illegal);
    }
    Plan moves = plan.build();
    long spent;
    try {
      spent = problem.replay(moves);
    } catch (InvalidPlanException e) {
      return wrong(String.valueOf(e.getMessage()));
    }
    if (cost.orElse(spent) != spent) {
      return wrong("the moves cost " + spent + ", but the answer says " + cost.getAsLong());
    }
    long least = bound.orElse(spent);
    if (least > spent) {
      return wrong("the moves cost " + spent + ", less than the answer's lower bound " + least);
    }
    if (least < spent && status.equals("optimal")) {
      return wrong("the status is optimal, but the cost is " + spent + " and the bound " + least);
    }
    try {
      OptionalLong certified =
          certificate == null ? OptionalLong.empty() : OptionalLong.of(problem.check(certificate));
      return new Findings(null, moves.size(), spent, bound.orElse(0), certified, holdsRequest);
    } catch (InvalidCertificateException e) {
      return wrong("the certificate is false: " + e.getMessage());
    }
  }

  private Findings wrong(String fault) {
    return new Findings(fault, 0, 0, 0, OptionalLong.empty(), holdsRequest);
  }
}
