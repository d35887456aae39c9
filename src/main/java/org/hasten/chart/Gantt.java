package org.hasten.chart;

import static org.hasten.chart.Figures.brief;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hasten.model.Internal;
import org.hasten.model.Plan;
import org.hasten.model.Problem;
import org.hasten.text.Language;
import org.hasten.text.Message;

/**
 * A plan's timeline, with each job's time split into setup, work and what deterioration adds. A
 * shop gets a lane for each machine. Only its problem knows of idle machines and changeovers, so a
 * chart of a plan alone leaves out the first, and counts the second as setups.
 */
public final class Gantt {
  /**
   * The axis turns logarithmic when the whole schedule is this many times as long as the first half
   * of its rows, whose bars would otherwise be too thin to see.
   */
  private static final double MOST_LINEAR_SPREAD = 50;

  /**
   * A chart for a page, as HTML.
   *
   * @param legend empty where the chart has only one kind of mark
   * @param namesMachinesOnly whether its labels are the machines' names, and not the jobs'
   */
  @Internal
  public record Figure(String chart, String legend, boolean namesMachinesOnly) {}

  private Gantt() {}

  /** The chart as HTML that stretches to its container. */
  public static String inline(Plan plan, Language language, String timeUnit) {
    return draw(Lane.of(plan), plan, Optional.empty(), ChartSize.PAGE, language, timeUnit).inline();
  }

  /** The same for a problem's plan, with its legend. */
  @Internal
  public static Figure figure(Problem problem, Plan plan, Language language, String timeUnit) {
    ChartSize size = ChartSize.PAGE;
    List<Lane> lanes = Lane.of(problem, plan);
    GanttDrawing drawing =
        draw(lanes, plan, ShownDates.of(problem, language), size, language, timeUnit);
    return new Figure(
        drawing.inline(),
        drawing.legend(language),
        problem.namesMachines() && !LaneLayout.hasRowPerJob(lanes, size));
  }

  /** A whole SVG file, of bounded size for any number of jobs. */
  public static String document(Plan plan, Language language) {
    return document(plan, language, "");
  }

  /** The same, with the name of the unit of time. */
  public static String document(Plan plan, Language language, String timeUnit) {
    return document(Lane.of(plan), plan, Optional.empty(), language, timeUnit);
  }

  /** The same for a problem's plan, in the problem's unit. */
  public static String document(Problem problem, Plan plan, Language language) {
    return document(
        Lane.of(problem, plan),
        plan,
        ShownDates.of(problem, language),
        language,
        problem.units().time());
  }

  /** Whether the first half of a schedule, which ends at {@code half}, would be too thin to see. */
  static boolean needsLogarithm(double start, double half, double end) {
    return half != start
        && (end - start) / (half - start) > MOST_LINEAR_SPREAD
        && end >= 10 * start;
  }

  private static String document(
      List<Lane> lanes, Plan plan, Optional<ShownDates> dates, Language language, String unit) {
    String makespan = (Figures.significant(plan.makespan(), 7) + ' ' + unit).strip();
    Message title =
        dates
            .map(
                it ->
                    Message.of(
                        "chart.fileTitle.dated", it.fullDay(it.times().endAt(plan.makespan()))))
            .orElse(Message.of("chart.fileTitle", makespan));
    if (plan.hasDueTimes()) {
      title =
          Message.of("chart.fileTitle.late", title, plan.lateJobs().size(), plan.schedule().size());
    }
    return draw(lanes, plan, dates, ChartSize.FILE, language, unit)
        .document(title.in(language), language);
  }

  private static GanttDrawing draw(
      List<Lane> lanes,
      Plan plan,
      Optional<ShownDates> dates,
      ChartSize size,
      Language language,
      String unit) {
    return lanes.get(0).isPlain() && dates.isEmpty()
        ? drawPlain(plan, size, language, unit)
        : LaneChart.draw(lanes, plan, dates, size, language, unit);
  }

  private static GanttDrawing drawPlain(Plan plan, ChartSize size, Language language, String unit) {
    List<Band> bands = Band.of(plan.schedule(), size.mostNamed(), size.mostGroups(), language);
    Axis axis = axis(bands);
    String title = Frame.title(Message.of("chart.time"), unit, axis, language);
    BarChart chart = new BarChart(bands, axis, title, size.labelWidth(), size.plotWidth());
    chart.frame().plot().raw(MarkStyle.HATCH);
    List<BarChart.Part> parts =
        List.of(
            new BarChart.Part(MarkStyle.SETUP, Band::start, Band::setup),
            // Every job gets a bar, even one whose start and end round to the same number.
            new BarChart.Part(
                MarkStyle.WORK,
                b -> b.start() + b.setup(),
                b -> Math.max(Double.MIN_VALUE, b.work())),
            new BarChart.Part(MarkStyle.LOST, band -> band.end() - band.lost(), Band::lost));
    List<LegendKey> keys =
        new ArrayList<>(List.of(LegendKey.SETUP, LegendKey.WORK, LegendKey.LOST));
    if (size.isFluid()) {
      chart.drawAsJobs(parts, band -> describe(band, language), StartDelay.of(plan));
      Band all = Band.whole(plan);
      keys.removeIf(key -> key == LegendKey.SETUP && all.setup() == 0);
      keys.removeIf(key -> key == LegendKey.LOST && all.lost() == 0);
    } else {
      // The file was released with every part named, even one that is 0.
      String setup = Message.of("chart.setup").in(language) + ' ';
      String work = '\n' + Message.of("chart.work").in(language) + ' ';
      String lost = '\n' + Message.of("chart.lost").in(language) + ' ';
      chart.draw(
          parts, b -> setup + brief(b.setup()) + work + brief(b.work()) + lost + brief(b.lost()));
    }
    return new GanttDrawing(chart.frame(), description(plan, language), keys, List.of());
  }

  private static String describe(Band band, Language language) {
    return new Tooltip(language)
        .line(band.slots().size() == 1 ? Message.clip(band.slots().get(0).job().note()) : "")
        .line(Tooltip.figure(band.start()) + " – " + Tooltip.figure(band.end()))
        .amount("chart.setup", band.setup())
        .amount("chart.work", band.work())
        .amount("chart.lost", band.lost())
        .text();
  }

  private static Axis axis(List<Band> bands) {
    double start = bands.get(0).start();
    double end = bands.get(bands.size() - 1).end();
    if (!needsLogarithm(start, bands.get((bands.size() - 1) / 2).end(), end)) {
      return Axis.linear(start, end);
    }
    Band first = bands.stream().filter(band -> band.end() > 0).findFirst().orElseThrow();
    double earliest = start > 0 ? start : first.setup() > 0 ? first.setup() : first.end();
    return Axis.logarithmic(earliest, end);
  }

  private static String description(Plan plan, Language language) {
    Band all = Band.whole(plan);
    return Message.of(
            "chart.gantt",
            brief(plan.makespan()),
            brief(all.setup()),
            brief(all.work()),
            brief(all.lost()))
        .in(language);
  }
}
