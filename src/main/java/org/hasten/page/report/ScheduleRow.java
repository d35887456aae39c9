package org.hasten.page.report;

import static org.hasten.chart.Figures.inColumn;

import java.util.List;
import org.hasten.model.Plan;

/**
 * One job's allocations and times, rounded so that the columns line up. It is released API: the
 * pages show a {@link ScheduleTable}.
 */
public record ScheduleRow(
    String id, String setupResource, String resource, String setupStart, String start, String end) {

  static List<ScheduleRow> all(Plan plan) {
    double most =
        plan.schedule().stream()
            .mapToDouble(slot -> Math.max(slot.setupResource(), slot.resource()))
            .max()
            .orElse(0);
    return plan.schedule().stream()
        .map(
            slot ->
                new ScheduleRow(
                    slot.job().id(),
                    inColumn(slot.setupResource(), most),
                    inColumn(slot.resource(), most),
                    inColumn(slot.setupStart(), plan.makespan()),
                    inColumn(slot.start(), plan.makespan()),
                    inColumn(slot.end(), plan.makespan())))
        .toList();
  }
}
