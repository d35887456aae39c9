package org.hasten.solver.shop.fixed;

import java.util.function.IntPredicate;
import org.hasten.solver.support.SearchBudget;

/**
 * Finds the subset of a few numbers whose sum is closest to a target. It lists the sums of each
 * half in order, and walks through the two lists against each other (Horowitz and Sahni 1974).
 */
final class SubsetSums {
  private static final int WORK_PER_SUM = 14;

  /** The sums of all subsets of some numbers in ascending order, and each subset as a bit mask. */
  private static final class Half {
    private final double[] sums;
    private final int[] masks;
    private int count;

    Half(int numbers) {
      sums = new double[1 << numbers];
      masks = new int[sums.length];
    }

    /** Each number doubles the list, by a merge from the top that needs no second array. */
    void list(double[] numbers, int from, int to) {
      count = 1;
      sums[0] = 0;
      masks[0] = 0;
      for (int bit = from; bit < to; bit++) {
        int without = count - 1;
        int with = count - 1;
        count *= 2;
        for (int place = count - 1; with >= 0; place--) {
          if (without > with && sums[without] > sums[with] + numbers[bit]) {
            sums[place] = sums[without];
            masks[place] = masks[without--];
          } else {
            sums[place] = sums[with] + numbers[bit];
            masks[place] = masks[with--] | 1 << bit;
          }
        }
      }
    }
  }

  private final Half low;
  private final Half high;

  SubsetSums(int mostNumbers) {
    low = new Half(mostNumbers / 2);
    high = new Half(mostNumbers - mostNumbers / 2);
  }

  /** The best subset of the first so many numbers, as a bit mask, leaving out those barred. */
  int closest(double[] numbers, int count, double target, IntPredicate barred, SearchBudget work) {
    low.list(numbers, 0, count / 2);
    high.list(numbers, count / 2, count);
    work.spend((long) WORK_PER_SUM * (low.count + high.count));
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0, j = high.count - 1; i < low.count && j >= 0; ) {
      double miss = low.sums[i] + high.sums[j] - target;
      int mask = low.masks[i] | high.masks[j];
      if (Math.abs(miss) < least && !barred.test(mask)) {
        least = Math.abs(miss);
        best = mask;
      }
      i += miss < 0 ? 1 : 0;
      j -= miss < 0 ? 0 : 1;
    }
    return best;
  }
}
