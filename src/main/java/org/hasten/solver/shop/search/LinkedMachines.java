package org.hasten.solver.shop.search;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import org.hasten.model.Precedence;
import org.hasten.solver.sequencing.Orders;
import org.hasten.solver.shop.Draws;
import org.hasten.solver.shop.Schedule;
import org.hasten.solver.shop.ShopInstance;

/**
 * The moves where jobs have predecessors. The schedule is one list of all jobs that keeps the
 * links, with a machine for each. A job is inserted elsewhere on any machine, and takes along what
 * must stay behind it; or two jobs change places.
 */
final class LinkedMachines implements Neighbourhood {
  private static final int WORK_PER_MOVE = 125;
  private static final int WORK_PER_RUN = 17;
  private static final int FARTHEST = 32;

  private final ShopInstance shop;
  private final Precedence precedence;
  private final Modes modes;
  private final Draws draws;
  private final LinkedTimes times;
  private final int[] order;
  private final int[] positionOf;
  private final int[] machineOf;

  // The list as it was, and the jobs that an insertion takes along.
  private final int[] saved;
  private final int[] carried;

  // By job, and by machine: the number of the last move that had to take it along.
  private final long[] jobTaken;
  private final long[] machineTaken;
  private long moves;
  private long movesCounted;

  LinkedMachines(ShopInstance shop, Schedule schedule, Modes modes, Penalty penalty, Draws draws) {
    this.shop = shop;
    this.precedence = shop.precedence();
    this.modes = modes;
    this.draws = draws;
    order = schedule.order().clone();
    positionOf = Orders.positions(order);
    machineOf = Arrays.stream(positionOf).map(position -> schedule.machines()[position]).toArray();
    saved = order.clone();
    carried = new int[order.length];
    jobTaken = new long[order.length];
    machineTaken = new long[shop.machines()];
    times = new LinkedTimes(shop, order, machineOf, modes, penalty);
    times.refresh(0);
  }

  @Override
  public double tryReordering(double tolerance) {
    moves++;
    int job = draws.below(order.length);
    return draws.chance(60) ? insert(job, tolerance) : exchange(job, tolerance);
  }

  @Override
  public void tryMode(double tolerance) {
    moves++;
    int job = draws.below(order.length);
    modes.tryOther(job, times.delayCost(job), draws);
    if (!modes.differs()) {
      modes.keep();
      return;
    }
    decide(positionOf[job], positionOf[job] + 1, machineOf[job], machineOf[job], tolerance);
  }

  /** Moves the job to a machine, and there past a few jobs, to a later or an earlier place. */
  private double insert(int job, double tolerance) {
    int[] eligible = shop.eligibility().of(job);
    int old = machineOf[job];
    int machine = draws.chance(25) ? old : eligible[draws.below(eligible.length)];
    int toPass =
        draws.mostlySmall(Math.min(FARTHEST, 1 + order.length / shop.machines()))
            + (machine == old ? 1 : 0);
    int step = draws.chance(50) ? 1 : -1;
    int origin = positionOf[job];
    int last = pass(job, machine, toPass, step);
    int passed = saved[last];
    if (last == origin && machine == old) {
      return NO_MOVE;
    }
    if (passed != job && draws.chance(50)) {
      modes.tryFor(job, times.delayCost(passed));
    }
    machineOf[job] = machine;
    double change =
        decide(Math.min(origin, last), Math.max(origin, last) + 1, old, machine, tolerance);
    machineOf[job] = change <= tolerance ? machine : old;
    return change;
  }

