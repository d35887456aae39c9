package org.hasten.page.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hasten.format.table.NumberReader;
import org.hasten.format.table.cells.Durations;
import org.hasten.format.table.cells.Priorities;
import org.hasten.model.TimeScale;
import org.hasten.text.Message;

/** The numbers in a sheet, where a time may have its unit and a priority may be a word. */
final class TypedNumbers {
  /** The setting that converts days. Only the sheet has it: a problem holds the converted times. */
  static final String DAY_HOURS = "dayHours";

  private static final int HOURS_ON_THE_CLOCK = 24;
  private static final int USUAL_DAY_HOURS = 8;
  private static final Pattern TWO_PART_CLOCK = Pattern.compile("\\d+[:：]\\d\\d");

  private final NumberReader numbers;
  private final String unitLabel;
  private final String dayHours;

  /** The first time that needed the length of a day, while none was given. */
  private Optional<String> unconverted = Optional.empty();

  /** Looks at all the texts that may hold a number, since they decide what 1,200 means. */
  TypedNumbers(Sheet sheet, List<String> settings) {
    List<String> texts = new ArrayList<>(settings);
    for (Map<String, String> row : sheet.rows()) {
      row.forEach(
          (column, cell) -> {
            if (Columns.isNumber(column) && !cell.isBlank()) {
              texts.add(cell);
            }
          });
    }
    numbers = NumberReader.forTyped(texts.stream().flatMap(TypedNumbers::numerals).toList());
    unitLabel = sheet.timeUnit();
    dayHours = sheet.setting(DAY_HOURS);
  }

  /** The unit of the jobs' durations, if all that name one name the same; otherwise empty. */
  static String sharedUnit(List<Map<String, String>> rows) {
    Map<TimeScale, String> labels = new HashMap<>();
    for (String column : Columns.ALL) {
      if (Columns.isTime(column) && !Columns.takesDates(column)) {
        for (Map<String, String> row : rows) {
          String cell = Sheet.cell(row, column);
          Durations.read(cell).ifPresent(it -> labels.putIfAbsent(it.scale(), label(cell, it)));
        }
      }
    }
    return labels.size() == 1 ? labels.values().iterator().next() : "";
  }

  /** The user's own spelling, which is also in their language. */
  private static String label(String cell, Durations.Span span) {
    String word = cell.replaceAll("\\P{L}", "");
    return TimeScale.of(word).equals(Optional.of(span.scale())) ? word : span.scale().key();
  }

  private static Stream<String> numerals(String text) {
    return Durations.read(text)
        .map(span -> span.parts().stream().map(Durations.Part::number))
        .orElseGet(() -> Stream.of(text));
  }

  /** A plain number. Like the other readings, it is NaN after a fault. */
  double number(String text, Consumer<Message> fault) {
    return numbers.read(text, fault);
  }

  double cell(String column, String text, Consumer<Message> fault) {
    if (Columns.isPriority(column)) {
      return Priorities.weight(text).orElseGet(() -> number(text, fault));
    }
    return Columns.isTime(column) ? time(text, fault) : number(text, fault);
  }

  /** A length of time in the sheet's unit. */
  double time(String text, Consumer<Message> fault) {
    Durations.Span span = Durations.read(text).orElse(null);
    if (span == null) {
      return number(text, fault);
    }
    TimeScale unit = TimeScale.of(unitLabel).orElse(null);
    String shown = Message.clip(text.strip());
    if (unit == null) {
      return refuse(fault, Message.of("sheet.time.noUnit", shown));
    }
    if (TWO_PART_CLOCK.matcher(text.strip()).matches() && unit.millis() < TimeScale.HOUR.millis()) {
      return refuse(fault, Message.of("sheet.time.clock", shown));
    }
    return span.fits(unit) || span.isZero()
        ? span.in(unit, numeral -> number(numeral, fault))
        : inWorkingDays(span, unit, shown, fault);
  }

  /**
   * Call it after all times were read. A missing length of a day is one mistake, not one a cell.
   */
  void checkDayHours(Consumer<Message> fault) {
    if (dayHours.isBlank()) {
      unconverted.ifPresent(text -> fault.accept(Message.of("sheet.time.days", text, unitLabel)));
    } else {
      dayHours(fault);
    }
  }

  /** The hours in a working day, or NaN if that setting is empty or wrong. */
  private double dayHours(Consumer<Message> fault) {
    if (dayHours.isBlank()) {
      return Double.NaN;
    }
    double hours =
        Durations.read(dayHours)
            .filter(span -> span.fits(TimeScale.HOUR))
            .map(span -> span.in(TimeScale.HOUR, numeral -> number(numeral, fault)))
            .orElseGet(() -> number(dayHours, fault));
    return hours <= 0 || hours > HOURS_ON_THE_CLOCK
        ? refuse(fault, Message.of("sheet.dayHours.range", Message.clip(dayHours.strip())))
        : hours;
  }

  private double inWorkingDays(
      Durations.Span span, TimeScale unit, String shown, Consumer<Message> fault) {
    if (unit == TimeScale.WEEK || span.scale() == TimeScale.WEEK) {
      return refuse(fault, Message.of("sheet.time.weeks", shown, unitLabel));
    }
    double hours = dayHours(why -> {});
    if (Double.isNaN(hours)) {
      // The sheet will be refused, so this guess only keeps the cell from being marked as well.
      unconverted = unconverted.or(() -> Optional.of(shown));
      hours = USUAL_DAY_HOURS;
    }
    double day = hours * TimeScale.HOUR.millis();
    double millis = 0;
    for (Durations.Part part : span.parts()) {
      millis += number(part.number(), fault) * length(part.scale(), day);
    }
    return millis / length(unit, day);
  }

  private static double length(TimeScale scale, double day) {
    return scale == TimeScale.DAY ? day : (double) scale.millis();
  }

  private static double refuse(Consumer<Message> fault, Message why) {
    fault.accept(why);
    return Double.NaN;
  }
}
