package org.hasten.http;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.Socket;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.hasten.model.JobDraft;
import org.hasten.model.JobField;
import org.hasten.model.Limits;
import org.hasten.model.Measure;
import org.hasten.model.Problem;
import org.hasten.model.ProblemDraft;
import org.hasten.model.Setting;
import org.hasten.solver.Solver;
import org.junit.jupiter.api.Test;

class AbandonedCallTest {
  private static Problem hardProblem() {
    Random random = new Random(1);
    ProblemDraft draft = new ProblemDraft(Limits.DEFAULT).machines(3).set(Setting.BUDGET, 50);
    for (int job = 0; job < 40; job++) {
      draft.add(
          new JobDraft()
              .set(JobField.WORKLOAD, 1 + random.nextInt(50))
              .set(JobField.DUE, random.nextInt(99)));
    }
    return draft.minimize(Measure.TARDINESS).toProblem();
  }

  /** The search pauses at 100 ms of work until its client has left, so no clock is needed. */
  @Test
  void aSearchEndsAtTheFirstCheckpointAfterItsClientHasLeft() throws Exception {
    CompletableFuture<Boolean> searching = new CompletableFuture<>();
    CompletableFuture<Boolean> left = new CompletableFuture<>();
    CompletableFuture<Integer> endedAt = new CompletableFuture<>();
    AtomicInteger work = new AtomicInteger();
    Solver solver =
        new Solver(2_000)
            .watchedBy(
                millis -> {
                  work.set(millis);
                  if (millis == 100) {
                    searching.complete(true);
                    left.join();
                  }
                });
    try (TestServer server = new TestServer()) {
      server
          .router()
          .post()
          .blockingHandler(
              context -> {
                context.addEndHandler(ended -> left.complete(true));
                try {
                  new Call(context).whileAwaited(solver).solve(hardProblem());
                } finally {
                  endedAt.complete(work.get());
                }
              });
      Socket client = server.open("/", 0, 0);
      searching.get(1, MINUTES);
      client.close();
      assertThat(endedAt.get(1, MINUTES)).isEqualTo(100);
    }
  }
}
