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
import org.hasten.page.report.Report.Headline;

/** The figures at the top of a report. */
record Summary(Question question, Plan plan, Wording words, Scaling scaling) {
  private static final int LATE_JOBS_NAMED = 3;
  private static final int NAME_PIXELS = 130;

  /** The measure, and the resource where that is part of the answer. */
  List<Headline> headlines() {
    double value = question.measure(plan);
    Headline measure =
        new Headline(
            question.isMakespan() ? "makespan" : "measure",
            label(plan.minimize()),
            Wording.shown(value),
            words.timeUnit(),
            restated(plan.minimize(), value),
            scaling.time(value, scaling.delay().atEnd()));
    if (plan.goal().minimises() == Goal.Objective.TIME) {
      return List.of(measure);
    }
    double used = plan.resourceUsed();
    Headline spend =
        new Headline(
            "spend",
            spendLabel(),
            Wording.shown(used),
            words.resourceUnit(),
            "",
            scaling.resource(used));
    return question.meetsDueTimes() ? List.of(spend) : List.of(measure, spend);
  }

  String spendLabel() {
    if (question.meetsDueTimes()) {
      return words.say("report.neededOnTime");
    }
    return words.say(plan.goal().limitsTime() ? "report.needed" : "report.spend");
  }

  /** What the resource does, and what deterioration costs. */
  List<KeyFigure> facts() {
    List<KeyFigure> facts = new ArrayList<>();
    if (plan.goal().limitsResource()) {
      double used = plan.resourceUsed();
      facts.add(
          new KeyFigure(
              words.say("report.used"),
              Wording.briefly(used),
              words.resourceUnit(),
              "",
              leftOver(),
              scaling.resource(used)));
    } else if (plan.goal().minimises() == Goal.Objective.COST) {
      double cost = plan.objective();
      facts.add(
          time(
              "report.cost",
              cost,
              Wording.shown(cost),
              words.say("report.cost.note"),
              scaling.time(cost, scaling.delay().atEnd())));
    }
    // A slope says little about a whole step, and nothing once no job is late.
    double slope = plan.marginalTime();
    if (!plan.goal().stated().isEmpty()
        && !question.hasSteps()
        && !question.isSettledBy(plan)
        && slope > 0) {
      String note =
          question.isMakespan()
              ? words.say("report.atMargin")
              : words.say("report.ofMeasureAtMargin", question.measureName());
      facts.add(time("report.marginal", slope, Wording.roughly(slope), note, scaling.slope(slope)));
    }
    Band all = Band.whole(plan);
    if (all.lost() > 0) {
      facts.add(lost(all));
    }
    return facts;
  }

  /** The late jobs, and each measure that has something to say and is not the headline. */
  List<KeyFigure> measures() {
    List<KeyFigure> facts = new ArrayList<>();
    ShownDates.of(question.problem(), words.language()).map(this::lastEnd).ifPresent(facts::add);
    if (plan.hasDueTimes()) {
      facts.add(lateJobs());
    }
    for (Measure measure : Measure.values()) {
      boolean isHeadline = measure == plan.minimize() && !question.meetsDueTimes();
      if (!isHeadline && isTelling(measure)) {
        double value = plan.measures().orElseThrow().of(measure);
        facts.add(
            new KeyFigure(
                label(measure),
                Wording.shown(value),
                words.timeUnit(),
                restated(measure, value),
                "",
                ""));
      }
    }
    return facts;
  }

  private KeyFigure lastEnd(ShownDates dates) {
    return KeyFigure.ofText(
        words.say("calendar.ends"),
        dates.inTwoLines(dates.times().endAt(plan.makespan())),
        words.say("calendar.ends.note", words.preciseTime(plan.makespan() - firstFree())));
  }

  private double firstFree() {
    return Question.firstFree(question.problem().machines());
  }

  /** A sum of end times means something only to someone who asked for it. */
  private boolean isTelling(Measure measure) {
    return switch (measure) {
      case MAKESPAN -> question.problem().calendar().isEmpty();
      case COMPLETION -> false;
      case TARDINESS, MAX_TARDINESS -> !plan.lateJobs().isEmpty();
    };
  }

  /** With a calendar a time counts only work, and its date tells the rest. */
  private String restated(Measure measure, double time) {
    boolean countsFromZero = measure == Measure.MAKESPAN || measure == Measure.COMPLETION;
    if (countsFromZero && firstFree() > 0 && question.problem().calendar().isPresent()) {
      return words.say("report.countedFrom", new Times(question.problem(), words).start(0));
    }
    return measure == Measure.MAKESPAN && question.problem().calendar().isEmpty()
        ? new LongTimes(words).onTheClock(time)
        : new LongTimes(words).inHours(time);
  }

  private String label(Measure measure) {
    return measure == Measure.MAKESPAN
        ? words.say("report.ends")
        : question.name(measure).capitalised().in(words.language());
  }

  private KeyFigure lateJobs() {
    List<String> late = plan.lateJobs();
    List<String> named = Labels.fitAll(late.stream().limit(LATE_JOBS_NAMED).toList(), NAME_PIXELS);
    String note =
        late.size() > named.size()
            ? words.say("report.namesAndMore", named, Wording.count(late.size() - named.size()))
            : words.say(late.isEmpty() ? "report.allOnTime" : "report.names", named);
    return KeyFigure.ofText(
        words.say("chart.lateJobs"),
        words.say(
            "report.outOf", Wording.count(late.size()), Wording.count(plan.schedule().size())),
        note);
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

  private KeyFigure lost(Band all) {
    double lost = all.lost();
    String note =
        question.isShop()
            ? words.say(
                "report.ofBusyTime", Figures.percent(lost / (all.setup() + all.work() + lost)))
            : words.say(
                "report.ofTotal",
                Figures.percent(lost / (plan.makespan() - question.problem().startTime())));
    return time(
        "chart.lost",
        lost,
        Wording.roughly(lost),
        note,
        scaling.time(lost, scaling.delay().lost()));
  }

  private KeyFigure time(String labelKey, double value, String figure, String note, String exact) {
    String restated = new LongTimes(words).inHours(value);
    return new KeyFigure(words.say(labelKey), figure, words.timeUnit(), restated, note, exact);
  }
}
