package org.hasten.format.table.header;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.hasten.format.table.cells.DateOrder;
import org.hasten.model.Units;

/**
 * What a user says about a table, which wins over every guess.
 *
 * @param rows by a row's number in the spreadsheet, whether it is read or skipped
 * @param headerRow the number of the row with the headings, or 0 if there is none
 * @param timeUnit the label of the unit to which times are converted
 */
public record TableChoice(
    ColumnChoice columns,
    Map<Integer, Boolean> rows,
    OptionalInt headerRow,
    Optional<String> sheet,
    Optional<DateOrder> dates,
    Optional<String> timeUnit) {

  public static final TableChoice NONE =
      new TableChoice(
          ColumnChoice.NONE,
          Map.of(),
          OptionalInt.empty(),
          Optional.empty(),
          Optional.empty(),
          Optional.empty());

  public TableChoice {
    rows = Map.copyOf(rows);
  }

  public TableChoice withColumns(ColumnChoice chosen) {
    return new TableChoice(chosen, rows, headerRow, sheet, dates, timeUnit);
  }

  public TableChoice withRows(Map<Integer, Boolean> chosen) {
    return new TableChoice(columns, chosen, headerRow, sheet, dates, timeUnit);
  }

  public TableChoice withHeaderRow(int number) {
    return new TableChoice(columns, rows, OptionalInt.of(number), sheet, dates, timeUnit);
  }

  public TableChoice withSheet(String name) {
    return new TableChoice(columns, rows, headerRow, Optional.of(name), dates, timeUnit);
  }

  public TableChoice withDates(DateOrder order) {
    return new TableChoice(columns, rows, headerRow, sheet, Optional.of(order), timeUnit);
  }

  /** A blank label is no choice. */
  public TableChoice withTimeUnit(String label) {
    Optional<String> unit = Optional.of(Units.tidy(label)).filter(text -> !text.isEmpty());
    return new TableChoice(columns, rows, headerRow, sheet, dates, unit);
  }

  /** Whether the row is to be read, whatever it looks like. */
  public boolean keeps(int row) {
    return !rows.isEmpty() && rows.getOrDefault(row, false);
  }

  public boolean skips(int row) {
    return !rows.isEmpty() && !rows.getOrDefault(row, true);
  }
}
