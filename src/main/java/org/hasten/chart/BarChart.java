package org.hasten.chart;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A horizontal bar chart, with one labelled row for each band. */
final class BarChart {
  /** One kind of bar, and where it lies in a band. */
  record Part(MarkStyle style, ToDoubleFunction<Band> start, ToDoubleFunction<Band> length) {}

  private final List<Band> bands;
  private final Axis axis;
  private final int rowHeight;
  private final Frame frame;

  BarChart(
      List<Band> bands,
      Axis axis,
      String axisTitle,
      String tickKind,
      int labelWidth,
      int plotWidth) {
    this.bands = bands;
    this.axis = axis;
    this.rowHeight =
        bands.size() <= 4 ? 40 : bands.size() <= 10 ? 28 : bands.size() <= 20 ? 21 : 16;
    List<String> labels = Labels.fitAll(bands.stream().map(Band::name).toList(), labelWidth);
    this.frame = new Frame(labels, plotWidth, rowHeight * bands.size());
    frame.drawAxis(axis, 0, axisTitle, tickKind);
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
      plot().group(part.style(), () -> eachRow(row -> bar(part, row)));
    }
    plot().group(MarkStyle.HOVER, () -> eachRow(row -> tooltip(row, text)));
  }

  /** The same for a page, where a row of one job lights up with that job. */
  void drawAboutJobs(List<Part> parts, Function<Band, String> text) {
    eachRow(row -> strip(row, text));
    for (Part part : parts) {
      plot().group(part.style(), () -> eachRow(row -> bar(part, row)));
    }
  }

  /** The same for a page's timeline, where each job's parts make up its own bar. */
  void drawAsJobs(List<Part> parts, Function<Band, String> text) {
    plot().lane("", Svg.Area.across(0, frame.plotHeight()));
    eachRow(
        row -> {
          strip(row, text);
          Band band = bands.get(row);
          Runnable bars =
              () -> parts.forEach(part -> plot().group(part.style(), () -> bar(part, row)));
          if (band.slots().size() == 1) {
            Svg.Area span =
                new Svg.Area(axis.at(band.start()), axis.at(band.end()), top(row), rowHeight);
            plot().job(band.name(), describe(row, text), span, bars);
          } else {
            bars.run();
          }
        });
  }

  /** A part has a bar where it has a length. Setups are thinner than the rest. */
  private void bar(Part part, int row) {
    double height = Math.round(rowHeight * (part.style() == MarkStyle.SETUP ? 0.15 : 0.32)) * 2.0;
    double from = part.start().applyAsDouble(bands.get(row));
    double size = part.length().applyAsDouble(bands.get(row));
    if (size > 0) {
      plot().bar(axis.at(from), axis.at(from + size), middle(row), height);
    }
  }

  private void strip(int row, Function<Band, String> text) {
    Band band = bands.get(row);
    if (band.slots().size() == 1) {
      plot().rowAbout(band.name(), describe(row, text), Svg.Area.across(top(row), rowHeight));
    } else {
      plot().group(MarkStyle.HOVER, () -> tooltip(row, text));
    }
  }

  private void tooltip(int row, Function<Band, String> text) {
    plot().tooltip(0, 1, top(row), rowHeight, describe(row, text));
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
