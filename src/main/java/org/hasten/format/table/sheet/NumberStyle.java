package org.hasten.format.table.sheet;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.regex.Pattern;
import org.hasten.format.table.sheet.Cell.Kind;

/**
 * What a cell's number format says about its meaning.
 *
 * @param digits the width to which a format such as {@code 000} pads a whole number
 */
record NumberStyle(Kind kind, int digits) {
  static final NumberStyle PLAIN = new NumberStyle(Kind.NUMBER, 0);

  private static final NumberStyle PERCENT = new NumberStyle(Kind.PERCENT, 0);
  private static final NumberStyle DATE = new NumberStyle(Kind.DATE, 0);

  /** The built-in dates and times; those from 27 to 36 and from 50 are East Asian. */
  private static final Pattern DATE_IDS = Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]");

  /** Quoted and escaped text, colours and locales, whose letters are no part of a date. */
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]");

  private static final Pattern DATE_PART = Pattern.compile("(?i)[dmyhs]");
  private static final Pattern ZEROS = Pattern.compile("0{2,30}");
  private static final int LONGEST_FORMAT = 255;
  private static final double LAST_DAY = 2_958_465;
  private static final int SECONDS_A_DAY = 86_400;

  static NumberStyle builtIn(String id) {
    if (id.equals("9") || id.equals("10")) {
      return PERCENT;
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
    return isDate ? DATE : PLAIN;
  }

  Cell cell(int column, String number, boolean from1904) {
    if (kind == Kind.DATE) {
      return new Cell(column, kind, date(Double.parseDouble(number), from1904));
    }
    boolean padded = number.length() < digits && number.chars().allMatch(Character::isDigit);
    return new Cell(column, kind, padded ? "0".repeat(digits - number.length()) + number : number);
  }

  private static String date(double days, boolean from1904) {
    if (!(days >= 0 && days <= LAST_DAY)) {
      return "####"; // As Excel shows it.
    }
    LocalDate first = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
    LocalDateTime time = first.atStartOfDay().plusSeconds(Math.round(days * SECONDS_A_DAY));
    if (days < 1) {
      return time.toLocalTime().toString();
    }
    boolean wholeDay = time.toLocalTime().equals(LocalTime.MIDNIGHT);
    return wholeDay ? time.toLocalDate().toString() : time.toString();
  }
}
