package org.hasten.page.report;

import java.util.Optional;
import org.hasten.chart.ShownDates;
import org.hasten.model.Problem;

/** Says when something happens: by its date where there is a calendar, and else by its time. */
final class Times {
  private final Optional<ShownDates> dates;
  private final Wording words;

  Times(Problem problem, Wording words) {
    this.dates = ShownDates.of(problem, words.language());
    this.words = words;
  }

  /** At the edge of a break, a start is after the break. */
  String start(double time) {
    return reaching(time)
        .map(it -> it.inOneLine(it.times().startAt(time)))
        .orElseGet(() -> words.preciseTime(time));
  }

  /** A start as briefly as a dispatcher would say it. */
  String soon(double time) {
    return reaching(time)
        .map(it -> it.inFirstWeek(it.times().startAt(time)))
        .orElseGet(
            () ->
                time == 0
                    ? words.say("report.next.atOnce")
                    : words.say("report.next.at", words.time(time)));
  }

  private Optional<ShownDates> reaching(double time) {
    return dates.filter(it -> it.times().reaches(time));
  }
}
