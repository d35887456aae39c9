package org.hasten.format.table.shop;

import static org.hasten.format.table.shop.CalendarLabel.BREAK;
import static org.hasten.format.table.shop.CalendarLabel.SHIFT;

import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.hasten.format.table.sheet.Cell;
import org.hasten.format.table.sheet.Row;
import org.hasten.model.Shift;
import org.hasten.text.Message;

/** Reads the weekdays and times in a row of a calendar's sheet as shifts. */
record ShiftRows(ShopCells cells, CalendarHeadings headings, CalendarPart calendar) {
  private static final Pattern CLOSED = Pattern.compile("(?i)closed|off|no|none|休息?|不上班");

  void read(Row row, boolean isLabelled, List<Cell> values) {
    Optional<Cell> pause = values.stream().filter(this::isBreak).findFirst();
    if (pause.isPresent()) {
      cells.fault(row, pause.get(), Message.of("workbook.break"));
      return;
    }
    Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
    values.forEach(cell -> Weekdays.read(cell.text()).ifPresent(days::addAll));
    List<LocalTime> times = values.stream().flatMap(cell -> headings.times(cell).stream()).toList();
    List<Cell> others = values.stream().filter(cell -> !isOfShift(cell)).toList();
    if (times.isEmpty() && !isLabelled) {
      checkDayOff(row, !days.isEmpty(), others, values.get(0));
      return;
    }
    // Beside its days, a word may be the shift's name. Without them, it may be the days misspelt.
    Optional<Cell> odd =
        others.stream()
            .filter(it -> days.isEmpty() || !it.equals(values.get(0)) || CalendarSheet.isValue(it))
            .findFirst()
            .or(() -> values.stream().filter(ShiftRows::isMisleading).findFirst());
    if (odd.isPresent() || times.isEmpty() || times.size() % 2 != 0) {
      cells.refuse(row, odd.orElse(values.get(values.size() - 1)), "workbook.notShift");
      return;
    }
    if (days.isEmpty()) {
      cells.doubt(row, values.get(0), Message.of("workbook.everyDay"));
    }
    ClockTimes.meantAsAfternoon(times)
        .filter(time -> !cells.context().isExport())
        .map(time -> Message.of("workbook.morning", time.toString(), time.plusHours(12).toString()))
        .ifPresent(doubt -> cells.doubt(row, values.get(values.size() - 1), doubt));
    Set<DayOfWeek> on = days.isEmpty() ? EnumSet.allOf(DayOfWeek.class) : days;
    for (int i = 0; i < times.size(); i += 2) {
      calendar.add(new Shift(on, times.get(i), times.get(i + 1)), cells, row);
    }
  }

  /** A row with no times may only say that some weekdays are free. */
  private void checkDayOff(Row row, boolean hasDays, List<Cell> others, Cell first) {
    if (!hasDays) {
      cells.refuse(row, first, "workbook.unknownRow");
    } else {
      others.stream()
          .filter(cell -> !isDayOff(cell))
          .findFirst()
          .ifPresent(cell -> cells.refuse(row, cell, "workbook.notShift"));
    }
  }

  private boolean isBreak(Cell cell) {
    return headings.isUnder(cell, BREAK) || CalendarLabel.of(cell).equals(Optional.of(BREAK));
  }

  private boolean isOfShift(Cell cell) {
    return headings.isUnder(cell, SHIFT)
        || !headings.times(cell).isEmpty()
        || Weekdays.read(cell.text()).isPresent();
  }

  /** Read as part of a shift, these would give hours of work that were meant to be free. */
  private static boolean isMisleading(Cell cell) {
    return isDayOff(cell) || ClockTimes.lacksHalfOfDay(cell);
  }

  private static boolean isDayOff(Cell cell) {
    return CLOSED.matcher(cell.trimmed()).matches();
  }
}
