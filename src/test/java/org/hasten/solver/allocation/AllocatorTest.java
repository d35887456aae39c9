package org.hasten.solver.allocation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.hasten.model.Goal;
import org.hasten.model.JobDraft;
import org.hasten.model.JobField;
import org.hasten.model.Limits;
import org.hasten.model.ProblemDraft;
import org.hasten.model.Setting;
import org.hasten.solver.support.SearchBudget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The search for a price, and its work: one that is merely slow still finds the right plan. */
class AllocatorTest {
  private static final int JOBS = 20;
  private static final int SEEDS = 50;
  private static final int[] ORDER = IntStream.range(0, JOBS).toArray();
  private static final long AMPLE = 1L << 30;

  @Test
  void aGivenPriceNeedsNoSearch() {
    // The allocation counts as three passes, and one runs it.
    assertThat(passes(costs(0, false), new Goal.Price(1), 0)).isEqualTo(4);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aBudgetOrADeadlineTakesFewPassesAndFewerFromAGoodGuess(boolean linear) {
    double[] passes = new double[3];
    for (int seed = 0; seed < SEEDS; seed++) {
      JobCosts costs = costs(seed, linear);
      Goal budget = new Goal.Budget(3.3 * JOBS);
      PricedAllocation best = Allocator.allocate(costs, ORDER, budget, 0, work());
      passes[0] += passes(costs, budget, 0) / SEEDS;
      passes[1] += passes(costs, new Goal.Deadline(best.makespan()), 0) / SEEDS;
      passes[2] += passes(costs, budget, best.logPrice()) / SEEDS;
    }
    assertThat(passes[0]).as("for a budget").isBetween(11.0, 18.0);
    assertThat(passes[1]).as("for a deadline").isBetween(11.0, 18.0);
    assertThat(passes[2]).as("from the best price").isBetween(5.0, 10.0);
  }

  @ParameterizedTest
  @CsvSource({
    "9, 99, true",
    "11, 1, false",
    "10, 19, true",
    "10, 20, false",
    "9.9999999999999, 20, false",
    "10, 19.9999999999999, false"
  })
  void aPlanIsBetterByItsObjectiveThenItsEndButNotByRounding(
      double objective, double makespan, boolean better) {
    assertThat(plan(objective, makespan).isBetterThan(plan(10, 20))).isEqualTo(better);
  }

  @Test
  void anOrderThatMissesItsDeadlineSaysSo() {
    // With resource free, these jobs take no time, so only a deadline of 0 is out of reach.
    JobCosts costs = costs(0, false);
    assertThat(Allocator.allocate(costs, ORDER, new Goal.Deadline(0), 0, work()).meetsGoal())
        .isFalse();
    assertThat(Allocator.allocate(costs, ORDER, new Goal.Deadline(1), 0, work()).meetsGoal())
        .isTrue();
  }

  private static PricedAllocation plan(double objective, double makespan) {
    Allocation none = new Allocation(ORDER, new double[JOBS], new double[JOBS]);
    return new PricedAllocation(none, 0, makespan, objective);
  }

  private static double passes(JobCosts costs, Goal goal, double guess) {
    SearchBudget work = work();
    Allocator.allocate(costs, ORDER, goal, guess, work);
    return (AMPLE - work.left()) / (double) costs.workPerPass();
  }

  private static JobCosts costs(int seed, boolean linear) {
    Random random = new Random(seed * 7919L);
    ProblemDraft draft = new ProblemDraft(Limits.DEFAULT).set(Setting.BUDGET, 1);
    for (int j = 0; j < JOBS; j++) {
      JobDraft job = new JobDraft().set(JobField.DETERIORATION, random.nextDouble(0.2));
      if (linear) {
        job.set(JobField.FIXED_TIME, 12).set(JobField.COMPRESSION, random.nextDouble(1, 2));
      } else {
        job.set(JobField.WORKLOAD, random.nextDouble(1, 30));
        job.set(JobField.EXPONENT, random.nextDouble(0.3, 3));
      }
      draft.add(job);
    }
    return new JobCosts(draft.toProblem());
  }

  private static SearchBudget work() {
    return SearchBudget.of(AMPLE, () -> {});
  }
}
