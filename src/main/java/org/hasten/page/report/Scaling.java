package org.hasten.page.report;

import org.hasten.chart.Figures;

/**
 * Marks the figures that a script may rescale while the budget's slider moves. In the plain model
 * from time 0, a new budget multiplies every time by one factor, and every amount by another. Each
 * method gives an attribute with the exact value, or nothing for any other problem.
 */
record Scaling(boolean applies) {
  static final Scaling NONE = new Scaling(false);

  /** Due times and dates would not follow. */
  static Scaling of(Question question) {
    return new Scaling(
        question.isPowerLaw()
            && Double.isInfinite(question.problem().latestDue())
            && question.problem().calendar().isEmpty());
  }

  String time(double value) {
    return attribute("time", value);
  }

  String resource(double value) {
    return attribute("resource", value);
  }

  String slope(double value) {
    return attribute("slope", value);
  }

  private String attribute(String kind, double value) {
    return applies ? " data-" + kind + "=\"" + Figures.significant(value, 12) + '"' : "";
  }
}
