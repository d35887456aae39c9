package org.hasten.format.table.plans;

import java.io.IOException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hasten.format.table.sheet.WorkbookWriter;
import org.hasten.format.table.sheet.WorkbookWriter.Formatted;
import org.hasten.format.table.sheet.WorkbookWriter.Style;
import org.hasten.model.JobText;
import org.hasten.model.Moment;
import org.hasten.model.Plan;
import org.hasten.model.Plan.Slot;
import org.hasten.model.Problem;
import org.hasten.model.WorkingTime;
import org.hasten.text.Language;
import org.hasten.text.Message;

/** Writes the sheet that people read: the plan alone, rounded for display, and in their words. */
public final class ScheduleSheet {
  private static final int SHOWN_DIGITS = 4;
  private static final int MOST_DECIMALS = 6;
  private static final double LARGEST_PLAIN = 1e10;
  private static final int NUMBER_WIDTH = 15;
  private static final int DATE_WIDTH = 23;
  private static final int POSITION_WIDTH = 9;

  /** Shorter jobs would seem to start and end at once if their seconds were not shown. */
  private static final int SHORT_JOB_MINUTES = 5;

  private record Column(String heading, Style style, IntFunction<Object> cell) {}

  private final Problem problem;
  private final List<Slot> slots;
  private final Language language;
  private final List<Column> columns = new ArrayList<>();

  public ScheduleSheet(Problem problem, Plan plan, Language language) {
    this.problem = problem;
    this.slots = plan.schedule();
    this.language = language;
    Style narrow = new Style(POSITION_WIDTH, false);
    columns.add(
        new Column(say("workbook.column.position"), narrow, row -> new Formatted(row + 1.0, "0")));
    text(say("workbook.column.job"), slot -> slot.job().id());
    text(say("workbook.column.machine"), Slot::machine);
    text(JobText.FAMILY.label().capitalised().in(language), slot -> slot.job().family());
    problem.workingTime().ifPresentOrElse(it -> dates(it, plan), () -> times(plan));
    if (!plan.lateJobs().isEmpty()) {
      String format = format(slots.stream().mapToDouble(Slot::tardiness).toArray());
      number(
          heading("workbook.column.lateBy", problem.units().time()),
          row ->
              slots.get(row).tardiness() > 0
                  ? new Formatted(slots.get(row).tardiness(), format)
                  : "");
    }
    resource("workbook.column.setupResource", Slot::setupResource);
    resource("workbook.column.resource", Slot::resource);
    text(JobText.NOTE.label().capitalised().in(language), slot -> slot.job().note());
  }

  public void writeTo(WorkbookWriter book) throws IOException {
    Iterable<List<Object>> rows =
        () -> IntStream.range(-1, slots.size()).mapToObj(this::row).iterator();
    book.report(
        say("workbook.sheet.schedule"),
        columns.stream().map(Column::style).toList(),
        rows,
        Message.of("workbook.notRead", Message.of("table.sheet.plan")).in(language));
  }

  private List<Object> row(int row) {
    return columns.stream().map(it -> row < 0 ? it.heading() : it.cell().apply(row)).toList();
  }

  private void times(Plan plan) {
    String format =
        format(
            slots.stream().flatMapToDouble(it -> DoubleStream.of(it.start(), it.end())).toArray());
    String unit = problem.units().time();
    if (hasSetups()) {
      number(heading("workbook.column.setupStart", unit), format, Slot::setupStart);
    }
    number(heading("workbook.column.start", unit), format, Slot::start);
    number(heading("workbook.column.end", unit), format, Slot::end);
    if (plan.hasDueTimes()) {
      number(heading("workbook.column.due", unit), format, this::due);
    }
  }

