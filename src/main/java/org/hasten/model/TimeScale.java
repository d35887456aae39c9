package org.hasten.model;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The units of time that Hasten understands. Any other label is only shown. */
@Internal
public enum TimeScale {
  MILLISECOND(1, "millisecond milliseconds ms msec msecs millis 毫秒"),
  SECOND(1_000, "second seconds s sec secs sek sekunde sekunden 秒 秒钟"),
  MINUTE(60_000, "minute minutes m min mins minuten minuto minutos 分 分钟 分鐘"),
  HOUR(3_600_000, "hour hours h hr hrs std stunde stunden heure heures hora horas 时 小时 小時 工时"),
  DAY(86_400_000, "day days d dy dys workday workdays tag tage jour jours día días 天 天数 日 工作日"),
  WEEK(604_800_000, "week weeks w wk wks woche wochen semaine semaines 周 星期");

  private static final Map<String, TimeScale> BY_SPELLING = bySpelling();

  private final long millis;
  private final String spellings;

  TimeScale(long millis, String spellings) {
    this.millis = millis;
    this.spellings = spellings;
  }

  /** The unit that a label names, in any letter case and with or without a full stop. */
  public static Optional<TimeScale> of(String label) {
    String word = label.strip().toLowerCase(Locale.ROOT);
    return Optional.ofNullable(
        BY_SPELLING.get(word.endsWith(".") ? word.substring(0, word.length() - 1) : word));
  }

  /** The name in the API, such as {@code hour}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Its length on the clock, where a day has 24 hours. */
  public long millis() {
    return millis;
  }

  /** False for a day or a week, which may mean one of work or one on the clock. */
  public boolean hasOneLength() {
    return millis <= HOUR.millis;
  }

  private static Map<String, TimeScale> bySpelling() {
    Map<String, TimeScale> all = new HashMap<>();
    for (TimeScale scale : values()) {
      for (String spelling : scale.spellings.split(" ", -1)) {
        all.put(spelling, scale);
      }
    }
    return Map.copyOf(all);
  }
}
