package org.hasten.format.table.cells;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hasten.model.Moment;

/**
 * The time of day in a written date, if it has one.
 *
 * @param rest the text without it
 */
record WrittenTime(String rest, Optional<MatchResult> parts) {
  private static final int HALF_IN_CHINESE = 1;
  private static final int HOUR = 2;
  private static final int MINUTE = 3;
  private static final int SECOND = 4;
  private static final int HALF = 5;
  private static final int UTC = 6;
  private static final int OFFSET = 7;

  /** A zone's abbreviation other than UTC or GMT is not read, since CST or IST names several. */
  private static final Pattern TIME =
      Pattern.compile(
          "(?:(?<=\\d)t|(上午|下午) ?)?(?<!\\d)(\\d\\d?)(?=[:时点]| ?[ap]\\.?m\\b)"
              + "(?:[:时点](?:(\\d\\d)(?:[:分](?:(\\d\\d)(?:[.,]\\d+)?秒?)?)?)?)?"
              + "(?: ?([ap])\\.?m\\b\\.?)?"
              + "(?: ?(z|utc|gmt))?(?: ?([+-]\\d\\d?(?::?\\d\\d)?))?");

  /**
   * The end of 8:00-12:00 has the form of an offset. Programs that write one also write seconds.
   */
  private static final Pattern WINDOW = Pattern.compile("(?:[上下]午 ?)?\\d+:\\d\\d-\\d+:\\d\\d");

  /** Finds the time in a text of small letters. */
  static WrittenTime in(String text) {
    Matcher time = TIME.matcher(text);
    if (!time.find()) {
      return new WrittenTime(text, Optional.empty());
    }
    String rest = text.substring(0, time.start()) + ' ' + text.substring(time.end());
    return new WrittenTime(rest, Optional.of(time.toMatchResult()));
  }

  /** That day at this time; empty if there is no such time, or it is a window of time. */
  Optional<Moment> on(LocalDate date) {
    if (parts.isPresent() && WINDOW.matcher(parts.get().group()).matches()) {
      return Optional.empty();
    }
    try {
      return Optional.of(parts.map(time -> on(date, time)).orElseGet(() -> Moment.of(date)));
    } catch (DateTimeException | IllegalArgumentException noSuchTime) {
      return Optional.empty();
    }
  }

  private static Moment on(LocalDate date, MatchResult time) {
    int hour = hour(time);
    int minute = number(time, MINUTE);
    int second = number(time, SECOND);
    LocalDateTime local =
        hour == 24 && minute + second == 0
            ? date.plusDays(1).atStartOfDay()
            : date.atTime(hour, minute, second);
    String offset = time.group(OFFSET);
    if (offset != null) {
      return Moment.of(local.atOffset(ZoneOffset.of(offset.replaceFirst("(?<=^.)\\d:", "0$0"))));
    }
    return time.group(UTC) == null ? Moment.of(local) : Moment.of(local.atOffset(ZoneOffset.UTC));
  }

  private static int hour(MatchResult time) {
    int hour = number(time, HOUR);
    String half = time.group(HALF) == null ? time.group(HALF_IN_CHINESE) : time.group(HALF);
    if (half == null) {
      return hour;
    }
    boolean isAfternoon = half.equals("p") || half.equals("下午");
    if (hour > 12 && !isAfternoon) {
      throw new DateTimeException("The morning has no hour " + hour);
    }
    return hour > 12 ? hour : hour % 12 + (isAfternoon ? 12 : 0);
  }

  private static int number(MatchResult time, int group) {
    return time.group(group) == null ? 0 : Integer.parseInt(time.group(group));
  }
}
