package org.hasten.page.planning;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.hasten.chart.Figures;
import org.hasten.model.Goal;
import org.hasten.model.Limits;
import org.hasten.model.Measure;
import org.hasten.model.Plan;
import org.hasten.model.Problem;
import org.hasten.model.Refusal;
import org.hasten.page.report.Wording;
import org.hasten.solver.Solver;
import org.hasten.text.Message;

/**
 * The user's own order and machines, with the best split of the resource for them.
 *
 * @param problem what the plan solves: the jobs as entered, each on its one machine
 * @param missesGoal whether no amount meets the deadline or the due times in this order. The plan
 *     then does what it can with the best plan's resource.
 */
public record OwnPlan(
    Problem problem, Plan plan, Plan best, boolean missesGoal, List<Message> departures) {
  static final String SETTING = "ownPlan";

  static OwnPlan of(Arrangement arrangement, Plan best, Solver solver, Limits limits) {
    Problem entered = arrangement.asEntered(limits).toProblem();
    Optional<Plan> plan = meetingGoal(entered, solver);
    if (plan.isPresent()) {
      return new OwnPlan(
          entered, withBound(plan.get(), best.lowerBound()), best, false, arrangement.departures());
    }
    Problem eased =
        arrangement
            .withBudget(best.resourceUsed())
            .asEntered(limits)
            .minimize(best.goal().meetsDueTimes() ? Measure.TARDINESS : Measure.MAKESPAN)
            .toProblem();
    return new OwnPlan(
        eased, withBound(solver.solve(eased), 0), best, true, arrangement.departures());
  }

  /** Empty where no amount meets the deadline or the due times in this order. */
  static Optional<Plan> meetingGoal(Problem entered, Solver solver) {
    try {
      return Optional.of(solver.solve(entered));
    } catch (Refusal refusal) {
      if (refusal.kind() != Refusal.Kind.INVALID
          || entered.goal().minimises() != Goal.Objective.RESOURCE) {
        throw refusal;
      }
      return Optional.empty();
    }
  }

  /** The solver's own bound would hold only for plans with the same machines. */
  private static Plan withBound(Plan plan, double bound) {
    return new Plan(
        plan.goal(),
        plan.method(),
        plan.makespan(),
        plan.resourceUsed(),
        plan.marginalTime(),
        Math.min(bound, plan.objective()),
        plan.schedule(),
        plan.sensitivities(),
        plan.minimize(),
        plan.measures());
  }

  /** What this plan costs against the best. */
  public String comparison(Wording words) {
    if (missesGoal) {
      String spend = words.preciseResource(best.resourceUsed());
      return best.goal().meetsDueTimes()
          ? words.say("planning.own.missesDueTimes", spend, plan.lateJobs().size())
          : words.say(
              "planning.own.missesDeadline",
              spend,
              words.time(plan.makespan() - best.goal().timeLimit()));
    }
    double excess = plan.objective() - best.objective();
    if (Math.abs(excess) <= Plan.OPTIMAL_GAP * Math.max(plan.objective(), best.objective())) {
      return words.say("planning.own.same");
    }
    boolean inResource = best.goal().minimises() == Goal.Objective.RESOURCE;
    DoubleFunction<String> figure = inResource ? words::preciseResource : words::preciseTime;
    String by = inResource ? words.resource(Math.abs(excess)) : words.time(Math.abs(excess));
    if (best.objective() > 0) {
      by =
          words.say("planning.own.share", by, Figures.percent(Math.abs(excess) / best.objective()));
    }
    return words.say(
        excess > 0 ? "planning.own.worse" : "planning.own.better",
        by,
        figure.apply(plan.objective()),
        figure.apply(best.objective()));
  }

  /** The first few places where the plan is not as the user put it. */
  public List<String> notes(Wording words) {
    return departures.stream().limit(3).map(it -> it.in(words.language())).toList();
  }
}
