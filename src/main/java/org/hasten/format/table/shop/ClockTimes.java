package org.hasten.format.table.shop;

import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hasten.format.table.cells.DateCells;
import org.hasten.format.table.sheet.Cell;

/** The times of day in a cell of a calendar's sheet: 8:00, 4 pm, a time cell, or 08:00-16:00. */
final class ClockTimes {
  private static final int LONGEST = 100;
  private static final Pattern BETWEEN = Pattern.compile(" *(?:[-–—~～至到,;，；]| to ) *");

  private static final Pattern HALF_OF_DAY = Pattern.compile("(?i)[ap]\\.?m|[上下]午");

  private ClockTimes() {}

  /** None unless all of the cell is times. */
  static List<LocalTime> in(Cell cell) {
    if (cell.text().length() > LONGEST || DateCells.isDate(cell)) {
      return List.of();
    }
    List<Optional<LocalTime>> times =
        Stream.of(BETWEEN.split(cell.trimmed(), -1)).map(DateCells::timeOfDay).toList();
    return times.stream().allMatch(Optional::isPresent)
        ? times.stream().map(Optional::orElseThrow).toList()
        : List.of();
  }

  /** The same under a heading that says that it is a time, where a plain 8 is eight o'clock. */
  static List<LocalTime> underHeading(Cell cell) {
    String text = cell.trimmed();
    return in(text.matches("\\d\\d?") ? new Cell(0, Cell.Kind.TEXT, text + ":00") : cell);
  }

  /** Whether the cell has hours such as 1:00-5:00 pm, which are 16 as written and 4 as meant. */
  static boolean lacksHalfOfDay(Cell cell) {
    List<LocalTime> times = in(cell);
    String[] texts = BETWEEN.split(cell.trimmed(), -1);
    for (int i = 0; i + 1 < times.size(); i += 2) {
      boolean startHasHalf = HALF_OF_DAY.matcher(texts[i]).find();
      boolean endHasHalf = HALF_OF_DAY.matcher(texts[i + 1]).find();
      int bareHour = times.get(startHasHalf ? i + 1 : i).getHour();
      LocalTime length = times.get(i + 1).minusSeconds(times.get(i).toSecondOfDay());
      if (startHasHalf != endHasHalf
          && bareHour >= 1
          && bareHour <= 12
          && length.isAfter(LocalTime.NOON)) {
        return true;
      }
    }
    return false;
  }

  /** In hours that may be by a 12-hour clock, such as 9:00-5:00, the first that goes back. */
  static Optional<LocalTime> meantAsAfternoon(List<LocalTime> times) {
    if (times.stream().anyMatch(time -> time.getHour() == 0 || time.getHour() > 12)) {
      return Optional.empty();
    }
    return IntStream.range(1, times.size())
        .filter(i -> times.get(i).isBefore(times.get(i - 1)))
        .mapToObj(times::get)
        .findFirst();
  }
}
