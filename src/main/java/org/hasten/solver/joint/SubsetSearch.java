package org.hasten.solver.joint;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.hasten.model.Precedence;
import org.hasten.solver.allocation.JobCosts;
import org.hasten.solver.allocation.LagrangianSubproblem;
import org.hasten.solver.sequencing.Direction;
import org.hasten.solver.support.Exponentials;
import org.hasten.solver.support.SearchBudget;

/**
 * Dynamic programming over subsets (Held and Karp 1962), as a beam search with bounds. It builds
 * orders from one end, a job at a time. A job's delay factor depends only on the set of jobs after
 * it, so of two partial orders of one set, one that costs no less at any price can be dropped.
 *
 * <p>Each price of resource bounds an order's objective from below, and the search looks for the
 * order whose greatest such bound is least. It keeps the partial orders of least bound, so no order
 * is below both its result and the least bound that it dropped. With width W and K prices it takes
 * O(W K n³) time at worst.
 */
final class SubsetSearch {
  /** An order, with the greatest of its bounds at the prices. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Found(int[] order, double bound) {}

  /**
   * What a search found.
   *
   * @param best the most promising order, if any may beat the incumbent
   * @param bound no plan has a smaller objective
   */
  record Result(Optional<Found> best, double bound) {}

  private final SearchState state;
  private final JobCosts costs;
  private final Precedence precedence;
  private final Direction direction;
  private final SearchBudget work;

  // By price.
  private final LagrangianSubproblem[] subproblems;
  private final RemainderBound[] remainders;

  SubsetSearch(
      SearchState state,
      Grid grid,
      List<GridRelaxation> relaxations,
      Direction direction,
      SearchBudget work) {
    this.state = state;
    this.costs = state.costs();
    this.precedence = grid.precedence;
    this.direction = direction;
    this.work = work;
    subproblems =
        relaxations.stream().map(GridRelaxation::subproblem).toArray(LagrangianSubproblem[]::new);
    remainders =
        relaxations.stream()
            .map(r -> new RemainderBound(r, grid, direction, work))
            .toArray(RemainderBound[]::new);
  }

  Result run(int width) {
    double start = direction == Direction.FORWARD ? costs.logTotalSlowdown() : 0;
    List<Beam.Label> labels =
        List.of(new Beam.Label(new BitSet(), null, start, new double[subproblems.length], 0));
    double dropped = state.cutoff();
    for (int placed = 0; placed < costs.size() && !labels.isEmpty(); placed++) {
      Beam beam = new Beam(width, state.cutoff(), work);
      labels.forEach(label -> extend(label, beam));
      labels = beam.labels();
      dropped = Math.min(dropped, beam.limit());
    }
    Optional<Found> best = labels.stream().findFirst().map(l -> new Found(order(l), l.bound()));
    return new Result(best, Math.min(dropped, best.map(Found::bound).orElse(dropped)));
  }

  private void extend(Beam.Label label, Beam beam) {
    int[] remaining = new int[costs.size() - label.placed().cardinality()];
    for (int i = 0, job = -1; i < remaining.length; i++) {
      job = label.placed().nextClearBit(job + 1);
      remaining[i] = job;
    }
    for (RemainderBound remainder : remainders) {
      remainder.load(label.placed(), remaining);
    }
    long tried = 0;
    for (int job : candidates(label.placed(), remaining)) {
      tried += place(label, job, beam);
    }
    work.spend(100 + 15L * remaining.length + tried * (70 + remaining.length));
  }

  /** The jobs whose links allow them to be next. */
  private List<Integer> candidates(BitSet placed, int[] remaining) {
    List<Integer> candidates = new ArrayList<>();
    for (int job : remaining) {
      if (holdsAll(placed, direction.behind(precedence, job))) {
        if (direction == Direction.BACKWARD && costs.deterioration(job) == 0) {
          return List.of(job); // It delays no other, and will never be cheaper.
        }
        candidates.add(job);
      }
    }
    return candidates;
  }

  /** Offers the label with one more job, and returns at how many prices it was bounded. */
  private int place(Beam.Label label, int job, Beam beam) {
    double boundary = label.boundary() - direction.step * costs.logSlowdown(job);
    double logFactor = Math.min(boundary, label.boundary());
    double factor = Exponentials.exp(logFactor);
    double[] sums = new double[subproblems.length];
    double bound = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < sums.length; i++) {
      sums[i] = label.costs()[i] + subproblems[i].cost(job, factor, logFactor);
      double least = sums[i] + remainders[i].without(job, boundary);
      double atPrice = subproblems[i].bound(state.goal(), least);
      bound =
          atPrice > bound ? atPrice : bound; // A price whose costs overflowed to NaN is left out.
      if (bound >= beam.limit()) {
        return i + 1;
      }
    }
    BitSet placed = (BitSet) label.placed().clone();
    placed.set(job);
    beam.offer(new Beam.Label(placed, new Beam.Path(job, label.path()), boundary, sums, bound));
    return sums.length;
  }

  private int[] order(Beam.Label label) {
    int[] order = new int[costs.size()];
    int i = order.length;
    for (Beam.Path path = label.path(); path != null; path = path.before()) {
      order[direction.position(--i, order.length)] = path.job();
    }
    return order;
  }

  private static boolean holdsAll(BitSet set, int[] jobs) {
    for (int job : jobs) {
      if (!set.get(job)) {
        return false;
      }
    }
    return true;
  }
}
