package org.hasten.chart;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.hasten.model.Internal;
import org.hasten.text.Decimals;

/**
 * Numbers rounded for people. They have no thousands separator until they are {@link #grouped}, so
 * a program can still read them. Ordinary magnitudes are formatted by integer arithmetic, for
 * speed, since a page can show thousands of numbers.
 */
public final class Figures {
  private static final double SMALLEST_PLAIN = 1e-4;
  private static final double LARGEST_PLAIN = 1e9;
  private static final long[] TENS = new long[19];

  static {
    TENS[0] = 1;
    for (int i = 1; i < TENS.length; i++) {
      TENS[i] = 10 * TENS[i - 1];
    }
  }

  private Figures() {}

  /** Four significant digits. */
  public static String brief(double value) {
    return significant(value, 4);
  }

  /** So many significant digits, at most 14, or all of the whole part if that has more. */
  public static String significant(double value, int digits) {
    if (value == 0) {
      return "0";
    }
    if (!isPlain(Math.abs(value))) {
      return scientific(value, digits);
    }
    int decimals = decimalsFor(Math.abs(value), digits);
    long scaled = Math.round(value * TENS[decimals]);
    for (; decimals > 0 && scaled % 10 == 0; decimals--) {
      scaled /= 10;
    }
    return withPoint(scaled, decimals);
  }

  /**
   * A cell of a column, with the decimals that give the column's largest value five or six digits.
   * A value that would then show fewer than two significant digits is given two.
   */
  public static String inColumn(double value, double largest) {
    if (!isPlain(largest)) {
      return brief(value);
    }
    int decimals = columnDecimals(largest);
    long scaled = Math.round(value * TENS[decimals]);
    return scaled < 10 && value != 0 ? significant(value, 2) : withPoint(scaled, decimals);
  }

  /** The same for these values, grouped, and without the last decimals where all have 0 there. */
  @Internal
  public static DoubleFunction<String> column(double[] values) {
    return column(values, 6);
  }

  /** The same, with at most so many digits for the largest value, or all of its whole part. */
  @Internal
  public static DoubleFunction<String> column(double[] values, int digits) {
    double largest = Arrays.stream(values).map(Math::abs).max().orElse(0);
    if (!isPlain(largest)) {
      return value -> grouped(brief(value));
    }
    int most = Math.min(columnDecimals(largest), decimalsFor(largest, digits));
    int spare = most;
    for (double value : values) {
      while (Math.round(value * TENS[most]) % TENS[spare] != 0) {
        spare--;
      }
    }
    int decimals = most - spare;
    return value ->
        Math.abs(Math.round(value * TENS[most])) < 10 && value != 0
            ? significant(value, 2)
            : grouped(withPoint(Math.round(value * TENS[decimals]), decimals));
  }

  /** A fraction as a percentage. */
  public static String percent(double fraction) {
    return significant(100 * fraction, Math.abs(fraction) < 0.01 ? 2 : 3) + '%';
  }

  /** A figure with a comma between its thousands, as both English and Chinese write it. */
  @Internal
  public static String grouped(String figure) {
    int first = figure.startsWith("-") ? 1 : 0;
    int end = first;
    while (end < figure.length() && Character.isDigit(figure.charAt(end))) {
      end++;
    }
    if (end - first <= 3) {
      return figure;
    }
    StringBuilder text = new StringBuilder(figure);
    for (int comma = end - 3; comma > first; comma -= 3) {
      text.insert(comma, ',');
    }
    return text.toString();
  }

  /** The least of 1, 2, 5, 10, 20 and so on, or of their tenths, that is at least this much. */
  @Internal
  public static double roundStep(double least) {
    double power = StrictMath.pow(10, Math.floor(StrictMath.log10(least)));
    double ratio = least / power;
    return power * (ratio <= 1 ? 1 : ratio <= 2 ? 2 : ratio <= 5 ? 5 : 10);
  }

  private static boolean isPlain(double size) {
    return size >= SMALLEST_PLAIN && size < LARGEST_PLAIN;
  }

  private static int columnDecimals(double largest) {
    return decimalsFor(largest, largest < 1000 ? 5 : 6);
  }

  private static int decimalsFor(double size, int digits) {
    int decimals = 0;
    while (size * TENS[decimals] < TENS[digits - 1]) {
      decimals++;
    }
    return decimals;
  }

  private static String withPoint(long scaled, int decimals) {
    if (decimals == 0) {
      return Long.toString(scaled);
    }
    long size = Math.abs(scaled);
    StringBuilder text = new StringBuilder(24).append(scaled < 0 ? "-" : "");
    int point = text.append(size / TENS[decimals]).length();
    // The added 1 keeps the fraction's leading zeros, and the point then takes its place.
    text.append(TENS[decimals] + size % TENS[decimals]).setCharAt(point, '.');
    return text.toString();
  }

  private static String scientific(double value, int digits) {
    if (!Double.isFinite(value) || Math.abs(value) < Double.MIN_NORMAL) {
      return Double.isInfinite(value) ? "∞" : Decimals.rounded(value, digits);
    }
    int exponent = (int) Math.floor(StrictMath.log10(Math.abs(value)));
    String mantissa = significant(value / StrictMath.pow(10, exponent), digits);
    return Math.abs(Double.parseDouble(mantissa)) == 10
        ? (value < 0 ? "-1e" : "1e") + (exponent + 1)
        : mantissa + 'e' + exponent;
  }
}
