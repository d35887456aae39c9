package org.hasten.format.table.shop;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.hasten.format.table.cells.DateCells;
import org.hasten.format.table.cells.Durations;
import org.hasten.format.table.cells.Ids;
import org.hasten.format.table.cells.NumberCells;
import org.hasten.format.table.cells.TableWarnings;
import org.hasten.format.table.header.Header;
import org.hasten.format.table.header.Heading;
import org.hasten.format.table.sheet.Cell;
import org.hasten.format.table.sheet.Row;
import org.hasten.format.table.sheet.Sheet;
import org.hasten.model.Fault;
import org.hasten.model.Faults;
import org.hasten.model.Moment;
import org.hasten.model.Place;
import org.hasten.model.TimeScale;
import org.hasten.text.Decimals;
import org.hasten.text.Message;

/**
 * Reads the cells of one of the shop's sheets. What is wrong with one becomes a fault at that cell.
 *
 * @param place the part of the problem that the sheet holds
 */
record ShopCells(
    Sheet sheet, Place place, ShopSheets.Context context, DateCells dates, Faults faults) {
  /** Titles and notes above a header may take this many rows. */
  static final int ROWS_SEARCHED = 20;

  private static final int ROWS_OBSERVED = 1_000;

  /** Whether a heading, with or without its unit, is one of these names. */
  static boolean isHeading(Cell cell, Pattern names) {
    Heading heading = Heading.of(cell.text());
    return names.matcher(heading.whole()).matches() || names.matcher(heading.name()).matches();
  }

  static Optional<Cell> heading(Row header, Pattern names) {
    return header.cells().stream().filter(cell -> isHeading(cell, names)).findFirst();
  }

  /** The id of a machine or a family. */
  String name(Row row, Cell cell) {
    return switch (cell.kind()) {
      case TEXT -> context.isExport() ? Ids.unguard(cell.text()) : Ids.typed(cell.text());
      case NUMBER, PERCENT ->
          cell.text().chars().allMatch(Character::isDigit)
              ? cell.text()
              : Decimals.exact(number(row, cell));
      case DATE, TIME -> refuseName(row, cell, "table.dateAsId");
      case ERROR -> refuseName(row, cell, "table.errorCell");
      case FORMULA -> refuseName(row, cell, "table.unsaved");
    };
  }

  /** The same, with a warning if a job's family is spelt nearly so. */
  String family(Row row, Cell cell) {
    String family = name(row, cell);
    context
        .similarFamily()
        .apply(family)
        .ifPresent(
            other ->
                doubt(
                    row,
                    cell,
                    Message.of("json.similarFamilies", Message.clip(family), Message.clip(other))));
    return family;
  }

  void doubt(Row row, Cell cell, Message message) {
    Message located =
        Header.fault(sheet, place, address(row.number(), cell.column()), message).message();
    warnings().tally(message.key(), located, true);
  }

  private String refuseName(Row row, Cell cell, String messageKey) {
    refuse(row, cell, messageKey);
    return "";
  }

  /**
   * A length of time in the problem's unit, or NaN after a fault.
   *
   * @param ofHeading the unit that the cell's heading names, if any. The cell's own format wins.
   * @param startsWithMinutes whether 1:30 is a minute and a half
   */
  double duration(Row row, Cell cell, Optional<TimeScale> ofHeading, boolean startsWithMinutes) {
    Optional<TimeScale> scale = cell.scale().or(() -> ofHeading);
    Optional<Durations.Span> span =
        cell.kind() == Cell.Kind.TEXT || cell.kind() == Cell.Kind.TIME
            ? Durations.read(cell.text(), startsWithMinutes)
            : Optional.empty();
    Optional<TimeScale> unit = context.timeUnit();
    if (span.isEmpty() && (scale.isEmpty() || scale.equals(unit))) {
      return number(row, cell);
    }
    if (span.isEmpty() && unit.isEmpty()) {
      warnings().addAbout(sheet.name(), "workbook.unitNotKnown", sheetName(), scale.get().key());
      return number(row, cell);
    }
    Durations.Span length =
        span.orElseGet(
            () -> new Durations.Span(List.of(new Durations.Part("", scale.orElseThrow())), false));
    if (unit.isEmpty() || !length.fits(unit.get())) {
      String key = unit.isEmpty() ? "workbook.needsUnit" : "workbook.dayLength";
      refuse(row, cell, key);
      return Double.NaN;
    }
    return length.in(
        unit.get(),
        text -> number(row, span.isEmpty() ? cell : new Cell(cell.column(), Cell.Kind.TEXT, text)));
  }

  /** The date in a cell, or nothing after a fault. */
  Optional<Moment> date(Row row, Cell cell) {
    Optional<Moment> date = dates.read(cell, at(row, cell));
    if (date.isPresent() && dates.hasShortYear(cell)) {
      warnings()
          .addAbout(sheet.name(), "workbook.shortYear", sheetName(), cell.trimmed(), date.get());
    }
    return date;
  }

  /** Lets the sheet's first dates show the order of day and month. */
  ShopCells observeDates() {
    sheet.read(
        row -> {
          row.cells().forEach(dates::observe);
          return row.number() < ROWS_OBSERVED;
        });
    return this;
  }

  private double number(Row row, Cell cell) {
    return NumberCells.readAlone(cell, at(row, cell));
  }

  /** Warns of each value in a row that lies in none of these columns. */
  void reportOthers(Row row, List<Integer> read) {
    for (Cell cell : row.cells()) {
      if (!read.contains(cell.column())) {
        warnings()
            .addAbout(
                sheet.name(),
                "workbook.ignoredCell",
                sheetName(),
                row.number(),
                Cell.letters(cell.column()),
                cell.shown());
      }
    }
  }

  private Consumer<Message> at(Row row, Cell cell) {
    return message -> fault(row, cell, message);
  }

  void fault(Row row, Cell cell, Message message) {
    faults.add(Header.fault(sheet, place, address(row.number(), cell.column()), message));
  }

  /** A fault whose wording takes only the text of its cell. */
  void refuse(Row row, Cell cell, String messageKey) {
    fault(row, cell, Message.of(messageKey, cell.shown()));
  }

  static Fault.Cell address(int row, int column) {
    return new Fault.Cell(row, Cell.letters(column));
  }

  private TableWarnings warnings() {
    return context.warnings();
  }

  private String sheetName() {
    return Message.clip(sheet.name());
  }
}
