package org.hasten.chart;

import java.util.ArrayList;
import java.util.List;
import org.hasten.text.Language;
import org.hasten.text.Message;

/** The lines of a tooltip under construction. */
final class Tooltip {
  private final List<String> lines = new ArrayList<>();
  private final Language language;

  Tooltip(Language language) {
    this.language = language;
  }

  Tooltip line(String text) {
    if (!text.isEmpty()) {
      lines.add(text);
    }
    return this;
  }

  Tooltip named(String key, String value) {
    return line(Message.of(key).in(language) + ' ' + value);
  }

  /** Left out where there is none. */
  Tooltip amount(String key, double value) {
    return value > 0 && Double.isFinite(value) ? named(key, figure(value)) : this;
  }

  String text() {
    return String.join("\n", lines);
  }

  static String figure(double value) {
    return Figures.grouped(Figures.brief(value));
  }
}
