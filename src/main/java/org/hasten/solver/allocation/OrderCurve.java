package org.hasten.solver.allocation;

import static org.hasten.solver.support.Exponentials.exp;
import static org.hasten.solver.support.Exponentials.log;

import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.hasten.model.Goal;
import org.hasten.solver.support.SearchBudget;

/**
 * One order's makespan for many budgets, in one or two passes over the jobs for each. A pass gives
 * the resource and the makespan at one price, and serves all budgets. The makespan is convex in the
 * resource, so a blend of two passes' allocations does at least as well as the chord between them.
 */
public final class OrderCurve {
  /** A chord this close to the curve is not refined. */
  private static final double CLOSE = 1e-5;

  private static final int MOST_REFINEMENTS = 12;

  // For the search for a price on either side of a budget, in the price's logarithm.
  private static final double FIRST_STRIDE = 0.2;
  private static final double LAST_STRIDE = 1_000;

  /**
   * A makespan that the order reaches with some budget.
   *
   * @param lowerBound no order does better, since no job costs less than it would as the last
   */
  public record Point(double makespan, double marginalTime, double lowerBound) {}

  private record Sample(double logPrice, double resource, double makespan, double costAsLast) {}

  private final JobCosts costs;
  private final double[] logFactors;
  private final double[] factors;
  private final SearchBudget work;
  private final NavigableMap<Double, Sample> byResource = new TreeMap<>();

  /** Starts from a guess at the price's logarithm. */
  public OrderCurve(JobCosts costs, int[] order, double logPrice, SearchBudget work) {
    this.costs = costs;
    this.logFactors = costs.logFactors(order);
    this.factors = Arrays.stream(logFactors).map(logFactor -> exp(logFactor)).toArray();
    this.work = work;
    sample(logPrice);
  }

  /** Empty if no price uses so much or so little, or the makespan is beyond a double. */
  public Optional<Point> at(double budget) {
    for (double stride = FIRST_STRIDE; stride < LAST_STRIDE; stride *= 2) {
      if (byResource.floorKey(budget) == null) {
        sample(byResource.firstEntry().getValue().logPrice() + stride);
      } else if (byResource.higherKey(budget) == null) {
        sample(byResource.lastEntry().getValue().logPrice() - stride);
      }
    }
    return refine(budget, MOST_REFINEMENTS).filter(point -> Double.isFinite(point.makespan()));
  }

  private Optional<Point> refine(double budget, int refinements) {
    Map.Entry<Double, Sample> below = byResource.floorEntry(budget);
    Map.Entry<Double, Sample> above = byResource.higherEntry(budget);
    if (below == null || above == null) {
      return Optional.empty();
    }
    Sample less = below.getValue();
    Sample more = above.getValue();
    double slope = (less.makespan() - more.makespan()) / (more.resource() - less.resource());
    double chord = more.makespan() + slope * (more.resource() - budget);
    double part = log(budget / less.resource()) / log(more.resource() / less.resource());
    double logPrice =
        less.logPrice() + (Double.isNaN(part) ? 0.5 : part) * (more.logPrice() - less.logPrice());
    double least = Math.max(tangent(less, budget), tangent(more, budget));
    if (refinements == 0 || least >= chord * (1 - CLOSE)) {
      double bound =
          new LagrangianSubproblem(costs, less.logPrice())
              .bound(new Goal.Budget(budget), less.costAsLast());
      return Optional.of(new Point(chord, exp(logPrice), Double.isFinite(bound) ? bound : 0));
    }
    // Across a wide bracket, secants would only creep in from one side.
    boolean isWide = less.logPrice() - more.logPrice() > 2 * FIRST_STRIDE;
    sample(isWide ? (less.logPrice() + more.logPrice()) / 2 : logPrice);
    return refine(budget, refinements - 1);
  }

  private static double tangent(Sample sample, double budget) {
    return sample.makespan() - exp(sample.logPrice()) * (budget - sample.resource());
  }

  private void sample(double logPrice) {
    work.spend(3 * costs.workPerPass() / 2);
    LagrangianSubproblem subproblem = new LagrangianSubproblem(costs, logPrice);
    double costAsLast = 0;
    double resource = 0;
    double makespan = costs.startDelay();
    for (int job = 0; job < factors.length; job++) {
      resource +=
          costs.setups[job].resourceAt(logFactors[job] + costs.logSlowdown(job), logPrice)
              + costs.processings[job].resourceAt(logFactors[job], logPrice);
      costAsLast += subproblem.cost(job, 1, 0);
      makespan += factors[job] * costs.timeAt(job, logFactors[job], logPrice);
    }
    byResource.put(resource, new Sample(logPrice, resource, makespan, costAsLast));
  }
}
