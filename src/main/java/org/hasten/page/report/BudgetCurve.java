package org.hasten.page.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hasten.chart.LineChart;
import org.hasten.model.Job;
import org.hasten.model.Plan;
import org.hasten.model.Problem;
import org.hasten.model.Refusal;
import org.hasten.model.Rule;
import org.hasten.solver.Solver;
import org.hasten.text.Message;

/**
 * The makespan against the budget, around a plan. Between solved points the line follows a power
 * law. That is exact in the plain model from time zero, which therefore needs only its two ends.
 */
final class BudgetCurve {
  /** Multiples of the resource that the plan uses beyond the jobs' minimums. */
  private static final List<Double> MULTIPLES = List.of(0.4, 0.55, 0.75, 1.0, 1.3, 1.65, 2.0);

  private static final List<Double> ENDS = List.of(0.4, 1.0, 2.0);
  private static final int SEGMENTS = 24;

  private final LineChart.Point own;
  private final List<LineChart.Point> solved = new ArrayList<>();
  private boolean unproved;

  BudgetCurve(Problem problem, Plan plan, Solver solver) {
    own = new LineChart.Point(plan.resourceUsed(), plan.makespan());
    double least = problem.jobs().stream().mapToDouble(Job::minResource).sum();
    double spare = own.x() - least > Plan.OPTIMAL_GAP * least ? own.x() - least : least;
    boolean powerLaw =
        problem.startTime() == 0 && problem.jobs().stream().allMatch(problem::isPlain);
    for (double multiple : powerLaw ? ENDS : MULTIPLES) {
      double budget = own.x() + (multiple - 1) * spare;
      if (multiple == 1) {
        solved.add(own);
      } else if (budget > least && Double.isFinite(budget)) {
        solve(problem, budget, solver).ifPresent(solved::add);
      }
    }
  }

  String chart(Wording words) {
    return new LineChart(
            new LineChart.Quantity(Message.of("sheet.budget"), words.resourceUnit()),
            new LineChart.Quantity(Message.of("report.makespan"), words.timeUnit()),
            line(),
            List.of(),
            words.language())
        .mark(own, Message.of("report.thisPlan"))
        .inline(Message.of("report.curve.description", caption(words)));
  }

  String caption(Wording words) {
    LineChart.Point last = solved.get(solved.size() - 1);
    String reach =
        words.say("report.curve.reach", words.resource(last.x()), words.preciseTime(last.y()));
    return unproved ? words.say("report.curve.unproved", reach) : reach;
  }

  private Optional<LineChart.Point> solve(Problem problem, double budget, Solver solver) {
    try {
      Plan plan = solver.solve(problem.withBudget(budget));
      unproved |= problem.rule() == Rule.OPTIMAL && plan.status() != Plan.Status.OPTIMAL;
      // A plan for a smaller budget also fits this one, and a short search may have found no
      // better.
      double before = solved.isEmpty() ? plan.makespan() : solved.get(solved.size() - 1).y();
      return Optional.of(new LineChart.Point(budget, Math.min(before, plan.makespan())));
    } catch (Refusal outOfRange) {
      return Optional.empty();
    }
  }

  private List<LineChart.Point> line() {
    List<LineChart.Point> line = new ArrayList<>(solved.subList(0, 1));
    int steps = SEGMENTS / Math.max(1, solved.size() - 1);
    for (int i = 1; i < solved.size(); i++) {
      LineChart.Point from = solved.get(i - 1);
      LineChart.Point to = solved.get(i);
      for (int step = 1; step <= steps; step++) {
        double along = step / (double) steps;
        line.add(
            new LineChart.Point(
                between(from.x(), to.x(), along), between(from.y(), to.y(), along)));
      }
    }
    return line;
  }

  private static double between(double from, double to, double along) {
    return from > 0 && to > 0
        ? StrictMath.pow(from, 1 - along) * StrictMath.pow(to, along)
        : from + along * (to - from);
  }
}
