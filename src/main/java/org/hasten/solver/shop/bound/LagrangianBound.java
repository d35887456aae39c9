package org.hasten.solver.shop.bound;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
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
  private static final int WORK_PER_PERIOD = 60;
  private static final int ROUNDS_WANTED = 500;
  private static final int FEWEST_PERIODS = 12;
  private static final int MOST_PERIODS = 250;
  private static final int HALVINGS = 10;
  private static final int REFITS = 20;
  private static final int MOST_RANGES = 200;

  private final ShopState state;
  private final Criterion criterion;
  private final CapacityRelaxation relaxation;
  private final double[] multipliers;
  private final double[] scales;
  private final double[] scratch;

  private LagrangianBound(ShopState state, SearchBudget work) {
    this.state = state;
    this.criterion = state.criterion();
    ShopInstance shop = state.shop();
    int[] groups = shop.eligibility().groups();
    long affordable = work.left() / ROUNDS_WANTED / WORK_PER_PERIOD;
    long choices = choices(shop, groups);
    if (affordable / choices < FEWEST_PERIODS) {
      // Any job may then take any machine, which is a relaxation too.
      groups = new int[groups.length];
      choices = shop.size();
    }
    long wanted = Math.min(MOST_PERIODS, 40 + 3L * shop.size() / shop.machines());
    int periods = (int) Math.max(FEWEST_PERIODS, Math.min(wanted, affordable / choices));
    double[] earliest = shop.earliestStarts();
    TimeGrid grid =
        new TimeGrid(state.plan(), periods, Arrays.stream(earliest).min().orElseThrow(), horizon());
    relaxation = new CapacityRelaxation(state, grid, groups, earliest, work);
    multipliers = relaxation.firstMultipliers(state);
    scales =
        relaxation.scales(
            multipliers,
            criterion.form() == Criterion.Form.SUM
                && criterion.hasBudget()
                && state.flow().price() > 0);
    scratch = new double[multipliers.length];
  }

  /** Raises the state's bound. The incumbent must be feasible. */
  public static void prove(ShopState state, SearchBudget work) {
    if (!Reals.isNormal(state.plan().times().makespan())) {
      return;
    }
    LagrangianBound bound = new LagrangianBound(state, work);
    switch (state.criterion().form()) {
      case SUM -> bound.proveSum(work);
      case LIMIT ->
          bound.accept(bound.maximise(bound.multipliers, 0, state.plan().objective(), work));
      case MAX -> {
        if (state.criterion().price() > 0) {
          bound.proveAtPrice(work);
        } else {
          bound.proveWithinBudget(work);
        }
      }
    }
  }

  private void proveSum(SearchBudget work) {
    VolumeAlgorithm.Dual dual =
        (trial, subgradient) -> {
          double value = relaxation.value(trial, POSITIVE_INFINITY, subgradient, work);
          subgradient[trial.length - 1] -= criterion.hasBudget() ? criterion.budget() : 0;
          accept(value - budgetValue(trial));
          return value - budgetValue(trial);
        };
    VolumeAlgorithm.maximise(dual, multipliers, scales, state.plan().objective(), work);
  }

  /** Each round fits the multipliers to a tardiness a little above the one last ruled out. */
  private void proveWithinBudget(SearchBudget work) {
    double part = 0.5;
    ruleOut(work.share(0.1));
    for (int left = 3; left > 0 && !state.isProved() && work.remains(); left--) {
      double gap = state.plan().objective() - state.bound();
      double trial = state.bound() + part * gap;
      SearchBudget round = work.share(1.0 / left);
      maximise(multipliers, trial, budgetValue(multipliers) + (1 - part) * gap, round.share(0.85));
      ruleOut(round);
      part = state.bound() >= trial ? part : part / 2;
    }
  }

  /** Bisects for the greatest tardiness that the present multipliers prove to be out of reach. */
  private void ruleOut(SearchBudget work) {
    double high = state.plan().cutoff();
    for (int i = 0; i < HALVINGS && !state.isProved() && work.remains(); i++) {
      double trial = i == 0 ? high : (state.bound() + high) / 2;
      if (relaxation.value(multipliers, trial, scratch, work) > budgetValue(multipliers)) {
        accept(trial);
      } else {
        high = trial;
      }
    }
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
    return range(from, to, own, relaxation.jobsValue(own, to, scratch, refit), known);
  }

  private Range range(double from, double to, double[] own, double jobsValue, double known) {
    double bound = jobsValue + relaxation.leastNetTardiness(own, from, to);
    double plain =
        Math.max(known, from + criterion.price() * state.shop().activities().leastResource());
    return new Range(from, to, own, jobsValue, bound > plain ? bound : plain);
  }

  private double maximise(double[] moved, double tardiness, double target, SearchBudget work) {
    return VolumeAlgorithm.maximise(
        (trial, subgradient) -> relaxation.value(trial, tardiness, subgradient, work),
        moved,
        scales,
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
    return criterion.hasBudget() ? trial[trial.length - 1] * criterion.budget() * (1 + 2e-12) : 0;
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

  /** How many groups of machines the jobs have to choose from, in all. */
  private static long choices(ShopInstance shop, int[] groups) {
    long choices = 0;
    BitSet seen = new BitSet();
    for (int machine = 0; machine < groups.length; machine++) {
      if (!seen.get(groups[machine])) {
        seen.set(groups[machine]);
        choices += shop.eligibility().jobsOn(machine);
      }
    }
    return choices;
  }
}
