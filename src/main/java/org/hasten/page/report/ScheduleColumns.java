package org.hasten.page.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hasten.chart.Figures;
import org.hasten.chart.ShownDates;
import org.hasten.model.Moment;
import org.hasten.model.Plan.Slot;
import org.hasten.page.report.ScheduleTable.Cell;
import org.hasten.page.report.ScheduleTable.Column;

/** The columns for some of a plan's jobs. One in which none of them has anything is left out. */
record ScheduleColumns(
    Question question,
    List<Slot> slots,
    Optional<ShownDates> dates,
    Wording words,
    Scaling scaling) {
  private static final String NOTHING = ScheduleTable.Cell.NOTHING;

  /** The resource for the setups and for the work. */
  List<Column> amounts() {
    double[] all = values(List.of(Slot::setupResource, Slot::resource));
    // Nobody books 0.36247 hours of overtime. The paper's figures, and whole steps, are kept.
    DoubleFunction<String> figure =
        question.isShop() && !question.hasSteps() ? Figures.column(all, 3) : Figures.column(all);
    DoubleFunction<String> shown = amount -> amount > 0 ? figure.apply(amount) : NOTHING;

    List<Column> columns = new ArrayList<>();
    if (anyHas(Slot::setupResource)) {
      columns.add(amount("report.forSetup", Slot::setupResource, shown));
    }
    if (anyHas(Slot::resource)) {
      columns.add(amount("report.forWork", Slot::resource, shown));
    }
    if (question.isShop() && anyHas(ScheduleColumns::timeSaved)) {
      DoubleFunction<String> saved = Figures.column(values(List.of(ScheduleColumns::timeSaved)), 3);
      columns.add(
          time(
              "report.timeSaved",
              ScheduleColumns::timeSaved,
              it -> it > 0 ? saved.apply(it) : NOTHING));
    }
    return columns;
  }

  /** What overtime takes off a job's normal time. */
  private static double timeSaved(Slot slot) {
    return slot.job().compression() * slot.resource();
  }

  /** When each job runs and is due, as dates in that form if there is a calendar, and how late. */
  List<Column> times(BiFunction<ShownDates, Moment, String> form) {
    List<Column> columns =
        new ArrayList<>(dates.map(it -> asDates(it, form)).orElseGet(this::asNumbers));
    if (!anyHas(slot -> slot.start() - slot.setupStart())) {
      columns.remove(0);
    }
    if (anyHas(Slot::tardiness)) {
      DoubleFunction<String> figure = aligned(List.of(Slot::tardiness));
      columns.add(
          time("report.lateBy", Slot::tardiness, it -> it > 0 ? figure.apply(it) : NOTHING));
    }
    return columns;
  }

  private List<Column> asNumbers() {
    DoubleFunction<String> figure = aligned(List.of(Slot::setupStart, Slot::start, Slot::end));
    List<Column> columns = new ArrayList<>();
    columns.add(
        scalingTime("report.setupStart", Slot::setupStart, scaling.delay()::before, figure));
    columns.add(scalingTime("report.start", Slot::start, scaling.delay()::before, figure));
    columns.add(scalingTime("report.end", Slot::end, scaling.delay()::after, figure));
    if (hasDueTimes()) {
      columns.add(time("chart.due", this::due, aligned(List.of(this::due))));
    }
    return columns;
  }

  private List<Column> asDates(ShownDates shown, BiFunction<ShownDates, Moment, String> form) {
    Function<Moment, String> date = moment -> form.apply(shown, moment);
    List<Column> columns = new ArrayList<>();
    columns.add(
        texts("report.setupStart", it -> date.apply(shown.times().startAt(it.setupStart()))));
    columns.add(texts("report.start", it -> date.apply(shown.times().startAt(it.start()))));
    columns.add(texts("report.end", it -> date.apply(shown.times().datesOf(it).end())));
    if (hasDueTimes()) {
      columns.add(
          texts(
              "chart.due",
              it -> shown.dueOf(it.job()).map(date).orElseGet(() -> words.time(due(it)))));
    }
    return columns;
  }

  private DoubleFunction<String> aligned(List<ToDoubleFunction<Slot>> parts) {
    return Figures.column(values(parts));
  }

  private double[] values(List<ToDoubleFunction<Slot>> parts) {
    return parts.stream().flatMapToDouble(it -> slots.stream().mapToDouble(it)).toArray();
  }

  private Column time(String key, ToDoubleFunction<Slot> value, DoubleFunction<String> figure) {
    return numbers(key, false, value, figure, slot -> "");
  }

  private Column scalingTime(
      String key,
      ToDoubleFunction<Slot> value,
      ToDoubleFunction<Slot> delay,
      DoubleFunction<String> figure) {
    return numbers(
        key,
        false,
        value,
        figure,
        slot -> scaling.time(value.applyAsDouble(slot), delay.applyAsDouble(slot)));
  }

  private Column amount(String key, ToDoubleFunction<Slot> value, DoubleFunction<String> figure) {
    return numbers(key, true, value, figure, slot -> scaling.resource(value.applyAsDouble(slot)));
  }

  private Column numbers(
      String key,
      boolean isAmount,
      ToDoubleFunction<Slot> value,
      DoubleFunction<String> figure,
      Function<Slot, String> exact) {
    String unit = isAmount ? words.resourceUnit() : words.timeUnit();
    String heading = words.say(key);
    String label = unit.isEmpty() ? heading : words.say("chart.inUnit", heading, unit);
    List<Cell> cells =
        IntStream.range(0, slots.size())
            .mapToObj(
                row -> {
                  Slot slot = slots.get(row);
                  String text = figure.apply(value.applyAsDouble(slot));
                  boolean scales = row < ScheduleTable.MOST_AT_ONCE && !text.equals(NOTHING);
                  return new Cell(label, text, scales ? exact.apply(slot) : "", isAmount);
                })
            .toList();
    return new Column(heading, unit, cells);
  }

  private Column texts(String key, Function<Slot, String> text) {
    String heading = words.say(key);
    return new Column(
        heading,
        "",
        slots.stream().map(it -> new Cell(heading, text.apply(it), "", false)).toList());
  }

  private boolean anyHas(ToDoubleFunction<Slot> value) {
    return slots.stream().mapToDouble(value).anyMatch(it -> it > 0);
  }

  private boolean hasDueTimes() {
    return Double.isFinite(question.problem().latestDue());
  }

  private double due(Slot slot) {
    return question.problem().dueOf(slot.job());
  }
}
