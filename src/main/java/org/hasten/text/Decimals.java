package org.hasten.text;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as people write them: 4, not 4.0, and an exponent only when the zeros get too many. */
public final class Decimals {
  private static final double SMALLEST_PLAIN = 1e-6;
  private static final double LARGEST_PLAIN = 1e15;

  private Decimals() {}

  /** Text that reads back as the very same double. */
  public static String exact(double value) {
    return Double.isFinite(value) ? show(BigDecimal.valueOf(value)) : Double.toString(value);
  }

  /** The value rounded to so many significant digits. */
  public static String rounded(double value, int digits) {
    return Double.isFinite(value)
        ? show(BigDecimal.valueOf(value).round(new MathContext(digits)))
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
