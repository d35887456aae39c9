package org.hasten.bench.cpsat;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.hasten.model.Job;

/** Which jobs must end before which, directly or through others. */
final class Network {
  private final BitSet[] earlier;

  /** Each job must be listed after its predecessors. */
  Network(List<Job> jobs) {
    List<String> ids = jobs.stream().map(Job::id).toList();
    earlier = new BitSet[jobs.size()];
    for (int j = 0; j < earlier.length; j++) {
      earlier[j] = new BitSet();
      for (String id : jobs.get(j).after()) {
        int i = ids.indexOf(id);
        earlier[j].set(i);
        earlier[j].or(earlier[i]);
      }
    }
  }

  IntStream jobs() {
    return IntStream.range(0, earlier.length);
  }

  boolean precedes(int i, int j) {
    return earlier[j].get(i);
  }

  IntStream before(int j) {
    return earlier[j].stream();
  }

  IntStream after(int i) {
    return jobs().filter(j -> precedes(i, j));
  }

  /** Whether i precedes j with no job that must run between them. */
  boolean directlyPrecedes(int i, int j) {
    return precedes(i, j) && before(j).noneMatch(k -> precedes(i, k));
  }

  /** Runs every job, always the first by the rule of those whose predecessors have run. */
  void dispatch(Comparator<Integer> rule, IntConsumer run) {
    BitSet left = new BitSet();
    left.set(0, earlier.length);
    while (!left.isEmpty()) {
      int next =
          left.stream().filter(j -> !earlier[j].intersects(left)).boxed().min(rule).orElseThrow();
      run.accept(next);
      left.clear(next);
    }
  }
}
