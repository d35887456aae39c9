package org.hasten.solver.mixed;

import java.util.Arrays;
import org.hasten.solver.allocation.Shop;
import org.hasten.solver.support.Reals;

/**
 * A rent on positions in the order. A job with weight G occupies the stretch from G to G (1 + b),
 * and pays Φ(G (1 + b)) − Φ(G). In any order the stretches tile the same range, so the rents add up
 * to the same total.
 *
 * <p>Φ is chosen so that jobs with given times are content where the index rule puts them: ψ = G Φ′
 * is piecewise linear, with slope time / b on each job's stretch. Those slopes fall as G rises,
 * which makes each job's rent a concave curve.
 */
final class Potential {
  /** Shorter stretches would drown in rounding. Any Φ is valid, so they are left out of it. */
  private static final double LEAST_DETERIORATION = 1e-9;

  // By stretch: the weight at its start, ψ and Φ there, and the slope of ψ.
  private final double[] knots;
  private final double[] psi;
  private final double[] phi;
  private final double[] slopes;
  private final int count;

  Potential(Shop shop, double[] times) {
    int size = shop.size();
    knots = new double[size + 1];
    psi = new double[size + 1];
    phi = new double[size + 1];
    slopes = new double[size + 1];
    int[] order = shop.maps(times).sortByIndex();
    knots[0] = 1;
    int stretch = 0;
    for (int position = size - 1; position >= 0; position--) {
      int job = order[position];
      double rate = shop.deterioration(job);
      if (rate >= LEAST_DETERIORATION) {
        slopes[stretch] = times[job] / rate;
        double end = knots[stretch] * (1 + rate);
        knots[stretch + 1] = end;
        psi[stretch + 1] = psi[stretch] + slopes[stretch] * (end - knots[stretch]);
        phi[stretch + 1] = value(stretch, end);
        stretch++;
      }
    }
    count = stretch + 1;
  }

  /** Φ at a weight of 1 or more. Φ(1) is 0. */
  double value(double weight) {
    return value(stretchOf(weight), weight);
  }

  /** The rent of a job with this deterioration. */
  Clearance.Curve rent(double deterioration) {
    return (weight, logWeight) -> {
      double length = weight * deterioration;
      int first = stretchOf(weight);
      int last = stretchOf(weight + length);
      // The rise of ψ, summed by parts, since its two ends may agree in nearly every digit.
      double rise =
          first == last
              ? slopes[first] * length
              : slopes[first] * (knots[first + 1] - weight)
                  + (psi[last] - psi[first + 1])
                  + slopes[last] * (length - (knots[last] - weight));
      return new Clearance.Point(
          value(last, weight + length) - value(first, weight), rise / weight);
    };
  }

  private double value(int stretch, double weight) {
    double relative = (weight - knots[stretch]) / knots[stretch];
    double log = Reals.log1p(relative);
    return phi[stretch] + psi[stretch] * log + slopes[stretch] * knots[stretch] * (relative - log);
  }

  private int stretchOf(double weight) {
    int found = Arrays.binarySearch(knots, 0, count, weight);
    return found >= 0 ? found : Math.max(0, -found - 2);
  }
}
