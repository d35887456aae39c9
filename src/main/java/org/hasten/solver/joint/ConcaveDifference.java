package org.hasten.solver.joint;

import org.hasten.solver.allocation.LagrangianSubproblem;
import org.hasten.solver.support.Exponentials;
import org.hasten.solver.support.SearchBudget;

/**
 * A lower bound on min f(G) − c(G) over a range of delay factors G, where f is a job's cost and c
 * another concave curve. This is branch and bound for a difference of concave functions.
 *
 * <p>On any interval f lies above its chord and c below its two end tangents, so chord less
 * tangents bounds the difference at every point, not on a grid only. An interval whose bound is
 * loose is halved.
 */
final class ConcaveDifference {
  private static final int DEEPEST = 28;
  private static final int WORK_PER_SAMPLE = 65;
  private static final int WORK_PER_FINE_JOB = 20_000;

  private static final double ROUGH = 1e-3;
  static final double FINE = 1e-6;
  private static final double FOR_PROOF = 1e-11;

  /** A concave function of the delay factor. */
  interface Curve {
    Point at(double factor, double logFactor);
  }

  record Point(double value, double slope) {}

  private record Sample(double factor, double logFactor, double cost, Point curve) {
    double difference() {
      return cost - curve.value();
    }
  }

  private final LagrangianSubproblem subproblem;
  private final int job;
  private final Curve curve;
  private final SearchBudget work;
  private final Sample current;
  private final double tolerance;
  private Sample lowest;

  /**
   * For a job with this delay factor in the current order. The precision is relative to its cost
   * there.
   */
  ConcaveDifference(
      LagrangianSubproblem subproblem,
      int job,
      Curve curve,
      double logCurrent,
      double precision,
      SearchBudget work) {
    this.subproblem = subproblem;
    this.job = job;
    this.curve = curve;
    this.work = work;
    this.current = sample(logCurrent);
    this.tolerance = precision * current.cost();
    this.lowest = current;
  }

  /** A precision that suits the gap still open, and that the work affords. */
  static double precision(SearchState state, SearchBudget work) {
    if (work.left() / state.costs().size() < WORK_PER_FINE_JOB) {
      return ROUGH;
    }
    return state.bound() > state.plan().objective() * (1 - 10 * FINE) ? FOR_PROOF : FINE;
  }

  /**
   * At most the least difference between two delay factors, which lie on either side of the current
   * one.
   */
  double least(double logFrom, double logTo) {
    return Math.min(least(visit(logFrom), current, 0), least(current, visit(logTo), 0));
  }

  /** The logarithm of the delay factor at which the difference was seen to be least. */
  double logLowest() {
    return lowest.logFactor();
  }

  /** How much less the difference is there than at the current delay factor. */
  double gain() {
    return current.difference() - lowest.difference();
  }

  private double least(Sample left, Sample right, int depth) {
    double bound = Math.min(Math.min(left.difference(), right.difference()), inside(left, right));
    if (!(bound < lowest.difference() - tolerance) || depth == DEEPEST || !work.remains()) {
      return bound;
    }
    Sample middle = visit((left.logFactor() + right.logFactor()) / 2);
    return Math.min(least(left, middle, depth + 1), least(middle, right, depth + 1));
  }

  /** The chord less the tangents, where those cross. */
  private static double inside(Sample left, Sample right) {
    double width = right.factor() - left.factor();
    Point from = left.curve();
    Point to = right.curve();
    if (width <= 0 || from.slope() <= to.slope()) {
      return Double.POSITIVE_INFINITY;
    }
    double crossing =
        (to.value() - from.value() - to.slope() * width) / (from.slope() - to.slope());
    double offset = Math.min(Math.max(crossing, 0), width);
    double tangents =
        Math.max(from.value() + from.slope() * offset, to.value() - to.slope() * (width - offset));
    return left.cost() + (right.cost() - left.cost()) * (offset / width) - tangents;
  }

  private Sample visit(double logFactor) {
    Sample sample = sample(logFactor);
    lowest = sample.difference() < lowest.difference() ? sample : lowest;
    return sample;
  }

  private Sample sample(double logFactor) {
    work.spend(WORK_PER_SAMPLE);
    double factor = Exponentials.exp(logFactor);
    double cost = subproblem.cost(job, factor, logFactor);
    // A chord to a cost that overflowed would prove too much. NaN spoils the whole bound instead.
    return new Sample(
        factor, logFactor, Double.isFinite(cost) ? cost : Double.NaN, curve.at(factor, logFactor));
  }
}
