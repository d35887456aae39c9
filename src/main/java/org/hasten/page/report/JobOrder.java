package org.hasten.page.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hasten.chart.Labels;
import org.hasten.model.Internal;
import org.hasten.model.Plan;
import org.hasten.model.Problem;

/**
 * The first jobs of one machine, in running order.
 *
 * @param machine empty where the problem names none
 * @param names the ids, shortened to fit
 * @param more how many jobs follow those that are named
 */
@Internal
public record JobOrder(String machine, List<String> ids, List<String> names, int more) {
  static final int MOST_NAMED = 20;

  private static final int MOST_MACHINES = 6;
  private static final int NAME_PIXELS = 180;

  static JobOrder of(String machine, List<String> ids, int most) {
    List<String> first = ids.stream().limit(most).toList();
    return new JobOrder(
        machine, first, Labels.fitAll(first, NAME_PIXELS), ids.size() - first.size());
  }

  /** One for each machine that has jobs, or none if so many would crowd out the chart. */
  static List<JobOrder> byMachine(Problem problem, Plan plan) {
    Map<String, List<Plan.Slot>> used = slotsByMachine(problem, plan);
    used.values().removeIf(List::isEmpty);
    if (used.size() > MOST_MACHINES) {
      return List.of();
    }
    int most = Math.max(6, MOST_NAMED / used.size());
    return used.entrySet().stream()
        .map(
            it ->
                of(it.getKey(), it.getValue().stream().map(slot -> slot.job().id()).toList(), most))
        .toList();
  }

  /** Each machine's slots, in the order of the machines, idle ones too. */
  static Map<String, List<Plan.Slot>> slotsByMachine(Problem problem, Plan plan) {
    Map<String, List<Plan.Slot>> slots = new LinkedHashMap<>();
    if (problem.namesMachines()) {
      problem.machines().forEach(machine -> slots.put(machine.id(), new ArrayList<>()));
    }
    for (Plan.Slot slot : plan.schedule()) {
      slots.computeIfAbsent(slot.machine(), machine -> new ArrayList<>()).add(slot);
    }
    return slots;
  }

  /** A job, and its name as it fits. */
  @Internal
  public record Named(String id, String name) {}

  public List<Named> jobs() {
    return IntStream.range(0, ids.size())
        .mapToObj(i -> new Named(ids.get(i), names.get(i)))
        .toList();
  }
}
