package org.hasten.page.report;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.hasten.chart.Figures;
import org.hasten.chart.Gantt;
import org.hasten.chart.LineChart;
import org.hasten.chart.ResourceChart;
import org.hasten.model.Goal;
import org.hasten.model.Internal;
import org.hasten.model.Limits;
import org.hasten.model.Plan;
import org.hasten.model.Problem;
import org.hasten.solver.Solver;

/** A plan in words, figures and charts, for the template. */
public final class Report {
  // What is only shown for comparison gets a quarter of one call's search in all.
  private static final int COMPARISON_SEARCH_DIVISOR = 24;
  private static final int CURVE_SEARCH_DIVISOR = 6;

  /** A {@link KeyFigure} with its unit in its value. It is released API, which no page shows. */
  public record Fact(String label, String value, String note) {}

  /** A labelled bar, whose length is a percentage of the longest. */
  public record Bar(String label, String value, String note, long length, boolean own) {}

  /** Something to know about the plan. Its id is that of its element on the page. */
  @Internal
  public record Remark(String id, String text, boolean warns) {}

  /** A figure in large type, with an id likewise. {@link KeyFigure} explains the last two parts. */
  @Internal
  public record Headline(
      String id, String caption, String value, String unit, String restated, String exact) {
    public boolean isMakespan() {
      return id.equals("makespan");
    }
  }

  private final Question question;
  private final Plan plan;
  private final Wording words;
  private final Scaling scaling;
  private final Summary summary;
  private final Verdict verdict;
  private final Gantt.Figure gantt;
  private final SideSearches searches;
  private final Comparisons comparisons;
  private final List<Bar> influences;
  private final BudgetCurve curve;

  /** The same as below, with searches that pass no gate. */
  public Report(Problem problem, Plan plan, Limits limits, Wording words) {
    this(problem, plan, new Solver(limits.searchMillis()), limits, words);
  }

  /**
   * Explains a plan that has its sensitivities. This solves the problem several times more, behind
   * the solver's gate. What those searches cannot answer is left out.
   */
  public Report(Problem problem, Plan plan, Solver solver, Limits limits, Wording words) {
    this(problem, plan, solver, limits.searchMillis(), new SideSearches(true), words);
  }

  private Report(
      Problem problem,
      Plan solved,
      Solver solver,
      int mostMillis,
      SideSearches searches,
      Wording words) {
    this.searches = searches;
    this.question = new Question(problem);
    this.plan = Traces.removedFrom(solved);
    this.words = words;
    scaling = Scaling.of(question, plan);
    summary = new Summary(question, plan, words, scaling);
    verdict = new Verdict(question, plan, words);
    gantt = Gantt.figure(problem, plan, words.language(), words.timeUnit());
    influences = Influences.bars(question, plan, words);
    int millis = Math.min(mostMillis, problem.searchMillis().orElse(Integer.MAX_VALUE));
    comparisons =
        new Comparisons(
            question, plan, solver.withSearchMillis(millis / COMPARISON_SEARCH_DIVISOR), searches);
    curve =
        new BudgetCurve(
            question, plan, solver.withSearchMillis(millis / CURVE_SEARCH_DIVISOR), searches);
  }

  /** Explains a plan with no further search, and so with no curve and no comparisons. */
  public static Report brief(Problem problem, Plan plan, Wording words) {
    return new Report(problem, plan, new Solver(0), 0, new SideSearches(false), words);
  }

  public List<Headline> headlines() {
    return summary.headlines();
  }

  public String makespan() {
    return Wording.precise(plan.makespan());
  }

  public String spend() {
    return Wording.precise(plan.resourceUsed());
  }

  /** The price at which this plan's spend would be the best. */
  public String price() {
    return Figures.brief(plan.marginalTime());
  }

  public boolean proved() {
    return verdict.proved();
  }

  public String verdict() {
    return verdict.brief();
  }

  /** How the plan was found, and what the verdict is a claim about. */
  public String basis() {
    return verdict.basis();
  }

  /** The figures under the headline. */
  public List<KeyFigure> keyFigures() {
    return summary.facts();
  }

