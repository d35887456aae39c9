package org.hasten.solver.mixed;

import org.hasten.model.Goal;
import org.hasten.model.Method;
import org.hasten.model.Precedence;
import org.hasten.solver.allocation.Priced;
import org.hasten.solver.allocation.Shop;
import org.hasten.solver.sequencing.Sequencer;
import org.hasten.solver.support.Work;

/**
 * Improves a plan whose durations depend on its order, and closes the gap as far as work allows.
 */
public final class MixedSearch {
  /** Exponents θ for {@link PowerCurves}: 1 suits fixed times, and 1/(k+1) suits exponent k. */
  private static final double[] POWERS = {0.5, 1, 0.7, 0.3, 0.1};

  /** Changes to the price's logarithm that shake an order out of a local optimum. */
  private static final double[] SHAKES = {0.03, -0.03, 0.1, -0.1, 0.3, -0.3};

  /** Beyond this size a sweep of {@link Insertions} costs more than it finds. */
  private static final int MOST_JOBS_TO_SWEEP = 2_000;

  private static final int MOST_ROUNDS = 30;

  private final Best best;
  private final Shop shop;
  private final Precedence precedence;
  private final Sequencer sequencer;

  public MixedSearch(Best best, Precedence precedence, Sequencer sequencer) {
    this.best = best;
    this.shop = best.shop();
    this.precedence = precedence;
    this.sequencer = sequencer;
  }

  /** Runs the search on the best plan and bound, and says by which method. */
  public Method run(Work work) {
    int size = shop.size();
    alternate(work.share(0.25));
    if (size <= SubsetSearch.MOST_JOBS && SubsetSearch.tableWork(size) <= work.left()) {
      new SubsetSearch(best, precedence, work.share(0.95)).run();
      if (best.isProved()) {
        return Method.SUBSET_SEARCH;
      }
    }
    WeightRanges ranges = WeightRanges.of(shop, precedence, best.plan().order());
    best.prove(best.market().bound(best.goal(), ranges.leastCost(best.market())));
    boolean sweeps = size <= MOST_JOBS_TO_SWEEP || !precedence.isEmpty();
    followRents(work.share(sweeps ? 0.2 : 0.9));
    if (sweeps && !best.isProved()) {
      insert(work.share(precedence.isEmpty() ? 0.85 : 0.4));
      followRents(work.share(0.5));
    }
    for (int i = 0; i < POWERS.length && !best.isProved() && affordsPass(work); i++) {
      Work phase = work.share(2.0 / (POWERS.length + 1 - i));
      PowerCurves curves = new PowerCurves(best, POWERS[i], sequencer, forSequencing(phase));
      curves.proveBound(ranges, phase);
      curves.offerOrder(phase);
    }
    return Method.LOCAL_SEARCH;
  }

  /** The best order for these durations, then the best durations for that order, and so on. */
  private void alternate(Work work) {
    for (int round = 0; round < MOST_ROUNDS && work.remains(); round++) {
      if (!new PowerCurves(best, 0.5, sequencer, forSequencing(work)).offerOrder(work)
          && !new PowerCurves(best, 1, sequencer, forSequencing(work)).offerOrder(work)) {
        return;
      }
    }
  }

  private void followRents(Work work) {
    boolean improved = precedence.isEmpty();
    for (int round = 0; round < MOST_ROUNDS && improved && affordsPass(work); round++) {
      improved = !best.isProved() && RentBound.apply(best, work);
    }
  }

  private void insert(Work work) {
    Insertions insertions = new Insertions(best, precedence, work);
    best.offer(insertions.descend(best.plan()));
    if (best.goal() instanceof Goal.Price) {
      return;
    }
    for (int i = 0; i < SHAKES.length && work.remains(); i++) {
      Priced shaken = insertions.sweepAt(best.plan(), best.plan().logPrice() + SHAKES[i]);
      best.offer(insertions.descend(shaken));
    }
  }

  /** A network's search would take all that it is given, and it is only one round of many. */
  private Work forSequencing(Work work) {
    return work.share(0.25).atMost(20_000L * shop.size() * shop.size());
  }

  /** Whether the work covers the least that a bound's pass over the jobs takes. */
  private boolean affordsPass(Work work) {
    return work.left() > 40L * Shop.WORK_PER_JOB * shop.size();
  }
}
