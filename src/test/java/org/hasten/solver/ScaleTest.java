package org.hasten.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hasten.model.Job;
import org.hasten.model.JobDraft;
import org.hasten.model.JobField;
import org.hasten.model.Method;
import org.hasten.model.Plan;
import org.hasten.model.Problem;
import org.hasten.model.ProblemDraft;
import org.hasten.model.Setting;
import org.hasten.solver.Shops.Feature;
import org.junit.jupiter.api.Test;

/** What each shape of problem is promised, at sizes where no order can be tried. */
class ScaleTest {
  private static final Solver SOLVER = new Solver(2_000);
  private static final Set<Feature> MIXED = EnumSet.range(Feature.FIXED, Feature.LINEAR);
  private static final int LARGEST = 100_000;

  @Test
  void chainsAndDeepTreesOfTheLargestSizeNeedNoSearch() {
    IntFunction<IntStream> chain = job -> IntStream.of(job - 1);
    IntFunction<IntStream> comb = job -> IntStream.of((job - 1) / 2 * 2);
    IntFunction<IntStream> assembly =
        job -> IntStream.of(job - 1, job - 2).filter(j -> job % 2 == 0);
    for (IntFunction<IntStream> links : List.of(chain, comb, assembly)) {
      assertProvedBy(Method.SERIES_PARALLEL, linked(LARGEST, links));
    }
  }

  @Test
  void seriesParallelNetworksNeedNoSearchAndMatchTheSubsetSearch() {
    for (int seed = 0; seed < 60; seed++) {
      Plan plan = assertProvedBy(Method.SERIES_PARALLEL, seriesParallel(seed, 12, false));
      Plan reference = SOLVER.solve(seriesParallel(seed, 12, true));
      Oracle.assertClose(plan.makespan(), reference.makespan(), 1e-9, seed);
    }
    assertProvedBy(Method.SERIES_PARALLEL, seriesParallel(1, 1_000, false));
  }

  @Test
  void generalNetworksMatchTheSubsetSearchAndAreProvedAtThirtyJobs() {
    for (int seed = 0; seed < 40; seed++) {
      Shops shop = new Shops(seed, 16, Set.of(Feature.PRECEDENCE));
      List<JobDraft> jobs = shop.jobs();
      Plan plan = SOLVER.solve(shop.fill(jobs).set(Setting.BUDGET, 99).toProblem());
      jobs.get(0).set(JobField.MAX_RESOURCE, 1e9);
      Plan reference = SOLVER.solve(shop.fill(jobs).set(Setting.BUDGET, 99).toProblem());
      Oracle.assertClose(plan.makespan(), reference.makespan(), 1e-9, shop);
      assertProvedBy(Method.BRANCH_AND_BOUND, new Shops(seed, 30, shop.features()).withBudget());
    }
  }

  @Test
  void largerNetworksAndMixedDurationsComeWithASmallGap() {
    assertThat(solve(new Shops(1, 120, Set.of(Feature.PRECEDENCE)).withBudget(), 500).gap())
        .isLessThan(0.03);
    for (int size : List.of(50, 51, 52, 53, 200, 1_000)) {
      assertThat(solve(new Shops(size, size, MIXED).withBudget(), 500).gap())
          .as("%d", size)
          .isLessThan(0.01);
    }
  }

  @Test
  void fifteenMixedJobsAreProvedForEachOfAHundredBudgets() {
    List<Double> budgets = IntStream.range(0, 100).mapToObj(i -> 50.0 + 3 * i).toList();
    assertThat(SOLVER.tradeoff(new Shops(1, 15, MIXED).open().toTradeoff(budgets)))
        .allMatch(point -> point.status() == Plan.Status.OPTIMAL);
  }

  @Test
  void theLargestProblemsOfAnyKindGetAPlanAndABound() {
    Set<Feature> everything = EnumSet.allOf(Feature.class);
    for (Set<Feature> features : List.of(Set.of(Feature.PRECEDENCE), MIXED, everything)) {
      assertThat(solve(new Shops(1, LARGEST, features).withBudget(), 200).lowerBound())
          .isPositive();
    }
  }

