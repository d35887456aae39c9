package org.hasten.page.planning;

import java.util.List;
import java.util.Optional;
import org.hasten.chart.Figures;
import org.hasten.model.Machine;
import org.hasten.model.Plan;
import org.hasten.model.Problem;
import org.hasten.model.Setting;
import org.hasten.page.report.Wording;

/** The plan on show, and what the page offers to do with it. */
public final class Planned {
  /**
   * How much search the plan has had.
   *
   * @param isFirst whether it is a quick first plan
   * @param millis the work of the whole search
   * @param longerMillis the work of a longer one; 0 where there is none, or nothing to gain
   */
  record Effort(boolean isFirst, int millis, int longerMillis) {}

  /** A running job, with its name and its end in words. */
  public record Running(String machine, String text) {}

  private final Problem problem;
  private final Plan plan;
  private final Optional<OwnPlan> own;
  private final Effort effort;
  private final Optional<Replanning> replanning;
  private final double spent;
  private final Wording words;
  private final List<Running> running;
  private final List<Moves> moves;

  Planned(
      Problem problem,
      Plan plan,
      Optional<OwnPlan> own,
      Effort effort,
      Optional<Replanning> replanning,
      double spent,
      Wording words) {
    this.problem = problem;
    this.plan = plan;
    this.own = own;
    this.effort = effort;
    this.replanning = replanning;
    this.spent = spent;
    this.words = words;
    running =
        replanning.map(it -> running(it.progress(), Clock.of(problem, words))).orElse(List.of());
    moves = replanning.map(it -> Moves.between(it, problem, plan, words)).stream().toList();
  }

  private static List<Running> running(Progress progress, Clock clock) {
    return progress
        .running()
        .map(
            it -> {
              String until = clock.shown(clock.end(it.end()));
              return new Running(
                  it.machine(),
                  clock.words().say("planning.runningUntil", it.entry().job(), until));
            })
        .toList();
  }

  /** The problem that the plan answers, which holds only the jobs that are still to be planned. */
  public Problem problem() {
    return problem;
  }

  public Plan plan() {
    return plan;
  }

  public boolean isFirst() {
    return effort.isFirst();
  }

  public int searchMillis() {
    return effort.millis();
  }

  /** The change that asks for the longest search, or nothing. */
  public String searchLonger() {
    return isFirst() || effort.longerMillis() == 0
        ? ""
        : Change.of(Setting.SEARCH_MILLIS.key(), "" + effort.longerMillis());
  }

  public String longerSeconds() {
    return Figures.brief(effort.longerMillis() / 1000.0);
  }

  public boolean isOwn() {
    return own.isPresent();
  }

  /** Whether the plan is an own one that cannot meet the goal, and so has a budget in its place. */
  boolean missesGoal() {
    return own.filter(OwnPlan::missesGoal).isPresent();
  }

  public String comparison() {
    return own.map(it -> it.comparison(words)).orElse("");
  }

  public List<String> departures() {
    return own.map(it -> it.notes(words)).orElse(List.of());
  }

  /** The jobs and their machines in running order, for the script that moves them. */
  public String placements() {
    return Placement.pack(Placement.of(plan));
  }

  /** The machines to choose from; none where there is only one. */
  public List<String> machines() {
    return problem.machines().size() > 1
        ? problem.machines().stream().map(Machine::id).toList()
        : List.of();
  }

  public boolean canBeArranged() {
    return plan.schedule().size() > 1 || problem.machines().size() > 1;
  }

  /** The change that makes this the plan against which progress is marked. */
  public String replan() {
    EarlierPlan earlier =
        EarlierPlan.of(
            replanning.map(it -> it.marks().begun()).orElse(List.of()),
            replanning.map(it -> it.marks().earlier().nextKey()).orElse(1),
            plan,
            Clock.of(problem, words));
    return Change.of(EarlierPlan.SETTING, earlier.pack());
  }

  /** Running jobs are left out of the plan. The machine is empty where the problem names none. */
  public List<Running> runningOn(String machine) {
    return running.stream()
        .filter(it -> machine.isEmpty() || it.machine().equals(machine))
        .toList();
  }

  /** One sentence for all of them, or nothing. */
  public String stillRunning() {
    List<String> texts = running.stream().map(Running::text).toList();
    return texts.isEmpty() ? "" : words.say("planning.stillRunning", texts);
  }

  /** None unless the planner is replanning, and then one. */
  public List<Moves> moves() {
    return moves;
  }

  /** What is already spent of the budget that the form states. */
  double spent() {
    return spent;
  }
}
