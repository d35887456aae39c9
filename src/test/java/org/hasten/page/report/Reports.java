package org.hasten.page.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.hasten.format.json.ProblemReader;
import org.hasten.model.Limits;
import org.hasten.model.Problem;
import org.hasten.solver.Solver;
import org.hasten.text.Language;

/** Problems and their English reports, from the fields of their JSON. */
final class Reports {
  static final Solver SOLVER = new Solver(2_000);

  private Reports() {}

  static Report report(String fields) {
    Problem problem = problem(fields);
    return new Report(problem, SOLVER.solve(problem), Limits.DEFAULT, words(problem));
  }

  static Wording words(Problem problem) {
    return new Wording(Language.ENGLISH, problem.units().time(), problem.units().resource());
  }

  static Problem problem(String fields) {
    String json = "{\"sensitivities\": true," + fields + '}';
    return ProblemReader.problem(json.getBytes(UTF_8), Limits.DEFAULT);
  }
}
