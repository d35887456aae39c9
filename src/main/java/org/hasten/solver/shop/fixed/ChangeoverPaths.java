package org.hasten.solver.shop.fixed;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hasten.solver.support.SearchBudget;

/**
 * Pseudo-schedules for the sum of the changeovers (Christofides, Mingozzi and Toth 1981). A tick is
 * a position, and no job comes back after just one other. A table takes O(n³) time.
 */
final class ChangeoverPaths implements PseudoSchedules {
  private static final int WORK_PER_CELL = 2;

  private final ChangeoverMatrix matrix;
  private final int depot;
  private final double offset;

  /** By the number of jobs so far and the job that comes next: the cost up to its changeover. */
  private final TwoCheapest table;

  ChangeoverPaths(FixedShop shop, ChangeoverMatrix matrix) {
    this.matrix = matrix;
    depot = matrix.depot();
    offset = shop.start() + shop.totalTime() - shop.due(0);
    table = new TwoCheapest((depot + 1) * (depot + 1));
    for (int job = 0; job < depot; job++) {
      table.offer(cell(0, job), START, matrix.time(depot, job));
    }
  }

  @Override
  public int ticks(int job) {
    return 1;
  }

  @Override
  public double cost(int job, double end, int next) {
    return matrix.time(job, next == NONE ? depot : next);
  }

  @Override
  public boolean dependsOnNext() {
    return true;
  }

  @Override
  public double offset() {
    return offset;
  }

  /** A job's shortest changeover, and a sum that is the same for all, so that none stops at 0. */
  @Override
  public double[] firstPrices(int[] order) {
    double all =
        IntStream.range(1, depot)
            .mapToDouble(i -> matrix.time(order[i - 1], order[i]))
            .reduce(0, Double::sum);
    double[] prices = new double[depot];
    Arrays.setAll(
        prices,
        job ->
            all
                + IntStream.rangeClosed(0, depot)
                    .mapToDouble(from -> matrix.time(from, job))
                    .min()
                    .orElseThrow());
    return prices;
  }

  @Override
  public void tabulate(Terms terms, SearchBudget work) {
    int[] candidates = new int[depot];
    double[] own = new double[depot];
    for (int tick = 1; tick <= depot; tick++) {
      int count = 0;
      for (int job = 0; job < depot; job++) {
        own[job] = terms.constant()[job] + terms.slope()[job] * tick;
        candidates[count] = job;
        count += tick >= terms.first()[job] && tick <= terms.last()[job] ? 1 : 0;
      }
      for (int next = 0; next <= depot; next++) {
        table.clear(cell(tick, next));
        for (int i = 0; i < count; i++) {
          int job = candidates[i];
          double before = table.costWithout(cell(tick - 1, job), next);
          table.offer(cell(tick, next), job, before + own[job] + matrix.time(job, next));
        }
      }
      work.spend(WORK_PER_CELL * (count + 20L) * depot);
    }
  }

  @Override
  public double least(int ticks, int next) {
    return table.costWithout(cell(ticks, next == NONE ? depot : next), NONE);
  }

  @Override
  public void trace(Visitor visitor) {
    int afterNext = NONE;
    int next = depot;
    for (int tick = depot; tick > 0; tick--) {
      int job = table.jobWithout(cell(tick, next), afterNext);
      visitor.visit(job, tick);
      afterNext = next;
      next = job;
    }
  }

  private int cell(int tick, int next) {
    return tick * (depot + 1) + next;
  }
}
