package org.hasten.solver.shop.bound;

import java.util.Arrays;
import org.hasten.solver.support.SearchBudget;

/**
 * Maximises a concave function of multipliers that are 0 or more, by the volume algorithm (Barahona
 * and Anbil 2000): steps from the best point so far, along a running mean of the subgradients.
 */
final class VolumeAlgorithm {
  /** The function. */
  interface Dual {
    /** Its value at these multipliers. A subgradient is written into the second array. */
    double at(double[] multipliers, double[] subgradient, SearchBudget work);
  }

  private static final double FIRST_STEP = 0.3;
  private static final double GROWTH = 1.3;
  private static final double SHRINKING = 0.6;

  // So many failures in a row shorten the step. A run of few steps cannot wait for many.
  private static final int LEAST_PATIENCE = 2;
  private static final int MOST_PATIENCE = 15;
  private static final int STEPS_PER_PATIENCE = 30;

  private VolumeAlgorithm() {}

  /**
   * Moves the multipliers to the best point found.
   *
   * @param target a value that the function cannot pass; the steps aim at it
   */
  static void maximise(
      Dual dual,
      double[] multipliers,
      Preconditioner preconditioner,
      double target,
      SearchBudget work) {
    double[] direction = new double[multipliers.length];
    double[] trial = new double[multipliers.length];
    double[] subgradient = new double[multipliers.length];
    long before = work.spent();
    double best = dual.at(multipliers, direction, work);
    long steps = work.left() / (1 + work.spent() - before);
    long patience = Math.max(LEAST_PATIENCE, Math.min(MOST_PATIENCE, steps / STEPS_PER_PATIENCE));
    double newestPart = 0.13 + 0.34 / patience;
    // Multipliers that come from one plan are often all too high, which small steps would not mend.
    while (best < target && work.remains()) {
      Arrays.setAll(trial, i -> multipliers[i] * (preconditioner.moves(i) ? SHRINKING : 1));
      double value = dual.at(trial, subgradient, work);
      if (!(value - best > 0.01 * (target - best))) {
        break;
      }
      best = value;
      System.arraycopy(trial, 0, multipliers, 0, trial.length);
      System.arraycopy(subgradient, 0, direction, 0, trial.length);
    }
    double stepFactor = FIRST_STEP;
    int failures = 0;
    while (best < target && work.remains() && stepFactor > 1e-5) {
      work.spend(12L * multipliers.length);
      double[] step = preconditioner.step(direction, multipliers, stepFactor * (target - best));
      Arrays.setAll(trial, i -> Math.max(0, multipliers[i] + step[i]));
      if (!Arrays.stream(trial).allMatch(Double::isFinite)) {
        break;
      }
      double value = dual.at(trial, subgradient, work);
      double agreement = 0;
      for (int i = 0; i < trial.length; i++) {
        agreement += (trial[i] - multipliers[i]) * subgradient[i];
        direction[i] += newestPart * (subgradient[i] - direction[i]);
      }
      if (value > best) {
        best = value;
        System.arraycopy(trial, 0, multipliers, 0, trial.length);
        stepFactor *= agreement > 0 ? GROWTH : 1;
        failures = 0;
      } else if (++failures % patience == 0) {
        stepFactor *= 0.66;
      }
    }
  }
}
