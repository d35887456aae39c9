package org.hasten.format.table.shop;

import static org.hasten.format.table.shop.CalendarLabel.TO;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hasten.format.table.cells.DateCells;
import org.hasten.format.table.sheet.Cell;
import org.hasten.format.table.sheet.Row;
import org.hasten.model.Moment;

/** Reads the dates in a row of a calendar's sheet as holidays. */
record HolidayRows(ShopCells cells, CalendarHeadings headings, CalendarPart calendar) {
  private static final Pattern DATE_RANGE = Pattern.compile(" (?:to|until|[-–—]) | ?[~～至到] ?");

  /** A date under To ends a run of holidays that the date before it begins. Words are names. */
  void read(Row row, List<Cell> values) {
    Optional<Cell> odd =
        values.stream()
            .filter(it -> !isDates(it))
            .filter(it -> it.kind() != Cell.Kind.TEXT || it.trimmed().matches("[\\d\\p{Punct} ]+"))
            .findFirst();
    List<Cell> dated = values.stream().filter(HolidayRows::isDates).toList();
    if (odd.isPresent() || dated.isEmpty()) {
      Cell cell = odd.orElse(row.cells().get(row.cells().size() > 1 ? 1 : 0));
      cells.refuse(row, cell, "workbook.notHoliday");
      return;
    }
    Optional<LocalDate> previous = Optional.empty();
    for (Cell cell : dated) {
      List<Cell> ends = dates(cell);
      Optional<LocalDate> from = day(row, ends.get(0));
      Optional<LocalDate> to = ends.size() == 1 ? from : day(row, ends.get(1));
      from = headings.isUnder(cell, TO) && previous.isPresent() ? previous : from;
      if (from.isPresent() && to.isPresent()) {
        calendar.addHolidays(from.get(), to.get(), cells, row, cell);
      }
      previous = to;
    }
  }

  private Optional<LocalDate> day(Row row, Cell cell) {
    Optional<Moment> date = cells.date(row, cell);
    if (date.filter(it -> !it.local().toLocalTime().equals(LocalTime.MIDNIGHT)).isPresent()) {
      cells.refuse(row, cell, "workbook.notHoliday");
    }
    return date.map(Moment::date);
  }

  /** Whether the cell is a date, or a range of them. */
  static boolean isDates(Cell cell) {
    return DateCells.isDate(cell) || DateCells.isDate(dates(cell).get(0));
  }

  /** The two ends of "2027-12-24 to 2027-12-31", or else the cell itself. */
  private static List<Cell> dates(Cell cell) {
    String[] ends = DATE_RANGE.split(cell.trimmed(), 2);
    return ends.length == 1
        ? List.of(cell)
        : Stream.of(ends).map(end -> new Cell(cell.column(), Cell.Kind.TEXT, end)).toList();
  }
}
