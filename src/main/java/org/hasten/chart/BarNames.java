package org.hasten.chart;

import java.util.ArrayList;
import java.util.List;

/**
 * The names of the jobs in a lane, each above its bar if it ends before the next bar begins. A page
 * does not know its width, so there each name has a class that says from which width it fits.
 */
final class BarNames {
  private static final int LONGEST = 120;
  private static final int GAP = 4;
  private static final int SIGN_WIDTH = 7;

  /** Both {@code x} and {@code room} are fractions of the plot. */
  private record Name(Turn turn, double x, double room, double y) {}

  private final TimeAxis axis;
  private final ChartSize size;
  private final int gutter;
  private final List<Name> names = new ArrayList<>();

  BarNames(TimeAxis axis, ChartSize size, int gutter) {
    this.axis = axis;
    this.size = size;
    this.gutter = gutter;
  }

  void add(List<LaneBlock> lane, double y) {
    for (int i = 0; i < lane.size(); i++) {
      double x = axis.startAt(lane.get(i).start());
      double next = i + 1 < lane.size() ? axis.startAt(lane.get(i + 1).start()) : 1;
      if (lane.get(i).isOneJob()) {
        names.add(new Name(lane.get(i).turns().get(0), x, next - x, y));
      }
    }
  }

  void draw(Svg plot) {
    List<String> ids = Labels.fitAll(names.stream().map(it -> it.turn().id()).toList(), LONGEST);
    for (int i = 0; i < names.size(); i++) {
      Name name = names.get(i);
      String text = ids.get(i);
      boolean isLate = name.turn().isLate();
      int indent = isLate ? SIGN_WIDTH : 0;
      MarkStyle style = isLate ? MarkStyle.LATE_NAME : MarkStyle.NAME;
      if (isLate) {
        // The sign stays where the name does not fit.
        plot.group(style, () -> plot.label(name.x(), 1, name.y(), LaneFrame.LATE_SIGN.strip()));
      }
      double plotNeeded = (indent + Labels.width(text) + GAP) / name.room();
      Runnable label =
          () -> plot.group(style, () -> plot.label(name.x(), 1 + indent, name.y(), text));
      if (size.isFluid()) {
        plot.fromWidth(gutter + plotNeeded, label);
      } else if (plotNeeded <= size.plotWidth()) {
        label.run();
      }
    }
  }
}
