package org.hasten.solver.shop.fixed;

import java.util.Arrays;

/**
 * Climbs a concave function of multipliers that are 0 or more. Each step halves the angle between
 * the subgradient and the last direction (Sherali and Ulular 1989), which keeps it from zigzagging
 * across the sharp ridges that repeated jobs make.
 */
final class ConjugateSubgradient {
  private static final double GROWTH = 1.1;
  private static final double SHRINKING = 0.9;
  private static final int PATIENCE = 5;
  private static final double LEAST_FACTOR = 1e-3;

  /** A point with so many times the best one's gap is given up, long before sums could overflow. */
  private static final double ASTRAY = 1e6;

  private final double[] scales;
  private final double[] point;
  private final double[] direction;
  private final double[] best;
  private double bestValue = Double.NEGATIVE_INFINITY;
  private double stepFactor = 1;
  private int failures;

  /** The scales say how far each multiplier moves for a unit of subgradient, beside the others. */
  ConjugateSubgradient(double[] start, double[] scales) {
    this.scales = scales;
    point = start.clone();
    best = start.clone();
    direction = new double[start.length];
  }

  /** Where the function is to be evaluated next. */
  double[] point() {
    return point;
  }

  double[] best() {
    return best;
  }

  boolean hasSettled() {
    return stepFactor < LEAST_FACTOR;
  }

  /** Takes the value and a subgradient at the point, and moves it towards a value out of reach. */
  void step(double value, double[] subgradient, double target) {
    if (value > bestValue + 1e-4 * (target - value)) {
      stepFactor = Math.min(2, stepFactor * GROWTH);
      failures = 0;
    } else if (++failures % PATIENCE == 0) {
      stepFactor *= SHRINKING;
    }
    if (target - value > ASTRAY * (target - bestValue)) {
      System.arraycopy(best, 0, point, 0, point.length);
      Arrays.fill(direction, 0);
      stepFactor /= 2;
      return;
    }
    if (value > bestValue) {
      bestValue = value;
      System.arraycopy(point, 0, best, 0, point.length);
    }
    for (int i = 0; i < point.length; i++) {
      subgradient[i] = point[i] == 0 ? Math.max(0, subgradient[i]) : subgradient[i];
    }
    double last = squaredLength(direction);
    double kept = last > 0 ? Math.sqrt(squaredLength(subgradient) / last) : 0;
    for (int i = 0; i < point.length; i++) {
      direction[i] = subgradient[i] + kept * direction[i];
    }
    double length = squaredLength(direction);
    double step =
        length > 1e-9 * squaredLength(subgradient) ? stepFactor * (target - value) / length : 0;
    for (int i = 0; i < point.length; i++) {
      point[i] = Math.max(0, point[i] + step * scales[i] * direction[i]);
    }
  }

  private double squaredLength(double[] vector) {
    double sum = 0;
    for (int i = 0; i < vector.length; i++) {
      sum += scales[i] * vector[i] * vector[i];
    }
    return sum;
  }
}
