package org.hasten.solver.joint;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.hasten.model.Precedence;
import org.hasten.solver.allocation.JobCosts;

/**
 * The axis of x = ln G, from 0 to ln P, in cells of equal width. In any order the jobs cover it
 * without overlap, the last job lowest: each from its own x to its <em>top</em>, x + ln(1 + b).
 * Cell k lies between the nodes k and k + 1.
 */
final class Grid {
  private static final double WIDTH = 0.04;
  private static final int FEWEST_CELLS = 64;
  private static final int MOST_CELLS = 256;

  final JobCosts costs;
  final Precedence precedence;
  final int cells;
  final double width;

  // By job: the nodes that enclose every top that its links allow.
  final int[] lowest;
  final int[] highest;

  Grid(JobCosts costs, Precedence precedence) {
    this.costs = costs;
    this.precedence = precedence;
    double length = costs.logTotalSlowdown();
    cells = (int) Math.min(Math.max(length / WIDTH, FEWEST_CELLS), MOST_CELLS);
    width = length / cells;
    DelayFactorRanges ranges = DelayFactorRanges.exact(costs, precedence);
    lowest = new int[costs.size()];
    highest = new int[costs.size()];
    for (int job = 0; job < lowest.length; job++) {
      lowest[job] = cellOf(ranges.logLeast()[job] + costs.logSlowdown(job));
      int cell = cellOf(ranges.logMost()[job] + costs.logSlowdown(job));
      highest[job] = Math.max(cell, lowest[job]) + 1;
    }
  }

  /** The cell that holds x, or the nearest. */
  int cellOf(double x) {
    return Math.min(Math.max((int) (x / width), 0), cells - 1);
  }

  /** A function of x at each node. */
  double[] tabulate(DoubleUnaryOperator function) {
    double[] values = new double[cells + 1];
    Arrays.setAll(values, node -> function.applyAsDouble(node * width));
    return values;
  }
}
