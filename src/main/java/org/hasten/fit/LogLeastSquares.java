package org.hasten.fit;

import java.util.Arrays;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresFactory;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresProblem;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.Pair;

/**
 * Finds weights x ≥ 0 that minimise Σ_i ln²(Σ_j x_j · term_ji).
 *
 * <p>Levenberg–Marquardt is unconstrained, so it runs on the terms with positive weight, inside
 * Lawson and Hanson's active-set loop: a term leaves when its weight would turn negative, and
 * enters when it would lower the cost. A weight at its bound is thus exactly 0. Each loop has a
 * fixed cap, so the time is linear in the number of runs.
 */
final class LogLeastSquares {
  /** A decrease in the mean squared error that no measurement could show. */
  static final double NEGLIGIBLE = 1e-15;

  private static final int MOST_ROUNDS = 8;
  private static final int MOST_STEPS = 25;
  private static final int MOST_EVALUATIONS = 4 * MOST_STEPS;

  private static final LevenbergMarquardtOptimizer OPTIMIZER =
      new LevenbergMarquardtOptimizer()
          .withOrthoTolerance(1e-5)
          .withParameterRelativeTolerance(1e-9);

  /** Weights, and the sum of squares that they leave. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed once made.
  record Solution(double[] weights, double cost) {}

  private final double[][] terms;
  private final int runs;

  LogLeastSquares(double[][] terms) {
    this.terms = terms;
    this.runs = terms[0].length;
  }

  /** The local minimum that is reached from these weights. */
  Solution minimise(double[] start) {
    double[] weights = start;
    int entering = -1;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double[] free = minimiseUnbounded(weights, inUse(weights, entering));
      int leaving = firstToReachZero(weights, free);
      weights = leaving < 0 ? free : stopAtZero(weights, free, leaving);
      entering = leaving < 0 ? bestEntering(weights) : -1;
      if (leaving < 0 && entering < 0) {
        break;
      }
    }
    double cost = 0;
    for (int i = 0; i < runs; i++) {
      double residual = FastMath.log(ratio(weights, i));
      cost += residual * residual;
    }
    return new Solution(weights, Double.isNaN(cost) ? Double.POSITIVE_INFINITY : cost);
  }

  /**
   * The weights less those whose term is a negligible part of every run. In an exact fit a weight
   * can near 0 from above, and so never leave.
   */
  double[] withoutTraces(double[] weights) {
    double[] kept = new double[weights.length];
    for (int i = 0; i < runs; i++) {
      double whole = ratio(weights, i);
      for (int j = 0; j < weights.length; j++) {
        double part = weights[j] * terms[j][i] / whole;
        kept[j] = part * part < NEGLIGIBLE ? kept[j] : weights[j];
      }
    }
    return kept;
  }

  private static int[] inUse(double[] weights, int entering) {
    int[] used = new int[weights.length];
    int count = 0;
    for (int j = 0; j < weights.length; j++) {
      if (weights[j] > 0 || j == entering) {
        used[count++] = j;
      }
    }
    return Arrays.copyOf(used, count);
  }

  private double[] minimiseUnbounded(double[] weights, int[] used) {
    RealVector start = new ArrayRealVector(used.length);
    for (int j = 0; j < used.length; j++) {
      start.setEntry(j, weights[used[j]]);
    }
    LeastSquaresProblem problem =
        LeastSquaresFactory.create(
            point -> residualsAndJacobian(spread(point, used), used),
            new ArrayRealVector(runs),
            start,
            (step, before, now) -> step >= MOST_STEPS || now.getCost() < NEGLIGIBLE * runs,
            MOST_EVALUATIONS,
            MOST_EVALUATIONS);
    try {
      return spread(OPTIMIZER.optimize(problem).getPoint(), used);
    } catch (MathIllegalStateException stuck) {
      return weights; // Only where terms overflow; other exponents will do better.
    }
  }

  private double[] spread(RealVector point, int[] used) {
    double[] weights = new double[terms.length];
    for (int j = 0; j < used.length; j++) {
      weights[used[j]] = point.getEntry(j);
    }
    return weights;
  }

  private Pair<RealVector, RealMatrix> residualsAndJacobian(double[] weights, int[] used) {
    double[] residuals = new double[runs];
    double[][] jacobian = new double[runs][used.length];
    for (int i = 0; i < runs; i++) {
      double ratio = ratio(weights, i);
      residuals[i] = FastMath.log(ratio);
      for (int j = 0; j < used.length; j++) {
        jacobian[i][j] = terms[used[j]][i] / ratio;
      }
    }
    return new Pair<>(
        new ArrayRealVector(residuals, false), new Array2DRowRealMatrix(jacobian, false));
  }

  /**
   * Modelled over observed duration, kept positive so that it has a logarithm. A step that would
   * make it 0 or less then has a huge cost, and the optimiser rejects the step.
   */
  private double ratio(double[] weights, int run) {
    double sum = 0;
    for (int j = 0; j < terms.length; j++) {
      sum += weights[j] * terms[j][run];
    }
    return Math.max(sum, Double.MIN_NORMAL);
  }

  /** The ratio test: the weight that first reaches 0 on the line between two points, or -1. */
  private static int firstToReachZero(double[] from, double[] to) {
    int first = -1;
    for (int j = 0; j < from.length; j++) {
      if (to[j] < 0 && (first < 0 || zeroAt(from, to, j) < zeroAt(from, to, first))) {
        first = j;
      }
    }
    return first;
  }

  private static double[] stopAtZero(double[] from, double[] to, int term) {
    double share = zeroAt(from, to, term);
    double[] weights = new double[from.length];
    for (int j = 0; j < from.length; j++) {
      weights[j] = j == term ? 0 : Math.max(0, from[j] + share * (to[j] - from[j]));
    }
    return weights;
  }

  private static double zeroAt(double[] from, double[] to, int term) {
    return from[term] / (from[term] - to[term]);
  }

  /** The term at weight 0 that would lower the cost most, or -1 if none would. */
  private int bestEntering(double[] weights) {
    int best = -1;
    double bestGain = NEGLIGIBLE * runs;
    for (int j = 0; j < terms.length; j++) {
      double gain = weights[j] > 0 ? 0 : gain(weights, j);
      if (gain > bestGain) {
        best = j;
        bestGain = gain;
      }
    }
    return best;
  }

  /** What one Gauss–Newton step on this term alone would save, if that step raises its weight. */
  private double gain(double[] weights, int term) {
    double gradient = 0;
    double curvature = 0;
    for (int i = 0; i < runs; i++) {
      double ratio = ratio(weights, i);
      double slope = terms[term][i] / ratio;
      gradient += slope * FastMath.log(ratio);
      curvature += slope * slope;
    }
    return gradient < 0 ? gradient * gradient / curvature : 0;
  }
}
