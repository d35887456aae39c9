package org.hasten.solver;

import java.util.HashMap;
import java.util.Map;
import org.hasten.model.Job;
import org.hasten.model.Machine;
import org.hasten.model.Problem;

/**
 * The least measure of a shop with fixed durations, by listing its schedules in the order of their
 * starts. It shares no code with the solver, and gets to more jobs than {@link ShopOracle}.
 */
final class FixedOracle {
  private final Problem problem;
  private final Map<String, Double> ends = new HashMap<>();
  private final Map<Machine, Job> lastOn = new HashMap<>();
  private double best = Double.POSITIVE_INFINITY;

  private FixedOracle(Problem problem) {
    this.problem = problem;
  }

  static double optimum(Problem problem) {
    FixedOracle oracle = new FixedOracle(problem);
    oracle.extend(0, 0);
    return oracle.best;
  }

  private void extend(double lastStart, double measure) {
    if (measure >= best) {
      return;
    }
    if (ends.size() == problem.jobs().size()) {
      best = measure;
    }
    for (Job job : problem.jobs()) {
      if (!ends.containsKey(job.id()) && ends.keySet().containsAll(job.after())) {
        problem.machines().stream()
            .filter(machine -> job.machines().isEmpty() || job.machines().contains(machine.id()))
            .forEach(machine -> append(job, machine, lastStart, measure));
      }
    }
  }

  private void append(Job job, Machine machine, double lastStart, double measure) {
    Job before = lastOn.get(machine);
    double start =
        Math.max(job.release(), before == null ? machine.startTime() : ends.get(before.id()));
    for (String predecessor : job.after()) {
      start = Math.max(start, ends.get(predecessor));
    }
    if (start < lastStart) {
      return;
    }
    String family = before == null ? machine.family() : before.family();
    double end = start + ShopOracle.changeover(problem, family, job.family()) + job.fixedTime();
    double late = Math.max(0, end - job.due());
    ends.put(job.id(), end);
    lastOn.put(machine, job);
    extend(
        start,
        switch (problem.minimize()) {
          case MAKESPAN -> Math.max(measure, end);
          case MAX_TARDINESS -> Math.max(measure, late);
          case COMPLETION -> measure + job.priority() * end;
          case TARDINESS -> measure + job.priority() * late;
        });
    lastOn.put(machine, before);
    ends.remove(job.id());
  }
}
