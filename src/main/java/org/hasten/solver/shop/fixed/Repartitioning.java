package org.hasten.solver.shop.fixed;

import java.util.Arrays;
import org.hasten.solver.shop.Draws;
import org.hasten.solver.shop.Schedule;
import org.hasten.solver.support.SearchBudget;

/**
 * Local search for the makespan where only the choice of machines matters. It packs the jobs under
 * a limit just below the best makespan so far. A step pools some jobs of two machines, and deals
 * them out again by {@link SubsetSums}. Any split that passes the limit by no more is accepted, so
 * the idle time wanders from machine to machine until it gathers where it is needed.
 */
final class Repartitioning implements Improver {
  private static final int MOST_POOLED = 14;

  private static final int OVER_LIMIT_PERCENT = 30;

  /** After so many steps with no gain, for each pair of machines, one is made at a loss. */
  private static final int PATIENCE = 20;

  private final FixedShop shop;
  private final Draws draws = new Draws(0);
  private final SubsetSums sums = new SubsetSums(MOST_POOLED);

  // By machine.
  private final int[][] jobs;
  private final int[] counts;
  private final double[] loads;

  private final int[] pool = new int[MOST_POOLED];
  private final double[] pooledTimes = new double[MOST_POOLED];
  private int pooled;

  private Schedule best;
  private double limit;
  private long idleSteps;

  Repartitioning(FixedShop shop) {
    this.shop = shop;
    best = shop.plan().schedule();
    jobs = new int[shop.machines()][MOST_POOLED];
    counts = new int[shop.machines()];
    loads = new double[shop.machines()];
    for (int position = 0; position < shop.size(); position++) {
      add(best.order()[position], best.machines()[position]);
    }
    limit = shop.cutoff() + shop.due(0);
  }

  @Override
  public void step(SearchBudget work) {
    work.spend(180 + 2L * loads.length);
    int over = machineOverLimit();
    if (over < 0) {
      keepAsBest(work);
      return;
    }
    int one = draws.chance(OVER_LIMIT_PERCENT) ? over : draws.below(loads.length);
    int other = (one + 1 + draws.below(loads.length - 1)) % loads.length;
    double excess = excess(one, 0) + excess(other, 0);
    pooled = 0;
    pool(one, other, MOST_POOLED / 2);
    int own = (1 << pooled) - 1;
    pool(other, one, MOST_POOLED);
    double total = sum(-1);
    // Between these two amounts for the first machine, the excess is the least that it can be.
    double most = room(one) - loads[one];
    double least = total - (room(other) - loads[other]);
    double wanted = least + (most - least) * draws.below(1_001) / 1_000;
    // With the same room on both, it is no change if the machines swap all their pooled jobs.
    int mirrored = Math.abs(most + least - total) < 1e-12 * limit ? own ^ ((1 << pooled) - 1) : own;
    int chosen =
        sums.closest(pooledTimes, pooled, wanted, mask -> mask == own || mask == mirrored, work);
    double amount = sum(chosen);
    double change = excess(one, amount) + excess(other, total - amount) - excess;
    idleSteps = change < -1e-9 * limit ? 0 : idleSteps + 1;
    boolean forced = idleSteps > (long) PATIENCE * loads.length * loads.length;
    idleSteps = forced ? 0 : idleSteps;
    int taken = forced || change <= 1e-13 * limit ? chosen : own;
    for (int i = 0; i < pooled; i++) {
      add(pool[i], (taken >> i & 1) == 1 ? one : other);
    }
  }

  @Override
  public Schedule best() {
    return best;
  }

  /** Any such machine, or −1. */
  private int machineOverLimit() {
    int first = draws.below(loads.length);
    for (int i = 0; i < loads.length; i++) {
      int machine = first + i < loads.length ? first + i : first + i - loads.length;
      if (counts[machine] > 0 && excess(machine, 0) > 0) {
        return machine;
      }
    }
    return -1;
  }

  private void keepAsBest(SearchBudget work) {
    work.spend(25L * shop.size());
    best = new Schedule(new int[shop.size()], new int[shop.size()]);
    int position = 0;
    double makespan = 0;
    for (int machine = 0; machine < loads.length; machine++) {
      // The sum is made anew, so that rounding does not pile up.
      loads[machine] = 0;
      for (int i = 0; i < counts[machine]; i++) {
        best.order()[position] = jobs[machine][i];
        best.machines()[position++] = machine;
        loads[machine] += shop.time(jobs[machine][i]);
        makespan = Math.max(makespan, shop.clock().machineStart(machine) + loads[machine]);
      }
    }
    limit = Math.min(limit, makespan) - (shop.plan().measure() - shop.cutoff());
  }

  /** Takes jobs that the other machine can run too, at random, until the pool has so many. */
  private void pool(int machine, int other, int full) {
    int[] own = jobs[machine];
    for (int tries = Math.min(counts[machine], 2 * full), seen = 0;
        tries > 0 && pooled < full;
        tries--) {
      int i = seen + draws.below(counts[machine] - seen);
      int job = own[i];
      if (shop.eligibility().allows(job, other)) {
        own[i] = own[--counts[machine]];
        loads[machine] -= shop.time(job);
        pool[pooled] = job;
        pooledTimes[pooled++] = shop.time(job);
      } else {
        own[i] = own[seen];
        own[seen++] = job;
      }
    }
  }

  private void add(int job, int machine) {
    if (counts[machine] == jobs[machine].length) {
      jobs[machine] = Arrays.copyOf(jobs[machine], 2 * counts[machine]);
    }
    jobs[machine][counts[machine]++] = job;
    loads[machine] += shop.time(job);
  }

  /** The time of the pooled jobs in a bit mask. */
  private double sum(int mask) {
    double sum = 0;
    for (int i = 0; i < pooled; i++) {
      sum += (mask >> i & 1) * pooledTimes[i];
    }
    return sum;
  }

  private double room(int machine) {
    return Math.max(0, limit - shop.clock().machineStart(machine));
  }

  private double excess(int machine, double more) {
    return Math.max(0, loads[machine] + more - room(machine));
  }
}
