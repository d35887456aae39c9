package org.hasten.api;

import io.quarkus.funqy.Funq;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import org.hasten.format.json.PlanWriter;
import org.hasten.format.json.ProblemReader;
import org.hasten.http.Call;
import org.hasten.model.Limits;
import org.hasten.model.Plan;
import org.hasten.model.Problem;
import org.hasten.model.Proposal;
import org.hasten.model.Tradeoff;
import org.hasten.solver.Solver;
import org.hasten.text.Language;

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
    Call call = new Call(request.getCurrent());
    Problem problem = ProblemReader.problem(call.takeBody(), limits);
    call.countJobs(problem.jobs().size());
    return answer(call.whileAwaited(solver).solve(problem), problem, call);
  }

  @Funq("api/v1/evaluate")
  public Answer evaluate() {
    Call call = new Call(request.getCurrent());
    Proposal proposal = ProblemReader.proposal(call.takeBody(), limits);
    call.countJobs(proposal.shares().size());
    return answer(call.whileAwaited(solver).evaluate(proposal), proposal.problem(), call);
  }

  @Funq("api/v1/tradeoff")
  public Answer tradeoff() {
    Call call = new Call(request.getCurrent());
    Tradeoff tradeoff = ProblemReader.tradeoff(call.takeBody(), limits);
    call.countJobs(tradeoff.problem().jobs().size());
    Problem problem = tradeoff.problem();
    List<String> warnings = warnings(problem, call.language());
    return Answer.of(
        PlanWriter.tradeoff(
            call.whileAwaited(solver).tradeoff(tradeoff),
            problem.units(),
            problem.minimize(),
            warnings),
        call,
        limits);
  }

  private Answer answer(Plan plan, Problem problem, Call call) {
    List<String> warnings = warnings(problem, call.language());
    return Answer.of(
        warnings.isEmpty()
            ? PlanWriter.plan(problem, plan)
            : PlanWriter.plan(problem, plan, warnings),
        call,
        limits);
  }

  private static List<String> warnings(Problem problem, Language language) {
    List<String> warnings = new ArrayList<>(FamilyWarnings.of(problem, language));
    CalendarWarnings.of(problem).forEach(warning -> warnings.add(warning.in(language)));
    return warnings;
  }
}
