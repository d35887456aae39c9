package org.hasten.page.planning;

import java.util.List;
import java.util.Optional;
import org.hasten.model.Job;
import org.hasten.model.Limits;
import org.hasten.model.Measure;
import org.hasten.model.Plan;
import org.hasten.model.Problem;
import org.hasten.model.Rule;
import org.hasten.page.report.Wording;
import org.hasten.page.sheet.Mistake;
import org.hasten.page.sheet.Sheet;
import org.hasten.solver.Solver;

/** From a sheet and the problem that it states to the plan that the page shows and hands out. */
public final class Planner {
  /** A given order needs no search but for whole steps, and the bound that it would give. */
  private static final int GIVEN_ORDER_MILLIS = 20;

  private final Sheet sheet;
  private final Problem whole;
  private final Limits limits;
  private final Wording words;
  private final Optional<Replanning> replanning;

  public Planner(Sheet sheet, Problem whole, Limits limits, Wording words) {
    this.sheet = sheet;
    this.whole = whole;
    this.limits = limits;
    this.words = words;
    replanning =
        Marks.of(sheet, limits)
            .map(it -> new Replanning(it, whole, Progress.read(it, whole, words)));
  }

  /** The form for progress on a sheet that states no problem, so that no mark is lost. */
  public static Optional<ProgressForm> progressForm(Sheet sheet, Limits limits, Wording words) {
    return Marks.of(sheet, limits).map(it -> new ProgressForm(it, Optional.empty(), words));
  }

  public Optional<ProgressForm> progressForm() {
    return replanning.map(it -> new ProgressForm(it.marks(), replanning, words));
  }

  /** What is wrong with the marks. */
  public List<Mistake> mistakes() {
    return replanning.map(it -> it.progress().mistakes()).orElse(List.of());
  }

  /** What there is to plan; empty where the marks are wrong, or every job has begun. */
  public Optional<Problem> problem() {
    if (replanning.isEmpty()) {
      return Optional.of(whole);
    }
    return mistakes().isEmpty()
        ? Remainder.of(whole, replanning.get().progress(), limits)
        : Optional.empty();
  }

  /**
   * The problem to hand on, whose answer is the plan on show or one as good. An own plan needs the
   * search only to place the jobs that it leaves open, or where it misses the goal.
   */
  public Problem shared(Problem problem, Solver solver) {
    List<Placement> wanted = wanted();
    if (wanted.isEmpty()) {
      return problem;
    }
    return Arrangement.ifComplete(problem, wanted)
        .map(it -> it.asEntered(limits).toProblem())
        .filter(entered -> OwnPlan.meetingGoal(entered, forGivenOrder(problem, solver)).isPresent())
        .orElseGet(() -> plan(problem, solver, false).problem());
  }

  public Planned plan(Problem problem, Solver solver, boolean quickFirst) {
    List<Placement> wanted = wanted();
    Problem asked = wanted.isEmpty() ? problem : problem.withRule(Rule.OPTIMAL);
    int millis = searchMillis(problem);
    Search search = quickFirst ? Search.quick(asked, solver, millis) : Search.whole(asked, solver);
    Plan best = search.plan();
    Solver brief = forGivenOrder(problem, solver);
    boolean canImprove =
        asked.rule() == Rule.OPTIMAL
            && best.status() != Plan.Status.OPTIMAL
            && millis < limits.mostSearchMillis();
    Planned.Effort effort =
        new Planned.Effort(search.isFirst(), millis, canImprove ? limits.mostSearchMillis() : 0);
    if (!wanted.isEmpty()) {
      OwnPlan own = OwnPlan.of(Arrangement.nearest(asked, wanted, best), best, brief, limits);
      return new Planned(
          own.problem(), own.plan(), Optional.of(own), effort, replanning, spent(), words);
    }
    Plan plan =
        replanning
            .filter(it -> asked.rule() == Rule.OPTIMAL)
            .map(it -> new FewestMoves(asked, it.marks().earlier(), best, brief, limits).plan())
            .orElse(best);
    return new Planned(asked, plan, Optional.empty(), effort, replanning, spent(), words);
  }

  /**
   * For when the due times are out of reach: the change that asks for the least lateness instead,
   * with all the resource that the jobs can take, if that has a limit. Otherwise it is empty.
   */
  public String leastLateness(Problem left) {
    if (!whole.goal().meetsDueTimes()) {
      return "";
    }
    double most = spent() + left.jobs().stream().mapToDouble(Planner::mostUseful).sum();
    return Change.ofAll(
        Sheet.askingFor(Measure.TARDINESS, Math.ceil(most)).entrySet().stream()
            .map(setting -> Change.of(setting.getKey(), setting.getValue())));
  }

  private static double mostUseful(Job job) {
    if (job.setupWorkload() > 0) {
      return Double.POSITIVE_INFINITY;
    }
    return job.takesResource() ? job.mostResource() : job.minResource();
  }

  private double spent() {
    return replanning.map(it -> it.progress().spent()).orElse(0.0);
  }

  private int searchMillis(Problem problem) {
    return problem.searchMillis().orElse(limits.searchMillis());
  }

  private Solver forGivenOrder(Problem problem, Solver solver) {
    return solver.withSearchMillis(Math.min(searchMillis(problem), GIVEN_ORDER_MILLIS));
  }

  private List<Placement> wanted() {
    return Placement.unpack(sheet.setting(OwnPlan.SETTING));
  }
}
