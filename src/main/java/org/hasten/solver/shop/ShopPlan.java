package org.hasten.solver.shop;

import org.hasten.model.Plan;
import org.hasten.solver.support.Evaluator;
import org.hasten.solver.support.Reals;
import org.hasten.solver.support.SearchBudget;

/**
 * A schedule with its amounts of resource, valued under one criterion.
 *
 * @param amounts by activity
 * @param measure see {@link Criterion#measure}
 * @param objective infinite if the plan is past the budget or a limit
 * @param cutoff what a lower bound must reach to prove this plan, and a rival stay below to be
 *     better
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record ShopPlan(
    Schedule schedule,
    double[] amounts,
    Evaluator.Times times,
    double measure,
    double resource,
    double objective,
    double cutoff) {
  /** A gap this small counts as closed. It is half of what a plan may have and be optimal. */
  private static final double CLOSED = Plan.OPTIMAL_GAP / 2;

  public static ShopPlan of(
      ShopInstance shop,
      Criterion criterion,
      Schedule schedule,
      double[] amounts,
      SearchBudget work) {
    Evaluator.Times times = shop.run(schedule, amounts, work);
    double measure = criterion.measure(schedule.order(), times.ends());
    double resource = Reals.sum(amounts);
    double objective = criterion.objective(measure, resource);
    double closed = objective * (1 - CLOSED);
    double cutoff =
        criterion.form() == Criterion.Form.LIMIT ? shop.activities().tightened(closed) : closed;
    return new ShopPlan(schedule, amounts, times, measure, resource, objective, cutoff);
  }

  public boolean isFeasible() {
    return Double.isFinite(objective);
  }

  /** The one with the lesser objective; this one in a tie. */
  public ShopPlan orBetter(ShopPlan other) {
    return other.objective < objective ? other : this;
  }
}
