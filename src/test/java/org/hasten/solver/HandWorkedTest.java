package org.hasten.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hasten.model.JobField.COMPRESSION;
import static org.hasten.model.JobField.FIXED_TIME;
import static org.hasten.model.JobField.MAX_RESOURCE;
import static org.hasten.model.JobField.MIN_RESOURCE;
import static org.hasten.model.JobField.RESOURCE;
import static org.hasten.model.JobField.SETUP_RESOURCE;
import static org.hasten.model.Setting.BUDGET;
import static org.hasten.model.Setting.DEADLINE;
import static org.hasten.model.Setting.RESOURCE_PRICE;
import static org.hasten.model.Setting.SETUP_WORKLOAD;
import static org.hasten.model.Setting.START_TIME;
import static org.hasten.solver.Shops.draft;
import static org.hasten.solver.Shops.job;

import java.util.List;
import org.hasten.model.JobDraft;
import org.hasten.model.Method;
import org.hasten.model.Plan;
import org.hasten.model.ProblemDraft;
import org.hasten.model.Refusal;
import org.junit.jupiter.api.Test;

/** Cases small enough to do on paper. */
class HandWorkedTest {
  private static final Solver SOLVER = new Solver(2_000);

  /** B then A has effort 2 · 12 + 5 = 29, and A then B has 4 · 5 + 12 = 32. */
  private static ProblemDraft counterExample() {
    return draft().set(SETUP_WORKLOAD, 4).add(job("A", 1, 3)).add(job("B", 16, 15));
  }

  @Test
  void theCorrectedRuleRunsTheCounterExampleBackwards() {
    Plan plan = solve(counterExample().set(BUDGET, 10));
    assertThat(plan.order()).containsExactly("B", "A");
    assertNear(plan.makespan(), 29 * 29 / 10.0);
    assertNear(plan.marginalTime(), 8.41);
    assertNear(plan.schedule().get(0).setupResource(), 160 / 29.0);
    assertNear(plan.schedule().get(0).resource(), 80 / 29.0);
    assertNear(plan.schedule().get(0).end(), 17.4);
    assertNear(plan.schedule().get(1).start(), 20.3);
    assertThat(plan.gap()).isZero();
  }

  @Test
  void thePublishedRuleLosesAndSaysByHowMuch() {
    Plan plan = solve(counterExample().set(BUDGET, 10).rule("published"));
    assertThat(plan.order()).containsExactly("A", "B");
    assertNear(plan.makespan(), 102.4);
    assertNear(plan.lowerBound(), 84.1);
    assertThat(plan.status()).isEqualTo(Plan.Status.FEASIBLE);
  }

  @Test
  void aDeadlineAPriceAndALateStart() {
    assertNear(solve(counterExample().set(DEADLINE, 29)).resourceUsed(), 29);
    assertNear(solve(counterExample().set(RESOURCE_PRICE, 4)).objective(), 58 + 4 * 14.5);
    assertNear(solve(counterExample().set(BUDGET, 10).set(START_TIME, 2)).makespan(), 84.1 + 128);
  }

  @Test
  void equalIndicesAndJobsThatDoNotDeteriorateKeepTheEnteredOrder() {
    ProblemDraft jobs = draft().add(job("steady", 9, 0)).add(job("nothing", 0, 0));
    Plan plan = solve(jobs.add(job("second", 4, 8)).add(job("first", 1, 3)).set(BUDGET, 1));
    assertThat(plan.order()).containsExactly("second", "first", "steady", "nothing");
  }

  @Test
  void fixedTimesNeedNoGoalAndSortByTimeOverDeterioration() {
    Plan plan = solve(draft().add(fixed("A", 4, 0.1)).add(fixed("B", 3, 0.5)));
    assertThat(plan.order()).containsExactly("B", "A");
    assertThat(plan.method()).isEqualTo(Method.INDEX_RULE);
    assertNear(plan.makespan(), 7.3);
  }

