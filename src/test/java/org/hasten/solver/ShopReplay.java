package org.hasten.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hasten.solver.Oracle.assertClose;
import static org.hasten.solver.ShopOracle.changeover;
import static org.hasten.solver.ShopOracle.due;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hasten.model.Job;
import org.hasten.model.Machine;
import org.hasten.model.Measure;
import org.hasten.model.Plan;
import org.hasten.model.Problem;

/** Runs a shop's plan on the clock once more, sharing no code with the solver. */
final class ShopReplay {
  private ShopReplay() {}

  /** Checks that the plan is feasible, and that its figures are those of its own timeline. */
  static void replay(Problem problem, Plan plan) {
    Map<String, Machine> machines = new HashMap<>();
    problem
        .machines()
        .forEach(machine -> machines.put(problem.namesMachines() ? machine.id() : "", machine));
    Map<String, Double> ends = new HashMap<>();
    Map<Measure, Double> measures = new EnumMap<>(Measure.class);
    double used = 0;
    double lastSetupStart = 0;
    for (Plan.Slot slot : plan.schedule()) {
      Job job = slot.job();
      Machine machine = machines.get(slot.machine());
      assertAllowed(problem, slot, machine);
      double ready = Math.max(machine.startTime(), job.release());
      for (String predecessor : job.after()) {
        ready = Math.max(ready, ends.get(predecessor));
      }
      assertThat(slot.setupStart()).isEqualTo(ready).isBetween(lastSetupStart, slot.start());
      double start =
          ready
              + changeover(problem, machine.family(), job.family())
              + Oracle.setup(problem, job, slot.setupResource());
      assertClose(slot.start(), start, 1e-12, "start");
      assertClose(
          slot.end(),
          start
              + job.deterioration() * (slot.start() - job.release())
              + Oracle.processing(problem, plan, slot),
          1e-12,
          "end");
      assertThat(slot.end()).isGreaterThanOrEqualTo(slot.start());
      assertThat(slot.tardiness())
          .isCloseTo(Math.max(0, slot.end() - due(problem, job)), within(2e-12 * slot.end()));
      assertThat(ends.put(job.id(), slot.end())).isNull();
      machines.put(slot.machine(), new Machine(machine.id(), slot.end(), job.family()));
      lastSetupStart = ready;
      used += slot.setupResource() + slot.resource();
      measures.merge(Measure.MAKESPAN, slot.end(), Math::max);
      measures.merge(Measure.COMPLETION, job.priority() * slot.end(), Double::sum);
      measures.merge(Measure.TARDINESS, job.priority() * slot.tardiness(), Double::sum);
      measures.merge(Measure.MAX_TARDINESS, slot.tardiness(), Math::max);
    }
    assertThat(ends).hasSameSizeAs(problem.jobs());
    assertThat(plan.makespan())
        .isEqualTo(measures.get(Measure.MAKESPAN))
        .isLessThanOrEqualTo(problem.goal().timeLimit() * (1 + 1e-11));
    plan.measures()
        .ifPresent(
            all ->
                measures.forEach((name, value) -> assertClose(all.of(name), value, 1e-11, name)));
    assertClose(plan.resourceUsed(), used, 1e-10, "resource used");
    assertThat(used).isLessThanOrEqualTo(problem.goal().resourceLimit() * (1 + 1e-11));
    assertThat(problem.goal().meetsDueTimes() ? plan.lateJobs() : List.of()).isEmpty();
    assertThat(plan.lowerBound()).isBetween(0.0, plan.objective());
  }

  private static void assertAllowed(Problem problem, Plan.Slot slot, Machine machine) {
    Job job = slot.job();
    assertThat(job.machines().isEmpty() || job.machines().contains(machine.id())).isTrue();
    assertThat(slot.resource())
        .isBetween(job.minResource() * (1 - 1e-11), Oracle.most(job) * (1 + 1e-11));
    for (double amount : List.of(slot.setupResource(), slot.resource())) {
      double steps = problem.resourceStep() > 0 ? amount / problem.resourceStep() : 0;
      assertThat(steps).isCloseTo(Math.rint(steps), within(1e-12 * steps));
    }
  }
}
