package org.hasten.bench.cpsat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hasten.model.Machine;
import org.hasten.model.Problem;

/**
 * The makespan on identical machines: a boolean for each job and machine. The machines are told
 * apart by their longest jobs, so the job of rank r takes one of the first r + 1.
 */
final class Assignment implements Formulation {
  private final CpModel model = new CpModel();
  private final int[] longestFirst;
  private final BoolVar[][] runsOn;

  Assignment(Problem problem) {
    int machines = problem.machines().size();
    longestFirst =
        IntStream.range(0, problem.jobs().size())
            .boxed()
            .sorted(Comparator.comparingDouble(j -> -problem.jobs().get(j).fixedTime()))
            .mapToInt(j -> j)
            .toArray();
    long[] times =
        Arrays.stream(longestFirst)
            .mapToLong(j -> (long) problem.jobs().get(j).fixedTime())
            .toArray();
    LinearExprBuilder[] loads = new LinearExprBuilder[machines];
    Arrays.setAll(loads, m -> LinearExpr.newBuilder());
    long[] hintedLoads = new long[machines];
    runsOn = new BoolVar[times.length][];
    for (int rank = 0; rank < times.length; rank++) {
      runsOn[rank] = new BoolVar[Math.min(rank + 1, machines)];
      int leastLoaded =
          IntStream.range(0, machines)
              .boxed()
              .min(Comparator.comparingLong(m -> hintedLoads[m]))
              .orElseThrow();
      hintedLoads[leastLoaded] += times[rank];
      for (int m = 0; m < runsOn[rank].length; m++) {
        runsOn[rank][m] = model.newBoolVar("");
        loads[m].addTerm(runsOn[rank][m], times[rank]);
        model.addHint(runsOn[rank][m], m == leastLoaded);
      }
      model.addExactlyOne(runsOn[rank]);
    }
    long hinted = Arrays.stream(hintedLoads).max().orElseThrow();
    IntVar makespan = model.newIntVar(lowerBound(times, machines), hinted, "");
    for (LinearExprBuilder load : loads) {
      model.addLessOrEqual(load, makespan);
    }
    model.minimize(makespan);
  }

  /** The mean load; and of the k · machines + 1 longest jobs, some machine has k + 1. */
  private static long lowerBound(long[] times, int machines) {
    long bound = (Arrays.stream(times).sum() + machines - 1) / machines;
    for (int k = 0; k * machines < times.length; k++) {
      bound = Math.max(bound, Arrays.stream(times, k * machines - k, k * machines + 1).sum());
    }
    return bound;
  }

  @Override
  public CpModel model() {
    return model;
  }

  @Override
  public List<Placement> plan(CpSolver solved) {
    List<Placement> plan = new ArrayList<>();
    for (int rank = 0; rank < runsOn.length; rank++) {
      for (int m = 0; m < runsOn[rank].length; m++) {
        if (solved.booleanValue(runsOn[rank][m])) {
          plan.add(new Placement(longestFirst[rank], Machine.idAt(m)));
        }
      }
    }
    return plan;
  }
}
