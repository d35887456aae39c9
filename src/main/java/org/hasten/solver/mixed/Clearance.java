package org.hasten.solver.mixed;

import org.hasten.solver.allocation.Market;
import org.hasten.solver.support.Exponentials;
import org.hasten.solver.support.Work;

/**
 * How far a job's cost f(G) lies above a concave curve, at the least, over a whole range of
 * weights.
 *
 * <p>Between two weights f lies over its chord and the curve under its tangents, since both are
 * concave. That bounds the difference everywhere between them, not on a grid only. Where the bound
 * is loose the interval is halved.
 */
final class Clearance {
  private static final int DEEPEST = 28;
  private static final int WORK_PER_SAMPLE = 260;

  private static final double ROUGH = 1e-3;
  static final double FINE = 1e-6;
  private static final double FOR_PROOF = 1e-11;

  /** A concave function of the weight. */
  interface Curve {
    Point at(double weight, double logWeight);
  }

  record Point(double value, double slope) {}

  private record Sample(double weight, double logWeight, double cost, Point curve) {
    double clearance() {
      return cost - curve.value();
    }
  }

  private final Market market;
  private final int job;
  private final Curve curve;
  private final Work work;
  private final Sample home;
  private final double tolerance;
  private Sample lowest;

  /** For a job whose weight in the best plan is at home. The precision is relative to its cost. */
  Clearance(Market market, int job, Curve curve, double logHome, double precision, Work work) {
    this.market = market;
    this.job = job;
    this.curve = curve;
    this.work = work;
    this.home = sample(logHome);
    this.tolerance = precision * home.cost();
    this.lowest = home;
  }

  /** A precision that suits the gap still open, and that the work affords. */
  static double precision(Best best, Work work) {
    if (work.left() / best.shop().size() < 100L * WORK_PER_SAMPLE) {
      return ROUGH;
    }
    return best.bound() > best.plan().objective() * (1 - 10 * FINE) ? FOR_PROOF : FINE;
  }

  /** At most the least clearance between two weights, which lie on either side of home. */
  double least(double logFrom, double logTo) {
    return Math.min(least(visit(logFrom), home, 0), least(home, visit(logTo), 0));
  }

  /** The logarithm of the weight at which the clearance was seen to be least. */
  double logLowest() {
    return lowest.logWeight();
  }

  /** How much less the clearance is there than at home. */
  double gain() {
    return home.clearance() - lowest.clearance();
  }

  private double least(Sample left, Sample right, int depth) {
    double bound = Math.min(Math.min(left.clearance(), right.clearance()), inside(left, right));
    if (!(bound < lowest.clearance() - tolerance) || depth == DEEPEST || !work.remains()) {
      return bound;
    }
    Sample middle = visit((left.logWeight() + right.logWeight()) / 2);
    return Math.min(least(left, middle, depth + 1), least(middle, right, depth + 1));
  }

  /** The chord less the tangents, where those cross. */
  private static double inside(Sample left, Sample right) {
    double width = right.weight() - left.weight();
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

  private Sample visit(double logWeight) {
    Sample sample = sample(logWeight);
    lowest = sample.clearance() < lowest.clearance() ? sample : lowest;
    return sample;
  }

  private Sample sample(double logWeight) {
    work.spend(WORK_PER_SAMPLE);
    double weight = Exponentials.exp(logWeight);
    double cost = market.cost(job, weight, logWeight);
    // A chord to a cost that overflowed would prove too much. NaN spoils the whole bound instead.
    return new Sample(
        weight, logWeight, Double.isFinite(cost) ? cost : Double.NaN, curve.at(weight, logWeight));
  }
}
