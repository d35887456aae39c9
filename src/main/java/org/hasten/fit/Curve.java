package org.hasten.fit;

/** How long a job's processing takes. {@link org.hasten.model.Job} says what each number means. */
public record Curve(double workload, double exponent, double fixedTime, double deterioration) {
  public double duration(double resource, double start) {
    return fixedTime + StrictMath.pow(workload / resource, exponent) + deterioration * start;
  }

  /** What the curve predicts for a run. */
  double duration(Observation run) {
    return duration(run.resource(), run.startOrZero());
  }
}
