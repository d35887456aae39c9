package org.hasten.solver.shop;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.hasten.model.Problem;
import org.hasten.model.WholeSteps;
import org.hasten.solver.allocation.Activity;
import org.hasten.solver.support.Exponentials;

/**
 * All setups and processings of a shop, and the amounts of resource that each may get. Job j's
 * setup has the number 2j, and its processing 2j + 1. Arrays of amounts are numbered alike.
 */
public final class Activities {
  /** Ample room for the rounding in a bound, as a part of it. */
  private static final double ROUNDING = 1e-7;

  private final Activity[] all;
  private final double step;
  private final double leastResource;
  private final double mostResource;

  private Activities(Activity[] all, double step) {
    this.all = all;
    this.step = step;
    this.leastResource = Arrays.stream(all).mapToDouble(Activity::least).reduce(0, Double::sum);
    this.mostResource = Arrays.stream(all).mapToDouble(Activity::most).reduce(0, Double::sum);
  }

  static Activities of(Problem problem) {
    double step = problem.resourceStep();
    Activity[] all =
        problem.jobs().stream()
            .flatMap(
                job -> Stream.of(Activity.setup(job, problem.exponent()), Activity.processing(job)))
            .map(activity -> step > 0 ? inSteps(activity, step) : activity)
            .toArray(Activity[]::new);
    return new Activities(all, step);
  }

  public static int setupOf(int job) {
    return 2 * job;
  }

  public static int processingOf(int job) {
    return 2 * job + 1;
  }

  /** The same, with any amount allowed between the least and the most whole step. */
  Activities continuous() {
    return new Activities(all, 0);
  }

  /**
   * Each fixed at its shortest time. One with no limit never reaches that, and gets its job's
   * margin.
   */
  Activities fastest(IntToDoubleFunction margin) {
    Activity[] fixed = new Activity[all.length];
    Arrays.setAll(
        fixed,
        a ->
            Activity.fixed(
                all[a].fastest()
                    + (Double.isFinite(all[a].most()) ? 0 : margin.applyAsDouble(a / 2))));
    return new Activities(fixed, 0);
  }

  public Activity get(int activity) {
    return all[activity];
  }

  public int size() {
    return all.length;
  }

  /** 0 where any amount is allowed. */
  public double step() {
    return step;
  }

  public double leastResource() {
    return leastResource;
  }

  /** Infinite if some activity has no limit. */
  public double mostResource() {
    return mostResource;
  }

  /** Whether there is more than one amount to choose from. */
  public boolean isFree(int activity) {
    return all[activity].most() > all[activity].least();
  }

  /** Whether the amount lies between the activity's limits, and on neither. */
  public boolean isInside(int activity, double amount) {
    return amount > all[activity].least() && amount < all[activity].most();
  }

  /** Whether some workload has no minimum, and so needs more than the least resource. */
  public boolean needsSpare() {
    return Arrays.stream(all).anyMatch(one -> one.workload() > 0 && one.least() == 0);
  }

  /** The amount that minimises worth · time + amount: a unit of time is worth so much resource. */
  public double best(int activity, double worth) {
    Activity one = all[activity];
    if (!isFree(activity)) {
      return one.least();
    }
    double amount = one.resourceAt(Exponentials.log(worth), 0);
    if (step == 0 || amount == one.least() || amount == one.most()) {
      return amount;
    }
    double lower = roundDown(amount);
    double upper = roundUp(amount);
    return worth * (one.time(lower) - one.time(upper)) > upper - lower ? upper : lower;
  }

  /** The least of delayCost · time + price · amount, over the amounts allowed. */
  public double leastCost(int activity, double delayCost, double price) {
    Activity one = all[activity];
    if (delayCost == 0 || price == 0) {
      return delayCost * one.fastest() + price * one.least();
    }
    double amount = best(activity, delayCost / price);
    double cost = delayCost * one.time(amount) + price * amount;
    // Where the best amount is out of a double's range, each part's own least still holds.
    return Double.isFinite(cost) ? cost : delayCost * one.fastest() + price * one.least();
  }

  /** The largest amount in whole steps that is at most this one. */
  public double roundDown(double amount) {
    return step == 0 ? amount : roundDown(amount, step);
  }

  public double roundUp(double amount) {
    return step == 0 ? amount : roundUp(amount, step);
  }

  /** A strict limit on a total of resource, lowered to just above the last whole step below it. */
  public double tightened(double limit) {
    if (step == 0 || !(limit > 0) || limit == Double.POSITIVE_INFINITY) {
      return limit;
    }
    return Math.min(limit, roundDown(limit) + ROUNDING * Math.max(limit, step));
  }

  /** A lower bound on a total of resource, raised to a whole step. */
  public double raised(double bound) {
    return step == 0 || !(bound > 0) ? bound : Math.max(bound, roundUp(bound * (1 - ROUNDING / 2)));
  }

  /** An amount in whole steps, with so many steps more. */
  public double plusSteps(double amount, int steps) {
    return multiple(Math.rint(amount / step) + steps, step);
  }

  private static Activity inSteps(Activity activity, double step) {
    double least = roundUp(Math.max(activity.least(), activity.workload() > 0 ? step : 0), step);
    return activity.within(least, Math.max(least, roundDown(activity.most(), step)));
  }

  private static double roundDown(double amount, double step) {
    return multiple(WholeSteps.within(amount, step), step);
  }

  private static double roundUp(double amount, double step) {
    return multiple(WholeSteps.reaching(amount, step), step);
  }

  /** Three steps of 0.1 are 0.3 as a quotient, but not as a product. */
  private static double multiple(double steps, double step) {
    double perUnit = 1 / step;
    return step < 1 && perUnit == Math.rint(perUnit) ? steps / perUnit : steps * step;
  }
}
