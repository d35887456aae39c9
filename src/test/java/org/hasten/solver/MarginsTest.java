package org.hasten.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hasten.solver.Oracle.assertClose;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hasten.model.Job;
import org.hasten.model.JobDraft;
import org.hasten.model.JobField;
import org.hasten.model.Plan;
import org.hasten.model.Problem;
import org.hasten.model.Setting;
import org.hasten.model.Tradeoff;
import org.hasten.solver.Shops.Feature;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold around a best plan, checked by nudging it. */
class MarginsTest {
  private static final Solver SOLVER = new Solver(2_000);

  static Stream<Shops> shops() {
    return IntStream.range(0, 20)
        .mapToObj(seed -> new Shops(seed, 9, seed < 10 ? Set.of() : EnumSet.allOf(Feature.class)));
  }

  @ParameterizedTest
  @MethodSource("shops")
  void noSmallTransferBetweenTwoStepsHelps(Shops shop) {
    Problem problem = shop.withBudget();
    Plan plan = SOLVER.solve(problem);
    List<Job> order = plan.schedule().stream().map(Plan.Slot::job).toList();
    double[] amounts =
        plan.schedule().stream()
            .flatMapToDouble(slot -> DoubleStream.of(slot.setupResource(), slot.resource()))
            .toArray();
    for (int from = 0; from < amounts.length; from++) {
      for (int to = 0; to < amounts.length; to++) {
        double spare = amounts[from] - (from % 2 == 1 ? order.get(from / 2).minResource() : 0);
        double room = to % 2 == 1 ? order.get(to / 2).mostResource() - amounts[to] : spare;
        double[] nudged = amounts.clone();
        nudged[from] -= 1e-3 * Math.min(spare, room);
        nudged[to] += 1e-3 * Math.min(spare, room);
        assertThat(Oracle.makespan(problem, order, nudged))
            .isGreaterThan(plan.makespan() * (1 - 1e-13));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("shops")
  void theGoalsAgree(Shops shop) {
    Plan priced = SOLVER.solve(shop.with(Setting.RESOURCE_PRICE, 0.7));
    Plan budgeted = SOLVER.solve(shop.with(Setting.BUDGET, priced.resourceUsed()));
    Plan inTime = SOLVER.solve(shop.with(Setting.DEADLINE, priced.makespan()));
    assertClose(budgeted.makespan(), priced.makespan(), 1e-9, "makespan");
    assertClose(inTime.resourceUsed(), priced.resourceUsed(), 1e-8, "resource");
  }

  @ParameterizedTest
  @MethodSource("shops")
  void theTradeoffFallsByTheMarginalTime(Shops shop) {
    List<Double> budgets = List.of(90.0, 60.0, 60.000_1, 30.0);
    List<Tradeoff.Point> points = SOLVER.tradeoff(shop.open().toTradeoff(budgets));
    assertThat(points).extracting(Tradeoff.Point::budget).isEqualTo(budgets);
    for (Tradeoff.Point point : points) {
      Plan alone = SOLVER.solve(shop.with(Setting.BUDGET, point.budget()));
      assertClose(point.makespan(), alone.makespan(), 1e-9, point);
    }
    double slope = (points.get(1).makespan() - points.get(2).makespan()) / 1e-4;
    assertClose(points.get(1).marginalTime(), slope, 1e-4, "marginal time");
  }

  @ParameterizedTest
  @MethodSource("shops")
  void sensitivitiesMatchSolvingAgain(Shops shop) {
    Problem problem = shop.open().set(Setting.BUDGET, 70).sensitivities(true).toProblem();
    Plan plan = SOLVER.solve(problem);
    for (int i = 0; i < shop.size(); i++) {
      Job job = plan.schedule().get(i).job();
      int entered = problem.jobs().indexOf(job);
      Plan.Sensitivity sensitivity = plan.sensitivities().get(i);
      if (job.workload() > 0) {
        double slope = slope(shop, entered, JobField.WORKLOAD, job.workload());
        assertClose(sensitivity.perWorkload(), slope, 1e-4, job);
      }
      if (job.deterioration() > 0 && sensitivity.perDeterioration() > 0) {
        double slope = slope(shop, entered, JobField.DETERIORATION, job.deterioration());
        assertClose(sensitivity.perDeterioration(), slope, 1e-4, job);
      }
    }
  }

  private static double slope(Shops shop, int job, JobField field, double value) {
    double step = value * 1e-4;
    return (makespan(shop, job, field, value + step) - makespan(shop, job, field, value - step))
        / (2 * step);
  }

  private static double makespan(Shops shop, int job, JobField field, double value) {
    List<JobDraft> jobs = shop.jobs();
    jobs.get(job).set(field, value);
    return SOLVER.solve(shop.fill(jobs).set(Setting.BUDGET, 70).toProblem()).makespan();
  }
}
