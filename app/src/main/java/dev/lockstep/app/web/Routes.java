package dev.lockstep.app.web;

import static dev.lockstep.core.internal.input.Input.require;

import dev.lockstep.analysis.CrossCheck;
import dev.lockstep.core.Budget;
import dev.lockstep.core.Combination;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Solvers;
import dev.lockstep.formats.Answer;
import dev.lockstep.formats.Request;
import dev.lockstep.formats.internal.json.MoveForm;
import dev.lockstep.formats.internal.request.LockSettings;
import dev.lockstep.formats.internal.text.ValueParser;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What each address under {@code /api} does. */
final class Routes {
  static final String JSON = "application/json; charset=utf-8";

  private final Caps caps;
  private final Jobs jobs;

  Routes(Caps caps, Jobs jobs) {
    this.caps = caps;
    this.jobs = jobs;
  }

  void addTo(RoutesConfig routes) {
    routes.post("/api/solve", this::solve);
    routes.post("/api/compare", this::compare);
    routes.post("/api/lock", this::lock);
    routes.get("/api/families", context -> reply(context, Replies.families()));
    routes.get("/api/jobs/{name}", this::progress);
    routes.delete("/api/jobs/{name}", this::cancel);
  }

  static void reply(Context context, String json) {
    context.contentType(JSON).result(json + "\n");
  }

  private void replyFromJob(Context context, Call call, Jobs.Work work) {
    reply(context, jobs.run(call.jobName(), call::isAbandoned, work));
  }

  private void solve(Context context) {
    Call call = new Call(context, caps, "job", "details");
    boolean details = isOn("details", call.option("details"));
    replyFromJob(context, call, onProgress -> answer(call, details, onProgress));
  }

  private static boolean isOn(String option, @Nullable String value) {
    require(value == null || value.equals("true"), "option %s can only be true", option);
    return value != null;
  }

  private static String answer(Call call, boolean details, Consumer<Jobs.Best> onProgress) {
    Request request = MoveForm.forWriting(call.request());
    Budget followed =
        request.budget().withListener(best -> onProgress.accept(new Jobs.Best(request, best)));
    Answer answer = Answer.to(request.withBudget(followed));
    return details ? Replies.detailed(request.problem(), answer) : answer.toJson();
  }

  private void compare(Context context) {
    Call call = new Call(context, caps, "job");
    call.draft().dropSteering();
    replyFromJob(context, call, unused -> compared(MoveForm.forWriting(call.request())));
  }

  private String compared(Request request) {
    CrossCheck check = crossCheck(request);
    return Replies.comparison(request, check, Thread.currentThread().isInterrupted());
  }

  /** The solvers run one after another, and auto may follow; together they keep to the cap. */
  private CrossCheck crossCheck(Request request) {
    Problem problem = request.problem();
    long runs =
        Solvers.of(problem.family()).stream().filter(s -> problem.objectionOf(s).isEmpty()).count();
    Duration share = caps.time().dividedBy(runs + 1);
    Budget budget = request.budget();
    boolean fits = budget.timeLimit().compareTo(share) <= 0;
    return CrossCheck.of(problem, fits ? budget : budget.withTimeLimit(share));
  }

  private void lock(Context context) {
    Call call = new Call(context, caps, "job", "shape", "draw", "turn", "steps");
    call.draft().dropSteering();
    require(
        Stream.of("shape", "draw", "turn").filter(name -> call.option(name) != null).count() <= 1,
        "give one of the options shape, draw and turn at most");
    String shape = call.option("shape");
    String draw = call.option("draw");
    String turn = call.option("turn");
    require(turn != null || call.option("steps") == null, "option steps needs option turn");
    if (draw != null) {
      replyFromJob(context, call, unused -> drawn(call.request(), draw));
    } else if (turn != null) {
      Request request = call.request();
      PickedDials picked = PickedDials.of(request.problem(), turn, call.option("steps"));
      reply(context, Replies.turnCost(request, picked));
    } else {
      reply(
          context,
          Replies.lock(shape == null ? call.request() : blank(call, ValueParser.shape(shape))));
    }
  }

  private static String drawn(Request request, String kind) {
    return Replies.drawn(request, Draw.of(kind, request.problem(), request.budget()));
  }

  private static Request blank(Call call, Shape shape) {
    call.checkSize(shape);
    LockSettings settings = call.draft().settings(shape);
    Combination zeros = Combination.zeros(shape);
    Problem problem =
        Problem.of(settings.lock(), settings.family(), settings.rules(), zeros, zeros);
    return settings.request(problem);
  }

  private void progress(Context context) {
    boolean moves = isOn("moves", Call.options(context).get("moves"));
    Optional<Jobs.Best> best = jobs.best(context.pathParam("name"));
    reply(context, best.map(held -> Replies.progress(held, moves)).orElse("{}"));
  }

  private void cancel(Context context) {
    jobs.stop(context.pathParam("name"));
    reply(context.status(HttpStatus.ACCEPTED), "{}");
  }
}
