package org.hasten.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hasten.solver.support.SearchBudget.PER_MILLISECOND;

import java.util.List;
import java.util.stream.IntStream;
import org.hasten.model.Method;
import org.hasten.model.Plan;
import org.hasten.model.Problem;
import org.hasten.solver.FixedProblems.Kind;
import org.hasten.solver.shop.Criterion;
import org.hasten.solver.shop.Phase;
import org.hasten.solver.shop.ShopInstance;
import org.hasten.solver.shop.allocation.ShopState;
import org.hasten.solver.shop.fixed.FixedMethods;
import org.hasten.solver.shop.fixed.FixedShop;
import org.hasten.solver.support.SearchBudget;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Each method for fixed durations by itself, since in a whole search one makes up for another's
 * fault. Each starts from the jobs as entered, since a good incumbent would hide a false proof.
 */
class FixedDurationsTest {
  private static final int SEEDS = Integer.getInteger("hasten.seeds", 15);

  /** One method, with a state of its own. */
  private record Alone(ShopState state, Phase phase) {
    static Alone of(Problem problem, int number) {
      ShopInstance shop = new ShopInstance(problem);
      int[] order = IntStream.range(0, shop.size()).toArray();
      SearchBudget work = budget(1_000 * PER_MILLISECOND);
      ShopState state =
          ShopState.of(
              shop, Criterion.of(problem, problem.goal()), shop.onFirstMachines(order), work);
      List<Phase> phases = FixedMethods.of(FixedShop.of(state, work).orElseThrow(), work);
      return new Alone(state, phases.get(number));
    }
  }

  /** The turns begin so short that a beam is narrow, and a search is stopped halfway. */
  @ParameterizedTest
  @CsvSource({
    "TARDINESS, 8, 0, SUBSET_SEARCH, proves",
    "LINKED_TARDINESS, 8, 0, SUBSET_SEARCH, proves",
    "LINKED_COMPLETION, 8, 0, SUBSET_SEARCH, proves",
    "CHANGEOVERS, 8, 0, LOCAL_SEARCH, finds",
    "CHANGEOVERS, 8, 1, SUBSET_SEARCH, proves",
    "ARRIVALS, 8, 0, ENUMERATION, proves",
    "ARRIVALS, 8, 1, LOCAL_SEARCH, finds",
    "ARRIVALS, 8, 2, ENUMERATION, proves",
    "LOADS, 7, 0, ENUMERATION, bounds",
    "LOADS, 7, 1, LOCAL_SEARCH, finds",
    "JOB_SHOP, 10, 0, ENUMERATION, bounds",
    "JOB_SHOP, 10, 1, LOCAL_SEARCH, finds",
    "JOB_SHOP, 10, 2, ENUMERATION, proves",
    "FLEXIBLE_SHOP, 7, 0, ENUMERATION, bounds",
    "FLEXIBLE_SHOP, 7, 1, LOCAL_SEARCH, finds"
  })
  void aMethodDoesWhatItPromisesAndNoBoundPassesTheOptimum(
      Kind kind, int mostJobs, int number, Method method, String promise) {
    int improved = 0;
    for (int seed = 0; seed < 4 * SEEDS; seed++) {
      FixedProblems seeded = new FixedProblems(kind, seed, mostJobs - seed / 4 % 4);
      double optimum = FixedOracle.optimum(seeded.problem());
      double tolerance = 1e-9 * (1 + optimum);
      if (optimum == 0) {
        continue;
      }
      Alone alone = Alone.of(seeded.problem(), number);
      ShopState state = alone.state();
      assertThat(alone.phase().method()).isEqualTo(method);
      double gap = state.plan().objective() - state.bound();
      for (long turn = 5_000; turn < 20 * PER_MILLISECOND; turn *= 2) {
        alone.phase().run().accept(budget(turn));
        assertThat(state.bound()).as("%s", seeded).isLessThanOrEqualTo(optimum + tolerance);
        if (promise.equals("finds") && state.plan().objective() <= optimum + tolerance) {
          break;
        }
      }
      if (!promise.equals("bounds")) {
        assertThat(state.plan().objective()).as("%s", seeded).isCloseTo(optimum, within(tolerance));
      }
      assertThat(state.isProved() || !promise.equals("proves")).as("%s", seeded).isTrue();
      improved += state.plan().objective() - state.bound() < gap ? 1 : 0;
    }
    assertThat(improved).isGreaterThan(promise.equals("bounds") ? 0 : 2 * SEEDS);
  }

  /** Beyond the oracle's reach, a proof must hold for the plan that the annealing finds alone. */
  @ParameterizedTest
  @CsvSource({
    "TARDINESS, 40",
    "LINKED_TARDINESS, 20",
    "LINKED_COMPLETION, 40",
    "CHANGEOVERS, 16",
    "ARRIVALS, 200",
    "JOB_SHOP, 45"
  })
  void dozensOfJobsAreProved(Kind kind, int size) {
    for (int seed = 0; seed < Math.max(4, SEEDS / 4); seed++) {
      FixedProblems seeded = new FixedProblems(kind, seed, size);
      Plan plan = new Solver(2_000).solve(seeded.problem());
      ShopReplay.replay(seeded.problem(), plan);
      assertThat(plan.status()).as("%s", seeded).isEqualTo(Plan.Status.OPTIMAL);
      Plan annealed = new Solver(30).solve(seeded.slowedByAHair());
      assertThat(plan.objective())
          .as("%s", seeded)
          .isLessThanOrEqualTo(annealed.objective() * (1 + 1e-9));
    }
  }

  private static SearchBudget budget(long units) {
    return SearchBudget.of(units, () -> {});
  }
}
