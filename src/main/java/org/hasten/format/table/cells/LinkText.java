package org.hasten.format.table.cells;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One link as project tools write it: {@code 3}, {@code 3.0}, {@code #3}, {@code 3FS+2d}, {@code
 * A10: SS 5} or {@code 3-FS=P2D}.
 *
 * @param name what it calls the other job
 * @param type FS, SS, FF or SF, for which ends of the two jobs it ties
 */
public record LinkText(String name, String type, boolean hasLag) {
  private static final int LONGEST = 200;
  private static final String LAG = "\\d+(?:[.,]\\d+)?(?: ?(?:%|\\p{L}{1,10}\\??))?";

  /** The German tools' EA, AA, EE and AE are the same four types. */
  private static final Pattern TYPED =
      Pattern.compile(
          "(?i)(.*?[^-: (])(?:(?<=\\d)|[-: (]+)(FS|SS|FF|SF|EA|AA|EE|AE)\\)?"
              + "(?: ?(?:[-+] ?|[=>]-?P)?("
              + LAG
              + "))?\\)?");

  private static final Pattern LAGGED = Pattern.compile("(.*?\\S) ?[-+] ?(" + LAG + ")");

  /** Trackers add the title or the address of the other task. */
  private static final Pattern DESCRIBED =
      Pattern.compile("(.*?\\S) \\((?!(?i:FS|SS|FF|SF)\\b|lag\\b|[-+]?\\d)[^()]+\\)");

  private static final Pattern WHOLE = Pattern.compile("#?(\\d+)(?:\\.0+)?");
  private static final Map<String, String> GERMAN =
      Map.of("EA", "FS", "AA", "SS", "EE", "FF", "AE", "SF");

  private static final Set<String> NOBODY =
      Set.of("0", "0.0", "n/a", "n.a.", "na", "nan", "<na>", "null", "nil", "none", "-", "无");

  /** A link that is only a name. */
  public static LinkText plain(String name) {
    return new LinkText(name, "FS", false);
  }

  /** The readings of a text, the most literal first. */
  public static List<LinkText> readings(String text) {
    List<LinkText> readings = new ArrayList<>();
    add(readings, text, "FS", null);
    if (text.length() <= LONGEST) {
      Matcher typed = TYPED.matcher(text);
      if (typed.matches()) {
        String type = typed.group(2).toUpperCase(Locale.ROOT);
        add(readings, typed.group(1), GERMAN.getOrDefault(type, type), typed.group(3));
      }
      Matcher described = DESCRIBED.matcher(text);
      if (described.matches()) {
        add(readings, described.group(1), "FS", null);
      }
      Matcher lagged = LAGGED.matcher(text);
      // Without a type, a unit or a plus, "T-4" is more likely a job that does not exist.
      if (lagged.matches() && (text.contains("+") || !text.matches(".*\\d"))) {
        add(readings, lagged.group(1), "FS", lagged.group(2));
      }
    }
    return readings;
  }

  /** Whether a text says that there is no link, unless a job is called so. */
  public static boolean meansNobody(String text) {
    return NOBODY.contains(text.toLowerCase(Locale.ROOT));
  }

  public boolean isFinishToStart() {
    return type.equals("FS");
  }

  private static void add(List<LinkText> readings, String name, String type, @Nullable String lag) {
    boolean hasLag = lag != null && lag.chars().anyMatch(c -> c >= '1' && c <= '9');
    readings.add(new LinkText(name, type, hasLag));
    Matcher whole = WHOLE.matcher(name);
    if (whole.matches() && !whole.group(1).equals(name)) {
      readings.add(new LinkText(whole.group(1), type, hasLag));
    }
  }
}
