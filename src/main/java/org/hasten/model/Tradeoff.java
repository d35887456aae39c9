package org.hasten.model;

import java.util.List;

/** What does more budget buy? The problem's own goal plays no part. */
public record Tradeoff(Problem problem, List<Double> budgets) {
  public Tradeoff {
    budgets = List.copyOf(budgets);
  }

  /** The best plan found for one budget, in brief. {@link Plan} explains the figures. */
  public record Point(
      double budget, double makespan, double marginalTime, double lowerBound, Plan.Status status) {}
}
