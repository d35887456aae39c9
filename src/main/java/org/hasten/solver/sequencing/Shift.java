package org.hasten.solver.sequencing;

import org.hasten.model.Precedence;

/**
 * The move of one job past others, in either direction, along with the jobs on the way that are
 * linked to it, so that the order stays feasible.
 */
public final class Shift {
  private final Precedence precedence;

  /** Holds the number of the current move for each job that it must take along. */
  private final long[] takenBy;

  private final int[] carried;
  private long move;

  public Shift(Precedence precedence) {
    this.precedence = precedence;
    this.takenBy = new long[precedence.size()];
    this.carried = new int[precedence.size()];
  }

  /** Moves the job at this position so far, in place, and returns how many links that followed. */
  public int apply(int[] order, int from, Direction direction, int distance) {
    begin();
    takenBy[order[from]] = move;
    int count = 0;
    int links = 0;
    int position = from;
    for (int i = 0; i <= distance; i++) {
      int job = order[from + i * direction.step];
      if (isTaken(job)) {
        links += takeAlong(job, direction);
        carried[count++] = job;
      } else {
        order[position] = job;
        position += direction.step;
      }
    }
    for (int i = 0; i < count; i++) {
      order[position + i * direction.step] = carried[i];
    }
    return links;
  }

  /** Begins a move that takes no job along yet. */
  void begin() {
    move++;
  }

  boolean isTaken(int job) {
    return takenBy[job] == move;
  }

  /** Takes along the jobs that are directly ahead of this one, and returns how many those are. */
  int takeAlong(int job, Direction direction) {
    int[] linked = direction.ahead(precedence, job);
    for (int other : linked) {
      takenBy[other] = move;
    }
    return linked.length;
  }
}
