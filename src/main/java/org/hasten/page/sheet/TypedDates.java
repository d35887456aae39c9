package org.hasten.page.sheet;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.hasten.format.table.cells.DateCells;
import org.hasten.format.table.sheet.Cell;
import org.hasten.model.Field;
import org.hasten.model.Fields;
import org.hasten.model.JobField;
import org.hasten.model.Moment;
import org.hasten.model.RequestField;
import org.hasten.text.Message;

/**
 * The dates in a sheet's cells and inputs, which may be typed as in any table. A time of day alone
 * is on the day of the start.
 */
final class TypedDates {
  /** A release that is further than this from the start may as well be on another day. */
  private static final Duration SURE = Duration.ofHours(12);

  private static final Pattern TIME_OF_DAY = Pattern.compile("(?i).*([:：]|[ap]\\.?m\\b).*");

  private final DateCells dates = new DateCells(Optional.empty());
  private final List<LocalTime> releases = new ArrayList<>();
  private final Optional<Moment> start;

  private boolean areUsed;

  /** Whether some point in time is a number, which would change its meaning if time 0 moved. */
  private boolean countsFromStart;

  /** Looks at the cells, and at these settings, which are those in use. */
  TypedDates(Sheet sheet, List<RequestField> settings) {
    settings.forEach(field -> observe(field, sheet.setting(field.key())));
    for (RequestField column : Fields.OF_JOB) {
      sheet.rows().forEach(row -> observe(column, Sheet.cell(row, column.key())));
    }
    countsFromStart |= MachineInput.hasStarts(sheet);
    String typedStart = sheet.setting(CalendarInputs.START);
    dates.observe(cell(typedStart));
    CalendarInputs.holidays(sheet).forEach(day -> dates.observe(cell(day)));
    start = typedStart.isBlank() ? Optional.empty() : read(typedStart, why -> {});
  }

  private void observe(RequestField field, String text) {
    if (isDate(field, text)) {
      areUsed = true;
      dates.observe(cell(text));
      timeOfDay(text).filter(any -> isRelease(field)).ifPresent(releases::add);
    } else if (takesDates(field) && !text.isBlank()) {
      countsFromStart = true;
    }
  }

  boolean areUsed() {
    return areUsed;
  }

  /** A date as an input holds it. */
  static String write(Moment date) {
    return date.toString().replace('T', ' ');
  }

  static boolean takesDates(RequestField field) {
    return field instanceof Field number && number.takesDates();
  }

  static boolean isDate(RequestField field, String text) {
    return takesDates(field) && (DateCells.isDate(cell(text)) || timeOfDay(text).isPresent());
  }

  static Optional<LocalTime> timeOfDay(String text) {
    return TIME_OF_DAY.matcher(text).matches()
        ? DateCells.timeOfDay(text.strip())
        : Optional.empty();
  }

  /** The date, or nothing after a fault. */
  Optional<Moment> read(String text, Consumer<Message> fault) {
    return dates.read(cell(text), fault);
  }

  /** The same for a field, which may also hold a time of day. */
  Optional<Moment> read(Field field, String text, Consumer<Message> fault) {
    LocalTime time = timeOfDay(text).orElse(null);
    if (time == null) {
      return read(text, fault);
    }
    if (start.isEmpty()) {
      // The start has the one mistake for all such cells, so any day will do.
      return Optional.of(Moment.of(LocalDate.EPOCH.atTime(time)));
    }
    Moment first = start.get();
    Duration wait = Duration.between(first.local().toLocalTime(), time);
    boolean isFar = first.time().isPresent() && wait.abs().compareTo(SURE) > 0;
    if (isRelease(field) ? isFar : wait.isNegative()) {
      fault.accept(Message.of("sheet.time.whichDay", text.strip(), write(onDayOf(first, time))));
      return Optional.empty();
    }
    if (wait.isNegative() && countsFromStart) {
      fault.accept(Message.of("sheet.time.beforeStart", text.strip()));
      return Optional.empty();
    }
    return Optional.of(onDayOf(first, time));
  }

  /**
   * The first release that is a time of day before the start. The calendar must begin there, since
   * a job deteriorates from its release; the machines still begin at the start.
   */
  Optional<Moment> earlierRelease() {
    return start
        .filter(any -> !countsFromStart)
        .flatMap(
            first ->
                releases.stream()
                    .min(LocalTime::compareTo)
                    .filter(time -> time.isBefore(first.local().toLocalTime()))
                    .map(time -> onDayOf(first, time)));
  }

  private static Moment onDayOf(Moment start, LocalTime time) {
    return new Moment(start.date(), Optional.of(time), start.offset());
  }

  private static boolean isRelease(RequestField field) {
    return field instanceof JobField time && !time.isLatestEnd();
  }

  private static Cell cell(String text) {
    return new Cell(0, Cell.Kind.TEXT, text);
  }
}
