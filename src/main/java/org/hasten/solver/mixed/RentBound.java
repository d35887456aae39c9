package org.hasten.solver.mixed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.hasten.solver.allocation.Market;
import org.hasten.solver.allocation.Shop;
import org.hasten.solver.support.Work;

/**
 * A lower bound for many jobs with no precedence, in O(n log n) time. Each job picks the weight at
 * which its cost less its rent is least, as if it were alone; the sum, plus the total rent of the
 * {@link Potential}, is at most the cost of any order.
 *
 * <p>The rents are fitted to one order. When no job would rather be elsewhere, the bound is close
 * to that order's cost. The jobs that would are the ones to move, so the same pass suggests new
 * orders.
 */
final class RentBound {
  /** The rounding in one rent, as a fraction of the total. */
  private static final double ROUNDING = 0x1p-50;

  /** The time that a job would take where it would rather be, and what it would gain there. */
  private record Wish(int job, double time, double gain) {}

  private final Best best;
  private final double[] times;
  private final List<Wish> wishes = new ArrayList<>();

  private RentBound(Best best, double[] times) {
    this.best = best;
    this.times = times;
  }

  /** Proves the bound that this order and this price give. */
  static RentBound prove(Best best, int[] order, Market market, double precision, Work work) {
    Shop shop = best.shop();
    double[] logWeights = shop.logWeights(order);
    double[] times = new double[shop.size()];
    Arrays.setAll(times, job -> market.time(job, logWeights[job]));
    RentBound rents = new RentBound(best, times);
    Potential potential = new Potential(shop, times);
    work.spend(5L * Shop.WORK_PER_JOB * shop.size());
    double totalRent = potential.value(StrictMath.exp(shop.logTotalSlowdown()));
    double total = totalRent * (1 - ROUNDING * shop.size() * (1 + shop.logTotalSlowdown()));
    for (int job = 0; job < shop.size(); job++) {
      Clearance.Curve rent = potential.rent(shop.deterioration(job));
      Clearance clearance = new Clearance(market, job, rent, logWeights[job], precision, work);
      total += clearance.least(0, shop.logTotalSlowdown() - shop.logSlowdown(job));
      if (clearance.gain() > 0) {
        rents.wishes.add(new Wish(job, market.time(job, clearance.logLowest()), clearance.gain()));
      }
    }
    best.prove(market.bound(best.goal(), total));
    return rents;
  }

  /** True if a better plan came of it. All moving at once can overshoot, so ever fewer do. */
  boolean grantWishes(Work work) {
    wishes.sort(Comparator.comparingDouble(Wish::gain).reversed());
    for (int count = wishes.size(); count > 0 && work.remains(); count /= 4) {
      double[] granted = times.clone();
      wishes.subList(0, count).forEach(wish -> granted[wish.job()] = wish.time());
      work.spend(2L * Shop.WORK_PER_JOB * times.length);
      if (best.offer(best.allocate(best.shop().maps(granted).sortByIndex(), work))) {
        return true;
      }
    }
    return false;
  }
}
