package org.hasten.page.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.hasten.chart.Figures;
import org.hasten.model.Goal;
import org.hasten.model.Plan;
import org.hasten.model.Problem;
import org.hasten.model.Rule;
import org.hasten.solver.Solver;

/**
 * The measure of other ways to plan, given the same resource. Where due times are to be met, it is
 * the resource that they need for that. Those that do not apply are left out.
 */
final class Comparisons {
  private static final String OWN = "report.thisPlan";

  private final Question question;
  private final SideSearches searches;
  private final double own;

  /** The values, by the keys of their names. */
  private final Map<String, Double> values = new LinkedHashMap<>();

  Comparisons(Question question, Plan plan, Solver solver, SideSearches searches) {
    this.question = question;
    this.searches = searches;
    own = value(plan);
    values.put(OWN, own);
    Problem problem = question.problem();
    boolean rulesAgree = OrderEffect.of(problem).isNone();
    for (Rule rule : Rule.values()) {
      if (rule != problem.rule() && !rulesAgree) {
        add("report.rule." + rule.key(), () -> value(solver.solve(alike(plan).withRule(rule))));
      }
    }
    if (plan.resourceUsed() > 0 && !question.meetsDueTimes()) {
      // A shop's plan leaves what its own split does not need, but an even split may need it.
      double resource = sharesBudget() ? plan.goal().resourceLimit() : plan.resourceUsed();
      add(
          problem.machines().size() > 1 ? "report.evenSplitOnMachines" : "report.evenSplit",
          () -> EvenSplit.measure(problem, plan, resource));
    }
  }

  /** Whether some other way gives another value. */
  boolean showDifference() {
    return values.values().stream().anyMatch(this::differs);
  }

  String hint(Wording words) {
    if (question.meetsDueTimes()) {
      return words.say("report.comparisons.dueTimes");
    }
    String given = words.say(sharesBudget() ? "report.sameBudget" : "report.sameResource");
    return question.isMakespan()
        ? words.say("report.comparisons.hint", given)
        : words.say("report.comparisons.measure", question.measureName(), given);
  }

  List<Report.Bar> bars(Wording words) {
    double longest = values.values().stream().max(Double::compare).orElseThrow();
    return values.entrySet().stream()
        .map(
            entry -> {
              boolean isOwn = entry.getKey().equals(OWN);
              double value = entry.getValue();
              return new Report.Bar(
                  words.say(entry.getKey()),
                  question.meetsDueTimes()
                      ? words.preciseResource(value)
                      : words.preciseTime(value),
                  isOwn ? "" : difference(value, words),
                  longest == 0 ? 0 : Math.round(100 * (value / longest)),
                  isOwn);
            })
        .toList();
  }

  private boolean sharesBudget() {
    return question.isShop() && question.problem().goal().limitsResource();
  }

  private Problem alike(Plan plan) {
    boolean asItIs = plan.goal().minimises() == Goal.Objective.TIME || question.meetsDueTimes();
    return asItIs ? question.problem() : question.problem().withBudget(plan.resourceUsed());
  }

  private double value(Plan plan) {
    return question.meetsDueTimes()
        ? Traces.removedFrom(plan).resourceUsed()
        : question.measure(plan);
  }

  private boolean differs(double other) {
    return Math.abs(other - own) > Plan.OPTIMAL_GAP * own;
  }

  private String difference(double other, Wording words) {
    double distance = Math.abs(other - own);
    if (!differs(other)) {
      return words.say("report.same");
    }
    String amount = question.meetsDueTimes() ? words.resource(distance) : words.time(distance);
    if (other > own) {
      return words.say("report.saves", amount, Figures.percent(1 - own / other));
    }
    boolean isEnd = question.isMakespan() && !question.meetsDueTimes();
    return words.say(
        isEnd ? "report.loses" : "report.less", amount, Figures.percent(1 - other / own));
  }

  private void add(String nameKey, Supplier<Double> search) {
    searches.attempt(search).filter(Double::isFinite).ifPresent(it -> values.put(nameKey, it));
  }
}
