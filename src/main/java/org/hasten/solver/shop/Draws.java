package org.hasten.solver.shop;

import java.util.SplittableRandom;
import org.hasten.solver.support.Exponentials;

/** Seeded random choices, the same on every platform. */
public final class Draws {
  private final SplittableRandom random;

  public Draws(long seed) {
    random = new SplittableRandom(seed);
  }

  /** From 0 up to but not including the bound. */
  public int below(int bound) {
    return (int) (((random.nextLong() >>> Integer.SIZE) * bound) >>> Integer.SIZE);
  }

  public boolean chance(int percent) {
    return below(100) < percent;
  }

  /** From 0 up to but not including the bound, with each doubling about as likely as the last. */
  public int mostlySmall(int bound) {
    int doublings = Integer.SIZE - Integer.numberOfLeadingZeros(bound);
    return below(Math.min(bound, 2 << below(doublings)));
  }

  /** Exponentially distributed, with mean 1. */
  public double exponential() {
    return -Exponentials.log(((random.nextLong() >>> 11) + 1) * 0x1p-53);
  }
}
