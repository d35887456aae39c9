package org.hasten.solver.shop.search;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hasten.solver.shop.Draws;
import org.hasten.solver.shop.Schedule;
import org.hasten.solver.shop.ShopInstance;

/**
 * The moves where no job waits for another machine. Each exchanges two runs of consecutive jobs, on
 * one machine or on two (the CROSS exchange of Taillard and others, 1997). One run may be empty,
 * which is an insertion. Runs are mostly short and near in time, as other moves rarely pay.
 */
final class IndependentMachines implements Neighbourhood {
  private static final int WORK_PER_MOVE = 125;
  private static final int WORK_PER_RUN = 13;
  private static final int LONGEST_RUN = 24;
  private static final int FARTHEST = 128;
  private static final int SINGLE_JOB_PERCENT = 70;
  private static final int SUIT_MODE_PERCENT = 70;

  private final ShopInstance shop;
  private final Modes modes;
  private final Penalty penalty;
  private final Draws draws;
  private final MachineQueue[] queues;
  private final int[] machineOf;
  private final int[] positionOf;
  private long moves;

  IndependentMachines(
      ShopInstance shop, Schedule schedule, Modes modes, Penalty penalty, Draws draws) {
    this.shop = shop;
    this.modes = modes;
    this.penalty = penalty;
    this.draws = draws;
    machineOf = new int[shop.size()];
    positionOf = new int[shop.size()];
    int[] counts = new int[shop.machines()];
    for (int position = 0; position < shop.size(); position++) {
      machineOf[schedule.order()[position]] = schedule.machines()[position];
      positionOf[schedule.order()[position]] = counts[schedule.machines()[position]]++;
    }
    int[][] jobs = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
    for (int job = 0; job < shop.size(); job++) {
      jobs[machineOf[job]][positionOf[job]] = job;
    }
    queues = new MachineQueue[jobs.length];
    Arrays.setAll(
        queues,
        machine -> new MachineQueue(machine, jobs[machine], shop.evaluator(), modes, penalty));
  }

  @Override
  public double tryReordering(double tolerance) {
    moves++;
    int job = draws.below(machineOf.length);
    int[] eligible = shop.eligibility().of(job);
    int other = draws.chance(25) ? machineOf[job] : eligible[draws.below(eligible.length)];
    return other == machineOf[job]
        ? withinMachine(job, tolerance)
        : betweenMachines(job, other, tolerance);
  }

  @Override
  public void tryMode(double tolerance) {
    moves++;
    int job = draws.below(machineOf.length);
    MachineQueue queue = queues[machineOf[job]];
    int position = positionOf[job];
    modes.tryOther(job, delayCost(job, queue, position + 1), draws);
    if (!modes.differs()) {
      modes.keep();
      return;
    }
    decide(queue.replace(position, position + 1).with(queue, position, position + 1), tolerance);
  }

  /** Exchanges the runs from a to b and from c to d, which keeps the jobs between them in order. */
  private double withinMachine(int job, double tolerance) {
    MachineQueue queue = queues[machineOf[job]];
    int own = runLength();
    int others = draws.chance(50) ? 0 : runLength();
    int between = draws.mostlySmall(Math.min(queue.size(), FARTHEST)) + (others == 0 ? 1 : 0);
    boolean later = draws.chance(50);
    int a = later ? positionOf[job] : positionOf[job] + 1 - own - between - others;
    int b = a + (later ? own : others);
    int c = b + between;
    int d = c + (later ? others : own);
    if (a < 0 || d > queue.size()) {
      return NO_MOVE;
    }
    if (between > 1 && draws.chance(SUIT_MODE_PERCENT)) {
      suitMode(queue, a, b, queue, d);
      suitMode(queue, c, d, queue, b);
    }
    return decide(
        queue.replace(a, d).with(queue, c, d).with(queue, b, c).with(queue, a, b), tolerance);
  }