  @Test
  void theLinearJobAtTheMarginIsFilledInPart() {
    JobDraft steep = fixed("steep", 10, 0).set(COMPRESSION, 2).set(MAX_RESOURCE, 3);
    Plan plan =
        solve(draft().add(steep).add(fixed("mild", 10, 0).set(COMPRESSION, 1)).set(BUDGET, 5));
    assertNear(plan.makespan(), 4 + 8);
    assertNear(plan.marginalTime(), 1);
  }

  @Test
  void aBudgetOfNothingIsFineWhereNoStepNeedsResource() {
    Plan plan = solve(draft().add(fixed("A", 10, 0).set(COMPRESSION, 2)).set(BUDGET, 0));
    assertThat(plan.makespan()).isEqualTo(10);
    assertThat(plan.marginalTime()).isEqualTo(2);
  }

  @Test
  void budgetThatNoStepCanUseIsLeftOver() {
    Plan plan = solve(draft().add(job("A", 8, 0).set(MAX_RESOURCE, 4)).set(BUDGET, 100));
    assertThat(List.of(plan.makespan(), plan.resourceLeft(), plan.marginalTime()))
        .containsExactly(2.0, 96.0, 0.0);
  }

  @Test
  void aProposalIsComparedWithTheBestPlanForItsResource() {
    JobDraft first = job("A", 1, 3).set(RESOURCE, 1).set(SETUP_RESOURCE, 4);
    JobDraft second = job("B", 16, 15).set(RESOURCE, 4).set(SETUP_RESOURCE, 1);
    Plan plan = SOLVER.evaluate(draft().set(SETUP_WORKLOAD, 4).add(first).add(second).toProposal());
    assertNear(plan.makespan(), (1 * 4 + 1 + 4) * 16 + 4);
    assertNear(plan.lowerBound(), 84.1);
  }

  @Test
  void aGoalOutOfReachIsRefusedWithTheNearestOneThatIsNot() {
    assertRefused(minimums().set(BUDGET, 0.25), "/budget", "at least 0.3,");
    assertNear(solve(minimums().set(BUDGET, 0.3)).makespan(), 15);
    assertRefused(counterExample().set(BUDGET, 0), "/budget", "more than 0");
    assertRefused(counterExample().set(DEADLINE, 64).set(START_TIME, 1.5), "/deadline", "than 96");
    assertRefused(
        draft().add(job("A", 1, 0).set(FIXED_TIME, 7)).set(DEADLINE, 7),
        "/deadline",
        "later than 7");
    assertRefused(twoFixed().set(DEADLINE, 7), "/deadline", "7.3 or later");
    assertThat(solve(twoFixed().set(DEADLINE, 7.3)).resourceUsed()).isZero();
    assertRefused(twoFixed().set(DEADLINE, 8).rule("entered"), "/deadline", "9 or later");
  }

  @Test
  void aTradeoffPointsAtTheBudgetThatIsOutOfReach() {
    assertThatThrownBy(() -> SOLVER.tradeoff(minimums().toTradeoff(List.of(1.0, 0.2))))
        .isInstanceOfSatisfying(
            Refusal.class,
            refusal ->
                assertThat(refusal.faults().get(0).place().pointer()).isEqualTo("/budgets/1"));
  }

  private static ProblemDraft minimums() {
    return draft()
        .add(job("A", 1, 0).set(MIN_RESOURCE, 0.1))
        .add(job("B", 1, 0).set(MIN_RESOURCE, 0.2));
  }

  private static ProblemDraft twoFixed() {
    return draft().add(fixed("A", 4, 0.1)).add(fixed("B", 3, 0.5));
  }

  private static JobDraft fixed(String id, double time, double deterioration) {
    return job(id, 0, deterioration).set(FIXED_TIME, time);
  }

  private static Plan solve(ProblemDraft draft) {
    return SOLVER.solve(draft.toProblem());
  }

  private static void assertNear(double actual, double expected) {
    Oracle.assertClose(actual, expected, 1e-13, "by hand");
  }

  private static void assertRefused(ProblemDraft draft, String pointer, String words) {
    assertThatThrownBy(() -> solve(draft))
        .hasMessageContaining(words)
        .isInstanceOfSatisfying(
            Refusal.class,
            refusal -> assertThat(refusal.faults().get(0).place().pointer()).isEqualTo(pointer));
  }
}
