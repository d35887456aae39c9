package org.hasten.solver;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import org.hasten.model.Feature;
import org.hasten.model.Goal;
import org.hasten.model.Job;
import org.hasten.model.Method;
import org.hasten.model.Precedence;
import org.hasten.model.Problem;
import org.hasten.model.Rounding;
import org.hasten.solver.allocation.Allocation;
import org.hasten.solver.allocation.Allocator;
import org.hasten.solver.allocation.JobCosts;
import org.hasten.solver.allocation.OrderCurve;
import org.hasten.solver.allocation.PricedAllocation;
import org.hasten.solver.joint.JointSearch;
import org.hasten.solver.joint.SearchState;
import org.hasten.solver.sequencing.AffineJobs;
import org.hasten.solver.sequencing.Orders;
import org.hasten.solver.sequencing.Rounds;
import org.hasten.solver.sequencing.Sequence;
import org.hasten.solver.sequencing.Sequencer;
import org.hasten.solver.support.SearchBudget;

/**
 * One machine's makespan, with any mix of fixed times, limits, exponents and compression.
 * Everything starts from the fastest order: the best one when resource is free. Where the durations
 * leave no choice, that is the answer; where a deadline is set, it tells whether that is in reach.
 * Otherwise a {@link JointSearch} improves on it.
 */
final class FullAlgorithm implements Algorithm {
  static final Set<Feature> SUPPORTS = Feature.OF_ONE_MACHINE;

  private static final long WORK_PER_JOB_TO_PREPARE = 350;
  private static final long BRIEF_WORK_PER_JOB = 1_000;
  private static final long CURVE_WORK_PER_JOB = 4_000;

  private final Problem problem;
  private final Precedence precedence;
  private final JobCosts costs;
  private final Sequencer sequencer;

  /** Whether some step has a workload and no minimum, so that it needs more than its minimum. */
  private final boolean needsSpare;

  FullAlgorithm(Problem problem, SearchBudget work) {
    this.problem = problem;
    this.precedence = problem.precedence();
    this.costs = new JobCosts(problem);
    this.sequencer = new Sequencer(precedence, work);
    this.needsSpare = problem.jobs().stream().anyMatch(FullAlgorithm::needsSpare);
    work.spend(WORK_PER_JOB_TO_PREPARE * costs.size());
  }

  @Override
  public Optimum optimise(Goal goal, Optional<Optimum> start, SearchBudget work) {
    requireBudget(goal);
    if (hasFixedDurations(goal)) {
      Sequence fastest = inTime(sequencer.sequence(fastestJobs(), work), goal);
      PricedAllocation plan = Allocator.allocate(costs, fastest.order(), goal, 0, work);
      boolean proved = fastest.isProved() || goal.limitsTime();
      return new Optimum(
          plan.allocation(), fixedBound(goal, fastest), proved, fastest.method(), plan.logPrice());
    }
    int[] order =
        start.map(known -> known.allocation().order()).orElseGet(() -> firstOrder(goal, work));
    return search(goal, order, start.map(Optimum::logPrice).orElse(0.0), work);
  }

  @Override
  public double lowerBound(Goal goal, Allocation feasible, SearchBudget work) {
    if (hasFixedDurations(goal)) {
      return fixedBound(goal, sequencer.sequence(fastestJobs(), work));
    }
    if (!fitsBudget(goal)) {
      // The plan's spare resource is lost in the sum of the minimums, so no price can be found.
      return earliestOfAny(sequencer.sequence(fastestJobs(), work));
    }
    int[] fastest = fastOrder(work);
    return search(goal, meets(fastest, goal) ? fastest : feasible.order(), 0, work).lowerBound();
  }

  @Override
  public Allocation allocate(int[] order, Goal goal, SearchBudget work) {
    requireBudget(goal);
    if (!meets(order, goal)) {
      throw Unreachable.deadlineInOrder(problem, costs.earliestEnd(order), isLimited());
    }
    return Allocator.allocate(costs, order, goal, 0, work).allocation();
  }

  /** The rule is only allowed here when no job has any work, so all indices are 0 or infinite. */
  @Override
  public int[] publishedOrder() {
    return fastestJobs().sortByIndex();
  }

  /** Whether this budget is in reach, and must be split. */
  boolean leavesChoice(double budget) {
    Goal goal = new Goal.Budget(budget);
    return fitsBudget(goal) && !hasFixedDurations(goal);
  }

