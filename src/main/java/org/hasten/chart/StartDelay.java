package org.hasten.chart;

import java.util.HashMap;
import java.util.Map;
import org.hasten.model.Internal;
import org.hasten.model.Plan;

/**
 * The part of each time that no resource shortens, on one machine that never idles: its start time,
 * grown by the deterioration of the jobs so far. In the plain model another budget multiplies all
 * the rest by one factor.
 */
@Internal
public final class StartDelay {
  public static final StartDelay NONE = new StartDelay(Map.of(), 0, 0);

  private final Map<String, Double> beforeJob;
  private final double start;
  private final double atEnd;

  private StartDelay(Map<String, Double> beforeJob, double start, double atEnd) {
    this.beforeJob = beforeJob;
    this.start = start;
    this.atEnd = atEnd;
  }

  public static StartDelay of(Plan plan) {
    double start = plan.schedule().get(0).setupStart();
    if (start == 0) {
      return NONE;
    }
    Map<String, Double> beforeJob = new HashMap<>();
    double delay = start;
    for (Plan.Slot slot : plan.schedule()) {
      beforeJob.put(slot.job().id(), delay);
      delay *= 1 + slot.job().deterioration();
    }
    return new StartDelay(beforeJob, start, delay);
  }

  /** In the start of the job's setup, and of its work. */
  public double before(Plan.Slot slot) {
    return beforeJob.getOrDefault(slot.job().id(), 0.0);
  }

  /** In the job's end. */
  public double after(Plan.Slot slot) {
    return before(slot) * (1 + slot.job().deterioration());
  }

  /** In the makespan. */
  public double atEnd() {
    return atEnd;
  }

  /** In the time that is lost to deterioration. */
  public double lost() {
    return atEnd - start;
  }
}
