package org.hasten.solver.mixed;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hasten.solver.allocation.Market;
import org.hasten.solver.allocation.Priced;
import org.hasten.solver.allocation.Shop;
import org.hasten.solver.support.Work;
import org.jspecify.annotations.Nullable;

/**
 * The proved best plan for a few jobs, with any mix of features.
 *
 * <p>A job's weight depends only on the set of jobs after it, so at one price a table over the
 * {@link Tails} gives the least cost of all orders, in O(2^n n) time at worst. Each price bounds an
 * order's objective from below, and the order's own price gives it exactly. So the search keeps a
 * list of prices, finds the order whose greatest bound is least, adds that order's price, and
 * repeats until no order is left below the best plan. One to three prices are usually enough.
 */
final class SubsetSearch {

  /** The tables of all prices together stay within 16 MiB. */
  private static final int MOST_ENTRIES = 1 << 21;

  private static final int WORK_PER_STEP = 18;
  private static final int MOST_REMEMBERED = 50_000;

  /** Costs this close are equal but for rounding. */
  private static final double ROUNDING = 1e-14;

  private final Best best;

  private final Work work;
  private final Tails tails;

  private final List<Double> logPrices = new ArrayList<>();
  private final List<Market> markets = new ArrayList<>();

  /** By price and tail: the least cost of all the other jobs. */
  private final List<double[]> tables = new ArrayList<>();

  /** By tail: the costs, at each price, of the orders of it that were tried. */
  private final Map<Integer, List<double[]>> tried = new HashMap<>();

  private final int[] order;
  private int remembered;
  private double cutoff;
  private int @Nullable [] found;

  SubsetSearch(Best best, Tails tails, Work work) {
    this.best = best;
    this.tails = tails;
    this.work = work;
    this.order = new int[best.shop().size()];
  }

  void run() {
    double logPrice = best.plan().logPrice();
    while (!best.isProved() && hasRoomForPrice() && addPrice(logPrice)) {
      tried.clear();
      remembered = 0;
      cutoff = best.cutoff();
      found = null;
      extend(0, order.length, new double[markets.size()]);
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
    return work.left() >= tableWork() && (tables.size() + 1L) * tails.count() <= MOST_ENTRIES;
  }

  private long tableWork() {
    return (long) WORK_PER_STEP * tails.steps();
  }

  /** False if the costs at this price are beyond a double. */
  private boolean addPrice(double logPrice) {
    work.spend(tableWork());
    Market market = new Market(best.shop(), logPrice);
    double[] table = new double[tails.count()];
    for (int tail = tails.count() - 2; tail >= 0; tail--) {
      double least = Double.POSITIVE_INFINITY;
      for (int step = tails.firstStep(tail); step < tails.firstStep(tail + 1); step++) {
        least = Math.min(least, cost(market, tail, step) + table[tails.longer(step)]);
      }
      table[tail] = least;
    }
    logPrices.add(logPrice);
    markets.add(market);
    tables.add(table);
    return Double.isFinite(table[0]) && !Double.isNaN(market.bound(best.goal(), table[0]));
  }

  private double cost(Market market, int tail, int step) {
    return market.cost(tails.job(step), tails.weight(tail), tails.logWeight(tail));
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Branch(int step, double[] costs, double bound) {}

  /**
   * Tries each job in front of this tail, whose order starts at this position and has these costs.
   */
  private void extend(int tail, int start, double[] costs) {
    List<Branch> branches = new ArrayList<>();
    for (int step = tails.firstStep(tail); step < tails.firstStep(tail + 1); step++) {
      branches.add(branch(tail, step, costs));
    }
    branches.sort(Comparator.comparingDouble(Branch::bound));
    for (Branch branch : branches) {
      int longer = tails.longer(branch.step());
      if (branch.bound() < cutoff && work.remains() && isNew(longer, branch.costs())) {
        order[start - 1] = tails.job(branch.step());
        if (start == 1) {
          found = order.clone();
          cutoff = branch.bound() - Math.abs(branch.bound()) * ROUNDING;
        } else {
          extend(longer, start - 1, branch.costs());
        }
      }
    }
  }

  private Branch branch(int tail, int step, double[] costs) {
    work.spend(2L * Shop.WORK_PER_JOB * costs.length);
    double[] sums = new double[costs.length];
    double bound = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < sums.length; i++) {
      Market market = markets.get(i);
      sums[i] = costs[i] + cost(market, tail, step);
      bound =
          Math.max(bound, market.bound(best.goal(), sums[i] + tables.get(i)[tails.longer(step)]));
    }
    return new Branch(step, sums, bound);
  }

  /** False if an order of the same tail was tried that costs no more at any price. */
  private boolean isNew(int tail, double[] costs) {
    List<double[]> earlier = tried.getOrDefault(tail, List.of());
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
      tried.computeIfAbsent(tail, first -> new ArrayList<>()).add(costs);
    }
    return true;
  }
}
