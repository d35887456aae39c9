package org.hasten.solver.shop.bound;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.PriorityQueue;
import org.hasten.solver.shop.Criterion;
import org.hasten.solver.shop.ShopInstance;
import org.hasten.solver.shop.ShopPlan;
import org.hasten.solver.shop.allocation.ShopState;
import org.hasten.solver.support.Reals;
import org.hasten.solver.support.SearchBudget;

/**
 * Turns the {@link CapacityRelaxation} into a lower bound for each form of criterion, with as good
 * multipliers as the work allows. A sum is bounded directly. A greatest tardiness z is not a sum,
 * so the relaxation bounds the resource that keeps every job within z: if that is more than the
 * budget, z is out of reach.
 */
public final class LagrangianBound {
  // For a greatest tardiness within a budget. A trial must gain this part of the gap.
  private static final int FITS = 3;
  private static final int MOST_TRIALS = 10;
  private static final double CLOSE = 1e-3;

  // For a greatest tardiness at a price.
  private static final int REFITS = 20;
  private static final int MOST_RANGES = 200;

  private final ShopState state;
  private final Criterion criterion;
  private final CapacityRelaxation relaxation;
  private final double[] multipliers;
  private final Preconditioner preconditioner;
  private final double[] scratch;

  /** The multipliers are fitted to one job in so many. */
  private final int stride;

  private LagrangianBound(ShopState state, SearchBudget work) {
    this.state = state;
    this.criterion = state.criterion();
    ShopInstance shop = state.shop();
    Resolution resolution = Resolution.of(shop, criterion, work.left());
    stride = resolution.stride();
    double[] earliest = shop.earliestStarts();
    TimeGrid grid =
        new TimeGrid(
            state.plan(),
            resolution.periods(),
            Arrays.stream(earliest).min().orElseThrow(),
            horizon());
    relaxation = new CapacityRelaxation(state, grid, resolution.groups(), earliest, work);
    multipliers = relaxation.firstMultipliers(state);
    preconditioner =
        relaxation.preconditioner(
            multipliers,
            criterion.form() == Criterion.Form.SUM
                && criterion.hasBudget()
                && state.flow().price() > 0,
            stride == 1);
    scratch = new double[multipliers.length];
  }

  /** Raises the state's bound, and returns what the jobs chose. The incumbent must be feasible. */
  public static Optional<RelaxedPlan> prove(ShopState state, SearchBudget work) {
    if (!Reals.isNormal(state.plan().times().makespan())) {
      return Optional.empty();
    }
    LagrangianBound bound = new LagrangianBound(state, work);
    switch (state.criterion().form()) {
      case SUM -> bound.proveSum(work);
      case LIMIT -> bound.proveLimit(work);
      case MAX -> {
        if (state.criterion().price() > 0) {
          bound.proveAtPrice(work);
        } else {
          bound.proveWithinBudget(work);
        }
      }
    }
    return Optional.of(bound.relaxation.plan(work));
  }

  private void proveSum(SearchBudget work) {
    VolumeAlgorithm.maximise(
        (trial, subgradient, share) -> sum(trial, stride, subgradient, share),
        multipliers,
        preconditioner,
        state.plan().objective(),
        forFitting(work));
    accept(sum(multipliers, 1, scratch, work));
  }

  private double sum(double[] trial, int every, double[] subgradient, SearchBudget work) {
    double value = relaxation.value(trial, POSITIVE_INFINITY, every, subgradient, work);
    subgradient[trial.length - 1] -= criterion.hasBudget() ? criterion.budget() : 0;
    return value - budgetValue(trial);
  }

  private void proveLimit(SearchBudget work) {
    maximise(multipliers, 0, state.plan().objective(), forFitting(work));
    accept(relaxation.value(multipliers, 0, 1, scratch, work));
  }

  /** The rest is for the proof, which takes all jobs. */
  private SearchBudget forFitting(SearchBudget work) {
    return work.share(stride > 1 ? 0.87 : 0.98);
  }

  /** Each round fits the multipliers to a tardiness a little above the one last ruled out. */
  private void proveWithinBudget(SearchBudget work) {
    double part = 0.5;
    double reached = ruleOut(state.bound(), state.plan().cutoff(), stride, work.share(0.1));
    SearchBudget fitting = forFitting(work);
    for (int left = FITS;
        left > 0 && reached < state.plan().cutoff() && fitting.remains();
        left--) {
      double gap = state.plan().objective() - reached;
      double trial = reached + part * gap;
      SearchBudget round = fitting.share(1.0 / left);
      maximise(multipliers, trial, budgetValue(multipliers) + (1 - part) * gap, round.share(0.9));
      reached = ruleOut(reached, trial, stride, round);
      part = reached >= trial ? part : part / 2;
    }
    if (stride > 1) {
      ruleOut(state.bound(), reached, 1, work);
    }
  }

