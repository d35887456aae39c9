package org.hasten.solver;

import java.util.Arrays;
import java.util.List;
import org.hasten.model.Job;
import org.hasten.model.Plan;
import org.hasten.solver.allocation.Allocation;
import org.hasten.solver.support.Evaluator;
import org.hasten.solver.support.Reals;

/**
 * The measure's derivatives in a plan. All follow from the delay costs: what a unit of delay to a
 * job's end adds to the measure. By the envelope theorem they hold for the best plan too, though
 * its amounts would shift. A value beyond a double is given as the largest one.
 */
record Margins(Durations durations, Allocation allocation, Evaluator.Times times) {
  /** What one more unit saves, at the step where it helps most. */
  double marginalTime() {
    double[] delayCosts = allocation.delayCosts();
    double most = 0;
    for (int i = 0; i < durations.saving.length; i++) {
      // Delay factors are applied job by job, since one alone may overflow.
      most =
          delayCosts.length == 0
              ? Math.max(most * durations.slowdown[i], durations.saving[i])
              : Math.max(most, product(delayCosts[i], durations.saving[i]));
    }
    return Math.min(most, Double.MAX_VALUE);
  }

  List<Plan.Sensitivity> sensitivities() {
    Plan.Sensitivity[] rows = new Plan.Sensitivity[allocation.order().length];
    double factor = 1;
    for (int i = rows.length - 1; i >= 0; i--) {
      Job job = durations.job(i);
      double delayCost = allocation.delayCosts().length == 0 ? factor : allocation.delayCosts()[i];
      double work = Reals.convexTime(job.workload(), allocation.resource()[i], job.exponent());
      double perWorkload = work == 0 ? 0 : job.exponent() * (work / job.workload());
      rows[i] =
          new Plan.Sensitivity(
              product(delayCost, perWorkload),
              product(delayCost, times.starts()[i] - job.release()));
      factor *= durations.slowdown[i];
    }
    return List.copyOf(Arrays.asList(rows));
  }

  private static double product(double delayCost, double time) {
    return time == 0 || delayCost == 0 ? 0 : Math.min(delayCost * time, Double.MAX_VALUE);
  }
}
