package org.hasten.fit;

import java.util.List;

/**
 * Past runs that are enough to fit. {@link RunLogDraft} checks and builds one.
 *
 * @param sharedExponent whether all jobs get one exponent, so that each needs fewer runs
 */
public record RunLog(List<Observation> observations, boolean sharedExponent) {
  public RunLog {
    observations = List.copyOf(observations);
  }
}