  /** A cell has no offset from UTC, so each shows the calendar's own clock. */
  private void dates(WorkingTime calendar, Plan plan) {
    boolean isShort =
        slots.stream()
            .map(calendar::datesOf)
            .anyMatch(
                it -> it.end().local().isBefore(it.start().local().plusMinutes(SHORT_JOB_MINUTES)));
    String format = isShort ? "yyyy-mm-dd hh:mm:ss" : "yyyy-mm-dd hh:mm";
    if (hasSetups()) {
      date(
          "workbook.column.setupStart",
          slot -> new Formatted(calendar.datesOf(slot).setupStart().local(), format));
    }
    date(
        "workbook.column.start",
        slot -> new Formatted(calendar.datesOf(slot).start().local(), format));
    date(
        "workbook.column.end", slot -> new Formatted(calendar.datesOf(slot).end().local(), format));
    if (plan.hasDueTimes()) {
      date("workbook.column.due", slot -> dueDate(slot, calendar, format));
    }
  }

  private Object dueDate(Slot slot, WorkingTime calendar, String format) {
    Optional<Moment> given = problem.dueDateOf(slot.job());
    if (given.filter(it -> it.time().isEmpty()).isPresent()) {
      return given.get().date();
    }
    // An offset may be that of another zone, so such a date is put on the calendar's clock.
    Optional<LocalDateTime> typed = given.filter(it -> it.offset().isEmpty()).map(Moment::local);
    if (typed.isEmpty() && !calendar.reaches(due(slot))) {
      return "";
    }
    return new Formatted(typed.orElseGet(() -> calendar.endAt(due(slot)).local()), format);
  }

  private double due(Slot slot) {
    return problem.dueOf(slot.job());
  }

  private boolean hasSetups() {
    return slots.stream().anyMatch(slot -> slot.setupStart() < slot.start());
  }

  private void resource(String key, ToDoubleFunction<Slot> amount) {
    double[] amounts = slots.stream().mapToDouble(amount).toArray();
    if (DoubleStream.of(amounts).anyMatch(value -> value > 0)) {
      number(heading(key, problem.units().resource()), format(amounts), amount);
    }
  }

  private void text(String heading, Function<Slot, String> text) {
    if (slots.stream().map(text).anyMatch(it -> !it.isEmpty())) {
      Style style =
          Style.fitting(Stream.concat(Stream.of(heading), slots.stream().map(text)), true);
      columns.add(new Column(heading, style, row -> text.apply(slots.get(row))));
    }
  }

  private void date(String key, Function<Slot, Object> date) {
    columns.add(
        new Column(say(key), new Style(DATE_WIDTH, false), row -> date.apply(slots.get(row))));
  }

  private void number(String heading, String format, ToDoubleFunction<Slot> value) {
    number(heading, row -> new Formatted(value.applyAsDouble(slots.get(row)), format));
  }

  private void number(String heading, IntFunction<Object> cell) {
    int width = Math.max(NUMBER_WIDTH, Style.fitting(Stream.of(heading), false).width() + 3);
    columns.add(new Column(heading, new Style(width, false), cell));
  }

  /** Four digits of a typical value, and as many decimals for the rest, so that they line up. */
  private static String format(double[] values) {
    double[] sizes = DoubleStream.of(values).map(Math::abs).filter(it -> it > 0).sorted().toArray();
    if (sizes.length == 0) {
      return "0";
    }
    int digitsBeforePoint = (int) Math.floor(StrictMath.log10(sizes[sizes.length / 2])) + 1;
    int decimals = Math.max(0, SHOWN_DIGITS - digitsBeforePoint);
    if (decimals > MOST_DECIMALS || sizes[sizes.length - 1] >= LARGEST_PLAIN) {
      return "0.000E+00";
    }
    while (decimals > 0 && endsInZero(sizes, decimals)) {
      decimals--;
    }
    return decimals == 0 ? "0" : "0." + "0".repeat(decimals);
  }

  private static boolean endsInZero(double[] values, int decimals) {
    double scale = StrictMath.pow(10, decimals);
    return DoubleStream.of(values).allMatch(value -> Math.rint(value * scale) % 10 == 0);
  }

  private String heading(String key, String unit) {
    return unit.isEmpty()
        ? say(key)
        : Message.of("table.heading.withHint", say(key), unit).in(language);
  }

  private String say(String key) {
    return Message.of(key).in(language);
  }
}
