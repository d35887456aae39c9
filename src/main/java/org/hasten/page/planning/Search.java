package org.hasten.page.planning;

import org.hasten.model.Plan;
import org.hasten.model.Problem;
import org.hasten.model.Refusal;
import org.hasten.solver.Solver;

/**
 * The best plan that was found.
 *
 * @param isFirst whether it is a quick first plan, and the whole search is still to be asked for
 */
record Search(Plan plan, boolean isFirst) {
  /** About as long as a page can wait without seeming slow. */
  private static final int QUICK_MILLIS = 100;

  /** Ends a search that is not done within the quick work. */
  private static final class TakesLonger extends RuntimeException {
    private static final long serialVersionUID = 1;

    TakesLonger() {
      super(null, null, false, false);
    }
  }

  static Search whole(Problem problem, Solver solver) {
    return new Search(solver.solve(problem), false);
  }

  /**
   * The whole search if that ends soon, so that an easy problem takes one call and has the API's
   * own plan. Otherwise a short search, unless that finds no plan to show.
   */
  static Search quick(Problem problem, Solver solver, int wholeMillis) {
    if (wholeMillis <= 2 * QUICK_MILLIS) {
      return whole(problem, solver);
    }
    try {
      return whole(problem, solver.watchedBy(Search::requireQuick));
    } catch (TakesLonger hard) {
      try {
        return new Search(solver.withSearchMillis(QUICK_MILLIS).solve(problem), true);
      } catch (Refusal refusal) {
        if (refusal.kind() != Refusal.Kind.INVALID) {
          throw refusal;
        }
        return whole(problem, solver);
      }
    }
  }

  private static void requireQuick(int millis) {
    if (millis > QUICK_MILLIS) {
      throw new TakesLonger();
    }
  }
}
