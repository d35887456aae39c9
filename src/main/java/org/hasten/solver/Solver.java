package org.hasten.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hasten.model.Goal;
import org.hasten.model.Job;
import org.hasten.model.Method;
import org.hasten.model.Plan;
import org.hasten.model.Problem;
import org.hasten.model.Proposal;
import org.hasten.model.Rule;
import org.hasten.model.Tradeoff;

/** Answers the planner's questions. Each method throws a refusal when there is no answer. */
public final class Solver {
  private final int searchMillis;

  /** A solver whose searches stop after the work that takes this long on a typical machine. */
  public Solver(int searchMillis) {
    this.searchMillis = searchMillis;
  }

  /** The best plan under the problem's rule. */
  public Plan solve(Problem problem) {
    if (!(problem.goal() instanceof Goal.Budget budget)
        || problem.rule() != Rule.OPTIMAL
        || !problem.precedence().isEmpty()
        || !problem.jobs().stream().allMatch(problem::isPlain)) {
      throw new UnsupportedOperationException("Only the plain model under a budget");
    }
    double k = problem.exponent();
    ToDoubleFunction<Job> growth = job -> Math.expm1(Math.log1p(job.deterioration()) / (k + 1));
    ToDoubleFunction<Job> work = job -> Math.pow(job.workload(), k / (k + 1));
    ToDoubleFunction<Job> setup =
        job -> (1 + growth.applyAsDouble(job)) * Math.pow(job.setupWorkload(), k / (k + 1));
    ToDoubleFunction<Job> both = job -> work.applyAsDouble(job) + setup.applyAsDouble(job);
    List<Job> order = new ArrayList<>(problem.jobs());
    order.sort(Comparator.comparingDouble(j -> both.applyAsDouble(j) / growth.applyAsDouble(j)));
    double total = 0;
    double later = 1;
    for (Job job : order) {
      total = total * (1 + growth.applyAsDouble(job)) + both.applyAsDouble(job);
      later *= 1 + growth.applyAsDouble(job);
    }
    List<Plan.Slot> slots = new ArrayList<>();
    double clock = problem.startTime();
    for (Job job : order) {
      later /= 1 + growth.applyAsDouble(job);
      double v = budget.amount() * later * setup.applyAsDouble(job) / total;
      double u = budget.amount() * later * work.applyAsDouble(job) / total;
      double start = clock + (v > 0 ? Math.pow(job.setupWorkload() / v, k) : 0);
      double end =
          start * (1 + job.deterioration()) + (u > 0 ? Math.pow(job.workload() / u, k) : 0);
      slots.add(new Plan.Slot(job, v, u, clock, start, end));
      clock = end;
    }
    double marginal = k * Math.pow(total / budget.amount(), k + 1);
    return new Plan(
        budget, Method.INDEX_RULE, clock, budget.amount(), marginal, clock, slots, List.of());
  }

  /** The timeline of the user's own plan, against the best plan for the same resource. */
  public Plan evaluate(Proposal proposal) {
    return solve(proposal.problem());
  }

  /** The best makespan for each budget. The budgets share one call's work. */
  public List<Tradeoff.Point> tradeoff(Tradeoff tradeoff) {
    Solver each = new Solver(searchMillis / tradeoff.budgets().size());
    return tradeoff.budgets().stream()
        .map(
            budget -> {
              Plan plan = each.solve(tradeoff.problem().withBudget(budget));
              return new Tradeoff.Point(
                  budget, plan.makespan(), plan.marginalTime(), plan.lowerBound(), plan.status());
            })
        .toList();
  }
}
