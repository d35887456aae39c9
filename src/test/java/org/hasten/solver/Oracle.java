package org.hasten.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hasten.model.Goal;
import org.hasten.model.Job;
import org.hasten.model.Plan;
import org.hasten.model.Problem;

/** The model once more, slowly and plainly, sharing no code with the solver. */
final class Oracle {
  private Oracle() {}

  static void assertClose(double actual, double expected, double tolerance, Object what) {
    assertThat(Math.abs(actual - expected))
        .as("%s: %s against %s", what, actual, expected)
        .isLessThanOrEqualTo(tolerance * Math.abs(expected));
  }

  /** Checks that the plan is feasible, and that its figures are those of its own timeline. */
  static void replay(Problem problem, Plan plan) {
    Set<String> done = new HashSet<>();
    double clock = problem.startTime();
    double used = 0;
    for (Plan.Slot slot : plan.schedule()) {
      Job job = slot.job();
      assertThat(done.containsAll(job.after()) && done.add(job.id())).as(job.id()).isTrue();
      assertThat(slot.resource()).isBetween(job.minResource(), most(job));
      assertThat(slot.setupStart()).isEqualTo(clock);
      assertThat(slot.start()).isBetween(slot.setupStart(), slot.end());
      clock += setup(problem, job, slot.setupResource());
      assertClose(slot.start(), clock, 1e-12, "start");
      clock += job.deterioration() * clock + processing(problem, plan, slot);
      assertClose(slot.end(), clock, 1e-12, "end");
      clock = slot.end();
      used += slot.setupResource() + slot.resource();
    }
    assertThat(done).hasSameSizeAs(problem.jobs());
    assertThat(plan.makespan()).isEqualTo(clock);
    assertClose(plan.resourceUsed(), used, 1e-10, "resource used");
    assertThat(plan.lowerBound()).isBetween(0.0, plan.objective());
    if (problem.goal() instanceof Goal.Budget budget) {
      assertThat(used).isLessThanOrEqualTo(budget.amount() * (1 + 1e-9));
    } else if (problem.goal() instanceof Goal.Deadline deadline) {
      assertThat(clock).isLessThanOrEqualTo(deadline.time() * (1 + 1e-9));
    }
  }

  /** The makespan of jobs in this order. Amounts alternate between setup and processing. */
  static double makespan(Problem problem, List<Job> order, double[] amounts) {
    double clock = problem.startTime();
    for (int i = 0; i < order.size(); i++) {
      Job job = order.get(i);
      clock += setup(problem, job, amounts[2 * i]);
      clock += job.deterioration() * clock + processing(job, amounts[2 * i + 1]);
    }
    return clock;
  }

  /** The least objective over every order that the precedence allows. */
  static double optimum(Problem problem) {
    return optimum(problem, new ArrayList<>(), new HashSet<>());
  }

  private static double optimum(Problem problem, List<Job> order, Set<String> done) {
    if (order.size() == problem.jobs().size()) {
      return objective(problem, order);
    }
    double least = Double.POSITIVE_INFINITY;
    for (Job job : problem.jobs()) {
      if (done.containsAll(job.after()) && done.add(job.id())) {
        order.add(job);
        least = Math.min(least, optimum(problem, order, done));
        order.remove(order.size() - 1);
        done.remove(job.id());
      }
    }
    return least;
  }

  /**
   * The least objective of one order, as the peak of its concave dual: no allocation is blended.
   */
  static double objective(Problem problem, List<Job> order) {
    Goal goal = problem.goal();
    if (goal instanceof Goal.Price price) {
      double[] amounts = demand(problem, order, price.perUnit());
      return makespan(problem, order, amounts) + price.perUnit() * sum(amounts);
    }
    if (goal instanceof Goal.Budget budget && problem.jobs().stream().allMatch(problem::isPlain)) {
      double[] amounts = demand(problem, order, 1);
      double scale = budget.amount() / sum(amounts);
      Arrays.setAll(amounts, i -> amounts[i] * scale);
      return makespan(problem, order, amounts);
    }
    double low = -200;
    double high = 200;
    double peak = 0;
    for (int i = 0; i < 62; i++) {
      double middle = (low + high) / 2;
      double price = Math.exp(middle);
      double[] amounts = demand(problem, order, price);
      double time = makespan(problem, order, amounts);
      boolean tooCheap;
      if (goal instanceof Goal.Deadline deadline) {
        tooCheap = time < deadline.time();
        peak = Math.max(peak, sum(amounts) + (time - deadline.time()) / price);
      } else {
        double budget = ((Goal.Budget) goal).amount();
        tooCheap = sum(amounts) > budget;
        peak = Math.max(peak, time + price * (sum(amounts) - budget));
      }
      low = tooCheap ? middle : low;
      high = tooCheap ? high : middle;
    }
    return peak;
  }

  private static double[] demand(Problem problem, List<Job> order, double price) {
    double[] amounts = new double[2 * order.size()];
    double worth = 1 / price;
    for (int i = order.size() - 1; i >= 0; i--) {
      Job job = order.get(i);
      double wish =
          job.compression() * worth > 1 ? most(job) : wish(job.workload(), job.exponent(), worth);
      amounts[2 * i + 1] = Math.min(Math.max(wish, job.minResource()), most(job));
      worth *= 1 + job.deterioration();
      amounts[2 * i] = wish(job.setupWorkload(), problem.exponent(), worth);
    }
    return amounts;
  }

  private static double wish(double workload, double exponent, double worth) {
    return Math.pow(exponent * Math.pow(workload, exponent) * worth, 1 / (exponent + 1));
  }

  static double most(Job job) {
    return job.compression() > 0
        ? Math.min(job.maxResource(), job.fixedTime() / job.compression())
        : job.maxResource();
  }

  static double setup(Problem problem, Job job, double resource) {
    return job.setupTime() + power(job.setupWorkload(), resource, problem.exponent());
  }

  /**
   * On one machine with no time limit, short jobs before the first that takes time keep those bits.
   */
  static double processing(Problem problem, Plan plan, Plan.Slot slot) {
    Job job = slot.job();
    double time = processing(job, slot.resource());
    if (time > 0
        || job.compression() == 0
        || problem.machines().size() > 1
        || problem.goal().minimises() == Goal.Objective.RESOURCE) {
      return time;
    }
    if (plan.schedule().stream()
        .takeWhile(one -> ownTime(problem, one) == 0)
        .noneMatch(slot::equals)) {
      return 0;
    }
    double all = plan.schedule().stream().mapToDouble(one -> ownTime(problem, one)).sum();
    return job.fixedTime() > all
        ? 0
        : Math.max(0, job.fixedTime() - job.compression() * slot.resource());
  }

  private static double ownTime(Problem problem, Plan.Slot slot) {
    return setup(problem, slot.job(), slot.setupResource())
        + processing(slot.job(), slot.resource());
  }

  static double processing(Job job, double resource) {
    double left = job.fixedTime() - job.compression() * resource;
    // By definition, compression that leaves only the last two bits leaves nothing.
    return (left <= 2 * Math.ulp(job.fixedTime()) ? 0 : left)
        + power(job.workload(), resource, job.exponent());
  }

  private static double power(double workload, double resource, double exponent) {
    return workload == 0 ? 0 : Math.pow(workload / resource, exponent);
  }

  private static double sum(double[] amounts) {
    double sum = 0;
    for (double amount : amounts) {
      sum += amount;
    }
    return sum;
  }
}
