package org.hasten.format.table.cells;

import java.text.Normalizer;
import java.time.DayOfWeek;
import java.time.Month;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hasten.format.json.CalendarWords;
import org.hasten.model.Moment;

/**
 * A text that has the form of a date, and what it means under each {@link DateOrder}. The two
 * readings are the same where the year comes first or the month has a name. A reading is empty
 * where there is no such day, or its weekday is another than the text says.
 *
 * @param hasDots whether it is written as 4.1.2027
 * @param hasShortYear whether it is three numbers, of which any could be the year
 */
record WrittenDate(
    Optional<Moment> dayFirst, Optional<Moment> monthFirst, boolean hasDots, boolean hasShortYear) {
  private static final int LONGEST = 64;

  /** As in POSIX, a year of two digits lies from 1969 to 2068. */
  private static final int FIRST_SHORT_YEAR = 69;

  private static final String MONTH =
      "(jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?"
          + "|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)";
  private static final String DAY = "(\\d\\d?)(?:st|nd|rd|th)?";
  private static final String GAP = "[-/., ]*";

  /** The forms in which day and month cannot be mistaken, and the group of each part. */
  private record Form(Pattern pattern, int year, int month, int day) {}

  private static final List<Form> FORMS =
      List.of(
          form("(\\d{4}) ?[-/.年] ?(\\d\\d?) ?[-/.月] ?(\\d\\d?) ?[日号.]?", 1, 2, 3),
          form("(\\d\\d)年(\\d\\d?)月(\\d\\d?)[日号]?", 1, 2, 3),
          form("(\\d{4})" + GAP + MONTH + GAP + DAY, 1, 2, 3),
          form(DAY + GAP + MONTH + GAP + "'?(\\d{4}|\\d\\d)", 3, 2, 1),
          form(MONTH + GAP + DAY + "[-/., ]+'?(\\d{4}|\\d\\d)", 3, 1, 2));

  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\d\\d?)([-/.]) ?(\\d\\d?)\\2 ?(\\d{4}|\\d\\d)");

  private static final Pattern NO_YEAR =
      Pattern.compile(
          "\\d\\d?/\\d\\d?|\\d\\d?\\.\\d\\d?\\.|\\d\\d?月\\d\\d?[日号]?|%1$s%2$s%3$s|%3$s%2$s%1$s"
              .formatted(DAY, GAP, MONTH));

  private static final Pattern WEEKDAY =
      Pattern.compile(
          "\\(?(\\b(?:(?:mon|tues|wednes|thurs|fri|satur|sun)day"
              + "|mon|tues?|wed|thu(?:rs?)?|fri|sat|sun)\\b|(?:周|星期)[一二三四五六日天])\\.?\\)?");

  private static final Pattern NUMBER = Pattern.compile("\\d*+[.,]?\\d*+");

  private static final Pattern GAPS = Pattern.compile("(?:\\s|,|\\bat\\b)+");

  /** No place is 12 hours or more behind UTC, so this is a window of time and not ISO 8601. */
  private static final Pattern ISO_WINDOW = Pattern.compile(".{10} \\d\\d:\\d\\d-1[2-8]:\\d\\d");

  /** Empty for a text that is not meant as a date. */
  static Optional<WrittenDate> of(String written) {
    if (written.length() > LONGEST || NUMBER.matcher(written).matches()) {
      return Optional.empty();
    }
    Optional<Moment> iso = Moment.parse(written);
    if (iso.isPresent()) {
      return Optional.of(
          certain(
              iso.filter(it -> it.offset().isEmpty() || !ISO_WINDOW.matcher(written).matches())));
    }
    String text = Normalizer.normalize(written, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    Matcher weekday = WEEKDAY.matcher(text);
    Optional<DayOfWeek> named =
        weekday.find() ? CalendarWords.day(weekday.group(1)) : Optional.empty();
    WrittenTime time = WrittenTime.in(weekday.replaceFirst(" "));
    return ofDate(GAPS.matcher(time.rest()).replaceAll(" ").strip(), new Details(named, time));
  }

  /** What a text says beside its year, month and day. */
  private record Details(Optional<DayOfWeek> weekday, WrittenTime time) {
    Optional<Moment> on(String year, String month, String day) {
      int number = month(month);
      int dayOfMonth = Integer.parseInt(day);
      return Optional.of(number)
          .filter(it -> it >= 1 && it <= Month.DECEMBER.getValue())
          .map(it -> YearMonth.of(year(year), it))
          .filter(it -> it.isValidDay(dayOfMonth))
          .map(it -> it.atDay(dayOfMonth))
          .filter(date -> weekday.map(date.getDayOfWeek()::equals).orElse(true))
          .flatMap(time::on);
    }
  }

  private static Optional<WrittenDate> ofDate(String date, Details details) {
    Matcher numbers = YEAR_LAST.matcher(date);
    if (numbers.matches()) {
      String year = numbers.group(4);
      return Optional.of(
          new WrittenDate(
              details.on(year, numbers.group(3), numbers.group(1)),
              details.on(year, numbers.group(1), numbers.group(3)),
              numbers.group(2).equals("."),
              year.length() == 2 && details.weekday().isEmpty()));
    }
    for (Form form : FORMS) {
      Matcher parts = form.pattern().matcher(date);
      if (parts.matches()) {
        return Optional.of(
            certain(
                details.on(
                    parts.group(form.year), parts.group(form.month), parts.group(form.day))));
      }
    }
    return NO_YEAR.matcher(date).matches()
        ? Optional.of(certain(Optional.empty()))
        : Optional.empty();
  }

  Optional<Moment> in(DateOrder order) {
    return order == DateOrder.DAY_FIRST ? dayFirst : monthFirst;
  }

  /** The order that this date proves, since it exists under no other. */
  Optional<DateOrder> proves() {
    if (dayFirst.isPresent() == monthFirst.isPresent()) {
      return Optional.empty();
    }
    return Optional.of(dayFirst.isPresent() ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST);
  }

  boolean isAmbiguous() {
    return dayFirst.isPresent() && monthFirst.isPresent() && !dayFirst.equals(monthFirst);
  }

  static WrittenDate certain(Optional<Moment> date) {
    return new WrittenDate(date, date, false, false);
  }

  private static Form form(String pattern, int year, int month, int day) {
    return new Form(Pattern.compile(pattern), year, month, day);
  }

  private static int year(String digits) {
    int year = Integer.parseInt(digits);
    return digits.length() > 2 ? year : year + (year < FIRST_SHORT_YEAR ? 2000 : 1900);
  }

  private static int month(String text) {
    for (Month month : Month.values()) {
      if (month.name().regionMatches(true, 0, text, 0, 3)) {
        return month.getValue();
      }
    }
    return Integer.parseInt(text);
  }
}
