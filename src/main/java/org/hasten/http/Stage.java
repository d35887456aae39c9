package org.hasten.http;

/**
 * The steps that a call passes before its route, in order. Each is the priority of an observer of
 * the router, which adds a handler at {@link #FIRST}; handlers of one order run as they were added.
 */
public final class Stage {
  /** The route order that comes before Quarkus's own body handler. */
  public static final int FIRST = Integer.MIN_VALUE;

  public static final int METERING = 10;
  public static final int ACCESS = 20;
  public static final int METHOD = 30;
  public static final int INTAKE = 40;
  public static final int ADMISSION = 50;

  private Stage() {}
}
