package org.hasten.page.origins;

import org.hasten.text.Message;

/** A kind of warning about a fit. A plan says it in its own words, under the job's present name. */
public enum Doubt {
  POOR,
  SCATTERED,
  STARTS,
  UNSETTLED;

  static Doubt of(Message warning) {
    if (warning.key().startsWith("fit.outlier")) {
      return SCATTERED;
    }
    return switch (warning.key()) {
      case "fit.poor" -> POOR;
      case "fit.runsDisagree" -> SCATTERED;
      case "fit.sameStart", "fit.startFollowsResource", "fit.someStarts", "fit.unixStarts" ->
          STARTS;
      default -> UNSETTLED;
    };
  }

  /** {@code explained} is the percentage of the variation that the fit explains. */
  public Message about(String job, int explained) {
    return switch (this) {
      case POOR -> Message.of("estimate.doubt.poor", job, explained);
      case SCATTERED -> Message.of("estimate.doubt.scattered", job);
      case STARTS -> Message.of("estimate.doubt.starts", job);
      case UNSETTLED -> Message.of("estimate.doubt.unsettled", job);
    };
  }
}
