package org.hasten.page.planning;

import static java.lang.StrictMath.pow;
import static org.hasten.chart.Figures.roundStep;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hasten.chart.LineChart;
import org.hasten.chart.StartDelay;
import org.hasten.format.table.sheet.Digits;
import org.hasten.model.Goal;
import org.hasten.model.Plan;
import org.hasten.model.Problem;
import org.hasten.model.Rounding;
import org.hasten.model.Setting;
import org.hasten.page.planning.Frontier.Point;
import org.hasten.page.report.Question;
import org.hasten.page.report.Wording;
import org.hasten.text.Decimals;

/**
 * The slider on the budget, the deadline or the price: round values near the present one, each with
 * what it would give. The script only looks them up.
 *
 * @param setting the name of the input that it changes
 * @param isExact whether every time and amount of the plan scales as the stops' own do
 * @param delay where they do, the start delay in each stop's measure, which does not scale
 * @param stops packed rows of the value to type, its reading, the resource and the measure
 * @param position the index of the present value
 */
public record Slider(String setting, boolean isExact, double delay, String stops, int position) {
  private static final int STOPS = 60;
  private static final int DIGITS = 10;

  /** Empty where the question has no number, the plan answers another, or resource is no help. */
  public static Optional<Slider> of(Planned planned, List<LineChart.Point> curve, Wording words) {
    Problem problem = planned.problem();
    Optional<Map.Entry<Setting, Double>> goal =
        problem.goal().stated().entrySet().stream().findFirst();
    Optional<Frontier> frontier = frontier(problem, planned.plan(), curve);
    if (goal.isEmpty() || frontier.isEmpty() || planned.missesGoal()) {
      return Optional.empty();
    }
    Scale scale = new Scale(planned, frontier.get(), Clock.of(problem, words));
    double present = goal.get().getValue();
    List<Double> values =
        DoubleStream.concat(
                scale.values().filter(it -> Math.abs(it - present) > 1e-9 * present),
                DoubleStream.of(present))
            .sorted()
            .boxed()
            .toList();
    return Optional.of(
            new Slider(
                goal.get().getKey().key(),
                scale.isExact(),
                frontier.get() instanceof Frontier.PowerLaw law ? law.delay() : 0,
                PackedRows.pack(values.stream().map(scale::stop).toList()),
                values.indexOf(present)))
        .filter(slider -> values.size() > 1);
  }

  private static Optional<Frontier> frontier(
      Problem problem, Plan plan, List<LineChart.Point> curve) {
    Question question = new Question(problem);
    if (question.isPowerLaw() && plan.resourceUsed() > 0) {
      Point own = new Point(plan.resourceUsed(), plan.makespan());
      double delay = StartDelay.of(plan).atEnd();
      // Where rounding leaves nothing beside the delay, there is nothing to scale.
      return Rounding.exceeds(own.measure(), delay)
          ? Optional.of(new Frontier.PowerLaw(own, question.exponent(), delay))
          : Optional.empty();
    }
    List<Point> points = curve.stream().map(it -> new Point(it.x(), it.y())).toList();
    return points.size() < 2 ? Optional.empty() : Optional.of(new Frontier.Polyline(points));
  }

  private record Scale(Planned planned, Frontier frontier, Clock clock) {
    boolean isExact() {
      return frontier instanceof Frontier.PowerLaw;
    }

    DoubleStream values() {
      Problem problem = planned.problem();
      Point least = frontier.least();
      Point most = frontier.most();
      DoubleStream values =
          switch (problem.goal().minimises()) {
            case TIME -> evenly(least.resource(), most.resource(), problem.resourceStep());
            case RESOURCE ->
                evenly(most.measure(), least.measure(), 0)
                    .filter(time -> problem.workingTime().map(it -> it.reaches(time)).orElse(true));
            case COST -> around(problem.goal().resourcePrice());
          };
      return values.filter(value -> value > 0 && Double.isFinite(value)).distinct();
    }

    List<String> stop(double value) {
      Problem problem = planned.problem();
      Goal.Objective objective = problem.goal().minimises();
      Point point =
          switch (objective) {
            case TIME -> frontier.withBudget(value);
            case RESOURCE -> frontier.withDeadline(value);
            case COST -> frontier.atPrice(value);
          };
      Wording words = clock.words();
      boolean isDate =
          objective == Goal.Objective.RESOURCE && problem.dateOf(Setting.DEADLINE).isPresent();
      double typed = objective == Goal.Objective.TIME ? value + planned.spent() : value;
      return List.of(
          isDate ? clock.end(value).replace('T', ' ') : Decimals.rounded(typed, DIGITS),
          words.say(
              isExact() ? "planning.slider.exact" : "planning.slider.about",
              words.resource(point.resource() + planned.spent()),
              words.time(point.measure())),
          Digits.of(point.resource()),
          Digits.of(point.measure()));
    }
  }

  /** The multiples of a round step, or of a whole number of units, between two values. */
  private static DoubleStream evenly(double from, double to, double unit) {
    double rough = (to - from) / STOPS;
    if (!(rough > 1e-9 * to) || !Double.isFinite(rough)) {
      return DoubleStream.empty();
    }
    double step = unit > 0 ? unit * roundStep(Math.max(1, rough / unit)) : roundStep(rough);
    return LongStream.rangeClosed((long) Math.ceil(from / step), (long) Math.floor(to / step))
        .mapToDouble(multiple -> multiple * step);
  }

  /** A price matters by its ratio, so these run from a quarter to four times in equal ratios. */
  private static DoubleStream around(double price) {
    return IntStream.rangeClosed(-STOPS / 3, STOPS / 3)
        .mapToDouble(i -> price * pow(4, 3.0 * i / STOPS))
        .filter(Double::isFinite)
        .map(value -> Double.parseDouble(Decimals.rounded(value, 2)));
  }
}
