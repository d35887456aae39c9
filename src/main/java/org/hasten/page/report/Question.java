package org.hasten.page.report;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.hasten.model.Feature;
import org.hasten.model.Internal;
import org.hasten.model.Job;
import org.hasten.model.Machine;
import org.hasten.model.Measure;
import org.hasten.model.Plan;
import org.hasten.model.Problem;
import org.hasten.text.Message;

/** What a problem asks, as far as the choice of a report's figures and words depends on it. */
@Internal
public record Question(Problem problem) {
  private static final Set<Feature> OF_A_SHOP =
      Set.of(
          Feature.MACHINES,
          Feature.RELEASES,
          Feature.CHANGEOVERS,
          Feature.WHOLE_STEPS,
          Feature.MEASURES,
          Feature.DUE_LIMITS);

  /** Whether it goes beyond one machine that works without a pause for the least makespan. */
  boolean isShop() {
    return !Collections.disjoint(problem.features(), OF_A_SHOP);
  }

  /** Whether the makespan, less its start delay, is a power of the budget: the plain model. */
  public boolean isPowerLaw() {
    return Set.of(Feature.PRECEDENCE).containsAll(problem.features());
  }

  /** The one exponent of such a problem, which all its jobs may have in place of the problem's. */
  public double exponent() {
    return problem.jobs().stream()
        .filter(job -> job.workload() > 0)
        .mapToDouble(Job::exponent)
        .findFirst()
        .orElse(problem.exponent());
  }

  /** Later than time 0 where jobs have waited, or the plan is for what is left. */
  public static double firstFree(List<Machine> machines) {
    return machines.stream().mapToDouble(Machine::startTime).min().orElseThrow();
  }

  boolean hasSteps() {
    return problem.features().contains(Feature.WHOLE_STEPS);
  }

  boolean meetsDueTimes() {
    return problem.goal().meetsDueTimes();
  }

  boolean isMakespan() {
    return problem.minimize() == Measure.MAKESPAN;
  }

  /** A plan's value under the problem's measure. */
  public double measure(Plan plan) {
    return plan.measures().map(all -> all.of(problem.minimize())).orElse(plan.makespan());
  }

  /** Whether tardiness is minimised and the plan has none, so that nothing is left to gain. */
  boolean isSettledBy(Plan plan) {
    return minimisesTardiness() && measure(plan) == 0;
  }

  boolean minimisesTardiness() {
    return problem.minimize() == Measure.TARDINESS || problem.minimize() == Measure.MAX_TARDINESS;
  }

  /** The name of the problem's measure, for the middle of a sentence. */
  Message measureName() {
    return name(problem.minimize());
  }

  /** A sum is called weighted only where a priority changes it. */
  Message name(Measure measure) {
    Message name = Message.of("report.measure." + measure.key());
    boolean isSum = measure == Measure.COMPLETION || measure == Measure.TARDINESS;
    return isSum && problem.jobs().stream().anyMatch(job -> job.priority() != 1)
        ? Message.of("report.weighted", name)
        : name;
  }
}
