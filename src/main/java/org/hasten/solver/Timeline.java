package org.hasten.solver;

import static java.lang.StrictMath.log;

import java.util.AbstractList;
import java.util.List;
import java.util.Optional;
import java.util.RandomAccess;
import org.hasten.model.Goal;
import org.hasten.model.Job;
import org.hasten.model.JobColumns;
import org.hasten.model.Measure;
import org.hasten.model.Method;
import org.hasten.model.Plan;
import org.hasten.model.Problem;
import org.hasten.model.Rounding;
import org.hasten.model.ScheduleColumns;
import org.hasten.solver.allocation.Allocation;
import org.hasten.solver.support.Evaluator;
import org.hasten.solver.support.Reals;

/**
 * An allocation with its times. Every figure of a plan but its bound comes from here, whichever
 * method found it.
 */
final class Timeline extends AbstractList<Plan.Slot> implements Plan.Solved, RandomAccess {
  private final Problem problem;
  private final Allocation allocation;
  private final Durations durations;
  private final Evaluator.Times times;
  private final double latestDue;
  private final double makespan;
  private final double resourceUsed;
  private final Optional<Plan.Measures> measures;

  Timeline(Problem problem, Allocation allocation) {
    this.problem = problem;
    this.allocation = allocation;
    durations = new Durations(problem, allocation);
    times =
        Evaluator.runOnce(
            problem,
            allocation.order(),
            allocation.machines(),
            durations.setup,
            durations.processing,
            durations.slowdown);
    latestDue = problem.latestDue();
    makespan = times.makespan();
    double used = 0;
    for (int i = 0; i < size(); i++) {
      used += allocation.setupResource()[i] + allocation.resource()[i];
    }
    resourceUsed = used;
    boolean measured = Double.isFinite(latestDue) || problem.minimize() != Measure.MAKESPAN;
    measures = measured ? Optional.of(allMeasures()) : Optional.empty();
  }

  double resourceUsed() {
    return resourceUsed;
  }

  /** The time that the problem minimises, or would under a budget. */
  double measure() {
    return measures.map(all -> all.of(problem.minimize())).orElse(makespan);
  }

  double objective(Goal goal) {
    return goal.objective(measure(), used(goal));
  }

  /** The plan, or a refusal if doubles cannot hold it. */
  Plan toPlan(Goal goal, Method method, double lowerBound) {
    requireInRange(goal);
    double objective = objective(goal);
    // A bound that overflowed on the way proves nothing.
    double proved = Double.isFinite(lowerBound) ? Math.max(0, lowerBound) : 0;
    // A bound within rounding of the objective is the objective.
    double bound = Rounding.exceeds(objective, proved) ? proved : objective;
    Margins margins = new Margins(durations, allocation, times);
    List<Plan.Sensitivity> sensitivities =
        problem.sensitivities() ? margins.sensitivities() : List.of();
    return new Plan(
        goal,
        method,
        makespan,
        used(goal),
        margins.marginalTime(),
        bound,
        this,
        sensitivities,
        problem.minimize(),
        measures);
  }

  void requireInRange(Goal goal) {
    double slack = 1 + Plan.OPTIMAL_GAP;
    boolean keepsGoal =
        resourceUsed <= goal.resourceLimit() * slack
            && makespan <= goal.timeLimit() * slack
            && !(goal.meetsDueTimes() && measures.orElseThrow().maxTardiness() > 0);
    boolean underflows =
        makespan < Double.MIN_NORMAL
            && problem.jobs().stream()
                .anyMatch(job -> job.workload() > 0 || job.setupWorkload() > 0);
    double largest =
        makespan
            + resourceUsed
            + objective(goal)
            + measures.map(Plan.Measures::completion).orElse(0.0);
    if (!keepsGoal || underflows || !Double.isFinite(largest)) {
      throw Unreachable.range(problem, allocation.order(), logMakespan());
    }
  }

  @Override
  public Plan.Slot get(int i) {
    Job job = durations.job(i);
    return new Plan.Slot(
        job,
        allocation.setupResource()[i],
        allocation.resource()[i],
        times.setupStarts()[i],
        times.starts()[i],
        times.ends()[i],
        machine(i),
        measures.isEmpty() ? 0 : tardiness(job, i));
  }

  @Override
  public int size() {
    return allocation.order().length;
  }

  @Override
  public JobColumns entered() {
    return problem.columns();
  }

  @Override
  public int[] positions() {
    return allocation.order().clone();
  }

  @Override
  public ScheduleColumns columns() {
    return new ScheduleColumns(
        allocation.setupResource(),
        allocation.resource(),
        times.setupStarts(),
        times.starts(),
        times.ends(),
        this::machine);
  }

  private String machine(int i) {
    return problem.namesMachines() ? problem.machines().get(allocation.machine(i)).id() : "";
  }

  private Plan.Measures allMeasures() {
    double completion = 0;
    double sum = 0;
    double most = 0;
    for (int i = 0; i < size(); i++) {
      Job job = durations.job(i);
      double tardiness = tardiness(job, i);
      completion += job.priority() * times.ends()[i];
      sum += job.priority() * tardiness;
      most = Math.max(most, tardiness);
    }
    return new Plan.Measures(makespan, completion, sum, most);
  }

  private double tardiness(Job job, int i) {
    return Evaluator.tardiness(times.ends()[i], Math.min(job.due(), latestDue));
  }

  /** A budget that is spent to within rounding is reported as it was given. */
  private double used(Goal goal) {
    double limit = goal.resourceLimit();
    return Rounding.exceeds(limit, resourceUsed) || Rounding.exceeds(resourceUsed, limit)
        ? resourceUsed
        : limit;
  }

  /**
   * ln Σ G_j (processing_j + (1 + b_j) setup_j), with the start time's part, for when the clock
   * overflows or underflows. G_j is the delay factor. A shop has no such sum, and gets NaN.
   */
  private double logMakespan() {
    if (allocation.machines().length > 0) {
      return Double.NaN;
    }
    double sum = Double.NEGATIVE_INFINITY;
    double logFactor = 0;
    for (int i = size() - 1; i >= 0; i--) {
      Job job = durations.job(i);
      sum = Reals.logSum(sum, logFactor + log(job.compressedTime(allocation.resource()[i])));
      sum =
          Reals.logSum(
              sum, logFactor + logTime(job.workload(), allocation.resource()[i], job.exponent()));
      logFactor += Reals.log1p(job.deterioration());
      sum = Reals.logSum(sum, logFactor + log(job.setupTime()));
      sum =
          Reals.logSum(
              sum,
              logFactor
                  + logTime(
                      job.setupWorkload(), allocation.setupResource()[i], problem.exponent()));
    }
    return Reals.logSum(sum, logFactor + log(problem.startTime()));
  }

  private static double logTime(double workload, double resource, double exponent) {
    return workload == 0 ? Double.NEGATIVE_INFINITY : exponent * (log(workload) - log(resource));
  }
}
