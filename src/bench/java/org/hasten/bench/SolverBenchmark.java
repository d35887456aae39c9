package org.hasten.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hasten.format.json.ProblemReader;
import org.hasten.model.Limits;
import org.hasten.model.Plan;
import org.hasten.model.Problem;
import org.hasten.solver.Solver;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The solver alone: a checked problem in, a plan with its timeline out. */
@State(Scope.Benchmark)
public class SolverBenchmark {
  /** A problem as JSON. The peers get the same one. */
  @Param("")
  public String file = "";

  private final Solver solver = new Solver(Limits.DEFAULT.searchMillis());
  private Problem problem;

  @Setup
  public void read() throws IOException {
    problem = ProblemReader.problem(Files.readAllBytes(Path.of(file)), Limits.DEFAULT);
  }

  @Benchmark
  public Plan solve() {
    return solver.solve(problem);
  }
}
