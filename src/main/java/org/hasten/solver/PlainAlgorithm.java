package org.hasten.solver;

import static java.lang.StrictMath.exp;

import java.util.Optional;
import java.util.Set;
import org.hasten.model.Feature;
import org.hasten.model.Goal;
import org.hasten.model.Job;
import org.hasten.model.Problem;
import org.hasten.solver.allocation.Allocation;
import org.hasten.solver.allocation.ClosedForm;
import org.hasten.solver.sequencing.Sequence;
import org.hasten.solver.sequencing.Sequencer;
import org.hasten.solver.support.Reals;
import org.hasten.solver.support.SearchBudget;

/**
 * The paper's plain model: all jobs respond to resource by one power law, with no limits or fixed
 * times. The allocation has a closed form, and one order is best for every goal. With no precedence
 * that is the corrected index rule, in O(n log n) time and O(n) memory.
 */
final class PlainAlgorithm implements Algorithm {
  private static final Set<Feature> SUPPORTS = Set.of(Feature.PRECEDENCE);

  private final Problem problem;
  private final ClosedForm form;
  private final Sequence sequence;
  private final ClosedForm.Shares bestShares;

  PlainAlgorithm(Problem problem, SearchBudget work) {
    this.problem = problem;
    this.form = new ClosedForm(problem, commonExponent(problem));
    this.sequence = new Sequencer(problem.precedence(), work).sequence(form.affineJobs(), work);
    this.bestShares = form.shares(sequence.order());
  }

  static boolean supports(Problem problem) {
    return SUPPORTS.containsAll(problem.features())
        && problem.jobs().stream().anyMatch(Job::takesResource);
  }

  /** The exponent that all steps with a workload share, in a problem that is supported. */
  static double commonExponent(Problem problem) {
    Job first = problem.jobs().stream().filter(Job::takesResource).findFirst().orElseThrow();
    return first.workload() > 0 ? first.exponent() : problem.exponent();
  }

  @Override
  public Optimum optimise(Goal goal, Optional<Optimum> start, SearchBudget work) {
    return new Optimum(
        split(bestShares, goal), bound(goal), sequence.isProved(), sequence.method(), 0);
  }

  @Override
  public double lowerBound(Goal goal, Allocation feasible, SearchBudget work) {
    return bound(goal);
  }

  @Override
  public Allocation allocate(int[] order, Goal goal, SearchBudget work) {
    return split(form.shares(order), goal);
  }

  @Override
  public int[] publishedOrder() {
    return form.publishedJobs().sortByIndex();
  }

  private double bound(Goal goal) {
    if (sequence.boundRatio() == 0) {
      return 0;
    }
    double logEffort = bestShares.logEffort() + StrictMath.log(sequence.boundRatio());
    return goal.objective(exp(form.logMakespan(logEffort, goal)), form.resource(logEffort, goal));
  }

  private Allocation split(ClosedForm.Shares shares, Goal goal) {
    double startDelay = exp(form.logStartDelay());
    if (goal.resourceLimit() == 0) {
      throw Unreachable.budget(0, 0, false);
    }
    if (goal.limitsTime() && goal.timeLimit() <= startDelay) {
      throw Unreachable.deadline(problem, startDelay, false);
    }
    double resource = form.resource(shares.logEffort(), goal);
    double logMakespan = form.logMakespan(shares.logEffort(), goal);
    if (!Reals.isNormal(exp(logMakespan)) || !Reals.isNormal(resource)) {
      throw Unreachable.range(problem, shares.terms().order(), logMakespan);
    }
    return shares.split(resource);
  }
}
