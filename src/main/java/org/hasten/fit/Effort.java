package org.hasten.fit;

/**
 * How hard to search for an exponent.
 *
 * @param scan how many exponents to try first, spread over the whole range
 * @param starts how many of the dips among those to refine
 * @param steps the most exponents to try in one dip
 */
record Effort(int scan, int starts, int steps) {
  /** Setting up one job's least squares costs about as much as this many runs in it. */
  private static final int RUNS_PER_JOB = 10;

  /** Less for a larger log, so that none takes more than a few seconds. */
  static Effort of(int runs, int jobs) {
    long size = runs + (long) RUNS_PER_JOB * jobs;
    if (size <= 50_000) {
      return new Effort(20, 3, 50);
    }
    return size <= 160_000 ? new Effort(8, 1, 12) : new Effort(5, 1, 7);
  }
}
