package org.hasten.solver.mixed;

import static org.hasten.solver.support.Exponentials.exp;

import java.util.Arrays;
import org.hasten.solver.allocation.Market;
import org.hasten.solver.allocation.Shop;
import org.hasten.solver.sequencing.Maps;
import org.hasten.solver.sequencing.Sequence;
import org.hasten.solver.sequencing.Sequencer;
import org.hasten.solver.support.Reals;
import org.hasten.solver.support.Work;

/**
 * Stands a curve γ_j G^θ in for each job's cost, with the same slope at its weight in the best
 * plan. Minimising Σ γ_j G_j^θ is the sequencing problem again, under any precedence. Its order is
 * a candidate; and with each curve lowered until it lies under the cost, its value is a lower
 * bound.
 */
final class PowerCurves {
  private final Best best;
  private final Shop shop;
  private final Market market;
  private final double power;
  private final double[] logWeights;
  private final double[] factors;
  private final Sequence sequence;

  /** Fits the curves for this θ and sequences them. With θ = 1, that holds the durations fixed. */
  PowerCurves(Best best, double power, Sequencer sequencer, Work work) {
    this.best = best;
    this.shop = best.shop();
    this.market = best.market();
    this.power = power;
    logWeights = shop.logWeights(best.plan().order());
    factors = new double[shop.size()];
    double[] growth = new double[shop.size()];
    for (int job = 0; job < factors.length; job++) {
      double factor =
          market.time(job, logWeights[job]) * exp((1 - power) * logWeights[job]) / power;
      factors[job] = Double.isFinite(factor) ? factor : 0;
      growth[job] = Reals.growth(shop.deterioration(job), power);
    }
    work.spend(2L * Shop.WORK_PER_JOB * shop.size());
    sequence = sequencer.sequence(new Maps(factors, growth), work);
  }

  /** Offers the curves' order, and says whether it was better. */
  boolean offerOrder(Work work) {
    return !Arrays.equals(sequence.order(), best.plan().order())
        && best.offer(best.allocate(sequence.order(), work));
  }

  void proveBound(WeightRanges ranges, Work work) {
    double[] sequenced = shop.logWeights(sequence.order());
    double precision = Clearance.precision(best, work);
    double total = 0;
    for (int job = 0; job < factors.length; job++) {
      double factor = factors[job];
      Clearance.Curve curve =
          (weight, logWeight) -> {
            double value = factor * exp(power * logWeight);
            return new Clearance.Point(value, power * value / weight);
          };
      total += sequence.floor() * factor * exp(power * sequenced[job]);
      total +=
          new Clearance(market, job, curve, logWeights[job], precision, work)
              .least(ranges.logLeast()[job], ranges.logMost()[job]);
    }
    best.prove(market.bound(best.goal(), total));
  }
}
