package org.hasten.chart;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hasten.model.Moment;
import org.hasten.model.Shift;
import org.hasten.model.WorkingTime;

/**
 * A time between shifts, such as a lunch hour, a night or a weekend.
 *
 * @param time where it lies in working time, of which it takes none
 * @param seconds its length on the clock
 */
record Break(double time, long seconds) {
  private static final long NIGHT = 3 * 3_600;
  private static final long DAY_OFF = 24 * 3_600;
  private static final int MOST_SHIFTS_LOOKED_AT = 5_000;

  /** The breaks strictly between two times, in order. Empty if there are too many to look for. */
  static Optional<List<Break>> between(double from, double to, ShownDates dates) {
    WorkingTime times = dates.times();
    List<Shift> shifts = dates.problem().calendar().orElseThrow().shifts();
    LocalDate first = times.startAt(from).local().toLocalDate();
    long days = ChronoUnit.DAYS.between(first, times.startAt(to).local().toLocalDate()) + 1;
    if (days * shifts.size() > MOST_SHIFTS_LOOKED_AT) {
      return Optional.empty();
    }
    // Every break ends as some shift begins.
    Stream<LocalDateTime> beginnings =
        shifts.stream()
            .flatMap(
                shift ->
                    first.datesUntil(first.plusDays(days)).map(day -> day.atTime(shift.from())));
    return Optional.of(
        beginnings
            .flatMapToDouble(local -> times.timeFrom(Moment.of(local)).stream())
            .filter(time -> time - from >= dates.second() && to - time >= dates.second())
            .sorted()
            .distinct()
            .mapToObj(time -> endingAt(time, dates))
            .filter(found -> found.seconds() > 0)
            .toList());
  }

  /** 1 for a pause within a day, 2 for a night, and 4 for a day or more. */
  int weight() {
    return seconds < NIGHT ? 1 : seconds < DAY_OFF ? 2 : 4;
  }

  private static Break endingAt(double time, ShownDates dates) {
    long lastSecond = instant(dates.times().startAt(time - dates.second()));
    return new Break(time, instant(dates.times().startAt(time)) - lastSecond - 1);
  }

  private static long instant(Moment moment) {
    return moment.local().toEpochSecond(moment.offset().orElse(ZoneOffset.UTC));
  }
}
