package org.hasten.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hasten.model.WorkingTime;
import org.hasten.text.Language;
import org.hasten.text.Message;

/**
 * What is drawn as one bar: a job, or consecutive jobs that are too short to tell apart. Its parts
 * are sums, and are drawn in the order idle time, changeover, setup, work, deterioration.
 */
record LaneBlock(List<Turn> turns, double changeover, double setup, double work, double lost) {
  static LaneBlock of(List<Turn> turns) {
    Band band = new Band("", turns.stream().map(Turn::slot).toList());
    double setups = band.setup();
    double changeover = Math.min(setups, turns.stream().mapToDouble(Turn::changeover).sum());
    // What is left after a changeover alone is rounding.
    double setup = setups - changeover > 1e-9 * changeover ? setups - changeover : 0;
    return new LaneBlock(turns, changeover, setup, band.work(), band.lost());
  }

  /**
   * A block for each job, if there are at most so many. Otherwise neighbours are joined while they
   * fit into that share of the axis, which leaves at most twice as many blocks, and one more.
   */
  static List<LaneBlock> covering(List<Turn> turns, Axis axis, int most) {
    List<LaneBlock> blocks = new ArrayList<>();
    for (int from = 0, to = 1; from < turns.size(); from = to++) {
      double limit = axis.at(turns.get(from).slot().setupStart()) + 1.0 / most;
      while (turns.size() > most
          && to < turns.size()
          && axis.at(turns.get(to).slot().end()) <= limit) {
        to++;
      }
      blocks.add(of(turns.subList(from, to)));
    }
    return blocks;
  }

  double start() {
    return turns.get(0).slot().setupStart();
  }

  double end() {
    return turns.get(turns.size() - 1).slot().end();
  }

  double busy() {
    return changeover + setup + work + lost;
  }

  boolean isOneJob() {
    return turns.size() == 1;
  }

  long lateJobs() {
    return turns.stream().filter(Turn::isLate).count();
  }

  /** A few lines for a tooltip. */
  String describe(Language language, Optional<ShownDates> dates) {
    Turn first = turns.get(0);
    Tooltip tooltip = new Tooltip(language);
    if (!isOneJob()) {
      return tooltip
          .line(Message.of("chart.jobs", turns.size()).in(language))
          .line(span(dates))
          .amount("chart.lateJobs", (double) lateJobs())
          .text();
    }
    tooltip
        .line(Message.clip(first.id()))
        .line(Message.clip(first.slot().job().note()))
        .line(span(dates));
    tooltip.amount("chart.changeover", changeover).amount("chart.setup", setup);
    tooltip.amount("chart.work", work).amount("chart.lost", lost);
    dates.ifPresentOrElse(
        it -> addWindow(tooltip, first, it),
        () -> tooltip.amount("chart.release", first.release()).amount("chart.due", first.due()));
    return tooltip.amount("chart.pastDue", first.slot().tardiness()).text();
  }

  private String span(Optional<ShownDates> dates) {
    if (dates.isEmpty()) {
      return Tooltip.figure(start()) + " – " + Tooltip.figure(end());
    }
    WorkingTime times = dates.get().times();
    return dates.get().inOneLine(times.startAt(start()))
        + " – "
        + dates.get().inOneLine(times.datesOf(turns.get(turns.size() - 1).slot()).end());
  }

  private static void addWindow(Tooltip tooltip, Turn turn, ShownDates dates) {
    if (turn.release() > 0) {
      tooltip.named("chart.release", dates.inOneLine(dates.times().startAt(turn.release())));
    }
    dates.dueOf(turn.slot().job()).ifPresent(it -> tooltip.named("chart.due", dates.inOneLine(it)));
  }
}
