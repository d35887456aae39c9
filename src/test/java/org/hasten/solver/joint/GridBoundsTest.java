package org.hasten.solver.joint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hasten.solver.joint.SmallProblems.JOBS;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hasten.model.JobDraft;
import org.hasten.model.JobField;
import org.hasten.model.Limits;
import org.hasten.model.Precedence;
import org.hasten.model.Problem;
import org.hasten.model.ProblemDraft;
import org.hasten.solver.allocation.Allocator;
import org.hasten.solver.allocation.JobCosts;
import org.hasten.solver.allocation.LagrangianSubproblem;
import org.hasten.solver.allocation.PricedAllocation;
import org.hasten.solver.sequencing.Direction;
import org.hasten.solver.support.SearchBudget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each bound and search on the grid by itself, against every order of small problems. */
class GridBoundsTest {
  private static final int SEEDS = 6 * Integer.getInteger("hasten.seeds", 15);
  private static final double ROUNDING = 1 + 1e-12;

  /** A problem, and its relaxation at the price of the order as entered. */
  private static final class Case {
    final Problem problem;
    final JobCosts costs;
    final List<int[]> orders;
    final Grid grid;
    final LagrangianSubproblem subproblem;
    final GridRelaxation relaxation;

    Case(int seed, int steps) {
      problem = SmallProblems.of(seed);
      costs = new JobCosts(problem);
      orders = SmallProblems.orders(problem.precedence());
      grid = new Grid(costs, problem.precedence());
      subproblem = entered().subproblem();
      relaxation = new GridRelaxation(grid, subproblem, orders.get(0), work());
      relaxation.ascend(steps, work());
    }

    SearchState entered() {
      return new SearchState(costs, problem.goal(), allocate(orders.get(0)));
    }

    PricedAllocation allocate(int[] order) {
      return Allocator.allocate(costs, order, problem.goal(), 0, work());
    }

    double optimum() {
      return orders.stream().mapToDouble(o -> allocate(o).objective()).min().orElseThrow();
    }

    double cost(int[] order, int... jobs) {
      double[] x = costs.logFactors(order);
      return Arrays.stream(jobs).mapToDouble(j -> subproblem.cost(j, Math.exp(x[j]), x[j])).sum();
    }

    int[] cheapest() {
      return orders.stream().min(Comparator.comparingDouble(o -> cost(o, o))).orElseThrow();
    }
  }

  @Test
  void theRelaxationIsBelowEveryOrderAndItsStepsBringItClose() {
    double[] gaps = new double[SEEDS];
    for (int seed = 0; seed < SEEDS; seed++) {
      for (int steps : List.of(1, 30, 600)) {
        Case small = new Case(seed, steps);
        int[] cheapest = small.cheapest();
        double ratio = small.relaxation.leastCost(work()) / small.cost(cheapest, cheapest);
        assertThat(ratio).as("seed %d, %d steps", seed, steps).isLessThan(ROUNDING);
        gaps[seed] = 1 - ratio;
      }
    }
    Arrays.sort(gaps);
    assertThat(gaps[SEEDS * 3 / 4]).isLessThan(0.005);
  }

  @Test
  void aReducedCostIsBoundedBetweenTheNodesToo() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Case small = new Case(seed, 50);
      Grid grid = small.grid;
      CellPrices prices = small.relaxation.prices();
      for (int job = 0; job < JOBS; job++) {
        double[] least = small.relaxation.leastByCell(job, Double.POSITIVE_INFINITY, work());
        for (int eighth = 8 * grid.lowest[job]; eighth < 8 * grid.highest[job]; eighth++) {
          double top = eighth * grid.width / 8;
          double x = top - small.costs.logSlowdown(job);
          double cost = small.subproblem.cost(job, Math.exp(x), x);
          double reduced = cost * ROUNDING - (prices.value(top) - prices.value(x));
          for (SeriesCuts family : small.relaxation.cuts()) {
            double[] perWeight = {0}; // The weight at node 0 is 1.
            family.subtractRebates(job, 0, 0, perWeight);
            reduced += perWeight[0] * family.weight(top);
          }
          assertThat(least[eighth / 8]).as("seed %d", seed).isLessThanOrEqualTo(reduced);
        }
      }
    }
  }

  /** From the back, the bound holds only for an order that is the best for its durations. */
  @ParameterizedTest
  @EnumSource
  void whatRemainsOfAnOrderCostsNoLessThanItsBound(Direction direction) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Case small = new Case(seed, 200);
      RemainderBound bound = new RemainderBound(small.relaxation, small.grid, direction, work());
      List<int[]> orders =
          direction == Direction.FORWARD ? small.orders : List.of(small.cheapest());
      for (int[] order : orders) {
        BitSet placed = new BitSet();
        for (int i = 0; i < JOBS; i++) {
          int job = order[direction.position(i, JOBS)];
          bound.load(placed, others(placed));
          placed.set(job);
          double boundary =
              small.costs.logFactors(order)[job]
                  + (direction == Direction.FORWARD ? 0 : small.costs.logSlowdown(job));
          double slack = (ROUNDING - 1) * small.cost(order, order);
          if (bound.without(job, boundary) > small.cost(order, others(placed)) + slack) {
            throw new AssertionError("seed " + seed + ", order " + Arrays.toString(order));
          }
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void aSearchOfAnyWidthBoundsTheOptimumAndAWideOneFindsTheCheapestOrder(Direction direction) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Case small = new Case(seed, 50);
      SearchState state = small.entered();
      var search =
          new SubsetSearch(state, small.grid, List.of(small.relaxation), direction, work());
      int[] cheapest = small.cheapest();
      double cost = small.cost(cheapest, cheapest);
      double least = Math.min(small.subproblem.bound(state.goal(), cost), state.cutoff());
      double slack = (ROUNDING - 1) * cost;
      assertThat(search.run(1).bound()).as("seed %d", seed).isLessThan(least + slack);
      assertThat(search.run(20).bound())
          .as("seed %d", seed)
          .isBetween(least - slack, least + slack);
    }
  }

  @Test
  void furtherPricesFindAndProveTheOptimumFromAPoorStart() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Case small = new Case(seed, 1);
      SearchState state = small.entered();
      new GridSearch(state, small.problem.precedence(), work()).run(work());
      assertThat(state.isProved()).as("seed %d", seed).isTrue();
      assertThat(state.plan().objective())
          .as("seed %d", seed)
          .isCloseTo(small.optimum(), withinPercentage(1e-7));
    }
  }

  @Test
  void onlyJobsWithTheSameNumbersAndLinksAreChained() {
    ProblemDraft draft = new ProblemDraft(Limits.DEFAULT);
    for (int time : List.of(1, 1, 2, 1, 1, 1)) {
      draft.add(new JobDraft().set(JobField.FIXED_TIME, time));
    }
    Precedence links = Precedence.of(new int[][] {{}, {}, {}, {2}, {}, {2}});
    Precedence chained = Twins.chained(new JobCosts(draft.toProblem()), links);
    assertThat(IntStream.range(0, 6).mapToObj(chained::predecessors).toArray(int[][]::new))
        .isEqualTo(new int[][] {{}, {0}, {}, {2}, {1}, {3}});
  }

  private static int[] others(BitSet placed) {
    return IntStream.range(0, JOBS).filter(job -> !placed.get(job)).toArray();
  }

  private static SearchBudget work() {
    return SearchBudget.of(1L << 30, () -> {});
  }
}
