package org.hasten.solver.shop.fixed;

import java.math.BigInteger;
import java.util.PrimitiveIterator;
import java.util.stream.DoubleStream;

/** Finds the unit of which some numbers are all whole multiples, such as a quarter of an hour. */
final class CommonUnit {
  /** Thousandths are whole multiples of one such part, and so are seconds counted in hours. */
  private static final double PARTS = 18_000;

  /** Beyond this many parts, any number would look whole. */
  private static final double MOST_PARTS = 1e12;

  private CommonUnit() {}

  /** The greatest such unit, or 0 if there is none. */
  static double of(DoubleStream numbers) {
    long divisor = 0;
    for (PrimitiveIterator.OfDouble all = numbers.iterator(); all.hasNext(); ) {
      double parts = Math.abs(all.nextDouble()) * PARTS;
      long whole = Math.round(parts);
      if (!(parts < MOST_PARTS && Math.abs(parts - whole) <= 1e-15 * parts)) {
        return 0;
      }
      if (divisor == 0 || whole % divisor != 0) {
        divisor = BigInteger.valueOf(divisor).gcd(BigInteger.valueOf(whole)).longValue();
      }
    }
    return divisor / PARTS;
  }
}
