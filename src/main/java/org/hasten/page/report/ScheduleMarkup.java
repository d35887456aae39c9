package org.hasten.page.report;

import io.quarkus.qute.Escaper;
import java.util.List;
import org.hasten.page.report.ScheduleTable.Cell;
import org.hasten.page.report.ScheduleTable.Line;

/** The schedule's rows as HTML. A template is too slow for what has a part for every cell. */
final class ScheduleMarkup {
  private static final Escaper HTML =
      Escaper.builder()
          .add('&', "&amp;")
          .add('<', "&lt;")
          .add('>', "&gt;")
          .add('"', "&quot;")
          .build();

  private final StringBuilder html = new StringBuilder();

  private ScheduleMarkup() {}

  static String rows(List<Line> lines) {
    ScheduleMarkup markup = new ScheduleMarkup();
    lines.forEach(markup::row);
    return markup.html.toString();
  }

  private void row(Line line) {
    html.append("<tr");
    attribute("data-job", line.id());
    attribute("data-diary", line.diary());
    attribute("class", line.late() ? "late" : "");
    html.append("><td>")
        .append(line.number())
        .append("</td><th scope=\"row\">")
        .append(HTML.escape(line.id()));
    if (!line.note().isEmpty()) {
      html.append(" <small>").append(HTML.escape(line.note())).append("</small>");
    }
    html.append("</th>");
    if (!line.machine().isEmpty()) {
      html.append("<td class=\"machine\">").append(HTML.escape(line.machine())).append("</td>");
    }
    line.cells().forEach(cell -> cell(cell, line.diary().isEmpty()));
    html.append("</tr>\n");
  }

  /** A narrow screen shows each value with its label, unless the row has a line for them all. */
  private void cell(Cell cell, boolean isLabelled) {
    html.append("<td");
    if (isLabelled && !cell.isEmpty()) {
      attribute("data-label", cell.label());
      attribute("class", cell.isAmount() ? "amount" : "");
      html.append(cell.exact());
    }
    html.append('>').append(HTML.escape(cell.text())).append("</td>");
  }

  /** An empty one is left out. */
  private void attribute(String name, String value) {
    if (!value.isEmpty()) {
      html.append(' ').append(name).append("=\"").append(HTML.escape(value)).append('"');
    }
  }
}
