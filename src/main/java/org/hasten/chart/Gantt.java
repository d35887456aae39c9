package org.hasten.chart;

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
        ? PlainChart.draw(plan, size, language, unit)
        : LaneChart.draw(lanes, plan, dates, size, language, unit);
  }
}
