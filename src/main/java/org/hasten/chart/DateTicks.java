package org.hasten.chart;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hasten.model.Moment;

/**
 * The dates under a {@link TimeAxis}, in two lines: times over days, weekdays over dates, or weeks
 * or months over years. Each label begins where its period does.
 */
final class DateTicks {
  /** The seconds from one time of day to the next. */
  private static final List<Integer> STEPS =
      List.of(1, 5, 15, 30, 60, 300, 900, 1_800, 3_600, 7_200, 14_400, 21_600);

  private static final int HOUR = 3_600;
  private static final int MOST_TIMES_LOOKED_AT = 2_000;

  // In pixels.
  private static final int GAP = 8;
  private static final int OVERHANG = 14;
  private static final int DAY_WIDTH = 22;
  private static final int PERIOD_WIDTH = 30;

  /** A label, at a fraction of the plot, and the pixels that it needs. */
  record Label(double at, String text, int width) {}

  /** The upper line has the shorter periods, and a grid line at each of its labels. */
  record Lines(List<Label> upper, List<Label> lower) {}

  /** A time of the problem, and its date. */
  private record Tick(double time, LocalDateTime date) {}

  private final TimeAxis axis;
  private final ShownDates dates;
  private final int width;
  private final Tick first;
  private final LocalDateTime last;

  private DateTicks(TimeAxis axis, int width) {
    this.axis = axis;
    this.dates = axis.dates().orElseThrow();
    this.width = width;
    first = tickAt(axis.work().from());
    last = tickAt(axis.work().to()).date();
  }

  /** The finest labels that fit a plot of this many pixels. */
  static Lines fitting(TimeAxis axis, int width) {
    DateTicks ticks = new DateTicks(axis, width);
    List<Tick> days = ticks.periods(ticks.firstDay(), ChronoUnit.DAYS);
    return STEPS.stream()
        .flatMap(step -> ticks.timesOfDay(step, days).stream())
        .findFirst()
        .orElseGet(() -> ticks.daysOrLonger(days));
  }

  private Optional<Lines> timesOfDay(int step, List<Tick> days) {
    LocalDateTime start = first.date();
    if (Duration.between(start, last).toSeconds() / step > MOST_TIMES_LOOKED_AT) {
      return Optional.empty();
    }
    LocalDateTime round = start.minusSeconds(start.toLocalTime().toSecondOfDay() % step);
    Stream<Tick> atWork =
        Stream.iterate(round, it -> !it.isAfter(last), it -> it.plusSeconds(step))
            .flatMap(date -> tickFrom(date).filter(tick -> tick.date().equals(date)).stream());
    List<Tick> ticks = inOrder(Stream.concat(days.stream(), atWork));
    // An axis may begin at any odd minute, which is not worth a label.
    if (ticks.size() > 2 && start.toLocalTime().toSecondOfDay() % Math.min(step, HOUR) != 0) {
      ticks = ticks.subList(1, ticks.size());
    }
    List<Label> times = labels(ticks, date -> dates.clock(Moment.of(date)));
    if (times.stream().mapToInt(label -> label.width() + GAP).sum() > width) {
      return Optional.empty();
    }
    // The start of a day matters more than a time just before it, and alone it needs no time.
    List<Label> lower = labels(days, it -> dates.day(it.toLocalDate()));
    List<Label> upper =
        times.stream()
            .filter(
                time ->
                    lower.stream()
                        .noneMatch(day -> day.at() > time.at() && day.at() * width < end(time)))
            .toList();
    return days.size() > 1 && upper.size() <= days.size()
        ? Optional.empty()
        : Optional.of(new Lines(spaced(upper), spaced(lower)));
  }

  private Lines daysOrLonger(List<Tick> days) {
    if (days.size() * DAY_WIDTH <= width) {
      List<Label> lower = spaced(labels(days, it -> dates.dayInMonth(it.toLocalDate())));
      List<Label> upper = labels(days, it -> dates.weekday(it.toLocalDate()));
      return new Lines(
          upper.stream().filter(day -> lower.stream().anyMatch(it -> it.at() == day.at())).toList(),
          lower);
    }
    List<Label> years =
        spaced(
            labels(
                periods(firstDay().withDayOfYear(1), ChronoUnit.YEARS),
                it -> Integer.toString(it.getYear())));
    List<Tick> weeks = periods(firstDay().with(DayOfWeek.MONDAY), ChronoUnit.WEEKS);
    if (weeks.size() * PERIOD_WIDTH <= width) {
      return new Lines(spaced(labels(weeks, it -> dates.dayInMonth(it.toLocalDate()))), years);
    }
    List<Tick> months = periods(firstDay().withDayOfMonth(1), ChronoUnit.MONTHS);
    return months.size() * PERIOD_WIDTH <= 3 * width
        ? new Lines(spaced(labels(months, it -> dates.month(it.toLocalDate()))), years)
        : new Lines(years, List.of());
  }

  /** The first moment of work in each period. Past what any plot could label, it stops counting. */
  private List<Tick> periods(LocalDate start, ChronoUnit unit) {
    Stream<Tick> later =
        Stream.iterate(start.atStartOfDay(), it -> !it.isAfter(last), it -> it.plus(1, unit))
            .skip(1)
            .limit(MOST_TIMES_LOOKED_AT)
            .flatMap(date -> tickFrom(date).stream());
    return inOrder(Stream.concat(Stream.of(first), later));
  }

  private static List<Tick> inOrder(Stream<Tick> ticks) {
    List<Tick> distinct = new ArrayList<>();
    for (Tick tick : ticks.sorted((a, b) -> Double.compare(a.time(), b.time())).toList()) {
      if (distinct.isEmpty() || !distinct.get(distinct.size() - 1).date().equals(tick.date())) {
        distinct.add(tick);
      }
    }
    return distinct;
  }

  /** The first moment of work from this date on, if the axis has it. Nothing begins at its end. */
  private Optional<Tick> tickFrom(LocalDateTime date) {
    return dates.times().timeFrom(Moment.of(date)).stream()
        .filter(time -> axis.covers(time) && axis.work().to() - time > dates.second() / 2)
        .mapToObj(this::tickAt)
        .findFirst();
  }

  private Tick tickAt(double time) {
    return new Tick(time, dates.times().startAt(time).local());
  }

  private LocalDate firstDay() {
    return first.date().toLocalDate();
  }

  private List<Label> labels(List<Tick> ticks, Function<LocalDateTime, String> wording) {
    List<Label> labels = new ArrayList<>();
    for (Tick tick : ticks) {
      String text = wording.apply(tick.date());
      labels.add(new Label(axis.startAt(tick.time()), text, Labels.width(text)));
    }
    return labels;
  }

  /** Leaves out the labels that would overlap. A first period that is cut short gives way. */
  private List<Label> spaced(List<Label> labels) {
    boolean isCutShort =
        labels.size() > 1
            && end(labels.get(0)) > labels.get(1).at() * width
            && (labels.size() == 2 || 2 * labels.get(1).at() < labels.get(2).at() - 0.01);
    List<Label> kept = new ArrayList<>();
    double free = 0;
    for (Label label : labels.subList(isCutShort ? 1 : 0, labels.size())) {
      if (label.at() * width >= free && end(label) - GAP <= width + OVERHANG) {
        kept.add(label);
        free = end(label);
      }
    }
    return kept;
  }

  private double end(Label label) {
    return label.at() * width + label.width() + GAP;
  }
}
