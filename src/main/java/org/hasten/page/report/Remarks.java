package org.hasten.page.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hasten.model.Measure;
import org.hasten.model.Option;
import org.hasten.model.Plan;
import org.hasten.page.report.Report.Remark;
import org.hasten.text.Message;

/** What a planner could read into a plan that is not there: a best order, or unavoidable delay. */
record Remarks(Question question, Plan plan, Wording words) {
  List<Remark> all() {
    return Stream.concat(lateness().stream(), order().stream()).toList();
  }

  private Optional<Remark> lateness() {
    if (plan.lateJobs().isEmpty() || question.minimisesTardiness()) {
      return Optional.empty();
    }
    // A deadline goes with no other measure, so there the question itself has to change.
    String remedy =
        plan.goal().limitsTime()
            ? words.say(
                "report.late.askForDueTimes",
                Message.of("sheet.meetDueTimes.question"),
                Message.of("sheet.meetDueTimes.given"))
            : words.say(
                "report.late.askForTardiness",
                Option.MINIMIZE.term().label().capitalised(),
                Measure.TARDINESS.term().label());
    return Optional.of(new Remark("lateness", words.say("report.late", remedy), true));
  }

  private Optional<Remark> order() {
    long machinesUsed = plan.schedule().stream().map(Plan.Slot::machine).distinct().count();
    if (machinesUsed == plan.schedule().size()) {
      return Optional.empty();
    }
    boolean hasLinks = !question.problem().precedence().isEmpty();
    String key =
        switch (OrderEffect.of(question.problem())) {
          case MAY_MATTER -> "";
          case NONE_AS_JOBS_ARE_EQUAL -> "report.anyOrder.equalJobs";
          case NONE -> hasLinks ? "report.anyOrder.linked" : "report.anyOrder";
          case NONE_WITHIN_A_MACHINE -> "report.anyOrder.onAMachine";
        };
    return key.isEmpty()
        ? Optional.empty()
        : Optional.of(new Remark("any-order", words.say(key), false));
  }
}
