package org.hasten.solver.allocation;

import java.util.Arrays;
import java.util.List;
import org.hasten.model.Job;
import org.hasten.model.Problem;
import org.hasten.solver.sequencing.AffineJobs;
import org.hasten.solver.support.Evaluator;
import org.hasten.solver.support.Reals;

/**
 * The jobs of the full model, with what each costs at a price for resource. A job's <em>delay
 * factor</em> G is the product of 1 + deterioration over the jobs after it: a unit of its time
 * delays the last end by G. So the makespan is Σ G_j (processing_j + (1 + b_j) setup_j), plus the
 * start time's part.
 */
public final class JobCosts {
  private static final int[] ONE_MACHINE = {};

  final Activity[] setups;
  final Activity[] processings;
  private final double[] deterioration;
  private final double[] logSlowdown;
  private final Evaluator evaluator;
  private final double startTime;
  private final double logTotalSlowdown;
  private final double leastResource;
  private final double mostResource;

  public JobCosts(Problem problem) {
    List<Job> jobs = problem.jobs();
    setups =
        jobs.stream().map(job -> Activity.setup(job, problem.exponent())).toArray(Activity[]::new);
    processings = jobs.stream().map(Activity::processing).toArray(Activity[]::new);
    deterioration = jobs.stream().mapToDouble(Job::deterioration).toArray();
    logSlowdown = Arrays.stream(deterioration).map(Reals::log1p).toArray();
    evaluator = new Evaluator(problem);
    startTime = problem.startTime();
    logTotalSlowdown = Reals.sum(logSlowdown);
    leastResource = Arrays.stream(processings).mapToDouble(Activity::least).reduce(0, Double::sum);
    mostResource =
        Arrays.stream(processings).mapToDouble(Activity::most).reduce(0, Double::sum)
            + Arrays.stream(setups).mapToDouble(Activity::most).reduce(0, Double::sum);
  }

  public int size() {
    return setups.length;
  }

  /** The work of pricing one job once. A long list does not fit the cache. */
  public long workPerJob() {
    return 20L + size() / 3_000;
  }

  /** The work of pricing every job once. */
  public long workPerPass() {
    return workPerJob() * size();
  }

  public double deterioration(int job) {
    return deterioration[job];
  }

  /** All the numbers on which a job's cost depends. */
  public List<Double> numbers(int job) {
    Activity processing = processings[job];
    return List.of(
        deterioration[job],
        setups[job].fixedTime(),
        setups[job].workload(),
        processing.fixedTime(),
        processing.workload(),
        processing.exponent(),
        processing.compression(),
        processing.least(),
        processing.most());
  }

  /** ln(1 + deterioration). */
  public double logSlowdown(int job) {
    return logSlowdown[job];
  }

  public double logTotalSlowdown() {
    return logTotalSlowdown;
  }

  /** The sum of the minimums. */
  public double leastResource() {
    return leastResource;
  }

  /** The most that the steps can use; infinite if any of them has no limit. */
  public double mostResource() {
    return mostResource;
  }

  /** The start time's part of the makespan, which is the same for every plan. */
  public double startDelay() {
    return startTime == 0 ? 0 : StrictMath.exp(StrictMath.log(startTime) + logTotalSlowdown);
  }

  /** The sequencing problem for jobs that take these times, wherever they run. */
  public AffineJobs affineJobs(double[] times) {
    return new AffineJobs(times, deterioration);
  }

  /** The logarithm of each job's delay factor in this order. */
  public double[] logFactors(int[] order) {
    double[] logFactors = new double[order.length];
    double sum = 0;
    for (int position = order.length - 1; position >= 0; position--) {
      logFactors[order[position]] = sum;
      sum += logSlowdown[order[position]];
    }
    return logFactors;
  }

  /** processing + (1 + b) · setup, with the resource that is best for the job at this price. */
  public double timeAt(int job, double logFactor, double logPrice) {
    double setup = setups[job].timeAt(logFactor + logSlowdown[job], logPrice);
    return processings[job].timeAt(logFactor, logPrice) + (1 + deterioration[job]) * setup;
  }

  /** The makespan of an order, with the resource that is best for each step at this price. */
  public double makespanAt(int[] order, double[] logFactors, double logPrice) {
    double[] setupTimes = new double[order.length];
    double[] times = new double[order.length];
    for (int position = 0; position < order.length; position++) {
      int job = order[position];
      setupTimes[position] = setups[job].timeAt(logFactors[job] + logSlowdown[job], logPrice);
      times[position] = processings[job].timeAt(logFactors[job], logPrice);
    }
    return evaluator.run(order, ONE_MACHINE, setupTimes, times).makespan();
  }

  /** The makespan of an allocation. */
  public double makespan(Allocation allocation) {
    int[] order = allocation.order();
    double[] setupTimes = new double[order.length];
    double[] times = new double[order.length];
    Arrays.setAll(setupTimes, i -> setups[order[i]].time(allocation.setupResource()[i]));
    Arrays.setAll(times, i -> processings[order[i]].time(allocation.resource()[i]));
    return evaluator.run(order, ONE_MACHINE, setupTimes, times).makespan();
  }

  /** The makespan that an order reaches, or nears, when resource is free. */
  public double earliestEnd(int[] order) {
    return makespanAt(order, logFactors(order), Double.NEGATIVE_INFINITY);
  }
}
