package org.hasten.solver.mixed;

import org.hasten.model.Goal;
import org.hasten.solver.allocation.Allocator;
import org.hasten.solver.allocation.Market;
import org.hasten.solver.allocation.Priced;
import org.hasten.solver.allocation.Shop;
import org.hasten.solver.support.Work;

/** The state of a search: the best plan found, and the best lower bound proved. */
public final class Best {
  /** A gap this small ends the search. It is a tenth of what a plan may have and be optimal. */
  private static final double CLOSED = 1e-10;

  private final Shop shop;
  private final Goal goal;
  private Priced plan;
  private double bound;

  public Best(Shop shop, Goal goal, Priced plan) {
    this.shop = shop;
    this.goal = goal;
    this.plan = plan;
    this.bound = goal.objective(0, shop.leastResource());
  }

  public Priced plan() {
    return plan;
  }

  public double bound() {
    return Math.min(bound, plan.objective());
  }

  public boolean isProved() {
    return bound >= cutoff();
  }

  /** What a plan's objective must be below, to be worth finding. */
  double cutoff() {
    return plan.objective() * (1 - CLOSED);
  }

  Shop shop() {
    return shop;
  }

  Goal goal() {
    return goal;
  }

  /** The jobs at the best plan's price. */
  Market market() {
    return new Market(shop, plan.logPrice());
  }

  Priced allocate(int[] order, Work work) {
    return Allocator.allocate(shop, order, goal, plan.logPrice(), work);
  }

  /** Keeps the plan if it is better, and says whether it was. */
  boolean offer(Priced candidate) {
    boolean better = candidate.isBetterThan(plan);
    plan = better ? candidate : plan;
    return better;
  }

  /** Keeps the bound if it is better. One that overflowed on the way proves nothing. */
  void prove(double candidate) {
    if (candidate > bound && Double.isFinite(candidate)) {
      bound = candidate;
    }
  }
}
