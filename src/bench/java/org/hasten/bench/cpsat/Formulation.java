package org.hasten.bench.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import java.util.List;

/** A problem as a model for CP-SAT, with a dispatching rule's plan as its hint. */
interface Formulation {
  /** A job, and the id of the machine that runs it. */
  record Placement(int job, String machine) {}

  CpModel model();

  /** The solution's jobs, each after whatever it waits for. */
  List<Placement> plan(CpSolver solved);
}