  /** Exchanges the run from a to b with the other machine's from c to d. */
  private double betweenMachines(int job, int machine, double tolerance) {
    MachineQueue one = queues[machineOf[job]];
    MachineQueue other = queues[machine];
    int a = positionOf[job];
    int offset =
        draws.chance(60) ? draws.below(2) : draws.mostlySmall(Math.min(other.size() + 1, FARTHEST));
    int c = other.positionAt(one.free(a)) + (draws.chance(50) ? offset : -1 - offset);
    boolean tails = draws.chance(4) && one.size() - a <= FARTHEST;
    int b = tails ? one.size() : Math.min(one.size(), a + runLength());
    int d = tails ? other.size() : Math.min(other.size(), c + (draws.chance(35) ? 0 : runLength()));
    if (c < 0 || c > d || !allows(machine, one, a, b) || !allows(machineOf[job], other, c, d)) {
      return NO_MOVE;
    }
    if (draws.chance(SUIT_MODE_PERCENT)) {
      suitMode(one, a, b, other, d);
      suitMode(other, c, d, one, b);
    }
    one.replace(a, b).with(other, c, d);
    other.replace(c, d).with(one, a, b);
    double left = tolerance - modes.trialCost();
    double first = one.change(left - other.leastChange());
    double change = first + other.change(left - first);
    if (!(change <= left)) {
      return refuse();
    }
    other.commit(machineOf, positionOf);
    return accept(one, change);
  }

  private double decide(MachineQueue queue, double tolerance) {
    double left = tolerance - modes.trialCost();
    double change = queue.change(left);
    return change <= left ? accept(queue, change) : refuse();
  }

  private double accept(MachineQueue queue, double change) {
    double cost = change + modes.trialCost();
    modes.keep();
    queue.commit(machineOf, positionOf);
    return cost;
  }

  private double refuse() {
    modes.undo();
    return POSITIVE_INFINITY;
  }

  /** A run of one job takes the mode that suits its new place, in front of that position. */
  private void suitMode(
      MachineQueue source, int first, int past, MachineQueue target, int position) {
    if (past - first == 1) {
      modes.tryFor(source.job(first), delayCost(source.job(first), target, position));
    }
  }

  private double delayCost(int job, MachineQueue queue, int nextPosition) {
    return queue.slope(nextPosition) + penalty.slopeOfJob(job, queue.free(nextPosition));
  }

  private int runLength() {
    return draws.chance(SINGLE_JOB_PERCENT)
        ? 1
        : 2 + draws.mostlySmall(Math.min(LONGEST_RUN, 1 + machineOf.length / queues.length / 3));
  }

  private boolean allows(int machine, MachineQueue source, int first, int past) {
    for (int position = first; position < past; position++) {
      if (!shop.eligibility().allows(source.job(position), machine)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public void refresh() {
    for (MachineQueue queue : queues) {
      queue.refresh(0);
    }
  }

  @Override
  public double[] ends() {
    if (penalty.isByMachine()) {
      return Arrays.stream(queues)
          .mapToDouble(queue -> queue.size() == 0 ? NEGATIVE_INFINITY : queue.free(queue.size()))
          .toArray();
    }
    double[] ends = new double[machineOf.length];
    Arrays.setAll(ends, job -> queues[machineOf[job]].free(positionOf[job] + 1));
    return ends;
  }

  @Override
  public Schedule schedule() {
    int[] order =
        Arrays.stream(queues)
            .flatMapToInt(queue -> IntStream.range(0, queue.size()).map(queue::job))
            .toArray();
    return new Schedule(order, Arrays.stream(order).map(job -> machineOf[job]).toArray());
  }

  @Override
  public long takeWork() {
    long work = WORK_PER_MOVE * moves;
    moves = 0;
    for (MachineQueue queue : queues) {
      work += WORK_PER_RUN * queue.runs;
      queue.runs = 0;
    }
    return work;
  }
}
