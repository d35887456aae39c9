package org.hasten.format.table.shop;

import static org.hasten.format.table.shop.CalendarLabel.FROM;
import static org.hasten.format.table.shop.CalendarLabel.START;
import static org.hasten.format.table.shop.CalendarLabel.TO;

import java.time.LocalTime;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hasten.format.table.sheet.Cell;

/** What the last header on a calendar's sheet says that its columns are. */
final class CalendarHeadings {
  private final Map<Integer, CalendarLabel> labels = new TreeMap<>();

  void replaceBy(List<Cell> header) {
    labels.clear();
    header.forEach(cell -> CalendarLabel.of(cell).ifPresent(it -> labels.put(cell.column(), it)));
  }

  boolean has(CalendarLabel heading) {
    return labels.containsValue(heading);
  }

  boolean isUnder(Cell cell, CalendarLabel heading) {
    return labels.get(cell.column()) == heading;
  }

  /** The cells with each beginning before its end. A lone To may stand to the left of its From. */
  List<Cell> inOrder(List<Cell> cells) {
    boolean hasOneEnd = cells.stream().filter(cell -> isUnder(cell, TO)).count() == 1;
    boolean isReversed =
        hasOneEnd && Stream.of(FROM, START).anyMatch(from -> columnOf(from) > columnOf(TO));
    return cells.stream()
        .sorted(Comparator.comparing(cell -> isReversed && isUnder(cell, TO)))
        .toList();
  }

  /** The times of day in a cell. */
  List<LocalTime> times(Cell cell) {
    boolean isHeaded = isUnder(cell, FROM) || isUnder(cell, START) || isUnder(cell, TO);
    return isHeaded ? ClockTimes.underHeading(cell) : ClockTimes.in(cell);
  }

  /** The first column with this heading, or -1. */
  private int columnOf(CalendarLabel heading) {
    return labels.keySet().stream().filter(it -> labels.get(it) == heading).findFirst().orElse(-1);
  }
}
