package org.hasten.solver.shop.fixed;

import java.util.Arrays;
import java.util.PriorityQueue;
import org.hasten.solver.sequencing.StableSort;

/**
 * Jobs for one machine. Each can start at its <em>head</em>, takes its time, and then still has its
 * <em>tail</em> to go off the machine. The last tail should end early. With minus the due time as
 * the tail, that is the greatest lateness. Ties go to the job with the lower number.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record HeadsAndTails(double[] heads, double[] times, double[] tails) {
  /** The jobs by position, with the time at which each starts. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Sequence(int[] order, double[] starts) {}

  /** All of a shop's jobs, with the longest paths of links before and after each. */
  static HeadsAndTails of(FixedShop shop) {
    int[] order = shop.precedence().topologicalOrder();
    double[] times = shop.jobs().mapToDouble(shop::time).toArray();
    double[] tails = shop.jobs().mapToDouble(job -> -shop.due(job)).toArray();
    for (int position = order.length - 1; position >= 0; position--) {
      int job = order[position];
      for (int successor : shop.precedence().successors(job)) {
        tails[job] = Math.max(tails[job], tails[successor] + times[successor]);
      }
    }
    return new HeadsAndTails(shop.earliestStarts(), times, tails);
  }

  /** These jobs alone, numbered by their place in the list. */
  HeadsAndTails only(int[] jobs) {
    return new HeadsAndTails(
        Arrays.stream(jobs).mapToDouble(job -> heads[job]).toArray(),
        Arrays.stream(jobs).mapToDouble(job -> times[job]).toArray(),
        Arrays.stream(jobs).mapToDouble(job -> tails[job]).toArray());
  }

  HeadsAndTails copy() {
    return new HeadsAndTails(heads.clone(), times, tails.clone());
  }

  /** The work of either method below. */
  long work() {
    return 300 + 22L * times.length * (Integer.SIZE - Integer.numberOfLeadingZeros(times.length));
  }

  /**
   * Whenever the machine is free, it takes the waiting job with the longest tail (Schrage 1971).
   */
  Sequence longestTailFirst() {
    int[] arrivals = StableSort.positions(heads);
    PriorityQueue<Integer> waiting = byTail();
    Sequence sequence = new Sequence(new int[times.length], new double[times.length]);
    double now = 0;
    int arrived = 0;
    for (int position = 0; position < times.length; position++) {
      now = waiting.isEmpty() ? Math.max(now, heads[arrivals[arrived]]) : now;
      while (arrived < times.length && heads[arrivals[arrived]] <= now) {
        waiting.add(arrivals[arrived++]);
      }
      int job = waiting.remove();
      sequence.order[position] = job;
      sequence.starts[position] = now;
      now += times[job];
    }
    return sequence;
  }

  /** The same rule is optimal if jobs may be interrupted, which is a lower bound (Jackson 1955). */
  double interruptedBound() {
    int[] arrivals = StableSort.positions(heads);
    PriorityQueue<Integer> waiting = byTail();
    double[] left = times.clone();
    double bound = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < times.length; i++) {
      waiting.add(arrivals[i]);
      double now = heads[arrivals[i]];
      double until = i + 1 < times.length ? heads[arrivals[i + 1]] : Double.POSITIVE_INFINITY;
      while (!waiting.isEmpty() && now + left[waiting.element()] <= until) {
        int job = waiting.remove();
        now += left[job];
        bound = Math.max(bound, now + tails[job]);
      }
      if (!waiting.isEmpty()) {
        left[waiting.element()] -= until - now;
      }
    }
    return bound;
  }

  private PriorityQueue<Integer> byTail() {
    return new PriorityQueue<>(
        (one, other) ->
            tails[one] == tails[other] ? one - other : tails[one] > tails[other] ? -1 : 1);
  }
}
