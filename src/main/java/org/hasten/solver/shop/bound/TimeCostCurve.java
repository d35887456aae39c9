package org.hasten.solver.shop.bound;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hasten.solver.allocation.Activity;
import org.hasten.solver.shop.Activities;
import org.hasten.solver.shop.Mode;
import org.hasten.solver.shop.ShopInstance;
import org.hasten.solver.support.Reals;

/**
 * A job's time-cost trade-off, from below: a convex, piecewise linear function of the job's {@link
 * Mode#time} that is never above the resource needed for that time. It is made of tangents, which
 * are closest together around the job's mode in the incumbent. Past its last corner it is flat.
 *
 * @param times the corners, in ascending order from the job's fastest time
 * @param resources the function at each corner
 * @param slopes the resource saved by each unit of time, from one corner to the next
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record TimeCostCurve(double[] times, double[] resources, double[] slopes) {
  static final int WORK = 1_500;

  /** The tangents' slopes, as multiples of the central one. */
  private static final double[] SPREAD = {
    33, 10, 4.5, 2.6, 1.73, 1.28, 1, 0.78, 0.58, 0.39, 0.22, 0.1, 0.03
  };

  /** A curve that is exact at the central slope, and at any others that are given. */
  static TimeCostCurve of(ShopInstance shop, int job, double central, DoubleStream others) {
    Activity processing = shop.activities().get(Activities.processingOf(job));
    double[] ascending =
        Stream.of(
                Arrays.stream(SPREAD).map(part -> part * central),
                others,
                DoubleStream.of(1 / processing.compression()))
            .flatMapToDouble(slopes -> slopes)
            .filter(Reals::isNormal)
            .sorted()
            .distinct()
            .toArray();
    double least = shop.activities().get(Activities.setupOf(job)).least() + processing.least();
    return fromTangents(shop, job, ascending, least);
  }

  int last() {
    return slopes.length;
  }

  /** The slope where the function has this value: at a corner, the mean of those on either side. */
  double slopeAt(double resource) {
    int corner = 0;
    while (corner < last() && resources[corner] > resource) {
      corner++;
    }
    if (corner == 0) {
      return last() == 0 ? 1 : 2 * slopes[0];
    }
    double after = corner == last() ? slopes[corner - 1] / 4 : slopes[corner];
    return resources[corner] < resource
        ? slopes[corner - 1]
        : Math.sqrt(slopes[corner - 1]) * Math.sqrt(after);
  }

  /** Goes from the flat end towards the fast one, where each tangent meets the next steeper. */
  private static TimeCostCurve fromTangents(
      ShopInstance shop, int job, double[] ascending, double least) {
    double fastest = shop.bestMode(job, POSITIVE_INFINITY).time();
    int size = ascending.length;
    double[] times = new double[size + 1];
    double[] resources = new double[size + 1];
    double[] slopes = new double[size];
    Mode mode = shop.bestMode(job, ascending[0]);
    times[size] = mode.time() + (mode.totalResource() - least) / ascending[0];
    resources[size] = least;
    int first = size;
    for (int i = 0; i < size; i++) {
      double corner = fastest;
      if (i + 1 < size) {
        Mode faster = shop.bestMode(job, ascending[i + 1]);
        double above =
            faster.totalResource()
                - mode.totalResource()
                - ascending[i] * (mode.time() - faster.time());
        corner = faster.time() + Math.max(0, above) / (ascending[i + 1] - ascending[i]);
        mode = faster;
      }
      if (corner < times[first]) {
        first--;
        times[first] = corner;
        slopes[first] = ascending[i];
        resources[first] = resources[first + 1] + ascending[i] * (times[first + 1] - corner);
      }
    }
    if (!Double.isFinite(times[size] + resources[first])) {
      return new TimeCostCurve(new double[] {fastest}, new double[] {least}, new double[0]);
    }
    return new TimeCostCurve(
        Arrays.copyOfRange(times, first, size + 1),
        Arrays.copyOfRange(resources, first, size + 1),
        Arrays.copyOfRange(slopes, first, size));
  }
}