  /**
   * Rewrites the list so that the job has passed so many on the machine, or as many as it can, and
   * returns the last position changed. What is linked to it goes along, and so does whatever
   * follows that on another machine, whose order therefore stays as it is.
   */
  private int pass(int job, int machine, int toPass, int step) {
    int origin = positionOf[job];
    int last = origin;
    takeLinked(job, step);
    int left = toPass;
    int position = origin + step;
    for (; left > 0 && position >= 0 && position < order.length; position += step) {
      int other = order[position];
      if (jobTaken[other] == moves || machineTaken[machineOf[other]] == moves) {
        takeLinked(other, step);
        machineTaken[machineOf[other]] = machineOf[other] == machine ? 0 : moves;
      } else if (machineOf[other] == machine) {
        last = position;
        left--;
      }
    }
    times.runs += Math.abs(position - origin) / 2;
    int count = 0;
    int free = origin;
    for (position = origin; position != last + step; position += step) {
      int other = saved[position];
      if (jobTaken[other] == moves) {
        carried[count++] = other;
      } else {
        order[free] = other;
        free += step;
      }
    }
    for (int i = 0; i < count; i++) {
      order[free + i * step] = carried[i];
    }
    return last;
  }

  private void takeLinked(int job, int step) {
    jobTaken[job] = moves;
    for (int linked : step > 0 ? precedence.successors(job) : precedence.predecessors(job)) {
      jobTaken[linked] = moves;
    }
  }

  /** Two jobs change machines, and also their places in the list if the links allow that. */
  private double exchange(int job, double tolerance) {
    int from = positionOf[job];
    int to = from + 1 + draws.mostlySmall(Math.min(order.length, FARTHEST * shop.machines()));
    if (to >= order.length) {
      return NO_MOVE;
    }
    int other = order[to];
    int one = machineOf[job];
    int two = machineOf[other];
    boolean free =
        isClear(precedence.successors(job), from, to)
            && isClear(precedence.predecessors(other), from, to);
    if ((one == two && !free)
        || !shop.eligibility().allows(job, two)
        || !shop.eligibility().allows(other, one)) {
      return NO_MOVE;
    }
    if (free) {
      order[from] = other;
      order[to] = job;
      if (draws.chance(50)) {
        modes.tryFor(job, times.delayCost(other));
        modes.tryFor(other, times.delayCost(job));
      }
    }
    machineOf[job] = two;
    machineOf[other] = one;
    double change = decide(from, to + 1, one, two, tolerance);
    machineOf[job] = change <= tolerance ? two : one;
    machineOf[other] = change <= tolerance ? one : two;
    return change;
  }

  private boolean isClear(int[] linked, int from, int to) {
    for (int job : linked) {
      if (positionOf[job] >= from && positionOf[job] <= to) {
        return false;
      }
    }
    return true;
  }

  private double decide(int from, int past, int one, int other, double tolerance) {
    double change =
        modes.trialCost() + times.change(from, past, one, other, tolerance - modes.trialCost());
    if (!(change <= tolerance)) {
      System.arraycopy(saved, from, order, from, past - from);
      modes.undo();
      return POSITIVE_INFINITY;
    }
    modes.keep();
    keep(from, past);
    times.refresh(from);
    return change;
  }

  private void keep(int from, int past) {
    for (int position = from; position < past; position++) {
      saved[position] = order[position];
      positionOf[order[position]] = position;
    }
  }

  /** Also sorts the list by the jobs' ends, so that near in the list is near in time. */
  @Override
  public void refresh() {
    double[] ends = new double[order.length];
    for (int position = 0; position < ends.length; position++) {
      ends[position] = times.end(order[position]);
    }
    int[] sorted = schedule().sortedBy(ends).order();
    // Rounding can end a job of no time a hair before its predecessor.
    if (Orders.keepsLinks(sorted, precedence)) {
      System.arraycopy(sorted, 0, order, 0, order.length);
      keep(0, order.length);
    }
    times.runs += 6L * order.length;
    times.refresh(0);
  }

  @Override
  public double[] ends() {
    return times.penaltyEnds();
  }

  @Override
  public Schedule schedule() {
    return new Schedule(order.clone(), Arrays.stream(order).map(job -> machineOf[job]).toArray());
  }

  @Override
  public long takeWork() {
    long work = WORK_PER_MOVE * (moves - movesCounted) + WORK_PER_RUN * times.runs;
    movesCounted = moves;
    times.runs = 0;
    return work;
  }
}
