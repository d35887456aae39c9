package org.hasten.solver.mixed;

import java.util.Optional;
import org.hasten.model.Method;
import org.hasten.model.Precedence;
import org.hasten.solver.allocation.Market;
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

  // For the search among prices, whose strides are in the price's logarithm.
  private static final int MOST_PRICES = 12;
  private static final double FIRST_STRIDE = 0.02;
  private static final double SAME_PRICE = 1e-6;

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

  /**
   * Runs the search on the best plan and bound, and says by which method. With tails, it is exact.
   */
  public Method run(Optional<Tails> tails, Work work) {
    int size = shop.size();
    alternate(work.share(0.25));

    if (tails.isPresent()) {
      new SubsetSearch(best, tails.get(), work.share(0.9)).run();
      if (best.isProved()) {
        return Method.SUBSET_SEARCH;
      }
    }
    WeightRanges ranges = WeightRanges.of(shop, precedence, best.plan().order());
    best.prove(best.market().bound(best.goal(), ranges.leastCost(best.market())));
    boolean sweeps = size <= MOST_JOBS_TO_SWEEP || !precedence.isEmpty();
    followRents(work.share(sweeps ? 0.2 : 0.9));
    if (sweeps && !best.isProved()) {
      Work phase = work.share(precedence.isEmpty() ? 0.85 : 0.4);
      Insertions insertions = new Insertions(best, precedence, phase);
      best.offer(insertions.descend(best.plan()));
      searchPrices(insertions, phase);
      followRents(work.share(0.5));
    }
    for (int i = 0; i < POWERS.length && isOpen(work); i++) {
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

  /** Bounds the best plan, again and again while that improves it or could be more precise. */
  private void followRents(Work work) {
    boolean again = precedence.isEmpty();
    for (int round = 0; round < MOST_ROUNDS && again && isOpen(work); round++) {
      double precision = Clearance.precision(best, work);
      RentBound rents = RentBound.prove(best, best.plan().order(), best.market(), precision, work);
      again = rents.grantWishes(work) || Clearance.precision(best, work) < precision;
    }
  }

  /**
   * Where demand jumps, the best plan's price is not the one that gives the best bound. Bisects for
   * that one, with an order settled at each price; those orders are also good places to search
   * from.
   */
  private void searchPrices(Insertions insertions, Work work) {
    int[] order = best.plan().order();
    double logPrice = best.plan().logPrice();
    double stride = FIRST_STRIDE;
    boolean bracketed = false;
    double lastSide = 0;
    for (int round = 0; round < MOST_PRICES && isOpen(work); round++) {
      order = insertions.settleAt(order, logPrice, MOST_ROUNDS);
      Priced plan = best.allocate(order, work);
      if (precedence.isEmpty()) {
        RentBound.prove(best, order, new Market(shop, logPrice), Clearance.FINE, work);
      }
      best.offer(insertions.descend(plan));
      double side = Math.signum(plan.logPrice() - logPrice);
      if (!(Math.abs(plan.logPrice() - logPrice) > SAME_PRICE)) {
        return;
      }
      bracketed |= side == -lastSide;
      stride *= bracketed ? 0.5 : 2;
      logPrice += side * stride;
      lastSide = side;
    }
  }

  /** A network's search would take all that it is given, and it is only one round of many. */
  private Work forSequencing(Work work) {
    return work.share(0.25).atMost(20_000L * shop.size() * shop.size());
  }

  /** Whether there is a gap, and the work for at least one pass of a bound over the jobs. */
  private boolean isOpen(Work work) {
    return !best.isProved() && work.left() > 40L * Shop.WORK_PER_JOB * shop.size();
  }
}
