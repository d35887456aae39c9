package org.hasten.page.report;

import org.hasten.chart.Figures;
import org.hasten.chart.StartDelay;
import org.hasten.model.Plan;

/**
 * Marks the figures that a script may rescale while the budget's slider moves. In the plain model a
 * new budget multiplies every time, less its start delay, by one factor, and every amount by
 * another. Each method gives attributes with the exact value, or nothing for any other problem.
 */
record Scaling(boolean applies, StartDelay delay) {
  static final Scaling NONE = new Scaling(false, StartDelay.NONE);

  static Scaling of(Question question, Plan plan) {
    return question.isPowerLaw() ? new Scaling(true, StartDelay.of(plan)) : NONE;
  }

  String time(double value, double startDelay) {
    return attribute("time", value) + (startDelay > 0 ? attribute("delay", startDelay) : "");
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
