package org.hasten.solver.support;

import java.util.Arrays;

/**
 * e^x, ln x and x^y in plain arithmetic, so with the same bits on every platform. {@link Math} does
 * not promise that, and {@link StrictMath} takes several times as long, which would be most of a
 * solve.
 *
 * <p>Each looks up the nearest entry of a table and covers the small rest with a series. The
 * relative error is within 3e-16 for e^x, and grows by as much for each unit of y ln x.
 */
public final class Exponentials {
  private static final int STEP_BITS = 7;
  private static final int STEPS = 1 << STEP_BITS;
  private static final int MANTISSA_BITS = 52;
  private static final long MANTISSA = (1L << MANTISSA_BITS) - 1;
  private static final long ONE = Double.doubleToRawLongBits(1);

  /** Beyond this, e^x is near the end of a double's range. */
  private static final double LARGEST = 700;

  // ln 2 in two parts. The first has so few bits that its multiples are exact.
  private static final double LN_2_HIGH = 0x1.62e42feep-1;
  private static final double LN_2_LOW = 0x1.a39ef35793c76p-33;

  /** Adding this rounds to an integer, which then stands in the lowest bits. */
  private static final double ROUNDER = 0x1.8p52;

  // For each step i: 2^(i / STEPS); and for c = 1 + i / STEPS, ln c and 1 / c.
  private static final double[] POWERS = new double[STEPS];
  private static final double[] LOGS = new double[STEPS];
  private static final double[] INVERSES = new double[STEPS];

  static {
    Arrays.setAll(POWERS, i -> StrictMath.pow(2, (double) i / STEPS));
    Arrays.setAll(LOGS, i -> StrictMath.log1p((double) i / STEPS));
    Arrays.setAll(INVERSES, i -> 1 / (1 + (double) i / STEPS));
  }

  private Exponentials() {}

  public static double exp(double x) {
    if (!(Math.abs(x) < LARGEST)) {
      return StrictMath.exp(x);
    }
    double shifted = x * (STEPS / (LN_2_HIGH + LN_2_LOW)) + ROUNDER;
    int steps = (int) Double.doubleToRawLongBits(shifted);
    double whole = shifted - ROUNDER;
    double r = (x - whole * (LN_2_HIGH / STEPS)) - whole * (LN_2_LOW / STEPS);
    double square = r * r;
    double rise = r + square * ((1.0 / 2 + r * (1.0 / 6)) + square * (1.0 / 24 + r * (1.0 / 120)));
    long entry = Double.doubleToRawLongBits(POWERS[steps & (STEPS - 1)]);
    double power = Double.longBitsToDouble(entry + ((long) (steps >> STEP_BITS) << MANTISSA_BITS));
    return power + power * rise;
  }

  /** x^y, for x ≥ 0 and y > 0. The commonest exponents are exact where the result is. */
  public static double pow(double x, double y) {
    if (y == 1) {
      return x;
    }
    if (y == 2) {
      return x * x;
    }
    if (y == 0.5) {
      return Math.sqrt(x);
    }
    return Reals.isNormal(x) ? exp(y * logOfNormal(x)) : StrictMath.pow(x, y);
  }

  /**
   * Replaces each x by {@link #pow}. In two short loops the processor works on several at once,
   * which takes half the time.
   */
  public static void powEach(double[] xs, double y) {
    if (y == 1 || y == 2 || y == 0.5 || !Reals.areNormal(xs)) {
      for (int i = 0; i < xs.length; i++) {
        xs[i] = pow(xs[i], y);
      }
      return;
    }
    for (int i = 0; i < xs.length; i++) {
      xs[i] = y * logOfNormal(xs[i]);
    }
    for (int i = 0; i < xs.length; i++) {
      xs[i] = exp(xs[i]);
    }
  }

  /** ln x, for x ≥ 0. */
  public static double log(double x) {
    return Reals.isNormal(x) ? logOfNormal(x) : StrictMath.log(x);
  }

  private static double logOfNormal(double x) {
    long bits = Double.doubleToRawLongBits(x);
    int dropped = MANTISSA_BITS - STEP_BITS;
    long nearest = (bits + (1L << (dropped - 1))) & (-1L << dropped);
    long exponent = (nearest - ONE) >> MANTISSA_BITS;
    int step = (int) (nearest >> dropped) & (STEPS - 1);
    double scaled = Double.longBitsToDouble(bits - (exponent << MANTISSA_BITS));
    double r = (scaled - Double.longBitsToDouble(ONE | (nearest & MANTISSA))) * INVERSES[step];
    double square = r * r;
    double tail = (1.0 / 4 - r * (1.0 / 5)) + square * (1.0 / 6 - r * (1.0 / 7));
    double rise = r - square * ((1.0 / 2 - r * (1.0 / 3)) + square * tail);
    return ((double) exponent * LN_2_HIGH + LOGS[step]) + (rise + (double) exponent * LN_2_LOW);
  }
}
