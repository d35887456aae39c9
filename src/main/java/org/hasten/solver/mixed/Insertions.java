package org.hasten.solver.mixed;

import java.util.Arrays;
import org.hasten.model.Precedence;
import org.hasten.solver.allocation.Market;
import org.hasten.solver.allocation.Priced;
import org.hasten.solver.allocation.Shop;
import org.hasten.solver.sequencing.Orders;
import org.hasten.solver.support.Work;

/**
 * Local search that moves one job to another position, with its resource and everyone else's chosen
 * anew. A move can only help if it lowers the order's cost at the current price, which takes O(1)
 * time per position to see; only such moves are allocated in full. A sweep takes O(n²) time.
 */
final class Insertions {
  private static final double ROUNDING = 1e-12;

  private final Best best;
  private final Shop shop;
  private final Precedence precedence;
  private final Work work;

  private Market market;
  private int[] order = {};
  private int[] positions = {};

  // By position.
  private final double[] weights;
  private final double[] logWeights;
  private final double[] costs;

  Insertions(Best best, Precedence precedence, Work work) {
    this.best = best;
    this.shop = best.shop();
    this.precedence = precedence;
    this.work = work;
    this.market = best.market();
    this.weights = new double[shop.size()];
    this.logWeights = new double[shop.size()];
    this.costs = new double[shop.size()];
  }

  /** An order in which no move pays at this price, or as near to one as so many sweeps come. */
  int[] settleAt(int[] start, double logPrice, int sweeps) {
    load(start, logPrice);
    boolean moved = true;
    for (int sweep = 0; sweep < sweeps && moved; sweep++) {
      moved = false;
      for (int job = 0; job < order.length && work.remains(); job++) {
        int from = positions[job];
        int to = bestPosition(from);
        if (to != from) {
          move(order, from, to);
          refresh(Math.min(from, to), Math.max(from, to));
          moved = true;
        }
      }
    }
    return order;
  }

  /**
   * Improves a plan until no move helps. Moves are checked one by one if together they overshoot.
   */
  Priced descend(Priced start) {
    Priced plan = start;
    while (work.remains()) {
      int[] swept = settleAt(plan.order(), plan.logPrice(), 1);
      if (Arrays.equals(swept, plan.order())) {
        break;
      }
      Priced next = best.allocate(swept, work);
      next = next.isBetterThan(plan) ? next : sweepWithCare(plan);
      if (!next.isBetterThan(plan)) {
        break;
      }
      plan = next;
    }
    return plan;
  }

  private Priced sweepWithCare(Priced start) {
    Priced plan = start;
    load(plan.order(), plan.logPrice());
    for (int job = 0; job < order.length && work.remains(); job++) {
      int to = bestPosition(positions[job]);
      if (to != positions[job]) {
        int[] moved = order.clone();
        move(moved, positions[job], to);
        Priced candidate = best.allocate(moved, work);
        if (candidate.isBetterThan(plan)) {
          plan = candidate;
          load(plan.order(), plan.logPrice());
        }
      }
    }
    return plan;
  }

  private int bestPosition(int from) {
    int job = order[from];
    int first = 0;
    for (int predecessor : precedence.predecessors(job)) {
      first = Math.max(first, positions[predecessor] + 1);
    }
    int last = order.length - 1;
    for (int successor : precedence.successors(job)) {
      last = Math.min(last, positions[successor] - 1);
    }
    int links = precedence.predecessors(job).length + precedence.successors(job).length;
    work.spend(2L * Shop.WORK_PER_JOB * (last - first + 1) + 4L * links);
    double slowdown = 1 + shop.deterioration(job);
    double logSlowdown = shop.logSlowdown(job);
    int bestPosition = from;
    double bestChange = -costs[from] * ROUNDING;
    double others = 0;
    for (int to = from + 1; to <= last; to++) {
      others +=
          market.cost(order[to], weights[to] * slowdown, logWeights[to] + logSlowdown) - costs[to];
      double change = others + market.cost(job, weights[to], logWeights[to]) - costs[from];
      if (change < bestChange) {
        bestChange = change;
        bestPosition = to;
      }
    }
    others = 0;
    for (int to = from - 1; to >= first; to--) {
      int other = order[to];
      double weight = weights[to] / slowdown;
      double logWeight = logWeights[to] - logSlowdown;
      others += market.cost(other, weight, logWeight) - costs[to];
      weight *= 1 + shop.deterioration(other);
      logWeight += shop.logSlowdown(other);
      double change = others + market.cost(job, weight, logWeight) - costs[from];
      if (change < bestChange) {
        bestChange = change;
        bestPosition = to;
      }
    }
    return bestPosition;
  }

  private void load(int[] start, double logPrice) {
    market = new Market(shop, logPrice);
    order = start.clone();
    positions = Orders.positions(order);
    refresh(0, order.length - 1);
  }

  private void refresh(int first, int last) {
    work.spend((long) Shop.WORK_PER_JOB * (last - first + 1));
    for (int position = last; position >= first; position--) {
      int next = position + 1;
      boolean isLast = next == order.length;
      weights[position] = isLast ? 1 : weights[next] * (1 + shop.deterioration(order[next]));
      logWeights[position] = isLast ? 0 : logWeights[next] + shop.logSlowdown(order[next]);
      costs[position] = market.cost(order[position], weights[position], logWeights[position]);
      positions[order[position]] = position;
    }
  }

  private static void move(int[] order, int from, int to) {
    int job = order[from];
    if (from < to) {
      System.arraycopy(order, from + 1, order, from, to - from);
    } else {
      System.arraycopy(order, to, order, to + 1, from - to);
    }
    order[to] = job;
  }
}
