package org.hasten.format.table.cells;

import static java.time.temporal.ChronoUnit.DAYS;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.hasten.format.table.sheet.Cell;
import org.hasten.format.table.sheet.SerialDates;
import org.hasten.model.Moment;
import org.hasten.text.Message;

/**
 * The dates of one table or form, read under the order of day and month that they show together.
 * Where they show none and the user has chosen none, a date that could be either is refused.
 */
public final class DateCells {
  private static final WrittenDate NO_DATE = WrittenDate.certain(Optional.empty());

  private static final Pattern COMPACT = Pattern.compile("\\d{4}(0[1-9]|1[0-2])[0-3]\\d");

  /** A spreadsheet's count of days since {@link SerialDates#DAY_ZERO}. */
  private static final Pattern SERIAL = Pattern.compile("\\d{5}([.,]\\d+)?");

  private static final int A_YEAR = 366;
  private static final int MOST_REMEMBERED = 10_000;

  private final Optional<DateOrder> chosen;

  /** The first date that exists under only that order. */
  private final Map<DateOrder, String> proofs = new EnumMap<>(DateOrder.class);

  /** A table has few different dates, and each cell is asked about several times. */
  private final Map<String, Optional<WrittenDate>> remembered = new HashMap<>();

  private boolean dotsHaveMonthFirst;

  public DateCells(Optional<DateOrder> chosen) {
    this.chosen = chosen;
  }

  /** Whether the cell is meant as a date, even if as one that cannot be read. */
  public static boolean isDate(Cell cell) {
    return written(cell).isPresent();
  }

  /** The time in a text that has no date, such as 08:00 or 4 pm. 24:00 is midnight. */
  public static Optional<LocalTime> timeOfDay(String text) {
    return WrittenDate.of("2000-01-01 " + text)
        .flatMap(WrittenDate::dayFirst)
        .filter(date -> date.offset().isEmpty())
        .flatMap(Moment::time);
  }

  /** The same as {@link #isDate}, and quicker for many cells. */
  public boolean holdsDate(Cell cell) {
    return parsed(cell).isPresent();
  }

  /** Takes note of the order that a cell proves. All cells are observed before any is read. */
  public void observe(Cell cell) {
    WrittenDate date = parsed(cell).orElse(NO_DATE);
    date.proves().ifPresent(order -> proofs.putIfAbsent(order, cell.trimmed()));
    dotsHaveMonthFirst |= date.hasDots() && date.dayFirst().isEmpty() && date.proves().isPresent();
  }

  /** The same for a cell that may hold anything. A version such as 1.13.2020 proves nothing. */
  public void observeIfSure(Cell cell) {
    WrittenDate date = parsed(cell).orElse(NO_DATE);
    if (!date.hasShortYear() && (!date.hasDots() || date.dayFirst().isPresent())) {
      observe(cell);
    }
  }

  /** The date in a cell, or nothing after a fault. */
  public Optional<Moment> read(Cell cell, Consumer<Message> fault) {
    WrittenDate date = parsed(cell).orElse(NO_DATE);
    String text = cell.shown();
    Optional<Message> question = question(date, text);
    if (question.isPresent()) {
      fault.accept(question.get());
      return Optional.empty();
    }
    Optional<Moment> either = date.dayFirst().or(date::monthFirst);
    Optional<Moment> read = orderOf(date).map(date::in).orElse(either);
    if (either.isEmpty()) {
      fault.accept(Message.of("calendar.cell.unreadable", text));
    } else if (read.isEmpty()) {
      boolean isDayFirst = date.dayFirst().isPresent();
      fault.accept(
          Message.of(
              isDayFirst ? "calendar.cell.onlyDayFirst" : "calendar.cell.onlyMonthFirst", text));
    }
    return read;
  }

  /** What the user must be asked about a cell, which a {@link DateOrder} would answer. */
  public Optional<Message> question(Cell cell) {
    return parsed(cell).flatMap(date -> question(date, cell.shown()));
  }

  /** Whether the cell is three numbers of which the last was taken for the year, as in 13/01/27. */
  public boolean hasShortYear(Cell cell) {
    return parsed(cell).filter(WrittenDate::hasShortYear).isPresent();
  }

  /** Whether the cell is a number, but as 46391 or 20270104 also a date within a year of a day. */
  public static boolean mayBeUnformatted(Cell cell, LocalDate near) {
    String text = cell.trimmed();
    if (COMPACT.matcher(text).matches()) {
      return Math.abs(Integer.parseInt(text.substring(0, 4)) - near.getYear()) <= 1;
    }
    return SERIAL.matcher(text).matches()
        && Math.abs(Integer.parseInt(text.substring(0, 5)) - SerialDates.DAY_ZERO.until(near, DAYS))
            <= A_YEAR;
  }

  private Optional<Message> question(WrittenDate date, String text) {
    if (!date.isAmbiguous() || orderOf(date).isPresent()) {
      return Optional.empty();
    }
    Message readings =
        Message.of(
            "calendar.cell.readings",
            text,
            date.dayFirst().orElseThrow(),
            date.monthFirst().orElseThrow());
    return Optional.of(
        proofs.size() < 2
            ? Message.of("calendar.cell.ambiguous", readings)
            : Message.of("calendar.cell.twoOrders", readings, proofs.values().stream().toList()));
  }

  private Optional<DateOrder> orderOf(WrittenDate date) {
    if (chosen.isPresent()) {
      return chosen;
    }
    // Dots nearly always have the day first, so only another date with dots can show otherwise.
    return proofs.keySet().stream()
        .filter(order -> proofs.size() == 1)
        .filter(order -> order == DateOrder.DAY_FIRST || !date.hasDots() || dotsHaveMonthFirst)
        .findFirst();
  }

  private Optional<WrittenDate> parsed(Cell cell) {
    if (remembered.size() == MOST_REMEMBERED) {
      remembered.clear();
    }
    return cell.kind() == Cell.Kind.TEXT
        ? remembered.computeIfAbsent(cell.text(), text -> written(cell))
        : written(cell);
  }

  private static Optional<WrittenDate> written(Cell cell) {
    if (cell.kind() == Cell.Kind.DATE) {
      return Optional.of(WrittenDate.certain(Moment.parse(cell.trimmed())));
    }
    return cell.kind() == Cell.Kind.TEXT ? WrittenDate.of(cell.trimmed()) : Optional.empty();
  }
}
