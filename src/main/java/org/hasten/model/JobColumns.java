package org.hasten.model;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;

/**
 * The jobs' numbers, one array for each field that some job states. A pass over one is several
 * times as quick as a pass over the jobs, which lie all over the heap. Every array handed out is a
 * copy.
 */
@Internal
public final class JobColumns {
  private final SettingValues settings;
  private final Job[] jobs;
  private final Map<JobField, double[]> stated = new EnumMap<>(JobField.class);

  JobColumns(int size, SettingValues settings) {
    this.settings = settings;
    jobs = new Job[size];
  }

  void set(int position, JobDraft draft, Job job) {
    jobs[position] = job;
    for (JobField field = draft.firstGiven(); field != null; field = draft.givenAfter(field)) {
      double value = draft.get(field, 0);
      if (value != field.usual(settings) || draft.dates().containsKey(field)) {
        column(field)[position] = value;
      }
    }
  }

  /** Whether some job has another value there than the default, or a date. */
  boolean isStated(JobField field) {
    return stated.containsKey(field);
  }

  /** The values by job, with the defaults filled in. */
  public double[] asEntered(JobField field) {
    double[] column = stated.get(field);
    return column == null ? defaults(field) : column.clone();
  }

  /** The same by position in an order of all jobs. */
  public double[] inOrder(JobField field, int[] order) {
    double[] column = stated.get(field);
    if (column == null) {
      return defaults(field);
    }
    double[] values = new double[order.length];
    for (int position = 0; position < order.length; position++) {
      values[position] = column[order[position]];
    }
    return values;
  }

  public Job[] jobsIn(int[] order) {
    Job[] ordered = new Job[order.length];
    for (int position = 0; position < order.length; position++) {
      ordered[position] = jobs[order[position]];
    }
    return ordered;
  }

  private double[] column(JobField field) {
    double[] column = stated.get(field);
    if (column == null) {
      column = defaults(field);
      stated.put(field, column);
    }
    return column;
  }

  private double[] defaults(JobField field) {
    double[] values = new double[jobs.length];
    Arrays.fill(values, field.usual(settings));
    return values;
  }
}
