package org.hasten.solver.shop.allocation;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hasten.model.Plan;
import org.hasten.solver.allocation.Activity;
import org.hasten.solver.shop.Criterion;
import org.hasten.solver.shop.ShopInstance;
import org.hasten.solver.shop.ShopPlan;
import org.hasten.solver.support.SearchBudget;
import org.hasten.text.Decimals;

/**
 * An interior point stops just short of every limit, and would give a planner 4.99999999999 units
 * for 5. This moves amounts onto the limits that they near, and then to round numbers, as long as
 * the plan gets no worse by more than rounding.
 */
record Tidying(ShopInstance shop, Criterion criterion, ShopPlan plan, SearchBudget work) {
  private static final double NEAR = 1e-7;
  private static final double ROUNDING = 1e-11;

  /**
   * A plan that loses this much is still optimal. It is worth that to be on the limits, since a job
   * just short of its most would count as able to take more.
   */
  private static final double UNSEEN = Plan.OPTIMAL_GAP / 4;

  /** Beyond this size nobody reads the amounts, and rounding them all is rarely harmless. */
  private static final int MOST_JOBS_TO_ROUND = 200;

  ShopPlan tidy() {
    if (!plan.isFeasible()) {
      return plan;
    }
    double[] snapped = new double[plan.amounts().length];
    Arrays.setAll(snapped, this::snapped);
    Stream<double[]> rounded =
        IntStream.of(5, 9)
            .filter(digits -> shop.size() <= MOST_JOBS_TO_ROUND)
            .mapToObj(digits -> rounded(snapped, digits));
    // Taking a trace of resource away can break a limit, but adding one cannot.
    double[] raised = new double[snapped.length];
    Arrays.setAll(raised, a -> Math.max(snapped[a], plan.amounts()[a]));
    return firstWithin(ROUNDING, rounded)
        .or(() -> firstWithin(UNSEEN, Stream.of(snapped, raised).map(this::spendingAll)))
        .orElse(plan);
  }

  private Optional<ShopPlan> firstWithin(double loss, Stream<double[]> candidates) {
    return candidates
        .map(amounts -> ShopPlan.of(shop, criterion, plan.schedule(), amounts, work))
        .filter(tidied -> tidied.objective() <= plan.objective() * (1 + loss))
        .findFirst();
  }

  private double snapped(int number) {
    Activity activity = shop.activities().get(number);
    double amount = plan.amounts()[number];
    double near = NEAR * (activity.workload() > 0 ? amount : activity.most());
    if (amount - activity.least() <= near) {
      return activity.least();
    }
    return activity.most() - amount <= near ? activity.most() : amount;
  }

  private double[] rounded(double[] amounts, int digits) {
    return changeInside(amounts, amount -> Double.parseDouble(Decimals.rounded(amount, digits)));
  }

  /** A budget that is all but spent is spent exactly, by the amounts that are at no limit. */
  private double[] spendingAll(double[] amounts) {
    double left = criterion.budget();
    double inside = 0;
    for (int a = 0; a < amounts.length; a++) {
      left -= amounts[a];
      inside += isInside(a, amounts[a]) ? amounts[a] : 0;
    }
    double factor = 1 + left / inside;
    return Math.abs(left) <= NEAR * inside && inside > 0
        ? changeInside(amounts, amount -> amount * factor)
        : amounts;
  }

  private double[] changeInside(double[] amounts, DoubleUnaryOperator change) {
    double[] changed = amounts.clone();
    for (int a = 0; a < changed.length; a++) {
      double other = isInside(a, amounts[a]) ? change.applyAsDouble(amounts[a]) : amounts[a];
      changed[a] = isInside(a, other) ? other : amounts[a];
    }
    return changed;
  }

  private boolean isInside(int number, double amount) {
    return shop.activities().isInside(number, amount);
  }
}
