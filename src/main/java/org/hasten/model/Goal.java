package org.hasten.model;

/** The planner's question. */
public sealed interface Goal {
  /** What this goal minimises, for a plan that ends at that time and uses that much. */
  default double objective(double makespan, double resourceUsed) {
    return makespan;
  }

  /** End as early as possible with at most this much resource. */
  record Budget(double amount) implements Goal {}

  /** End by this time with as little resource as possible. */
  record Deadline(double time) implements Goal {
    @Override
    public double objective(double makespan, double resourceUsed) {
      return resourceUsed;
    }
  }

  /** Minimise the makespan plus the resource, each unit of which costs this much time. */
  record Price(double perUnit) implements Goal {
    @Override
    public double objective(double makespan, double resourceUsed) {
      return makespan + perUnit * resourceUsed;
    }
  }

  /** End as early as possible, where no step takes resource and only the order matters. */
  record None() implements Goal {}
}
