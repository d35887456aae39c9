package org.hasten.model;

import java.util.stream.IntStream;

/**
 * How much one call may ask for.
 *
 * @param jobs jobs or observations
 * @param calculatorJobs the same, on the pages, which need no key
 * @param links predecessors, over all jobs
 * @param bodyBytes the request's body
 * @param answerBytes the answer's body; 0 for no limit
 * @param searchMillis the work of a search, as the time that it takes on a typical machine
 * @param mostSearchMillis the most that a problem may ask for in its place; never less than that
 */
public record Limits(
    int jobs,
    int calculatorJobs,
    int links,
    int bodyBytes,
    int answerBytes,
    int searchMillis,
    int mostSearchMillis) {

  private static final int USUAL_MOST_SEARCH_MILLIS = 10_000;

  public static final Limits DEFAULT = new Limits(100_000, 2_000, 2_000_000, 32 << 20, 0, 2_000);

  public Limits {
    int least =
        IntStream.of(
                jobs, calculatorJobs, links, bodyBytes, answerBytes, searchMillis, mostSearchMillis)
            .min()
            .orElseThrow();
    if (least < 0) {
      throw new IllegalArgumentException("A limit is " + least + "; each must be 0 or more.");
    }
    mostSearchMillis = Math.max(mostSearchMillis, searchMillis);
  }

  /** Limits under which a problem may ask for up to ten seconds of search. */
  public Limits(
      int jobs, int calculatorJobs, int links, int bodyBytes, int answerBytes, int searchMillis) {
    this(
        jobs,
        calculatorJobs,
        links,
        bodyBytes,
        answerBytes,
        searchMillis,
        USUAL_MOST_SEARCH_MILLIS);
  }

  /** The limits that hold on the pages. */
  public Limits forCalculator() {
    int most = Math.min(jobs, calculatorJobs);
    return new Limits(most, most, links, bodyBytes, answerBytes, searchMillis, mostSearchMillis);
  }
}
