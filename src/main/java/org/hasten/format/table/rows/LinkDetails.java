package org.hasten.format.table.rows;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.hasten.format.table.cells.LinkText;
import org.hasten.format.table.header.Column;
import org.hasten.format.table.header.ColumnMapping;
import org.hasten.format.table.sheet.Cell;
import org.hasten.format.table.sheet.Row;
import org.hasten.model.Faults;
import org.hasten.model.Place;
import org.hasten.text.Message;

/** Refuses a link whose type or lag stands in a column of its own, and would else be ignored. */
final class LinkDetails {
  private static final Pattern TYPE_HEADING = Pattern.compile("(?i).*(type|relation|类型|关系).*");
  private static final Pattern LAG_HEADING = Pattern.compile("(?i).*(\\blags?\\b|延隔|滞后).*");
  private static final Pattern OTHER_TYPE =
      Pattern.compile("(?i)(PR_)?(SS|FF|SF)|start[ -]to[ -](start|finish)|finish[ -]to[ -]finish");
  private static final Pattern NOT_ZERO = Pattern.compile(".*[1-9].*");

  private final ColumnMapping mapping;
  private final List<Column> links;

  /** The headings of such columns, each with the cells that are refused under it. */
  private final Map<Cell, Pattern> refused = new LinkedHashMap<>();

  LinkDetails(ColumnMapping mapping) {
    this.mapping = mapping;
    links = mapping.linkColumns();
    for (Cell heading : mapping.ignored().headings()) {

      if (LAG_HEADING.matcher(heading.trimmed()).matches()) {
        refused.put(heading, NOT_ZERO);
      } else if (TYPE_HEADING.matcher(heading.trimmed()).matches()) {
        refused.put(heading, OTHER_TYPE);
      }
    }
  }

  void check(Row row, Faults faults) {
    for (Map.Entry<Cell, Pattern> detail : refused.entrySet()) {
      Cell heading = detail.getKey();
      Cell cell = row.cell(heading.column());
      if (detail.getValue().matcher(cell.trimmed()).matches() && hasLink(row)) {
        Message message = Message.of("table.linkDetail", heading.shown(), cell.shown());
        faults.add(mapping.header().fault(Place.JOBS, row.number(), heading.column(), message));
      }
    }
  }

  private boolean hasLink(Row row) {
    return links.stream()
        .map(column -> row.cell(column.index()).trimmed())
        .anyMatch(text -> !text.isEmpty() && !LinkText.meansNobody(text));
  }
}
