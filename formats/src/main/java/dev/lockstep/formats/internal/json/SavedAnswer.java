package dev.lockstep.formats.internal.json;

import static dev.lockstep.core.internal.input.Input.refusal;
import static dev.lockstep.core.internal.input.Input.require;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.lockstep.core.Budget;
import dev.lockstep.core.Certificate;
import dev.lockstep.core.InvalidCertificateException;
import dev.lockstep.core.InvalidInputException;
import dev.lockstep.core.InvalidPlanException;
import dev.lockstep.core.Invariant;
import dev.lockstep.core.Limits;
import dev.lockstep.core.Plan;
import dev.lockstep.core.Problem;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An answer in JSON, or a bare list of moves, as it was read: nothing in it is believed yet. It
 * serves one problem.
 */
public final class SavedAnswer {
  /** Reads the request that an answer holds. */
  @FunctionalInterface
  public interface OwnRequest {
    /** The problem of the object at the parser. */
    Problem read(JsonParser json) throws IOException;
  }

  private static final Set<String> READ =
      Set.of("moves", "plans", "cost", "lower_bound", "status", "request", "certificate");
  private static final String WRONG_PLAN = "the plan is wrong for this lock: %s";
  private static final long MOST_MOVES = 2 * Limits.ROW_DIALS.max();

  private final @Nullable OwnRequest ownRequest;
  private @Nullable Problem problem;
  private @Nullable Certificate certificate;
  private @Nullable Invariant invariant;

  /** Moves that came before their lock was known. */
  private final List<JsonSet> waiting = new ArrayList<>();

  /** Each of the listed plans, as a bare list of moves. */
  private final List<SavedAnswer> listed = new ArrayList<>();

  private Plan.@Nullable Builder plan;
  private @Nullable String illegal;
  private OptionalLong cost = OptionalLong.empty();
  private OptionalLong bound = OptionalLong.empty();
  private String status = "";
  private boolean holdsRequest;

  private SavedAnswer(@Nullable Problem problem, @Nullable OwnRequest ownRequest) {
    this.problem = problem;
    this.ownRequest = ownRequest;
  }

  /** Reads the value at the parser, for a lock that is not known yet. */
  public static SavedAnswer read(JsonParser json) throws IOException {
    SavedAnswer answer = new SavedAnswer(null, null);
    answer.readValue(json);
    return answer;
  }

  /**
   * Reads a text that holds one answer, and closes the reader.
   *
   * @param problem null to take the one that {@code ownRequest} reads
   */
  public static SavedAnswer read(
      Reader reader, @Nullable Problem problem, @Nullable OwnRequest ownRequest) {
    SavedAnswer answer = new SavedAnswer(problem, ownRequest);
    try (JsonParser json = Json.FACTORY.createParser(reader)) {
      json.nextToken();
      answer.readValue(json);
      Json.expectEnd(json, "the answer");
      return answer;
    } catch (IOException e) {
      throw Json.broken(e);
    }
  }

  /** The problem that it was read for, or else that of its own request. */
  public Optional<Problem> problem() {
    return Optional.ofNullable(problem);
  }

  public boolean holdsRequest() {
    return holdsRequest;
  }

  public boolean hasMoves() {
    return plan != null;
  }

  /** Lays the moves on a lock, and names the first that does not fit it. */
  public Optional<String> layOn(Problem lock) {
    for (int move = 0; plan != null && move < waiting.size(); move++) {
      add(waiting.get(move), move + 1, lock, plan);
    }
    waiting.clear();
    return Optional.ofNullable(illegal);
  }

  /** The moves that were {@linkplain #layOn laid on} a lock, not replayed yet. */
  public Plan plan() {
    return Objects.requireNonNull(plan).build();
  }

  /** The cheapest plans that it lists. They are read only for a check, and not to resume. */
  public List<SavedAnswer> listed() {
    return listed;
  }

  public Optional<Certificate> certificate() {
    return Optional.ofNullable(certificate);
  }

  public Optional<Invariant> invariant() {
    return Optional.ofNullable(invariant);
  }

  public OptionalLong cost() {
    return cost;
  }

  public OptionalLong bound() {
    return bound;
  }

  /** Empty if it has none. */
  public String status() {
    return status;
  }

  /**
   * A budget that starts from this plan and this certificate, as far as there are any.
   *
   * @throws InvalidInputException if the plan is wrong or the certificate false
   */
  public Budget resumedIn(Budget budget, Problem lock) {
    Optional<String> misfit = layOn(lock);
    if (misfit.isPresent()) {
      throw refusal(WRONG_PLAN, misfit.get());
    }
    Budget resumed = budget;
    try {
      if (hasMoves()) {
        Plan moves = plan();
        lock.replay(moves);
        resumed = resumed.resuming(moves);
      }
      if (certificate != null) {
        lock.check(certificate);
        resumed = resumed.resuming(certificate);
      }
      invariant().ifPresent(lock::check);
      return resumed;
    } catch (InvalidPlanException e) {
      throw refusal(WRONG_PLAN, e.getMessage());
    } catch (InvalidCertificateException e) {
      throw refusal("the certificate is false: %s", e.getMessage());
    }
  }

  private void readValue(JsonParser json) throws IOException {
    if (json.currentToken() == JsonToken.START_ARRAY) {
      readMoves(json);
      return;
    }
    Json.expect(json, JsonToken.START_OBJECT, "the answer");
    Set<String> seen = new HashSet<>();
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      json.nextToken();
      if (READ.contains(key) && !seen.add(key)) {
        throw Json.twice(key);
      }
      switch (key) {
        case "moves" -> readMoves(json);
        case "plans" -> {
          if (ownRequest != null) {
            readPlans(json);
          }
        }
        case "cost" -> cost = OptionalLong.of(Json.integer(json, key));
        case "lower_bound" -> bound = OptionalLong.of(Json.integer(json, key));
        case "request" -> readRequest(json);
        case "certificate" -> {
          if (json.currentToken() != JsonToken.VALUE_NULL) {
            JsonCertificates.read(json, read -> certificate = read, read -> invariant = read);
          }
        }
        case "status" -> status = json.getText();
        default -> {}
      }
      json.skipChildren();
    }
  }

  private void readRequest(JsonParser json) throws IOException {
    holdsRequest = true;
    if (problem == null && ownRequest != null) {
      problem = ownRequest.read(json);
    }
  }

  private void readPlans(JsonParser json) throws IOException {
    Json.expect(json, JsonToken.START_ARRAY, "plans");
    while (json.nextToken() != JsonToken.END_ARRAY) {
      SavedAnswer one = new SavedAnswer(problem, null);
      listed.add(one);
      try {
        one.readMoves(json);
      } catch (InvalidInputException e) {
        throw refusal("plan %s: %s", listed.size(), e.getMessage());
      }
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
      move.addTo(moves, lock, turns);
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
}
