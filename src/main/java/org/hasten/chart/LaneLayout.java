package org.hasten.chart;

import java.util.List;
import java.util.stream.DoubleStream;
import org.hasten.text.Language;

/**
 * Which rows a shop's chart has, and how high they are. A machine's jobs stand side by side in its
 * lane. But a release or due mark can only be read beside its own job, so where there are such
 * marks and few jobs, each job gets a row within the lane. So it does on a machine with no name.
 *
 * @param rowPerJob whether each job has a row, named after it, with its release and due marks
 */
record LaneLayout(List<LaneRow> rows, boolean rowPerJob, int rowHeight, Axis axis) {
  /** The most jobs and machines together for which lanes have a row for each job. */
  private static final int MOST_ROWS_IN_LANES = 40;

  /** The height of a lane that has room for the names of its jobs, above their bars. */
  private static final int NAMED_LANE = 46;

  /** The axis reaches out to a mark by at most this share of the schedule's length. */
  private static final double REACH = 0.3;

  static LaneLayout of(List<Lane> lanes, double makespan, ChartSize size, Language language) {
    List<Turn> turns = lanes.stream().flatMap(lane -> lane.turns().stream()).toList();
    boolean unnamed = lanes.get(0).name().isEmpty();
    boolean rowPerJob = hasRowPerJob(lanes, size);
    Axis axis = axis(lanes, turns, makespan, rowPerJob);
    if (!unnamed && !rowPerJob) {
      List<LaneRow> rows = lanes.stream().map(lane -> LaneRow.whole(lane, makespan)).toList();
      int height = rows.size() <= 12 ? NAMED_LANE : rows.size() <= 30 ? 26 : 18;
      return new LaneLayout(rows, false, height, axis);
    }
    int jobs = rowPerJob ? 1 : (int) Figures.roundStep(turns.size() / (double) size.mostGroups());
    List<LaneRow> rows =
        lanes.stream()
            .flatMap(lane -> LaneRow.split(lane, jobs, makespan, language).stream())
            .toList();
    return new LaneLayout(rows, rowPerJob, rows.size() <= 12 ? 30 : 22, axis);
  }

  static boolean hasRowPerJob(List<Lane> lanes, ChartSize size) {
    int jobs = lanes.stream().mapToInt(lane -> lane.turns().size()).sum();
    return lanes.get(0).name().isEmpty()
        ? jobs <= size.mostNamed()
        : jobs + lanes.size() <= MOST_ROWS_IN_LANES
            && lanes.stream().flatMap(lane -> lane.turns().stream()).anyMatch(Turn::hasWindow);
  }

  boolean namesBars() {
    return rowHeight == NAMED_LANE;
  }

  private static Axis axis(List<Lane> lanes, List<Turn> turns, double end, boolean marked) {
    double start = turns.stream().mapToDouble(it -> it.slot().setupStart()).min().orElseThrow();
    double[] ends = turns.stream().mapToDouble(it -> it.slot().end()).sorted().toArray();
    if (Axis.needsLogarithm(start, ends[(ends.length - 1) / 2], end)) {
      double firstEnd = DoubleStream.of(ends).filter(time -> time > 0).findFirst().orElseThrow();
      return Axis.logarithmic(start > 0 ? start : firstEnd, end);
    }
    DoubleStream marks =
        marked
            ? turns.stream().flatMapToDouble(turn -> DoubleStream.of(turn.release(), turn.due()))
            : DoubleStream.empty();
    double reach = REACH * (end - start);
    double[] near =
        DoubleStream.concat(marks, lanes.stream().mapToDouble(Lane::startTime))
            .filter(time -> time >= start - reach && time - end <= reach)
            .toArray();
    return Axis.linear(
        DoubleStream.of(near).reduce(start, Math::min),
        DoubleStream.of(near).reduce(end, Math::max));
  }
}