  /** The curve of the order that a brief search finds for a budget that leaves a choice. */
  OrderCurve curve(double budget, SearchBudget work) {
    SearchBudget brief = Rounds.fixed(CURVE_WORK_PER_JOB * costs.size(), work);
    Optimum optimum = optimise(new Goal.Budget(budget), Optional.empty(), brief);
    return new OrderCurve(costs, optimum.allocation().order(), optimum.logPrice(), work);
  }

  private Optimum search(Goal goal, int[] order, double logPrice, SearchBudget work) {
    SearchState state =
        new SearchState(costs, goal, Allocator.allocate(costs, order, goal, logPrice, work));
    Method method = new JointSearch(state, precedence, sequencer).run(work);
    PricedAllocation plan = state.plan();
    return new Optimum(plan.allocation(), state.bound(), state.isProved(), method, plan.logPrice());
  }

  private boolean hasFixedDurations(Goal goal) {
    return costs.mostResource() == costs.leastResource()
        || (goal.limitsResource() && goal.resourceLimit() >= costs.mostResource());
  }

  private double fixedBound(Goal goal, Sequence fastest) {
    return goal.objective(earliestOfAny(fastest), costs.mostResource());
  }

  /** The fastest order that a brief search finds, which is the same for any allowance. */
  private int[] fastOrder(SearchBudget work) {
    SearchBudget brief = Rounds.fixed(BRIEF_WORK_PER_JOB * costs.size(), work);
    return sequencer.sequenceOnce(fastestJobs(), brief).order();
  }

  /** An order to start from. If a brief search misses the deadline, this searches on. */
  private int[] firstOrder(Goal goal, SearchBudget work) {
    int[] fast = fastOrder(work);
    if (meets(fast, goal)) {
      return fast;
    }
    return enteredInTime(goal)
        .orElseGet(
            () ->
                inTime(
                        sequencer.sequenceUntil(order -> meets(order, goal), fastestJobs(), work),
                        goal)
                    .order());
  }

  /** The order as entered, which the user may know to be in time. */
  private Optional<int[]> enteredInTime(Goal goal) {
    return Optional.of(Orders.entered(costs.size()))
        .filter(entered -> Orders.keepsLinks(entered, precedence) && meets(entered, goal));
  }

  /** The sequence if it meets the deadline, or else the order as entered, or else a refusal. */
  private Sequence inTime(Sequence sequence, Goal goal) {
    if (meets(sequence.order(), goal)) {
      return sequence;
    }
    Optional<int[]> entered = enteredInTime(goal);
    if (entered.isPresent()) {
      return new Sequence(entered.get(), 0, sequence.method());
    }
    double earliest = costs.earliestEnd(sequence.order());
    throw sequence.isProved() || !Double.isFinite(earliest)
        ? Unreachable.deadline(problem, earliest, isLimited())
        : Unreachable.deadlineNotFound(problem, earliest, earliestOfAny(sequence));
  }

  private double earliestOfAny(Sequence fastest) {
    double ratio = fastest.boundRatio();
    return ratio * costs.earliestEnd(fastest.order()) + (1 - ratio) * costs.startDelay();
  }

  private AffineJobs fastestJobs() {
    double[] times = new double[costs.size()];
    Arrays.setAll(times, job -> costs.timeAt(job, 0, NEGATIVE_INFINITY));
    return costs.affineJobs(times);
  }

  private boolean meets(int[] order, Goal goal) {
    return !goal.limitsTime()
        || Allocator.isInReach(costs, costs.earliestEnd(order), goal.timeLimit());
  }

  private void requireBudget(Goal goal) {
    if (!fitsBudget(goal)) {
      throw Unreachable.budget(goal.resourceLimit(), costs.leastResource(), !needsSpare);
    }
  }

  private boolean fitsBudget(Goal goal) {
    double least = costs.leastResource();
    double budget = goal.resourceLimit();
    return !goal.limitsResource()
        || (needsSpare ? budget > least : !Rounding.exceeds(least, budget));
  }

  private boolean isLimited() {
    return Double.isFinite(costs.mostResource());
  }

  private static boolean needsSpare(Job job) {
    return job.setupWorkload() > 0 || (job.workload() > 0 && job.minResource() == 0);
  }
}
