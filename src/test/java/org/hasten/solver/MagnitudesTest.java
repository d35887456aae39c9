package org.hasten.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hasten.model.JobField.COMPRESSION;
import static org.hasten.model.JobField.FIXED_TIME;
import static org.hasten.model.JobField.MAX_RESOURCE;
import static org.hasten.model.Setting.BUDGET;
import static org.hasten.model.Setting.DEADLINE;
import static org.hasten.solver.Oracle.assertClose;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.hasten.model.Goal;
import org.hasten.model.JobDraft;
import org.hasten.model.JobField;
import org.hasten.model.Plan;
import org.hasten.model.Problem;
import org.hasten.model.ProblemDraft;
import org.hasten.model.Setting;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Jobs of milliseconds beside jobs of days, where a careless subtraction loses the short ones. */
class MagnitudesTest {
  private static final int SEEDS = 40 * Integer.getInteger("hasten.seeds", 15);
  private static final Solver SOLVER = new Solver(2_000);

  /** In binary, 86400 / 21 does not give the fixed time back. */
  @ParameterizedTest
  @CsvSource({
    "86400, 1",
    "86400, 21",
    "86400, 0.7",
    "1e9, 0.3",
    "2.1e7, 0.7",
    "31536000, 49",
    "1e15, 3"
  })
  void aLongJobCompressedToNothingTakesNoTime(double time, double compression) {
    for (Problem problem :
        List.of(
            shortThenLong(time, compression).set(DEADLINE, 0.001).toProblem(),
            shortThenLong(time, compression).set(BUDGET, time / compression).toProblem())) {
      Plan plan = SOLVER.solve(problem);
      Plan.Slot last = plan.schedule().get(1);
      assertThat(List.of(last.start(), last.end())).containsExactly(0.001, 0.001);
      assertClose(plan.resourceUsed(), time / compression, 1e-15, "resource");
      assertThat(plan.status()).isEqualTo(Plan.Status.OPTIMAL);
    }
  }

  /** No double times 49 is 1, and the next job multiplies what is left by a million million. */
  @Test
  void whatIsLeftOfTheFirstJobCountsWhereDeteriorationMultipliesIt() {
    Problem problem =
        Shops.draft()
            .add(Shops.job("first", 0, 0).set(FIXED_TIME, 1).set(COMPRESSION, 49))
            .add(Shops.job("steep", 0, 1e12).set(FIXED_TIME, 1).after(List.of("first")))
            .set(BUDGET, 1)
            .toProblem();
    Plan plan = SOLVER.solve(problem);
    double left = 1 - 49 * plan.schedule().get(0).resource();
    assertThat(left).isPositive();
    assertClose(plan.makespan(), 1 + left * (1 + 1e12), 1e-15, "makespan");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.0010001, 0.0011, 0.002, 0.003, 0.007, 0.01})
  void aLongJobCompressedToNearlyNothingKeepsTheDeadline(double deadline) {
    Problem problem = shortThenLong(86400, 1).set(DEADLINE, deadline).toProblem();
    Plan plan = SOLVER.solve(problem);
    Oracle.replay(problem, plan);
    assertClose(plan.resourceUsed(), 86400.001 - deadline, 1e-14, "resource");
  }

  @Test
  void everyGoalThatSomePlanMeetsIsSolvedAndProved() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed * 7919L);
      List<JobDraft> jobs = jobs(random);
      Problem priced = draft(jobs).set(Setting.RESOURCE_PRICE, magnitude(random)).toProblem();
      Plan known = solveAgainstEveryOrder(priced, seed);
      double slack = random.nextBoolean() ? 1 + 1e-9 : 1 + random.nextDouble();
      solveAgainstEveryOrder(priced.withBudget(slack * known.resourceUsed()), seed);
      solveAgainstEveryOrder(draft(jobs).set(DEADLINE, slack * known.makespan()).toProblem(), seed);
    }
  }

  private static Plan solveAgainstEveryOrder(Problem problem, int seed) {
    String what = "seed " + seed + ", " + problem.goal();
    Plan plan = SOLVER.solve(problem);
    Oracle.replay(problem, plan);
    assertThat(plan.status()).as(what).isEqualTo(Plan.Status.OPTIMAL);
    // No method can be more exact than the last digits of the goal and of the amounts allow.
    double optimum = Oracle.optimum(problem);
    assertThat(plan.objective())
        .as(what)
        .isCloseTo(optimum, within(1e-9 * optimum + lastDigits(problem, plan)));
    return plan;
  }

  /** What the objective gains when a budget or a deadline is eased in its thirteenth digit. */
  private static double lastDigits(Problem problem, Plan plan) {
    if (problem.goal() instanceof Goal.Budget) {
      return 1e-13 * plan.resourceUsed() * plan.marginalTime();
    }
    boolean canSave = problem.goal() instanceof Goal.Deadline && plan.marginalTime() > 0;
    return canSave ? 1e-13 * plan.makespan() / plan.marginalTime() : 0;
  }

  private static List<JobDraft> jobs(Random random) {
    List<JobDraft> jobs = new ArrayList<>();
    for (int i = 0, size = 2 + random.nextInt(3); i < size; i++) {
      double rate = random.nextBoolean() ? 0 : Math.pow(10, random.nextDouble(-9, 1));
      JobDraft job = Shops.job("J" + i, 0, rate).set(FIXED_TIME, magnitude(random));
      switch (random.nextInt(6)) {
        case 0 -> job.set(JobField.SETUP_TIME, magnitude(random));
        case 1 -> job.set(JobField.WORKLOAD, magnitude(random));
        case 2 ->
            job.set(JobField.WORKLOAD, magnitude(random)).set(MAX_RESOURCE, magnitude(random));
        default -> job.set(COMPRESSION, magnitude(random));
      }
      jobs.add(i > 0 && random.nextInt(3) == 0 ? job.after(List.of("J" + (i - 1))) : job);
    }
    return jobs;
  }

  private static double magnitude(Random random) {
    return Math.pow(10, random.nextDouble(-6, 9));
  }

  private static ProblemDraft draft(List<JobDraft> jobs) {
    ProblemDraft draft = Shops.draft();
    jobs.forEach(draft::add);
    return draft;
  }

  private static ProblemDraft shortThenLong(double time, double compression) {
    JobDraft brief = new JobDraft().id("A").set(FIXED_TIME, 0.001);
    JobDraft lengthy = new JobDraft().id("B").set(FIXED_TIME, time).set(COMPRESSION, compression);
    return draft(List.of(brief, lengthy.after(List.of("A"))));
  }
}
