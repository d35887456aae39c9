package org.hasten.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.hasten.chart.Gantt;
import org.hasten.fit.Fitter;
import org.hasten.fit.RunLog;
import org.hasten.format.ics.PlanEvents;
import org.hasten.format.json.FitWriter;
import org.hasten.format.json.Json;
import org.hasten.format.json.PlanWriter;
import org.hasten.format.json.RefusalWriter;
import org.hasten.format.table.PlanTables;
import org.hasten.model.Limits;
import org.hasten.model.Plan;
import org.hasten.model.Problem;
import org.hasten.model.Refusal;
import org.hasten.solver.Solver;
import org.hasten.text.Language;
import org.hasten.text.Message;

/** What must hold for any input: nothing is thrown but a refusal, and every number is finite. */
final class Trial {
  /** Small, so that short inputs reach them. */
  static final Limits LIMITS = new Limits(40, 40, 100, 1 << 20, 0, 1);

  static final Solver SOLVER = new Solver(LIMITS.searchMillis());

  private final String input;

  Trial(byte[] input) {
    // Without the zeros, the words of UTF-16 and UTF-32 can be found too.
    this.input = new String(input, ISO_8859_1).replace("\0", "");
  }

  /** Runs something that may be refused. */
  void attempt(Runnable work) {
    try {
      work.run();
    } catch (Refusal refusal) {
      for (Language language : Language.values()) {
        check(RefusalWriter.refusal(refusal, language));
      }
    }
  }

  /** Solves the problem, exports it, and writes the plan's dates too if it has any. */
  void solve(Problem problem) {
    Plan plan = SOLVER.solve(problem);
    check(plan);
    check(PlanWriter.plan(problem, plan));
    ByteArrayOutputStream files = new ByteArrayOutputStream();
    try {
      PlanTables.csv(problem, plan, files);
      if (problem.calendar().isPresent()) {
        check(Gantt.document(problem, plan, Language.ENGLISH));
        PlanEvents.write(problem, plan, Language.ENGLISH, files);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    check(files.toString(UTF_8));
  }

  void check(Plan plan) {
    check(PlanWriter.plan(plan));
    check(Gantt.document(plan, Language.ENGLISH));
    if (plan.gap() < -Plan.OPTIMAL_GAP) {
      throw new AssertionError("The bound is above the objective, for " + input);
    }
  }

  void check(List<Message> messages) {
    for (Language language : Language.values()) {
      messages.forEach(message -> check(message.in(language) + message.forPage().in(language)));
    }
  }

  void fit(RunLog log) {
    check(FitWriter.estimates(Fitter.fit(log), Language.CHINESE));
  }

  void check(Json.Document answer) {
    check(new String(answer.toBytes(), UTF_8));
  }

  private void check(String answer) {
    for (String word : List.of("NaN", "Infinity")) {
      // The user may have written the word, as an id.
      if (answer.contains(word) && !input.contains(word)) {
        throw new AssertionError(word + " in " + answer + ", for " + input);
      }
    }
  }
}
