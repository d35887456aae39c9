package org.hasten.model;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A job as the user gave it: unchecked, and with fields left out. See {@link ProblemDraft}. */
@SuppressWarnings("EnumOrdinal") // An EnumMap would box every number of 100,000 jobs.
public final class JobDraft {
  private static final JobField[] FIELDS = JobField.values();

  /** Only the numbers that were given, in the order of their fields. Most jobs have few. */
  private double[] values = new double[2];

  private int given;
  private @Nullable String id;
  private List<String> after = List.of();
  private List<String> machines = List.of();
  private String family = "";
  private String note = "";
  private Map<JobField, Moment> dates = Map.of();

  public JobDraft id(String id) {
    this.id = id;
    return this;
  }

  /** Sets a field. NaN stands for a value that was unreadable, and already has its fault. */
  public JobDraft set(JobField field, double value) {
    if (!dates.isEmpty()) {
      dates.remove(field);
    }
    resolve(field, value);
    return this;
  }

  /** Sets a release or a due time as a date, for a problem that has a calendar. */
  public JobDraft set(JobField field, Moment date) {
    dates = dates.isEmpty() ? new EnumMap<>(JobField.class) : dates;
    dates.put(field, Objects.requireNonNull(date, "date"));
    return this;
  }

  public JobDraft after(List<String> ids) {
    this.after = List.copyOf(ids);
    return this;
  }

  /** The ids of the machines that can run the job. With none, all can. */
  public JobDraft machines(List<String> ids) {
    this.machines = List.copyOf(ids);
    return this;
  }

  /** Jobs of different families need a changeover between them. An empty one is none. */
  public JobDraft family(String family) {
    this.family = Objects.requireNonNull(family, "family");
    return this;
  }

  /** Text that goes along with the job, and never affects the plan. */
  public JobDraft note(String note) {
    this.note = Objects.requireNonNull(note, "note");
    return this;
  }

  /** Begins a walk over the numbers that were set, so that a plain job pays nothing for others. */
  @Nullable JobField firstGiven() {
    return first(given);
  }

  @Nullable JobField givenAfter(JobField field) {
    return first(given & (-2 << field.ordinal()));
  }

  private static @Nullable JobField first(int fields) {
    return fields == 0 ? null : FIELDS[Integer.numberOfTrailingZeros(fields)];
  }

  Map<JobField, Moment> dates() {
    return dates;
  }

  /** Sets a number, and keeps any date that it stands for. */
  void resolve(JobField field, double value) {
    int place = placeOf(field);
    if (!has(field)) {
      int count = Integer.bitCount(given);
      values = count < values.length ? values : Arrays.copyOf(values, 2 * count);
      System.arraycopy(values, place, values, place + 1, count - place);
      given |= 1 << field.ordinal();
    }
    values[place] = value + 0.0; // Turns -0 into 0.
  }

  private int placeOf(JobField field) {
    return Integer.bitCount(given & ((1 << field.ordinal()) - 1));
  }

  String name(int position) {
    return id == null ? "J" + (position + 1) : id;
  }

  boolean has(JobField field) {
    return (given & (1 << field.ordinal())) != 0;
  }

  boolean hasAny(List<JobField> fields) {
    for (int i = 0; i < fields.size(); i++) {
      if (has(fields.get(i))) {
        return true;
      }
    }
    return false;
  }

  double get(JobField field, double otherwise) {
    return has(field) ? values[placeOf(field)] : otherwise;
  }

  boolean hasId() {
    return id != null;
  }

  int links() {
    return after.size();
  }

  int machineCount() {
    return machines.size();
  }

  boolean hasTexts() {
    return !(after.isEmpty() && machines.isEmpty() && family.isEmpty() && note.isEmpty());
  }

  JobColumns.Texts texts() {
    return new JobColumns.Texts(after, machines, family, note);
  }
}
