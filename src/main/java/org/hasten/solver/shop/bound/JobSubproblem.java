package org.hasten.solver.shop.bound;

import static java.lang.Double.POSITIVE_INFINITY;

import org.hasten.solver.support.Evaluator;
import org.hasten.solver.support.SearchBudget;

/**
 * The Lagrangian subproblem of one job: choose its setup's start S and its end C to minimise
 *
 * <pre>
 * weight · tardiness(C) + (the price of the machine's time from S to C)
 *     + successors · C − predecessors · S + price · resource(C − slowdown · S)
 * </pre>
 *
 * where the two middle terms are the multipliers of its links. The function is piecewise linear in
 * S, in C and in the job's own time. So its minimum over all real S and C lies where two of those
 * three are at a corner, and no time is rounded. It takes O(periods · corners) time.
 */
final class JobSubproblem {
  private static final int WORK_PER_PERIOD = 25;
  private static final int WORK_PER_POINT = 9;

  /**
   * A job with its multipliers.
   *
   * @param limit the latest end allowed
   */
  record Priced(
      int job,
      TimeCostCurve curve,
      double earliest,
      double due,
      double weight,
      double limit,
      double predecessors,
      double successors,
      double price) {}

  /** A way to run the job, and its value. */
  record Choice(double value, double start, double end, double resource) {
    static final Choice NONE = new Choice(POSITIVE_INFINITY, 0, 0, 0);
  }

  private final Evaluator clock;
  private final TimeGrid grid;

  // The terms in C: their corners, the value at each, the slope after it, and the steepest to come.
  private final double[] corners;
  private final double[] values;
  private final double[] slopes;
  private final double[] steepest;
  private int count;

  /** The terms in S at the start of each period. */
  private final double[] credits;

  private Choice best = Choice.NONE;
  private long points;

  JobSubproblem(Evaluator clock, TimeGrid grid) {
    this.clock = clock;
    this.grid = grid;
    corners = new double[grid.periods() + 4];
    values = new double[corners.length];
    slopes = new double[corners.length];
    steepest = new double[corners.length];
    credits = new double[corners.length];
  }

  /** The best choice at the prices from this offset on, or the rival if none is better. */
  Choice solve(Priced job, double[] prices, int offset, Choice rival, SearchBudget work) {
    best = rival;
    points = 0;
    tabulate(job, prices, offset);
    int corner = 0;
    for (int period = grid.periodOf(job.earliest()); period <= grid.periods(); period++) {
      double start = Math.max(job.earliest(), grid.start(period));
      double soonest = clock.end(job.job(), start, job.curve().times()[0]);
      if (!(soonest <= job.limit())) {
        break;
      }
      while (corners[corner + 1] < soonest) {
        corner++;
      }
      tryEnds(job, start, credit(job, period, start, prices, offset), corner);
    }
    for (corner = 1; corner <= count && corners[corner] < POSITIVE_INFINITY; corner++) {
      // Where the slope falls, a little earlier or later is no worse.
      if (corner == count || slopes[corner] > slopes[corner - 1]) {
        tryStarts(job, corner, prices, offset);
      }
    }
    work.spend((long) WORK_PER_PERIOD * count + WORK_PER_POINT * points);
    return best;
  }

  private void tabulate(Priced job, double[] prices, int offset) {
    for (int period = 0; period < grid.periods(); period++) {
      credits[period + 1] =
          credits[period] + (prices[offset + period] + job.predecessors()) * grid.width(period);
    }
    count = 0;
    corners[0] = grid.start(0);
    values[0] = job.weight() * Math.max(0, corners[0] - job.due());
    int period = 0;
    do {
      double time = corners[count];
      double next = Math.min(grid.start(period + 1), job.limit());
      next = time < job.due() ? Math.min(next, job.due()) : next;
      slopes[count] =
          (period < grid.periods() ? prices[offset + period] + job.successors() : 0)
              + (time < job.due() ? 0 : job.weight());
      values[count + 1] = values[count] + slopes[count] * (next - time);
      corners[++count] = next;
      period += next == grid.start(period + 1) ? 1 : 0;
    } while (corners[count] < job.limit());
    steepest[count] = 0;
    for (int corner = count - 1; corner >= 0; corner--) {
      steepest[corner] = Math.max(steepest[corner + 1], slopes[corner]);
    }
  }

  /** From one start, walks through the corners of the job's own time and of its end. */
  private void tryEnds(Priced job, double start, double credit, int firstCorner) {
    TimeCostCurve curve = job.curve();
    double base = clock.end(job.job(), start, 0);
    double floor = job.price() * curve.resources()[curve.last()] - credit;
    int corner = firstCorner;
    int mode = 0;
    // While resource costs more than any delay, slower is better.
    while (mode < curve.last()
        && job.price() * curve.slopes()[mode] >= steepest[corner]
        && base + curve.times()[mode + 1] <= job.limit()) {
      mode++;
    }
    double end = Math.min(base + curve.times()[mode], job.limit());
    while (corners[corner + 1] < end) {
      corner++;
    }
    double resource = curve.resources()[mode];
    while (true) {
      points++;
      double byEnd = values[corner] + slopes[corner] * (end - corners[corner]);
      consider(byEnd + job.price() * resource - credit, start, end, resource);
      if (mode == curve.last() || end >= job.limit() || !(byEnd + floor < best.value())) {
        return;
      }
      double modeEnd = base + curve.times()[mode + 1];
      if (modeEnd <= corners[corner + 1]) {
        end = modeEnd;
        resource = curve.resources()[++mode];
      } else {
        end = corners[corner + 1];
        resource = curve.resources()[mode + 1] + curve.slopes()[mode] * (modeEnd - end);
        corner = Math.min(corner + 1, count - 1);
      }
    }
  }

  /** For one end, tries each corner of the job's own time. */
  private void tryStarts(Priced job, int corner, double[] prices, int offset) {
    TimeCostCurve curve = job.curve();
    double end = corners[corner];
    double release = clock.release(job.job());
    double floor = job.price() * curve.resources()[curve.last()];
    double perSlowdown = 1 / clock.slowdown(job.job());
    int period = Math.min(corner, grid.periods());
    for (int mode = 0; mode <= curve.last(); mode++) {
      points++;
      double start = release + (end - release - curve.times()[mode]) * perSlowdown;
      if (start < job.earliest()) {
        return;
      }
      while (grid.start(period) > start) {
        period--;
      }
      double byTime = values[corner] - credit(job, period, start, prices, offset);
      if (!(byTime + floor < best.value())) {
        return;
      }
      consider(byTime + job.price() * curve.resources()[mode], start, end, curve.resources()[mode]);
    }
  }

  private double credit(Priced job, int period, double start, double[] prices, int offset) {
    return period == grid.periods()
        ? credits[period]
        : credits[period]
            + (prices[offset + period] + job.predecessors()) * (start - grid.start(period));
  }

  private void consider(double value, double start, double end, double resource) {
    if (value < best.value()) {
      best = new Choice(value, start, end, resource);
    }
  }
}
