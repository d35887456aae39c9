package org.hasten.solver.shop.fixed;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.hasten.solver.shop.fixed.DisjunctiveGraph.NOBODY;
import static org.hasten.solver.shop.fixed.DisjunctiveGraph.later;

import org.hasten.solver.shop.Draws;
import org.hasten.solver.shop.Schedule;
import org.hasten.solver.support.SearchBudget;

/**
 * Tabu search for the greatest lateness. Only a change to a longest path can lessen that. So a move
 * takes a job to the edge of its <em>block</em> of adjacent jobs on that path, or from the edge
 * into it (Zhang and others 2007), or to another machine (Mastrolilli and Gambardella 2000). Each
 * step makes the move with the best estimate that does not undo a recent one.
 */
final class TabuSearch implements Improver {
  /** A move may not be undone for so many steps, and up to as many more. */
  private static final int TENURE = 7;

  /** After so many steps with no gain it starts again, with up to so many moves at random. */
  private static final int PATIENCE = 2_500;

  private static final int RANDOM_MOVES = 10;
  private static final int FARTHEST = 30;
  private static final int TABU_BITS = 14;

  private final FixedShop shop;
  private final Draws draws = new Draws(0);
  private DisjunctiveGraph graph;

  /** By a hash of two jobs: the step until which the first may not pass in front of the second. */
  private final long[] tabu = new long[1 << TABU_BITS];

  private final int[] block;
  private final int[] reordered = new int[FARTHEST + 1];

  // The move chosen so far in this step, and how many tie for it.
  private int chosenJob;
  private int chosenMachine;
  private int chosenAfter;
  private double chosenValue;
  private int ties;

  private Schedule best;
  private double bestValue;
  private final EliteSchedules elite = new EliteSchedules();

  // The best since the last start.
  private Schedule recent;
  private double recentValue = POSITIVE_INFINITY;

  private long steps;
  private long lastGain;
  private long randomUntil;
  private long units;

  TabuSearch(FixedShop shop) {
    this.shop = shop;
    best = shop.plan().schedule();
    bestValue = shop.plan().measure();
    recent = best;
    graph = new DisjunctiveGraph(shop, best);
    block = new int[shop.size()];
  }

  @Override
  public void step(SearchBudget work) {
    steps++;
    units = 100 + 2L * shop.size();
    int latest = latestJob();
    double value = lateness(latest);
    if (value < recentValue && steps > randomUntil) {
      recentValue = value;
      recent = graph.schedule();
      lastGain = steps;
      units += 4L * shop.size();
      if (value < bestValue) {
        bestValue = value;
        best = recent;
      }
    }
    chosenJob = NOBODY;
    chosenValue = POSITIVE_INFINITY;
    tryLongestPath(latest);
    if (chosenJob == NOBODY || steps - lastGain > PATIENCE) {
      restart();
    } else {
      makeChosenMove();
    }
    work.spend(units);
  }

  @Override
  public Schedule best() {
    return best;
  }

  /** Keeps the best schedule since the last start, and goes on from between two such. */
  private void restart() {
    elite.add(recent, recentValue);
    graph = new DisjunctiveGraph(shop, elite.blend(draws));
    recentValue = POSITIVE_INFINITY;
    randomUntil = steps + draws.below(RANDOM_MOVES);
    lastGain = randomUntil;
    units += 60L * shop.size();
  }

  private double lateness(int job) {
    return graph.end(job) - shop.due(job);
  }

  private int latestJob() {
    int latest = 0;
    double most = NEGATIVE_INFINITY;
    for (int job = 0, tied = 0; job < shop.size(); job++) {
      double late = lateness(job);
      if (late >= most) {
        tied = late > most ? 1 : tied + 1;
        latest = tied == 1 || draws.below(tied) == 0 ? job : latest;
        most = late;
      }
    }
    return latest;
  }

  /** Walks back along a longest path, block by block. A block is listed from its last job. */
  private void tryLongestPath(int last) {
    int length = 0;
    for (int job = last; job != NOBODY; ) {
      block[length++] = job;
      tryOtherMachines(job);
      int before = graph.previous(job);
      int linked = holdingPredecessor(job);
      boolean isHeld = before != NOBODY && graph.end(before) == graph.start(job);
      if (isHeld && (linked == NOBODY || draws.chance(50))) {
        job = before;
      } else {
        tryBlock(length);
        length = 0;
        job = linked;
      }
    }
  }

