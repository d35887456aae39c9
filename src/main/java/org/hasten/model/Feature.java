package org.hasten.model;

import java.util.Set;

/**
 * What a problem can have beyond the paper's plain model. Each of the solver's algorithms lists the
 * features that it supports, so a new one is never ignored by an algorithm that does not know it. A
 * field that cannot change the best plan adds no feature, such as a due time under the makespan.
 */
@Internal
public enum Feature {
  COMPRESSION,
  /** Some setup or processing has a part that no workload explains. */
  FIXED_TIMES,
  RESOURCE_LIMITS,
  /** The steps that have a workload do not all have the same exponent. */
  MIXED_EXPONENTS,
  PRECEDENCE,
  /** There are several machines, or the only one is not free at the problem's start time. */
  MACHINES,
  /** Some job is released after time 0. */
  RELEASES,
  /** Some changeover among the families of the jobs and machines takes time. */
  CHANGEOVERS,
  /** Resource comes in whole steps, and some job gets any. */
  WHOLE_STEPS,
  /** What is minimised is not the makespan. */
  MEASURES,
  /** Every job must end by its due time. */
  DUE_LIMITS;

  /** What the full model on one machine has. A problem with any other feature is a shop. */
  public static final Set<Feature> OF_ONE_MACHINE =
      Set.of(COMPRESSION, FIXED_TIMES, RESOURCE_LIMITS, MIXED_EXPONENTS, PRECEDENCE);

  /** Whether a job that has this is no longer a pure power of its resource. */
  boolean departsFromPowerLaw() {
    return this == COMPRESSION || this == FIXED_TIMES || this == RESOURCE_LIMITS;
  }
}