  public List<Remark> remarks() {
    return new Remarks(question, plan, words).all();
  }

  /** Where each of several machines goes first. */
  public List<NextJob> nextJobs() {
    return NextJob.all(question.problem(), plan, words);
  }

  public List<MachinePage> machinePages() {
    return MachinePage.all(question, plan, words);
  }

  /** For a printed page, until a script puts the reader's own time in its place. */
  public String now() {
    return LocalDateTime.now(ZoneOffset.UTC)
            .truncatedTo(ChronoUnit.MINUTES)
            .toString()
            .replace('T', ' ')
        + " UTC";
  }

  /** The late jobs and the other measures; none for a makespan with no due times. */
  public List<KeyFigure> measures() {
    return summary.measures();
  }

  /** The first ids in running order. */
  public List<String> order() {
    return JobOrder.of("", plan.order(), JobOrder.MOST_NAMED).names();
  }

  /** The order on each machine, unless the chart's lanes already list their jobs. */
  public List<JobOrder> orders() {
    if (!question.problem().namesMachines()) {
      return List.of(JobOrder.of("", plan.order(), JobOrder.MOST_NAMED));
    }
    return gantt.namesMachinesOnly() ? JobOrder.byMachine(question.problem(), plan) : List.of();
  }

  public int size() {
    return plan.schedule().size();
  }

  /** A count with separators. */
  public String count(int number) {
    return Wording.count(number);
  }

  public int unnamed() {
    return Math.max(0, plan.schedule().size() - JobOrder.MOST_NAMED);
  }

  public boolean usesResource() {
    return plan.resourceUsed() > 0;
  }

  /** Whether more than one job gets resource, so that there is something to compare. */
  public boolean sharesResource() {
    return plan.schedule().stream().filter(it -> it.setupResource() + it.resource() > 0).count()
        > 1;
  }

  /** Whether the resource goes both to setups and to work, which a legend must then tell apart. */
  public boolean splitsResource() {
    return plan.schedule().stream().anyMatch(slot -> slot.setupResource() > 0)
        && plan.schedule().stream().anyMatch(slot -> slot.resource() > 0);
  }

  public String gantt() {
    return gantt.chart();
  }

  /** Empty where the chart needs none. */
  public String ganttLegend() {
    return gantt.legend();
  }

  public String shares() {
    return ResourceChart.inline(plan, words.language(), words.resourceUnit());
  }

  public ScheduleTable table() {
    return ScheduleTable.of(question, plan, words, scaling);
  }

  public List<Bar> comparisons() {
    return comparisons.bars(words);
  }

  public boolean hasComparisons() {
    return comparisons.showDifference();
  }

  public String comparisonsHint() {
    return comparisons.hint(words);
  }

  public boolean hasCurve() {
    return curve.exists();
  }

  public String curve() {
    return curve.chart(words);
  }

  /** The curve as it is drawn, by rising resource. With no curve it is the plan's own point. */
  public List<LineChart.Point> curveLine() {
    return curve.line();
  }

  /** The name of the problem's measure, for the middle of a sentence. */
  public String measureName() {
    return question.measureName().in(words.language());
  }

  public String curveCaption() {
    return curve.caption(words);
  }

  public List<Bar> influences() {
    return influences;
  }

  public String influencesHint() {
    return Influences.hint(question, words);
  }

  /** Whether the curve or a comparison is missing because the server was busy. */
  public boolean wasCutShort() {
    return searches.foundServerBusy();
  }

  // The rest is released API, which no page uses.

  /** Whether the amount of resource is part of the answer, and not of the question. */
  public boolean choseSpend() {
    return plan.goal().minimises() != Goal.Objective.TIME;
  }

  public String spendLabel() {
    return summary.spendLabel();
  }

  public String timeUnit() {
    return words.timeUnit();
  }

  public String resourceUnit() {
    return words.resourceUnit();
  }

  public List<Fact> facts() {
    return keyFigures().stream().map(KeyFigure::toFact).toList();
  }

  public List<ScheduleRow> schedule() {
    return ScheduleRow.all(plan);
  }
}
