package org.hasten.solver.sequencing;

import java.util.function.Consumer;

/** The best order found so far in a search. */
final class Incumbent {
  /** Differences smaller than this are rounding. */
  static final double ROUNDING = 1e-13;

  private final Block[] blocks;
  private final Consumer<int[]> watcher;
  private int[] order;
  private double value;

  /** The watcher sees this order, and each better one. */
  Incumbent(Block[] blocks, int[] order, Consumer<int[]> watcher) {
    this.watcher = watcher;
    this.blocks = blocks;
    this.order = order;
    this.value = Block.value(blocks, order);
    watcher.accept(order);
  }

  int[] order() {
    return order;
  }

  double value() {
    return value;
  }

  /** Keeps the order if it is better, and says whether it was. */
  boolean offer(int[] candidate) {
    double candidateValue = Block.value(blocks, candidate);
    if (!couldBeBeaten(candidateValue)) {
      return false;
    }
    order = candidate.clone();
    value = candidateValue;
    watcher.accept(order);
    return true;
  }

  /** Whether this lower bound leaves room for a better order. */
  boolean couldBeBeaten(double bound) {
    return bound < value * (1 - ROUNDING);
  }
}
