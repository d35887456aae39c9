package org.hasten.chart;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hasten.text.Language;
import org.hasten.text.Message;

/** A line through some points, with measurements around it or one point marked on it. */
public final class LineChart {
  private static final int TOP = 28;
  private static final int BOTTOM = 210;

  /** A point, in the quantities' own units. */
  public record Point(double x, double y) {}

  /** What an axis measures. The unit may be empty. */
  public record Quantity(Message name, String unit) {}

  private final Axis xAxis;
  private final Axis yAxis;
  private final Frame frame;
  private final Language language;

  /** Draws the line and the dots, on axes that cover them all. */
  public LineChart(Quantity x, Quantity y, List<Point> line, List<Point> dots, Language language) {
    this.language = language;
    xAxis = axis(line, dots, Point::x);
    yAxis = axis(line, dots, Point::y);
    List<Axis.Tick> ticks = yAxis.ticks();
    frame =
        new Frame(ticks.stream().map(t -> Figures.grouped(t.label())).toList(), Svg.FLUID, BOTTOM);
    frame.drawAxis(xAxis, TOP, Frame.title(x.name(), x.unit(), xAxis, language));
    Svg side = frame.side();
    Svg plot = frame.plot();
    side.group(
        MarkStyle.NOTE,
        () -> side.label(0, 0, 8, Frame.title(y.name(), y.unit(), yAxis, language)));
    side.group(
        MarkStyle.SIDE_TICK,
        () -> ticks.forEach(t -> side.label(1, 0, y(t.at()), frame.shown(t.label()))));
    plot.group(MarkStyle.GRID, () -> ticks.forEach(t -> plot.line(0, y(t.at()), 1, y(t.at()))));
    plot.group(MarkStyle.DOT, () -> dots.forEach(dot -> plot.dot(x(dot), y(dot), 3)));
    plot.group(
        MarkStyle.LINE,
        () -> {
          // Separate segments, because an SVG path cannot take percentages.
          for (int i = 1; i < line.size(); i++) {
            plot.line(x(line.get(i - 1)), y(line.get(i - 1)), x(line.get(i)), y(line.get(i)));
          }
        });
  }

  /** Marks and names one point, with guides to both axes. */
  public LineChart mark(Point point, Message name) {
    Svg plot = frame.plot();
    double x = x(point);
    double y = y(point);
    plot.group(
        MarkStyle.GUIDE,
        () -> {
          plot.line(0, y, x, y);
          plot.line(x, y, x, BOTTOM);
        });
    plot.group(MarkStyle.MARK, () -> plot.dot(x, y, 5.5));
    plot.group(MarkStyle.MARK_LABEL, () -> plot.label(x, 8, y - 14, name.in(language)));
    return this;
  }

  /** The chart as HTML that stretches to its container. */
  public String inline(Message description) {
    return frame.inline(description.in(language));
  }

  private static Axis axis(List<Point> line, List<Point> dots, ToDoubleFunction<Point> value) {
    DoubleSummaryStatistics all =
        Stream.concat(line.stream(), dots.stream())
            .mapToDouble(value)
            .filter(Double::isFinite)
            .summaryStatistics();
    return Axis.covering(all.getMin(), all.getMax());
  }

  private double x(Point point) {
    return xAxis.at(point.x());
  }

  private double y(Point point) {
    return y(yAxis.at(point.y()));
  }

  private static double y(double fraction) {
    return BOTTOM - fraction * (BOTTOM - TOP);
  }
}