  @Test
  void longListsAreSortedByIndexWithTiesAsEntered() {
    Random random = new Random(1);
    ProblemDraft draft = Shops.draft();
    // Times that differ only in their last digits, and many that do not differ at all.
    for (int i = 0; i < 5_000; i++) {
      double time = (1 + random.nextInt(40)) * (1 + 1e-12 * random.nextInt(9));
      draft.add(Shops.job("J" + i, 0, 0x1p-10).set(JobField.FIXED_TIME, time));
    }
    Problem problem = draft.toProblem();
    List<Job> sorted =
        problem.jobs().stream().sorted(Comparator.comparing(Job::fixedTime)).toList();
    assertThat(assertProvedBy(Method.INDEX_RULE, problem).order())
        .isEqualTo(sorted.stream().map(Job::id).toList());
  }

  @Test
  void aLongSearchIsRepeatableAndPassesTheGateOnce() {
    AtomicInteger entries = new AtomicInteger();
    AtomicInteger exits = new AtomicInteger();
    Solver.Gate gate =
        () -> {
          entries.incrementAndGet();
          return exits::incrementAndGet;
        };
    Solver gated = new Solver(100, gate);
    gated.solve(new Shops(1, 10, MIXED).withBudget());
    assertThat(entries).hasValue(0);
    Problem hard = new Shops(1, 300, Set.of(Feature.PRECEDENCE)).withBudget();
    assertThat(gated.solve(hard)).isEqualTo(new Solver(100).solve(hard));
    assertThat(List.of(entries.get(), exits.get())).containsExactly(1, 1);
  }

  private static Plan solve(Problem problem, int millis) {
    Plan plan = new Solver(millis).solve(problem);
    Oracle.replay(problem, plan);
    return plan;
  }

  private static Plan assertProvedBy(Method method, Problem problem) {
    Plan plan = solve(problem, 2_000);
    assertThat(plan.method()).isEqualTo(method);
    assertThat(plan.gap()).isZero();
    return plan;
  }

  private static Problem linked(int size, IntFunction<IntStream> predecessors) {
    Random random = new Random(size);
    ProblemDraft draft = Shops.draft().set(Setting.BUDGET, size).set(Setting.SETUP_WORKLOAD, 2);
    for (int i = 0; i < size; i++) {
      JobDraft job = Shops.job("J" + i, random.nextDouble(1, 50), random.nextDouble(4.0 / size));
      draft.add(i == 0 ? job : job.after(predecessors.apply(i).mapToObj(j -> "J" + j).toList()));
    }
    return draft.toProblem();
  }

  /** A limit that is never reached changes nothing, but sends the problem to the subset search. */
  private static Problem seriesParallel(long seed, int size, boolean withIdleLimit) {
    Random random = new Random(seed * 7919);
    ProblemDraft draft = Shops.draft().set(Setting.BUDGET, size).set(Setting.SETUP_WORKLOAD, 2);
    List<JobDraft> jobs = new ArrayList<>();
    compose(size, List.of(), random, jobs, 4.0 / size);
    if (withIdleLimit) {
      jobs.get(0).set(JobField.MAX_RESOURCE, 1e9);
    }
    Collections.shuffle(jobs, random);
    jobs.forEach(draft::add);
    return draft.toProblem();
  }

  /** Adds so many jobs after the given ones, and returns the last; or more, for links to spare. */
  private static List<String> compose(
      int size, List<String> after, Random random, List<JobDraft> jobs, double rate) {
    if (size == 1) {
      String id = "J" + jobs.size();
      jobs.add(Shops.job(id, random.nextDouble(1, 50), random.nextDouble(rate)).after(after));
      return List.of(id);
    }
    int first = 1 + random.nextInt(size - 1);
    boolean inSeries = size == 12 || random.nextBoolean();
    List<String> left = compose(first, after, random, jobs, rate);
    List<String> right = compose(size - first, inSeries ? left : after, random, jobs, rate);
    return inSeries && random.nextInt(4) > 0
        ? right
        : Stream.concat(left.stream(), right.stream()).toList();
  }
}
