package org.hasten.format.table.sheet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/**
 * Evaluates a formula of plain arithmetic, by recursive descent and with Excel's precedence. It
 * knows references, and SUM, MIN, MAX, AVERAGE, ABS and ROUND. Anything else comes out as NaN.
 */
final class Formula {
  private static final Pattern NUMBER =
      Pattern.compile("(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?");
  private static final Pattern FUNCTION = Pattern.compile("([A-Za-z]+)\\(");
  private static final String ADDRESS = "\\$?([A-Z]{1,3})\\$?([1-9]\\d{0,6})";
  private static final Pattern REFERENCE =
      Pattern.compile("(?:'([^']+)'!|([\\p{L}\\d_.]+)!)?" + ADDRESS + "(?::" + ADDRESS + ")?");

  private static final Pattern RANGE_SUM =
      Pattern.compile("=(?i:SUM\\(|SUBTOTAL\\((?:9|109), ?)" + ADDRESS + ":" + ADDRESS + "\\)");

  /** Spreadsheets take a difference for 0 when it is this small beside its terms. */
  private static final double ROUNDING = 1e-15;

  private static final int MOST_DECIMALS = 20;

  /** How deep brackets and references may nest together, which bounds the stack. */
  private static final int DEEPEST = 100;

  /** The cells that a formula refers to. The name of its own sheet is empty. */
  interface Cells {
    /** 0 for an empty cell, and NaN for one that holds no number. */
    double value(String sheet, int row, int column, int depth);

    /** The numbers in a range, without its texts and empty cells. */
    List<Double> values(String sheet, Sheet.Range range, int depth);
  }

  private final String text;
  private final Cells cells;
  private int at;
  private int depth;

  private Formula(String text, Cells cells, int depth) {
    this.text = text;
    this.cells = cells;
    this.depth = depth;
  }

  static double evaluate(String text, Cells cells, int depth) {
    Formula formula = new Formula(text.strip(), cells, depth);
    double value = formula.sum();
    return formula.at == formula.text.length() ? finite(value) : Double.NaN;
  }

  /** Whether a formula, with its equals sign, is just the sum of a range in this column. */
  static boolean sumsColumn(String formula, int column) {
    if (formula.isEmpty()) {
      return false;
    }
    Matcher sum = RANGE_SUM.matcher(formula);
    return sum.matches() && column(sum.group(1)) == column && column(sum.group(3)) == column;
  }

  private double sum() {
    if (++depth > DEEPEST) {
      return Double.NaN;
    }
    double value = product();
    for (char sign = take("+-"); sign != 0; sign = take("+-")) {
      double term = sign == '+' ? product() : -product();
      value = Math.abs(value + term) < ROUNDING * Math.abs(term) ? 0 : value + term;
    }
    depth--;
    return value;
  }

  private double product() {
    double value = power();
    for (char sign = take("*/"); sign != 0; sign = take("*/")) {
      value = finite(sign == '*' ? value * power() : value / power());
    }
    return value;
  }

  private double power() {
    double value = signed();
    while (take("^") != 0) {
      double exponent = signed();
      // Java gives 1 for anything to the power of 0, even for what is no number.
      boolean isDefined = !Double.isNaN(value) && (value != 0 || exponent != 0);
      value = isDefined ? finite(StrictMath.pow(value, exponent)) : Double.NaN;
    }
    return value;
  }

  /** A sign binds more tightly than a power: -2^2 is 4. */
  private double signed() {
    double factor = 1;
    for (char sign = take("+-"); sign != 0; sign = take("+-")) {
      factor = sign == '-' ? -factor : factor;
    }
    double value = factor * operand();
    while (take("%") != 0) {
      value /= 100;
    }
    return value;
  }

  private double operand() {
    if (take("(") != 0) {
      double value = sum();
      return take(")") == 0 ? Double.NaN : value;
    }
    Matcher part = matcher(FUNCTION);
    if (part.lookingAt()) {
      at = part.end();
      return apply(part.group(1).toUpperCase(Locale.ROOT), arguments(part.group(1)));
    }
    part = matcher(REFERENCE);
    if (part.lookingAt()) {
      at = part.end();
      Sheet.Range cell = range(part);
      return part.group(5) == null
          ? cells.value(sheet(part), cell.top(), cell.left(), depth)
          : Double.NaN;
    }
    part = matcher(NUMBER);
    if (part.lookingAt()) {
      at = part.end();
      return finite(Double.parseDouble(part.group()));
    }
    return Double.NaN;
  }

  private double[] arguments(String function) {
    boolean takesRanges = !function.matches("(?i)abs|round");
    List<Double> values = new ArrayList<>();
    do {
      skipSpaces();
      Matcher part = matcher(REFERENCE);
      if (takesRanges && part.lookingAt() && text.substring(part.end()).matches("(?s) *[,)].*")) {
        at = part.end();
        values.addAll(cells.values(sheet(part), range(part), depth));
      } else {
        values.add(sum());
      }
    } while (take(",") != 0);
    if (take(")") == 0) {
      values.add(Double.NaN);
    }
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }

  private static double apply(String function, double[] values) {
    if (!DoubleStream.of(values).allMatch(Double::isFinite)) {
      return Double.NaN;
    }
    return switch (function) {
      case "SUM" -> DoubleStream.of(values).reduce(0, Double::sum);
      case "MIN" -> DoubleStream.of(values).min().orElse(0);
      case "MAX" -> DoubleStream.of(values).max().orElse(0);
      case "AVERAGE" -> DoubleStream.of(values).reduce(0, Double::sum) / values.length;
      case "ABS" -> values.length == 1 ? Math.abs(values[0]) : Double.NaN;
      case "ROUND" -> values.length == 2 ? round(values[0], values[1]) : Double.NaN;
      default -> Double.NaN;
    };
  }

  /** A spreadsheet rounds the 15 digits that it shows, so 2.675 becomes 2.68. */
  private static double round(double value, double decimals) {
    return Math.abs(decimals) > MOST_DECIMALS
        ? Double.NaN
        : new BigDecimal(value, new MathContext(15))
            .setScale((int) decimals, RoundingMode.HALF_UP)
            .doubleValue();
  }

  private static String sheet(Matcher reference) {
    return Objects.requireNonNullElse(
        reference.group(1), Objects.requireNonNullElse(reference.group(2), ""));
  }

  private static Sheet.Range range(Matcher reference) {
    int end = reference.group(5) == null ? 3 : 5;
    int[] rows = {Integer.parseInt(reference.group(4)), Integer.parseInt(reference.group(end + 1))};
    int[] columns = {column(reference.group(3)), column(reference.group(end))};
    Arrays.sort(rows);
    Arrays.sort(columns);
    return new Sheet.Range(rows[0], columns[0], rows[1], columns[1]);
  }

  private static int column(String letters) {
    return letters.chars().reduce(0, (column, letter) -> column * 26 + letter - 'A' + 1) - 1;
  }

  /** Passes the next character if it is one of these, and gives it; otherwise gives 0. */
  private char take(String characters) {
    skipSpaces();
    return at < text.length() && characters.indexOf(text.charAt(at)) >= 0 ? text.charAt(at++) : 0;
  }

  private void skipSpaces() {
    while (text.startsWith(" ", at)) {
      at++;
    }
  }

  private Matcher matcher(Pattern pattern) {
    return pattern.matcher(text).region(at, text.length());
  }

  private static double finite(double value) {
    return Double.isFinite(value) ? value : Double.NaN;
  }
}
