package org.hasten.page.report;

import java.util.List;
import org.hasten.model.Job;
import org.hasten.model.Plan;

/**
 * Removes the traces of resource, such as 1e-10, that an interior-point method leaves on a job that
 * needs none. A job with a workload always needs some, so its amount stays however small it is.
 */
final class Traces {
  /** The share of a job's time that an amount must save to count. */
  private static final double LEAST_SAVING = 1e-7;

  private Traces() {}

  static Plan removedFrom(Plan plan) {
    if (plan.schedule().stream().noneMatch(Traces::hasTrace)) {
      return plan;
    }
    List<Plan.Slot> slots =
        plan.schedule().stream().map(it -> hasTrace(it) ? withoutResource(it) : it).toList();
    boolean usesAny = slots.stream().anyMatch(it -> it.resource() + it.setupResource() > 0);
    return new Plan(
        plan.goal(),
        plan.method(),
        plan.makespan(),
        usesAny ? plan.resourceUsed() : 0,
        plan.marginalTime(),
        plan.lowerBound(),
        slots,
        plan.sensitivities(),
        plan.minimize(),
        plan.measures());
  }

  private static boolean hasTrace(Plan.Slot slot) {
    Job job = slot.job();
    return slot.resource() > 0
        && job.compression() > 0
        && job.minResource() == 0
        && job.compression() * slot.resource() < LEAST_SAVING * job.fixedTime();
  }

  private static Plan.Slot withoutResource(Plan.Slot slot) {
    return new Plan.Slot(
        slot.job(),
        slot.setupResource(),
        0,
        slot.setupStart(),
        slot.start(),
        slot.end(),
        slot.machine(),
        slot.tardiness());
  }
}
