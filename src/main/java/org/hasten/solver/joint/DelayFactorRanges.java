package org.hasten.solver.joint;

import java.util.Arrays;
import java.util.BitSet;
import org.hasten.model.Precedence;
import org.hasten.solver.allocation.JobCosts;
import org.hasten.solver.allocation.LagrangianSubproblem;
import org.hasten.solver.sequencing.Direction;

/**
 * The delay factors that each job can have, given the chains of links that must follow and precede
 * it.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record DelayFactorRanges(double[] logLeast, double[] logMost) {
  static DelayFactorRanges of(JobCosts costs, Precedence precedence, int[] feasibleOrder) {
    double[] behind = new double[costs.size()];
    double[] ahead = new double[costs.size()];
    for (int i = 0; i < feasibleOrder.length; i++) {
      int early = feasibleOrder[i];
      int late = feasibleOrder[feasibleOrder.length - 1 - i];
      behind[early] = longestChain(costs, precedence.predecessors(early), behind);
      ahead[late] = longestChain(costs, precedence.successors(late), ahead);
    }
    double[] most = new double[costs.size()];
    Arrays.setAll(most, job -> costs.logTotalSlowdown() - costs.logSlowdown(job) - behind[job]);
    return new DelayFactorRanges(ahead, most);
  }

  /** The narrowest ranges, from all jobs that must follow and precede, in O(n²) time. */
  static DelayFactorRanges exact(JobCosts costs, Precedence precedence) {
    BitSet[] before = Direction.FORWARD.allBehind(precedence);
    double[] least = new double[costs.size()];
    double[] most = new double[costs.size()];
    for (int job = 0; job < most.length; job++) {
      most[job] = costs.logTotalSlowdown() - costs.logSlowdown(job);
      for (int other : before[job].stream().toArray()) {
        most[job] -= costs.logSlowdown(other);
        least[other] += costs.logSlowdown(job);
      }
    }
    return new DelayFactorRanges(least, most);
  }

  /** The total cost if every job had its least delay factor. No order costs less. */
  double leastCost(LagrangianSubproblem subproblem) {
    double total = 0;
    for (int job = 0; job < logLeast.length; job++) {
      total += subproblem.cost(job, StrictMath.exp(logLeast[job]), logLeast[job]);
    }
    return total;
  }

  private static double longestChain(JobCosts costs, int[] linked, double[] chains) {
    double longestChain = 0;
    for (int other : linked) {
      longestChain = Math.max(longestChain, chains[other] + costs.logSlowdown(other));
    }
    return longestChain;
  }
}
