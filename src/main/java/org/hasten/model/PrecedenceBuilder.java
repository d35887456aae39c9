package org.hasten.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hasten.text.Message;
import org.hasten.text.Spelling;

/** Turns ids into positions, and finds repeated ids, unknown predecessors and cycles. */
record PrecedenceBuilder(JobColumns jobs, IntPredicate hasOwnId, Faults faults) {
  private static final int LONGEST_CYCLE_SHOWN = 100;
  private static final int HASHES_PER_JOB = 17;

  Precedence resolve() {
    if (IntStream.range(0, jobs.size()).allMatch(job -> jobs.texts(job).after().isEmpty())) {
      index(sharingAHash());
      return Precedence.none(jobs.size());
    }
    Map<String, Integer> positions = index(IntStream.range(0, jobs.size()).toArray());
    int[][] predecessors = new int[jobs.size()][];
    int[] lastNamedBy = new int[jobs.size()];
    Arrays.fill(lastNamedBy, -1);
    for (int job = 0; job < jobs.size(); job++) {
      List<String> after = jobs.texts(job).after();
      int[] found = new int[after.size()];
      int count = 0;
      for (int i = 0; i < after.size(); i++) {
        Integer predecessor = positions.get(after.get(i));
        if (predecessor == null) {
          reportUnknown(job, i);
        } else if (lastNamedBy[predecessor] != job) {
          lastNamedBy[predecessor] = job;
          found[count++] = predecessor;
        }
      }
      predecessors[job] = count == found.length ? found : Arrays.copyOf(found, count);
    }
    Precedence precedence = Precedence.of(predecessors);
    int[] sorted = precedence.topologicalOrder();
    if (sorted.length < jobs.size()) {
      reportCycle(precedence, sorted);
    }
    return precedence;
  }

  /**
   * The few jobs whose ids could be the same. The table of a map of 100,000 ids is so large that
   * the collector frees it late, and until then copies all its entries again and again.
   */
  private int[] sharingAHash() {
    int range = HASHES_PER_JOB * jobs.size();
    int[] hashes = new int[jobs.size()];
    BitSet seen = new BitSet(range);
    BitSet shared = new BitSet(range);
    for (int job = 0; job < hashes.length; job++) {
      hashes[job] = Math.floorMod(jobs.id(job).hashCode(), range);
      (seen.get(hashes[job]) ? shared : seen).set(hashes[job]);
    }
    return IntStream.range(0, hashes.length).filter(job -> shared.get(hashes[job])).toArray();
  }

  /** The positions of these jobs by their ids. Each id that is repeated among them is a fault. */
  private Map<String, Integer> index(int[] some) {
    Map<String, Integer> positions = new HashMap<>(some.length * 4 / 3 + 1);
    for (int job : some) {
      Integer first = positions.putIfAbsent(jobs.id(job), job);
      if (first != null) {
        boolean bothGiven = hasOwnId.test(first) && hasOwnId.test(job);
        faults.add(
            Place.ofJob(hasOwnId.test(job) ? job : first, "id"),
            bothGiven ? "problem.repeatedId" : "problem.takenId",
            name(job),
            first + 1,
            job + 1);
      }
    }
    return positions;
  }

  private void reportUnknown(int job, int link) {
    if (faults.isFull()) {
      return;
    }
    Job owner = jobs.get(job);
    String unknown = owner.after().get(link);
    List<String> others =
        IntStream.range(0, jobs.size())
            .mapToObj(jobs::id)
            .filter(id -> !id.equals(owner.id()))
            .toList();
    Message remedy =
        Spelling.nearest(unknown, others)
            .map(id -> Message.of("problem.nearestId", Message.clip(id)))
            .orElse(Message.of("problem.addThatJob"));
    Place place = Place.ofJob(job, "after").child(link);
    faults.add(place, "problem.unknownPredecessor", name(job), Message.clip(unknown), remedy);
  }

  /** Each job that could not be sorted waits for another such job, so a walk back must loop. */
  private void reportCycle(Precedence precedence, int[] sorted) {
    boolean[] free = new boolean[jobs.size()];
    for (int job : sorted) {
      free[job] = true;
    }
    int job = 0;
    while (free[job]) {
      job++;
    }
    List<Integer> walk = new ArrayList<>();
    boolean[] walked = new boolean[jobs.size()];
    while (!walked[job]) {
      walked[job] = true;
      walk.add(job);
      job = Arrays.stream(precedence.predecessors(job)).filter(p -> !free[p]).min().orElseThrow();
    }
    walk.add(job);
    List<Integer> cycle = walk.subList(walk.indexOf(job), walk.size());
    Collections.reverse(cycle);
    List<String> names = cycle.stream().limit(LONGEST_CYCLE_SHOWN).map(this::name).toList();
    String path = String.join(" → ", names);
    if (names.size() < cycle.size()) {
      path += " → … → " + name(cycle.get(cycle.size() - 2)) + " → " + name(job);
    }
    faults.add(Place.ofJob(job, "after"), "problem.cycle", path);
  }

  private String name(int job) {
    return Message.clip(jobs.id(job));
  }
}
