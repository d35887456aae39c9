package org.hasten.page.planning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.hasten.model.Job;
import org.hasten.model.JobDraft;
import org.hasten.model.JobField;
import org.hasten.model.Limits;
import org.hasten.model.Machine;
import org.hasten.model.Problem;
import org.hasten.model.ProblemDraft;
import org.hasten.model.ProblemList;
import org.hasten.model.Setting;
import org.hasten.page.report.Question;

/**
 * What is left of a problem after some progress: the jobs that have not begun, on machines that are
 * free from now or when their running job ends, with the budget that is not yet spent. Time 0 stays
 * where it was, so due times keep their meaning and jobs go on deteriorating.
 */
final class Remainder {
  private final Problem whole;
  private final Progress progress;
  private final Map<String, Progress.Begun> begun = new HashMap<>();

  private Remainder(Problem whole, Progress progress) {
    this.whole = whole;
    this.progress = progress;
    progress.begun().forEach(it -> begun.put(it.entry().job(), it));
  }

  /** Empty where every job has begun. */
  static Optional<Problem> of(Problem whole, Progress progress, Limits limits) {
    return new Remainder(whole, progress).problem(limits);
  }

  private Optional<Problem> problem(Limits limits) {
    List<Job> left = whole.jobs().stream().filter(job -> !begun.containsKey(job.id())).toList();
    if (left.isEmpty()) {
      return Optional.empty();
    }
    double unspent = Math.max(0, whole.goal().resourceLimit() - progress.spent());
    Problem asked = whole.goal().limitsResource() ? whole.withBudget(unspent) : whole;
    ProblemDraft draft = ProblemCopy.without(asked, List.of(ProblemList.MACHINES), limits);
    List<Machine> machines = machines();
    if (whole.namesMachines() || !machines.get(0).family().isEmpty()) {
      draft.machines(machines);
    } else {
      draft.set(Setting.START_TIME, machines.get(0).startTime());
    }
    double firstFree = Question.firstFree(machines);
    // A job with no due time has the latest one given, which may have been a begun job's.
    boolean losesLatestDue = left.stream().noneMatch(job -> job.due() == whole.latestDue());
    for (Job job : left) {
      JobDraft copy = ProblemCopy.of(whole, job);
      copy.after(job.after().stream().filter(id -> !begun.containsKey(id)).toList());
      waitForRunning(job, copy, firstFree);
      if (losesLatestDue && Double.isInfinite(job.due())) {
        copy.set(JobField.DUE, whole.latestDue());
      }
      draft.add(copy);
    }
    return Optional.of(draft.toProblem());
  }

  /** Each machine is set up for the last job that it began. */
  private List<Machine> machines() {
    Map<String, Job> jobs = ProblemCopy.jobsById(whole);
    Map<String, Progress.Begun> last = new HashMap<>();
    progress.begun().forEach(it -> last.put(it.machine(), it));
    progress.running().forEach(it -> last.put(it.machine(), it));
    List<Machine> machines = new ArrayList<>();
    for (Machine machine : whole.machines()) {
      Optional<Progress.Begun> begunLast = Optional.ofNullable(last.get(machine.id()));
      double free = begunLast.map(Progress.Begun::end).orElse(progress.now());
      String family =
          begunLast.map(it -> jobs.get(it.entry().job())).map(Job::family).orElse(machine.family());
      machines.add(new Machine(machine.id(), Math.max(machine.startTime(), free), family));
    }
    return machines;
  }

  /**
   * A running predecessor's end becomes the job's release. The job then deteriorates only from
   * there, so what it has lost until then becomes a fixed time, which no resource may shorten.
   */
  private void waitForRunning(Job job, JobDraft copy, double firstFree) {
    double ready =
        job.after().stream()
            .map(begun::get)
            .filter(Objects::nonNull)
            .mapToDouble(Progress.Begun::end)
            .reduce(0, Math::max);
    if (ready <= Math.max(job.release(), firstFree)) {
      return;
    }
    copy.set(JobField.RELEASE, ready);
    if (job.deterioration() > 0) {
      copy.set(
          JobField.FIXED_TIME, job.fixedTime() + job.deterioration() * (ready - job.release()));
      if (job.compression() > 0) {
        copy.set(JobField.MAX_RESOURCE, job.mostResource());
      }
    }
  }
}
