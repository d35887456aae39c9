package org.hasten.solver;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hasten.model.Goal;
import org.hasten.model.Option;
import org.hasten.model.Place;
import org.hasten.model.Problem;
import org.hasten.model.Refusal;
import org.hasten.model.Setting;
import org.hasten.solver.shop.ShopInstance;
import org.hasten.solver.shop.ShopPlan;
import org.hasten.solver.shop.allocation.ShopState;
import org.hasten.solver.support.Evaluator;
import org.hasten.solver.support.SearchBudget;
import org.hasten.text.Message;

/** The refusal of a deadline or of due times, in terms of the least late plan that was found. */
final class LateJobs {
  private static final int MOST_NAMED = 10;

  private final Problem problem;
  private final Goal goal;
  private final ShopState fastest;
  private final TimeTexts times;

  /** Whether a plan can end just so, and not only near it. */
  private final boolean attained;

  /** By position, without the margins that the search gave to steps with no limit. */
  private final double[] ends;

  /** The positions of the late jobs, the latest first. */
  private final List<Integer> late;

  /** For a search with resource free, whose best plan is still late. */
  LateJobs(Problem problem, ShopInstance shop, Goal goal, ShopState fastest, SearchBudget work) {
    this.problem = problem;
    this.goal = goal;
    this.fastest = fastest;
    times = new TimeTexts(problem);
    attained = Double.isFinite(shop.activities().mostResource());
    ShopPlan plan = fastest.plan();
    ends = shop.fastest(job -> 0).run(plan.schedule(), plan.amounts(), work).ends();
    late =
        IntStream.range(0, ends.length)
            .filter(
                position -> Evaluator.tardiness(plan.times().ends()[position], due(position)) > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(this::tardiness).reversed())
            .toList();
  }

  /** After a search of all schedules, which may have ended with no proof either way. */
  Refusal inAnyOrder() {
    boolean impossible = fastest.bound() > 0;
    if (goal.limitsTime()) {
      return refusal(
          Message.of(
              impossible ? "solver.shop.deadline" : "solver.shop.deadlineNotFound",
              times.deadline()));
    }
    return refusal(
        Message.of(impossible ? "solver.shop.dueTimes" : "solver.shop.dueTimesNotFound"));
  }

  Refusal inOrder() {
    return refusal(
        goal.limitsTime()
            ? Message.of("solver.shop.deadlineInOrder", times.deadline())
            : Message.of("solver.shop.dueTimesInOrder"));
  }

  private Refusal refusal(Message verdict) {
    double most = tardiness(late.get(0));
    if (!Double.isFinite(most)) {
      return Unreachable.range(problem, fastest.plan().schedule().order(), Double.NaN);
    }
    List<Message> named =
        late.stream()
            .limit(MOST_NAMED)
            .map(
                position ->
                    Message.of(
                        "solver.shop.lateBy", name(position), times.length(tardiness(position))))
            .toList();
    Message jobs =
        late.size() > named.size()
            ? Message.of("solver.shop.lateAndMore", named, late.size() - named.size())
            : Message.of("solver.shop.late", named);
    Message remedy =
        goal.limitsTime()
            ? Unreachable.laterDeadline(times, ends[late.get(0)], attained)
            : Message.of(
                attained ? "solver.shop.dueAtLeast" : "solver.shop.dueAbove",
                name(late.get(0)),
                times.limit(ends[late.get(0)]));
    Place place = goal.limitsTime() ? Setting.DEADLINE.place() : Option.MEET_DUE_TIMES.place();
    return Refusal.of(Refusal.Kind.INVALID, place, "solver.shop.outOfReach", verdict, jobs, remedy);
  }

  private double due(int position) {
    return fastest.criterion().due()[fastest.plan().schedule().order()[position]];
  }

  private double tardiness(int position) {
    return Evaluator.tardiness(ends[position], due(position));
  }

  private String name(int position) {
    return Message.clip(problem.jobs().get(fastest.plan().schedule().order()[position]).id());
  }
}
