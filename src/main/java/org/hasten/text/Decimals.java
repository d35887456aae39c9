package org.hasten.text;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as people write them: 4, not 4.0, and an exponent only when the zeros get too many. */
public final class Decimals {
  private static final int SURE_DIGITS = 15;
  private static final double SMALLEST_PLAIN = 1e-6;
  private static final double LARGEST_PLAIN = 1e15;

  private Decimals() {}

  /** The shortest text that reads back as the very same double. */
  public static String exact(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal decimal = BigDecimal.valueOf(value);
    // Past the digits that a double always holds, what the JDK prints depends on its version.
    for (int digits = SURE_DIGITS; decimal.precision() > SURE_DIGITS; digits++) {
      BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits));
      if (Double.parseDouble(rounded.toString()) == value) {
        return show(rounded);
      }
    }
    return show(decimal);
  }

  /** The value rounded to so many significant digits. */
  public static String rounded(double value, int digits) {
    return Double.isFinite(value)
        ? show(new BigDecimal(value).round(new MathContext(digits)))
        : Double.toString(value);
  }

  private static String show(BigDecimal value) {
    BigDecimal bare = value.stripTrailingZeros();
    double size = Math.abs(bare.doubleValue());
    if (size == 0 || (size >= SMALLEST_PLAIN && size < LARGEST_PLAIN)) {
      return bare.toPlainString();
    }
    int exponent = bare.precision() - bare.scale() - 1;
    return bare.scaleByPowerOfTen(-exponent).toPlainString() + 'e' + exponent;
  }
}
