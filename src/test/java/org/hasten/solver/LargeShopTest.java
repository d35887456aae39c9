package org.hasten.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hasten.model.JobField.DUE;
import static org.hasten.model.JobField.FIXED_TIME;
import static org.hasten.model.JobField.PRIORITY;
import static org.hasten.model.JobField.RELEASE;
import static org.hasten.model.JobField.SETUP_WORKLOAD;
import static org.hasten.model.JobField.WORKLOAD;
import static org.hasten.model.Setting.BUDGET;
import static org.hasten.model.Setting.CHANGEOVER_TIME;
import static org.hasten.model.Setting.DEADLINE;
import static org.hasten.model.Setting.RESOURCE_PRICE;
import static org.hasten.model.Setting.RESOURCE_STEP;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hasten.model.JobDraft;
import org.hasten.model.JobField;
import org.hasten.model.Measure;
import org.hasten.model.Plan;
import org.hasten.model.Problem;
import org.hasten.model.ProblemDraft;
import org.hasten.model.Refusal;
import org.hasten.model.Setting;
import org.hasten.solver.ShopProblems.Amounts;
import org.hasten.solver.ShopProblems.Question;
import org.hasten.solver.shop.Criterion;
import org.hasten.solver.shop.Schedule;
import org.hasten.solver.shop.ShopInstance;
import org.hasten.solver.shop.allocation.ShopState;
import org.hasten.solver.shop.bound.LagrangianBound;
import org.hasten.solver.support.SearchBudget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Shops that are too large for a proof, and shops with numbers of every size. */
class LargeShopTest {
  private static final int SEEDS = Integer.getInteger("hasten.seeds", 15);

  @ParameterizedTest
  @EnumSource
  void aLargeShopBeatsEveryDispatchingRule(Measure measure) {
    int size = Integer.getInteger("hasten.jobs", 2_000);
    for (int seed = 0; seed < Math.max(1, SEEDS / 15); seed++) {
      ShopProblems shop =
          new ShopProblems(4L * seed + measure.ordinal(), size, size / 200, Amounts.ANY);
      // Due times are so near that no rule keeps them all.
      Problem problem = shop.open(0.5).minimize(measure).set(BUDGET, 6 * size).toProblem();
      Plan plan = new Solver(size / 5).solve(problem);
      ShopReplay.replay(problem, plan);
      assertThat(plan.objective())
          .as("seed %d", seed)
          .isLessThan(new DispatchingRules(problem).best());
    }
  }

