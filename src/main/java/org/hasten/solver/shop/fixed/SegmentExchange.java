package org.hasten.solver.shop.fixed;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.hasten.model.Precedence;
import org.hasten.solver.sequencing.Orders;
import org.hasten.solver.shop.Draws;
import org.hasten.solver.shop.Schedule;
import org.hasten.solver.support.SearchBudget;

/**
 * Iterated local search for the least changeovers on one machine. A move exchanges two adjacent
 * runs of jobs with no link between them, which replaces three changeovers (Gambardella and Dorigo
 * 2000). A step makes a few at random, then improving ones around them, and keeps a result that is
 * not much worse than the last.
 */
final class SegmentExchange implements Improver {
  private static final int NEAREST = 40;
  private static final int RANDOM_MOVES = 3;

  /** The mean tolerance falls from so many usual changeovers to 0, again and again. */
  private static final double HEAT = 1.5;

  private static final int STEPS_PER_JOB_TO_COOL = 100;

  private final ChangeoverMatrix matrix;
  private final Precedence precedence;
  private final Draws draws = new Draws(0);
  private final int size;

  /** By job, those that can follow it, with the shortest changeovers first. */
  private final int[][] nearest;

  // The depot, the jobs and the depot again; and each job's position, with 0 for the depot.
  private final int[] tour;
  private final int[] positionOf;
  private final int[] scratch;

  // The jobs whose changeover to the next may be worth replacing.
  private final int[] pending;
  private final boolean[] isPending;
  private int pendingCount;

  private final int[] accepted;
  private double acceptedLength;
  private int[] best;
  private double bestLength;
  private long steps;
  private long units;

  SegmentExchange(ChangeoverMatrix matrix, int[] order) {
    this.matrix = matrix;
    precedence = matrix.precedence();
    size = order.length;
    nearest = IntStream.rangeClosed(0, size).mapToObj(this::nearestTo).toArray(int[][]::new);
    tour = new int[size + 2];
    Arrays.setAll(tour, at -> at == 0 || at > size ? matrix.depot() : order[at - 1]);
    positionOf = Orders.positions(Arrays.copyOf(tour, size + 1));
    scratch = new int[size];
    pending = new int[size + 1];
    isPending = new boolean[size + 1];
    IntStream.rangeClosed(0, size).forEach(this::makePending);
    accepted = tour.clone();
    best = order;
    acceptedLength = measureLength();
    bestLength = acceptedLength;
  }

  @Override
  public void step(SearchBudget work) {
    for (int i = 0; i < RANDOM_MOVES && steps > 0; i++) {
      moveAtRandom();
    }
    while (pendingCount > 0) {
      int job = pending[--pendingCount];
      isPending[job] = false;
      improveAfter(positionOf[job]);
      work.spend(units + 20);
      units = 0;
    }
    double length = measureLength();
    if (length < bestLength) {
      bestLength = length;
      best = Arrays.copyOfRange(tour, 1, size + 1);
    }
    long cooling = (long) STEPS_PER_JOB_TO_COOL * size;
    double heat = HEAT * (1 - (double) (steps++ % cooling) / cooling);
    if (length <= acceptedLength + heat * bestLength / size * draws.exponential()) {
      acceptedLength = length;
      System.arraycopy(tour, 0, accepted, 0, tour.length);
    } else {
      for (int position = 1; position <= size; position++) {
        place(accepted[position], position);
      }
    }
    work.spend(100 + 4L * size);
  }

  @Override
  public Schedule best() {
    return new Schedule(best, new int[size]);
  }

  /**
   * Looks for an improving move that cuts the tour after this position. Any such move has a cut
   * from which each of its first two replacements leaves a gain (Lin and Kernighan 1973).
   */
  private void improveAfter(int first) {
    for (int follower : nearest[tour[first]]) {
      double gain = after(first) - matrix.time(tour[first], follower);
      if (!(gain > 0)) {
        return;
      }
      int second = before(follower);
      for (int other : nearest[tour[second]]) {
        units += 14;
        double more = gain + after(second) - matrix.time(tour[second], other);
        if (!(more > 0)) {
          break;
        }
        int third = before(other);
        // Two sums are compared, since rounding in a difference could make moves go round forever.
        double removed = after(first) + after(second) + after(third);
        double added =
            matrix.time(tour[first], follower)
                + matrix.time(tour[second], other)
                + matrix.time(tour[third], tour[first + 1]);
        if (added < removed * (1 - 1e-14) && tryCuts(first, second, third)) {
          return;
        }
      }
    }
  }

  /** The cuts give one round trip only if they follow each other in this order, going round. */
  private boolean tryCuts(int first, int second, int third) {
    if (first < second && second < third) {
      return tryExchange(first, second, third);
    }
    if (second < third && third < first) {
      return tryExchange(second, third, first);
    }
    return third < first && first < second && tryExchange(third, first, second);
  }

  private boolean tryExchange(int from, int middle, int to) {
    if (reach(from, middle, to) < to) {
      return false;
    }
    exchange(from, middle, to);
    return true;
  }

  private void moveAtRandom() {
    for (int tries = 0; tries < 10; tries++) {
      int from = draws.below(size);
      int middle = Math.min(size, from + 1 + draws.mostlySmall(size));
      int reach = reach(from, middle, Math.min(size, middle + 1 + draws.mostlySmall(size)));
      units += 30;
      if (reach > middle) {
        exchange(from, middle, reach);
        return;
      }
    }
  }

  /** How far, up to the last position, the jobs after the middle may pass the run before it. */
  private int reach(int from, int middle, int last) {
    for (int position = middle + 1; position <= last; position++) {
      units += 5;
      for (int predecessor : precedence.predecessors(tour[position])) {
        units += 2;
        if (positionOf[predecessor] > from && positionOf[predecessor] <= middle) {
          return position - 1;
        }
      }
    }
    return last;
  }

  /** Exchanges the run after the first position, up to the middle, with the rest up to the last. */
  private void exchange(int from, int middle, int last) {
    makePending(tour[from]);
    makePending(tour[middle]);
    makePending(tour[last]);
    System.arraycopy(tour, from + 1, scratch, 0, middle - from);
    for (int position = middle + 1; position <= last; position++) {
      place(tour[position], position - (middle - from));
    }
    for (int i = 0; i < middle - from; i++) {
      place(scratch[i], from + 1 + (last - middle) + i);
    }
    units += 80 + 2L * (last - from);
  }

  private void place(int job, int position) {
    tour[position] = job;
    positionOf[job] = position;
  }

  private void makePending(int job) {
    if (!isPending[job]) {
      isPending[job] = true;
      pending[pendingCount++] = job;
    }
  }

  /** The changeover after this position. */
  private double after(int position) {
    return matrix.time(tour[position], tour[position + 1]);
  }

  /** The position before the job, going round. */
  private int before(int job) {
    return positionOf[job] == 0 ? size : positionOf[job] - 1;
  }

  private double measureLength() {
    double sum = 0;
    for (int position = 0; position <= size; position++) {
      sum += after(position);
    }
    return sum;
  }

  private int[] nearestTo(int job) {
    return IntStream.rangeClosed(0, size)
        .filter(other -> Double.isFinite(matrix.time(job, other)))
        .boxed()
        .sorted(Comparator.comparingDouble(other -> matrix.time(job, other)))
        .limit(NEAREST)
        .mapToInt(other -> other)
        .toArray();
  }
}
