package org.hasten.solver.allocation;

/**
 * The best allocation for one order under one goal.
 *
 * @param logPrice the price at which the steps want just this allocation
 * @param objective infinite if the order cannot meet the goal
 */
public record Priced(Allocation allocation, double logPrice, double makespan, double objective) {
  /** Gains smaller than this are rounding. */
  private static final double ROUNDING = 1e-13;

  public int[] order() {
    return allocation.order();
  }

  public boolean meetsGoal() {
    return Double.isFinite(objective);
  }

  /** Among plans that are equally good for the goal, the one that ends sooner is better. */
  public boolean isBetterThan(Priced other) {
    return objective < other.objective * (1 - ROUNDING)
        || (objective <= other.objective && makespan < other.makespan * (1 - ROUNDING));
  }
}
