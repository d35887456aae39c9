package org.hasten.model;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * A problem's jobs, kept as one array for each number that some job states. Each {@link Job} is
 * made when it is asked for: 100,000 of them would be most of a call's memory, and the collector
 * would copy them while the call runs. Every array handed out is a copy.
 */
@Internal
@SuppressWarnings("EnumOrdinal") // Each job that is made looks up every field.
public final class JobColumns extends AbstractList<Job> implements RandomAccess {
  /** What a job has beside its id and its numbers. */
  record Texts(List<String> after, List<String> machines, String family, String note) {
    static final Texts NONE = new Texts(List.of(), List.of(), "", "");
  }

  private final String[] ids;

  // By field: the default, and the column if some job departs from that.
  private final double[] usual;
  private final double[] @Nullable [] stated;

  /** Empty until some job has any. */
  private Texts[] texts = {};

  JobColumns(int size, SettingValues settings) {
    ids = new String[size];
    usual = Arrays.stream(JobField.values()).mapToDouble(field -> field.usual(settings)).toArray();
    stated = new double[usual.length][];
  }

  void fill(int job, JobDraft draft) {
    ids[job] = draft.name(job);
    for (JobField field = draft.firstGiven(); field != null; field = draft.givenAfter(field)) {
      double value = draft.get(field, 0);
      if (value != usual[field.ordinal()] || draft.dates().containsKey(field)) {
        column(field)[job] = value;
      }
    }
    if (draft.hasTexts()) {
      if (texts.length == 0) {
        texts = new Texts[size()];
        Arrays.fill(texts, Texts.NONE);
      }
      texts[job] = draft.texts();
    }
  }

  @Override
  public int size() {
    return ids.length;
  }

  @Override
  public Job get(int job) {
    Texts own = texts(job);
    return new Job(
        ids[job],
        value(JobField.WORKLOAD, job),
        value(JobField.DETERIORATION, job),
        value(JobField.SETUP_WORKLOAD, job),
        value(JobField.FIXED_TIME, job),
        value(JobField.SETUP_TIME, job),
        value(JobField.EXPONENT, job),
        value(JobField.COMPRESSION, job),
        value(JobField.MIN_RESOURCE, job),
        value(JobField.MAX_RESOURCE, job),
        own.after,
        value(JobField.RELEASE, job),
        value(JobField.DUE, job),
        value(JobField.PRIORITY, job),
        own.machines,
        own.family,
        own.note);
  }

  public String id(int job) {
    return ids[job];
  }

  Texts texts(int job) {
    return texts.length == 0 ? Texts.NONE : texts[job];
  }

  /** Whether some job has predecessors, machines, a family or a note. */
  boolean hasTexts() {
    return texts.length > 0;
  }

  /** Whether some job has another value there than the default, or a date. */
  boolean isStated(JobField field) {
    return stated[field.ordinal()] != null;
  }

  /** The values by job, with the defaults filled in. */
  public double[] asEntered(JobField field) {
    double[] column = stated[field.ordinal()];
    return column == null ? defaults(field) : column.clone();
  }

  /** The same by position in an order of all jobs. */
  public double[] inOrder(JobField field, int[] order) {
    double[] column = stated[field.ordinal()];
    if (column == null) {
      return defaults(field);
    }
    double[] values = new double[order.length];
    for (int position = 0; position < order.length; position++) {
      values[position] = column[order[position]];
    }
    return values;
  }

  private double value(JobField field, int job) {
    double[] column = stated[field.ordinal()];
    return column == null ? usual[field.ordinal()] : column[job];
  }

  private double[] column(JobField field) {
    double[] column = stated[field.ordinal()];
    if (column == null) {
      column = defaults(field);
      stated[field.ordinal()] = column;
    }
    return column;
  }

  private double[] defaults(JobField field) {
    double[] values = new double[size()];
    Arrays.fill(values, usual[field.ordinal()]);
    return values;
  }
}
