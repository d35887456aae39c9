package org.hasten.solver.shop.fixed;

import java.util.BitSet;
import java.util.stream.Stream;
import org.hasten.model.Precedence;
import org.hasten.solver.sequencing.Direction;

/** For each job, all that must run before it, directly or through others. O(n²) bits. */
final class Ancestors {
  private final BitSet[] before;

  Ancestors(Precedence precedence) {
    before = Direction.FORWARD.allBehind(precedence);
  }

  boolean precedes(int earlier, int later) {
    return before[later].get(earlier);
  }

  /** The same order, without the links that follow from others. */
  Precedence direct() {
    return Precedence.of(Stream.of(before).map(this::latestOf).toArray(int[][]::new));
  }

  /** The jobs that cannot run right before this one, since another must come between. */
  BitSet distant(int job) {
    return behind(before[job]);
  }

  private int[] latestOf(BitSet jobs) {
    BitSet behind = behind(jobs);
    return jobs.stream().filter(job -> !behind.get(job)).toArray();
  }

  private BitSet behind(BitSet jobs) {
    BitSet behind = new BitSet();
    jobs.stream().forEach(job -> behind.or(before[job]));
    return behind;
  }
}
