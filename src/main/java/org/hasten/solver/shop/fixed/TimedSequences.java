package org.hasten.solver.shop.fixed;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hasten.solver.support.SearchBudget;

/**
 * Pseudo-schedules for a weighted sum of tardiness, on a machine that never waits or changes over
 * (Abdul-Razaq and Potts 1988). A tick is a length of time, and no job follows itself. A table
 * takes O(n · ticks) time.
 */
final class TimedSequences implements PseudoSchedules {
  private static final int MOST_CELLS = 1_000_000;
  private static final int MOST_TICKS_PER_JOB = 150;
  private static final int WORK_PER_CELL = 2;

  private final FixedShop shop;
  private final double[] due;
  private final double[] weight;
  private final int[] ticks;
  private final int horizon;
  private final double tickLength;

  /** The time of tick 0. It is early by all that was rounded up, so no end is ever too late. */
  private final double origin;

  private final TwoCheapest table;

  TimedSequences(FixedShop shop) {
    this.shop = shop;
    due = shop.criterion().due();
    weight = shop.criterion().weight();
    int size = shop.size();
    double shortest = shop.totalTime() / Math.min(MOST_TICKS_PER_JOB * size, MOST_CELLS / size);
    tickLength = Math.max(shortest, CommonUnit.of(shop.jobs().mapToDouble(shop::time)));
    ticks =
        shop.jobs().map(job -> Math.max(1, (int) (shop.time(job) / tickLength + 0.5))).toArray();
    horizon = Arrays.stream(ticks).sum();
    origin =
        shop.start()
            - shop.jobs()
                .mapToDouble(job -> Math.max(0, ticks[job] * tickLength - shop.time(job)))
                .reduce(0, Double::sum);
    table = new TwoCheapest(horizon + 1);
    table.offer(0, START, 0);
  }

  @Override
  public int ticks(int job) {
    return ticks[job];
  }

  @Override
  public double cost(int job, double end, int next) {
    return end > due[job] ? weight[job] * (end - due[job]) : 0;
  }

  @Override
  public boolean dependsOnNext() {
    return false;
  }

  @Override
  public double offset() {
    return 0;
  }

  /**
   * At the job's best place in the order: its own cost, and that of delaying the late ones after
   * it.
   */
  @Override
  public double[] firstPrices(int[] order) {
    int size = order.length;
    double[] ends = new double[size + 1];
    double[] delayCosts = new double[size + 1];
    ends[0] = shop.start();
    for (int position = 0; position < size; position++) {
      ends[position + 1] = ends[position] + shop.time(order[position]);
    }
    for (int position = size - 1; position >= 0; position--) {
      int job = order[position];
      delayCosts[position] =
          delayCosts[position + 1] + (ends[position + 1] > due[job] ? weight[job] : 0);
    }
    double[] prices = new double[size];
    Arrays.setAll(
        prices,
        job ->
            IntStream.rangeClosed(0, size)
                .mapToDouble(
                    at ->
                        cost(job, ends[at] + shop.time(job) / 2, NONE)
                            + delayCosts[at] * shop.time(job))
                .min()
                .orElseThrow());
    return prices;
  }

  @Override
  public void tabulate(Terms terms, SearchBudget work) {
    int[] first = terms.first();
    int[] last = terms.last();
    double[] constant = terms.constant();
    double[] slope = terms.slope();
    for (int tick = 1; tick <= horizon; tick++) {
      double end = origin + tick * tickLength;
      table.clear(tick);
      for (int job = 0; job < ticks.length; job++) {
        if (tick >= first[job] && tick <= last[job]) {
          double own = cost(job, end, NONE) + constant[job] + slope[job] * tick;
          table.offer(tick, job, table.costWithout(tick - ticks[job], job) + own);
        }
      }
    }
    work.spend((long) WORK_PER_CELL * horizon * ticks.length);
  }

  @Override
  public double least(int length, int next) {
    return table.costWithout(length, next);
  }

  @Override
  public void trace(Visitor visitor) {
    int job = NONE;
    for (int tick = horizon; tick > 0; tick -= ticks[job]) {
      job = table.jobWithout(tick, job);
      visitor.visit(job, tick);
    }
  }
}