  /**
   * With equal priorities, shortest first is best on any number of like machines (Conway, Maxwell
   * and Miller 1967). The search starts from longest first, with too little work to price all jobs.
   */
  @Test
  void pricesFittedToASampleBoundAllJobsAndPutThemInOrder() {
    int machines = 10;
    double[] times = new Random(3).doubles(4_000, 1, 100).sorted().toArray();
    int size = times.length;
    ProblemDraft draft = Shops.draft().machines(machines).minimize(Measure.COMPLETION);
    double optimum = 0;
    for (int j = 0; j < size; j++) {
      draft.add(Shops.job("J" + j, 0, 0).set(FIXED_TIME, times[j]));
      optimum += times[j] * (1 + (size - 1 - j) / machines);
    }
    Problem problem = draft.toProblem();
    Schedule longestFirst =
        new Schedule(
            IntStream.range(0, size).map(j -> size - 1 - j).toArray(),
            IntStream.range(0, size).map(j -> j % machines).toArray());
    SearchBudget work = SearchBudget.of(400 * SearchBudget.PER_MILLISECOND, () -> {});
    Criterion criterion = Criterion.of(problem, problem.goal());
    ShopState state = ShopState.of(new ShopInstance(problem), criterion, longestFirst, work);

    double[] middles = LagrangianBound.prove(state, work).orElseThrow().middles();

    assertThat(state.plan().objective()).isGreaterThan(1.5 * optimum);
    assertThat(state.bound()).isBetween(0.9 * optimum, optimum);
    assertThat(IntStream.of(1, 3, 5, 7, 9).mapToObj(tenth -> middles[tenth * size / 10]))
        .isSorted()
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @EnumSource
  void withNoWorkThereIsStillAPlanAndABoundOnAllOthers(Amounts amounts) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Problem problem =
          new ShopProblems(seed, 150, seed % 3 == 0 ? 100 : 4, amounts)
              .problem(
                  seed % 2 == 0 ? Question.BUDGET : Question.PRICE, Measure.values()[seed / 2 % 4]);
      Plan hasty = new Solver(0).solve(problem);
      Plan better = new Solver(30).solve(problem);
      ShopReplay.replay(problem, hasty);
      ShopReplay.replay(problem, better);
      assertThat(hasty.lowerBound()).isLessThanOrEqualTo(better.objective() * (1 + 1e-9));
      assertThat(better.lowerBound()).isLessThanOrEqualTo(hasty.objective() * (1 + 1e-9));
    }
  }

  @ParameterizedTest
  @EnumSource
  void moreWorkNeverGivesAWorsePlanOrBound(Amounts amounts) {
    for (int seed = 0; seed < SEEDS / 2; seed++) {
      ShopProblems shop = new ShopProblems(seed, 12 + 9 * (seed % 5), 1 + seed % 4, amounts);
      requireSteadyGains(shop.problem(), shop);
    }
  }

  @ParameterizedTest
  @EnumSource
  void norDoesItWithFixedDurations(FixedProblems.Kind kind) {
    for (int seed = 0; seed < SEEDS / 5; seed++) {
      FixedProblems shop = new FixedProblems(kind, seed + 1, 60);
      requireSteadyGains(shop.problem(), shop);
    }
  }

  @ParameterizedTest
  @EnumSource
  void norWhereThePlanFollowsTheRelaxation(Measure measure) {
    ShopProblems shop = new ShopProblems(measure.ordinal(), 1_000, 5, Amounts.ANY);
    requireSteadyGains(shop.problem(Question.BUDGET, measure), shop, 0, 25, 60, 121, 150);
  }

  private static void requireSteadyGains(Problem problem, Object what) {
    requireSteadyGains(problem, what, 0, 1, 2, 5, 7, 8, 12, 25, 29, 31, 40);
  }

  private static void requireSteadyGains(Problem problem, Object what, int... allowances) {
    double objective = Double.POSITIVE_INFINITY;
    double bound = 0;
    for (int millis : allowances) {
      try {
        Plan plan = new Solver(millis).solve(problem);
        assertThat(plan.objective())
            .as("%s in %d ms", what, millis)
            .isLessThanOrEqualTo(objective * (1 + 1e-9));
        assertThat(plan.lowerBound())
            .as("%s in %d ms", what, millis)
            .isGreaterThanOrEqualTo(bound * (1 - 1e-9));
        objective = plan.objective();
        bound = plan.lowerBound();
      } catch (Refusal refusal) {
        assertThat(objective).as("%s is refused in %d ms", what, millis).isInfinite();
      }
    }
  }

  @Test
  void theSameShopGetsTheSamePlan() {
    Problem problem =
        new ShopProblems(5, 40, 3, Amounts.STEPS).problem(Question.BUDGET, Measure.TARDINESS);
    assertThat(new Solver(50).solve(problem)).isEqualTo(new Solver(50).solve(problem));
  }

  /** A plan must replay, and a short search's bound must hold for a long one's plan. */
  @ParameterizedTest
  @ValueSource(ints = {3, 9, 150})
  void numbersOfAnySizeGiveAPlanOrARefusal(int digits) {
    int solved = 0;
    for (int seed = 0; seed < 10 * SEEDS; seed++) {
      String what = "seed " + seed;
      try {
        Problem problem = wild(new Random(seed * 7919L), digits).toProblem();
        Plan plan = new Solver(20).solve(problem);
        ShopReplay.replay(problem, plan);
        solved++;
        Plan hasty = new Solver(1).solve(problem);
        assertThat(hasty.lowerBound()).as(what).isLessThanOrEqualTo(plan.objective() * (1 + 1e-8));
        assertThat(plan.lowerBound()).as(what).isLessThanOrEqualTo(hasty.objective() * (1 + 1e-8));
      } catch (Refusal refusal) {
        assertThat(refusal.getMessage()).as(what).doesNotContain("NaN", "Infinity");
      }
    }
    assertThat(solved).isGreaterThan(3 * SEEDS);
  }

  private static ProblemDraft wild(Random random, int digits) {
    Supplier<Double> number = () -> Math.pow(10, random.nextDouble(-digits, digits));
    ProblemDraft draft =
        Shops.draft().machines(2 + random.nextInt(2)).set(CHANGEOVER_TIME, number.get());
    for (int j = 0, size = 2 + random.nextInt(12); j < size; j++) {
      JobDraft job =
          Shops.job("J" + j, 0, random.nextInt(3) * random.nextDouble()).set(DUE, number.get());
      for (JobField field : List.of(FIXED_TIME, RELEASE, PRIORITY, SETUP_WORKLOAD, WORKLOAD)) {
        if (random.nextBoolean()) {
          job.set(field, number.get());
        }
      }
      draft.add(
          job.family("F" + random.nextInt(2))
              .after(j > 0 && random.nextInt(5) == 0 ? List.of("J" + (j - 1)) : List.of()));
    }
    if (random.nextInt(4) == 0) {
      draft.set(RESOURCE_STEP, number.get());
    }
    Setting goal = List.of(BUDGET, RESOURCE_PRICE, DEADLINE).get(random.nextInt(3));
    return draft
        .minimize(goal == DEADLINE ? Measure.MAKESPAN : Measure.values()[random.nextInt(4)])
        .set(goal, number.get());
  }
}
