package org.hasten.solver.mixed;

import java.util.Arrays;
import org.hasten.model.Precedence;
import org.hasten.solver.allocation.Market;
import org.hasten.solver.allocation.Shop;

/**
 * The weights that each job can have, given the heaviest chains that must follow and precede it.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record WeightRanges(double[] logLeast, double[] logMost) {
  static WeightRanges of(Shop shop, Precedence precedence, int[] feasibleOrder) {
    double[] behind = new double[shop.size()];
    double[] ahead = new double[shop.size()];
    for (int i = 0; i < feasibleOrder.length; i++) {
      int early = feasibleOrder[i];
      int late = feasibleOrder[feasibleOrder.length - 1 - i];
      behind[early] = heaviest(shop, precedence.predecessors(early), behind);
      ahead[late] = heaviest(shop, precedence.successors(late), ahead);
    }
    double[] most = new double[shop.size()];
    Arrays.setAll(most, job -> shop.logTotalSlowdown() - shop.logSlowdown(job) - behind[job]);
    return new WeightRanges(ahead, most);
  }

  /** The total cost if every job had its least weight. No order costs less. */
  double leastCost(Market market) {
    double total = 0;
    for (int job = 0; job < logLeast.length; job++) {
      total += market.cost(job, StrictMath.exp(logLeast[job]), logLeast[job]);
    }
    return total;
  }

  private static double heaviest(Shop shop, int[] linked, double[] chains) {
    double heaviest = 0;
    for (int other : linked) {
      heaviest = Math.max(heaviest, chains[other] + shop.logSlowdown(other));
    }
    return heaviest;
  }
}
