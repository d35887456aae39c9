package org.hasten.solver.mixed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hasten.model.Precedence;
import org.hasten.solver.allocation.Market;
import org.hasten.solver.allocation.Priced;
import org.hasten.solver.allocation.Shop;
import org.hasten.solver.support.Work;
import org.jspecify.annotations.Nullable;

/**
 * The proved best plan for a few jobs, with any mix of features.
 *
 * <p>A job's weight depends only on the set of jobs after it, so at one price a table over subsets
 * gives the least cost of all orders, in O(2^n n) time. Each price bounds an order's objective from
 * below, and the order's own price gives it exactly. So the search keeps a list of prices, finds
 * the order whose greatest bound is least, adds that order's price, and repeats until no order is
 * left below the best plan. One to three prices are usually enough.
 */
final class SubsetSearch {
  static final int MOST_JOBS = 18;

  /** The tables of all prices together stay within 32 MiB. */
  private static final int MOST_ENTRIES = 1 << 22;

  private static final int MOST_REMEMBERED = 100_000;

  /** Costs this close are equal but for rounding. */
  private static final double ROUNDING = 1e-14;

  private final Best best;
  private final Shop shop;
  private final Work work;
  private final int size;
  private final int everyJob;
  private final int[] successors;

  // By set of last jobs: the weight of the job before them.
  private final double[] weights;
  private final double[] logWeights;

  private final List<Double> logPrices = new ArrayList<>();
  private final List<Market> markets = new ArrayList<>();

  /** By price and set of last jobs: the least cost of all the other jobs. */
  private final List<double[]> tables = new ArrayList<>();

  /** By set of last jobs: the costs, at each price, of the orders of it that were tried. */
  private final Map<Integer, List<double[]>> tried = new HashMap<>();

  private final int[] order;
  private int remembered;
  private double cutoff;
  private int @Nullable [] found;

  private SubsetSearch(Best best, Precedence precedence, Work work) {
    this.best = best;
    this.shop = best.shop();
    this.work = work;
    this.size = shop.size();
    this.everyJob = (1 << size) - 1;
    this.order = new int[size];
    this.successors = new int[size];
    Arrays.setAll(successors, j -> Arrays.stream(precedence.successors(j)).map(s -> 1 << s).sum());
    this.weights = new double[everyJob + 1];
    this.logWeights = new double[everyJob + 1];
    weights[0] = 1;
    for (int set = 1; set <= everyJob; set++) {
      int job = Integer.numberOfTrailingZeros(set);
      weights[set] = weights[set & (set - 1)] * (1 + shop.deterioration(job));
      logWeights[set] = logWeights[set & (set - 1)] + shop.logSlowdown(job);
    }
  }

  /** The work of one price's table. */
  static long tableWork(int jobs) {
    return ((long) jobs << (jobs - 1)) * Shop.WORK_PER_JOB;
  }

  static void run(Best best, Precedence precedence, Work work) {
    // Spent before any table is made, so that a search that has to wait its turn holds no memory.
    work.spend(tableWork(best.shop().size()) / 2);
    new SubsetSearch(best, precedence, work).run();
  }

  private void run() {
    double logPrice = best.plan().logPrice();
    while (!best.isProved() && hasRoomForPrice() && addPrice(logPrice)) {
      tried.clear();
      remembered = 0;
      cutoff = best.cutoff();
      found = null;
      extend(0, new double[markets.size()]);
      int[] candidate = found;
      Priced plan = candidate == null ? null : best.allocate(candidate, work);
      if (plan != null) {
        best.offer(plan);
      }
      if (!work.remains()) {
        return;
      }
      // At a price that is in the list, the bound was the objective itself, but for rounding.
      if (plan == null || (plan.meetsGoal() && logPrices.contains(plan.logPrice()))) {
        best.prove(best.plan().objective());
        return;
      }
      best.prove(cutoff);
      logPrice = logPrices.contains(plan.logPrice()) ? lowerPrice() : plan.logPrice();
    }
  }

  /** Rules out an order that only nears the deadline, which free resource cannot. */
  private double lowerPrice() {
    return logPrices.stream().filter(Double::isFinite).reduce(0.0, Math::min) - 5;
  }

  private boolean hasRoomForPrice() {
    return work.left() >= tableWork(size) && ((tables.size() + 1L) << size) <= MOST_ENTRIES;
  }

  /** False if the costs at this price are beyond a double. */
  private boolean addPrice(double logPrice) {
    work.spend(tableWork(size));
    Market market = new Market(shop, logPrice);
    double[] table = new double[everyJob + 1];
    for (int set = everyJob - 1; set >= 0; set--) {
      double least = Double.POSITIVE_INFINITY;
      for (int rest = everyJob & ~set; rest != 0; rest &= rest - 1) {
        int job = Integer.numberOfTrailingZeros(rest);
        if (mayPrecede(job, set)) {
          double cost = market.cost(job, weights[set], logWeights[set]);
          least = Math.min(least, cost + table[set | (1 << job)]);
        }
      }
      table[set] = least;
    }
    logPrices.add(logPrice);
    markets.add(market);
    tables.add(table);
    return Double.isFinite(table[0]) && !Double.isNaN(market.bound(best.goal(), table[0]));
  }

  private boolean mayPrecede(int job, int set) {
    return (successors[job] & ~set) == 0;
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Branch(int job, double[] costs, double bound) {}

  /** Tries each job before this set of last jobs, whose order has these costs. */
  private void extend(int set, double[] costs) {
    List<Branch> branches = new ArrayList<>();
    for (int job = size - 1; job >= 0; job--) {
      if ((set & (1 << job)) == 0 && mayPrecede(job, set)) {
        branches.add(branch(job, set, costs));
      }
    }
    branches.sort(Comparator.comparingDouble(Branch::bound));
    for (Branch branch : branches) {
      int larger = set | (1 << branch.job());
      if (branch.bound() < cutoff && work.remains() && isNew(larger, branch.costs())) {
        order[size - Integer.bitCount(larger)] = branch.job();
        if (larger == everyJob) {
          found = order.clone();
          cutoff = branch.bound() - Math.abs(branch.bound()) * ROUNDING;
        } else {
          extend(larger, branch.costs());
        }
      }
    }
  }

  private Branch branch(int job, int set, double[] costs) {
    work.spend(2L * Shop.WORK_PER_JOB * costs.length);
    double[] sums = new double[costs.length];
    double bound = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < sums.length; i++) {
      Market market = markets.get(i);
      sums[i] = costs[i] + market.cost(job, weights[set], logWeights[set]);
      bound = Math.max(bound, market.bound(best.goal(), sums[i] + tables.get(i)[set | (1 << job)]));
    }
    return new Branch(job, sums, bound);
  }

  /** False if an order of the same set was tried that costs no more at any price. */
  private boolean isNew(int set, double[] costs) {
    List<double[]> earlier = tried.getOrDefault(set, List.of());
    work.spend(50 + 10L * earlier.size());
    for (double[] other : earlier) {
      int i = 0;
      while (i < costs.length && other[i] <= costs[i] * (1 + ROUNDING)) {
        i++;
      }
      if (i == costs.length) {
        return false;
      }
    }
    if (remembered++ < MOST_REMEMBERED) {
      tried.computeIfAbsent(set, first -> new ArrayList<>()).add(costs);
    }
    return true;
  }
}
