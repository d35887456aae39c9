package org.hasten.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.hasten.format.json.PlanWriter;
import org.hasten.format.table.PlanTables;
import org.hasten.solver.Solver;
import org.junit.jupiter.api.Test;

class JobColumnsTest {
  private static Problem problem(JobDraft... jobs) {
    ProblemDraft draft =
        new ProblemDraft(Limits.DEFAULT).set(Setting.BUDGET, 9).set(Setting.SETUP_WORKLOAD, 7);
    List.of(jobs).forEach(draft::add);
    return draft.toProblem();
  }

  private static JobDraft job(String id, double deterioration) {
    return new JobDraft()
        .id(id)
        .set(JobField.DETERIORATION, deterioration)
        .set(JobField.WORKLOAD, 1);
  }

  private static byte[] csv(Problem problem, Plan plan) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    PlanTables.csv(problem, plan, out);
    return out.toByteArray();
  }

  @Test
  void aColumnHasTheDefaultWhereAJobGaveNothing() {
    JobColumns columns =
        problem(job("A", 0), job("B", 0).set(JobField.SETUP_WORKLOAD, 2), job("C", 0)).columns();
    columns.asEntered(JobField.SETUP_WORKLOAD)[0] = -1;
    assertThat(columns.asEntered(JobField.SETUP_WORKLOAD)).containsExactly(7, 2, 7);
    assertThat(columns.inOrder(JobField.SETUP_WORKLOAD, new int[] {1, 2, 0}))
        .containsExactly(2, 7, 7);
    assertThat(columns.inOrder(JobField.PRIORITY, new int[] {1, 2, 0})).containsExactly(1, 1, 1);
  }

  @Test
  void aJobHasOnlyItsOwnTexts() {
    List<Job> jobs =
        problem(job("A", 0), job("B", 0).note("rush"), job("C", 0).after(List.of("A"))).jobs();
    assertThat(jobs).map(Job::note).containsExactly("", "rush", "");
    assertThat(jobs).map(Job::after).containsExactly(List.of(), List.of(), List.of("A"));
  }

  @Test
  void idsWithOneHashAreNotTakenForRepeats() {
    assertThat("Aa").hasSameHashCodeAs("BB");
    assertThat(problem(job("Aa", 0), job("BB", 0)).jobs()).map(Job::id).containsExactly("Aa", "BB");
    assertThatThrownBy(() -> problem(job("Aa", 0), job("BB", 0), job("C", 0), job("Aa", 0)))
        .isInstanceOfSatisfying(
            Refusal.class,
            refusal ->
                assertThat(refusal.faults())
                    .map(Fault::place)
                    .containsExactly(Place.ofJob(3, "id")));
  }

  @Test
  void aDraftKeepsItsNumbersInWhateverOrderTheyAreSet() {
    List<JobField> fields = new ArrayList<>(List.of(JobField.values()));
    Random random = new Random(1);
    for (int round = 0; round < 50; round++) {
      Collections.shuffle(fields, random);
      List<JobField> given = fields.subList(0, 1 + round % fields.size());
      JobDraft draft = new JobDraft();
      given.forEach(field -> draft.set(field, 99).set(field, given.indexOf(field)));
      fields.forEach(field -> assertThat(draft.get(field, -1)).isEqualTo(given.indexOf(field)));
    }
  }

  @Test
  void aPlanFindsItsJobsInItsOwnProblemAndInAnother() throws IOException {
    Problem own = problem(job("A", 0.1), job("B", 0.3), job("C", 0.2));
    Plan plan = new Solver(0).solve(own);
    assertThat(plan.order()).containsExactly("B", "C", "A");
    Plan copy =
        new Plan(
            plan.goal(),
            plan.method(),
            plan.makespan(),
            plan.resourceUsed(),
            plan.marginalTime(),
            plan.lowerBound(),
            List.copyOf(plan.schedule()),
            List.of());
    assertThat(PlanWriter.plan(copy).toBytes()).isEqualTo(PlanWriter.plan(plan).toBytes());
    assertThat(csv(own, copy)).isEqualTo(csv(own, plan));
    assertThat(copy.positionsIn(own)).containsExactly(1, 2, 0);
    assertThat(plan.positionsIn(own)).containsExactly(1, 2, 0);
    assertThat(plan.positionsIn(problem(job("C", 0), job("A", 0)))).containsExactly(-1, 0, 1);
  }
}
