package org.hasten.format.json;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hasten.model.Internal;

/**
 * The fewest digits that read back as a double, for the million numbers of a large answer. It is
 * Giulietti's Schubfach, as in Jackson, but only for the sizes at which two longs hold the product
 * exactly, and it writes straight into a buffer. Jackson makes a string of each number: with its
 * fast writer, a plan of 100,000 jobs takes over twice as long to write, and 66 MB in place of 2.
 */
@Internal
public final class ShortestDigits {
  /** The most bytes that writing a number touches. */
  public static final int ROOM = 24;

  private static final int MANTISSA_BITS = 52;
  private static final long MANTISSA = (1L << MANTISSA_BITS) - 1;
  private static final double LOG10_OF_2 = StrictMath.log10(2);
  private static final long[] POWERS_OF_5 = LongStream.iterate(1, p -> 5 * p).limit(23).toArray();

  /** The four digits of each number below 10,000, one in each byte. */
  private static final int[] FOUR_DIGITS =
      IntStream.range(0, 10_000)
          .map(
              n ->
                  0x30303030
                      + ((n / 1000) << 24)
                      + ((n / 100 % 10) << 16)
                      + ((n / 10 % 10) << 8)
                      + n % 10)
          .toArray();

  private static final int HUNDRED_MILLION = 100_000_000;
  private static final VarHandle EIGHT_BYTES =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

  private ShortestDigits() {}

  /** A power of two is left out, since the double below it is nearer than the one above. */
  public static boolean covers(double value) {
    return value >= 1e-6 && value < 1e15 && (Double.doubleToRawLongBits(value) & MANTISSA) != 0;
  }

  /** Writes a value that is covered, with a point and at least one decimal. Returns the end. */
  public static int write(double value, byte[] text, int from) {
    // The value is mantissa / 2^bits. With so many decimals, doubles are 1 to 10 last digits apart.
    int bits = MANTISSA_BITS - Math.getExponent(value);
    int decimals = (int) (bits * LOG10_OF_2) + 1;
    long mantissa = (Double.doubleToRawLongBits(value) & MANTISSA) + MANTISSA + 1;
    long digits = shortest(mantissa, POWERS_OF_5[decimals], bits - decimals);
    long whole = (long) value;
    int point = NumberOutput.outputLong(whole, text, from);
    int end = point + 1 + decimals;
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

  /** Fills the range with a number and its leading zeros. A range under 8 bytes is overrun. */
  private static void fill(byte[] text, int from, int to, long number) {
    if (to - from <= 8) {
      EIGHT_BYTES.set(text, from, eightDigits((int) number) << (Byte.SIZE * (8 - (to - from))));
    } else {
      fill(text, from, to - 8, number / HUNDRED_MILLION);
      EIGHT_BYTES.set(text, to - 8, eightDigits((int) (number % HUNDRED_MILLION)));
    }
  }

  private static long eightDigits(int number) {
    return ((long) FOUR_DIGITS[number / 10_000] << Integer.SIZE) | FOUR_DIGITS[number % 10_000];
  }
}
