package org.hasten.page.report;

import static org.hasten.chart.Figures.inColumn;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hasten.chart.Figures;
import org.hasten.chart.ShownDates;
import org.hasten.model.Internal;
import org.hasten.model.Plan;
import org.hasten.model.WorkingTime;

/** The table of allocations and times, with only the columns that apply to the problem. */
@Internal
public record ScheduleTable(boolean hasMachines, List<Column> columns, List<Line> lines) {
  /** A column of numbers, with a cell for each job. */
  @Internal
  public record Column(String heading, String unit, List<String> cells) {}

  /** A job, with a cell for each column. */
  @Internal
  public record Line(String id, String machine, List<String> cells, boolean late) {}

  static ScheduleTable of(Question question, Plan plan, Wording words) {
    Columns all = new Columns(question, plan, ScheduleRow.all(plan), words, new ArrayList<>());
    all.addResource("report.forSetup", Plan.Slot::setupResource, ScheduleRow::setupResource);
    all.addResource("report.forWork", Plan.Slot::resource, ScheduleRow::resource);
    ShownDates.of(question.problem(), words.language())
        .ifPresentOrElse(all::addDates, all::addTimes);
    if (!plan.lateJobs().isEmpty()) {
      all.addLateness();
    }
    List<Line> lines =
        IntStream.range(0, plan.schedule().size())
            .mapToObj(
                i -> {
                  Plan.Slot slot = plan.schedule().get(i);
                  List<String> cells = all.list().stream().map(it -> it.cells().get(i)).toList();
                  return new Line(slot.job().id(), slot.machine(), cells, slot.tardiness() > 0);
                })
            .toList();
    return new ScheduleTable(question.problem().namesMachines(), all.list(), lines);
  }

  private record Columns(
      Question question, Plan plan, List<ScheduleRow> rows, Wording words, List<Column> list) {
    /** A shop's table is wide enough without columns of zeros. */
    boolean applies(ToDoubleFunction<Plan.Slot> value) {
      return !question.isShop() || plan.schedule().stream().mapToDouble(value).anyMatch(x -> x > 0);
    }

    void addResource(
        String key, ToDoubleFunction<Plan.Slot> amount, Function<ScheduleRow, String> aligned) {
      if (applies(amount)) {
        List<String> cells =
            question.hasSteps()
                ? cells(slot -> Figures.significant(amount.applyAsDouble(slot), 7))
                : rows.stream().map(aligned).toList();
        list.add(new Column(words.say(key), words.resourceUnit(), cells));
      }
    }

    void addTimes() {
      if (applies(slot -> slot.start() - slot.setupStart())) {
        add("report.setupStart", rows.stream().map(ScheduleRow::setupStart).toList());
      }
      add("report.start", rows.stream().map(ScheduleRow::start).toList());
      add("report.end", rows.stream().map(ScheduleRow::end).toList());
      if (plan.hasDueTimes()) {
        double largest =
            plan.schedule().stream().mapToDouble(this::due).reduce(plan.makespan(), Math::max);
        add("chart.due", cells(slot -> inColumn(due(slot), largest)));
      }
    }

    void addDates(ShownDates dates) {
      WorkingTime times = dates.times();
      if (plan.schedule().stream().anyMatch(slot -> slot.start() > slot.setupStart())) {
        addDates("report.setupStart", slot -> dates.inTwoLines(times.datesOf(slot).setupStart()));
      }
      addDates("report.start", slot -> dates.inTwoLines(times.datesOf(slot).start()));
      addDates("report.end", slot -> dates.inTwoLines(times.datesOf(slot).end()));
      if (plan.hasDueTimes()) {
        addDates(
            "chart.due",
            slot ->
                dates
                    .dueOf(slot.job())
                    .map(dates::inTwoLines)
                    .orElseGet(() -> words.time(due(slot))));
      }
    }

    void addLateness() {
      add(
          "report.lateBy",
          cells(slot -> slot.tardiness() > 0 ? inColumn(slot.tardiness(), plan.makespan()) : "–"));
    }

    private double due(Plan.Slot slot) {
      return Math.min(slot.job().due(), question.problem().latestDue());
    }

    private void addDates(String key, Function<Plan.Slot, String> date) {
      list.add(new Column(words.say(key), "", cells(date)));
    }

    private void add(String key, List<String> times) {
      list.add(new Column(words.say(key), words.timeUnit(), times));
    }

    private List<String> cells(Function<Plan.Slot, String> cell) {
      return plan.schedule().stream().map(cell).toList();
    }
  }
}
