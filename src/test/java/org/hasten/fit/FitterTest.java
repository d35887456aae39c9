package org.hasten.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hasten.fit.Logs.error;
import static org.hasten.fit.Logs.exact;
import static org.hasten.fit.Logs.fit;
import static org.hasten.fit.Logs.fitOne;
import static org.hasten.fit.Logs.noisy;
import static org.hasten.fit.Logs.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.hasten.model.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FitterTest {
  @Test
  void recoversKnownParametersFromNoisyRuns() {
    Estimate estimate = fitOne(noisy("A", new Curve(40, 1.3, 3, 0.1), 2_000, 0.03, new Random(1)));

    assertClose(estimate.curve(), new Curve(40, 1.3, 3, 0.1), 3);
    assertThat(estimate.typicalError()).isCloseTo(0.03, withinPercentage(5));
    assertThat(estimate.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "20, 1, 2, 1",
    "20, 0.05, 0, 1",
    "20, 10, 5, 1",
    "20, 10, 0, 1",
    "1e120, 0.7, 1e83, 1",
    "2e-150, 2, 1e-302, 1",
    "2e201, 1.5, 2, 1e200",
    "2e-199, 1.5, 2, 1e-200"
  })
  void recoversExactParametersAtAnyScaleAndAtTheBounds(
      double workload, double exponent, double fixedTime, double unit) {
    Curve truth = new Curve(workload, exponent, fixedTime, 0);

    Curve found = fitOne(exact("A", truth, unit, 2 * unit, 5 * unit, 12 * unit, 30 * unit)).curve();

    assertClose(found, truth, 0.01);
  }

  @Test
  void noNearbyCurveAndNotTheTruthFitsBetter() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      Curve truth =
          new Curve(
              random.nextDouble(2, 60),
              random.nextDouble(0.1, 4),
              random.nextInt(3) * random.nextDouble(5),
              random.nextInt(2) * random.nextDouble(0.3));
      List<Observation> runs =
          noisy("A", truth, random.nextInt(4, 40), random.nextDouble(0.01, 0.5), random);

      Estimate estimate = fitOne(runs);

      assertThat(estimate.typicalError()).isCloseTo(error(estimate.curve(), runs), within(1e-12));
      assertThat(Stream.concat(Stream.of(truth), neighbours(estimate.curve())))
          .as("seed %d", seed)
          .allMatch(rival -> estimate.typicalError() <= error(rival, runs) + 1e-7);
    }
  }

  @Test
  void aJobThatResourceDoesNotHelpHasOnlyAFixedTime() {
    Estimate estimate = fitOne(List.of(run("A", 1, 2), run("A", 2, 4), run("A", 4, 8)));

    assertClose(estimate.curve(), new Curve(0, 1, 4, 0), 0.01);
    assertThat(estimate.rSquared()).isCloseTo(0, within(1e-8));
  }

  @Test
  void equalDurationsAreFittedPerfectly() {
    Estimate estimate = fitOne(exact("A", new Curve(0, 1, 7, 0), 1, 2, 3, 4));

    assertClose(estimate.curve(), new Curve(0, 1, 7, 0), 1e-6);
    assertThat(estimate.rSquared()).isEqualTo(1);
  }

  @Test
  void twoAmountsOfResourceGiveTheCurveWithNoFixedTime() {
    Curve found = fitOne(exact("A", new Curve(12, 1.5, 0, 0), 2, 2, 6, 6)).curve();

    assertThat(found.exponent()).isCloseTo(1.5, within(1e-4));
    assertThat(found.fixedTime()).isCloseTo(0, within(1e-4));
  }

  @Test
  void aSharedExponentCarriesOverToJobsWithFewRuns() {
    List<Observation> runs = new ArrayList<>(exact("once", new Curve(9, 0.8, 0, 0), 3));
    runs.addAll(exact("often", new Curve(30, 0.8, 2, 0), 1, 2, 4, 8, 16));
    runs.addAll(exact("twice", new Curve(50, 0.8, 6, 0), 2, 10));

    List<Estimate> estimates = fit(runs, true);

    assertThat(estimates).extracting(Estimate::id).containsExactly("once", "often", "twice");
    assertClose(estimates.get(0).curve(), new Curve(9, 0.8, 0, 0), 0.01);
    assertClose(estimates.get(2).curve(), new Curve(50, 0.8, 6, 0), 0.01);
  }

  @ParameterizedTest
  @CsvSource({"1, 100000, false", "2000, 50, false", "10000, 10, true"})
  void theLargestLogsStillFitAsWellAsTheTruth(int jobs, int runsEach, boolean shared) {
    Random random = new Random(jobs);
    Curve truth = new Curve(40, 1.3, 3, 0.1);
    List<Observation> runs = new ArrayList<>();
    for (int j = 0; j < jobs; j++) {
      runs.addAll(noisy("J" + j, truth, runsEach, 0.05, random));
    }

    List<Estimate> found = fit(runs, shared);

    double squares = found.stream().mapToDouble(job -> Math.pow(job.typicalError(), 2)).sum();
    assertThat(found.size()).isEqualTo(jobs);
    assertThat(Math.sqrt(squares / jobs)).isLessThan(error(truth, runs));
  }

  @Test
  void aWorkloadBeyondADoubleIsRefused() {
    for (double unit : new double[] {1e200, 1e-200}) {
      List<Observation> runs =
          List.of(run("A", 1, 4 * unit), run("A", 4, 2 * unit), run("A", 16, unit));

      assertThatThrownBy(() -> fitOne(runs))
          .isInstanceOf(Refusal.class)
          .hasMessageContaining("Change the units");
    }
  }

  @Test
  void aJobThatResourceDoesNotShortenHasNoWorkloadAtAll() {
    Curve constant = new Curve(0, 1, 5, 0);
    Curve found = fitOne(Logs.exact("A", constant, 1, 2, 4, 8, 16)).curve();

    assertThat(found.workload()).isZero();
    assertThat(found.fixedTime()).isCloseTo(5, withinPercentage(1e-6));
  }

  private static Stream<Curve> neighbours(Curve c) {
    return Stream.of(0.999, 1.001)
        .flatMap(
            factor -> {
              double step = factor - 1;
              double exponent = Math.max(0.05, Math.min(10, c.exponent() * factor));
              return Stream.of(
                  new Curve(c.workload() * factor, c.exponent(), c.fixedTime(), c.deterioration()),
                  new Curve(c.workload(), exponent, c.fixedTime(), c.deterioration()),
                  new Curve(c.workload(), c.exponent(), c.fixedTime() + step, c.deterioration()),
                  new Curve(c.workload(), c.exponent(), c.fixedTime(), c.deterioration() + step));
            })
        .filter(curve -> curve.fixedTime() >= 0 && curve.deterioration() >= 0);
  }

  /** A parameter that is truly 0 must be found as exactly 0. */
  private static void assertClose(Curve found, Curve truth, double percent) {
    assertThat(found.workload()).isCloseTo(truth.workload(), withinPercentage(percent));
    assertThat(found.exponent()).isCloseTo(truth.exponent(), withinPercentage(percent));
    assertThat(found.fixedTime()).isCloseTo(truth.fixedTime(), withinPercentage(percent));
    assertThat(found.deterioration()).isCloseTo(truth.deterioration(), withinPercentage(percent));
  }
}
