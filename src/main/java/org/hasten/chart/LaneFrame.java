package org.hasten.chart;

import java.util.List;
import java.util.stream.IntStream;
import org.hasten.text.Language;
import org.hasten.text.Message;

/** What a shop's bars are drawn on: the rows with their labels and headings, and the axis. */
final class LaneFrame {
  /** Stands before a late job's name. */
  static final String LATE_SIGN = "! ";

  private static final int HEADING_HEIGHT = 28;

  /** Lanes need the width more than their names do, on a phone. */
  private static final int LANE_LABEL_ON_PAGE = 96;

  private static final int HEADING_ON_PAGE = 270;

  private final LaneLayout layout;
  private final TimeAxis axis;
  private final int[] tops;
  private final Frame frame;

  LaneFrame(LaneLayout layout, TimeAxis axis, ChartSize size, Language language, String timeUnit) {
    this.layout = layout;
    this.axis = axis;
    List<LaneRow> rows = layout.rows();
    tops = new int[rows.size()];
    for (int i = 0, bottom = 0; i < tops.length; i++) {
      tops[i] = bottom + (rows.get(i).heading().isEmpty() ? 0 : HEADING_HEIGHT);
      bottom = tops[i] + layout.rowHeight();
    }
    frame = drawFrame(size, language, timeUnit);
  }

  Frame frame() {
    return frame;
  }

  int top(int row) {
    return tops[row];
  }

  /** Where the bars are: a little high, for the line under late ones, or else below their names. */
  double middle(int row) {
    return tops[row] + layout.rowHeight() / 2.0 + (layout.namesBars() ? 5 : -1);
  }

  /** A lane is one row, or reaches from its heading to the next. */
  void drawLanes(List<Lane> lanes) {
    List<LaneRow> rows = layout.rows();
    boolean hasHeadings = !rows.get(0).heading().isEmpty();
    int[] edges =
        IntStream.range(0, rows.size())
            .filter(row -> !hasHeadings || !rows.get(row).heading().isEmpty())
            .map(row -> tops[row] - (hasHeadings ? HEADING_HEIGHT : 0))
            .toArray();
    for (int i = 0; i < lanes.size(); i++) {
      int bottom = i + 1 < lanes.size() ? edges[i + 1] : frame.plotHeight();
      frame.plot().lane(lanes.get(i).name(), Svg.Area.across(edges[i], bottom - edges[i]));
    }
  }

  /** The shade lies over the bars, since a job pauses there. */
  void drawBreaks() {
    Svg plot = frame.plot();
    double height = frame.plotHeight();
    plot.group(
        MarkStyle.BREAK,
        () -> axis.gaps().forEach(gap -> plot.bar(gap.from(), gap.to(), height / 2, height)));
  }

  private Frame drawFrame(ChartSize size, Language language, String timeUnit) {
    List<LaneRow> rows = layout.rows();
    int labelWidth = size.isFluid() ? LANE_LABEL_ON_PAGE : size.labelWidth();
    List<String> names = Labels.fitAll(rows.stream().map(LaneRow::label).toList(), labelWidth);
    List<String> labels =
        IntStream.range(0, rows.size())
            .mapToObj(row -> (isLate(row) ? LATE_SIGN : "") + names.get(row))
            .toList();
    List<String> headings =
        Labels.fitAll(
            rows.stream().map(LaneRow::heading).toList(),
            size.isFluid() ? HEADING_ON_PAGE : size.plotWidth());
    Frame made = new Frame(labels, size.plotWidth(), tops[tops.length - 1] + layout.rowHeight());
    Svg side = made.side();
    if (axis.dates().isPresent()) {
      made.drawDates(axis);
    } else {
      Axis work = axis.work();
      made.drawAxis(work, 0, Frame.title(Message.of("chart.time"), timeUnit, work, language));
    }
    for (int i = 0; i < rows.size(); i++) {
      int row = i;
      MarkStyle style =
          isLate(row)
              ? MarkStyle.LATE_LABEL
              : rows.get(row).turns().isEmpty() ? MarkStyle.SIDE_TICK : MarkStyle.LABEL;
      side.group(style, () -> side.label(1, 0, middle(row), labels.get(row)));
      if (!headings.get(row).isEmpty()) {
        made.drawHeading(headings.get(row), tops[row] - HEADING_HEIGHT / 2.0 + 1);
      }
    }
    made.plot().raw(MarkStyle.HATCH);
    return made;
  }

  private boolean isLate(int row) {
    return layout.rowPerJob() && layout.rows().get(row).turns().stream().anyMatch(Turn::isLate);
  }
}
