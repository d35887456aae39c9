package org.hasten.api;

import io.quarkus.funqy.Funq;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import org.hasten.format.json.ProblemReader;
import org.hasten.format.json.WarningWriter;
import org.hasten.http.Call;
import org.hasten.model.Limits;
import org.hasten.model.Plan;
import org.hasten.model.Problem;
import org.hasten.model.Proposal;
import org.hasten.model.Tradeoff;
import org.hasten.solver.Solver;
import org.hasten.text.Message;

/**
 * The functions that take a problem. They read the body themselves and declare no input, because
 * Funqy's own binding ignores unknown fields and letter case, and hides where JSON is malformed.
 */
@Singleton
public final class PlanningFunctions {
  private final CurrentVertxRequest request;
  private final Limits limits;
  private final Solver solver;

  PlanningFunctions(CurrentVertxRequest request, Limits limits, Solver solver) {
    this.request = request;
    this.limits = limits;
    this.solver = solver;
  }

  @Funq("api/v1/solve")
  public Answer solve() {
    return Answer.of(this::plan, request, limits);
  }

  @Funq("api/v1/evaluate")
  public Answer evaluate() {
    return Answer.of(this::timeline, request, limits);
  }

  @Funq("api/v1/tradeoff")
  public Answer tradeoff() {
    return Answer.of(this::points, request, limits);
  }

  Result plan(Call call) {
    Query query = Query.of(call);
    Format format = query.format(Format.OF_PLAN);
    Problem problem = ProblemReader.problem(call.takeBody(), limits);
    call.admit(problem);
    format.requireFitFor(problem);
    Plan plan = call.whileAwaited(solver).solve(problem);
    call.observer().solved(plan);
    return Result.plan(format, problem, plan, warnings(call, query, problem));
  }

  Result timeline(Call call) {
    Query query = Query.of(call);
    Format format = query.format(Format.OF_PLAN);
    Proposal proposal = ProblemReader.proposal(call.takeBody(), limits);
    Problem problem = proposal.problem();
    call.admit(problem);
    format.requireFitFor(problem);
    Plan plan = call.whileAwaited(solver).evaluate(proposal);
    return Result.plan(format, problem, plan, warnings(call, query, problem));
  }

  Result points(Call call) {
    Query query = Query.of(call);
    Format format = query.format(Format.OF_TABLE);
    Tradeoff tradeoff = ProblemReader.tradeoff(call.takeBody(), limits);
    Problem problem = tradeoff.problem();
    call.admit(problem);
    List<Tradeoff.Point> points = call.whileAwaited(solver).tradeoff(tradeoff);
    return Result.tradeoff(format, problem, points, warnings(call, query, problem));
  }

  private static WarningWriter warnings(Call call, Query query, Problem problem) {
    List<Message> warnings = new ArrayList<>(query.warningsBesideJson());
    warnings.addAll(FamilyWarnings.of(problem));
    warnings.addAll(CalendarWarnings.of(problem));
    return WarningWriter.ifAny(warnings, call.language());
  }
}
