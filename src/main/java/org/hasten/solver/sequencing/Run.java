package org.hasten.solver.sequencing;

/**
 * A block with its jobs, which are linked through a shared array of next jobs. Runs compare by
 * index, and then as their first jobs were entered.
 */
record Run(Block block, double index, int first, int last) implements Comparable<Run> {
  static Run of(Block block, int job) {
    return new Run(block, block.index(), job, job);
  }

  /** This run and then that one, for good. */
  Run then(Run later, int[] next) {
    next[last] = later.first;
    Block both = block.then(later.block);
    return new Run(both, both.index(), first, later.last);
  }

  /** Writes the jobs into the order from this position on, and returns the position after them. */
  int copyTo(int[] order, int from, int[] next) {
    int position = from;
    for (int job = first; job != last; job = next[job]) {
      order[position++] = job;
    }
    order[position] = last;
    return position + 1;
  }

  @Override
  public int compareTo(Run other) {
    int byIndex = Double.compare(index, other.index);
    return byIndex != 0 ? byIndex : Integer.compare(first, other.first);
  }
}
