package org.hasten.page.report;

import java.util.Optional;
import org.hasten.model.TimeScale;

/**
 * Restates a long time in larger units. A day may be 8 hours of work or 24, so days and weeks are
 * never converted, and hours become days only with the words "around the clock".
 */
record LongTimes(Wording words) {
  private static final double MINUTE = 60;
  private static final double HOUR = 3_600;
  private static final double DAY = 86_400;
  private static final double YEAR = 365.25 * DAY;
  private static final double LONGEST = 1e6 * YEAR;

  /** In hours at most, as suits working time or a sum of times. Empty if it would not help. */
  String inHours(double time) {
    return scale().map(unit -> inHours(seconds(time, unit), unit)).orElse("");
  }

  /** The same, or in days or years, for a time that may pass without a break. */
  String onTheClock(double time) {
    double seconds = scale().map(unit -> seconds(time, unit)).orElse(0.0);
    if (seconds < 3 * DAY || seconds > LONGEST) {
      return inHours(time);
    }
    return seconds < 2 * YEAR
        ? words.say("report.inDays", Wording.roughly(seconds / DAY))
        : words.say("report.inYears", Wording.roughly(seconds / YEAR));
  }

  private String inHours(double seconds, TimeScale unit) {
    if (unit == TimeScale.HOUR || seconds > LONGEST) {
      return "";
    }
    if (seconds >= (unit == TimeScale.MINUTE ? 2 * HOUR : HOUR - 0.5)) {
      long minutes = Math.round(seconds / MINUTE);
      return minutes % 60 == 0 || seconds >= 100 * HOUR
          ? words.say("report.inHours", Wording.roughly(Math.rint(seconds / HOUR)))
          : words.say("report.inHoursAndMinutes", minutes / 60, minutes % 60);
    }
    if (seconds >= 2 * MINUTE && unit != TimeScale.MINUTE) {
      long whole = Math.round(seconds);
      return whole % 60 == 0
          ? words.say("report.inMinutes", whole / 60)
          : words.say("report.inMinutesAndSeconds", whole / 60, whole % 60);
    }
    return seconds >= 2 && unit == TimeScale.MILLISECOND
        ? words.say("report.inSeconds", Wording.roughly(seconds))
        : "";
  }

  private Optional<TimeScale> scale() {
    return TimeScale.of(words.timeUnit()).filter(TimeScale::hasOneLength);
  }

  private static double seconds(double time, TimeScale unit) {
    return time * unit.millis() / 1_000;
  }
}
