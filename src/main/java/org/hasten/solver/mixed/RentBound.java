package org.hasten.solver.mixed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.hasten.solver.allocation.Market;
import org.hasten.solver.allocation.Shop;
import org.hasten.solver.sequencing.Maps;
import org.hasten.solver.support.Work;

/**
 * A lower bound for many jobs with no precedence, in O(n log n) time. Each job picks the weight at
 * which its cost less its rent is least, as if it were alone; the sum, plus the total rent of the
 * {@link Potential}, is at most the cost of any order.
 *
 * <p>When no job would rather be elsewhere than in the best plan, the bound is close to that plan.
 * The jobs that would are the ones to move, so the same pass also suggests better orders.
 */
final class RentBound {
  /** The rounding in one rent, as a fraction of the total. */
  private static final double ROUNDING = 0x1p-50;

  /** The time that a job would take where it would rather be, and what it would gain there. */
  private record Wish(int job, double time, double gain) {}

  private RentBound() {}

  /** Proves a bound at the best plan, then tries the suggestions. True if it is worth repeating. */
  static boolean apply(Best best, Work work) {
    Shop shop = best.shop();
    Market market = best.market();
    double[] logWeights = shop.logWeights(best.plan().order());
    double[] times = new double[shop.size()];
    Arrays.setAll(times, job -> market.time(job, logWeights[job]));
    Potential potential = new Potential(shop, times);
    work.spend(5L * Shop.WORK_PER_JOB * shop.size());
    double totalRent = potential.value(StrictMath.exp(shop.logTotalSlowdown()));
    double total = totalRent * (1 - ROUNDING * shop.size() * (1 + shop.logTotalSlowdown()));
    double precision = Clearance.precision(best, work);
    List<Wish> wishes = new ArrayList<>();
    for (int job = 0; job < shop.size(); job++) {
      Clearance.Curve rent = potential.rent(shop.deterioration(job));
      Clearance clearance = new Clearance(market, job, rent, logWeights[job], precision, work);
      total += clearance.least(0, shop.logTotalSlowdown() - shop.logSlowdown(job));
      if (clearance.gain() > 0) {
        wishes.add(new Wish(job, market.time(job, clearance.logLowest()), clearance.gain()));
      }
    }
    best.prove(market.bound(best.goal(), total));
    return !best.isProved()
        && (tryWishes(best, times, wishes, work) || Clearance.precision(best, work) < precision);
  }

  /** All jobs moving at once can overshoot, so fewer and fewer are granted their wish. */
  private static boolean tryWishes(Best best, double[] times, List<Wish> wishes, Work work) {
    double[] rates = new double[times.length];
    Arrays.setAll(rates, best.shop()::deterioration);
    wishes.sort(Comparator.comparingDouble(Wish::gain).reversed());
    for (int count = wishes.size(); count > 0 && work.remains(); count /= 4) {
      double[] granted = times.clone();
      wishes.subList(0, count).forEach(wish -> granted[wish.job()] = wish.time());
      work.spend(2L * Shop.WORK_PER_JOB * times.length);
      if (best.offer(best.allocate(new Maps(granted, rates).sortByIndex(), work))) {
        return true;
      }
    }
    return false;
  }
}
