package org.hasten.bench;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hasten.format.json.PlanWriter;
import org.hasten.format.json.ProblemReader;
import org.hasten.format.table.JobTable;
import org.hasten.format.table.PlanTables;
import org.hasten.model.Limits;
import org.hasten.model.Plan;
import org.hasten.model.Problem;
import org.hasten.solver.Solver;
import org.hasten.text.Language;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Reads a problem, solves it, and writes the plan in the format that the problem came in. */
@State(Scope.Benchmark)
public class FormatBenchmark {
  private static final Map<String, String> SETTINGS =
      Map.of("budget", "1000000", "setupWorkload", "10");

  /** A problem whose name ends in .json, .csv or .xlsx. */
  @Param("")
  public String file = "";

  private final Solver solver = new Solver(Limits.DEFAULT.searchMillis());
  private byte[] request;

  @Setup
  public void load() throws IOException {
    request = Files.readAllBytes(Path.of(file));
  }

  @Benchmark
  public void answer() throws IOException {
    OutputStream out = OutputStream.nullOutputStream();
    if (file.endsWith(".json")) {
      PlanWriter.plan(solver.solve(ProblemReader.problem(request, Limits.DEFAULT))).writeTo(out);
      return;
    }
    Problem problem = JobTable.read(request, Limits.DEFAULT).toProblem(SETTINGS, List.of());
    Plan plan = solver.solve(problem);
    if (file.endsWith(".csv")) {
      PlanTables.csv(problem, plan, out);
    } else {
      PlanTables.xlsx(problem, plan, List.of(), Language.ENGLISH, out);
    }
  }
}
