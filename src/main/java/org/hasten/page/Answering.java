package org.hasten.page;

import java.util.List;
import java.util.Optional;
import org.hasten.model.Limits;
import org.hasten.model.Place;
import org.hasten.model.Problem;
import org.hasten.model.Refusal;
import org.hasten.page.Calculator.Answer;
import org.hasten.page.planning.Planned;
import org.hasten.page.planning.Planner;
import org.hasten.page.planning.ProgressForm;
import org.hasten.page.planning.Slider;
import org.hasten.page.report.Report;
import org.hasten.page.report.Wording;
import org.hasten.page.sheet.Import;
import org.hasten.page.sheet.Sheet;
import org.hasten.page.sheet.SheetReader;
import org.hasten.solver.Solver;

/** Solves the sheets of one visit, for the page and for what is handed on from it. */
final class Answering {
  private final Visit visit;
  private final Limits limits;
  private final Solver solver;

  Answering(Visit visit, Limits limits, Solver solver) {
    this.visit = visit;
    this.limits = limits;
    this.solver = visit.whileAwaited(solver);
  }

  Answer answer(Import imported) {
    Sheet sheet = imported.sheet();
    Wording words = words(sheet);
    if (sheet.hasNoJobs()) {
      return Answer.withNoPlan(200, List.of(), Planner.progressForm(sheet, limits, words), "");
    }
    SheetReader reader = new SheetReader(sheet);
    Problem whole;
    try {
      whole = reader.read(limits, imported.faults()).sensitivities(true).toProblem();
    } catch (Refusal refusal) {
      return refused(refusal, reader, Planner.progressForm(sheet, limits, words), "");
    }
    return answer(sheet, reader, new Planner(sheet, whole, limits, words));
  }

  private Answer answer(Sheet sheet, SheetReader reader, Planner planner) {
    Optional<ProgressForm> progress = planner.progressForm();
    Optional<Problem> left = Optional.empty();
    try {
      left = planner.problem();
      if (left.isEmpty()) {
        int status = planner.mistakes().isEmpty() ? 200 : Refusal.Kind.INVALID.status();
        return Answer.withNoPlan(status, planner.mistakes(), progress, "");
      }
      return explain(sheet, planner.plan(left.get(), solver, visit.wantsQuickPlan()), progress);
    } catch (Refusal refusal) {
      rethrowIfBusy(refusal);
      boolean isOutOfReach = refusal.kind() == Refusal.Kind.INVALID && left.isPresent();
      return refused(
          refusal, reader, progress, isOutOfReach ? planner.leastLateness(left.get()) : "");
    }
  }

  private Answer refused(
      Refusal refusal, SheetReader reader, Optional<ProgressForm> progress, String remedy) {
    visit.observer().refused(refusal);
    return Answer.withNoPlan(
        refusal.kind().status(), reader.locate(refusal, visit.language()), progress, remedy);
  }

  /** The problem to share. It seldom needs a search. */
  Problem problem(Sheet sheet) {
    Planner planner = planner(sheet);
    return planner.shared(left(planner), solver);
  }

  /** The plan that the page shows once its search has ended. */
  Planned plan(Sheet sheet) {
    Planner planner = planner(sheet);
    return planner.plan(left(planner), solver, false);
  }

  /** A busy server is no mistake of the user's, and the script offers to try again. */
  void rethrowIfBusy(Refusal refusal) {
    if (refusal.kind() == Refusal.Kind.BUSY && visit.wantsFragment()) {
      throw refusal;
    }
  }

  /** A first plan is soon replaced, and an own plan has its own comparison. */
  private Answer explain(Sheet sheet, Planned planned, Optional<ProgressForm> progress) {
    Wording words = words(sheet);
    Problem problem = planned.problem();
    if (!planned.isFirst() && !planned.isOwn()) {
      visit.observer().solved(planned.plan());
    }
    Report report =
        planned.isFirst() || planned.isOwn()
            ? Report.brief(problem, planned.plan(), words)
            : new Report(problem, planned.plan(), solver, limits, words);
    Optional<Slider> slider = Slider.of(planned, report.curveLine(), words);
    Solved solved = new Solved(sheet, problem, planned.plan(), words);
    return new Answer(
        200,
        List.of(report),
        List.of(),
        Optional.of(new Answer.Shown(solved, planned, slider)),
        progress,
        "");
  }

  private Planner planner(Sheet sheet) {
    return new Planner(
        sheet, new SheetReader(sheet).read(limits).toProblem(), limits, words(sheet));
  }

  private static Problem left(Planner planner) {
    String key = planner.mistakes().isEmpty() ? "planning.nothingLeft" : "planning.mendFirst";
    return planner.problem().orElseThrow(() -> Refusal.of(Refusal.Kind.INVALID, Place.ROOT, key));
  }

  private Wording words(Sheet sheet) {
    return new Wording(visit.language(), sheet.timeUnit(), sheet.resourceUnit());
  }
}
