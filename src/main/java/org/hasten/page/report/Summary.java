package org.hasten.page.report;

import java.util.ArrayList;
import java.util.List;
import org.hasten.chart.Band;
import org.hasten.chart.Figures;
import org.hasten.chart.Labels;
import org.hasten.chart.ShownDates;
import org.hasten.model.Goal;
import org.hasten.model.Measure;
import org.hasten.model.Plan;
import org.hasten.model.Rounding;
import org.hasten.page.report.Report.Fact;
import org.hasten.page.report.Report.Headline;

/** The figures at the top of a report. */
record Summary(Question question, Plan plan, Wording words) {
  private static final int LATE_JOBS_NAMED = 3;
  private static final int NAME_PIXELS = 130;

  /** The measure, and the resource where that is part of the answer. */
  List<Headline> headlines() {
    String value = Wording.precise(question.measure(plan));
    Headline measure =
        question.isMakespan()
            ? new Headline("makespan", words.say("report.ends"), value, words.timeUnit())
            : new Headline("measure", label(plan.minimize()), value, words.timeUnit());
    if (plan.goal().minimises() == Goal.Objective.TIME) {
      return List.of(measure);
    }
    Headline spend =
        new Headline(
            "spend", spendLabel(), Wording.precise(plan.resourceUsed()), words.resourceUnit());
    return question.meetsDueTimes() ? List.of(spend) : List.of(measure, spend);
  }

  String spendLabel() {
    if (question.meetsDueTimes()) {
      return words.say("report.neededOnTime");
    }
    return words.say(plan.goal().limitsTime() ? "report.needed" : "report.spend");
  }

  /** What the resource does, and what deterioration costs. */
  List<Fact> facts() {
    List<Fact> facts = new ArrayList<>();
    if (plan.goal().limitsResource()) {
      facts.add(fact("report.used", words.resource(plan.resourceUsed()), leftOver()));
    } else if (plan.goal().minimises() == Goal.Objective.COST) {
      String cost = words.preciseTime(plan.objective());
      facts.add(fact("report.cost", cost, words.say("report.cost.note")));
    }
    // A slope says little about a whole step, and nothing once no job is late.
    if (!plan.goal().stated().isEmpty() && !question.hasSteps() && !question.isSettledBy(plan)) {
      String note =
          question.isMakespan()
              ? words.say("report.atMargin")
              : words.say("report.ofMeasureAtMargin", question.measureName());
      facts.add(fact("report.marginal", words.time(plan.marginalTime()), note));
    }
    Band all = Band.whole(plan);
    double lost = all.lost();
    if (!question.isShop()) {
      double whole = plan.makespan() - question.problem().startTime();
      facts.add(lostFact(lost, whole, "report.ofTotal"));
    } else if (lost > 0) {
      facts.add(lostFact(lost, all.setup() + all.work() + lost, "report.ofBusyTime"));
    }
    return facts;
  }

  /** The late jobs, and each measure that has something to say and is not the headline. */
  List<Fact> measures() {
    List<Fact> facts = new ArrayList<>();
    ShownDates.of(question.problem(), words.language()).map(this::lastEnd).ifPresent(facts::add);
    if (plan.hasDueTimes()) {
      facts.add(lateJobs());
    }
    for (Measure measure : Measure.values()) {
      boolean isHeadline = measure == plan.minimize() && !question.meetsDueTimes();
      if (!isHeadline && isTelling(measure)) {
        double value = plan.measures().orElseThrow().of(measure);
        facts.add(new Fact(label(measure), words.preciseTime(value), ""));
      }
    }
    return facts;
  }

  private Fact lastEnd(ShownDates dates) {
    String date = dates.inTwoLines(dates.times().endAt(plan.makespan()));
    return fact(
        "calendar.ends", date, words.say("calendar.ends.note", words.preciseTime(plan.makespan())));
  }

  private boolean isTelling(Measure measure) {
    return switch (measure) {
      case MAKESPAN -> question.problem().calendar().isEmpty();
      case COMPLETION -> plan.hasDueTimes();
      case TARDINESS, MAX_TARDINESS -> !plan.lateJobs().isEmpty();
    };
  }

  private String label(Measure measure) {
    return measure == Measure.MAKESPAN
        ? words.say("report.ends")
        : question.name(measure).capitalised().in(words.language());
  }

  private Fact lateJobs() {
    List<String> late = plan.lateJobs();
    List<String> named = Labels.fitAll(late.stream().limit(LATE_JOBS_NAMED).toList(), NAME_PIXELS);
    String note =
        late.size() > named.size()
            ? words.say("report.namesAndMore", named, late.size() - named.size())
            : words.say(late.isEmpty() ? "report.allOnTime" : "report.names", named);
    return fact(
        "chart.lateJobs", words.say("report.outOf", late.size(), plan.schedule().size()), note);
  }

  private String leftOver() {
    double left = plan.resourceLeft();
    if (left == 0) {
      return words.say("report.allUsed");
    }
    String amount = words.resource(left);
    if (question.hasSteps() && Rounding.exceeds(question.problem().resourceStep(), left)) {
      return words.say("report.leftBelowStep", amount);
    }
    // In a shop, another schedule than the one found might have a use for it.
    return words.say(question.isShop() ? "report.leftOver" : "report.left", amount);
  }

  private Fact lostFact(double lost, double whole, String noteKey) {
    String share = Figures.percent(lost == 0 ? 0 : lost / whole);
    return fact("chart.lost", words.time(lost), words.say(noteKey, share));
  }

  private Fact fact(String labelKey, String value, String note) {
    return new Fact(words.say(labelKey), value, note);
  }
}
