package org.hasten.solver.shop.allocation;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.hasten.model.Rounding;
import org.hasten.solver.allocation.Activity;
import org.hasten.solver.shop.Activities;
import org.hasten.solver.shop.Criterion;
import org.hasten.solver.shop.Schedule;
import org.hasten.solver.shop.ShopInstance;
import org.hasten.solver.shop.ShopPlan;
import org.hasten.solver.support.Reals;
import org.hasten.solver.support.SearchBudget;

/**
 * Allocations that take no search, as starts for one, or as the answer where there is no choice.
 */
final class SimpleSplits {
  private static final int HALVINGS = 40;

  private final ShopInstance shop;
  private final Activities activities;
  private final Criterion criterion;
  private final double[] least;
  private final double[] most;

  /** Under a limit, amounts so large that more could not meet it either. */
  private final double[] ample;

  SimpleSplits(ShopInstance shop, Criterion criterion) {
    this.shop = shop;
    this.activities = shop.activities();
    this.criterion = criterion;
    least = amounts(a -> activities.get(a).least());
    most = amounts(a -> activities.get(a).most());
    ample = criterion.form() == Criterion.Form.LIMIT ? amounts(this::ample) : most;
  }

  /** The same amount for all, as far as their limits allow: the budget's share, if there is one. */
  double[] even() {
    if (!criterion.hasBudget()) {
      double worth = 1 / (criterion.price() > 0 ? criterion.price() : 1);
      return amounts(a -> activities.best(a, worth));
    }
    double low = 0;
    double high = criterion.budget();
    for (int i = 0; i < HALVINGS; i++) {
      double middle = low + (high - low) / 2;
      if (Reals.sum(clamped(middle)) > criterion.budget()) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return clamped(low > 0 ? low : high);
  }

  /** The best plan for the schedule where one of the extremes is sure to be that. */
  Optional<ShopPlan> forced(Schedule schedule, SearchBudget work) {
    boolean hasSpare = Rounding.exceeds(criterion.budget(), activities.leastResource());
    if (shop.isRigid() || !(hasSpare || activities.needsSpare())) {
      return Optional.of(plan(schedule, least, work));
    }
    if (criterion.price() == 0
        && !Rounding.exceeds(activities.mostResource(), criterion.budget())) {
      return Optional.of(plan(schedule, most, work));
    }
    if (criterion.form() != Criterion.Form.LIMIT) {
      return Optional.empty();
    }
    ShopPlan fastest = plan(schedule, ample, work);
    return fastest.isFeasible()
        ? Optional.of(plan(schedule, least, work)).filter(ShopPlan::isFeasible)
        : Optional.of(fastest);
  }

  /** A feasible plan near the guess, for a schedule that has one. */
  ShopPlan feasible(Schedule schedule, double[] guess, SearchBudget work) {
    ShopPlan plan = withinBudget(schedule, guess, work);
    if (criterion.form() != Criterion.Form.LIMIT) {
      return plan;
    }
    for (double factor = 1.25;
        !plan.isFeasible() && factor < 1e100;
        factor *= Math.min(factor, 16)) {
      double more = factor;
      plan = plan(schedule, amounts(a -> Math.min(ample[a], raised(a, guess[a], more))), work);
    }
    return plan.isFeasible() ? plan : plan(schedule, ample, work);
  }

  /** The plan with these amounts, less a like part of what is above each minimum if need be. */
  ShopPlan withinBudget(Schedule schedule, double[] amounts, SearchBudget work) {
    double spare = 0;
    for (int a = 0; a < amounts.length; a++) {
      spare += amounts[a] - least[a];
    }
    double allowed = criterion.budget() - activities.leastResource();
    double part = allowed / spare;
    return plan(
        schedule,
        spare <= allowed
            ? amounts.clone()
            : amounts(a -> least[a] + part * (amounts[a] - least[a])),
        work);
  }

  private double raised(int activity, double amount, double factor) {
    return activities.get(activity).workload() > 0
        ? amount * factor
        : amount + (factor - 1) * (most[activity] - amount);
  }

  private double ample(int number) {
    Activity activity = activities.get(number);
    if (Double.isFinite(activity.most())) {
      return activity.most();
    }
    double time = ScheduleAllocator.NEARNESS * criterion.due()[number / 2];
    double amount = activity.workload() * Reals.convexTime(1, time, 1 / activity.exponent());
    return Math.max(
        activity.least(), Math.min(amount, Double.MAX_VALUE / (4.0 * activities.size())));
  }

  private double[] clamped(double share) {
    return amounts(a -> Math.min(Math.max(share, least[a]), most[a]));
  }

  private double[] amounts(IntToDoubleFunction amount) {
    double[] amounts = new double[activities.size()];
    Arrays.setAll(amounts, amount);
    return amounts;
  }

  private ShopPlan plan(Schedule schedule, double[] amounts, SearchBudget work) {
    return ShopPlan.of(shop, criterion, schedule, amounts, work);
  }
}
