package org.hasten.solver.sequencing;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The best order under series-parallel precedence, by Lawler's method (1978). Each part's best
 * order is a list of runs by ascending index. Parts in parallel merge their lists; parts in series
 * join theirs, and any two neighbours that are then out of order become one run.
 */
final class SeriesParallel {
  /** A range of the jobs that is made of smaller ranges. */
  record Part(int from, int to, boolean inSeries) {}

  private final int[] jobs;
  private final List<Part> parts;

  /** Each part must be listed before the parts within it. */
  SeriesParallel(int[] jobs, List<Part> parts) {
    this.jobs = jobs;
    this.parts = parts;
  }

  /** The work of one {@link #bestOrder}. */
  long work() {
    return parts.stream().mapToLong(part -> 30L * (part.to() - part.from())).sum();
  }

  int[] bestOrder(Block[] blocks) {
    int[] next = new int[jobs.length];
    // A part's runs stand at the start of its range, and the rest of the range is empty.
    @Nullable Run[] slots = new Run[jobs.length];
    for (int position = 0; position < jobs.length; position++) {
      slots[position] = Run.of(blocks[jobs[position]], jobs[position]);
    }
    List<Run> runs = new ArrayList<>();
    for (int i = parts.size() - 1; i >= 0; i--) {
      Part part = parts.get(i);
      runs.clear();
      for (int position = part.from(); position < part.to(); position++) {
        Run run = slots[position];
        if (run != null) {
          runs.add(part.inSeries() ? absorbEarlier(run, runs, next) : run);
        }
      }
      runs.sort(null);
      for (int k = 0; k < part.to() - part.from(); k++) {
        slots[part.from() + k] = k < runs.size() ? runs.get(k) : null;
      }
    }
    int[] order = new int[jobs.length];
    int position = 0;
    for (Run run : runs) {
      position = run.copyTo(order, position, next);
    }
    return order;
  }

  private static Run absorbEarlier(Run run, List<Run> earlier, int[] next) {
    Run merged = run;
    while (!earlier.isEmpty() && earlier.get(earlier.size() - 1).compareTo(merged) > 0) {
      merged = earlier.remove(earlier.size() - 1).then(merged, next);
    }
    return merged;
  }
}
