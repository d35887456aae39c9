package org.hasten.format.json;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hasten.model.Internal;

/**
 * The fewest digits that read back as a double, for the million numbers of a large answer. It is
 * Giulietti's Schubfach, as in Jackson, but only for the sizes at which two longs hold the product
 * exactly. So it needs no large table, and allocates nothing.
 */
@Internal
public final class ShortestDigits {
  /** The most characters that a number takes. */
  public static final int LONGEST = 24;

  private static final int MANTISSA_BITS = 52;
  private static final long MANTISSA = (1L << MANTISSA_BITS) - 1;
  private static final double LOG10_OF_2 = StrictMath.log10(2);
  private static final long[] POWERS_OF_5 = LongStream.iterate(1, p -> 5 * p).limit(23).toArray();

  /** The three digits of each number below 1,000, one in each byte. */
  private static final int[] TRIPLES =
      IntStream.range(0, 1000)
          .map(n -> 0x303030 + ((n / 100) << 16) + ((n / 10 % 10) << 8) + n % 10)
          .toArray();

  private ShortestDigits() {}

  /** A power of two is left out, since the double below it is nearer than the one above. */
  public static boolean covers(double value) {
    return value >= 1e-6 && value < 1e15 && (Double.doubleToRawLongBits(value) & MANTISSA) != 0;
  }

  /** Writes a value that is covered, with a point and at least one decimal. Returns the end. */
  public static int write(double value, char[] text, int from) {
    // The value is mantissa / 2^bits. With so many decimals, doubles are 1 to 10 last digits apart.
    int bits = MANTISSA_BITS - Math.getExponent(value);
    int decimals = (int) (bits * LOG10_OF_2) + 1;
    long mantissa = (Double.doubleToRawLongBits(value) & MANTISSA) + MANTISSA + 1;
    long digits = shortest(mantissa, POWERS_OF_5[decimals], bits - decimals);
    long whole = (long) value;
    int point = from + 1;
    for (long power = 10; power <= whole; power *= 10) {
      point++;
    }
    int end = point + 1 + decimals;
    fill(text, from, point, whole);
    text[point] = '.';
    fill(text, point + 1, end, digits - ((whole * POWERS_OF_5[decimals]) << decimals));
    while (end > point + 2 && text[end - 1] == '0') {
      end--;
    }
    return end;
  }

  /**
   * Rounds mantissa · spacing / 2^shift to a multiple of ten, if that moves the product by less
   * than half the spacing, and otherwise to the nearest whole number.
   */
  private static long shortest(long mantissa, long spacing, int shift) {
    long low = mantissa * spacing;
    long floor = (Math.multiplyHigh(mantissa, spacing) << (Long.SIZE - shift)) | (low >>> shift);
    long one = 1L << shift;
    long rest = low & (one - 1);
    long lastDigit = floor % 10;
    long pastTen = lastDigit * one + rest;
    if (2 * pastTen < spacing) {
      return floor - lastDigit;
    }
    if (2 * (10 * one - pastTen) < spacing) {
      return floor - lastDigit + 10;
    }
    return 2 * rest + (floor & 1) > one ? floor + 1 : floor; // A tie goes to the even one.
  }

  /** Fills the range with a number and its leading zeros, three digits for each division. */
  private static void fill(char[] text, int from, int to, long number) {
    long left = number;
    int at = to;
    for (; at - from > 3; left /= 1000) {
      int digits = TRIPLES[(int) (left % 1000)];
      text[--at] = (char) (digits & 0xFF);
      text[--at] = (char) ((digits >> 8) & 0xFF);
      text[--at] = (char) (digits >> 16);
    }
    for (int digits = TRIPLES[(int) left]; at > from; digits >>= 8) {
      text[--at] = (char) (digits & 0xFF);
    }
  }
}
