package org.hasten.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hasten.model.JobField.RESOURCE;
import static org.hasten.solver.Shops.draft;
import static org.hasten.solver.Shops.job;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.hasten.model.JobDraft;
import org.hasten.model.JobField;
import org.hasten.model.Measure;
import org.hasten.model.Plan;
import org.hasten.model.Problem;
import org.hasten.model.ProblemDraft;
import org.hasten.model.Rule;
import org.hasten.model.Setting;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An order or a plan that the user gives is answered whenever it can be run. */
class GivenPlanTest {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anOrderThatTheSearchCannotMatchStillGetsItsPlanAndABound(boolean compressible) {
    Random random = new Random(1);
    Map<String, JobDraft> jobs = new LinkedHashMap<>();
    for (int i = 0; i < 60; i++) {
      JobDraft job =
          job("J" + i, 0, random.nextDouble(0.1)).set(JobField.FIXED_TIME, random.nextDouble(2, 9));
      job.after(random.ints(Math.min(i, 2), 0, Math.max(i, 1)).mapToObj(j -> "J" + j).toList());
      jobs.put(
          "J" + i,
          compressible ? job.set(JobField.COMPRESSION, 1).set(JobField.MAX_RESOURCE, 1) : job);
    }
    ProblemDraft shuffled = draft().set(Setting.BUDGET, 60);
    jobs.values().forEach(shuffled::add);
    Plan good = new Solver(500).solve(shuffled.toProblem());
    Solver hasty = new Solver(0);
    assertThat(hasty.solve(shuffled.toProblem()).makespan()).isGreaterThan(good.makespan() * 1.001);

    ProblemDraft inOrder = draft().set(Setting.DEADLINE, good.makespan());
    good.order().forEach(id -> inOrder.add(jobs.get(id)));
    for (Rule rule : List.of(Rule.ENTERED, Rule.OPTIMAL)) {
      Problem problem = inOrder.toProblem().withRule(rule);
      Oracle.replay(problem, hasty.solve(problem));
    }
  }

  @Test
  void aShopsGivenOrderGetsItsBestAllocationEvenWithNoSearch() {
    Random random = new Random(1);
    ProblemDraft draft = draft().machines(8).minimize(Measure.TARDINESS).set(Setting.BUDGET, 2_000);
    for (int i = 0; i < 400; i++) {
      JobDraft job = job("J" + i, random.nextDouble(1, 25), random.nextDouble(0.04));
      job.set(JobField.DUE, random.nextDouble(400)).machines(List.of("M" + (1 + i % 8)));
      IntStream earlier = random.ints(Math.min(i, 2), Math.max(0, i - 15), Math.max(i, 1));
      draft.add(job.after(earlier.mapToObj(j -> "J" + j).toList()));
    }
    Problem problem = draft.toProblem().withRule(Rule.ENTERED);
    Plan hasty = new Solver(0).solve(problem);
    ShopReplay.replay(problem, hasty);
    Oracle.assertClose(
        hasty.objective(), new Solver(200).solve(problem).objective(), 1e-9, "no search");
  }

  @Test
  void aPlanIsEvaluatedThoughItsSpareResourceIsLostInTheSum() {
    JobDraft large = job("A", 1e20, 0).set(JobField.MIN_RESOURCE, 1e20).set(RESOURCE, 1e20);
    Plan plan =
        new Solver(100)
            .evaluate(draft().add(large).add(job("B", 4, 0).set(RESOURCE, 2)).toProposal());
    assertThat(plan.makespan()).isEqualTo(3);
    assertThat(plan.lowerBound()).isBetween(0.0, 3.0);
  }

  @Test
  void aPlanIsEvaluatedThoughTheBestOneEndsTooSoonForADouble() {
    ProblemDraft draft = draft().set(Setting.EXPONENT, 100);
    draft.add(job("A", 1, 0).set(RESOURCE, 1)).add(job("B", 1, 0).set(RESOURCE, 1e6));
    Plan plan = new Solver(100).evaluate(draft.toProposal());
    assertThat(List.of(plan.makespan(), plan.lowerBound())).containsExactly(1.0, 0.0);
  }
}
