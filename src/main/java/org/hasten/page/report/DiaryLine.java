package org.hasten.page.report;

import java.util.ArrayList;
import java.util.List;
import org.hasten.chart.ShownDates;
import org.hasten.model.Moment;
import org.hasten.model.Plan;
import org.hasten.model.WorkingTime;

/** A dated job in one line, for a narrow screen: Mon 4 Jan 08:00 to 13:00 · due Tue 5 Jan. */
record DiaryLine(ShownDates dates, Wording words) {
  String of(Plan.Slot slot) {
    WorkingTime.Dates at = dates.times().datesOf(slot);
    String end = after(at.start(), at.end());
    List<String> parts = new ArrayList<>();
    if (slot.start() > slot.setupStart()) {
      String start = after(at.setupStart(), at.start());
      parts.add(words.say("report.diary.withSetup", dates.inOneLine(at.setupStart()), start, end));
    } else {
      parts.add(words.say("report.period", dates.inOneLine(at.start()), end));
    }
    dates
        .dueOf(slot.job())
        .ifPresent(due -> parts.add(unbroken("report.diary.due", dates.inOneLine(due))));
    if (slot.tardiness() > 0) {
      parts.add(unbroken("report.diary.late", words.time(slot.tardiness())));
    }
    parts.add((NextJob.amount(slot, words) + ' ' + NextJob.forSetup(slot, words)).strip());
    parts.removeIf(String::isEmpty);
    return String.join(" · ", parts);
  }

  private String unbroken(String key, String value) {
    return words.say(key, value).replace(' ', '\u00a0');
  }

  /** The day is said only if it is not that of the moment before. */
  private String after(Moment before, Moment moment) {
    return dates.fullDay(before).equals(dates.fullDay(moment))
        ? dates.clock(moment)
        : dates.inOneLine(moment);
  }
}
