package org.hasten.chart;

import java.util.List;
import java.util.stream.IntStream;
import org.hasten.text.Language;
import org.hasten.text.Message;

/** What all charts share: a gutter of labels, the plot beside it, and an axis under the plot. */
final class Frame {
  private static final int GAP = 8;
  private static final int AXIS_HEIGHT = 44;

  private final int gutter;
  private final int plotWidth;
  private final int plotHeight;
  private final Svg side;
  private final Svg plot;

  Frame(List<String> labels, int plotWidth, int plotHeight) {
    this.gutter = GAP + labels.stream().mapToInt(Labels::width).max().orElse(0);
    this.plotWidth = plotWidth;
    this.plotHeight = plotHeight;
    this.side = new Svg(gutter - GAP);
    this.plot = new Svg(plotWidth);
  }

  /**
   * An axis's title: the quantity, its unit if it has one, and a warning of a logarithmic scale.
   */
  static String title(Message quantity, String unit, Axis axis, Language language) {
    Message title = unit.isEmpty() ? quantity : Message.of("chart.inUnit", quantity, unit);
    return (axis.logarithmic() ? Message.of("chart.logarithmic", title) : title).in(language);
  }

  Svg side() {
    return side;
  }

  Svg plot() {
    return plot;
  }

  int gutter() {
    return gutter;
  }

  int plotHeight() {
    return plotHeight;
  }

  int height() {
    return plotHeight + AXIS_HEIGHT;
  }

  void drawAxis(Axis axis, double top, String title) {
    List<Axis.Tick> ticks = axis.ticks();
    plot.group(
        MarkStyle.GRID, () -> ticks.forEach(t -> plot.line(t.at(), top, t.at(), plotHeight + 4)));
    plot.group(
        MarkStyle.TICK,
        () -> {
          IntStream.range(0, ticks.size()).forEach(index -> drawTick(ticks, index));
          plot.label(0.5, 0, plotHeight + 34, title);
        });
  }

  /** Where long labels would meet, a page keeps every second one, or every fourth. */
  private void drawTick(List<Axis.Tick> ticks, int index) {
    Axis.Tick tick = ticks.get(index);
    Runnable label = () -> plot.label(tick.at(), 0, plotHeight + 14, shown(tick.label()));
    if (plotWidth != Svg.FLUID || index % 4 == 0) {
      label.run();
      return;
    }
    int widest = ticks.stream().mapToInt(it -> Labels.width(shown(it.label()))).max().orElseThrow();
    double room = (index % 2 == 0 ? 2 : 1) * (ticks.get(1).at() - ticks.get(0).at());
    double needed = gutter + widest / room;
    if (needed <= Svg.WIDTHS.get(0)) {
      label.run();
    } else {
      plot.fromWidth(needed, label);
    }
  }

  /**
   * A page does not know its width, so it gets several sets of dates, and shows the one that fits.
   */
  void drawDates(TimeAxis axis) {
    if (plotWidth == Svg.FLUID) {
      plot.group("below-380", () -> drawDates(axis, 270 - gutter));
      plot.group("from-380 below-580", () -> drawDates(axis, 380 - gutter));
      plot.group("from-580 below-1080", () -> drawDates(axis, 580 - gutter));
      plot.group("from-1080", () -> drawDates(axis, 1080 - gutter));
    } else {
      drawDates(axis, plotWidth);
    }
  }

  private void drawDates(TimeAxis axis, int width) {
    DateTicks.Lines lines = DateTicks.fitting(axis, width);
    plot.group(
        MarkStyle.GRID,
        () -> lines.upper().forEach(it -> plot.line(it.at(), 0, it.at(), plotHeight + 18)));
    plot.group(
        MarkStyle.NOTE,
        () -> lines.upper().forEach(it -> plot.label(it.at(), 3, plotHeight + 13, it.text())));
    plot.group(
        MarkStyle.DATE,
        () -> lines.lower().forEach(it -> plot.label(it.at(), 3, plotHeight + 29, it.text())));
  }

  /** A figure as this chart shows it. A file keeps its released form, with no separators. */
  String shown(String figure) {
    return plotWidth == Svg.FLUID ? Figures.grouped(figure) : figure;
  }

  /** A strip across the gutter and the plot, with a name on it. */
  void drawHeading(String name, double middle) {
    plot.group(MarkStyle.HEADING_STRIP, () -> plot.bar(0, 1, middle, 20));
    double acrossGutter = (gutter + 1.0) / (gutter - GAP);
    side.group(MarkStyle.HEADING_STRIP, () -> side.bar(0, acrossGutter, middle, 20));
    // The plot is drawn after the gutter, and would cover a name that began there.
    plot.group(MarkStyle.HEADING, () -> plot.label(0, 6 - gutter, middle, name));
  }

  /** The chart as HTML. A screen reader gets the description in its place. */
  String inline(String description) {
    Svg head = new Svg(Svg.FLUID);
    head.raw("<div class=\"chart\" role=\"img\" aria-label=\"").text(description).raw("\">");
    head.raw("<svg").pixels("width", gutter).pixels("height", height()).raw(">");
    head.raw(side.toString()).raw("</svg><svg class=\"plot\"").pixels("height", height());
    return head + ">" + plot + "</svg></div>";
  }
}
