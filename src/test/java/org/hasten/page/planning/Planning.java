package org.hasten.page.planning;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hasten.format.json.ProblemReader;
import org.hasten.model.Limits;
import org.hasten.model.Plan;
import org.hasten.model.Problem;
import org.hasten.page.report.Wording;
import org.hasten.page.sheet.Sheet;
import org.hasten.page.sheet.SheetReader;
import org.hasten.solver.Solver;
import org.hasten.text.Language;

/** A sheet on the calculator, with no page around it. */
record Planning(Sheet sheet) {
  static final Solver SOLVER = new Solver(Limits.DEFAULT.searchMillis());

  /** From JSON, in which single quotes stand for double ones. */
  static Planning of(String json) {
    return new Planning(
        Sheet.of(ProblemReader.problem(json.replace('\'', '"').getBytes(UTF_8), Limits.DEFAULT)));
  }

  Wording words() {
    return new Wording(Language.ENGLISH, sheet.timeUnit(), sheet.resourceUnit());
  }

  Planner planner() {
    Problem whole = new SheetReader(sheet).read(Limits.DEFAULT).toProblem();
    return new Planner(sheet, whole, Limits.DEFAULT, words());
  }

  Planned planned() {
    Planner planner = planner();
    assertThat(planner.mistakes()).isEmpty();
    return planner.plan(planner.problem().orElseThrow(), SOLVER, false);
  }

  Plan plan() {
    return planned().plan();
  }

  Planning set(String name, String value) {
    return press(Change.of(name, value));
  }

  Planning press(String change) {
    return new Planning(Change.apply(sheet.with(Map.of("change", change))));
  }

  Planning replan() {
    return press(planned().replan());
  }

  Planning mark(String job, Marks.Input input, String text) {
    EarlierPlan.Entry entry =
        Marks.of(sheet, Limits.DEFAULT).orElseThrow().earlier().entries().stream()
            .filter(it -> it.job().equals(job))
            .findFirst()
            .orElseThrow();
    return set(input.of(entry), text);
  }

  Planning done(String job) {
    return mark(job, Marks.Input.STATE, "done");
  }

  Planning running(String job, String end) {
    return mark(job, Marks.Input.STATE, "running").mark(job, Marks.Input.ENDS, end);
  }

  Planning withRows(UnaryOperator<Stream<Map<String, String>>> change) {
    return new Planning(
        new Sheet(sheet.settings(), change.apply(sheet.rows().stream()).toList(), sheet.asked()));
  }

  Planning add(Map<String, String> row) {
    return withRows(rows -> Stream.concat(rows, Stream.of(row)));
  }

  ProgressForm form() {
    return planner().progressForm().orElseThrow();
  }
}
