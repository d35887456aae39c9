package org.hasten.api;

import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.hasten.format.json.WarningWriter;
import org.hasten.http.Call;
import org.hasten.model.Limits;
import org.hasten.model.Plan;
import org.hasten.model.Problem;
import org.hasten.model.Refusal;
import org.hasten.solver.Solver;
import org.hasten.text.Message;

/**
 * Solves a job table, and answers the calls to the other routes that ask for a file. These are
 * plain routes, since a Funqy function takes and gives only JSON.
 */
@Singleton
final class FileRoute {
  private static final int BEFORE_FUNQY = -1;

  private final Limits limits;
  private final Solver solver;

  FileRoute(Limits limits, Solver solver) {
    this.limits = limits;
    this.solver = solver;
  }

  void install(@Observes Router router, PlanningFunctions planning, FitFunction fit) {
    router.post("/api/v1/solve-file").handler(context -> answer(context, this::solve));
    takeFileCalls(router, "/api/v1/solve", planning::plan);
    takeFileCalls(router, "/api/v1/evaluate", planning::timeline);
    takeFileCalls(router, "/api/v1/tradeoff", planning::points);
    takeFileCalls(router, "/api/v1/fit", fit::estimates);
  }

  private void takeFileCalls(Router router, String path, Function<Call, Result> function) {
    router
        .post(path)
        .order(BEFORE_FUNQY)
        .handler(
            context -> {
              if (Query.of(new Call(context)).asksForFile()) {
                answer(context, function);
              } else {
                context.next();
              }
            });
  }

  private void answer(RoutingContext context, Function<Call, Result> function) {
    Call call = new Call(context);
    context
        .vertx()
        .executeBlocking(
            () -> {
              function.apply(call).send(call, limits);
              return call;
            },
            false)
        .onFailure(context::fail);
  }

  /** The result does not hold on to the table, whose memory is thus free while it is written. */
  private Result solve(Call call) {
    FileRequest request = FileRequest.read(call, limits);
    Problem problem = request.problem();
    request.format().requireFitFor(problem);
    call.admit(problem);
    try {
      List<Message> warnings = new ArrayList<>(request.table().warnings(problem));
      warnings.addAll(CalendarWarnings.of(problem));
      Plan plan = call.whileAwaited(solver).solve(problem);
      call.observer().solved(plan);
      return Result.plan(
          request.format(), problem, plan, WarningWriter.always(warnings, call.language()));
    } catch (Refusal refusal) {
      throw request.table().locate(refusal);
    }
  }
}
