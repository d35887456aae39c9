package org.hasten.page.planning;

import static java.util.stream.Collectors.toMap;

import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import org.hasten.format.json.ProblemWriter;
import org.hasten.format.table.settings.SettingTexts;
import org.hasten.model.Fields;
import org.hasten.model.Job;
import org.hasten.model.JobDraft;
import org.hasten.model.JobField;
import org.hasten.model.JobList;
import org.hasten.model.JobText;
import org.hasten.model.Limits;
import org.hasten.model.Problem;
import org.hasten.model.ProblemDraft;
import org.hasten.model.RequestField;

/** A problem's parts as drafts again, from which another problem is made. */
final class ProblemCopy {
  private ProblemCopy() {}

  /** All but the jobs and these fields. */
  static ProblemDraft without(
      Problem problem, Collection<? extends RequestField> left, Limits limits) {
    ProblemDraft draft = new ProblemDraft(limits);
    for (RequestField field : Fields.OF_PROBLEM) {
      if (Fields.isStated(field, problem) && !left.contains(field)) {
        SettingTexts.apply(field.key(), SettingTexts.text(field, problem), draft);
      }
    }
    return draft.timeUnit(problem.units().time()).resourceUnit(problem.units().resource());
  }

  static JobDraft of(Problem problem, Job job) {
    JobDraft draft = new JobDraft();
    ProblemWriter.stated(problem, job).forEach(draft::set);
    for (JobField field : Fields.JOB_NUMBERS) {
      problem.dateOf(job, field).ifPresent(date -> draft.set(field, date));
    }
    Arrays.stream(JobText.values()).forEach(text -> text.set(draft, text.of(job)));
    Arrays.stream(JobList.values()).forEach(list -> list.set(draft, list.of(job)));
    return draft;
  }

  static Map<String, Job> jobsById(Problem problem) {
    return problem.jobs().stream().collect(toMap(Job::id, job -> job));
  }
}
