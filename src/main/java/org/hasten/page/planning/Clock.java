package org.hasten.page.planning;

import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.hasten.chart.ShownDates;
import org.hasten.format.table.NumberReader;
import org.hasten.format.table.sheet.Digits;
import org.hasten.model.Moment;
import org.hasten.model.Problem;
import org.hasten.model.WorkingTime;
import org.hasten.page.report.Wording;
import org.hasten.text.Message;

/**
 * Times as the form holds them: dates where there is a calendar, and otherwise numbers. A date
 * stays true when the calendar's start or its shifts are changed.
 */
record Clock(Optional<ShownDates> dates, Wording words) {
  static Clock of(Problem problem, Wording words) {
    return new Clock(ShownDates.of(problem, words.language()), words);
  }

  Optional<WorkingTime> calendar() {
    return dates.map(ShownDates::times);
  }

  String start(double time) {
    return reaching(time).map(it -> it.startAt(time).toString()).orElseGet(() -> Digits.of(time));
  }

  String end(double time) {
    return reaching(time).map(it -> it.endAt(time).toString()).orElseGet(() -> Digits.of(time));
  }

  /** When the work starts on the first working day after this time's. */
  Optional<Moment> nextDay(double time) {
    return reaching(time)
        .flatMap(
            times ->
                times.timeFrom(Moment.of(times.startAt(time).date().plusDays(1))).stream()
                    .filter(times::reaches)
                    .mapToObj(times::startAt)
                    .findFirst());
  }

  /** As a browser's input for a date takes it: with no offset, and rounded up to the minute. */
  static String forInput(Moment date) {
    return date.local().plusSeconds(59).truncatedTo(ChronoUnit.MINUTES).toString();
  }

  /** The time of a date or a number; NaN after a fault. */
  double read(String text, Consumer<Message> fault) {
    Optional<Moment> date = Moment.parse(text.strip());
    if (date.isEmpty()) {
      return number(text, fault);
    }
    OptionalDouble time =
        calendar().map(it -> it.timeFrom(date.get())).orElse(OptionalDouble.empty());
    if (time.isEmpty()) {
      fault.accept(Message.of("planning.noSuchTime", Message.clip(text)));
    }
    return time.orElse(Double.NaN);
  }

  static double number(String text, Consumer<Message> fault) {
    return NumberReader.forTyped(List.of(text)).read(text, fault);
  }

  /** A time for the reader. */
  String shown(String text) {
    return Moment.parse(text)
        .map(
            date ->
                dates
                    .map(it -> it.inOneLine(date))
                    .orElseGet(() -> date.local().toString().replace('T', ' ')))
        .orElseGet(() -> words.time(number(text, fault -> {})));
  }

  private Optional<WorkingTime> reaching(double time) {
    return calendar().filter(times -> times.reaches(time));
  }
}
