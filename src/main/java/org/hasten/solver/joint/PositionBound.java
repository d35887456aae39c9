package org.hasten.solver.joint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.hasten.solver.allocation.JobCosts;
import org.hasten.solver.allocation.LagrangianSubproblem;
import org.hasten.solver.support.SearchBudget;

/**
 * A Lagrangian bound for many jobs with no precedence, in O(n log n) time and O(n) memory. It
 * relaxes the rule that jobs take different positions.
 *
 * <p>Job j, with delay factor G_j and deterioration b_j, covers the interval from G_j to G_j (1 +
 * b_j). In every order these intervals partition 1 to P, the product of all 1 + b. So for any
 * function Φ with Φ(1) = 0, and the jobs' costs f_j,
 *
 * <pre>
 * Σ f_j(G_j)  ≥  Φ(P) + Σ min over G of [ f_j(G) − Φ(G (1 + b_j)) + Φ(G) ]
 * </pre>
 *
 * <p>{@link PositionPrices} fits Φ to one order. The bound meets that order's cost if each minimum
 * lies at the job's present G. A job whose minimum lies elsewhere is worth moving, so the same pass
 * suggests new orders.
 */
final class PositionBound {
  /** The rounding in one charge, as a fraction of the total. */
  private static final double ROUNDING = 0x1p-50;

  /**
   * A job's time at the delay factor that minimises its term, and how much less the term is there.
   */
  private record Preference(int job, double time, double gain) {}

  private final SearchState state;
  private final double[] times;
  private final List<Preference> preferences = new ArrayList<>();

  private PositionBound(SearchState state, double[] times) {
    this.state = state;
    this.times = times;
  }

  /** Proves the bound that this order and this price give. */
  static PositionBound prove(
      SearchState state,
      int[] order,
      LagrangianSubproblem subproblem,
      double precision,
      SearchBudget work) {
    JobCosts costs = state.costs();
    double[] logFactors = costs.logFactors(order);
    double[] times = new double[costs.size()];
    Arrays.setAll(times, job -> subproblem.time(job, logFactors[job]));
    PositionBound bound = new PositionBound(state, times);
    PositionPrices prices = new PositionPrices(costs, times);
    work.spend(10 * costs.workPerPass());
    double totalCharge = prices.value(StrictMath.exp(costs.logTotalSlowdown()));
    double total = totalCharge * (1 - ROUNDING * costs.size() * (1 + costs.logTotalSlowdown()));
    for (int job = 0; job < costs.size(); job++) {
      ConcaveDifference.Curve charge = prices.charge(costs.deterioration(job), work);
      ConcaveDifference difference =
          new ConcaveDifference(subproblem, job, charge, logFactors[job], precision, work);
      total += difference.least(0, costs.logTotalSlowdown() - costs.logSlowdown(job));
      if (difference.gain() > 0) {
        bound.preferences.add(
            new Preference(job, subproblem.time(job, difference.logLowest()), difference.gain()));
      }
    }
    state.prove(subproblem.bound(state.goal(), total));
    return bound;
  }

  /**
   * Sorts by index again with the preferred times, and says whether that gave a better plan. Moving
   * all jobs at once can overshoot, so ever fewer are moved, those with the greatest gain.
   */
  boolean offerPreferredPlaces(SearchBudget work) {
    preferences.sort(Comparator.comparingDouble(Preference::gain).reversed());
    for (int count = preferences.size(); count > 0 && work.remains(); count /= 4) {
      double[] moved = times.clone();
      preferences
          .subList(0, count)
          .forEach(preference -> moved[preference.job()] = preference.time());
      work.spend(4 * state.costs().workPerPass());
      if (state.offer(state.allocate(state.costs().affineJobs(moved).sortByIndex(), work))) {
        return true;
      }
    }
    return false;
  }
}
