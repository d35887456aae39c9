package org.hasten.solver.allocation;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;
import static org.hasten.solver.support.Exponentials.pow;

import org.hasten.model.Goal;
import org.hasten.model.JobField;
import org.hasten.model.Problem;
import org.hasten.solver.sequencing.AffineJobs;
import org.hasten.solver.support.Exponentials;
import org.hasten.solver.support.Reals;

/**
 * The plain model's allocation (Zhang and Luo 2016, Lemmas 1 and 2), in O(n) time. With exponent k,
 *
 * <pre>
 * a_j = workload^(k/(k+1))    σ_j = setupWorkload^(k/(k+1))    β_j = (1 + deterioration)^(1/(k+1))
 * </pre>
 *
 * the effort A of an order is built job by job as A ← β_j A + a_j + β_j σ_j. Each step gets
 * resource in proportion to its term of A, and U units in all give the makespan A^(k+1) / U^k, plus
 * the start time's part. A and its powers can overflow where the answer does not, so they are
 * logarithms here.
 */
public final class ClosedForm {
  private final double exponent;
  private final double startTime;

  // By job: a, βσ and β − 1.
  private final double[] processing;
  private final double[] setup;
  private final double[] growth;

  private final double logTotalSlowdown;

  /** For a problem in which every step with a workload has this exponent, and some step has one. */
  public ClosedForm(Problem problem, double exponent) {
    this.exponent = exponent;
    this.startTime = problem.startTime();
    processing = problem.columns().asEntered(JobField.WORKLOAD);
    setup = problem.columns().asEntered(JobField.SETUP_WORKLOAD);
    growth = problem.columns().asEntered(JobField.DETERIORATION);

    double power = exponent / (exponent + 1);
    Exponentials.powEach(processing, power);
    double commonWorkload = problem.setupWorkload();
    double commonSetup = pow(commonWorkload, power);
    double total = 0;
    for (int j = 0; j < growth.length; j++) {
      total += Reals.log1p(growth[j]);
      growth[j] = Reals.growth(growth[j], 1 / (exponent + 1));
      setup[j] =
          (1 + growth[j]) * (setup[j] == commonWorkload ? commonSetup : pow(setup[j], power));
    }
    logTotalSlowdown = total;
  }

  /**
   * The recurrence of the effort, as a sequencing problem. Its best order is the best for every
   * goal.
   */
  public AffineJobs affineJobs() {
    double[] cost = new double[setup.length];
    for (int job = 0; job < cost.length; job++) {
      cost[job] = processing[job] + setup[job];
    }
    return new AffineJobs(cost, growth);
  }

  /** The same as the paper's Lemma 3 has it, with no term for the setups. */
  public AffineJobs publishedJobs() {
    return new AffineJobs(processing, growth);
  }

  /** The start time with all the deterioration that it causes; no plan ends by then. */
  public double logStartDelay() {
    return log(startTime) + logTotalSlowdown;
  }

  /** An order's terms of A, which serve every goal. */
  public Shares shares(int[] order) {
    double[] setupShare = new double[order.length];
    double[] processingShare = new double[order.length];
    // On their own, these scattered reads overlap.
    for (int position = 0; position < order.length; position++) {
      setupShare[position] = setup[order[position]];
      processingShare[position] = processing[order[position]];
    }
    // Terms are taken relative to the β of every job from the first that has a term.
    double scale = 1;
    double sum = 0;
    double logSkipped = 0;
    for (int position = 0; position < order.length; position++) {
      double rate = growth[order[position]];
      if (sum == 0 && setupShare[position] == 0 && processingShare[position] == 0) {
        logSkipped += Reals.log1p(rate);
        continue;
      }
      // Rounding 1 + rate would err the same way for each of many like jobs.
      scale = rate < 1 ? scale - scale * (rate / (1 + rate)) : scale / (1 + rate);
      setupShare[position] = atLeastSome(setupShare[position], scale);
      processingShare[position] = atLeastSome(processingShare[position], scale);
      sum += setupShare[position] + processingShare[position];
    }
    double logEffort = log(sum) + (logTotalSlowdown / (exponent + 1) - logSkipped);
    return new Shares(new Allocation(order, setupShare, processingShare), sum, logEffort);
  }

  /** The resource that is best spent on an order with this effort. */
  public double resource(double logEffort, Goal goal) {
    return goal.limitsResource() ? goal.resourceLimit() : exp(logResource(logEffort, goal));
  }

  /** The logarithm of that resource. A deadline must lie past the start's delay. */
  private double logResource(double logEffort, Goal goal) {
    return switch (goal.minimises()) {
      case TIME -> log(goal.resourceLimit());
      case RESOURCE ->
          logEffort + (logEffort - log(goal.timeLimit() - exp(logStartDelay()))) / exponent;
      case COST -> logEffort + (log(exponent) - log(goal.resourcePrice())) / (exponent + 1);
    };
  }

  /** The logarithm of the makespan that goes with that resource. */
  public double logMakespan(double logEffort, Goal goal) {
    double logWorking = logEffort + exponent * (logEffort - logResource(logEffort, goal));
    return Reals.logSum(logWorking, logStartDelay());
  }

  /** A step with a workload never ends with no resource, so its share must not underflow to 0. */
  private static double atLeastSome(double amount, double factor) {
    double product = amount * factor;
    if (product >= Double.MIN_NORMAL) {
      return product;
    }
    return amount == 0 ? 0 : Math.max(product, Double.MIN_NORMAL);
  }

  /** The terms of an order's effort, in some unit in which they add up to the sum. */
  public record Shares(Allocation terms, double sum, double logEffort) {
    /** So much resource, split in these proportions. */
    public Allocation split(double resource) {
      return new Allocation(
          terms.order(),
          scaled(terms.setupResource(), resource),
          scaled(terms.resource(), resource));
    }

    private double[] scaled(double[] shares, double resource) {
      double factor = resource / sum;
      boolean inRange = Reals.isNormal(factor);
      double[] amounts = new double[shares.length];
      for (int i = 0; i < shares.length; i++) {
        amounts[i] =
            inRange ? atLeastSome(shares[i], factor) : atLeastSome(shares[i] / sum, resource);
      }
      return amounts;
    }
  }
}
