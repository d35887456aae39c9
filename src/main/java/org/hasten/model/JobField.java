package org.hasten.model;

/** The numbers that belong to one job. {@link Job} says what each means. */
public enum JobField implements Field {
  WORKLOAD("workload"),
  DETERIORATION("deterioration"),
  SETUP_WORKLOAD("setupWorkload"),
  FIXED_TIME("fixedTime"),
  SETUP_TIME("setupTime"),
  EXPONENT("exponent"),
  COMPRESSION("compression"),
  MIN_RESOURCE("minResource"),
  MAX_RESOURCE("maxResource"),
  RESOURCE("resource"),
  SETUP_RESOURCE("setupResource");

  private final String key;

  JobField(String key) {
    this.key = key;
  }

  @Override
  public String key() {
    return key;
  }

  @Override
  public boolean allowsZero() {
    return this != EXPONENT;
  }

  /** Whether this is part of a plan, which only a {@link Proposal} states, and not of the job. */
  public boolean isAllocation() {
    return this == RESOURCE || this == SETUP_RESOURCE;
  }
}
