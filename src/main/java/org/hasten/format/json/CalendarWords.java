package org.hasten.format.json;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hasten.model.Internal;
import org.hasten.text.Spelling;

/** The weekdays, times of day and zones of a calendar, as text. No locale's data is needed. */
@Internal
public final class CalendarWords {
  private static final Pattern TIME =
      Pattern.compile("([01]?\\d|2[0-3]):([0-5]\\d)(?::([0-5]\\d))?");
  private static final Pattern CHINESE_DAY = Pattern.compile("(?:周|星期)([一二三四五六日天])");

  private CalendarWords() {}

  /** Reads Mon, Monday or 周一, in any letter case. */
  public static Optional<DayOfWeek> day(String text) {
    Matcher chinese = CHINESE_DAY.matcher(text);
    if (chinese.matches()) {
      return Optional.of(DayOfWeek.of(Math.min(7, "一二三四五六日天".indexOf(chinese.group(1)) + 1)));
    }
    String start = text.toUpperCase(Locale.ROOT);
    return Stream.of(DayOfWeek.values())
        .filter(day -> start.length() >= 3 && day.name().startsWith(start))
        .findFirst();
  }

  /** Mon, Tue and so on. */
  public static String name(DayOfWeek day) {
    return day.name().charAt(0) + day.name().substring(1, 3).toLowerCase(Locale.ROOT);
  }

  /** Reads 8:00, 08:00 or 08:00:30. 24:00 is midnight. */
  public static Optional<LocalTime> time(String text) {
    Matcher parts = TIME.matcher(text.matches("24:00(:00)?") ? "00:00" : text);
    if (!parts.matches()) {
      return Optional.empty();
    }
    int second = parts.group(3) == null ? 0 : Integer.parseInt(parts.group(3));
    return Optional.of(
        LocalTime.of(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)), second));
  }

  /** Reads a name of the IANA database, or a fixed offset. */
  public static Optional<ZoneId> zone(String name) {
    try {
      return Optional.of(ZoneId.of(name));
    } catch (DateTimeException unknown) {
      return Optional.empty();
    }
  }

  /** The zone of the city that was named, or one spelt nearly so, or else just an example. */
  public static String likelyZone(String name) {
    List<String> zones = ZoneId.getAvailableZoneIds().stream().sorted().toList();
    String city = '/' + name.replace(' ', '_').toLowerCase(Locale.ROOT);
    return zones.stream()
        .filter(zone -> zone.contains("/") && zone.toLowerCase(Locale.ROOT).endsWith(city))
        .findFirst()
        .or(() -> Spelling.near(name, zones.stream().filter(it -> it.contains("/")).toList()))
        .orElse("Europe/Berlin");
  }
}
