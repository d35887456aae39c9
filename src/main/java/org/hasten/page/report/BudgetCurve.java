package org.hasten.page.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hasten.chart.LineChart;
import org.hasten.chart.StartDelay;
import org.hasten.model.Plan;
import org.hasten.model.Problem;
import org.hasten.model.Rounding;
import org.hasten.model.Rule;
import org.hasten.model.Setting;
import org.hasten.model.Tradeoff;
import org.hasten.solver.Solver;
import org.hasten.text.Message;

/**
 * The measure against the budget, around a plan. Between solved points the line follows a power
 * law. That is exact in the plain model, above its start delay, so there the two ends suffice. A
 * shop's true curve can have kinks and steps, so its solved points are marked.
 */
final class BudgetCurve {
  /** Multiples of the resource that the plan uses beyond the jobs' minimums. */
  private static final List<Double> MULTIPLES = List.of(0.4, 0.55, 0.75, 1.3, 1.65, 2.0);

  private static final List<Double> ENDS = List.of(0.4, 2.0);
  private static final int SEGMENTS = 24;

  private final Question question;
  private final LineChart.Point own;
  private final List<LineChart.Point> solved = new ArrayList<>();
  private final boolean unproved;
  private final double delay;

  BudgetCurve(Question question, Plan plan, Solver solver, SideSearches searches) {
    this.question = question;
    delay = question.isPowerLaw() ? StartDelay.of(plan).atEnd() : 0;
    Problem problem = question.problem();
    own = new LineChart.Point(plan.resourceUsed(), question.measure(plan));
    List<Double> budgets = budgets();
    // Under a budget the solver would minimise the makespan, and ignore the due times.
    List<Tradeoff.Point> points =
        budgets.isEmpty() || question.meetsDueTimes()
            ? List.of()
            : searches
                .attempt(() -> solver.tradeoff(new Tradeoff(problem, budgets)))
                .orElse(List.of());
    unproved =
        problem.rule() == Rule.OPTIMAL
            && points.stream().anyMatch(point -> point.status() != Plan.Status.OPTIMAL);
    for (Tradeoff.Point point : points) {
      // The plan itself also fits a larger budget, and a short search may have found no better.
      double measure =
          point.budget() > own.x() ? Math.min(own.y(), point.objective()) : point.objective();
      solved.add(new LineChart.Point(point.budget(), measure));
    }
    solved.add(own);
    solved.sort(Comparator.comparingDouble(LineChart.Point::x));
  }

  /** Whether it has another point than the plan, and is not 0 all along. */
  boolean exists() {
    return solved.size() > 1 && solved.stream().anyMatch(point -> point.y() > 0);
  }

  String chart(Wording words) {
    return new LineChart(
            new LineChart.Quantity(Setting.BUDGET.label().capitalised(), words.resourceUnit()),
            new LineChart.Quantity(question.measureName().capitalised(), words.timeUnit()),
            line(),
            question.isShop() ? solved : List.of(),
            words.language())
        .mark(own, Message.of("report.thisPlan"))
        .inline(Message.of("report.curve.description", question.measureName(), caption(words)));
  }

  /**
   * What the most resource buys, or the first point with no job late. Where the plan leaves nothing
   * to gain, it says what the least resource would cost.
   */
  String caption(Wording words) {
    LineChart.Point last = solved.get(solved.size() - 1);
    LineChart.Point far =
        own.y() == 0
            ? solved.get(0)
            : solved.stream().filter(point -> point.y() == 0).findFirst().orElse(last);
    String budget = words.resource(far.x());
    String value = words.preciseTime(far.y());
    String reach =
        question.isMakespan()
            ? words.say("report.curve.reach", budget, value)
            : words.say("report.curve.measure", budget, question.measureName(), value);
    String text = unproved ? words.say("report.curve.unproved", reach) : reach;
    return question.isShop() ? words.say("report.curve.dots", text) : text;
  }

  private List<Double> budgets() {
    Problem problem = question.problem();
    double least = ResourceRange.leastResource(problem);
    double spare = own.x() - least > Plan.OPTIMAL_GAP * least ? own.x() - least : least;
    return (question.isPowerLaw() ? ENDS : MULTIPLES)
        .stream()
            .map(multiple -> inSteps(own.x() + (multiple - 1) * spare))
            .filter(budget -> question.hasSteps() ? budget >= least : budget > least)
            .filter(
                budget -> Rounding.exceeds(Math.max(budget, own.x()), Math.min(budget, own.x())))
            .filter(Double::isFinite)
            .distinct()
            .toList();
  }

  private double inSteps(double budget) {
    double step = question.problem().resourceStep();
    return question.hasSteps() ? Math.rint(budget / step) * step : budget;
  }

  List<LineChart.Point> line() {
    List<LineChart.Point> line = new ArrayList<>(solved.subList(0, 1));
    int steps = SEGMENTS / Math.max(1, solved.size() - 1);
    for (int i = 1; i < solved.size(); i++) {
      LineChart.Point from = solved.get(i - 1);
      LineChart.Point to = solved.get(i);
      for (int step = 1; step <= steps; step++) {
        double along = step / (double) steps;
        line.add(
            new LineChart.Point(
                between(from.x(), to.x(), along),
                delay + between(from.y() - delay, to.y() - delay, along)));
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
