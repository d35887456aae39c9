package org.hasten.solver.shop.search;

import org.hasten.solver.shop.Criterion;
import org.hasten.solver.shop.Draws;
import org.hasten.solver.shop.Schedule;
import org.hasten.solver.shop.ShopInstance;
import org.hasten.solver.shop.ShopPlan;
import org.hasten.solver.shop.allocation.ShopState;
import org.hasten.solver.support.SearchBudget;

/**
 * Simulated annealing (Kirkpatrick, Gelatt and Vecchi 1983) on the order, the machines and the
 * jobs' modes together. It minimises the {@link Penalty} plus the resource at a price, and steers
 * that price towards the budget or the limits. As it cools, its schedules are allocated exactly and
 * offered to the incumbent. It guarantees nothing, and takes O(n) memory.
 *
 * <p>The temperature is steered too, so that a falling share of the uphill moves is accepted. That
 * suits problems of any scale.
 */
final class Annealing {
  private static final double FIRST_ACCEPTANCE = 0.3;
  private static final double LAST_ACCEPTANCE = 0.004;

  /**
   * With fixed durations no allocation mends the last small faults, and with no links it pays to
   * cool further.
   */
  private static final double LAST_ACCEPTANCE_IF_RIGID = 0.0007;

  /** With fewer units of work than this for each job, a hot start would not cool in time. */
  private static final double WORK_PER_JOB_TO_MELT = 1e6;

  private static final int ROUNDS = 400;
  private static final int MODE_PERCENT = 15;

  /** Exact allocations begin at this part of the run, and then take this part of the work. */
  private static final double FIRST_OFFER = 0.6;

  private static final double OFFERS_SHARE = 0.25;

  /** The softness of a term at the start of a run, in units of a job's usual time. */
  private static final double SOFTNESS_OF_SUM = 0.6;

  private static final double SOFTNESS_BY_MACHINE = 8;
  private static final double SOFTNESS_BY_JOB = 4;

  /** What is left of that softness at the end of the run. */
  private static final double LAST_SOFTNESS = 0.3;

  private final ShopState state;
  private final ShopInstance shop;
  private final Criterion criterion;
  private final SearchBudget work;
  private final Draws draws;
  private final Modes modes;
  private final Penalty penalty;
  private final Neighbourhood schedule;

  /** The mean time that a job holds its machine. */
  private final double usualTime;

  private final double lastAcceptance;
  private double temperature;

  Annealing(ShopState state, long seed, SearchBudget work) {
    this.state = state;
    this.shop = state.shop();
    this.criterion = state.criterion();
    this.work = work;
    work.spend(300L * shop.size());
    ShopPlan plan = state.plan();
    double busy = 0;
    for (int position = 0; position < shop.size(); position++) {
      busy += plan.times().ends()[position] - plan.times().setupStarts()[position];
    }
    usualTime = busy > 0 ? busy / shop.size() : 1;
    lastAcceptance =
        shop.isRigid() && shop.precedence().isEmpty() ? LAST_ACCEPTANCE_IF_RIGID : LAST_ACCEPTANCE;
    draws = new Draws(seed);
    modes = new Modes(state, firstPrice(), work);
    penalty = new Penalty(shop, criterion);
    schedule =
        shop.precedence().isEmpty()
            ? new IndependentMachines(shop, plan.schedule(), modes, penalty, draws)
            : new LinkedMachines(shop, plan.schedule(), modes, penalty, draws);
    schedule.refresh();
    temperature =
        0.001
            * usualTime
            * (criterion.form() == Criterion.Form.SUM
                ? criterion.meanWeight()
                : 1.0 / shop.machines());
  }

  /** Cools once, over all of the work. */
  void run() {
    long all = work.left();
    double heat = Math.min(1, all / (WORK_PER_JOB_TO_MELT * shop.size()));
    double first = Math.max(lastAcceptance, FIRST_ACCEPTANCE * heat);
    long roundWork = Math.max(all / ROUNDS, 50_000 + 200L * shop.size());
    // The last allocation must not be short of work, however large the problem.
    long reserve = Math.min(all / 3, shop.workToAllocate());
    long credit = 0;
    Schedule offered = state.plan().schedule();
    while (work.left() > reserve && !state.isProved()) {
      double progress = (all - work.left()) / (double) (all - reserve);
      penalty.update(schedule.ends(), softness(progress));
      schedule.refresh();
      double acceptance = round(work.atMost(roundWork));
      double wanted = first * StrictMath.pow(lastAcceptance / first, progress);
      temperature *= Math.min(1.5, Math.max(0.67, StrictMath.pow(wanted / acceptance, 0.3)));
      steerPrice();
      credit += progress < FIRST_OFFER ? 0 : (long) (OFFERS_SHARE * roundWork);
      if (credit > 0 && work.left() > 2 * reserve && !schedule.schedule().isSameAs(offered)) {
        long before = work.left();
        offered = schedule.schedule();
        state.offer(offered, modes.amounts(), work.atMost(reserve));
        credit -= before - work.left();
      }
    }
    if (!state.isProved() && all > 0) {
      state.offer(schedule.schedule(), modes.amounts(), work);
    }
  }

  /** Makes moves at one temperature, and returns the share of uphill ones that were accepted. */
  private double round(SearchBudget share) {
    share.spend(40L * shop.size());
    double uphill = 1;
    double accepted = 0;
    while (share.remains()) {
      for (int i = 0; i < 16; i++) {
        double tolerance = temperature * draws.exponential();
        if (!shop.isRigid() && draws.chance(MODE_PERCENT)) {
          schedule.tryMode(tolerance);
          continue;
        }
        double change = schedule.tryReordering(tolerance);
        if (change > 1e-3 * temperature) {
          uphill++;
          accepted += change <= tolerance ? 1 : 0;
        }
      }
      share.spend(schedule.takeWork());
    }
    return (accepted + lastAcceptance) / uphill;
  }

  /** The lateness over which a term's slope rises by 1. It shrinks as the run cools. */
  private double softness(double progress) {
    double shrinking = StrictMath.pow(LAST_SOFTNESS, progress);
    if (criterion.form() == Criterion.Form.SUM) {
      return (shop.isRigid() ? 1e-6 : SOFTNESS_OF_SUM)
          * shrinking
          * usualTime
          / criterion.meanWeight();
    }
    return (penalty.isByMachine() ? SOFTNESS_BY_MACHINE : SOFTNESS_BY_JOB)
        * shrinking
        * usualTime
        * shop.machines();
  }

  private void steerPrice() {
    double excess = 0;
    if (criterion.form() == Criterion.Form.LIMIT) {
      excess = -penalty.threshold() / (usualTime * shop.size() / shop.machines());
    } else if (criterion.hasBudget()) {
      excess =
          (modes.resource() - criterion.budget())
              / (criterion.budget() - shop.activities().leastResource());
    }
    double factor = Double.isNaN(excess) ? 1 : 1 + Math.max(-0.2, Math.min(0.2, 0.5 * excess));
    modes.setPrice(modes.price() * factor);
  }

  /** In units of the measure. Under limits, that is the greatest lateness. */
  private double firstPrice() {
    if (criterion.form() == Criterion.Form.LIMIT) {
      double flow = state.flow().totalOwnDelayCost();
      double usual = usualTime * shop.size() / shop.machines() / state.plan().resource();
      return flow > 0 ? 1 / flow : Double.isFinite(usual) ? usual : 1;
    }
    boolean ample = criterion.budget() >= shop.activities().mostResource();
    double least = ample ? 0 : 1e-3 * state.plan().objective() / criterion.budget();
    return Math.max(state.flow().price(), least);
  }
}
