package org.hasten.solver.shop.search;

import org.hasten.solver.shop.Schedule;

/** A schedule that the annealing changes, one random move at a time. */
sealed interface Neighbourhood permits IndependentMachines, LinkedMachines {
  /** The result of a move that could not be made, or that would change nothing. */
  double NO_MOVE = Double.NaN;

  /**
   * Tries to reorder some jobs, and keeps the move if it costs no more than the tolerance. Returns
   * that cost, infinity if the move was refused, or {@link #NO_MOVE}.
   */
  double tryReordering(double tolerance);

  /** Tries another mode for one job, and keeps it if it costs no more than the tolerance. */
  void tryMode(double tolerance);

  /** Works out all times and costs anew, after the penalty has changed. */
  void refresh();

  /** The end of each job or each machine, as the penalty wants them. */
  double[] ends();

  Schedule schedule();

  /** The work done since this was last asked. */
  long takeWork();
}
