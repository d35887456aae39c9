package org.hasten.solver;

import static java.math.BigDecimal.ONE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.hasten.solver.Oracle.assertClose;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.hasten.format.json.PlanWriter;
import org.hasten.model.Job;
import org.hasten.model.JobDraft;
import org.hasten.model.JobField;
import org.hasten.model.Plan;
import org.hasten.model.Problem;
import org.hasten.model.ProblemDraft;
import org.hasten.model.Refusal;
import org.hasten.model.Setting;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The solver at the edges of what a double can do, against the formulas at 50 digits. */
class PrecisionTest {
  private static final MathContext DIGITS = new MathContext(50);
  private static final Solver SOLVER = new Solver(20);

  @ParameterizedTest
  @CsvSource({
    "1, 1e-15, 400",
    "0.7, 1e-15, 400",
    "0.001, 0.5, 50",
    "2, 0.003, 300",
    "50, 0.5, 70",
    "120, 0.05, 900",
    "2, 0.5, 1e-100",
    "3, 4, 1e90"
  })
  void orderAndMakespanAreRight(double exponent, double deterioration, double budget) {
    Problem problem = problem(20, exponent, deterioration, budget);
    Plan plan = SOLVER.solve(problem);
    List<Job> order = bestOrder(problem);
    Oracle.replay(problem, plan);
    assertThat(plan.order()).isEqualTo(order.stream().map(Job::id).toList());
    assertClose(plan.makespan(), makespan(problem, order, budget).doubleValue(), 1e-11, "makespan");
  }

  @ParameterizedTest
  @CsvSource({"1, 1e14, 10", "120, 0.1, 0.01", "120, 0.1, 1e6"})
  void aMakespanBeyondADoubleIsRefusedWithItsLogarithmAndOrder(
      double exponent, double deterioration, double budget) {
    Problem problem = problem(25, exponent, deterioration, budget);
    Refusal refusal = catchThrowableOfType(Refusal.class, () -> SOLVER.solve(problem));
    List<Job> order = bestOrder(problem);
    double log10 = BigDecimalMath.log10(makespan(problem, order, budget), DIGITS).doubleValue();
    assertThat(refusal.outOfRange().orElseThrow().order())
        .isEqualTo(order.stream().map(Job::id).toList());
    assertClose(refusal.outOfRange().orElseThrow().log10Makespan(), log10, 1e-12, "logarithm");
  }

  @Test
  void wildNumbersGiveAFinitePlanOrARefusal() {
    int solved = 0;
    int rounds = 200 * Integer.getInteger("hasten.seeds", 15);
    for (int seed = 0; seed < rounds; seed++) {
      try {
        Plan plan = SOLVER.solve(wild(new Random(seed * 7919L)));
        String json = new String(PlanWriter.plan(plan).toBytes(), UTF_8);
        assertThat(json).as("seed %d", seed).doesNotContain("NaN", "Infinity");
        assertThat(plan.gap()).as("seed %d", seed).isBetween(0.0, 1.0);
        solved++;
      } catch (Refusal refusal) {
        assertThat(refusal.getMessage()).as("seed %d", seed).doesNotContain("NaN", "Infinity");
      }
    }
    assertThat(solved).isGreaterThan(rounds / 5);
  }

  private static Problem wild(Random random) {
    double span = List.of(3, 30, 308).get(random.nextInt(3));
    ProblemDraft draft =
        Shops.draft().sensitivities(true).rule(random.nextInt(5) == 0 ? "entered" : "optimal");
    draft.set(Setting.values()[random.nextInt(3)], magnitude(random, span));
    for (Setting setting : List.of(Setting.EXPONENT, Setting.SETUP_WORKLOAD, Setting.START_TIME)) {
      if (random.nextInt(3) == 0) {
        draft.set(setting, magnitude(random, span));
      }
    }
    int odds = random.nextBoolean() ? 4 : 1_000;
    for (int i = 0, size = 1 + random.nextInt(random.nextInt(4) == 0 ? 24 : 5); i < size; i++) {
      JobDraft job = Shops.job("J" + i, magnitude(random, span), magnitude(random, span));
      for (JobField field :
          List.of(JobField.FIXED_TIME, JobField.EXPONENT, JobField.MIN_RESOURCE)) {
        if (random.nextInt(odds) == 0) {
          job.set(field, magnitude(random, span));
        }
      }
      if (random.nextInt(odds) == 0) {
        job.set(JobField.WORKLOAD, 0).set(JobField.COMPRESSION, magnitude(random, span));
      }
      if (i > 0 && size % 2 == 0) {
        job.after(random.ints(random.nextInt(3), 0, i).mapToObj(j -> "J" + j).toList());
      }
      draft.add(job);
    }
    return draft.toProblem();
  }

  private static double magnitude(Random random, double span) {
    return Math.pow(10, random.nextDouble(-span, span));
  }

  private static Problem problem(int size, double exponent, double deterioration, double budget) {
    Random random = new Random(size);
    ProblemDraft draft = Shops.draft().set(Setting.BUDGET, budget).set(Setting.EXPONENT, exponent);
    for (int i = 0; i < size; i++) {
      draft.add(
          Shops.job("J" + i, random.nextDouble(1, 50), deterioration * random.nextDouble(0.1, 1)));
    }
    return draft.set(Setting.SETUP_WORKLOAD, 15).toProblem();
  }

  private static List<Job> bestOrder(Problem problem) {
    record Indexed(Job job, BigDecimal index) {}
    return problem.jobs().stream()
        .map(job -> new Indexed(job, cost(job).divide(beta(job).subtract(ONE), DIGITS)))
        .sorted(Comparator.comparing(Indexed::index))
        .map(Indexed::job)
        .toList();
  }

  private static BigDecimal makespan(Problem problem, List<Job> order, double budget) {
    BigDecimal effort = BigDecimal.ZERO;
    for (Job job : order) {
      effort = effort.multiply(beta(job), DIGITS).add(cost(job));
    }
    BigDecimal perUnit = effort.divide(new BigDecimal(budget), DIGITS);
    return effort.multiply(BigDecimalMath.pow(perUnit, new BigDecimal(problem.exponent()), DIGITS));
  }

  private static BigDecimal beta(Job job) {
    return BigDecimalMath.pow(new BigDecimal(job.deterioration()).add(ONE), root(job), DIGITS);
  }

  private static BigDecimal cost(Job job) {
    BigDecimal power = ONE.subtract(root(job));
    BigDecimal setup = BigDecimalMath.pow(new BigDecimal(job.setupWorkload()), power, DIGITS);
    return BigDecimalMath.pow(new BigDecimal(job.workload()), power, DIGITS)
        .add(beta(job).multiply(setup));
  }

  private static BigDecimal root(Job job) {
    return ONE.divide(new BigDecimal(job.exponent()).add(ONE), DIGITS);
  }
}
