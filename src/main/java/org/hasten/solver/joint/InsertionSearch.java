package org.hasten.solver.joint;

import java.util.Arrays;
import org.hasten.model.Precedence;
import org.hasten.solver.allocation.JobCosts;
import org.hasten.solver.allocation.LagrangianSubproblem;
import org.hasten.solver.allocation.PricedAllocation;
import org.hasten.solver.sequencing.Orders;
import org.hasten.solver.support.SearchBudget;

/**
 * Local search in the insertion neighbourhood: one job moves to another position, and all resource
 * is allocated anew. A move can only help if it lowers the order's Lagrangian cost at the current
 * price, which takes O(1) time per position to see; only such moves are allocated in full. A sweep
 * takes O(n²) time and O(n) memory.
 */
final class InsertionSearch {
  private static final double ROUNDING = 1e-12;

  private final SearchState state;
  private final JobCosts costs;
  private final Precedence precedence;
  private final SearchBudget work;

  private LagrangianSubproblem subproblem;
  private int[] order = {};
  private int[] positions = {};

  // By position.
  private final double[] factors;
  private final double[] logFactors;
  private final double[] jobCosts;

  InsertionSearch(SearchState state, Precedence precedence, SearchBudget work) {
    this.state = state;
    this.costs = state.costs();
    this.precedence = precedence;
    this.work = work;
    this.subproblem = state.subproblem();
    this.factors = new double[costs.size()];
    this.logFactors = new double[costs.size()];
    this.jobCosts = new double[costs.size()];
  }

  /** An order in which no move pays at this price, or as near to one as so many sweeps come. */
  int[] localOptimumAt(int[] start, double logPrice, int sweeps) {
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
  PricedAllocation descend(PricedAllocation start) {
    PricedAllocation plan = start;
    while (work.remains()) {
      int[] swept = localOptimumAt(plan.order(), plan.logPrice(), 1);
      if (Arrays.equals(swept, plan.order())) {
        break;
      }
      PricedAllocation next = state.allocate(swept, work);
      next = next.isBetterThan(plan) ? next : sweepCheckingEachMove(plan);
      if (!next.isBetterThan(plan)) {
        break;
      }
      plan = next;
    }
    return plan;
  }

  private PricedAllocation sweepCheckingEachMove(PricedAllocation start) {
    PricedAllocation plan = start;
    load(plan.order(), plan.logPrice());
    for (int job = 0; job < order.length && work.remains(); job++) {
      int to = bestPosition(positions[job]);
      if (to != positions[job]) {
        int[] moved = order.clone();
        move(moved, positions[job], to);
        PricedAllocation candidate = state.allocate(moved, work);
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
    work.spend(2 * costs.workPerJob() * (last - first + 1) + 4L * links);
    double slowdown = 1 + costs.deterioration(job);
    double logSlowdown = costs.logSlowdown(job);
    int bestPosition = from;
    double bestChange = -jobCosts[from] * ROUNDING;
    double others = 0;
    for (int to = from + 1; to <= last; to++) {
      others +=
          subproblem.cost(order[to], factors[to] * slowdown, logFactors[to] + logSlowdown)
              - jobCosts[to];
      double change = others + subproblem.cost(job, factors[to], logFactors[to]) - jobCosts[from];
      if (change < bestChange) {
        bestChange = change;
        bestPosition = to;
      }
    }
    others = 0;
    for (int to = from - 1; to >= first; to--) {
      int other = order[to];
      double factor = factors[to] / slowdown;
      double logFactor = logFactors[to] - logSlowdown;
      others += subproblem.cost(other, factor, logFactor) - jobCosts[to];
      factor *= 1 + costs.deterioration(other);
      logFactor += costs.logSlowdown(other);
      double change = others + subproblem.cost(job, factor, logFactor) - jobCosts[from];
      if (change < bestChange) {
        bestChange = change;
        bestPosition = to;
      }
    }
    return bestPosition;
  }

  private void load(int[] start, double logPrice) {
    subproblem = new LagrangianSubproblem(costs, logPrice);
    order = start.clone();
    positions = Orders.positions(order);
    refresh(0, order.length - 1);
  }

  private void refresh(int first, int last) {
    work.spend(costs.workPerJob() * (last - first + 1));
    for (int position = last; position >= first; position--) {
      int next = position + 1;
      boolean isLast = next == order.length;
      factors[position] = isLast ? 1 : factors[next] * (1 + costs.deterioration(order[next]));
      logFactors[position] = isLast ? 0 : logFactors[next] + costs.logSlowdown(order[next]);
      jobCosts[position] =
          subproblem.cost(order[position], factors[position], logFactors[position]);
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
