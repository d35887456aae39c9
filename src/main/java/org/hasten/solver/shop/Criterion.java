package org.hasten.solver.shop;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import org.hasten.model.Goal;
import org.hasten.model.Job;
import org.hasten.model.Measure;
import org.hasten.model.Problem;
import org.hasten.model.Rounding;
import org.hasten.solver.support.Evaluator;
import org.hasten.solver.support.Reals;

/**
 * Every measure and goal, in one of three forms. Each compares job j's end C_j with a due time d_j,
 * which is 0 for the makespan and the completion time. With R for the resource used:
 *
 * <pre>
 * SUM     minimise Σ weight_j · max(0, C_j − d_j) + price · R,   with R ≤ budget
 * MAX     minimise max(0, max (C_j − d_j))        + price · R,   with R ≤ budget
 * LIMIT   minimise R,                                            with every C_j ≤ d_j
 * </pre>
 *
 * @param price 0 under a budget, and 1 for a limit
 * @param budget infinite where there is none
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Criterion(Form form, double[] due, double[] weight, double price, double budget) {
  /** How the ends enter the problem: as a sum, as a maximum or as constraints. */
  public enum Form {
    SUM,
    MAX,
    LIMIT
  }

  public static Criterion of(Problem problem, Goal goal) {
    Measure measure = problem.minimize();
    boolean byDueTimes =
        goal.meetsDueTimes() || measure == Measure.TARDINESS || measure == Measure.MAX_TARDINESS;
    double latest = problem.latestDue();
    double common = goal.limitsTime() ? goal.timeLimit() : 0;
    double[] due =
        problem.jobs().stream()
            .mapToDouble(job -> byDueTimes ? Math.min(job.due(), latest) : common)
            .toArray();
    if (goal.minimises() == Goal.Objective.RESOURCE) {
      return limit(due);
    }
    if (measure == Measure.COMPLETION || measure == Measure.TARDINESS) {
      double[] weight = problem.jobs().stream().mapToDouble(Job::priority).toArray();
      return new Criterion(Form.SUM, due, weight, goal.resourcePrice(), goal.resourceLimit());
    }
    return new Criterion(Form.MAX, due, ones(due), goal.resourcePrice(), goal.resourceLimit());
  }

  /** The least resource with which each job ends by its time. */
  private static Criterion limit(double[] latestEnds) {
    return new Criterion(Form.LIMIT, latestEnds, ones(latestEnds), 1, POSITIVE_INFINITY);
  }

  /** The greatest tardiness against the same due times, whatever the resource. */
  public Criterion maxTardiness() {
    return new Criterion(Form.MAX, due, ones(due), 0, POSITIVE_INFINITY);
  }

  /** The same with every due time so much sooner that all jobs are late, and one is the latest. */
  public Criterion maxLateness() {
    double latest = Arrays.stream(due).max().orElseThrow();
    return limit(Arrays.stream(due).map(time -> time - latest).toArray()).maxTardiness();
  }

  /** The least resource with which the measure is no worse than in this plan. */
  public Criterion noWorseThan(ShopPlan plan) {
    double[] limits = new double[due.length];
    for (int position = 0; position < limits.length; position++) {
      int job = plan.schedule().order()[position];
      limits[job] =
          form == Form.SUM
              ? Math.max(due[job], plan.times().ends()[position])
              : due[job] + plan.measure();
    }
    return limit(limits);
  }

  public Criterion withBudget(double amount) {
    return new Criterion(form, due, weight, price, amount);
  }

  public boolean hasBudget() {
    return Double.isFinite(budget);
  }

  public double totalWeight() {
    return Reals.sum(weight);
  }

  public double meanWeight() {
    return totalWeight() / weight.length;
  }

  /** Whether all jobs have one due time, so that only each machine's last job can be the latest. */
  public boolean hasCommonDue() {
    return Arrays.stream(due).allMatch(time -> time == due[0]);
  }

  /** The weighted sum of the tardiness, or else its maximum. The ends are by position. */
  public double measure(int[] order, double[] ends) {
    double measure = 0;
    for (int position = 0; position < order.length; position++) {
      int job = order[position];
      double late = Evaluator.tardiness(ends[position], due[job]);
      measure = form == Form.SUM ? measure + weight[job] * late : Math.max(measure, late);
    }
    return measure;
  }

  /** Infinite for a plan that is past the budget or a limit. */
  public double objective(double measure, double resource) {
    if (Rounding.exceeds(resource, budget)
        || Double.isNaN(resource)
        || (form == Form.LIMIT && measure > 0)) {
      return POSITIVE_INFINITY;
    }
    return price == 0 ? measure : measure + price * resource;
  }

  private static double[] ones(double[] like) {
    double[] ones = new double[like.length];
    Arrays.fill(ones, 1);
    return ones;
  }
}
