package org.hasten.chart;

import static org.hasten.chart.Figures.brief;

import java.util.ArrayList;
import java.util.List;
import org.hasten.model.Plan;
import org.hasten.text.Language;
import org.hasten.text.Message;

/** The Gantt chart of one machine with nothing to mark: a row for each job, or group of jobs. */
final class PlainChart {
  private PlainChart() {}

  static GanttDrawing draw(Plan plan, ChartSize size, Language language, String unit) {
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
      // A file's tooltips keep their released form, which names even a part that is 0.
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
    if (!Axis.needsLogarithm(start, bands.get((bands.size() - 1) / 2).end(), end)) {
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
