package org.hasten.format.table.runs;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hasten.format.table.header.Column;
import org.hasten.format.table.rows.Table;
import org.hasten.format.table.sheet.SerialDates;
import org.hasten.model.Fault;
import org.hasten.model.TimeScale;
import org.hasten.text.Message;

/** The duration and the start of each run, in one unit. Timestamps count from the first run. */
final class RunTimes {

  /** How far the time from start to end may be from a duration, for the two to show its unit. */
  private static final double NEAR = 1.5;

  private final Table table;
  private final Optional<Column> durations;
  private final Optional<Column> starts;
  private final Optional<Column> ends;
  private final Optional<Timestamps> stamps;
  private final Optional<TimeScale> unit;

  /** The first start, in the seconds of the timestamps. */
  private double origin;

  RunTimes(Table table) {
    this.table = table;
    durations = table.column(RunVocabulary.DURATION);
    starts = table.column(RunVocabulary.START);
    ends = table.column(RunVocabulary.END);
    stamps = starts.flatMap(column -> Timestamps.of(table, column));
    Optional<TimeScale> stated =
        table.timeUnit().or(() -> table.choice().timeUnit().flatMap(TimeScale::of));
    unit = stamps.isEmpty() ? stated : stated.or(this::unitShown);
    if (durations.isEmpty()) {
      table.warnings().add("runs.fromEnds");
    }
    stamps.ifPresent(it -> findOrigin(it, starts.orElseThrow()));
  }

  /** The unit of all times, where it is known. */
  Optional<TimeScale> unit() {
    return unit;
  }

  /** NaN where there is none, and after a fault. */
  double duration(int row, Consumer<Fault> faults) {
    if (durations.isPresent()) {
      return number(row, durations, faults).orElse(Double.NaN);
    }
    if (stamps.isEmpty()) {
      return number(row, ends, faults).orElse(Double.NaN)
          - number(row, starts, any -> {}).orElse(Double.NaN);
    }
    return inUnit(elapsed(row, faults));
  }

  OptionalDouble start(int row, Consumer<Fault> faults) {
    if (stamps.isEmpty()) {
      return number(row, starts, faults);
    }
    if (unit.isEmpty()) {
      return OptionalDouble.empty();
    }
    return seconds(row, starts, faults).stream().map(it -> inUnit(since(origin, it))).findFirst();
  }

  private void findOrigin(Timestamps timestamps, Column column) {
    Message name = table.header().describe(column.index());
    if (unit.isEmpty()) {
      table.warnings().addDoubt("runs.startsUnused", name, timestamps.form().label());
      return;
    }
    double[] all =
        IntStream.range(0, table.size())
            .mapToDouble(row -> seconds(row, starts, any -> {}).orElse(Double.NaN))
            .toArray();
    int[] known = IntStream.range(0, all.length).filter(row -> !Double.isNaN(all[row])).toArray();
    if (known.length == 0) {
      return;
    }
    int first =
        timestamps.form() == Timestamps.Form.CLOCK && passesMidnight(known, all)
            ? known[0]
            : Arrays.stream(known)
                .boxed()
                .min(Comparator.comparingDouble(row -> all[row]))
                .orElseThrow();
    origin = all[first];
    table
        .warnings()
        .add(
            "runs.fromFirst",
            name,
            timestamps.form().label(),
            table.cell(first, column).shown(),
            table.rowNumber(first),
            unit.get().key());
  }

  /** Times of day that only rise, but for one fall of over half a day, are those of a night. */
  private static boolean passesMidnight(int[] rows, double[] times) {
    double[] falls =
        IntStream.range(1, rows.length)
            .mapToDouble(i -> times[rows[i - 1]] - times[rows[i]])
            .filter(fall -> fall > 0)
            .toArray();
    return falls.length == 1
        && falls[0] > SerialDates.SECONDS_A_DAY / 2.0
        && times[rows[rows.length - 1]] < times[rows[0]];
  }

  /** The unit of plain durations, as the ends show it, or else that of the Unix times. */
  private Optional<TimeScale> unitShown() {
    if (durations.isEmpty()) {
      return Optional.of(TimeScale.SECOND);
    }
    double[] ratios =
        IntStream.range(0, table.size())
            .mapToDouble(row -> elapsed(row, any -> {}) / duration(row, any -> {}))
            .filter(ratio -> ratio > 0 && Double.isFinite(ratio))
            .sorted()
            .toArray();
    double millis = ratios.length == 0 ? 0 : 1_000 * ratios[ratios.length / 2];
    Optional<TimeScale> shown =
        Stream.of(TimeScale.values())
            .filter(scale -> millis < scale.millis() * NEAR && millis > scale.millis() / NEAR)
            .findFirst();
    Optional<TimeScale> assumed =
        stamps
            .flatMap(Timestamps::unit)
            .filter(any -> shown.isEmpty() && table.choice().timeUnit().isEmpty());
    assumed.ifPresent(scale -> table.warnings().addDoubt("runs.unitAssumed", scale.key()));
    return shown.or(() -> assumed);
  }

  /** The seconds from a run's start to its end. */
  private double elapsed(int row, Consumer<Fault> faults) {
    return since(
        seconds(row, starts, any -> {}).orElse(Double.NaN),
        seconds(row, ends, faults).orElse(Double.NaN));
  }

  /** An earlier time of day is one of the next day. */
  private double since(double from, double to) {
    boolean isClock = stamps.orElseThrow().form() == Timestamps.Form.CLOCK;
    return isClock && to < from ? to + SerialDates.SECONDS_A_DAY - from : to - from;
  }

  private double inUnit(double seconds) {
    return seconds * 1_000 / unit.orElseThrow().millis();
  }

  private OptionalDouble seconds(int row, Optional<Column> column, Consumer<Fault> faults) {
    return column.stream()
        .filter(it -> !Timestamps.isUnknown(table.cell(row, it)))
        .mapToDouble(
            it ->
                stamps
                    .orElseThrow()
                    .seconds(
                        table.cell(row, it), fault -> faults.accept(table.fault(row, it, fault))))
        .findFirst();
  }

  private OptionalDouble number(int row, Optional<Column> column, Consumer<Fault> faults) {
    return column.stream()
        .filter(it -> !table.isEmpty(row, it))
        .mapToDouble(it -> table.number(row, it, faults))
        .findFirst();
  }
}