  /**
   * The greatest tardiness that the present multipliers rule out, or the known one if that is more.
   * The relaxation's excess over the budget falls as the tardiness rises, so secants find its root.
   * Each aims a little below it, since only a trial there proves anything.
   */
  private double ruleOut(double known, double first, int every, SearchBudget work) {
    double cutoff = state.plan().cutoff();
    double close = CLOSE * (cutoff - known);
    double low = known;
    double high = POSITIVE_INFINITY;
    double trial = first;
    double before = Double.NaN;
    double excessBefore = Double.NaN;
    for (int i = 0; i < MOST_TRIALS && trial > low + close && (i < 3 || work.remains()); i++) {
      double excess =
          relaxation.value(multipliers, trial, every, scratch, work) - budgetValue(multipliers);
      low = excess > 0 ? trial : low;
      high = excess > 0 ? high : trial;
      if (every == 1) {
        accept(low);
      }
      // The first slope is a guess: the multipliers are in units of the measure.
      double step = excess * (i == 0 ? 1 : (trial - before) / (excessBefore - excess));
      before = trial;
      excessBefore = excess;
      double next = trial + step > cutoff - close ? cutoff : trial + step - 0.1 * Math.abs(step);
      trial = next < high && Double.isFinite(step) ? next : (low + Math.min(high, cutoff)) / 2;
    }
    return low;
  }

  /** A range of the greatest tardiness, and a bound on the objective of the plans within it. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Range(
      double from, double to, double[] multipliers, double jobsValue, double bound) {}

  /**
   * Fits the multipliers to the incumbent, and then halves the range with the least bound, again
   * and again. With a common due time those multipliers suit every range. Otherwise each gets its
   * own.
   */
  private void proveAtPrice(SearchBudget work) {
    ShopPlan plan = state.plan();
    boolean refits = !criterion.hasCommonDue();
    long refitWork = refits ? work.left() / REFITS : 0;
    maximise(
        multipliers,
        plan.measure(),
        criterion.price() * plan.resource(),
        work.share(refits ? 0.2 : 0.8));
    PriorityQueue<Range> ranges =
        new PriorityQueue<>(
            Comparator.comparingDouble(Range::bound).thenComparingDouble(Range::from));
    ranges.add(range(0, plan.measure(), multipliers, state.bound(), work.atMost(0)));
    ranges.add(
        range(plan.measure(), mostTardiness(), multipliers, state.bound(), work.atMost(refitWork)));
    while (work.remains()
        && ranges.size() < MOST_RANGES
        && ranges.element().bound() < plan.cutoff()) {
      Range weakest = ranges.remove();
      double middle = (weakest.from() + weakest.to()) / 2;
      double[] start = middle < plan.measure() ? weakest.multipliers() : multipliers;
      ranges.add(range(weakest.from(), middle, start, weakest.bound(), work.atMost(refitWork)));
      ranges.add(
          range(middle, weakest.to(), weakest.multipliers(), weakest.jobsValue(), weakest.bound()));
    }
    accept(ranges.element().bound());
  }

  private Range range(double from, double to, double[] start, double known, SearchBudget refit) {
    double[] own = refit.remains() ? start.clone() : start;
    if (refit.remains()) {
      maximise(own, to, state.plan().objective() - from, refit);
    }
    return range(from, to, own, relaxation.jobsValue(own, to, 1, scratch, refit), known);
  }

  private Range range(double from, double to, double[] own, double jobsValue, double known) {
    double bound = jobsValue + relaxation.leastNetTardiness(own, from, to);
    double plain =
        Math.max(known, from + criterion.price() * state.shop().activities().leastResource());
    return new Range(from, to, own, jobsValue, bound > plain ? bound : plain);
  }

  private void maximise(double[] moved, double tardiness, double target, SearchBudget work) {
    VolumeAlgorithm.maximise(
        (trial, subgradient, share) ->
            relaxation.value(trial, tardiness, stride, subgradient, share),
        moved,
        preconditioner,
        target,
        work);
  }

  /** A value that overflowed on the way proves nothing. */
  private void accept(double bound) {
    if (Double.isFinite(bound)) {
      state.prove(bound);
    }
  }

  private double budgetValue(double[] trial) {
    return criterion.hasBudget()
        ? trial[trial.length - 1] * criterion.budget() * CapacityRelaxation.LIMIT_SLACK
        : 0;
  }

  /** No plan with a greater tardiness beats the incumbent. */
  private double mostTardiness() {
    return state.plan().objective() - criterion.price() * state.shop().activities().leastResource();
  }

  /**
   * Time has a price up to here, so that the jobs cannot escape into free time just after the plan.
   */
  private double horizon() {
    double later = 1.1 * state.plan().times().makespan();
    if (criterion.form() == Criterion.Form.SUM || !criterion.hasCommonDue()) {
      return later;
    }
    return criterion.due()[0] + (criterion.form() == Criterion.Form.MAX ? mostTardiness() : 0);
  }
}
