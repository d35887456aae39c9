package org.hasten.solver.shop.fixed;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.Arrays;
import org.hasten.model.Precedence;
import org.hasten.solver.sequencing.Orders;
import org.hasten.solver.shop.Schedule;
import org.hasten.solver.support.Evaluator;

/**
 * A schedule with no changeovers, as a graph of links and of each machine's sequence, with its
 * longest paths. A job's <em>tail</em> is the greatest lateness that follows from it, less the time
 * at which it starts.
 */
final class DisjunctiveGraph {
  static final int NOBODY = -1;

  private final FixedShop shop;
  private final Evaluator clock;
  private final Precedence precedence;

  // All jobs in an order that keeps every arc, and where each stands in it.
  private final int[] order;
  private final int[] positionOf;

  // By job.
  private final int[] machineOf;
  private final int[] previous;
  private final int[] next;
  private final double[] starts;
  private final double[] ends;
  private final double[] tails;
  private final double[] linkedStarts;
  private final double[] linkedTails;

  private final int[] firstOn;
  private final int[] carried;
  private final boolean[] isCarried;

  DisjunctiveGraph(FixedShop shop, Schedule schedule) {
    this.shop = shop;
    clock = shop.clock();
    precedence = shop.precedence();
    int size = shop.size();
    order = schedule.order().clone();
    positionOf = Orders.positions(order);
    machineOf = new int[size];
    previous = new int[size];
    next = new int[size];
    starts = new double[size];
    ends = new double[size];
    tails = new double[size];
    linkedStarts = new double[size];
    linkedTails = new double[size];
    carried = new int[size];
    isCarried = new boolean[size];
    firstOn = new int[shop.machines()];
    Arrays.fill(firstOn, NOBODY);
    for (int position = size - 1; position >= 0; position--) {
      link(order[position], schedule.machines()[position], NOBODY);
    }
    update(0, size - 1);
  }

  Schedule schedule() {
    int[] machines = new int[order.length];
    Arrays.setAll(machines, position -> machineOf[order[position]]);
    return new Schedule(order.clone(), machines);
  }

  int machineOf(int job) {
    return machineOf[job];
  }

  int previous(int job) {
    return previous[job];
  }

  /** The job after this one on the machine; after nobody, its first. */
  int next(int machine, int job) {
    return job == NOBODY ? firstOn[machine] : next[job];
  }

  /** For two jobs of one machine. Nobody stands before them all. */
  boolean isBefore(int job, int other) {
    return other != NOBODY && positionOf[job] < positionOf[other];
  }

  double start(int job) {
    return starts[job];
  }

  double end(int job) {
    return ends[job];
  }

  /** When the machine is free after this job, or after nobody. */
  double free(int machine, int job) {
    return job == NOBODY ? clock.machineStart(machine) : ends[job];
  }

  double tail(int job) {
    return job == NOBODY ? NEGATIVE_INFINITY : tails[job];
  }

  /** When the job could start, by its release and its predecessors alone. */
  double linkedStart(int job) {
    return linkedStarts[job];
  }

  /** The tail from the job's end on, by its due time and its successors alone. */
  double linkedTail(int job) {
    return linkedTails[job];
  }

  /**
   * Whether it surely makes no cycle if the job runs before the other, which is not linked to it.
   */
  boolean mayPrecede(int job, int other) {
    for (int predecessor : precedence.predecessors(job)) {
      if (mayLead(other, predecessor)) {
        return false;
      }
    }
    return true;
  }

  /** The same if it runs after the other. */
  boolean mayFollow(int job, int other) {
    for (int successor : precedence.successors(job)) {
      if (mayLead(successor, other)) {
        return false;
      }
    }
    return true;
  }

  /** Puts the job on the machine after another, or first, and returns the work that took. */
  long move(int job, int machine, int after) {
    join(machineOf[job], previous[job], next[job]);
    link(job, machine, after);
    int from = positionOf[job];
    int to = from;
    if (after != NOBODY && positionOf[after] > from) {
      to = positionOf[after];
    } else if (next[job] != NOBODY && positionOf[next[job]] < to) {
      from = positionOf[next[job]];
    }
    carryPast(from, to);
    update(from, to);
    return (order.length + 2L * (to - from)) * (9 + 2L * precedence.links() / order.length);
  }

  /** False only if no path leads from one job to the other. */
  private boolean mayLead(int from, int to) {
    return from == to
        || (positionOf[from] < positionOf[to]
            && ends[from] <= starts[to]
            && tails[from] >= tails[to] + shop.time(from));
  }

  private void link(int job, int machine, int after) {
    machineOf[job] = machine;
    join(machine, job, next(machine, after));
    join(machine, after, job);
  }

  private void join(int machine, int before, int after) {
    if (before == NOBODY) {
      firstOn[machine] = after;
    } else {
      next[before] = after;
    }
    if (after != NOBODY) {
      previous[after] = before;
    }
  }

  /** Moves the job at one position past the other, and with it all between that wait for it. */
  private void carryPast(int from, int to) {
    int count = 0;
    int free = from;
    for (int position = from; position <= to; position++) {
      int job = order[position];
      if (position == from || waitsForCarried(job)) {
        isCarried[job] = true;
        carried[count++] = job;
      } else {
        place(job, free++);
      }
    }
    for (int i = 0; i < count; i++) {
      isCarried[carried[i]] = false;
      place(carried[i], free++);
    }
  }

  private boolean waitsForCarried(int job) {
    boolean waits = previous[job] != NOBODY && isCarried[previous[job]];
    for (int predecessor : precedence.predecessors(job)) {
      waits |= isCarried[predecessor];
    }
    return waits;
  }

  private void place(int job, int position) {
    order[position] = job;
    positionOf[job] = position;
  }

  /** Works out the starts from one position on, and the tails from another back. */
  private void update(int from, int to) {
    for (int position = from; position < order.length; position++) {
      int job = order[position];
      linkedStarts[job] = clock.ready(job, 0, ends);
      starts[job] = later(linkedStarts[job], free(machineOf[job], previous[job]));
      ends[job] = starts[job] + shop.time(job);
    }
    double[] due = shop.criterion().due();
    for (int position = to; position >= 0; position--) {
      int job = order[position];
      double linked = -due[job];
      for (int successor : precedence.successors(job)) {
        linked = later(linked, tails[successor]);
      }
      linkedTails[job] = linked;
      tails[job] = later(linked, tail(next[job])) + shop.time(job);
    }
  }

  /** Faster than {@link Math#max}, which also handles NaN and the sign of 0. */
  static double later(double one, double other) {
    return one > other ? one : other;
  }
}
