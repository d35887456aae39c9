package org.hasten.page.report;

import java.util.ArrayList;
import java.util.List;
import org.hasten.chart.Band;
import org.hasten.chart.Figures;
import org.hasten.chart.Gantt;
import org.hasten.chart.ResourceChart;
import org.hasten.model.Goal;
import org.hasten.model.Limits;
import org.hasten.model.Plan;
import org.hasten.model.Problem;
import org.hasten.solver.Solver;
import org.hasten.text.Language;
import org.hasten.text.Message;

/** A plan in words, figures and charts, for the template. */
public final class Report {
  private static final int HEADLINE_DIGITS = 7;
  private static final int NAMED_IN_ORDER = 24;

  /** The dozen plans that are only shown for comparison share a third of one call's search. */
  private static final int SIDE_SEARCH_DIVISOR = 36;

  /** The reader's language and units. A unit may be empty. */
  public record Wording(Language language, String timeUnit, String resourceUnit) {
    String say(String key, Object... arguments) {
      return Message.of(key, arguments).in(language);
    }

    String time(double value) {
      return Figures.brief(value) + gap(timeUnit) + timeUnit;
    }

    String resource(double value) {
      return Figures.brief(value) + gap(resourceUnit) + resourceUnit;
    }

    private static String gap(String unit) {
      return unit.isEmpty() ? "" : "\u00a0";
    }
  }

  /** A figure beside the makespan. */
  public record Fact(String label, String value, String note) {}

  /** A labelled bar, whose length is a percentage of the longest. */
  public record Bar(String label, String value, String note, long length, boolean own) {}

  private final Problem problem;
  private final Plan plan;
  private final Wording words;
  private final List<Bar> comparisons;
  private final List<Bar> influences;
  private final BudgetCurve curve;

  /** Explains a plan that has its sensitivities. This solves the problem several times more. */
  public Report(Problem problem, Plan plan, Limits limits, Wording words) {
    this.problem = problem;
    this.plan = plan;
    this.words = words;
    Solver quick = new Solver(limits.searchMillis() / SIDE_SEARCH_DIVISOR);
    this.comparisons = new Comparisons(problem, plan, quick).bars(words);
    this.influences = Influences.bars(plan, words);
    this.curve = new BudgetCurve(problem, plan, quick);
  }

  /** With three decimals at most where that leaves four digits, since more would be noise. */
  public String makespan() {
    double value = plan.makespan();
    int whole = value < 10 ? 1 : value < 100 ? 2 : value < 1000 ? 3 : 4;
    return Figures.significant(value, Math.min(HEADLINE_DIGITS, whole + 3));
  }

  public String timeUnit() {
    return words.timeUnit();
  }

  public String resourceUnit() {
    return words.resourceUnit();
  }

  public boolean proved() {
    return plan.status() == Plan.Status.OPTIMAL;
  }

  public String verdict() {
    return proved()
        ? words.say("report.proved")
        : words.say("report.gap", Figures.percent(plan.gap()));
  }

  /** How the order was found, and what the verdict is a claim about. */
  public String basis() {
    Goal goal = plan.goal();
    String method = words.say("report.method." + plan.method().key());
    if (goal instanceof Goal.Deadline) {
      return proved()
          ? words.say("report.leastResource", method)
          : words.say("report.resourceBound", method, words.resource(plan.lowerBound()));
    }
    if (goal instanceof Goal.Price) {
      return proved()
          ? words.say("report.leastCost", method)
          : words.say("report.costBound", method, words.time(plan.lowerBound()));
    }
    return proved()
        ? words.say("report.soonest", method)
        : words.say("report.timeBound", method, words.time(plan.lowerBound()));
  }

  public List<Fact> facts() {
    List<Fact> facts = new ArrayList<>();
    if (usesResource() || plan.resourceLeft() > 0) {
      facts.add(resourceFact());
      String unit = resourceUnit().isEmpty() ? words.say("report.unit") : resourceUnit();
      facts.add(
          new Fact(
              words.say("report.marginal", unit),
              words.time(plan.marginalTime()),
              words.say("report.atMargin")));
    }
    double lost = Band.whole(plan).lost();
    String share = Figures.percent(lost == 0 ? 0 : lost / (plan.makespan() - problem.startTime()));
    facts.add(
        new Fact(words.say("chart.lost"), words.time(lost), words.say("report.ofTotal", share)));
    return facts;
  }

  /** The first ids in running order. */
  public List<String> order() {
    return plan.schedule().stream()
        .limit(NAMED_IN_ORDER)
        .map(slot -> Message.clip(slot.job().id()))
        .toList();
  }

  public int unnamed() {
    return Math.max(0, plan.schedule().size() - NAMED_IN_ORDER);
  }

  public boolean usesResource() {
    return plan.resourceUsed() > 0;
  }

  public String gantt() {
    return Gantt.inline(plan, words.language(), timeUnit());
  }

  public String shares() {
    return ResourceChart.inline(plan, words.language(), resourceUnit());
  }

  public List<ScheduleRow> schedule() {
    return ScheduleRow.all(plan);
  }

  public List<Bar> comparisons() {
    return comparisons;
  }

  public String curve() {
    return curve.chart(words);
  }

  public String curveCaption() {
    return curve.caption(words);
  }

  public List<Bar> influences() {
    return influences;
  }

  private Fact resourceFact() {
    String used = words.resource(plan.resourceUsed());
    if (plan.goal() instanceof Goal.Deadline deadline) {
      String note = words.say("report.toMeet", words.time(deadline.time()));
      return new Fact(words.say("report.needed"), used, note);
    }
    if (plan.goal() instanceof Goal.Price) {
      String note = words.say("report.cost", words.time(plan.objective()));
      return new Fact(words.say("report.spend"), used, note);
    }
    String note =
        plan.resourceLeft() > 0
            ? words.say("report.left", words.resource(plan.resourceLeft()))
            : words.say("report.allUsed");
    return new Fact(words.say("report.used"), used, note);
  }
}
