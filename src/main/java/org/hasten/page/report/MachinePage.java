package org.hasten.page.report;

import java.util.List;
import java.util.Optional;
import org.hasten.chart.ShownDates;
import org.hasten.model.Internal;
import org.hasten.model.Plan;
import org.hasten.model.Problem;

/**
 * What one machine runs and when, to print and hang beside it.
 *
 * @param machine empty where the problem names none
 * @param period from its first start to its last end
 */
@Internal
public record MachinePage(String machine, String period, ScheduleTable table) {
  /** One for each machine that has jobs. The paper's problem, with no shop floor, has none. */
  static List<MachinePage> all(Question question, Plan plan, Wording words) {
    Problem problem = question.problem();
    if (!problem.namesMachines() && problem.calendar().isEmpty()) {
      return List.of();
    }
    Optional<ShownDates> dates = ShownDates.of(problem, words.language());
    return JobOrder.slotsByMachine(problem, plan).values().stream()
        .filter(slots -> !slots.isEmpty())
        .map(slots -> of(new ScheduleColumns(question, slots, dates, words, Scaling.NONE)))
        .toList();
  }

  private static MachinePage of(ScheduleColumns columns) {
    List<Plan.Slot> slots = columns.slots();
    return new MachinePage(
        slots.get(0).machine(),
        period(slots.get(0), slots.get(slots.size() - 1), columns.dates(), columns.words()),
        ScheduleTable.of(
            false, slots, columns.times(ShownDates::inOneLine), columns.amounts(), slot -> ""));
  }

  private static String period(
      Plan.Slot first, Plan.Slot last, Optional<ShownDates> dates, Wording words) {
    String from =
        dates
            .map(it -> it.fullDay(it.times().startAt(first.setupStart())))
            .orElse(words.preciseTime(first.setupStart()));
    String to =
        dates
            .map(it -> it.fullDay(it.times().datesOf(last).end()))
            .orElse(words.preciseTime(last.end()));
    return from.equals(to) ? from : words.say("report.period", from, to);
  }
}
