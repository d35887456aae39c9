package org.hasten.format.table.cells;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hasten.format.table.sheet.Cell;

/**
 * What a text means as a number under each decimal mark: NaN where it is not a number, and infinite
 * where it is one that a double cannot hold.
 */
public record Numeral(double withPoint, double withComma) {
  private static final Numeral NONE = new Numeral(Double.NaN, Double.NaN);
  private static final int LONGEST = 400;
  private static final Pattern PARTS =
      Pattern.compile(
          "([+-]?)([\\d.,](?:[\\d.,' ]*[\\d.,])?)"
              + "(?:(?:[eE]| ?[x×*] ?10\\^)([+-]?\\d{1,5}))? ?([%‰]?)");

  /** Thousands, and the Indian lakh and crore. */
  private static final Pattern GROUPED =
      Pattern.compile("[1-9]\\d{0,2}([.,' ])\\d{3}(?:\\1\\d{3})*|[1-9]\\d?(?:,\\d\\d)+,\\d{3}");

  /**
   * Reads a text.
   *
   * @param power the power of ten of its column's unit, for a number with no such sign of its own
   */
  public static Numeral of(String text, int power) {
    String bare = Cell.trim(text);
    if (bare.isEmpty() || bare.length() > LONGEST || Character.isLetter(bare.charAt(0))) {
      return NONE;
    }
    Numeral plain = power == 0 ? plain(bare) : NONE;
    if (plain.isNumber()) {
      return plain;
    }
    if (isOnly(bare, ".,")) {
      return of("", bare, power);
    }
    Matcher parts = PARTS.matcher(narrow(bare));
    if (!parts.matches()) {
      return NONE;
    }
    int exponent = parts.group(3) == null ? 0 : Integer.parseInt(parts.group(3));
    int scale = parts.group(4).isEmpty() ? power : powerOf(parts.group(4));
    Numeral numeral = of(parts.group(1), parts.group(2), exponent + scale);
    if (parts.group(3) != null && numeral.isAmbiguous()) {
      // Scientific notation has no thousands: 1.250E+03.
      return parts.group(2).contains(".")
          ? new Numeral(numeral.withPoint, Double.NaN)
          : new Numeral(Double.NaN, numeral.withComma);
    }
    return numeral;
  }

  /** Whether a text is a number under either mark. Bare digits need not be converted for that. */
  public static boolean isNumber(String text) {
    int point = skipDigits(text, 0);
    int end = text.startsWith(".", point) ? skipDigits(text, point + 1) : point;
    return (point > 0 && end == text.length() && end <= LONGEST) || of(text, 0).isNumber();
  }

  /** The quick way for what programs write, such as 12.5 or 1e-05. It leaves the rest alone. */
  private static Numeral plain(String text) {
    int point = skipDigits(text, 0);
    int end = text.startsWith(".", point) ? skipDigits(text, point + 1) : point;
    boolean hasExponent = text.regionMatches(true, end, "e-", 0, 2) && end + 2 < text.length();
    int last = hasExponent ? skipDigits(text, end + 2) : end;
    boolean mayBeThousands =
        end == point + 4 && point <= 3 && text.charAt(0) != '0' && !hasExponent;
    if (point == 0 || mayBeThousands || last < text.length()) {
      return NONE;
    }
    double value = NumberInput.parseDouble(text, true);
    return value == 0 || Double.isInfinite(value)
        ? NONE
        : new Numeral(value, end == point ? value : Double.NaN);
  }

  private static int skipDigits(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }

  private static Numeral of(String sign, String mantissa, int exponent) {
    double withPoint = value(sign, mantissa, '.', exponent);
    boolean whole = isOnly(mantissa, "");
    return new Numeral(withPoint, whole ? withPoint : value(sign, mantissa, ',', exponent));
  }

  /** The power of ten that a unit stands for: -2 for percent. */
  public static int powerOf(String unit) {
    if (unit.isEmpty()) {
      return 0;
    }
    if (unit.contains("%")
        || unit.contains("percent")
        || unit.contains("百分")
        || unit.equals("pct")) {
      return -2;
    }
    return unit.contains("‰") ? -3 : 0;
  }

  public boolean isNumber() {
    return !Double.isNaN(withPoint) || !Double.isNaN(withComma);
  }

  boolean needsPoint() {
    return isNumber() && Double.isNaN(withComma);
  }

  boolean needsComma() {
    return isNumber() && Double.isNaN(withPoint);
  }

  boolean isAmbiguous() {
    return withPoint < withComma || withPoint > withComma;
  }

  private static double value(String sign, String mantissa, char mark, int exponent) {
    int at = mantissa.indexOf(mark);
    String whole = at < 0 ? mantissa : mantissa.substring(0, at);
    String fraction = at < 0 ? "" : mantissa.substring(at + 1);
    if (!isOnly(fraction, "") || (whole.isEmpty() && fraction.isEmpty())) {
      return Double.NaN;
    }
    if (!isOnly(whole, "")) {
      if (whole.startsWith("0") || !GROUPED.matcher(whole).matches()) {
        return Double.NaN;
      }
      whole = whole.replaceAll("\\D", "");
    }
    double value = Double.parseDouble(sign + whole + '.' + fraction + 'e' + exponent);
    boolean underflows = value == 0 && (whole + fraction).chars().anyMatch(c -> c != '0');
    return underflows ? Double.POSITIVE_INFINITY : value;
  }

  private static boolean isOnly(String text, String besideDigits) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if ((c < '0' || c > '9') && besideDigits.indexOf(c) < 0) {
        return false;
      }
    }
    return true;
  }

  /** Full-width and typographic forms as ASCII. Unicode's own folding would turn 10² into 102. */
  private static String narrow(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      char c = chars[i];
      chars[i] =
          switch (c) {
            case '。' -> '.';
            case '−' -> '-';
            case '’' -> '\'';
            default -> {
              boolean fullWidth = c >= '！' && c <= '～';
              yield fullWidth ? (char) (c - '！' + '!') : Character.isSpaceChar(c) ? ' ' : c;
            }
          };
    }
    return new String(chars);
  }
}
