package org.hasten.page.planning;

import java.util.List;
import org.hasten.model.Plan;

/** A job on a machine. The machine is empty where the problem names none. */
record Placement(String job, String machine) {
  static List<Placement> of(Plan plan) {
    return plan.schedule().stream().map(it -> new Placement(it.job().id(), it.machine())).toList();
  }

  static List<Placement> unpack(String text) {
    return PackedRows.unpack(text, 2).stream()
        .map(it -> new Placement(it.get(0), it.get(1)))
        .toList();
  }

  static String pack(List<Placement> placements) {
    return PackedRows.pack(placements.stream().map(it -> List.of(it.job, it.machine)).toList());
  }
}
