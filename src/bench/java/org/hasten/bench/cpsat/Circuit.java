package org.hasten.bench.cpsat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CircuitConstraint;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.hasten.model.Changeover;
import org.hasten.model.Job;
import org.hasten.model.Machine;
import org.hasten.model.Problem;

/**
 * Sequential ordering, where each job is a family and takes no time: a circuit through the jobs and
 * a depot, without the arcs that precedence rules out. Positions keep the precedence.
 */
final class Circuit implements Formulation {
  private final CpModel model = new CpModel();
  private final Network network;
  private final IntVar[] positions;

  Circuit(Problem problem) {
    network = new Network(problem.jobs());
    int count = problem.jobs().size();
    long[][] times = changeoverTimes(problem);
    positions = new IntVar[count];
    Arrays.setAll(
        positions,
        j -> model.newIntVar(network.before(j).count(), count - 1 - network.after(j).count(), ""));
    CircuitConstraint circuit = model.addCircuit();
    LinearExprBuilder total = LinearExpr.newBuilder();
    for (int i = 0; i < count; i++) {
      joinDepot(circuit, i);
      for (int j = 0; j < count; j++) {
        boolean direct = network.directlyPrecedes(i, j);
        if (direct) {
          model.addLessThan(positions[i], positions[j]);
        }
        if (direct || (i != j && !network.precedes(i, j) && !network.precedes(j, i))) {
          BoolVar arc = model.newBoolVar("");
          circuit.addArc(i, j, arc);
          model.addEquality(positions[j], LinearExpr.affine(positions[i], 1, 1)).onlyEnforceIf(arc);
          total.addTerm(arc, times[i][j]);
        }
      }
    }
    model.minimize(total);
    hintNearestFirst(times);
  }

  private void hintNearestFirst(long[][] times) {
    List<Integer> done = new ArrayList<>();
    network.dispatch(
        Comparator.comparingLong(j -> done.isEmpty() ? 0 : times[done.get(done.size() - 1)][j]),
        j -> {
          model.addHint(positions[j], done.size());
          done.add(j);
        });
  }

  private void joinDepot(CircuitConstraint circuit, int job) {
    int depot = positions.length;
    if (network.before(job).findAny().isEmpty()) {
      BoolVar first = model.newBoolVar("");
      circuit.addArc(depot, job, first);
      model.addEquality(positions[job], 0).onlyEnforceIf(first);
    }
    if (network.after(job).findAny().isEmpty()) {
      BoolVar last = model.newBoolVar("");
      circuit.addArc(job, depot, last);
      model.addEquality(positions[job], depot - 1).onlyEnforceIf(last);
    }
  }

  private static long[][] changeoverTimes(Problem problem) {
    List<String> families = problem.jobs().stream().map(Job::family).toList();
    long[][] times = new long[families.size()][families.size()];
    for (Changeover pair : problem.changeovers()) {
      times[families.indexOf(pair.from())][families.indexOf(pair.to())] = (long) pair.time();
    }
    return times;
  }

  @Override
  public CpModel model() {
    return model;
  }

  @Override
  public List<Placement> plan(CpSolver solved) {
    return network
        .jobs()
        .boxed()
        .sorted(Comparator.comparingLong(j -> solved.value(positions[j])))
        .map(j -> new Placement(j, Machine.idAt(0)))
        .toList();
  }
}
