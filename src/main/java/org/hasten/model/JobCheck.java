package org.hasten.model;

import static org.hasten.model.JobField.COMPRESSION;
import static org.hasten.model.JobField.MAX_RESOURCE;
import static org.hasten.model.JobField.MIN_RESOURCE;
import static org.hasten.model.JobField.RESOURCE;
import static org.hasten.model.JobField.SETUP_RESOURCE;
import static org.hasten.model.JobField.WORKLOAD;

import java.util.function.Supplier;
import org.hasten.text.Decimals;
import org.hasten.text.Message;

/**
 * The rules that one job must keep, whatever the other jobs are.
 *
 * @param step the problem's resource step; 0 for none
 */
record JobCheck(JobDraft draft, Job job, int position, double step, Faults faults) {
  /** Refuses at once an id or a family that is too long. */
  static void requireShort(String text, Supplier<Place> place, String messageKey) {
    if (isLonger(text, Job.LONGEST_ID)) {
      throw tooLong(text, Job.LONGEST_ID, place.get(), messageKey);
    }
  }

  private void requireShort(JobText field, String text, int most, String messageKey) {
    if (isLonger(text, most)) {
      throw tooLong(text, most, place(field), messageKey);
    }
  }

  private static boolean isLonger(String text, int most) {
    return text.length() > most && text.codePointCount(0, text.length()) > most;
  }

  private static Refusal tooLong(String text, int most, Place place, String messageKey) {
    return Refusal.of(Refusal.Kind.TOO_LARGE, place, messageKey, Message.clip(text), most);
  }

  /** A due time can be overdue, and so negative, only where there is a calendar. */
  void checkJob(boolean hasCalendar) {
    requireShort(JobText.ID, job.id(), Job.LONGEST_ID, "problem.longId");
    requireShort(JobText.FAMILY, job.family(), Job.LONGEST_ID, "problem.longFamily");
    requireShort(JobText.NOTE, job.note(), Job.LONGEST_NOTE, "problem.longNote");
    if (!draft.hasAny(Fields.WORK)) {
      faults.add(place(WORKLOAD), "problem.noWork", name());
    }
    if (checkRanges(hasCalendar)) {
      checkLimits();
    }
  }

  /** Checks the resource that a proposal gives this job. */
  void checkAllocation() {
    double resource = draft.get(RESOURCE, 0);
    checkGiven(RESOURCE, job.workload() > 0, job.compression() > 0 || job.minResource() > 0);
    checkGiven(SETUP_RESOURCE, job.setupWorkload() > 0, false);
    checkWhole(RESOURCE);
    checkWhole(SETUP_RESOURCE);
    if (!draft.has(RESOURCE) || !RESOURCE.allows(resource)) {
      return;
    }
    if (Rounding.exceeds(job.minResource(), resource)) {
      faults.add(place(RESOURCE), "problem.belowMinimum", name(), resource, job.minResource());
    } else if (Rounding.exceeds(resource, job.mostResource())) {
      faults.add(
          place(RESOURCE), "problem.aboveMaximum", name(), resource, shown(job.mostResource()));
    }
  }

  private void checkGiven(JobField field, boolean endlessWithout, boolean matters) {
    if (!draft.has(field) && (endlessWithout || matters)) {
      faults.add(place(field), "problem.noAllocation", name(), field.label());
    } else if (endlessWithout && draft.get(field, 0) == 0) {
      faults.add(place(field), "problem.neverEnds", name(), field.label());
    }
  }

  private void checkWhole(JobField field) {
    double amount = draft.get(field, 0);
    if (step == 0 || !field.allows(amount)) {
      return;
    }
    double below = WholeSteps.within(amount, step);
    if (WholeSteps.reaching(amount, step) > below) {
      faults.add(
          place(field),
          "problem.notWhole",
          name(),
          field.label(),
          amount,
          step,
          shown((below + 1) * step));
    }
  }

  boolean checkRanges(boolean hasCalendar) {
    boolean inRange = true;
    for (JobField field = draft.firstGiven(); field != null; field = draft.givenAfter(field)) {
      inRange &= checkRange(field, hasCalendar);
    }
    return inRange;
  }

  private boolean checkRange(JobField field, boolean hasCalendar) {
    double value = draft.get(field, 0);
    if (field.allows(value) || (hasCalendar && field.mayBeOverdue() && field.allows(-value))) {
      return true;
    }
    if (!Double.isNaN(value) || !faults.has(place(field))) {
      faults.add(place(field), "problem.jobRange", name(), field.label(), value, field.range());
    }
    return false;
  }

  private void checkLimits() {
    if (job.compression() > 0 && job.workload() > 0) {
      faults.add(place(COMPRESSION), "problem.twoLaws", name(), job.workload(), job.compression());
    } else if (job.minResource() > job.maxResource()) {
      faults.add(
          place(MIN_RESOURCE), "problem.minAboveMax", name(), job.minResource(), job.maxResource());
    } else if (job.workload() > 0 && job.maxResource() == 0) {
      faults.add(place(MAX_RESOURCE), "problem.neverEnds", name(), MAX_RESOURCE.label());
    } else if (checkCompression() && step > 0) {
      checkStepWithinLimits();
    }
  }

  private boolean checkCompression() {
    if (job.compression() == 0) {
      return true;
    }
    JobField limit = draft.has(MAX_RESOURCE) ? MAX_RESOURCE : MIN_RESOURCE;
    double toNothing = job.fixedTime() / job.compression();
    double value = draft.get(limit, 0);
    if (Rounding.exceeds(value, toNothing)) {
      faults.add(
          place(limit), "problem.belowNoTime", name(), limit.label(), value, shown(toNothing));
      return false;
    }
    return true;
  }

  private void checkStepWithinLimits() {
    double fewest = WholeSteps.fewest(job, step);
    if (fewest > WholeSteps.most(job, step)) {
      faults.add(
          place(draft.has(MAX_RESOURCE) ? MAX_RESOURCE : MIN_RESOURCE),
          "problem.noWholeStep",
          name(),
          step,
          shown(fewest * step),
          shown(job.mostResource()));
    }
  }

  private static String shown(double amount) {
    return Decimals.rounded(amount, Rounding.DIGITS);
  }

  private String name() {
    return Message.clip(job.id());
  }

  private Place place(RequestField field) {
    return Place.ofJob(position, field.key());
  }
}
