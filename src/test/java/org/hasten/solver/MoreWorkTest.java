package org.hasten.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.hasten.model.Goal;
import org.hasten.model.JobDraft;
import org.hasten.model.JobField;
import org.hasten.model.Plan;
import org.hasten.model.Problem;
import org.hasten.model.ProblemDraft;
import org.hasten.model.Setting;
import org.hasten.model.Tradeoff;
import org.hasten.solver.Shops.Feature;
import org.hasten.solver.allocation.Allocator;
import org.hasten.solver.allocation.JobCosts;
import org.hasten.solver.allocation.OrderCurve;
import org.hasten.solver.support.SearchBudget;
import org.junit.jupiter.api.Test;

/** On one machine, the allowance is spent and kept to, and more of it never does harm. */
class MoreWorkTest {
  private static final List<Integer> MILLIS = List.of(0, 1, 2, 3, 5, 9, 17, 22, 40, 75);
  private static final Set<Feature> ALL = EnumSet.allOf(Feature.class);
  private static final Set<Feature> MIXED = EnumSet.range(Feature.FIXED, Feature.LINEAR);
  private static final double ROUNDING = 1 + 2e-12;

  @Test
  void moreWorkNeverGivesAWorsePlanOrBound() {
    for (int seed = 0; seed < 4; seed++) {
      assertNeverWorse(uneven(seed), seed);
      assertNeverWorse(steep(seed, 40), seed);
      assertNeverWorse(new Shops(seed, 70, ALL).withBudget(), seed);
      assertNeverWorse(new Shops(seed, 300, MIXED).with(Setting.RESOURCE_PRICE, 2), seed);
      assertNeverWorse(new Shops(seed, 90, Set.of(Feature.PRECEDENCE)).withBudget(), seed);
    }
  }

  @Test
  void norAWorsePointOfATradeoff() {
    List<Double> budgets = List.of(900.0, 300.0, 301.0, 500.0);
    Tradeoff tradeoff = new Shops(1, 70, ALL).open().toTradeoff(budgets);
    List<Tradeoff.Point> last = new Solver(0).tradeoff(tradeoff);
    for (int millis : MILLIS) {
      List<Tradeoff.Point> points = new Solver(millis).tradeoff(tradeoff);
      for (int i = 0; i < budgets.size(); i++) {
        assertThat(points.get(i).objective()).isLessThan(last.get(i).objective() * ROUNDING);
        assertThat(points.get(i).lowerBound() * ROUNDING)
            .isGreaterThanOrEqualTo(last.get(i).lowerBound());
      }
      assertThat(points.get(2).objective()).isLessThanOrEqualTo(points.get(1).objective());
      last = points;
    }
  }

  @Test
  void thirtyMixedOrSteepJobsAndUnevenNetworksAreProved() {
    for (int seed = 0; seed < 6; seed++) {
      Problem mixed = new Shops(seed, 30, MIXED).withBudget();
      for (Problem problem : List.of(mixed, steep(seed, 30), uneven(seed))) {
        Plan plan = new Solver(2_000).solve(problem);
        Oracle.replay(problem, plan);
        assertThat(plan.status()).as("seed %d", seed).isEqualTo(Plan.Status.OPTIMAL);
      }
    }
  }

  @Test
  void aLargeMixedNetworkGetsAllTheWorkAndASmallGap() {
    AtomicInteger spent = new AtomicInteger();
    Plan plan = new Solver(510).watchedBy(spent::set).solve(new Shops(0, 120, ALL).withBudget());
    assertThat(plan.gap()).isBetween(Plan.OPTIMAL_GAP, 0.02);
    assertThat(spent).hasValue(500);
  }

  @Test
  void aHundredBudgetsForTheLongestListEndWithinTheAllowance() {
    List<Double> budgets = IntStream.range(0, 100).mapToObj(i -> 4e5 + 2e4 * i).toList();
    AtomicInteger spent = new AtomicInteger();
    Tradeoff tradeoff = new Shops(1, 100_000, MIXED).open().toTradeoff(budgets);
    List<Tradeoff.Point> points = new Solver(2_000).watchedBy(spent::set).tradeoff(tradeoff);
    assertThat(spent).hasValueLessThan(2_000);
    assertThat(points).allMatch(point -> point.lowerBound() > 0);
    assertThat(points.stream().map(point -> -point.makespan()).toList())
        .isSorted()
        .doesNotHaveDuplicates();
  }

  @Test
  void theCurveOfAnOrderLiesJustAboveItsBestAllocations() {
    SearchBudget work = SearchBudget.of(0, () -> {});
    int[] order = IntStream.range(0, 3_000).toArray();
    JobCosts costs = new JobCosts(new Shops(2, order.length, MIXED).withBudget());
    OrderCurve curve = new OrderCurve(costs, order, 0, work);
    for (double budget = 5_000; budget < 90_000; budget *= 1.1) {
      var exact = Allocator.allocate(costs, order, new Goal.Budget(budget), 0, work);
      OrderCurve.Point point = curve.at(budget).orElseThrow();
      assertThat(point.makespan() / exact.makespan()).isBetween(1 / ROUNDING, 1 + 1e-4);
      assertThat(point.marginalTime()).isCloseTo(Math.exp(exact.logPrice()), withinPercentage(2));
      assertThat(point.lowerBound()).isLessThan(exact.makespan());
    }
    assertThat(curve.at(costs.leastResource() / 2)).isEmpty();
  }

  private static void assertNeverWorse(Problem problem, int seed) {
    Plan last = new Solver(0).solve(problem);
    for (int millis : MILLIS) {
      Plan plan = new Solver(millis).solve(problem);
      String what = "seed %d, %d jobs, %d ms".formatted(seed, problem.jobs().size(), millis);
      assertThat(plan.objective()).as(what).isLessThan(last.objective() * ROUNDING);
      assertThat(plan.lowerBound() * ROUNDING).as(what).isGreaterThanOrEqualTo(last.lowerBound());
      last = plan;
    }
  }

  /** Linear jobs that can be compressed to nothing, and up to double the time before them. */
  private static Problem steep(int seed, int size) {
    Random random = new Random(seed * 7919L);
    ProblemDraft draft = Shops.draft().set(Setting.BUDGET, size * random.nextDouble(6, 20));
    for (int i = 0; i < size; i++) {
      draft.add(
          Shops.job("J" + i, 0, random.nextDouble(0.05, 1))
              .set(JobField.FIXED_TIME, random.nextDouble(1, 50))
              .set(JobField.COMPRESSION, random.nextDouble(0.2, 2)));
    }
    return draft.toProblem();
  }

  /** A sparse network whose numbers span powers of ten. Half of its jobs do not deteriorate. */
  private static Problem uneven(int seed) {
    Random random = new Random(seed * 7919L);
    ProblemDraft draft = Shops.draft().set(Setting.BUDGET, 300);
    for (int i = 0; i < 33; i++) {
      double rate = random.nextBoolean() ? 0 : Math.pow(10, random.nextDouble(-2.5, -0.3));
      boolean linear = random.nextBoolean();
      JobDraft job =
          Shops.job("J" + i, linear ? 0 : random.nextDouble(1, 80), rate)
              .set(JobField.FIXED_TIME, Math.pow(10, random.nextDouble(-1, 2)));
      if (linear) {
        job.set(JobField.COMPRESSION, random.nextDouble(0.1, 2));
      }
      int links = i == 0 ? 0 : random.nextInt(3);
      draft.add(job.after(random.ints(links, 0, Math.max(i, 1)).mapToObj(j -> "J" + j).toList()));
    }
    return draft.toProblem();
  }
}
