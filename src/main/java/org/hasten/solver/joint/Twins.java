package org.hasten.solver.joint;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hasten.model.Precedence;
import org.hasten.solver.allocation.JobCosts;

/** Jobs with the same numbers and the same links, which can change places at no cost. */
final class Twins {
  private record Kind(List<Double> numbers, List<Integer> predecessors, List<Integer> successors) {}

  private Twins() {}

  /** The precedence, with twins linked as they were entered. Some best order keeps those links. */
  static Precedence chained(JobCosts costs, Precedence precedence) {
    Map<Kind, Integer> latest = new HashMap<>();
    int[][] predecessors = new int[costs.size()][];
    for (int job = 0; job < predecessors.length; job++) {
      int[] own = precedence.predecessors(job);
      Kind kind = new Kind(costs.numbers(job), sorted(own), sorted(precedence.successors(job)));
      Integer twin = latest.put(kind, job);
      // The twin has the same predecessors, so this one link implies the others.
      predecessors[job] = twin == null ? own : new int[] {twin};
    }
    return Precedence.of(predecessors);
  }

  private static List<Integer> sorted(int[] jobs) {
    return Arrays.stream(jobs).sorted().boxed().toList();
  }
}
