package org.hasten.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hasten.solver.Oracle.assertClose;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.hasten.model.Goal;
import org.hasten.model.Method;
import org.hasten.model.Plan;
import org.hasten.model.Problem;
import org.hasten.model.Rule;
import org.hasten.model.Setting;
import org.hasten.solver.Shops.Feature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The solver against trying every order, and its bounds against the optimum. */
class EveryOrderTest {
  private static final int SEEDS = Integer.getInteger("hasten.seeds", 15);
  private static final Solver SOLVER = new Solver(2_000);

  static Stream<Set<Feature>> mixes() {
    Stream<Set<Feature>> single = Stream.of(Feature.values()).map(EnumSet::of);
    Set<Feature> all = EnumSet.allOf(Feature.class);
    Set<Feature> durations = EnumSet.complementOf(EnumSet.of(Feature.PRECEDENCE));
    return Stream.concat(single, Stream.of(Set.of(), durations, all));
  }

  @Test
  void theIndexRuleBeatsEveryOrderOfUpToEightJobs() {
    for (int seed = 0; seed < 4 * SEEDS; seed++) {
      Shops shop = new Shops(seed, 1 + seed % 8, Set.of());
      Problem problem = shop.withBudget();
      Plan plan = SOLVER.solve(problem);
      Oracle.replay(problem, plan);
      assertThat(plan.method()).isEqualTo(Method.INDEX_RULE);
      assertClose(plan.makespan(), Oracle.optimum(problem), 1e-11, shop);
    }
  }

  @ParameterizedTest
  @MethodSource("mixes")
  void everyGoalIsSolvedAndProved(Set<Feature> features) {
    for (int seed = 0; seed < SEEDS; seed++) {
      int size = 2 + seed % 4 + (features.contains(Feature.PRECEDENCE) ? 2 : 0);
      Shops shop = new Shops(seed, size, features);
      for (Problem problem : goals(shop)) {
        Plan plan = SOLVER.solve(problem);
        Oracle.replay(problem, plan);
        assertThat(plan.status()).as("%s", shop).isEqualTo(Plan.Status.OPTIMAL);
        assertClose(plan.objective(), Oracle.optimum(problem), 1e-9, shop + " " + problem.goal());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("mixes")
  void fifteenJobsOrANetworkOfMoreAreProvedAndNoBoundPassesThatHoweverLittleTheWork(
      Set<Feature> features) {
    for (int seed = 0; seed < SEEDS / 3; seed++) {
      Shops shop = new Shops(seed, features.contains(Feature.PRECEDENCE) ? 24 : 15, features);
      for (Problem problem : goals(shop)) {
        Plan optimum = SOLVER.solve(problem);
        assertThat(optimum.status()).as("%s", shop).isEqualTo(Plan.Status.OPTIMAL);
        // Each of these cuts the search off in another phase.
        for (int millis : List.of(0, 1, 10, 30)) {
          if (millis == 0 && problem.goal() instanceof Goal.Deadline) {
            continue; // With no work at all, it may rightly say that it found no plan in time.
          }
          Plan hasty = new Solver(millis).solve(problem);
          Oracle.replay(problem, hasty);
          assertThat(optimum.objective())
              .as("%s %s in %d ms", shop, problem.goal(), millis)
              .isBetween(hasty.lowerBound() * (1 - 2e-10), hasty.objective() * (1 + 2e-10));
        }
      }
    }
  }

  @Test
  void anEnteredOrderGetsItsBestAllocationAndTheTrueOptimumAsItsBound() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Set<Feature> features =
          seed % 2 == 0 ? Set.of() : EnumSet.range(Feature.FIXED, Feature.LINEAR);
      Shops shop = new Shops(seed, 5, features);
      Problem problem = shop.withBudget().withRule(Rule.ENTERED);
      Plan plan = SOLVER.solve(problem);
      Oracle.replay(problem, plan);
      assertClose(plan.makespan(), Oracle.objective(problem, problem.jobs()), 1e-9, shop);
      assertClose(plan.lowerBound(), Oracle.optimum(problem), 1e-9, shop);
    }
  }

  private static List<Problem> goals(Shops shop) {
    Problem budget = shop.withBudget();
    Plan plan = SOLVER.solve(budget);
    double deadline = 1.2 * plan.makespan() + 1;
    double price = Math.max(plan.marginalTime(), 0.3);
    return List.of(
        budget, shop.with(Setting.DEADLINE, deadline), shop.with(Setting.RESOURCE_PRICE, price));
  }
}
