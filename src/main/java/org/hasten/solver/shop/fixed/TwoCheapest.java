package org.hasten.solver.shop.fixed;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.hasten.solver.shop.fixed.PseudoSchedules.START;

import java.util.Arrays;

/**
 * For each cell of a dynamic program, the cheapest way into it and the cheapest through another
 * job. With both, a path can be kept from turning straight back to the job that it came from.
 */
final class TwoCheapest {
  private final double[] costs;
  private final int[] jobs;

  TwoCheapest(int cells) {
    costs = new double[2 * cells];
    jobs = new int[2 * cells];
    Arrays.fill(costs, POSITIVE_INFINITY);
    Arrays.fill(jobs, START);
  }

  void clear(int cell) {
    costs[2 * cell] = POSITIVE_INFINITY;
    costs[2 * cell + 1] = POSITIVE_INFINITY;
  }

  /** A job may be offered once for each cell. */
  void offer(int cell, int job, double cost) {
    int first = 2 * cell;
    if (cost < costs[first + 1]) {
      int place = first + 1;
      if (cost < costs[first]) {
        costs[place] = costs[first];
        jobs[place--] = jobs[first];
      }
      costs[place] = cost;
      jobs[place] = job;
    }
  }

  /** The least cost through any job but this one. */
  double costWithout(int cell, int job) {
    return costs[2 * cell + (jobs[2 * cell] == job ? 1 : 0)];
  }

  /** The job through which that cost is had. */
  int jobWithout(int cell, int job) {
    return jobs[2 * cell + (jobs[2 * cell] == job ? 1 : 0)];
  }
}
