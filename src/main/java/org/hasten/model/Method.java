package org.hasten.model;

import java.util.Locale;

/** How a plan's order was found. The manual has the guarantee and cost of each. */
public enum Method {
  /** Sorted by the corrected index. */
  INDEX_RULE,
  /** Merged into blocks along chains, trees or series-parallel precedence, with no search. */
  SERIES_PARALLEL,
  /** Searched among the orders that a general network allows. */
  BRANCH_AND_BOUND,
  /** Searched by dynamic programming over subsets of the jobs, on one machine. */
  SUBSET_SEARCH,
  /** Improved step by step, and bounded separately. */
  LOCAL_SEARCH,
  /** Sorted by the paper's index. */
  PUBLISHED_RULE,
  /** Left as entered. */
  AS_ENTERED,
  /** Given by the user, with the allocation. */
  AS_GIVEN,
  /** Searched among all schedules of a shop, with bounds to leave most of them out. */
  ENUMERATION,
  /** Improved by simulated annealing, and bounded separately. */
  ANNEALING;

  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
