package org.hasten.solver.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The fast functions against {@link StrictMath}, which is itself within 2.3e-16. */
class ArithmeticTest {
  private static final double ERROR = 3e-16 + 2.3e-16;

  private final Random random = new Random(1);

  @Test
  void exponentials() {
    for (int i = 0; i < 50_000; i++) {
      double x = random.nextDouble(-705, 705) * Math.pow(10, -random.nextInt(6));
      assertWithin(Exponentials.exp(x), StrictMath.exp(x), ERROR, x);
    }
    assertThat(Exponentials.exp(Double.NEGATIVE_INFINITY)).isZero();
    assertThat(Exponentials.exp(710)).isInfinite();
  }

  @Test
  void powers() {
    for (int i = 0; i < 50_000; i++) {
      double log = random.nextDouble(-700, 700) * Math.pow(10, -random.nextInt(9));
      double x = Math.exp(log);
      double y = Math.min(Math.pow(10, random.nextDouble(-3, 3)), 700 / Math.abs(log));
      // Like the rounding of x itself, that of its table entry counts y times.
      double allowed = ERROR * (1 + Math.abs(y * log)) + y * 1e-16;
      assertWithin(Exponentials.pow(x, y), StrictMath.pow(x, y), allowed, x);
    }
    assertThat(Exponentials.pow(1, 1e300)).isEqualTo(1);
    assertThat(Exponentials.pow(0, 0.7)).isZero();
    assertWithin(Exponentials.pow(Double.MAX_VALUE, 0.25), 0x1p256, 1e-13, 0);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 0.7, 1, 2, 300})
  void manyTimesAtOnceHaveTheBitsOfEachAlone(double exponent) {
    for (double first : new double[] {1, 0, Double.MIN_VALUE, Double.MAX_VALUE}) {
      double[] workloads = random.doubles(100, 1, 50).toArray();
      double[] resources = random.doubles(100, 0.01, 1).toArray();
      workloads[0] = first;
      double[] powers = workloads.clone();
      double[] times = workloads.clone();
      Exponentials.powEach(powers, exponent);
      Reals.toConvexTimes(times, resources, exponent);
      for (int i = 0; i < workloads.length; i++) {
        assertThat(powers[i]).isEqualTo(Exponentials.pow(workloads[i], exponent));
        assertThat(times[i]).isEqualTo(Reals.convexTime(workloads[i], resources[i], exponent));
      }
    }
  }

  @Test
  void logarithms() {
    for (int i = 0; i < 50_000; i++) {
      double x = Math.exp(random.nextDouble(-700, 700) * Math.pow(10, -random.nextInt(9)));
      double log = StrictMath.log(x);
      assertThat(Math.abs(Exponentials.log(x) - log))
          .as("at %s", x)
          .isLessThanOrEqualTo(ERROR * Math.abs(log) + 1e-16);
    }
    assertThat(Exponentials.log(0)).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(Exponentials.log(Double.MIN_VALUE)).isEqualTo(StrictMath.log(Double.MIN_VALUE));
  }

  @Test
  void smallRates() {
    for (int i = 0; i < 50_000; i++) {
      double x = Math.pow(10, random.nextDouble(-18, 0));
      assertWithin(Reals.log1p(x), StrictMath.log1p(x), ERROR, x);
      assertWithin(Reals.expm1(x), StrictMath.expm1(x), ERROR, x);
    }
  }

  @Test
  void theNormalRangeIncludesBothItsEnds() {
    assertThat(Reals.isNormal(Double.MIN_NORMAL)).isTrue();
    assertThat(Reals.isNormal(Double.MAX_VALUE)).isTrue();
    assertThat(Reals.isNormal(Math.nextDown(Double.MIN_NORMAL))).isFalse();
    assertThat(Reals.isNormal(Double.POSITIVE_INFINITY)).isFalse();
  }

  private static void assertWithin(double actual, double expected, double error, double x) {
    assertThat(Math.abs(actual / expected - 1)).as("at %s", x).isLessThanOrEqualTo(error);
  }
}
