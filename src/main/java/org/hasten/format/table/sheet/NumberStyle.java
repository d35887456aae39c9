package org.hasten.format.table.sheet;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.hasten.format.table.sheet.Cell.Kind;
import org.hasten.model.TimeScale;

/**
 * What a cell's number format says about its meaning.
 *
 * @param digits the width to which a format such as {@code 000} pads a whole number
 * @param scale the unit of time in a format such as {@code 0" h"}
 */
record NumberStyle(Kind kind, int digits, Optional<TimeScale> scale) {
  static final NumberStyle PLAIN = new NumberStyle(Kind.NUMBER, 0);

  private static final NumberStyle PERCENT = new NumberStyle(Kind.PERCENT, 0);
  private static final NumberStyle DATE = new NumberStyle(Kind.DATE, 0);
  private static final NumberStyle TIME = new NumberStyle(Kind.TIME, 0);

  /** The built-in dates. Those from 27 are East Asian, and a few are times in some locales. */
  private static final Pattern DATE_IDS = Pattern.compile("1[4-7]|2[27-9]|3[014-6]|5[0-8]");

  private static final Pattern TIME_IDS = Pattern.compile("1[89]|2[01]|3[23]|4[5-7]");

  /** Quoted and escaped text, colours and locales, whose letters are no part of a date. */
  private static final Pattern LITERALS =
      Pattern.compile("(?i)\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]");

  private static final Pattern DATE_PART = Pattern.compile("(?i)[dmyhs]");

  /** An m by itself is the month. Days with no month, as in {@code d:hh:mm}, are a duration's. */
  private static final Pattern TIME_ONLY =
      Pattern.compile("(?i)(?=.*(?:[hs]|\\[m))(?:\\W*dd?\\W*(?=h))?[^dy]*");

  private static final Pattern ZEROS = Pattern.compile("0{2,30}");
  private static final int LONGEST_FORMAT = 255;
  private static final double LAST_DAY = 2_958_465;
  private static final int MISSING_LEAP_DAY = 60;

  NumberStyle(Kind kind, int digits) {
    this(kind, digits, Optional.empty());
  }

  static NumberStyle builtIn(String id) {
    if (id.equals("9") || id.equals("10")) {
      return PERCENT;
    }
    if (TIME_IDS.matcher(id).matches()) {
      return TIME;
    }
    return DATE_IDS.matcher(id).matches() ? DATE : PLAIN;
  }

  static NumberStyle of(String format) {
    String bare = format.length() > LONGEST_FORMAT ? "" : LITERALS.matcher(format).replaceAll("");
    if (bare.contains("%")) {
      return PERCENT;
    }
    if (ZEROS.matcher(format).matches()) {
      return new NumberStyle(Kind.NUMBER, format.length());
    }
    // With a digit's place in it, as in "0.0 h", a stray letter is a unit; "ss.0" is still a time.
    boolean isDate = DATE_PART.matcher(bare).find() && !bare.matches("[#0].*");
    if (!isDate) {
      return new NumberStyle(Kind.NUMBER, 0, scale(format));
    }
    return TIME_ONLY.matcher(bare).matches() ? TIME : DATE;
  }

  Cell cell(int column, String number, boolean from1904) {
    if (kind == Kind.DATE || kind == Kind.TIME) {
      double days = Double.parseDouble(number);
      // Day 0 is no date: it is what a time of day has under a format that shows both.
      boolean isTime = kind == Kind.TIME ? Math.abs(days) <= LAST_DAY : days >= 0 && days < 1;
      return isTime
          ? new Cell(column, Kind.TIME, time(days))
          : new Cell(column, Kind.DATE, date(days, from1904));
    }
    boolean padded = number.length() < digits && number.chars().allMatch(Character::isDigit);
    String text = padded ? "0".repeat(digits - number.length()) + number : number;
    return new Cell(column, kind, text, scale);
  }

  /** The unit is all the letters in the format's first section, which is for positive numbers. */
  private static Optional<TimeScale> scale(String format) {
    String first = format.length() > LONGEST_FORMAT ? "" : format.split(";", 2)[0];
    return TimeScale.of(first.replaceAll("(?i)\\[[^]]*]|general|[_*].|\\P{L}", ""));
  }

  /** To the millisecond, which is the finest that a spreadsheet shows. */
  private static String time(double days) {
    long millis = Math.round(Math.abs(days) * SerialDates.SECONDS_A_DAY * 1_000);
    long seconds = millis / 1_000;
    String fraction = BigDecimal.valueOf(millis % 1_000, 3).stripTrailingZeros().toPlainString();
    return String.format(
        Locale.ROOT,
        "%s%d:%02d:%02d%s",
        days < 0 && millis > 0 ? "-" : "",
        seconds / 3_600,
        seconds / 60 % 60,
        seconds % 60,
        fraction.substring(1));
  }

  private static String date(double days, boolean from1904) {
    if (!(days >= 0 && days <= LAST_DAY)) {
      return "####"; // As Excel shows it.
    }
    LocalDate first = from1904 ? LocalDate.of(1904, 1, 1) : SerialDates.DAY_ZERO;
    // The 1900 system counts a 29 February 1900 that never was.
    double since = !from1904 && days < MISSING_LEAP_DAY ? days + 1 : days;
    LocalDateTime time =
        first.atStartOfDay().plusSeconds(Math.round(since * SerialDates.SECONDS_A_DAY));
    boolean wholeDay = time.toLocalTime().equals(LocalTime.MIDNIGHT);
    return wholeDay ? time.toLocalDate().toString() : time.toString();
  }
}
