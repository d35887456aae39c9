package org.hasten.page.report;

import org.hasten.model.Internal;

/**
 * A figure under the headline, in the parts that the page sets apart.
 *
 * @param restated a long time in larger units, or empty
 * @param exact the attribute that {@link Scaling} gives the figure
 */
@Internal
public record KeyFigure(
    String label, String figure, String unit, String restated, String note, String exact) {
  static KeyFigure ofText(String label, String text, String note) {
    return new KeyFigure(label, text, "", "", note, "");
  }

  String value() {
    return Wording.withUnit(figure, unit);
  }

  Report.Fact toFact() {
    return new Report.Fact(label, value(), note);
  }
}
