package org.hasten.chart;

import static org.hasten.chart.Figures.brief;

import java.util.Comparator;
import java.util.List;
import org.hasten.model.Plan;
import org.hasten.text.Language;
import org.hasten.text.Message;

/** Where the resource goes: each job's share for its setup and its processing, in running order. */
public final class ResourceChart {
  private static final int MOST_NAMED = 20;

  private ResourceChart() {}

  /** The chart as HTML that stretches to its container. */
  public static String inline(Plan plan, Language language, String resourceUnit) {
    List<Plan.Slot> takers =
        plan.schedule().stream().filter(it -> it.setupResource() + it.resource() > 0).toList();
    // A run of jobs is named by their positions, so only single jobs can be left out.
    boolean areNamed = !takers.isEmpty() && takers.size() <= MOST_NAMED;
    List<Band> bands = Band.of(areNamed ? takers : plan.schedule(), MOST_NAMED, 15, language);
    Band largest =
        bands.stream().max(Comparator.comparingDouble(ResourceChart::both)).orElseThrow();
    Axis axis = Axis.linear(0, both(largest));
    String title = Frame.title(Message.of("chart.resource"), resourceUnit, axis, language);
    BarChart chart = new BarChart(bands, axis, title, 100, Svg.FLUID);
    chart.drawAboutJobs(
        List.of(
            new BarChart.Part(MarkStyle.SETUP, band -> 0, Band::setupResource),
            new BarChart.Part(MarkStyle.WORK, Band::setupResource, Band::resource)),
        band ->
            new Tooltip(language)
                .amount("chart.setup", band.setupResource())
                .amount("chart.work", band.resource())
                .text());
    Message description = Message.of("chart.shares", largest.name(), brief(both(largest)));
    return chart.frame().inline(description.in(language));
  }

  private static double both(Band band) {
    return band.setupResource() + band.resource();
  }
}
