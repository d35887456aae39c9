package org.hasten.solver.joint;

import static org.hasten.solver.support.Exponentials.exp;

import java.util.Arrays;
import java.util.List;
import org.hasten.solver.allocation.JobCosts;
import org.hasten.solver.allocation.LagrangianSubproblem;
import org.hasten.solver.support.Exponentials;
import org.hasten.solver.support.Reals;
import org.hasten.solver.support.SearchBudget;

/**
 * A lower bound on Σ f_j at one price of resource, under any precedence. It is the Lagrangian
 * relaxation of a time-indexed model, with the {@link Grid} in place of time: each job takes the
 * place of least <em>reduced cost</em>, which is f_j less what {@link CellPrices} and {@link
 * SeriesCuts} give it there. Subgradient steps raise the bound, each in O(n · cells) time.
 *
 * <p>The steps look at the nodes only. The bound allows for how far a reduced cost can sag between
 * two nodes, so it holds at every place.
 */
final class GridRelaxation {
  /** Each θ has its own cuts. A mix of far-apart places can meet those of one θ, but seldom all. */
  private static final double[] POWERS = {0.1, 0.7, 2};

  /** Beyond this ln P the θ shrink, so that the cuts' weights do not drown in rounding. */
  private static final double LONGEST = 8;

  private static final double FIRST_RATE = 0.03;
  private static final double LAST_RATE = 0.001;
  private static final int STEPS_PER_SEPARATION = 20;

  /** The rounding in one job's reduced cost, as a fraction of the largest terms. */
  private static final double ROUNDING = 0x1p-48;

  private final JobCosts costs;
  private final Grid grid;
  private final LagrangianSubproblem subproblem;
  private final CellPrices prices;
  private final List<SeriesCuts> cuts;

  /** By job and node: f_j with its top there. */
  private final double[][] jobCosts;

  // By node: G, and the reduced cost of the job at hand.
  private final double[] factors;
  private final double[] reduced;

  private double rounding;

  /** Starts from multipliers that suit this order. */
  GridRelaxation(Grid grid, LagrangianSubproblem subproblem, int[] order, SearchBudget work) {
    this.costs = grid.costs;
    this.grid = grid;
    this.subproblem = subproblem;
    factors = grid.tabulate(Exponentials::exp);
    reduced = new double[grid.cells + 1];
    jobCosts = new double[costs.size()][grid.cells + 1];
    double[] logFactors = costs.logFactors(order);
    double[] slopes = new double[costs.size()];
    for (int job = 0; job < slopes.length; job++) {
      slopes[job] = subproblem.time(job, logFactors[job]) * exp(logFactors[job]);
      for (int node = grid.lowest[job]; node <= grid.highest[job]; node++) {
        double logFactor = node * grid.width - costs.logSlowdown(job);
        jobCosts[job][node] = subproblem.cost(job, exp(logFactor), logFactor);
      }
      work.spend(24L * (grid.highest[job] - grid.lowest[job]));
    }
    prices = new CellPrices(grid, logFactors, slopes);
    double scale = Math.min(1, LONGEST / costs.logTotalSlowdown());
    cuts =
        grid.precedence.isEmpty()
            ? List.of()
            : Arrays.stream(POWERS)
                .mapToObj(power -> new SeriesCuts(grid, scale * power, logFactors, slopes))
                .toList();
  }

  CellPrices prices() {
    return prices;
  }

  List<SeriesCuts> cuts() {
    return cuts;
  }

  /** How much rounding may have added to one term of the bound. */
  double rounding() {
    return rounding;
  }

  /** f_j with the job's top at this node. */
  double cost(int job, int node) {
    return jobCosts[job][node];
  }

  LagrangianSubproblem subproblem() {
    return subproblem;
  }

  /** Takes so many steps, of falling size. */
  void ascend(int steps, SearchBudget work) {
    int[] tops = new int[costs.size()];
    double decay = StrictMath.pow(LAST_RATE / FIRST_RATE, 1.0 / steps);
    double rate = FIRST_RATE;
    for (int step = 1; step <= steps; step++, rate *= decay) {
      long nodes = 0;
      for (int job = 0; job < tops.length; job++) {
        int node = reduce(job, jobCosts[job]);
        tops[job] = node;
        prices.cover(node * grid.width - costs.logSlowdown(job), node * grid.width);
        nodes += grid.highest[job] - grid.lowest[job];
      }
      work.spend((5 + cuts.size()) * nodes * 2 / 5 + 60L * tops.length + 20L * grid.cells);
      prices.step(rate);
      for (SeriesCuts family : cuts) {
        family.step(tops, rate, work);
        if (step % STEPS_PER_SEPARATION == 0 && step < steps) {
          family.separate(work);
        }
      }
    }
    rounding =
        ROUNDING
            * (prices.total()
                + cuts.stream().mapToDouble(SeriesCuts::magnitude).reduce(0, Double::sum));
  }

  /** The bound that the present multipliers give. */
  double leastCost(SearchBudget work) {
    double total = prices.total();
    for (int job = 0; job < costs.size(); job++) {
      total += least(job, Double.POSITIVE_INFINITY, work);
    }
    return total;
  }

  /** At most the job's reduced cost at any place, if it takes no more than this time. */
  double least(int job, double mostTime, SearchBudget work) {
    return Arrays.stream(leastByCell(job, mostTime, work)).min().orElseThrow();
  }

  /** The same for each cell that its top could be in. */
  double[] leastByCell(int job, double mostTime, SearchBudget work) {
    work.spend(100 + 4L * grid.cells + 14L * (grid.highest[job] - grid.lowest[job]));
    double[] own = mostTime < Double.POSITIVE_INFINITY ? costsWithin(job, mostTime) : jobCosts[job];
    reduce(job, own);
    double[] least = new double[grid.cells];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    double sagPerCurvature = grid.width * grid.width / 8;
    // The cost lies above its chord in G, whose curvature in x is at most this times its rise.
    double chordCurvature = 1 + 1 / Reals.expm1(grid.width);
    for (int cell = grid.lowest[job]; cell < grid.highest[job]; cell++) {
      double curvature = chordCurvature * Math.abs(own[cell + 1] - own[cell]);
      for (SeriesCuts family : cuts) {
        curvature += family.curvature(job, cell);
      }
      least[cell] =
          Math.min(reduced[cell], reduced[cell + 1])
              - sagPerCurvature * curvature
              - prices.aboveChord(costs.logSlowdown(job), cell)
              - rounding;
    }
    return least;
  }

  /** A job's time is the slope of its cost in G, so a limit on it keeps the cost from falling. */
  private double[] costsWithin(int job, double mostTime) {
    double[] within = jobCosts[job].clone();
    double slope = mostTime / (1 + costs.deterioration(job));
    for (int node = grid.highest[job] - 1; node >= grid.lowest[job]; node--) {
      double fall = slope * (factors[node + 1] - factors[node]);
      within[node] = Math.max(within[node], within[node + 1] - fall);
    }
    return within;
  }

  /** Finds the job's reduced cost at each of its nodes, and returns the node where it is least. */
  private int reduce(int job, double[] nodeCosts) {
    int from = grid.lowest[job];
    int to = grid.highest[job];
    prices.subtractCharges(nodeCosts, costs.logSlowdown(job), from, to, reduced);
    for (SeriesCuts family : cuts) {
      family.subtractRebates(job, from, to, reduced);
    }
    int best = from;
    double least = Double.POSITIVE_INFINITY;
    for (int node = from; node <= to; node++) {
      if (reduced[node] < least) {
        least = reduced[node];
        best = node;
      }
    }
    return best;
  }
}
