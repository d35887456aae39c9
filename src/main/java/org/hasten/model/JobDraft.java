package org.hasten.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A job as the user gave it: unchecked, and with fields left out. See {@link ProblemDraft}. */
@SuppressWarnings("EnumOrdinal") // An EnumMap would box every number of 100,000 jobs.
public final class JobDraft {
  private static final int FIELDS = JobField.values().length;

  private final double[] values = new double[FIELDS];
  private int given;
  private @Nullable String id;
  private List<String> after = List.of();

  public JobDraft id(String id) {
    this.id = id;
    return this;
  }

  /** Sets a field. NaN stands for a value that was unreadable, and already has its fault. */
  public JobDraft set(JobField field, double value) {
    values[field.ordinal()] = value + 0.0; // Turns -0 into 0.
    given |= 1 << field.ordinal();
    return this;
  }

  public JobDraft after(List<String> ids) {
    this.after = List.copyOf(ids);
    return this;
  }

  boolean has(JobField field) {
    return (given & (1 << field.ordinal())) != 0;
  }

  double get(JobField field, double otherwise) {
    return has(field) ? values[field.ordinal()] : otherwise;
  }

  boolean hasId() {
    return id != null;
  }

  int links() {
    return after.size();
  }

  Job toJob(int position, double exponent, double setupWorkload) {
    return new Job(
        id == null ? "J" + (position + 1) : id,
        get(JobField.WORKLOAD, 0),
        get(JobField.DETERIORATION, 0),
        get(JobField.SETUP_WORKLOAD, setupWorkload),
        get(JobField.FIXED_TIME, 0),
        get(JobField.SETUP_TIME, 0),
        get(JobField.EXPONENT, exponent),
        get(JobField.COMPRESSION, 0),
        get(JobField.MIN_RESOURCE, 0),
        get(JobField.MAX_RESOURCE, Double.POSITIVE_INFINITY),
        after);
  }
}
