package org.hasten.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The jobs of a {@link ProblemDraft}: keeps them within the limits, and checks them. */
final class JobsDraft {
  /**
   * Jobs that are sound only if their check added no fault.
   *
   * @param latestDue infinite where no job has a due time
   */
  record Checked(
      JobColumns columns, Precedence precedence, FeatureFinder features, double latestDue) {}

  private final Limits limits;
  private final Faults faults;
  private final List<JobDraft> drafts = new ArrayList<>();
  private long links;
  private long machinesNamed;

  JobsDraft(Limits limits, Faults faults) {
    this.limits = limits;
    this.faults = faults;
  }

  void add(JobDraft job) {
    if (drafts.size() == limits.jobs()) {
      throw Refusal.of(Refusal.Kind.TOO_LARGE, Place.JOBS, "problem.manyJobs", limits.jobs());
    }
    requireRoomFor(JobList.AFTER, job.links());
    requireRoomFor(JobList.MACHINES, job.machineCount());
    links += job.links();
    machinesNamed += job.machineCount();
    drafts.add(job);
  }

  void requireRoomFor(JobList list, int count) {
    boolean isLinks = list == JobList.AFTER;
    if ((isLinks ? links : machinesNamed) + count > limits.links()) {
      throw Refusal.of(
          Refusal.Kind.TOO_LARGE,
          Place.ofJob(drafts.size(), list.key()),
          isLinks ? "problem.manyLinks" : "problem.manyEligible",
          limits.links());
    }
  }

  /** The resource that a proposal gives each job. */
  List<Proposal.Share> shares() {
    return drafts.stream()
        .map(
            job ->
                new Proposal.Share(
                    job.get(JobField.SETUP_RESOURCE, 0), job.get(JobField.RESOURCE, 0)))
        .toList();
  }

  Checked check(SettingValues settings, CalendarDraft calendar, Consumer<JobCheck> furtherCheck) {
    if (drafts.isEmpty() && !faults.has(Place.JOBS)) {
      faults.add(Place.JOBS, "problem.noJobs");
    }
    double step = settings.get(Setting.RESOURCE_STEP, 0);
    FeatureFinder features = new FeatureFinder(settings);
    JobColumns columns = new JobColumns(drafts.size(), settings);
    double latestDue = Double.NEGATIVE_INFINITY;
    for (int position = 0; position < drafts.size(); position++) {
      JobDraft draft = drafts.get(position);
      calendar.resolve(draft, position);
      columns.fill(position, draft);
      Job job = columns.get(position);
      // What is not a job at all has had its one fault.
      if (faults.isEmpty() || !faults.has(Place.JOBS.child(position))) {
        JobCheck check = new JobCheck(draft, job, position, step, faults);
        check.checkJob(calendar.isGiven());
        furtherCheck.accept(check);
      }
      features.add(draft, job);
      latestDue = draft.has(JobField.DUE) ? Math.max(latestDue, job.due()) : latestDue;
    }
    return new Checked(
        columns,
        new PrecedenceBuilder(columns, job -> drafts.get(job).hasId(), faults).resolve(),
        features,
        latestDue == Double.NEGATIVE_INFINITY ? Double.POSITIVE_INFINITY : latestDue);
  }
}
