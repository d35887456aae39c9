package org.hasten.model;

/** The numbers that belong to a whole problem. */
public enum Setting implements Field {
  BUDGET("budget", true),
  DEADLINE("deadline", true),
  RESOURCE_PRICE("resourcePrice", false),
  EXPONENT("exponent", false),
  SETUP_WORKLOAD("setupWorkload", true),
  START_TIME("startTime", true);

  private final String key;
  private final boolean allowsZero;

  Setting(String key, boolean allowsZero) {
    this.key = key;
    this.allowsZero = allowsZero;
  }

  @Override
  public String key() {
    return key;
  }

  @Override
  public boolean allowsZero() {
    return allowsZero;
  }

  public Place place() {
    return Place.ROOT.child(key);
  }
}
