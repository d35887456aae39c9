package org.hasten.solver.shop.bound;

/**
 * Turns a subgradient into a step. Jobs choose their times by the small differences between
 * neighbouring periods' prices, so a step that moves each price by itself must be tiny. A smooth
 * one can be long.
 *
 * @param scales how far each multiplier moves for a unit of subgradient, relative to the others
 * @param groups the multipliers begin with the prices of so many groups of machines
 * @param periods how many prices each group has
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Preconditioner(double[] scales, int groups, int periods) {
  /** The smoothing reaches over about this part of the periods. */
  private static final double REACH = 0.2;

  /** The part of a period's step that is its own, so that a price can still have a peak. */
  private static final double OWN = 0.03;

  boolean moves(int multiplier) {
    return scales[multiplier] > 0;
  }

  /**
   * The step that gains so much along this subgradient. A multiplier that is held at 0 does not
   * count.
   */
  double[] step(double[] subgradient, double[] multipliers, double gain) {
    double[] step = new double[scales.length];
    for (int i = 0; i < step.length; i++) {
      step[i] =
          multipliers[i] > 0 || subgradient[i] > 0 ? Math.sqrt(scales[i]) * subgradient[i] : 0;
    }
    for (int group = 0; group < groups; group++) {
      smooth(step, group * periods);
    }
    double slope = 0;
    for (int i = 0; i < step.length; i++) {
      step[i] *= Math.sqrt(scales[i]);
      slope += step[i] * subgradient[i];
    }
    for (int i = 0; i < step.length; i++) {
      step[i] *= gain / slope;
    }
    return step;
  }

  /** Mixes each value with a mean of the others, whose weights fall off with their distance. */
  private void smooth(double[] values, int offset) {
    double decay = 1 - 1 / (1 + REACH * periods);
    double[] fromLater = new double[periods];
    for (int i = periods - 2; i >= 0; i--) {
      fromLater[i] = decay * (fromLater[i + 1] + values[offset + i + 1]);
    }
    double fromEarlier = 0;
    for (int i = 0; i < periods; i++) {
      fromEarlier = decay * fromEarlier + values[offset + i];
      double mean = (fromEarlier + fromLater[i]) * (1 - decay) / (1 + decay);
      values[offset + i] = OWN * values[offset + i] + (1 - OWN) * mean;
    }
  }
}
