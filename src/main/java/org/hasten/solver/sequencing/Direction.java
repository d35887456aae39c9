package org.hasten.solver.sequencing;

import org.hasten.model.Precedence;

/** Each argument about the start of an order has a mirror image about its end. */
enum Direction {
  FORWARD(1),
  BACKWARD(-1);

  /** The change of position with each step in this direction. */
  final int step;

  Direction(int step) {
    this.step = step;
  }

  /** The jobs that come before this one, seen in this direction. */
  int[] behind(Precedence precedence, int job) {
    return this == FORWARD ? precedence.predecessors(job) : precedence.successors(job);
  }

  int[] ahead(Precedence precedence, int job) {
    return this == FORWARD ? precedence.successors(job) : precedence.predecessors(job);
  }

  /** The position of the i-th job met in this direction, among so many. */
  int position(int i, int size) {
    return this == FORWARD ? i : size - 1 - i;
  }
}
