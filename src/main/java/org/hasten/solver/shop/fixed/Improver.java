package org.hasten.solver.shop.fixed;

import org.hasten.solver.shop.Schedule;
import org.hasten.solver.support.SearchBudget;

/** A local search that can be stopped after any step, and go on from there. */
interface Improver {
  /** Takes a few microseconds in a small shop. */
  void step(SearchBudget work);

  /** The best schedule that it has met. */
  Schedule best();

  /** Takes steps until the work is spent or there is a proof, and offers the best now and then. */
  default void improve(FixedShop shop, SearchBudget work) {
    while (work.remains() && !shop.isProved()) {
      SearchBudget stretch = work.atMost(300_000 + 3_000L * shop.size());
      while (stretch.remains()) {
        step(stretch);
      }
      shop.offer(best(), work);
    }
  }
}
