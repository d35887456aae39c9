package org.hasten.page.report;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.hasten.model.Feature;
import org.hasten.model.Fields;
import org.hasten.model.Job;
import org.hasten.model.Problem;

/** Whether the order can change a problem's answer, as far as its form alone proves. */
enum OrderEffect {
  MAY_MATTER,

  /** On one machine, another order of equal jobs is the same plan under other names. */
  NONE_AS_JOBS_ARE_EQUAL,

  /**
   * One machine never idles, and no job's time depends on when it runs. Whatever the split of the
   * resource, the makespan is the sum of those times.
   */
  NONE,

  /** The same holds for each of several machines, provided that no job waits for another. */
  NONE_WITHIN_A_MACHINE;

  private static final Set<Feature> OF_ORDER =
      Set.of(Feature.RELEASES, Feature.CHANGEOVERS, Feature.MEASURES, Feature.DUE_LIMITS);

  static OrderEffect of(Problem problem) {
    List<Job> jobs = problem.jobs();
    boolean isOneMachine = problem.machines().size() == 1;
    boolean hasLinks = !problem.precedence().isEmpty();
    if (isOneMachine && !hasLinks && jobs.stream().allMatch(job -> areEqual(job, jobs.get(0)))) {
      return NONE_AS_JOBS_ARE_EQUAL;
    }
    // A due time does not change the makespan, but the order decides which job is late.
    if (!Collections.disjoint(problem.features(), OF_ORDER)
        || Double.isFinite(problem.latestDue())
        || jobs.stream().anyMatch(job -> job.deterioration() != 0)) {
      return MAY_MATTER;
    }
    if (isOneMachine) {
      return NONE;
    }
    return hasLinks ? MAY_MATTER : NONE_WITHIN_A_MACHINE;
  }

  /** Whether every rule gives the same answer. */
  boolean isNone() {
    return this == NONE || this == NONE_AS_JOBS_ARE_EQUAL;
  }

  private static boolean areEqual(Job one, Job other) {
    return one.family().equals(other.family())
        && Fields.JOB_NUMBERS.stream().allMatch(field -> field.of(one) == field.of(other));
  }
}
