package org.hasten.fit;

import java.util.OptionalDouble;

/**
 * One past run of a job.
 *
 * @param resource what its processing was given
 * @param duration how long its processing took, without the setup
 * @param start the clock when its processing started, where that is known
 */
public record Observation(String job, double resource, double duration, OptionalDouble start) {
  /** The start, with an unknown one taken as the beginning of the clock. */
  public double startOrZero() {
    return start.orElse(0);
  }
}
