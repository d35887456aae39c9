package org.hasten.solver.joint;

import static org.hasten.solver.support.Exponentials.exp;
import static org.hasten.solver.support.Exponentials.log;

import java.util.SplittableRandom;
import org.hasten.model.Precedence;
import org.hasten.solver.allocation.JobCosts;
import org.hasten.solver.allocation.LagrangianSubproblem;
import org.hasten.solver.sequencing.Direction;
import org.hasten.solver.sequencing.Shift;
import org.hasten.solver.support.SearchBudget;

/**
 * Simulated annealing of the incumbent's Σ f_j at its price, by {@link Shift} moves. Under
 * precedence, it moves the groups of linked jobs that no insertion can. A move takes time in
 * proportion to its length.
 */
final class ShiftAnnealing {
  // Temperatures, as fractions of the mean cost of the jobs that a move passes.
  private static final double HOT = 0.03;
  private static final double COLD = 0.0003;

  private static final int STAGES = 30;
  private static final int LONGEST_MOVE = 60;

  private final SearchState state;
  private final JobCosts costs;
  private final LagrangianSubproblem subproblem;
  private final Shift shift;
  private final SplittableRandom random = new SplittableRandom(1);

  // By position: the job, its x and its cost; as they are, and as the move at hand would have them.
  private final int[] order;
  private final double[] logFactors;
  private final double[] jobCosts;
  private final int[] movedOrder;
  private final double[] movedLogFactors;
  private final double[] movedCosts;

  ShiftAnnealing(SearchState state, Precedence precedence) {
    this.state = state;
    this.costs = state.costs();
    this.subproblem = state.subproblem();
    this.shift = new Shift(precedence);
    movedOrder = state.plan().order().clone();
    movedLogFactors = new double[movedOrder.length];
    movedCosts = new double[movedOrder.length];
    price(0, movedOrder.length - 1, 0);
    order = movedOrder.clone();
    logFactors = movedLogFactors.clone();
    jobCosts = movedCosts.clone();
  }

  /** Cools once with this work, and offers the order after each stage. */
  void run(SearchBudget work) {
    for (int stage = 0; stage < STAGES && work.remains(); stage++) {
      double temperature = HOT * exp(log(COLD / HOT) * stage / (STAGES - 1));
      SearchBudget part = work.share(1.0 / (STAGES - stage));
      while (part.remains()) {
        tryMove(temperature, part);
      }
      state.offer(state.allocate(order.clone(), work));
    }
  }

  private void tryMove(double temperature, SearchBudget work) {
    int longest = Math.min(LONGEST_MOVE, order.length - 1);
    int distance = 1 + random.nextInt(1 + random.nextInt(longest));
    int first = random.nextInt(order.length - distance);
    int last = first + distance;
    System.arraycopy(order, first, movedOrder, first, distance + 1);
    int links =
        random.nextBoolean()
            ? shift.apply(movedOrder, first, Direction.FORWARD, distance)
            : shift.apply(movedOrder, last, Direction.BACKWARD, distance);
    work.spend(80 + (costs.workPerJob() + 15) * (distance + 1) + 2L * links);
    double before = 0;
    for (int position = first; position <= last; position++) {
      before += jobCosts[position];
    }
    double allowed = -temperature * before / (distance + 1) * log(random.nextDouble());
    if (price(first, last, logFactors[last]) < before + allowed) {
      System.arraycopy(movedOrder, first, order, first, distance + 1);
      System.arraycopy(movedLogFactors, first, logFactors, first, distance + 1);
      System.arraycopy(movedCosts, first, jobCosts, first, distance + 1);
    }
  }

  /** Prices the moved jobs in these positions, of which the last has this x, and adds them up. */
  private double price(int first, int last, double lowest) {
    double logFactor = lowest;
    double factor = exp(lowest);
    double total = 0;
    for (int position = last; position >= first; position--) {
      int job = movedOrder[position];
      movedLogFactors[position] = logFactor;
      movedCosts[position] = subproblem.cost(job, factor, logFactor);
      total += movedCosts[position];
      logFactor += costs.logSlowdown(job);
      factor *= 1 + costs.deterioration(job);
    }
    return total;
  }
}
