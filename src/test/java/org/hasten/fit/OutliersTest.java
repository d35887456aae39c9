package org.hasten.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hasten.fit.Logs.exact;
import static org.hasten.fit.Logs.fit;
import static org.hasten.fit.Logs.fitOne;
import static org.hasten.fit.Logs.noisy;
import static org.hasten.fit.Logs.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.hasten.text.Message;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutliersTest {
  private static final Curve TRUTH = new Curve(1200, 1, 100, 0);
  private static final Curve SLOWING = new Curve(20, 1, 2, 0.1);

  @Test
  void namesTheRunAndTheFitWithoutIt() {
    List<Observation> runs = new ArrayList<>(exact("A", TRUTH, 1, 2, 4, 8, 16, 1, 2, 4, 8, 16));
    runs.add(run("A", 16, 60));
    Estimate estimate = fitOne(runs);
    long moved = Math.round(100 * (1 - estimate.curve().duration(16, 0) / 175));

    assertThat(outlier(estimate).orElseThrow().toString())
        .startsWith("Run number 11 (job A) took 60 with resource 16")
        .contains("predict 175", moved + "%", "workload 1200, exponent 1, fixed time 100 ");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.4, 3, 20})
  void findsAWildRunWhereverItIs(double factor) {
    for (int wild = 0; wild < 7; wild++) {
      List<Observation> runs = new ArrayList<>(exact("A", TRUTH, 1, 2, 3, 4, 8, 12, 16));
      Observation sound = runs.get(wild);
      runs.set(wild, run("A", sound.resource(), sound.duration() * factor));

      assertThat(outlier(fitOne(runs))).get().asString().startsWith("Run number " + (wild + 1));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 120})
  void findsItAmongJobsThatShareTheirExponent(int jobs) {
    List<Observation> runs = new ArrayList<>(List.of(run("J0", 4, 4_000)));
    for (int job = 0; job < jobs; job++) {
      runs.addAll(exact("J" + job, TRUTH, 1, 2, 4, 8, 16));
    }
    for (boolean shared : new boolean[] {true, false}) {
      assertThat(fit(runs, shared).stream().flatMap(estimate -> outlier(estimate).stream()))
          .singleElement()
          .asString()
          .startsWith("Run number 1 (job J0)");
    }
  }

  @ParameterizedTest
  @CsvSource({"3, 3", "0.2, 4", "0.3, 0.3"})
  void twoWildRunsDoNotHideEachOther(double first, double second) {
    for (int a = 0; a < 8; a++) {
      for (int b = a + 1; b < 8; b++) {
        List<Observation> runs = new ArrayList<>(exact("A", TRUTH, 1, 2, 3, 4, 6, 8, 12, 16));
        runs.set(a, run("A", runs.get(a).resource(), runs.get(a).duration() * first));
        runs.set(b, run("A", runs.get(b).resource(), runs.get(b).duration() * second));

        assertThat(outlier(fitOne(runs)))
            .get()
            .asString()
            .startsWith("Run number " + (a + 1))
            .contains(
                "Run number " + (b + 1), "without them, the job has workload 1200, exponent 1,");
      }
    }
  }

  @Test
  void pastTheBudgetEachWildRunIsStillNamed() {
    List<Observation> runs = new ArrayList<>();
    for (int job = 0; job < 200; job++) {
      runs.addAll(exact("J" + job, TRUTH, 1, 2, 3, 4, 8, 12, 16));
      runs.add(run("J" + job, 1 + job % 16, 5_000));
    }
    List<Message> found = fit(runs, false).stream().map(it -> outlier(it).orElseThrow()).toList();

    assertThat(found)
        .extracting(Message::key)
        .startsWith("fit.outlier")
        .contains("fit.outlierAlone");
    for (int job = 0; job < 200; job++) {
      assertThat(found.get(job).toString()).startsWith("Run number " + 8 * (job + 1) + " ");
    }
  }

  @Test
  void ordinaryNoiseIsNoOutlier() {
    for (int seed = 0; seed < 100; seed++) {
      List<Observation> runs = noisy("A", SLOWING, 6 + seed % 30, 0.08, new Random(seed));
      assertThat(outlier(fitOne(runs))).as("seed %d", seed).isEmpty();
    }
  }

  @Test
  void aRunThatMovesNothingIsNotReported() {
    List<Observation> runs = new ArrayList<>(noisy("A", SLOWING, 900, 0.01, new Random(1)));
    runs.add(run("A", 4, 14));

    assertThat(fitOne(runs).warnings()).extracting(Message::key).containsExactly("fit.someStarts");
  }

  @Test
  void tooFewRunsToSingleOneOutAreStillReported() {
    List<Observation> runs = new ArrayList<>(exact("A", TRUTH, 1, 2, 16));
    runs.add(run("A", 4, 800));

    assertThat(fitOne(runs).warnings()).extracting(Message::key).contains("fit.runsDisagree");
  }

  private static Optional<Message> outlier(Estimate estimate) {
    return estimate.warnings().stream()
        .filter(it -> it.key().startsWith("fit.outlier"))
        .findFirst();
  }
}
