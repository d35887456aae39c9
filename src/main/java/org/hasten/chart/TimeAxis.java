package org.hasten.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The scale of a shop's chart. It counts working time, and a calendar's breaks open narrow gaps in
 * it: drawn to scale, nights and weekends would leave the work a quarter of the width.
 *
 * @param dates present where the scale is labelled with dates
 * @param breaks those that have a gap, in order
 * @param omitsBreaks whether there are others, too many to draw
 */
record TimeAxis(Axis work, Optional<ShownDates> dates, List<Break> breaks, boolean omitsBreaks) {
  private static final int MOST_BREAKS = 32;

  // As shares of the plot's width.
  private static final double GAP_PER_WEIGHT = 0.008;
  private static final double ALL_GAPS = 0.16;

  /** A part of the plot's width. */
  record Gap(double from, double to) {}

  static TimeAxis of(Axis work, Optional<ShownDates> calendar) {
    Optional<ShownDates> dates =
        calendar.filter(
            it ->
                !work.logarithmic()
                    && it.times().reaches(work.from())
                    && it.times().reaches(work.to()));
    Optional<List<Break>> all =
        dates.isEmpty()
            ? Optional.of(List.of())
            : Break.between(work.from(), work.to(), dates.get());
    List<Break> drawn = longest(all.orElse(List.of()));
    return new TimeAxis(work, dates, drawn, !all.equals(Optional.of(drawn)));
  }

  /** Where something starts, from 0 to 1. At the edge of a break, that is after the gap. */
  double startAt(double time) {
    return at(time, time + halfSecond());
  }

  /** Where something ends. At the edge of a break, that is before the gap. */
  double endAt(double time) {
    return at(time, time - halfSecond());
  }

  boolean covers(double time) {
    return work.covers(time);
  }

  List<Gap> gaps() {
    List<Gap> gaps = new ArrayList<>();
    breaks.forEach(it -> gaps.add(new Gap(endAt(it.time()), startAt(it.time()))));
    return gaps;
  }

  private double at(double time, double breaksBefore) {
    int all = 0;
    int passed = 0;
    for (Break each : breaks) {
      all += each.weight();
      passed += each.time() < breaksBefore ? each.weight() : 0;
    }
    double gap = Math.min(GAP_PER_WEIGHT, ALL_GAPS / Math.max(1, all));
    return work.at(time) * (1 - all * gap) + passed * gap;
  }

  private double halfSecond() {
    return dates.isEmpty() ? 0 : dates.get().second() / 2;
  }

  /** All the breaks if they are few, or else the nights and days off, or the days off, or none. */
  private static List<Break> longest(List<Break> all) {
    return IntStream.of(1, 2, 4)
        .mapToObj(least -> all.stream().filter(it -> it.weight() >= least).toList())
        .filter(some -> some.size() <= MOST_BREAKS)
        .findFirst()
        .orElse(List.of());
  }
}
