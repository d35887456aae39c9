package org.hasten.chart;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hasten.model.Plan;

/** A horizontal bar chart, with one labelled row for each band. */
final class BarChart {
  /** One kind of bar, and where it lies in a band. */
  record Part(MarkStyle style, ToDoubleFunction<Band> start, ToDoubleFunction<Band> length) {}

  private final List<Band> bands;
  private final Axis axis;
  private final int rowHeight;
  private final Frame frame;

  BarChart(List<Band> bands, Axis axis, String axisTitle, int labelWidth, int plotWidth) {

    this.bands = bands;
    this.axis = axis;
    this.rowHeight =
        bands.size() <= 4 ? 40 : bands.size() <= 10 ? 28 : bands.size() <= 20 ? 21 : 16;
    List<String> labels = Labels.fitAll(bands.stream().map(Band::name).toList(), labelWidth);
    this.frame = new Frame(labels, plotWidth, rowHeight * bands.size());
    frame.drawAxis(axis, 0, axisTitle);
    Svg side = frame.side();
    side.group(
        MarkStyle.LABEL,
        () -> {
          for (int row = 0; row < labels.size(); row++) {
            side.label(1, 0, middle(row), labels.get(row));
          }
        });
  }

  Frame frame() {
    return frame;
  }

  /** Draws the parts, and gives each row a tooltip. */
  void draw(List<Part> parts, Function<Band, String> text) {
    for (Part part : parts) {
      plot().group(part.style(), () -> eachRow(row -> bar(part, row, "")));
    }
    plot().group(MarkStyle.HOVER, () -> eachRow(row -> tooltip(row, describe(row, text))));
  }

  /** The same for a page, where a row of one job lights up with that job. */
  void drawAboutJobs(List<Part> parts, Function<Band, String> text) {
    eachRow(row -> strip(row, describe(row, text)));
    for (Part part : parts) {
      plot().group(part.style(), () -> eachRow(row -> bar(part, row, "")));
    }
  }

  /**
   * The same for a page's timeline, where each job's parts make up its own bar. It has what {@code
   * scaling.js} needs to follow the slider. From time 0 the bars keep their places.
   */
  void drawAsJobs(List<Part> parts, Function<Band, String> text, StartDelay delay) {
    boolean barsMove = delay.atEnd() > 0;
    double end = bands.get(bands.size() - 1).end();
    plot().raw(axis.logarithmic() ? "<g data-axis=\"logarithmic\"" : "<g data-axis=\"linear\"");
    plot().raw(span(axis.least(), barsMove ? axis.least() : 0, end, delay.atEnd())).raw("/>");
    plot().lane("", Svg.Area.across(0, frame.plotHeight()));
    eachRow(
        row -> {
          String tooltip = describe(row, text);
          strip(row, tooltip);
          Band band = bands.get(row);
          Runnable bars =
              () ->
                  parts.forEach(
                      part ->
                          plot()
                              .group(
                                  part.style(),
                                  () -> bar(part, row, barsMove ? span(part, band, delay) : "")));
          if (band.slots().size() == 1) {
            Svg.Area span =
                new Svg.Area(axis.at(band.start()), axis.at(band.end()), top(row), rowHeight);
            plot().job(band.name(), tooltip, span, bars);
          } else {
            bars.run();
          }
        });
  }

  /** A part has a bar where it has a length. Setups are thinner than the rest. */
  private void bar(Part part, int row, String attributes) {
    double height = Math.round(rowHeight * (part.style() == MarkStyle.SETUP ? 0.15 : 0.32)) * 2.0;
    double from = part.start().applyAsDouble(bands.get(row));
    double size = part.length().applyAsDouble(bands.get(row));
    if (size > 0) {
      plot().bar(axis.at(from), axis.at(from + size), middle(row), height, attributes);
    }
  }

  /** Only what is lost to deterioration adds to the start delay. */
  private static String span(Part part, Band band, StartDelay delay) {
    List<Plan.Slot> slots = band.slots();
    double from = part.start().applyAsDouble(band);
    double before = delay.before(slots.get(0));
    double after =
        part.style() == MarkStyle.LOST ? delay.after(slots.get(slots.size() - 1)) : before;
    return span(from, before, from + part.length().applyAsDouble(band), after);
  }

  /** An attribute with two times, each followed by its start delay. */
  private static String span(double from, double delayInFrom, double to, double delayInTo) {
    return DoubleStream.of(from, delayInFrom, to, delayInTo)
        .mapToObj(time -> Figures.significant(time, 12))
        .collect(joining(" ", " data-span=\"", "\""));
  }

  private void strip(int row, String text) {
    Band band = bands.get(row);
    if (band.slots().size() == 1) {
      plot().rowAbout(band.name(), text, Svg.Area.across(top(row), rowHeight));
    } else {
      plot().group(MarkStyle.HOVER, () -> tooltip(row, text));
    }
  }

  private void tooltip(int row, String text) {
    plot().tooltip(Svg.Area.across(top(row), rowHeight), text);
  }

  private String describe(int row, Function<Band, String> text) {
    return bands.get(row).name() + '\n' + text.apply(bands.get(row));
  }

  private void eachRow(IntConsumer drawing) {
    IntStream.range(0, bands.size()).forEach(drawing);
  }

  private Svg plot() {
    return frame.plot();
  }

  private double top(int row) {
    return (double) row * rowHeight;
  }

  private double middle(int row) {
    return (row + 0.5) * rowHeight;
  }
}
