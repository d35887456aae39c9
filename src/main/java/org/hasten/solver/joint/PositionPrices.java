package org.hasten.solver.joint;

import java.util.Arrays;
import org.hasten.solver.allocation.JobCosts;
import org.hasten.solver.support.Reals;
import org.hasten.solver.support.SearchBudget;

/**
 * The Lagrange multipliers of {@link PositionBound}, as a function Φ of the delay factor. A job
 * with delay factor G and deterioration b covers the interval from G to G (1 + b), and is charged
 * Φ(G (1 + b)) − Φ(G).
 *
 * <p>Any Φ gives a valid bound. This one makes it exact for jobs with fixed times p_j. Sort them by
 * the index p_j / b_j, and let ψ(G) = G Φ′(G) be piecewise linear with slope p_j / b_j on job j's
 * interval. At its own delay factor the job's charge then has slope p_j, the same as its cost p_j
 * G, so their difference is stationary there. The slopes of ψ fall as G rises, so the charge is
 * concave and that point is the minimum.
 */
final class PositionPrices {
  /** Shorter intervals would drown in rounding. Any Φ is valid, so they are left out of it. */
  private static final double LEAST_DETERIORATION = 1e-9;

  // By interval: the delay factor at its start, ψ and Φ there, and the slope of ψ.
  private final double[] knots;
  private final double[] psi;
  private final double[] phi;
  private final double[] slopes;
  private final int count;

  PositionPrices(JobCosts costs, double[] times) {
    int size = costs.size();
    knots = new double[size + 1];
    psi = new double[size + 1];
    phi = new double[size + 1];
    slopes = new double[size + 1];
    int[] order = costs.affineJobs(times).sortByIndex();
    knots[0] = 1;
    int interval = 0;
    for (int position = size - 1; position >= 0; position--) {
      int job = order[position];
      double rate = costs.deterioration(job);
      if (rate >= LEAST_DETERIORATION) {
        slopes[interval] = times[job] / rate;
        double end = knots[interval] * (1 + rate);
        knots[interval + 1] = end;
        psi[interval + 1] = psi[interval] + slopes[interval] * (end - knots[interval]);
        phi[interval + 1] = value(interval, end);
        interval++;
      }
    }
    count = interval + 1;
  }

  /** Φ at a delay factor of 1 or more. Φ(1) is 0. */
  double value(double factor) {
    return value(intervalOf(factor), factor);
  }

  /** The charge for a job with this deterioration, by its delay factor. */
  ConcaveDifference.Curve charge(double deterioration, SearchBudget work) {
    // Two binary searches, which on a long list miss the cache.
    long lookUp = 11L * (Integer.SIZE - Integer.numberOfLeadingZeros(count)) + count / 800;
    return (factor, logFactor) -> {
      work.spend(lookUp);
      double length = factor * deterioration;
      int first = intervalOf(factor);
      int last = intervalOf(factor + length);
      // The rise of ψ, summed by parts, since its two ends may agree in nearly every digit.
      double rise =
          first == last
              ? slopes[first] * length
              : slopes[first] * (knots[first + 1] - factor)
                  + (psi[last] - psi[first + 1])
                  + slopes[last] * (length - (knots[last] - factor));
      return new ConcaveDifference.Point(
          value(last, factor + length) - value(first, factor), rise / factor);
    };
  }

  private double value(int interval, double factor) {
    double relative = (factor - knots[interval]) / knots[interval];
    double log = Reals.log1p(relative);
    return phi[interval]
        + psi[interval] * log
        + slopes[interval] * knots[interval] * (relative - log);
  }

  private int intervalOf(double factor) {
    int found = Arrays.binarySearch(knots, 0, count, factor);
    return found >= 0 ? found : Math.max(0, -found - 2);
  }
}
