package org.hasten.chart;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.hasten.model.Internal;
import org.hasten.model.Job;
import org.hasten.model.Moment;
import org.hasten.model.Problem;
import org.hasten.model.TimeScale;
import org.hasten.model.WorkingTime;
import org.hasten.text.Language;
import org.hasten.text.Message;

/**
 * A problem's dates for a reader: with the weekday, and by the calendar's own clock. They are to
 * the nearest minute, unless the second is the unit of time.
 */
@Internal
public final class ShownDates {
  private static final int HALF_A_MINUTE = 30;

  private final Problem problem;
  private final WorkingTime times;
  private final Language language;
  private final List<String> weekdays;
  private final List<String> months;
  private final double secondsPerUnit;

  private ShownDates(Problem problem, WorkingTime times, Language language) {
    this.problem = problem;
    this.times = times;
    this.language = language;
    weekdays = List.of(Message.of("calendar.day").in(language).split(" "));
    months = List.of(Message.of("chart.months").in(language).split(" "));
    secondsPerUnit = TimeScale.of(problem.units().time()).orElseThrow().millis() / 1000.0;
  }

  /** Empty for a problem with no calendar. */
  public static Optional<ShownDates> of(Problem problem, Language language) {
    return problem.workingTime().map(times -> new ShownDates(problem, times, language));
  }

  public WorkingTime times() {
    return times;
  }

  /** A job's due date as it was given, unless that was on another clock than the calendar's. */
  public Optional<Moment> dueOf(Job job) {
    double due = problem.dueOf(job);
    return problem
        .dueDateOf(job)
        .filter(date -> date.offset().isEmpty())
        .or(() -> Optional.of(due).filter(times::reaches).map(times::endAt));
  }

  /** The date, and on a second line the weekday and any time, so that a column stays narrow. */
  public String inTwoLines(Moment moment) {
    LocalDate day = rounded(moment).toLocalDate();
    return withClock(day + "\n" + weekday(day), moment);
  }

  /** As in a diary, with no year: Mon 4 Jan 08:00. */
  public String inOneLine(Moment moment) {
    return withClock(day(rounded(moment).toLocalDate()), moment);
  }

  /** The same, but in the calendar's first week the weekday says enough: Mon 08:00. */
  public String inFirstWeek(Moment moment) {
    LocalDate day = rounded(moment).toLocalDate();
    return day.isBefore(problem.calendar().orElseThrow().start().date().plusWeeks(1))
        ? withClock(weekday(day), moment)
        : inOneLine(moment);
  }

  /** The day alone, with its year: Mon 4 Jan 2027. */
  public String fullDay(Moment moment) {
    LocalDate day = rounded(moment).toLocalDate();
    return Message.of("chart.dayInYear", day(day), day.getYear()).in(language);
  }

  /** The time of day alone. */
  public String clock(Moment moment) {
    LocalDateTime time = rounded(moment);
    return time.toLocalTime() + (hasSeconds() && time.getSecond() == 0 ? ":00" : "");
  }

  String day(LocalDate day) {
    return Message.of("chart.day", weekday(day), dayInMonth(day)).in(language);
  }

  String dayInMonth(LocalDate day) {
    return Message.of("chart.dayInMonth", day.getDayOfMonth(), month(day)).in(language);
  }

  String weekday(LocalDate day) {
    return weekdays.get(day.getDayOfWeek().getValue() - 1);
  }

  String month(LocalDate day) {
    return months.get(day.getMonthValue() - 1);
  }

  Problem problem() {
    return problem;
  }

  /** One second, in the problem's unit of time. */
  double second() {
    return 1 / secondsPerUnit;
  }

  private String withClock(String day, Moment moment) {
    return moment.time().isEmpty() ? day : day + ' ' + clock(moment);
  }

  private LocalDateTime rounded(Moment moment) {
    return hasSeconds()
        ? moment.local()
        : moment.local().plusSeconds(HALF_A_MINUTE).truncatedTo(ChronoUnit.MINUTES);
  }

  private boolean hasSeconds() {
    return secondsPerUnit <= 1;
  }
}
