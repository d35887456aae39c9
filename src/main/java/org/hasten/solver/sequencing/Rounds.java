package org.hasten.solver.sequencing;

import java.util.function.Predicate;
import org.hasten.solver.support.SearchBudget;

/**
 * Runs a search in rounds, each with ten times the work of the last. Their sizes do not depend on
 * the allowance, which only cuts them off. So a short search is the beginning of a long one, and
 * more work never gives a worse plan or bound.
 */
public final class Rounds {
  /** Four rounds then fill the default allowance of 2 s. */
  private static final long FIRST = 1_800_000;

  private static final int GROWTH = 10;

  /** A round with less than this could not pass once through its phases. */
  private static final long LEAST_PER_JOB = 3_000;

  private Rounds() {}

  /**
   * Runs rounds until one returns false or the work is spent. A round may be stopped anywhere, so
   * it must store each result as it finds it.
   */
  public static void run(int jobs, SearchBudget work, Predicate<SearchBudget> round) {
    work.runUntilSpent(
        unlimited -> {
          long size = first(LEAST_PER_JOB * jobs);
          while (round.test(unlimited.atMost(size))) {
            size = next(size);
          }
        });
  }

  /** The size of the first round that has at least this work. */
  public static long first(long least) {
    long size = FIRST;
    while (size < least) {
      size = next(size);
    }
    return size;
  }

  public static long next(long size) {
    return Math.min(size, Long.MAX_VALUE / GROWTH) * GROWTH;
  }

  /** So much work, whatever is left: for a step whose result must not depend on the allowance. */
  public static SearchBudget fixed(long units, SearchBudget work) {
    return work.atLeast(units).atMost(units);
  }
}
