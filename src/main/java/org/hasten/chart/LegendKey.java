package org.hasten.chart;

import org.hasten.text.Language;
import org.hasten.text.Message;

/** What a Gantt chart's legend can explain, in the order in which it does. */
enum LegendKey {
  CHANGEOVER(MarkStyle.CHANGEOVER, "chart.changeover"),
  SETUP(MarkStyle.SETUP, "chart.setup"),
  WORK(MarkStyle.WORK, "chart.work"),
  LOST(MarkStyle.LOST, "chart.lost"),
  IDLE(MarkStyle.IDLE, "chart.idle"),
  BREAK(MarkStyle.BREAK, "chart.break"),
  RELEASE(MarkStyle.RELEASE, "chart.release"),
  DUE(MarkStyle.DUE, "chart.due"),
  PAST_DUE(MarkStyle.LATE, "chart.pastDue"),
  LATE_JOB(MarkStyle.LATE, "chart.lateJob");

  private static final String TRIANGLE = "M-5.5 -5L0 0L-5.5 5Z";
  private static final String DIAMOND = "M0 -6L4.5 0L0 6L-4.5 0Z";

  private final MarkStyle style;
  private final String wording;

  LegendKey(MarkStyle style, String wording) {
    this.style = style;
    this.wording = wording;
  }

  MarkStyle style() {
    return style;
  }

  String in(Language language) {
    return Message.of(wording).in(language);
  }

  /**
   * Draws this kind of mark over a span, on a line whose bars of work have that height. A mark for
   * a moment stands in the span's middle. Each kind has its own shape, so none depends on colour.
   */
  void draw(Svg svg, double from, double to, double middle, double height) {
    switch (this) {
      case CHANGEOVER -> svg.bar(from, to, middle, height - 3);
      case SETUP -> svg.bar(from, to, middle, height / 2);
      case WORK, LOST, BREAK -> svg.bar(from, to, middle, height);
      case IDLE -> svg.line(from, middle, to, middle);
      case RELEASE -> svg.symbol((from + to) / 2, middle, TRIANGLE);
      case DUE -> svg.symbol((from + to) / 2, middle, DIAMOND);
      case PAST_DUE, LATE_JOB -> svg.bar(from, to, middle + height / 2 + 3, 3);
    }
  }
}
