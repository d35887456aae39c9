package org.hasten.solver.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hasten.model.JobDraft;
import org.hasten.model.JobField;
import org.hasten.model.Limits;
import org.hasten.model.Machine;
import org.hasten.model.Problem;
import org.hasten.model.ProblemDraft;
import org.hasten.model.Setting;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The timeline's recurrence by hand. */
class EvaluatorTest {
  /** The first machine is free at 2 and set up for b, and the second is free at 1. */
  private final Evaluator evaluator =
      new Evaluator(
          new ProblemDraft(Limits.DEFAULT)
              .machines(List.of(new Machine("X", 2, "b"), new Machine("Y", 1, "")))
              .set(Setting.CHANGEOVER_TIME, 1)
              .changeover("b", "a", 3)
              .add(job("a"))
              .add(job("b").set(JobField.RELEASE, 4).set(JobField.DETERIORATION, 0.5))
              .add(job("a").after(List.of("J2")))
              .toProblem());

  @Test
  void aJobWaitsForItsMachineAndItsPredecessorsAndDeterioratesFromItsRelease() {
    // The second job has waited 4 when its work starts, which adds 2.
    Evaluator.Times times = run(0, 0, 1);
    assertThat(times.setupStarts()).containsExactly(2, 6, 11);
    assertThat(times.starts()).containsExactly(5, 8, 11);
    assertThat(times.ends()).containsExactly(6, 11, 12);
  }

  @Test
  void aJobThatIsAloneWaitsForNoMachineButTheFirstAndNeedsNoChangeover() {
    Evaluator.Times times = run(Evaluator.ALONE, Evaluator.ALONE, Evaluator.ALONE);
    assertThat(times.setupStarts()).containsExactly(1, 4, 6.5);
    assertThat(times.ends()).containsExactly(2, 6.5, 7.5);
  }

  @Test
  void oneMachineThatNeverWaitsGetsTheSameBitsWithNothingByJob() {
    Random random = new Random(1);
    double[] rates = random.doubles(50).toArray();
    double[] setups = random.doubles(50).toArray();
    double[] processings = random.doubles(50).toArray();
    ProblemDraft draft = new ProblemDraft(Limits.DEFAULT).set(Setting.START_TIME, 0.1);
    DoubleStream.of(rates).forEach(rate -> draft.add(job("").set(JobField.DETERIORATION, rate)));
    Problem problem = draft.toProblem();
    int[] order = IntStream.range(0, 50).map(position -> 49 - position).toArray();
    double[] slowdowns = IntStream.of(order).mapToDouble(job -> 1 + rates[job]).toArray();
    assertThat(
            Evaluator.runOnce(
                problem, order, new int[0], setups.clone(), processings.clone(), slowdowns))
        .usingRecursiveComparison()
        .isEqualTo(new Evaluator(problem).run(order, new int[0], setups, processings));
  }

  @Test
  void aSearchIsToldOfTheSameShopThatIsRun() {
    assertThat(evaluator.slowdown(1)).isEqualTo(1.5);
    assertThat(evaluator.release(1)).isEqualTo(4);
    assertThat(evaluator.machineStart(0)).isEqualTo(2);
    assertThat(evaluator.machineStart(Evaluator.ALONE)).isEqualTo(1);
    assertThat(evaluator.changeover(evaluator.machineFamily(0), 0)).isEqualTo(3);
    assertThat(evaluator.changeover(evaluator.family(0), 1)).isEqualTo(1);
    assertThat(evaluator.changeover(evaluator.family(0), 2)).isZero();
    assertThat(evaluator.machineFamily(Evaluator.ALONE)).isEqualTo(Changeovers.NO_FAMILY);
  }

  @Test
  void theUsualTimeOrAListedPairAloneCountsFromAFamilyThatOnlyAMachineHas() {
    ProblemDraft draft =
        new ProblemDraft(Limits.DEFAULT).machines(List.of(new Machine("X", 0, "z"))).add(job("a"));
    Evaluator usual = new Evaluator(draft.set(Setting.CHANGEOVER_TIME, 2).toProblem());
    assertThat(usual.changeover(usual.machineFamily(0), 0)).isEqualTo(2);
    draft.set(Setting.CHANGEOVER_TIME, 0).changeover("z", "a", 5);
    Evaluator listed = new Evaluator(draft.toProblem());
    assertThat(listed.changeover(listed.machineFamily(0), 0)).isEqualTo(5);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 600})
  void changeoversAreTheSameWithTooManyFamiliesForATable(int families) {
    ProblemDraft draft = new ProblemDraft(Limits.DEFAULT).set(Setting.CHANGEOVER_TIME, 1);
    IntStream.range(0, families).forEach(family -> draft.add(job("f" + family)));
    Evaluator many =
        new Evaluator(
            draft.changeover("f1", "f2", 7).changeover("f0", "f0", 2).add(job("")).toProblem());
    int[] jobs = {0, 1, 2, families};
    assertThat(
            IntStream.of(jobs)
                .mapToObj(
                    from ->
                        IntStream.of(jobs)
                            .map(to -> (int) many.changeover(many.family(from), to))
                            .toArray()))
        .containsExactly(
            new int[] {2, 1, 1, 0}, new int[] {1, 0, 7, 0}, new int[] {1, 1, 0, 0}, new int[4]);
  }

  @ParameterizedTest
  @CsvSource({"5, 3, 2", "3, 5, 0", "0.30000000000000004, 0.3, 0", "NaN, 3, Infinity"})
  void roundingMakesNoJobLateButAnOverflowDoes(double end, double due, double tardiness) {
    assertThat(Evaluator.tardiness(end, due)).isEqualTo(tardiness);
  }

  private Evaluator.Times run(int... machines) {
    return evaluator.run(
        new int[] {0, 1, 2}, machines, new double[] {0, 1, 0}, new double[] {1, 1, 1});
  }

  private static JobDraft job(String family) {
    return new JobDraft().set(JobField.FIXED_TIME, 1).family(family);
  }
}
