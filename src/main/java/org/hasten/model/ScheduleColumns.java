package org.hasten.model;

import java.util.List;
import java.util.function.IntFunction;

/**
 * A schedule's amounts, times and machines by position, so that a writer need not make a slot and a
 * job for each of its rows. The arrays may be the solver's own, and must not be changed.
 */
@Internal
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record ScheduleColumns(
    double[] setupResource,
    double[] resource,
    double[] setupStart,
    double[] start,
    double[] end,
    IntFunction<String> machine) {
  public static ScheduleColumns of(Plan plan) {
    List<Plan.Slot> slots = plan.schedule();
    if (slots instanceof Plan.Solved solved) {
      return solved.columns();
    }
    return new ScheduleColumns(
        slots.stream().mapToDouble(Plan.Slot::setupResource).toArray(),
        slots.stream().mapToDouble(Plan.Slot::resource).toArray(),
        slots.stream().mapToDouble(Plan.Slot::setupStart).toArray(),
        slots.stream().mapToDouble(Plan.Slot::start).toArray(),
        slots.stream().mapToDouble(Plan.Slot::end).toArray(),
        position -> slots.get(position).machine());
  }

  /** One number of each job, by position. */
  public static double[] input(Plan plan, JobField field) {
    return plan.schedule() instanceof Plan.Solved solved
        ? solved.entered().inOrder(field, solved.positions())
        : plan.schedule().stream().mapToDouble(slot -> field.of(slot.job())).toArray();
  }
}
