package org.hasten.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.hasten.model.Goal;
import org.hasten.model.Plan;
import org.hasten.model.Problem;
import org.hasten.model.Refusal;
import org.hasten.solver.ShopProblems.Amounts;
import org.hasten.solver.shop.Criterion;
import org.hasten.solver.shop.Schedule;
import org.hasten.solver.shop.ShopInstance;
import org.hasten.solver.shop.allocation.ShopState;
import org.hasten.solver.shop.bound.AdjacencyBranching;
import org.hasten.solver.shop.bound.ImplicitEnumeration;
import org.hasten.solver.shop.bound.LagrangianBound;
import org.hasten.solver.support.SearchBudget;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The shop's solver against trying every schedule, and its bounds against the optimum. */
class EveryScheduleTest {
  private static final int SEEDS = Integer.getInteger("hasten.seeds", 15);
  private static final Solver SOLVER = new Solver(2_000);
  private static final List<BiConsumer<ShopState, SearchBudget>> PROOFS =
      List.of(ImplicitEnumeration::run, AdjacencyBranching::run);

  @ParameterizedTest
  @CsvSource({"NONE, 5, 50", "FEW_STEPS, 4, 50", "ANY, 4, 40"})
  void thePlanIsTheBestAndNoBoundPassesItHoweverLittleTheWork(
      Amounts amounts, int mostJobs, int rounds) {
    int solved = 0;
    for (int seed = 0; seed < rounds * SEEDS; seed++) {
      int size = 2 + seed % (mostJobs - 1);
      ShopProblems shop =
          new ShopProblems(seed, size, 1 + seed / 12 % (size == mostJobs ? 2 : 3), amounts);
      solved += checkAgainstOracle(shop) ? 1 : 0;
    }
    assertThat(solved).isGreaterThan(rounds * SEEDS * 3 / 4);
  }

  /** A due time before a calendar's start is negative, and may dwarf the plan's own times. */
  @ParameterizedTest
  @CsvSource({"NONE, 2", "NONE, 1000", "FEW_STEPS, 2", "FEW_STEPS, 1000", "ANY, 2", "ANY, 10"})
  void soItIsWithOverdueJobs(Amounts amounts, double overdue) {
    int solved = 0;
    for (int seed = 0; seed < 8 * SEEDS; seed++) {
      ShopProblems shop = new ShopProblems(seed, 2 + seed % 3, 1 + seed / 3 % 2, amounts, overdue);
      solved += checkAgainstOracle(shop) && shop.problem().jobs().get(0).due() < 0 ? 1 : 0;
    }
    assertThat(solved).isGreaterThan(2 * SEEDS);
  }

  @ParameterizedTest
  @EnumSource(names = {"NONE", "STEPS", "ANY"})
  void eightJobsAreProvedAndNoBoundPassesThat(Amounts amounts) {
    for (int seed = 0; seed < 2 * SEEDS; seed++) {
      ShopProblems shop = new ShopProblems(seed, 8, 1 + seed % 6, amounts);
      Problem problem = shop.problem();
      try {
        Plan plan = SOLVER.solve(problem);
        ShopReplay.replay(problem, plan);
        assertThat(plan.status()).as("%s", shop).isEqualTo(Plan.Status.OPTIMAL);
        checkBoundsFromAPoorPlan(shop, plan.objective(), 1e-9 * (1 + plan.objective()));
      } catch (Refusal refusal) {
        assertThat(refusal).as("%s", shop).hasMessageStartingWith("No plan");
      }
    }
  }

  /** False if the goal is out of reach. */
  private static boolean checkAgainstOracle(ShopProblems shop) {
    Problem problem = shop.problem();
    Plan plan;
    try {
      plan = SOLVER.solve(problem);
    } catch (Refusal refusal) {
      assertThat(refusal).as("%s", shop).hasMessageStartingWith("No plan");
      assertThat(ShopOracle.optimum(problem, 1e4)).as("%s", shop).isInfinite();
      return false;
    }
    ShopReplay.replay(problem, plan);
    double optimum = ShopOracle.optimum(problem, 50 + 3 * plan.resourceUsed());
    double tolerance =
        (shop.amounts() == Amounts.ANY ? ShopOracle.PRECISION : 1e-9) * (1 + optimum);
    assertThat(plan.status()).as("%s", shop).isEqualTo(Plan.Status.OPTIMAL);
    assertThat(plan.objective()).as("%s", shop).isLessThanOrEqualTo(optimum + 1e-9 * (1 + optimum));
    // The ellipsoid method finds nothing where the goal is only just in reach.
    if (Double.isFinite(optimum) || shop.amounts() != Amounts.ANY) {
      assertThat(plan.objective()).as("%s", shop).isCloseTo(optimum, within(tolerance));
      checkBoundsFromAPoorPlan(shop, optimum, 1e-9 * (1 + optimum));
    }
    if (problem.goal().minimises() != Goal.Objective.RESOURCE) {
      Plan hasty = new Solver(shop.seed() % 2 == 0 ? 0 : 1).solve(problem);
      ShopReplay.replay(problem, hasty);
      assertThat(hasty.lowerBound()).as("%s", shop).isLessThanOrEqualTo(optimum + tolerance);
    }
    return true;
  }

  /**
   * A good incumbent would hide a false proof. So the bound for large problems and both exact
   * searches each start from the jobs as entered, on their first machines.
   */
  private static void checkBoundsFromAPoorPlan(
      ShopProblems seeded, double optimum, double tolerance) {
    Problem problem = seeded.problem();
    ShopInstance shop = new ShopInstance(problem);
    int[] order = IntStream.range(0, shop.size()).toArray();
    Schedule poor = shop.onFirstMachines(order);
    SearchBudget work = SearchBudget.of(300 * SearchBudget.PER_MILLISECOND, () -> {});
    Criterion criterion = Criterion.of(problem, problem.goal());
    ShopState state = ShopState.of(shop, criterion, poor, work);
    if (!state.plan().isFeasible()) {
      return;
    }
    LagrangianBound.prove(state, work.atMost(3 * SearchBudget.PER_MILLISECOND));
    assertThat(state.bound())
        .as("the bound of %s", seeded)
        .isLessThanOrEqualTo(optimum + tolerance);
    for (BiConsumer<ShopState, SearchBudget> proof : PROOFS) {
      SearchBudget own =
          SearchBudget.of((shop.size() > 5 ? 60 : 1_000) * SearchBudget.PER_MILLISECOND, () -> {});
      ShopState fresh = ShopState.of(shop, criterion, poor, own);
      proof.accept(fresh, own);
      String what = "proof " + PROOFS.indexOf(proof) + " of " + seeded;
      assertThat(fresh.bound()).as(what).isLessThanOrEqualTo(optimum + tolerance);
      assertThat(fresh.isProved() || shop.size() > 5).as(what).isTrue();
    }
  }
}
