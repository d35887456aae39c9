package org.hasten.page.report;

import org.hasten.chart.Figures;
import org.hasten.model.Internal;
import org.hasten.text.Language;
import org.hasten.text.Message;

/** The reader's language and units. A unit may be empty. */
public record Wording(Language language, String timeUnit, String resourceUnit) {
  @Internal
  public String say(String key, Object... arguments) {
    return Message.of(key, arguments).in(language);
  }

  @Internal
  public String time(double value) {
    return withUnit(roughly(value), timeUnit);
  }

  @Internal
  public String preciseTime(double value) {
    return withUnit(shown(value), timeUnit);
  }

  @Internal
  public String resource(double value) {
    return withUnit(briefly(value), resourceUnit);
  }

  @Internal
  public String preciseResource(double value) {
    return withUnit(shown(value), resourceUnit);
  }

  /** Three decimals, but from four to seven digits: enough to tell two good plans apart. */
  static String precise(double value) {
    return Figures.significant(value, value < 10 ? 4 : value < 100 ? 5 : value < 1000 ? 6 : 7);
  }

  /** The same with separators, which only a person can read. */
  static String shown(double value) {
    return Figures.grouped(precise(value));
  }

  static String briefly(double value) {
    return Figures.grouped(Figures.brief(value));
  }

  static String roughly(double value) {
    return Figures.grouped(Figures.significant(value, 3));
  }

  static String count(long number) {
    return Figures.grouped(Long.toString(number));
  }

  static String withUnit(String figure, String unit) {
    return unit.isEmpty() ? figure : figure + '\u00a0' + unit;
  }
}
