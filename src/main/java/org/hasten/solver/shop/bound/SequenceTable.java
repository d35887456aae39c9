package org.hasten.solver.shop.bound;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hasten.solver.shop.ShopInstance;
import org.hasten.solver.support.Evaluator;
import org.hasten.solver.support.Reals;
import org.hasten.solver.support.SearchBudget;

/**
 * Every sequence of jobs that one machine could run in a plan that passes a {@link Screen}, by its
 * set of jobs, with a lower bound on its cost. Links to other machines count only through each
 * job's earliest start. Sets are bit masks, and a sequence has four bits for each job, the first
 * job highest. For n jobs it takes O(n!) time and memory, less what the screen prunes.
 */
final class SequenceTable {
  static final int BITS_PER_JOB = 4;

  private static final int WORK_PER_SEQUENCE = 50;
  private static final int WORK_PER_SEGMENT = 4;

  /** What all of a search's tables are made from. Each array is by job. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Jobs(
      ShopInstance shop, TimeCostCurve[] curves, double[] earliestStarts, int[] ancestors) {}

  private final Jobs jobs;
  private final Screen screen;
  private final int machine;

  /** The most sequences that it may hold. */
  private final int room;

  private final SearchBudget work;
  private final SequenceCost[] prefixes;

  /** By job, its cost with a machine to itself. */
  private final double[] alone;

  /** The jobs that no other machine can run. */
  private final int required;

  // By set.
  private final double[] least;
  private final int[] counts;
  private final long[][] sequences;
  private final double[][] costs;
  private int total;

  SequenceTable(Jobs jobs, Screen screen, int machine, int room, SearchBudget work) {
    this.room = room;
    this.jobs = jobs;
    this.screen = screen;
    this.machine = machine;
    this.work = work;
    ShopInstance shop = jobs.shop();
    int size = shop.size();
    int segments = Arrays.stream(jobs.curves()).mapToInt(curve -> curve.last() + 1).sum();
    prefixes =
        Stream.generate(() -> new SequenceCost(segments))
            .limit(size + 1L)
            .toArray(SequenceCost[]::new);
    least = new double[1 << size];
    counts = new int[least.length];
    sequences = new long[least.length][0];
    costs = new double[least.length][0];
    work.spend(20L * least.length);
    Arrays.fill(least, POSITIVE_INFINITY);
    alone = new double[size];
    prefixes[0].clear(0);
    Arrays.setAll(alone, job -> cost(0, job, 0));
    required =
        IntStream.range(0, size)
            .filter(job -> Arrays.equals(shop.eligibility().of(job), new int[] {machine}))
            .map(job -> 1 << job)
            .sum();
    prefixes[0].clear(shop.evaluator().machineStart(machine));
    extend(0, 0, shop.evaluator().machineFamily(machine), Reals.sum(alone));
  }

  /** The job at this place of a sequence, counted from 0 at its end. */
  static int jobFromEnd(long sequence, int place) {
    return (int) (sequence >> (BITS_PER_JOB * place)) & ((1 << BITS_PER_JOB) - 1);
  }

  /** False if the work or the memory ran out. */
  boolean isComplete() {
    return total < room && work.remains();
  }

  int size() {
    return total;
  }

  /** The least cost of any sequence of this set. */
  double least(int set) {
    return least[set];
  }

  int count(int set) {
    return counts[set];
  }

  long sequence(int set, int i) {
    return sequences[set][i];
  }

  double cost(int set, int i) {
    return costs[set][i];
  }

  private void extend(int set, long sequence, int family, double othersAlone) {
    int length = Integer.bitCount(set);
    if ((required & ~set) == 0) {
      add(set, sequence, prefixes[length].least());
    }
    int passedOver = 0;
    for (int job = 0; job < alone.length; job++) {
      passedOver |= (set >> job & 1) == 1 ? jobs.ancestors()[job] : 0;
    }
    Evaluator clock = jobs.shop().evaluator();
    for (int job = 0; job < alone.length && isComplete(); job++) {
      boolean mayFollow =
          ((set | passedOver) >> job & 1) == 0 && (jobs.ancestors()[job] & required & ~set) == 0;
      if (mayFollow && jobs.shop().eligibility().allows(job, machine)) {
        double rest = othersAlone - alone[job];
        if (cost(length, job, clock.changeover(family, job)) + rest < screen.threshold()) {
          extend(set | 1 << job, sequence << BITS_PER_JOB | job, clock.family(job), rest);
        }
      }
    }
  }

  private double cost(int length, int job, double changeover) {
    SequenceCost longer = prefixes[length + 1];
    longer.append(
        prefixes[length],
        jobs.shop().evaluator(),
        job,
        jobs.earliestStarts()[job],
        changeover,
        jobs.curves()[job],
        screen.price());
    work.spend(WORK_PER_SEQUENCE + (long) WORK_PER_SEGMENT * longer.segments());
    longer.charge(screen.due()[job], screen.weight()[job]);
    return longer.least();
  }

  private void add(int set, long sequence, double cost) {
    if (counts[set] == costs[set].length) {
      sequences[set] = Arrays.copyOf(sequences[set], 2 * counts[set] + 2);
      costs[set] = Arrays.copyOf(costs[set], 2 * counts[set] + 2);
    }
    sequences[set][counts[set]] = sequence;
    costs[set][counts[set]++] = cost;
    least[set] = Math.min(least[set], cost);
    total++;
  }
}
