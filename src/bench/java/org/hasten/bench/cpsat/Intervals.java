package org.hasten.bench.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import org.hasten.model.Job;
import org.hasten.model.Machine;
import org.hasten.model.Measure;
import org.hasten.model.Problem;

/** Jobs that each have one machine: an interval for each, and no overlap on a machine. */
final class Intervals implements Formulation {
  private final CpModel model = new CpModel();
  private final List<Job> jobs;
  private final Measure measure;
  private final Network network;
  private final long horizon;
  private final IntVar[] starts;

  Intervals(Problem problem) {
    jobs = problem.jobs();
    measure = problem.minimize();
    network = new Network(jobs);
    horizon =
        network.jobs().mapToLong(this::time).sum()
            + network.jobs().mapToLong(this::release).max().orElseThrow();
    starts = new IntVar[jobs.size()];
    Map<String, List<IntervalVar>> machines = new HashMap<>();
    for (int j = 0; j < starts.length; j++) {
      starts[j] = model.newIntVar(release(j), horizon - time(j), "");
      machines
          .computeIfAbsent(machine(j), id -> new ArrayList<>())
          .add(model.newFixedSizeIntervalVar(starts[j], time(j), ""));
      for (int i = 0; i < j; i++) {
        if (network.directlyPrecedes(i, j)) {
          model.addLessOrEqual(end(i), starts[j]);
        }
      }
    }
    machines.values().forEach(model::addNoOverlap);
    if (measure == Measure.COMPLETION || measure == Measure.TARDINESS) {
      minimizeSum();
      orderPairs();
    } else {
      minimizeMaximum();
    }
    hint();
  }

  private void minimizeMaximum() {
    IntVar worst = model.newIntVar(0, horizon, "");
    network.jobs().forEach(j -> model.addGreaterOrEqual(worst, pastDue(j)));
    model.minimize(worst);
  }

  private void minimizeSum() {
    LinearExprBuilder sum = LinearExpr.newBuilder();
    for (int j = 0; j < starts.length; j++) {
      IntVar late = model.newIntVar(0, horizon, "");
      model.addMaxEquality(late, List.of(pastDue(j), LinearExpr.constant(0)));
      sum.addTerm(late, weight(j));
    }
    model.minimize(sum);
  }

  /**
   * Potts's linear ordering, for one machine that is never idle: a job starts at the sum of the
   * times of those before it. It is redundant, and gives the linear relaxation its strength.
   */
  private void orderPairs() {
    Literal[][] before = new Literal[starts.length][starts.length];
    for (int j = 0; j < starts.length; j++) {
      before[j][j] = model.falseLiteral();
      for (int i = 0; i < j; i++) {
        before[i][j] = orderOf(i, j);
        before[j][i] = before[i][j].not();
      }
    }
    for (int j = 0; j < starts.length; j++) {
      LinearExprBuilder earlier = LinearExpr.newBuilder();
      for (int i = 0; i < starts.length; i++) {
        earlier.addTerm(before[i][j], time(i));
        // Chudak and Hochbaum's rule: what runs before a job runs before its successors.
        if (network.directlyPrecedes(i, j)) {
          for (Literal[] other : before) {
            model.addImplication(other[i], other[j]);
          }
        }
      }
      model.addEquality(starts[j], earlier);
    }
  }

  /** Whether i runs before j, which is listed after it. */
  private Literal orderOf(int i, int j) {
    if (network.precedes(i, j) || dominates(i, j)) {
      return model.trueLiteral();
    }
    if (dominates(j, i)) {
      return model.falseLiteral();
    }
    Literal first = model.newBoolVar("");
    model.addLessOrEqual(end(i), starts[j]).onlyEnforceIf(first);
    model.addLessOrEqual(end(j), starts[i]).onlyEnforceIf(first.not());
    return first;
  }

  /** Emmons's rule with weights: some best plan runs a shorter, weightier, earlier job first. */
  private boolean dominates(int i, int j) {
    return measure == Measure.TARDINESS
        && time(i) <= time(j)
        && weight(i) >= weight(j)
        && due(i) <= due(j);
  }

  /** Of the jobs that can start first, the most urgent does. */
  private void hint() {
    Map<String, Long> free = new HashMap<>();
    long[] ends = new long[starts.length];
    IntToLongFunction start =
        j ->
            Math.max(
                Math.max(release(j), free.getOrDefault(machine(j), 0L)),
                network.before(j).mapToLong(i -> ends[i]).max().orElse(0));
    network.dispatch(
        Comparator.<Integer>comparingLong(start::applyAsLong)
            .thenComparingDouble(j -> slack(j, start.applyAsLong(j)))
            .thenComparingLong(this::dominators),
        j -> {
          model.addHint(starts[j], start.applyAsLong(j));
          ends[j] = start.applyAsLong(j) + time(j);
          free.put(machine(j), ends[j]);
        });
  }

  /** Breaks the ties of the hint's rule so that it keeps to Emmons's. */
  private long dominators(int j) {
    return network.jobs().filter(i -> dominates(i, j)).count();
  }

  /** The most work remaining, Schrage's rule, or the weighted modified due date. */
  private double slack(int j, long now) {
    return switch (measure) {
      case MAKESPAN -> -time(j) - network.after(j).mapToLong(this::time).sum();
      case MAX_TARDINESS -> due(j);
      case COMPLETION, TARDINESS -> (double) Math.max(time(j), due(j) - now) / weight(j);
    };
  }

  private LinearExpr end(int j) {
    return LinearExpr.affine(starts[j], 1, time(j));
  }

  private LinearExpr pastDue(int j) {
    return LinearExpr.affine(starts[j], 1, time(j) - due(j));
  }

  private long time(int j) {
    return (long) jobs.get(j).fixedTime();
  }

  private long release(int j) {
    return (long) jobs.get(j).release();
  }

  private long weight(int j) {
    return (long) jobs.get(j).priority();
  }

  /** A job with no due time counts from 0. */
  private long due(int j) {
    return Double.isFinite(jobs.get(j).due()) ? (long) jobs.get(j).due() : 0;
  }

  private String machine(int j) {
    return jobs.get(j).machines().stream().findFirst().orElse(Machine.idAt(0));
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
        .sorted(Comparator.comparingLong(j -> solved.value(starts[j])))
        .map(j -> new Placement(j, machine(j)))
        .toList();
  }
}
