package org.hasten.solver.support;

import java.util.Arrays;

/**
 * Formulas that would cancel or overflow if written plainly. They give the same bits everywhere.
 */
public final class Reals {
  /** Below this, seven terms of a series reach the last bit. */
  private static final double SMALL = 0x1p-8;

  private Reals() {}

  /** ln(1 + x), for x ≥ 0. */
  public static double log1p(double x) {
    if (x >= SMALL) {
      return StrictMath.log1p(x);
    }
    double tail = 1.0 / 4 - x * (1.0 / 5 - x * (1.0 / 6 - x * (1.0 / 7)));
    return x - x * x * (1.0 / 2 - x * (1.0 / 3 - x * tail));
  }

  /** e^x − 1, for x ≥ 0. */
  public static double expm1(double x) {
    if (x >= SMALL) {
      return StrictMath.expm1(x);
    }
    double tail = 1.0 / 24 + x * (1.0 / 120 + x * (1.0 / 720 + x * (1.0 / 5040)));
    return x + x * x * (1.0 / 2 + x * (1.0 / 6 + x * tail));
  }

  /** (1 + rate)^power − 1, with no cancellation when the rate is tiny. */
  public static double growth(double rate, double power) {
    if (power == 1) {
      return rate;
    }
    return power == 0.5 ? rate / (1 + Math.sqrt(1 + rate)) : expm1(log1p(rate) * power);
  }

  /** (workload / resource)^exponent, even where the quotient alone is out of range. */
  public static double convexTime(double workload, double resource, double exponent) {
    if (workload == 0) {
      return 0;
    }
    double quotient = workload / resource;
    return isNormal(quotient)
        ? Exponentials.pow(quotient, exponent)
        : StrictMath.exp(exponent * (StrictMath.log(workload) - StrictMath.log(resource)));
  }

  /** Replaces each workload by its {@link #convexTime}. */
  public static void toConvexTimes(double[] workloads, double[] resources, double exponent) {
    for (int i = 0; i < workloads.length; i++) {
      if (!isNormal(workloads[i] / resources[i])) {
        Arrays.setAll(workloads, j -> convexTime(workloads[j], resources[j], exponent));
        return;
      }
    }
    for (int i = 0; i < workloads.length; i++) {
      workloads[i] /= resources[i];
    }
    Exponentials.powEach(workloads, exponent);
  }

  /** ln(e^a + e^b). */
  public static double logSum(double a, double b) {
    double larger = Math.max(a, b);
    return Double.isInfinite(larger) ? larger : larger + log1p(StrictMath.exp(-Math.abs(a - b)));
  }

  /** Adds from first to last. A stream's own sum is rounded differently in some Java versions. */
  public static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }

  /** Whether the value is positive and a double holds all its digits. */
  public static boolean isNormal(double value) {
    return value >= Double.MIN_NORMAL && value <= Double.MAX_VALUE;
  }

  static boolean areNormal(double[] values) {
    for (double value : values) {
      if (!isNormal(value)) {
        return false;
      }
    }
    return true;
  }
}
