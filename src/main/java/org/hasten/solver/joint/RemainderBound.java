package org.hasten.solver.joint;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.hasten.solver.allocation.JobCosts;
import org.hasten.solver.sequencing.Direction;
import org.hasten.solver.support.SearchBudget;

/**
 * A lower bound on Σ f_j over the jobs that remain, when the others are placed at one end of a best
 * plan. It is the {@link GridRelaxation} on the part of the grid that is still free, or the cost of
 * every job at the lowest free place if that is more. The latter is exact for jobs that are
 * compressed to nothing, whose many orders all tie.
 *
 * <p>In a best plan, the jobs with no links are sorted by the index of their durations, time / b.
 * So one that is placed at the back limits the time of those that remain, even at its slowest.
 * Without that, the cheap jobs at the back could be chosen in too many ways.
 */
final class RemainderBound {
  /** The limits on times take a table of n² numbers. */
  private static final int MOST_JOBS_TO_LIMIT = 256;

  private final GridRelaxation relaxation;
  private final Grid grid;
  private final JobCosts costs;
  private final Direction direction;
  private final SearchBudget work;

  // By the cell in which the free part ends, and by job: the least in that part.
  private final double[][] leastReduced;
  private final double[][] leastCosts;

  /** By job: the most that its index can be. Infinite for a job that sets no limit. */
  private final double[] indices;

  /** By a limit on the index, and by job: the least reduced cost within it. */
  private final Map<Double, double[]> limited = new HashMap<>();

  // For the placed jobs that were loaded last.
  private int[] remaining = {};
  private double indexLimit;
  private double[] withinLimit = {};

  /** By θ and job: what the placed jobs add to the cuts, if that job is placed too. */
  private final double[][] cutTerms;

  RemainderBound(GridRelaxation relaxation, Grid grid, Direction direction, SearchBudget work) {
    this.relaxation = relaxation;
    this.grid = grid;
    this.costs = grid.costs;
    this.direction = direction;
    this.work = work;
    leastReduced = new double[grid.cells][costs.size()];
    leastCosts = new double[grid.cells][costs.size()];
    indices = new double[costs.size()];
    cutTerms = new double[relaxation.cuts().size()][costs.size()];
    for (int job = 0; job < costs.size(); job++) {
      work.spend(10L * grid.cells);
      tabulate(job);
      indices[job] =
          isSortedByIndex(job)
              ? costs.timeAt(job, 0, POSITIVE_INFINITY) / costs.deterioration(job)
              : POSITIVE_INFINITY;
    }
  }

  /** Prepares for placing one more job after these. */
  void load(BitSet placed, int[] others) {
    remaining = others;
    for (int i = 0; i < cutTerms.length; i++) {
      relaxation.cuts().get(i).placedTerms(placed, cutTerms[i], work);
    }
    indexLimit = POSITIVE_INFINITY;
    for (int job = placed.nextSetBit(0); job >= 0; job = placed.nextSetBit(job + 1)) {
      indexLimit = indices[job] < indexLimit ? indices[job] : indexLimit;
    }
    withinLimit = within(indexLimit);
    work.spend(30 + 3L * (costs.size() - others.length));
  }

  /** The bound once this job is placed too, and the free part ends at this boundary. */
  double without(int job, double boundary) {
    int cell = grid.cellOf(boundary);
    double[] reducedHere = leastReduced[cell];
    double[] costsHere = leastCosts[cell];
    double[] within = indices[job] < indexLimit ? within(indices[job]) : withinLimit;
    CellPrices prices = relaxation.prices();
    double reduced =
        direction == Direction.FORWARD
            ? prices.value(boundary)
            : prices.total() - prices.value(boundary);
    reduced -= relaxation.rounding();
    for (int i = 0; i < cutTerms.length; i++) {
      reduced -= cutTerms[i][job] * relaxation.cuts().get(i).weight(boundary);
    }
    double cost = 0;
    for (int other : remaining) {
      if (other != job) {
        reduced += Math.max(reducedHere[other], within[other]);
        cost += costsHere[other];
      }
    }
    // What has overflowed proves nothing.
    return Math.max(Double.isFinite(reduced) ? reduced : 0, Double.isFinite(cost) ? cost : 0);
  }

  private void tabulate(int job) {
    double[] least = relaxation.leastByCell(job, POSITIVE_INFINITY, work);
    boolean forward = direction == Direction.FORWARD;
    for (int i = 1; i < grid.cells; i++) {
      int cell = direction.position(i, grid.cells);
      least[cell] = Math.min(least[cell], least[cell - direction.step]);
    }
    int span = forward ? 0 : grid.cellOf(costs.logSlowdown(job));
    for (int cell = 0; cell < grid.cells; cell++) {
      // Where the job's top is if it is placed next.
      int top = Math.min(Math.max(cell + span, grid.lowest[job]), grid.highest[job] - 1);
      leastReduced[cell][job] = least[top];
      leastCosts[cell][job] = relaxation.cost(job, forward ? grid.lowest[job] : top);
    }
  }

  private double[] within(double limit) {
    return limited.computeIfAbsent(
        limit,
        first -> {
          double[] least = new double[costs.size()];
          Arrays.setAll(
              least,
              job ->
                  indices[job] > limit && isSortedByIndex(job)
                      ? relaxation.least(job, limit * costs.deterioration(job), work)
                      : NEGATIVE_INFINITY);
          return least;
        });
  }

  private boolean isSortedByIndex(int job) {
    return direction == Direction.BACKWARD
        && costs.size() <= MOST_JOBS_TO_LIMIT
        && costs.deterioration(job) > 0
        && grid.precedence.predecessors(job).length + grid.precedence.successors(job).length == 0;
  }
}
