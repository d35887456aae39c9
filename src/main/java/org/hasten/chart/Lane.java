package org.hasten.chart;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import org.hasten.model.Machine;
import org.hasten.model.Plan;
import org.hasten.model.Problem;

/**
 * One machine's jobs, in running order.
 *
 * @param name empty for the only machine of a problem that names none
 * @param startTime when the machine is first free
 */
record Lane(String name, double startTime, List<Turn> turns) {
  /** A lane for each of the problem's machines, idle ones too. */
  static List<Lane> of(Problem problem, Plan plan) {
    Map<List<String>, Double> listed = new HashMap<>();
    problem.changeovers().forEach(it -> listed.put(List.of(it.from(), it.to()), it.time()));
    ToDoubleBiFunction<String, String> changeover =
        (from, to) ->
            from.isEmpty() || to.isEmpty()
                ? 0
                : listed.getOrDefault(
                    List.of(from, to), from.equals(to) ? 0 : problem.changeoverTime());
    Map<String, List<Plan.Slot>> slots = byMachine(plan);
    List<Lane> lanes = new ArrayList<>();
    for (Machine machine : problem.machines()) {
      String name = problem.namesMachines() ? machine.id() : "";
      List<Turn> turns = new ArrayList<>();
      String family = machine.family();
      for (Plan.Slot slot : slots.getOrDefault(name, List.of())) {
        double time = changeover.applyAsDouble(family, slot.job().family());
        turns.add(new Turn(slot, time, problem.dueOf(slot.job())));
        family = slot.job().family();
      }
      lanes.add(new Lane(name, machine.startTime(), turns));
    }
    return lanes;
  }

  /** What a plan alone tells: it has no idle machines, and its changeovers count as setups. */
  static List<Lane> of(Plan plan) {
    List<Lane> lanes = new ArrayList<>();
    byMachine(plan)
        .forEach(
            (name, slots) -> {
              List<Turn> turns =
                  slots.stream().map(slot -> new Turn(slot, 0, slot.job().due())).toList();
              lanes.add(new Lane(name, slots.get(0).setupStart(), turns));
            });
    return lanes;
  }

  /** Whether this is the paper's machine: unnamed, with nothing to mark and no changeover. */
  boolean isPlain() {
    return name.isEmpty()
        && turns.stream().noneMatch(turn -> turn.hasWindow() || turn.changeover() > 0);
  }

  private static Map<String, List<Plan.Slot>> byMachine(Plan plan) {
    Map<String, List<Plan.Slot>> slots = new LinkedHashMap<>();
    for (Plan.Slot slot : plan.schedule()) {
      slots.computeIfAbsent(slot.machine(), machine -> new ArrayList<>()).add(slot);
    }
    return slots;
  }
}
