package org.hasten.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FiguresTest {
  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "84.1, 84.1",
    "0.00012344, 0.0001234",
    "-2.5, -2.5",
    "99.9999, 100",
    "123456.7, 123457",
    "1.23456e12, 1.235e12",
    "9.99999e20, 1e21",
    "3e-300, 3e-300"
  })
  void roundsToFourDigits(double value, String shown) {
    assertThat(Figures.brief(value)).isEqualTo(shown);
  }

  @ParameterizedTest
  @CsvSource({"0, 0.00", "17.4, 17.40", "0.725, 0.73", "0.00123, 0.0012"})
  void linesUpAColumnButNeverRoundsToNothing(double value, String shown) {
    assertThat(Figures.inColumn(value, 102.4)).isEqualTo(shown);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "999.1234|999.1234",
        "1000|1,000",
        "-123456.78|-123,456.78",
        "-123|-123",
        "1.2e12|1.2e12"
      })
  void groupsOnlyTheWholePart(String figure, String shown) {
    assertThat(Figures.grouped(figure)).isEqualTo(shown);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0 6 10.0000001|0 6 10",
        "-1.5 1200|-1.5 1,200.0",
        "0.25 3|0.25 3.00",
        "1e-5 300|1e-5 300"
      })
  void aColumnHasNoDecimalThatIsZeroAllTheWayDown(String values, String shown) {
    double[] column = Stream.of(values.split(" ")).mapToDouble(Double::parseDouble).toArray();
    assertThat(DoubleStream.of(column).mapToObj(Figures.column(column)))
        .containsExactly(shown.split(" "));
  }

  @Test
  void readsBackAtEveryMagnitude() {
    Random random = new Random(1);
    for (int i = 0; i < 5_000; i++) {
      double value = Math.pow(10, random.nextDouble(-307, 308));
      assertThat(Double.parseDouble(Figures.brief(value))).isCloseTo(value, withinPercentage(0.05));
    }
  }
}
