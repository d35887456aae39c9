package org.hasten.solver.shop.fixed;

import static java.lang.Double.NEGATIVE_INFINITY;
import static org.hasten.solver.shop.fixed.DisjunctiveGraph.later;

import java.util.Arrays;
import java.util.BitSet;
import org.hasten.model.Precedence;
import org.hasten.solver.support.SearchBudget;

/**
 * Raises heads and tails to what any schedule must keep whose lateness stays below a limit, where
 * each job has its one machine. The rules for tails are those for heads, with time reversed.
 */
final class Propagation {
  /**
   * Heads and tails, and the orders that were chosen. All are by job.
   *
   * @param before the jobs of its machine that were put before it, as a bit mask
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Windows(double[] heads, double[] tails, long[] before, long[] after) {
    static Windows of(HeadsAndTails jobs) {
      int size = jobs.times().length;
      return new Windows(
          jobs.heads().clone(), jobs.tails().clone(), new long[size], new long[size]);
    }

    Windows copy() {
      return new Windows(heads.clone(), tails.clone(), before.clone(), after.clone());
    }
  }

  private final Precedence precedence;
  private final double[] times;
  private final int[] machineOf;
  private final long[] bits;

  // By machine, its jobs as they were last sorted.
  private final int[][] byHead;
  private final int[][] byTail;

  private final BitSet changed = new BitSet();
  private final double[] raised = new double[Long.SIZE];
  private final double[] soonestEnds = new double[Long.SIZE];
  private double limit;

  /** No machine may have more than 64 jobs. */
  Propagation(Precedence precedence, double[] times, int[][] jobsOn) {
    this.precedence = precedence;
    this.times = times;
    byHead = Arrays.stream(jobsOn).map(int[]::clone).toArray(int[][]::new);
    byTail = Arrays.stream(jobsOn).map(int[]::clone).toArray(int[][]::new);
    machineOf = new int[times.length];
    bits = new long[times.length];
    for (int machine = 0; machine < jobsOn.length; machine++) {
      for (int i = 0; i < jobsOn[machine].length; i++) {
        machineOf[jobsOn[machine][i]] = machine;
        bits[jobsOn[machine][i]] = 1L << i;
      }
    }
  }

  /** Starts with a new limit. False if no schedule keeps it. */
  boolean start(Windows windows, double newLimit, SearchBudget work) {
    limit = newLimit;
    changed.set(0, byHead.length);
    return settle(windows, work);
  }

  /** Puts one job before another of its machine. False if no schedule then keeps the limit. */
  boolean order(Windows windows, int first, int second, SearchBudget work) {
    windows.before[second] |= bits[first];
    windows.after[first] |= bits[second];
    changed.clear();
    changed.set(machineOf[first]);
    return settle(windows, work);
  }

  /** Gives up where the work ends, which the caller must check. */
  private boolean settle(Windows windows, SearchBudget work) {
    for (int machine = 0; !changed.isEmpty() && work.remains(); machine++) {
      machine = changed.nextSetBit(changed.nextSetBit(machine) < 0 ? 0 : machine);
      changed.clear(machine);
      int size = byHead[machine].length;
      work.spend(150 + 60L * size + 19L * size * size);
      if (!tighten(byHead[machine], windows.heads, windows.tails, windows.before, true)
          || !tighten(byTail[machine], windows.tails, windows.heads, windows.after, false)) {
        return false;
      }
    }
    return true;
  }

  private boolean tighten(
      int[] jobs, double[] heads, double[] tails, long[] before, boolean forward) {
    sort(jobs, heads);
    for (int i = 0; i < jobs.length; i++) {
      raised[i] = afterPredecessors(jobs[i], jobs, heads, tails, before[jobs[i]]);
    }
    for (int job : jobs) {
      if (!findEdges(jobs, heads, tails, tails[job])) {
        return false;
      }
    }
    for (int i = 0; i < jobs.length; i++) {
      int job = jobs[i];
      raise(job, raised[i], heads);
      for (int linked : forward ? precedence.successors(job) : precedence.predecessors(job)) {
        raise(linked, heads[job] + times[job], heads);
      }
    }
    return true;
  }

  private void raise(int job, double head, double[] heads) {
    if (head > heads[job]) {
      heads[job] = head;
      changed.set(machineOf[job]);
    }
  }

  /** When all the jobs can be done that were put before this one, or that it cannot precede. */
  private double afterPredecessors(
      int job, int[] jobs, double[] heads, double[] tails, long before) {
    double room = limit - heads[job] - times[job];
    double free = NEGATIVE_INFINITY;
    for (int other : jobs) {
      if ((before & bits[other]) != 0 || (times[other] + tails[other] >= room && other != job)) {
        free = later(free, heads[other]) + times[other];
      }
    }
    return free;
  }

  /**
   * Edge finding (Carlier and Pinson 1989; Nuijten 1994), for the urgent jobs, whose tails are at
   * least so long. Another job that does not fit among some of them must follow those. False if
   * they do not fit themselves.
   */
  private boolean findEdges(int[] jobs, double[] heads, double[] tails, double tail) {
    double deadline = limit - tail;
    double load = 0;
    double end = NEGATIVE_INFINITY;
    for (int i = jobs.length - 1; i >= 0; i--) {
      if (tails[jobs[i]] >= tail) {
        load += times[jobs[i]];
        end = later(end, heads[jobs[i]] + load);
      }
      soonestEnds[i] = end;
    }
    double fromEarlier = NEGATIVE_INFINITY;
    for (int i = 0; i < jobs.length; i++) {
      int job = jobs[i];
      if (tails[job] >= tail) {
        fromEarlier = later(fromEarlier, heads[job] + load);
        load -= times[job];
      } else if (fromEarlier + times[job] >= deadline) {
        raised[i] = later(raised[i], end);
      } else if (heads[job] + load + times[job] >= deadline) {
        raised[i] = later(raised[i], soonestEnds[i]);
      }
    }
    return end < deadline;
  }

  /** By insertion, since the order seldom changes. */
  private static void sort(int[] jobs, double[] keys) {
    for (int i = 1; i < jobs.length; i++) {
      int job = jobs[i];
      int place = i;
      for (; place > 0 && keys[jobs[place - 1]] > keys[job]; place--) {
        jobs[place] = jobs[place - 1];
      }
      jobs[place] = job;
    }
  }
}
