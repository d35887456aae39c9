package org.hasten.solver.joint;

import java.util.Arrays;
import org.hasten.solver.support.Exponentials;
import org.hasten.solver.support.Reals;

/**
 * The multipliers for the rule that jobs do not overlap on the {@link Grid}: a function Φ of x that
 * is 0 up to x = 0, and has a constant curvature Φ″ in each cell. A job that covers x to x + p is
 * charged Φ(x + p) − Φ(x), so in every order the charges add up to Φ(ln P).
 */
final class CellPrices {
  private static final double FLOOR = 1e-3;

  private final Grid grid;
  private final AdamStep[] steps;

  // By cell, with one for x < 0 in front: Φ and Φ′ at its lower node, and Φ″.
  private final double[] values;
  private final double[] slopes;
  private final double[] curvatures;

  // By cell: the number of jobs whose top lies there less those whose x does, and likewise the sums
  // of their heights above the cell's lower node, and of the squares.
  private final double[] counts;
  private final double[] heights;
  private final double[] squares;

  /**
   * Prices at which no job gains by a small move from this x, where its cost has this slope in x.
   */
  CellPrices(Grid grid, double[] logFactors, double[] costSlopes) {
    this.grid = grid;
    steps = new AdamStep[grid.cells];
    Arrays.setAll(steps, cell -> new AdamStep());
    values = new double[grid.cells + 2];
    slopes = new double[grid.cells + 2];
    curvatures = new double[grid.cells + 2];
    counts = new double[grid.cells];
    heights = new double[grid.cells];
    squares = new double[grid.cells];
    // Steps multiply the curvatures, so none may start at 0.
    double mean = Reals.sum(costSlopes) / grid.costs.logTotalSlowdown();
    double floor = FLOOR * mean * Exponentials.exp(-grid.costs.logTotalSlowdown());
    Arrays.fill(curvatures, 1, grid.cells + 1, floor);
    for (int job = 0; job < logFactors.length; job++) {
      double length = grid.costs.logSlowdown(job);
      int first = grid.cellOf(logFactors[job]);
      int last = grid.cellOf(logFactors[job] + length);
      for (int cell = first; cell <= last && length > 0; cell++) {
        curvatures[cell + 1] += costSlopes[job] / ((last - first + 1) * grid.width);
      }
    }
    integrate();
  }

  /** Φ(x). */
  double value(double x) {
    int cell = grid.cellOf(x);
    return valueAbove(cell + 1, Math.max(0, x - cell * grid.width));
  }

  /** Φ(ln P). */
  double total() {
    return values[grid.cells + 1];
  }

  /** A job's cost less its charge, with its top at each node from one to another. */
  void subtractCharges(double[] costs, double length, int from, int to, double[] result) {
    int span = span(length);
    double height = span * grid.width - length;
    for (int node = from; node <= to; node++) {
      result[node] = costs[node] - values[node + 1] + valueAbove(node + 1 - span, height);
    }
  }

  /** The most by which the charge exceeds its chord, while the job's top crosses this cell. */
  double aboveChord(double length, int cell) {
    int span = span(length);
    double part = span - length / grid.width;
    double own = curvatures[cell + 1];
    return sag(curvatures[cell + 1 - span] - own, 1 - part)
        + sag(curvatures[cell + 2 - span] - own, part);
  }

  /** Notes where the relaxation put a job, for the next step. */
  void cover(double x, double top) {
    mark(top, 1);
    mark(x, -1);
  }

  /** Raises Φ″ where the jobs covered too little above a cell, and lowers it where too much. */
  void step(double rate) {
    double width = grid.width;
    mark(grid.cells * width, -1);
    double count = 0;
    double height = 0;
    for (int cell = grid.cells - 1; cell >= 0; cell--) {
      double excess = squares[cell] / 2 + width * (height + count * width / 2);
      double step = rate * steps[cell].after(-excess / (width * width));
      curvatures[cell + 1] *= step > 0 ? 1 + step : 1 / (1 - step);
      height += heights[cell] + count * width;
      count += counts[cell];
    }
    Arrays.fill(counts, 0);
    Arrays.fill(heights, 0);
    Arrays.fill(squares, 0);
    integrate();
  }

  private void mark(double x, int sign) {
    int cell = grid.cellOf(x);
    double height = Math.max(0, x - cell * grid.width);
    counts[cell] += sign;
    heights[cell] += sign * height;
    squares[cell] += sign * height * height;
  }

  /** How far a curve sags below its chord, from this curvature on a part at one end of a cell. */
  private double sag(double curvature, double part) {
    double reach = grid.width * part * (1 - part / 2);
    return Math.max(0, curvature) * reach * reach / 2;
  }

  /** The number of cells that a job reaches into, below a top at a node. */
  private int span(double length) {
    // With next to no deterioration the width is 0, and 1 more than the quotient would overflow.
    return Math.min((int) (length / grid.width), grid.cells - 1) + 1;
  }

  private double valueAbove(int entry, double height) {
    return values[entry] + height * (slopes[entry] + height * curvatures[entry] / 2);
  }

  private void integrate() {
    for (int entry = 1; entry <= grid.cells; entry++) {
      values[entry + 1] = valueAbove(entry, grid.width);
      slopes[entry + 1] = slopes[entry] + grid.width * curvatures[entry];
    }
  }
}
