package org.hasten.format.table.rows;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.hasten.format.table.cells.Durations;
import org.hasten.format.table.cells.Durations.Part;
import org.hasten.format.table.cells.Durations.Span;
import org.hasten.format.table.cells.Numeral;
import org.hasten.format.table.header.Column;
import org.hasten.format.table.header.ColumnMapping;
import org.hasten.format.table.header.Meaning.Content;
import org.hasten.format.table.sheet.Cell;
import org.hasten.model.TimeScale;

/**
 * Reads each time of a table in the unit in which it is written. That comes from its own cell, or
 * else from a column of units, or else from its heading.
 */
final class TimeCells {
  private static final Pattern THREE_PARTS = Pattern.compile(".*\\d:\\d\\d:\\d\\d.*");

  private final ColumnMapping mapping;
  private final UnitColumns unitColumns;
  private final Map<Column, TimeScale> headingUnits = new HashMap<>();

  /**
   * The columns of a log that count seconds. Schedulers leave out the hours where there are none.
   */
  private final Set<Column> withSeconds = new HashSet<>();

  TimeCells(ColumnMapping mapping, UnitColumns unitColumns, List<Column> columns) {
    this.mapping = mapping;
    this.unitColumns = unitColumns;
    for (Column column : columns) {
      column.scale().ifPresent(scale -> headingUnits.put(column, scale));
    }
  }

  /** All texts are observed before any is read. */
  void observe(Cell cell, Column column) {
    if (!mapping.vocabulary().isOfJobs() && THREE_PARTS.matcher(cell.text()).matches()) {
      withSeconds.add(column);
    }
  }

  /** Empty for a number with no unit, and for what is no time. */
  Optional<Span> span(int row, Column column) {
    Cell cell = column.get(row);
    Optional<TimeScale> scale =
        cell.scale()
            .or(() -> TimeScale.of(unitColumns.text(row, column)))
            .or(() -> Optional.ofNullable(headingUnits.get(column)))
            .filter(any -> cell.scale().isPresent() || !unitColumns.isUnknown(row, column));
    boolean isNumber =
        scale.isPresent()
            && (cell.kind() == Cell.Kind.NUMBER || cell.kind() == Cell.Kind.TEXT)
            && Numeral.isNumber(cell.text());
    return isNumber
        ? Optional.of(new Span(List.of(new Part(cell.trimmed(), scale.orElseThrow())), false))
        : ownSpan(cell, column, scale);
  }

  /** A space and the unit, for a plain number that has one from its format, row or heading. */
  String unitApart(int row, Column column) {
    return span(row, column)
        .filter(any -> Numeral.isNumber(column.get(row).text()))
        .map(span -> ' ' + span.scale().key())
        .orElse("");
  }

  private Optional<Span> ownSpan(Cell cell, Column column, Optional<TimeScale> scale) {
    boolean isTimeOfDay =
        mapping.vocabulary().holds(column.key(), Content.MOMENT) && Durations.isClock(cell.text());
    if (isTimeOfDay || (cell.kind() != Cell.Kind.TEXT && cell.kind() != Cell.Kind.TIME)) {
      return Optional.empty();
    }
    boolean startsWithMinutes =
        (column.unit().endsWith("m:ss") && !column.unit().startsWith("h"))
            || withSeconds.contains(column)
            || scale.filter(it -> it.millis() < TimeScale.HOUR.millis()).isPresent();
    return Durations.read(cell.text(), startsWithMinutes);
  }
}
