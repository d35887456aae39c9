package org.hasten.chart;

import java.util.ArrayList;
import java.util.List;

/** One mark in a row of a shop's chart, between two fractions of the plot. */
record Mark(LegendKey key, double from, double to) {
  /** The parts of a block's bar. */
  static List<Mark> bars(LaneBlock block, TimeAxis axis) {
    double workEnd = block.end() - block.lost();
    double setupEnd = workEnd - block.work();
    List<Mark> marks = new ArrayList<>();
    marks.addAll(span(LegendKey.CHANGEOVER, setupEnd - block.setup(), block.changeover(), axis));
    marks.addAll(span(LegendKey.SETUP, setupEnd, block.setup(), axis));
    // Every job gets a bar, even one that takes no time.
    marks.addAll(span(LegendKey.WORK, workEnd, Math.max(Double.MIN_VALUE, block.work()), axis));
    marks.addAll(span(LegendKey.LOST, block.end(), block.lost(), axis));
    return marks;
  }

  /** A line under the late share of a block. */
  static List<Mark> lateJobs(LaneBlock block, TimeAxis axis) {
    double share = block.lateJobs() / (double) block.turns().size();
    return span(LegendKey.LATE_JOB, block.end(), share * block.busy(), axis);
  }

  /** A line from a job's due time to its end. */
  static List<Mark> pastDue(Turn turn, TimeAxis axis) {
    return span(LegendKey.PAST_DUE, turn.slot().end(), turn.slot().tardiness(), axis);
  }

  /** A job's release and due time. A mark at the edge would misplace a time beyond it. */
  static List<Mark> window(Turn turn, TimeAxis axis) {
    List<Mark> marks = new ArrayList<>();
    if (turn.release() > 0 && axis.covers(turn.release())) {
      double x = axis.startAt(turn.release());
      marks.add(new Mark(LegendKey.RELEASE, x, x));
    }
    if (axis.covers(turn.due())) {
      marks.add(new Mark(LegendKey.DUE, axis.endAt(turn.due()), axis.endAt(turn.due())));
    }
    return marks;
  }

  /** One line along the row if its machine is ever idle there. The bars then cover the rest. */
  static List<Mark> idleTime(LaneRow row, TimeAxis axis) {
    Axis work = axis.work();
    double idle = work.at(row.until()) - work.at(row.from());
    for (Turn turn : row.turns()) {
      idle -= work.at(turn.slot().end()) - work.at(turn.slot().setupStart());
    }
    return idle > Svg.THINNEST
        ? List.of(new Mark(LegendKey.IDLE, axis.startAt(row.from()), axis.endAt(row.until())))
        : List.of();
  }

  private static List<Mark> span(LegendKey key, double end, double length, TimeAxis axis) {
    return length > 0
        ? List.of(new Mark(key, axis.startAt(end - length), axis.endAt(end)))
        : List.of();
  }
}
