package org.hasten.bench.cpsat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.google.ortools.Loader;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.hasten.bench.cpsat.Formulation.Placement;
import org.hasten.format.json.ProblemReader;
import org.hasten.model.Limits;
import org.hasten.model.Problem;

/** {@code CpSat FILE SECONDS WORKERS} solves a classic problem, and prints the plan as JSON. */
public final class CpSat {
  /** With more variables, the full presolve would take much of the time from the search. */
  private static final int MOST_FOR_FULL_PRESOLVE = 1_000;

  private CpSat() {}

  public static void main(String[] arguments) throws IOException {
    Loader.loadNativeLibraries();
    Problem problem =
        ProblemReader.problem(Files.readAllBytes(Path.of(arguments[0])), Limits.DEFAULT);
    Formulation formulation = formulate(problem);
    CpSolver solver = completeHint(formulation.model());
    double hinted = solver.objectiveValue();
    List<Placement> hintedPlan = formulation.plan(solver);

    solver
        .getParameters()
        .clear()
        .setMaxTimeInSeconds(Double.parseDouble(arguments[1]))
        .setNumWorkers(Integer.parseInt(arguments[2]));
    if (formulation.model().getBuilder().getVariablesCount() > MOST_FOR_FULL_PRESOLVE) {
      solver
          .getParameters()
          .setCpModelProbingLevel(0)
          .setMaxPresolveIterations(1)
          .setSymmetryLevel(0);
    }
    // The time may end within the presolve. The hint is then the plan.
    boolean found = hasPlan(solver.solve(formulation.model()));

    try (JsonGenerator json = new JsonFactory().createGenerator(System.out)) {
      json.writeStartObject();
      json.writeNumberField("objective", found ? Math.round(solver.objectiveValue()) : hinted);
      json.writeNumberField("lowerBound", solver.bestObjectiveBound());
      json.writeNumberField("seconds", solver.wallTime());
      json.writeArrayFieldStart("schedule");
      for (Placement placement : found ? formulation.plan(solver) : hintedPlan) {
        json.writeStartObject();
        json.writeStringField("id", problem.jobs().get(placement.job()).id());
        json.writeStringField("machine", placement.machine());
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
    }
  }

  private static Formulation formulate(Problem problem) {
    if (!problem.changeovers().isEmpty()) {
      return new Circuit(problem);
    }
    boolean anyMachine = problem.jobs().get(0).machines().isEmpty();
    return problem.machines().size() > 1 && anyMachine
        ? new Assignment(problem)
        : new Intervals(problem);
  }

  /** Extends the hint to every variable, since only then does the search start from it. */
  private static CpSolver completeHint(CpModel model) {
    CpSolver solver = new CpSolver();
    solver.getParameters().setFixVariablesToTheirHintedValue(true).setNumWorkers(1);
    CpSolverStatus status = solver.solve(model);
    if (!hasPlan(status)) {
      throw new IllegalStateException("The model does not allow its hint: " + status);
    }
    List<Long> values = solver.response().getSolutionList();
    model.clearHints();
    model
        .getBuilder()
        .getSolutionHintBuilder()
        .addAllVars(IntStream.range(0, values.size()).boxed().toList())
        .addAllValues(values);
    return solver;
  }

  private static boolean hasPlan(CpSolverStatus status) {
    return switch (status) {
      case OPTIMAL, FEASIBLE -> true;
      case UNKNOWN -> false;
      default -> throw new IllegalStateException("The model is wrong: " + status);
    };
  }
}
