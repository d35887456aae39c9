package org.hasten.format.table.shop;

import static org.hasten.format.table.shop.CalendarLabel.BREAK;
import static org.hasten.format.table.shop.CalendarLabel.FROM;
import static org.hasten.format.table.shop.CalendarLabel.HOLIDAY;
import static org.hasten.format.table.shop.CalendarLabel.NOTE;
import static org.hasten.format.table.shop.CalendarLabel.SHIFT;
import static org.hasten.format.table.shop.CalendarLabel.START;
import static org.hasten.format.table.shop.CalendarLabel.TO;
import static org.hasten.format.table.shop.CalendarLabel.ZONE;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hasten.format.table.cells.NumberCells;
import org.hasten.format.table.sheet.Cell;
import org.hasten.format.table.sheet.Row;
import org.hasten.format.table.sheet.Sheet;
import org.hasten.model.Moment;
import org.hasten.text.Message;

/**
 * Reads a sheet of a calendar. A row is known by its first word, such as Start or Holiday, or by
 * the headings above it, or else by its cells: weekdays with two times of day are a shift. A row
 * that is none of these is a fault, since a lost shift or holiday would move every date.
 */
final class CalendarSheet implements Sheet.Visitor {
  private final ShopCells cells;
  private final CalendarPart calendar;
  private final CalendarHeadings headings = new CalendarHeadings();
  private final HolidayRows holidays;
  private final ShiftRows shifts;

  /** Whether the tab or a line above says that the dates here are holidays. */
  private boolean listsHolidays;

  private boolean isBelowTitles;

  CalendarSheet(ShopCells cells, CalendarPart calendar) {
    this.cells = cells;
    this.calendar = calendar;
    holidays = new HolidayRows(cells, headings, calendar);
    shifts = new ShiftRows(cells, headings, calendar);
    listsHolidays = isHolidays(cells.sheet());
  }

  /** A calendar of months or of appointments has none of the words, and is left alone. */
  static boolean isOn(Sheet sheet) {
    return isHolidays(sheet)
        || sheet.head(ShopCells.ROWS_SEARCHED).stream().anyMatch(CalendarSheet::isOfCalendar);
  }

  private static boolean isOfCalendar(Row row) {
    return row.cells().stream().mapToInt(cell -> ClockTimes.in(cell).size()).sum() > 1
        || row.cells().stream()
            .flatMap(cell -> CalendarLabel.of(cell).stream())
            .anyMatch(Set.of(START, ZONE, SHIFT, HOLIDAY, FROM, TO)::contains);
  }

  private static boolean isHolidays(Sheet sheet) {
    return CalendarLabel.of(new Cell(0, Cell.Kind.TEXT, sheet.name())).equals(Optional.of(HOLIDAY));
  }

  @Override
  public boolean row(Row row) {
    List<Cell> own =
        row.cells().stream()
            .filter(
                cell -> !headings.isUnder(cell, NOTE) && !NumberCells.meansNothing(cell.trimmed()))
            .toList();
    if (own.isEmpty()) {
      return true;
    }
    Optional<CalendarLabel> label = CalendarLabel.of(own.get(0));
    if (own.size() == 1 && label.isPresent()) {
      listsHolidays = label.get() == HOLIDAY || isHolidays(cells.sheet());
    } else if (isHeader(own)) {
      headings.replaceBy(own);
    } else if (isBelowTitles || own.size() > 1 || isValue(own.get(0))) {
      readEntry(
          row,
          label.orElse(CalendarLabel.OTHER),
          label.isPresent() && !isValue(own.get(0)) ? own.subList(1, own.size()) : own);
    } else {
      return true;
    }
    isBelowTitles = true;
    return !cells.faults().isFull();
  }

  private static boolean isHeader(List<Cell> own) {
    long labels = own.stream().filter(cell -> CalendarLabel.of(cell).isPresent()).count();
    return labels > 1
        && own.stream().allMatch(cell -> CalendarLabel.of(cell).isPresent() || !isValue(cell));
  }

  /** Whether the cell is a number, a date, a time or weekdays, and so no name or heading. */
  static boolean isValue(Cell cell) {
    return cell.kind() != Cell.Kind.TEXT
        || HolidayRows.isDates(cell)
        || !ClockTimes.in(cell).isEmpty()
        || Weekdays.read(cell.text()).isPresent();
  }

  private void readEntry(Row row, CalendarLabel label, List<Cell> cellsInRow) {
    List<Cell> values = headings.inOrder(cellsInRow);
    switch (label) {
      case START -> readStart(row, values);
      case ZONE ->
          calendar.set(CalendarPart.ZONE, values.get(0).trimmed(), cells, row, values.get(0));
      case HOLIDAY -> holidays.read(row, values);
      case BREAK -> cells.fault(row, values.get(0), Message.of("workbook.break"));
      case NOTE -> {}
      default -> readByColumns(row, label, values);
    }
  }

  /** Tables may stand side by side, such as the shifts and a column of holidays. */
  private void readByColumns(Row row, CalendarLabel label, List<Cell> values) {
    if (label != SHIFT && isOfHolidays(values)) {
      holidays.read(row, values);
      return;
    }
    List<Cell> rest = new ArrayList<>();
    for (Cell cell : values) {
      if (headings.isUnder(cell, HOLIDAY) && HolidayRows.isDates(cell)) {
        holidays.read(row, List.of(cell));
      } else if (headings.isUnder(cell, START) && HolidayRows.isDates(cell)) {
        readStart(row, List.of(cell));
      } else if (headings.isUnder(cell, ZONE)) {
        readEntry(row, ZONE, List.of(cell));
      } else {
        rest.add(cell);
      }
    }
    if (!rest.isEmpty()) {
      shifts.read(row, label == SHIFT, rest);
    }
  }

  private boolean isOfHolidays(List<Cell> values) {
    boolean isHeaded = headings.has(HOLIDAY) && !headings.has(ZONE);
    return values.stream().allMatch(cell -> headings.times(cell).isEmpty())
        && (listsHolidays || (isHeaded && values.stream().anyMatch(HolidayRows::isDates)));
  }

  /** The time of day may stand in the cell beside the date. */
  private void readStart(Row row, List<Cell> values) {
    Cell cell = values.get(0);
    Optional<LocalTime> time =
        values.stream().skip(1).flatMap(it -> ClockTimes.in(it).stream()).findFirst();
    cells
        .date(row, cell)
        .map(
            it ->
                it.time().isEmpty() && time.isPresent()
                    ? Moment.of(it.date().atTime(time.get()))
                    : it)
        .ifPresent(start -> calendar.set(CalendarPart.START, start.toString(), cells, row, cell));
  }
}
