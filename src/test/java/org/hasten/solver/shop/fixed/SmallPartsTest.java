package org.hasten.solver.shop.fixed;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hasten.solver.support.SearchBudget;
import org.junit.jupiter.api.Test;

class SmallPartsTest {
  @Test
  void theCommonUnitIsTheGreatestThatDividesAll() {
    assertThat(CommonUnit.of(DoubleStream.of(0, 30, -45, 600))).isEqualTo(15);
    assertThat(CommonUnit.of(DoubleStream.of(0.1 + 0.2, 1.2))).isEqualTo(0.3);
    assertThat(CommonUnit.of(DoubleStream.of(20.0 / 60, 1.5))).isEqualTo(1.0 / 6);
  }

  @Test
  void numbersThatAreOnlyNearlyWholeHaveNone() {
    assertThat(CommonUnit.of(DoubleStream.of(1, 2 + 1e-13))).isZero();
    assertThat(CommonUnit.of(DoubleStream.of(1, 1e-30))).isZero();
    assertThat(CommonUnit.of(DoubleStream.of(1e20))).isZero();
  }

  @Test
  void noSubsetIsCloserToTheTargetThanTheOneFound() {
    Random random = new Random(1);
    SubsetSums sums = new SubsetSums(10);
    for (int round = 0; round < 200; round++) {
      double[] numbers = random.ints(2 + round % 9, 1, 1_000).asDoubleStream().toArray();
      double target = sum(numbers, -1) * random.nextDouble(0.4, 0.6);
      int found =
          sums.closest(
              numbers, numbers.length, target, mask -> mask == 0, SearchBudget.of(0, () -> {}));
      assertThat(Math.abs(sum(numbers, found) - target))
          .isEqualTo(
              IntStream.range(1, 1 << numbers.length)
                  .mapToDouble(mask -> Math.abs(sum(numbers, mask) - target))
                  .min()
                  .orElseThrow());
    }
  }

  /** The long job is interrupted at 1, so the urgent one ends at 3 and its tail at 13. */
  @Test
  void anInterruptionGivesALowerBound() {
    HeadsAndTails jobs =
        new HeadsAndTails(new double[] {0, 1}, new double[] {5, 2}, new double[] {4, 10});
    assertThat(jobs.interruptedBound()).isEqualTo(13);
    assertThat(jobs.longestTailFirst().starts()).containsExactly(0, 5);
  }

  private static double sum(double[] numbers, int mask) {
    return IntStream.range(0, numbers.length).mapToDouble(i -> (mask >> i & 1) * numbers[i]).sum();
  }
}
