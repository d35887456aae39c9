package org.hasten.solver.shop.fixed;

import org.hasten.solver.support.SearchBudget;

/**
 * The sequences for one machine in which a job may occur any number of times, as long as they fill
 * a number of <em>ticks</em> exactly. The cheapest is found by dynamic programming over the ticks,
 * where real sequences would need it over all sets of jobs.
 */
sealed interface PseudoSchedules permits TimedSequences, ChangeoverPaths {
  /** In place of the job after the last. */
  int NONE = -1;

  /** In place of the job before the first. */
  int START = -2;

  /**
   * What a job adds to its cost by ending at a tick: constant + slope · tick, from its first tick
   * to its last. All are by job.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Terms(double[] constant, double[] slope, int[] first, int[] last) {}

  /** Takes each job of a sequence, with the tick at which it ends. */
  interface Visitor {
    void visit(int job, int tick);
  }

  /** The job's length in ticks, at least 1. */
  int ticks(int job);

  /** In a real sequence, the job's cost if it ends at this time and the other comes next. */
  double cost(int job, double end, int next);

  /** Whether a job's cost depends on which comes next. If not, it depends on its end. */
  boolean dependsOnNext();

  /** The measure of a sequence, less its cost. */
  double offset();

  /** By job, a guess at what it adds to the least cost, from a good sequence. */
  double[] firstPrices(int[] order);

  /** Finds the cheapest sequence of each length. */
  void tabulate(Terms terms, SearchBudget work);

  /** The least cost of filling so many ticks before this job. */
  double least(int ticks, int next);

  /** Visits the cheapest sequence of the full length, which must have a finite cost. */
  void trace(Visitor visitor);
}