  private int holdingPredecessor(int job) {
    units += 15;
    for (int predecessor : shop.precedence().predecessors(job)) {
      if (graph.end(predecessor) == graph.start(job)) {
        return predecessor;
      }
    }
    return NOBODY;
  }

  private void tryBlock(int length) {
    int first = length - 1;
    for (int distance = 1; distance <= Math.min(first, FARTHEST); distance++) {
      tryShift(distance, 0);
      if (distance > 1) {
        tryShift(0, distance);
      }
      if (distance < first) {
        tryShift(first - distance, first);
        if (distance > 1) {
          tryShift(first, first - distance);
        }
      }
    }
  }

  /**
   * Estimates the longest path through the jobs that change places (Balas and Vazacopoulos 1998).
   */
  private void tryShift(int from, int to) {
    int job = block[from];
    boolean isLater = to < from;
    units += 15;
    if (isLater ? !graph.mayFollow(job, block[to]) : !graph.mayPrecede(job, block[to])) {
      return;
    }
    int passed = Math.abs(to - from);
    boolean isTabu = false;
    for (int i = 0; i < passed; i++) {
      int other = isLater ? block[from - 1 - i] : block[to - i];
      reordered[isLater ? i : i + 1] = other;
      isTabu |= tabu[isLater ? slot(other, job) : slot(job, other)] > steps;
    }
    reordered[isLater ? passed : 0] = job;
    int machine = graph.machineOf(job);
    int before = graph.previous(block[Math.max(from, to)]);
    double value =
        estimate(machine, before, passed + 1, graph.next(machine, block[Math.min(from, to)]));
    consider(job, machine, isLater ? block[to] : before, value, isTabu);
  }

  /** Tries the places on other machines that are neither needlessly early nor needlessly late. */
  private void tryOtherMachines(int job) {
    for (int machine : shop.eligibility().of(job)) {
      if (machine == graph.machineOf(job)) {
        continue;
      }
      boolean isTabu = tabu[slot(job, shop.size() + machine)] > steps;
      reordered[0] = job;
      int before = NOBODY;
      do {
        int after = graph.next(machine, before);
        units += 6;
        if (after == NOBODY
            || (graph.free(machine, after) > graph.linkedStart(job)
                && graph.mayPrecede(job, after))) {
          consider(job, machine, before, estimate(machine, before, 1, after), isTabu);
        }
        before = after;
      } while (before != NOBODY
          && graph.tail(before) > graph.linkedTail(job)
          && graph.mayFollow(job, before));
    }
  }

  /** The longest path through the reordered jobs, between two others on the machine. */
  private double estimate(int machine, int before, int count, int after) {
    units += 12L * count;
    double free = graph.free(machine, before);
    double longest = NEGATIVE_INFINITY;
    for (int i = 0; i < count; i++) {
      int job = reordered[i];
      free = later(free, graph.linkedStart(job)) + shop.time(job);
      longest = later(longest, free + graph.linkedTail(job));
    }
    return later(longest, free + graph.tail(after));
  }

  /** A tabu move counts if it promises a record, or else as the last resort. */
  private void consider(int job, int machine, int after, double estimate, boolean isTabu) {
    boolean isBarred = isTabu && !(estimate < recentValue);
    double value = isBarred || steps <= randomUntil ? Double.MAX_VALUE : estimate;
    if (value <= chosenValue) {
      ties = value < chosenValue ? 1 : ties + 1;
      if (ties == 1 || draws.below(ties) == 0) {
        chosenJob = job;
        chosenMachine = machine;
        chosenAfter = after;
        chosenValue = value;
      }
    }
  }

  private void makeChosenMove() {
    int job = chosenJob;
    int machine = graph.machineOf(job);
    long until = steps + TENURE + draws.below(TENURE);
    if (machine != chosenMachine) {
      tabu[slot(job, shop.size() + machine)] = until;
    } else if (graph.isBefore(job, chosenAfter)) {
      for (int other = chosenAfter; other != job; other = graph.previous(other)) {
        tabu[slot(job, other)] = until;
      }
    } else {
      for (int other = graph.previous(job); other != chosenAfter; other = graph.previous(other)) {
        tabu[slot(other, job)] = until;
      }
    }
    units += graph.move(job, chosenMachine, chosenAfter);
  }

  private static int slot(int one, int other) {
    long mixed = (((long) one << 20) + other) * 0x9E3779B97F4A7C15L;
    return (int) (mixed >>> (Long.SIZE - TABU_BITS));
  }
}
