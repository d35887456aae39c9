package org.hasten.solver;

import static org.assertj.core.api.Assertions.assertThat;

import org.hasten.model.JobDraft;
import org.hasten.model.JobField;
import org.hasten.model.Limits;
import org.hasten.model.Plan;
import org.hasten.model.ProblemDraft;
import org.junit.jupiter.api.Test;

class TiedJobsTest {
  /** Six jobs of 5 hours, each of which up to 2 hours of overtime shorten, must end by 25. */
  @Test
  void overtimeAtOnePriceGoesToFewJobs() {
    ProblemDraft draft = new ProblemDraft(Limits.DEFAULT).meetDueTimes(true);
    for (int job = 0; job < 6; job++) {
      draft.add(
          new JobDraft()
              .set(JobField.FIXED_TIME, 5)
              .set(JobField.COMPRESSION, 1)
              .set(JobField.MAX_RESOURCE, 2)
              .set(JobField.DUE, 25));
    }
    Plan plan = new Solver(200).solve(draft.toProblem());
    assertThat(plan.schedule())
        .map(Plan.Slot::resource)
        .containsExactlyInAnyOrder(2.0, 2.0, 1.0, 0.0, 0.0, 0.0);
    assertThat(plan.status()).isEqualTo(Plan.Status.OPTIMAL);
  }
}
