package org.hasten.format.table.runs;

import java.time.ZoneOffset;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hasten.fit.UnixTimes;
import org.hasten.format.table.cells.DateCells;
import org.hasten.format.table.cells.Durations;
import org.hasten.format.table.cells.NumberCells;
import org.hasten.format.table.cells.Numeral;
import org.hasten.format.table.header.Column;
import org.hasten.format.table.rows.Table;
import org.hasten.format.table.sheet.Cell;
import org.hasten.format.table.sheet.SerialDates;
import org.hasten.model.Moment;
import org.hasten.model.TimeScale;
import org.hasten.text.Message;

/**
 * The starts and ends of a log that are dates, times of day or Unix times, as seconds.
 *
 * @param ticks how many of a Unix time's units make a second
 */
record Timestamps(Form form, double ticks, DateCells dates) {
  private static final Pattern NOT_KNOWN = Pattern.compile("(?i)unknown|none|null|nat|n/?a|未知|无");

  /** The years 2000 and 2100, as a spreadsheet counts its days. */
  private static final double FIRST_DAY = 36_526;

  private static final double LAST_DAY = 73_051;

  /** Plain starts that lie this close together, and so far from 0, would show nothing anyway. */
  private static final double MOST_DAYS = 1_000;

  /** How a log writes them. */
  enum Form {
    DATE("runs.form.date"),
    CLOCK("runs.form.clock"),
    UNIX("runs.form.unix"),
    DAY_NUMBER("runs.form.dayNumber");

    private final String key;

    Form(String key) {
      this.key = key;
    }

    Message label() {
      return Message.of(key);
    }
  }

  /** Empty if the starts are plain times, which are on the plan's clock already. */
  static Optional<Timestamps> of(Table table, Column starts) {
    DateCells dates = new DateCells(table.choice().dates());
    if (cells(table, starts).anyMatch(DateCells::isDate)) {
      Stream.concat(Stream.of(starts), table.column(RunVocabulary.END).stream())
          .flatMap(column -> cells(table, column))
          .forEach(dates::observe);
      return Optional.of(new Timestamps(Form.DATE, 1, dates));
    }
    if (cells(table, starts).anyMatch(cell -> !Double.isNaN(clock(cell)))) {
      return Optional.of(new Timestamps(Form.CLOCK, 1, dates));
    }
    double[] numbers =
        cells(table, starts)
            .mapToDouble(Timestamps::number)
            .filter(it -> it >= 0)
            .sorted()
            .toArray();
    double latest = numbers.length == 0 ? 0 : numbers[numbers.length - 1];
    if (isDayNumber(latest)
        && latest - numbers[0] < MOST_DAYS
        && starts.unit().isEmpty()
        && DoubleStream.of(numbers).anyMatch(day -> day % 1 != 0)) {
      return Optional.of(new Timestamps(Form.DAY_NUMBER, 1, dates));
    }
    // The latest start decides, so that a stray 0 among Unix times is a fault.
    return UnixTimes.ticksPerSecond(latest, latest).stream()
        .mapToObj(ticks -> new Timestamps(Form.UNIX, ticks, dates))
        .findFirst();
  }

  static boolean isUnknown(Cell cell) {
    return NumberCells.meansNothing(cell.trimmed()) || NOT_KNOWN.matcher(cell.trimmed()).matches();
  }

  /** The seconds since some moment that is the same for all cells, or NaN after a fault. */
  double seconds(Cell cell, Consumer<Message> fault) {
    if (form == Form.DATE) {
      return dates.read(cell, fault).map(Timestamps::seconds).orElse(Double.NaN);
    }
    double value = form == Form.CLOCK ? clock(cell) : number(cell);
    boolean fits =
        switch (form) {
          case UNIX -> UnixTimes.ticksPerSecond(value, value).equals(OptionalDouble.of(ticks));
          case DAY_NUMBER -> isDayNumber(value);
          default -> value >= 0;
        };
    if (!fits) {
      fault.accept(Message.of("runs.otherForm", cell.shown(), form.label()));
      return Double.NaN;
    }
    return form == Form.DAY_NUMBER ? Math.rint(value * SerialDates.SECONDS_A_DAY) : value / ticks;
  }

  private static boolean isDayNumber(double value) {
    return value >= FIRST_DAY && value < LAST_DAY;
  }

  /** The unit in which Unix times count, where Hasten has that unit. */
  Optional<TimeScale> unit() {
    return Stream.of(TimeScale.values())
        .filter(scale -> form == Form.UNIX && scale.millis() * ticks == 1_000)
        .findFirst();
  }

  private static double seconds(Moment date) {
    return (double) date.local().toEpochSecond(date.offset().orElse(ZoneOffset.UTC));
  }

  /** A time of day, or a time whose hours go on past 24. */
  private static double clock(Cell cell) {
    if (cell.kind() != Cell.Kind.TIME
        && (cell.kind() != Cell.Kind.TEXT || !Double.isNaN(number(cell)))) {
      return Double.NaN;
    }
    return Durations.read(cell.text())
        .filter(any -> Durations.isClock(cell.text()))
        .map(span -> span.in(TimeScale.SECOND, Double::parseDouble))
        .or(() -> DateCells.timeOfDay(cell.trimmed()).map(time -> (double) time.toSecondOfDay()))
        .orElse(Double.NaN);
  }

  /** A timestamp is too large to be in doubt about its decimal mark. NaN if it is no number. */
  private static double number(Cell cell) {
    boolean mayBeNumber = cell.kind() == Cell.Kind.TEXT || cell.kind() == Cell.Kind.NUMBER;
    Numeral numeral = Numeral.of(mayBeNumber ? cell.text() : "", 0);
    return Double.isNaN(numeral.withPoint()) ? numeral.withComma() : numeral.withPoint();
  }

  private static Stream<Cell> cells(Table table, Column column) {
    return IntStream.range(0, table.size()).mapToObj(row -> table.cell(row, column));
  }
}
