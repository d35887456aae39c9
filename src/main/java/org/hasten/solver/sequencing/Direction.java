package org.hasten.solver.sequencing;

import java.util.BitSet;
import org.hasten.model.Precedence;

/** Each argument about the start of an order has a mirror image about its end. */
public enum Direction {
  FORWARD(1),
  BACKWARD(-1);

  /** The change of position with each step in this direction. */
  public final int step;

  Direction(int step) {
    this.step = step;
  }

  /** The jobs that come before this one, seen in this direction. */
  public int[] behind(Precedence precedence, int job) {
    return this == FORWARD ? precedence.predecessors(job) : precedence.successors(job);
  }

  public int[] ahead(Precedence precedence, int job) {
    return this == FORWARD ? precedence.successors(job) : precedence.predecessors(job);
  }

  /** For each job, all that come before it, however many links away. That takes n² bits. */
  public BitSet[] allBehind(Precedence precedence) {
    int[] sorted = precedence.topologicalOrder();
    BitSet[] all = new BitSet[sorted.length];
    for (int i = 0; i < sorted.length; i++) {
      int job = sorted[position(i, sorted.length)];
      all[job] = new BitSet(sorted.length);
      for (int other : behind(precedence, job)) {
        all[job].set(other);
        all[job].or(all[other]);
      }
    }
    return all;
  }

  /** The position of the i-th job met in this direction, among so many. */
  public int position(int i, int size) {
    return this == FORWARD ? i : size - 1 - i;
  }
}
