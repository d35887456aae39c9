package org.hasten.solver.joint;

/**
 * The step rule Adam (Kingma and Ba 2015) for one multiplier: its mean subgradient over the root of
 * the mean square. That has no unit, so it serves multipliers that differ by many powers of ten.
 */
final class AdamStep {
  private static final double MEAN_WEIGHT = 0.2;
  private static final double SQUARE_WEIGHT = 0.02;

  private double mean;
  private double square;

  /** How far to step after this subgradient: about 1 if its sign persists, and 0 if it wavers. */
  double after(double subgradient) {
    mean += MEAN_WEIGHT * (subgradient - mean);
    square += SQUARE_WEIGHT * (subgradient * subgradient - square);
    return square > 0 ? mean / Math.sqrt(square) : 0;
  }
}
