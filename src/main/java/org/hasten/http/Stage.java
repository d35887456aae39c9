package org.hasten.http;

/**
 * The order of the handlers that a call passes before its route. Each constant is the CDI priority
 * of a method that observes the router and adds its handler at {@link #FIRST}. Vert.x runs handlers
 * of equal order in the sequence in which they were added, so the priorities decide.
 */
public final class Stage {
  /** The route order that comes before Quarkus's own body handler. */
  public static final int FIRST = Integer.MIN_VALUE;

  /** Giving the call its {@link RequestId}. */
  public static final int NAMING = 5;

  public static final int METERING = 10;
  public static final int ACCESS = 20;

  /** Refusing what is malformed. It precedes any route with a path, which would fail to match. */
  public static final int SYNTAX = 25;

  public static final int METHOD = 30;

  /** Collecting the request's body. */
  public static final int INTAKE = 40;

  public static final int ADMISSION = 50;

  private Stage() {}
}
