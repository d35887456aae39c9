package org.hasten.solver;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hasten.model.Feature;
import org.hasten.model.Goal;
import org.hasten.model.Method;
import org.hasten.model.Problem;
import org.hasten.model.Proposal;
import org.hasten.solver.allocation.Allocation;
import org.hasten.solver.sequencing.Orders;
import org.hasten.solver.support.SearchBudget;

/** A way to solve a problem, prepared for any number of goals. A goal out of reach is refused. */
sealed interface Algorithm permits PlainAlgorithm, FullAlgorithm, ShopAlgorithm {
  /**
   * The best plan found for a goal.
   *
   * @param lowerBound no plan has a smaller objective
   * @param isProved whether the bound is this plan's own objective, but for rounding
   * @param logPrice the logarithm of the plan's price of resource, as a guess for a nearby goal
   */
  record Optimum(
      Allocation allocation, double lowerBound, boolean isProved, Method method, double logPrice) {}

  /** The fastest algorithm that supports every feature of the problem. */
  static Algorithm of(Problem problem, SearchBudget work) {
    Set<Feature> features = problem.features();
    if (PlainAlgorithm.supports(problem)) {
      return new PlainAlgorithm(problem, work);
    }
    if (FullAlgorithm.SUPPORTS.containsAll(features)) {
      return new FullAlgorithm(problem, work);
    }
    if (ShopAlgorithm.SUPPORTS.containsAll(features)) {
      return new ShopAlgorithm(problem, work);
    }
    throw new IllegalStateException("No algorithm supports " + features);
  }

  /** The best plan that the work allows, and no worse than the order of the start, if given. */
  Optimum optimise(Goal goal, Optional<Optimum> start, SearchBudget work);

  /** No plan has a smaller objective. Given a plan that meets the goal, this never refuses. */
  double lowerBound(Goal goal, Allocation feasible, SearchBudget work);

  /** The best allocation for a given order, with each job on its one machine. */
  Allocation allocate(int[] order, Goal goal, SearchBudget work);

  /** The user's own plan: the jobs as entered, with these shares. */
  default Allocation asGiven(List<Proposal.Share> shares, SearchBudget work) {
    return Allocation.of(Orders.entered(shares.size()), new int[0], shares);
  }

  /** The order of the paper's Algorithm 1. */
  int[] publishedOrder();
}
