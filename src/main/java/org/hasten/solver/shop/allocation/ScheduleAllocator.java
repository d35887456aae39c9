package org.hasten.solver.shop.allocation;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Optional;
import java.util.stream.IntStream;
import org.hasten.solver.sequencing.Orders;
import org.hasten.solver.shop.Activities;
import org.hasten.solver.shop.Criterion;
import org.hasten.solver.shop.Schedule;
import org.hasten.solver.shop.ShopInstance;
import org.hasten.solver.shop.ShopPlan;
import org.hasten.solver.support.Evaluator;
import org.hasten.solver.support.SearchBudget;

/**
 * The best allocation for a given schedule, under any criterion, with a lower bound that proves it.
 * Amounts come from {@link InteriorPoint}, and {@link StepSearch} rounds them if it must.
 */
public final class ScheduleAllocator {
  /**
   * An activity with no limit only nears its fastest time. A due time counts as in reach if each
   * such activity may take this part of it.
   */
  public static final double NEARNESS = 1e-11;

  private static final int MOST_STEPS = 120;
  private static final int USUAL_STEPS = 20;

  /** The search goes on well past the gap that counts as closed, since each digit is cheap. */
  private static final double PRECISION = 1e-12;

  /** Plan and bound are worked out only once the complementarity is this small a part. */
  private static final double NEAR = 1e-9;

  /** A small schedule is allocated in full, however little work is left. */
  private static final long LEAST_WORK = 2 * SearchBudget.PER_MILLISECOND;

  private static final long BRIEF_WORK_PER_JOB = 20_000;

  private final ShopInstance shop;
  private final ShopInstance continuous;
  private final Criterion criterion;
  private final SimpleSplits splits;

  public ScheduleAllocator(ShopInstance shop, Criterion criterion) {
    this.shop = shop;
    this.continuous = shop.continuous();
    this.criterion = criterion.withBudget(shop.activities().roundDown(criterion.budget()));
    this.splits = new SimpleSplits(continuous, this.criterion);
  }

  /** The flow that tells what delays cost in a given plan. */
  public static Flow criticalFlow(
      ShopInstance shop, Criterion criterion, ShopPlan plan, SearchBudget work) {
    EventGraph graph = new EventGraph(shop, criterion, plan.schedule(), (from, to) -> true);
    return Flow.critical(shop.activities(), criterion, graph, plan.amounts(), work);
  }

  /** The criterion, with a budget that is cut to whole steps. */
  public Criterion criterion() {
    return criterion;
  }

  /** Amounts to start from where none are known: the same for all, as far as limits allow. */
  public double[] evenSplit() {
    return splits.even();
  }

  /**
   * Allocates, starting from a guess at the amounts. It stops early, with a plan that need not be
   * feasible, once it is proved that the schedule cannot get below the cutoff.
   */
  public Allocated allocate(Schedule schedule, double[] guess, double cutoff, SearchBudget work) {
    return allocate(schedule, guess, cutoff, work, Long.MAX_VALUE);
  }

  /** The same with only a brief search for whole steps, for one schedule among many. */
  Allocated allocateBriefly(Schedule schedule, double[] guess, double cutoff, SearchBudget work) {
    return allocate(schedule, guess, cutoff, work, BRIEF_WORK_PER_JOB * shop.size());
  }

  private Allocated allocate(
      Schedule schedule, double[] guess, double cutoff, SearchBudget share, long forSteps) {
    SearchBudget work = share.atLeast(LEAST_WORK);
    Allocated relaxed = relax(schedule, guess, cutoff, work);
    if (shop.activities().step() == 0 || shop.isRigid()) {
      return relaxed;
    }
    Allocated guide = relaxed.plan().objective() == 0 ? withLessBudget(relaxed, work) : relaxed;
    return StepSearch.of(shop, criterion, guide, guess, cutoff, work.atMost(forSteps));
  }

  /**
   * With no job late, all multipliers are 0 and cannot guide the search for whole steps. Those for
   * a smaller budget can. It is smaller by as much as rounding every amount up could take.
   */
  private Allocated withLessBudget(Allocated onTime, SearchBudget work) {
    if (!criterion.hasBudget()) {
      return onTime;
    }
    Activities activities = shop.activities();
    long free = IntStream.range(0, activities.size()).filter(activities::isFree).count();
    double spare = criterion.budget() - activities.leastResource();
    double less = criterion.budget() - Math.min(free * activities.step(), spare / 2);
    Allocated tighter =
        new ScheduleAllocator(continuous, criterion.withBudget(less))
            .relax(onTime.plan().schedule(), onTime.plan().amounts(), POSITIVE_INFINITY, work);
    return new Allocated(tighter.plan(), tighter.flow(), 0);
  }

  /** The plan without the interior-point method's noise in its amounts, or its even ties. */
  public ShopPlan tidy(ShopPlan plan, SearchBudget work) {
    if (shop.activities().step() > 0) {
      return plan;
    }
    ShopPlan concentrated = new TieBreaking(shop, criterion, work).concentrate(plan);
    return new Tidying(shop, criterion, concentrated, work).tidy();
  }

  /** An allocation with amounts that need not be whole steps. */
  public Allocated relax(Schedule schedule, double[] guess, double cutoff, SearchBudget work) {
    work.spend(600 + 70L * shop.size() + 20L * shop.precedence().links());
    EventGraph graph = new EventGraph(continuous, criterion, schedule, (from, to) -> true);
    Optional<ShopPlan> forced = splits.forced(schedule, work);
    ShopPlan start = forced.orElseGet(() -> splits.feasible(schedule, guess, work));
    Flow critical = Flow.critical(continuous.activities(), criterion, graph, start.amounts(), work);
    if (forced.isPresent()) {
      return new Allocated(start, critical, start.objective());
    }
    Allocated known = new Allocated(start, critical, critical.bound());
    if (critical.reaches(Math.min(cutoff, start.cutoff()))) {
      return settled(known, cutoff);
    }
    long affordable = work.left() / USUAL_STEPS;
    Optional<Elimination> elimination = Elimination.of(graph, affordable, work);
    if (elimination.isEmpty()) {
      // In a large, dense network, only the links that now hold a job up can be afforded.
      graph = new EventGraph(continuous, criterion, schedule, bindingLinks(start));
      elimination = Elimination.of(graph, affordable, work);
    }
    return elimination.isEmpty() ? known : improve(known, graph, elimination.get(), cutoff, work);
  }

  private Allocated improve(
      Allocated start,
      EventGraph graph,
      Elimination elimination,
      double cutoff,
      SearchBudget work) {
    Activities activities = continuous.activities();
    InteriorPoint method =
        new InteriorPoint(activities, criterion, graph, elimination, start.plan().amounts());
    ShopPlan plan = start.plan();
    Flow flow = start.flow();
    boolean goesOn = true;
    for (int step = 1; goesOn; step++) {
      goesOn = method.step(work) && step < MOST_STEPS && work.remains();
      double objective = method.objective();
      double gap = method.complementarity();
      boolean ending = !goesOn || gap <= NEAR * Math.max(objective, plan.cutoff() * NEAR);
      if (ending || objective - gap > cutoff) {
        Flow next = new Flow(activities, criterion, graph, method.flows(), method.price(), work);
        flow = next.bound() > flow.bound() ? next : flow;
        goesOn &= !flow.reaches(cutoff);
      }
      // Where no job need be late, the steps never settle, so the plan is tried on the way down.
      if (ending || objective < plan.objective() / 10) {
        plan = plan.orBetter(splits.withinBudget(plan.schedule(), method.amounts(), work));
        goesOn &=
            plan.objective() > 0
                && !flow.reaches(plan.objective() * (1 - PRECISION))
                && gap > 1e-4 * PRECISION * objective;
      }
    }
    return settled(new Allocated(plan, flow, flow.bound()), cutoff);
  }

  /** A bound that misses the plan or the cutoff only by rounding counts as reaching it. */
  private static Allocated settled(Allocated found, double cutoff) {
    double goal = Math.min(cutoff, found.plan().cutoff());
    double bound =
        Math.max(0, found.flow().reaches(goal) ? Math.max(goal, found.bound()) : found.bound());
    return new Allocated(found.plan(), found.flow(), bound);
  }

  private static EventGraph.LinkFilter bindingLinks(ShopPlan plan) {
    int[] positions = Orders.positions(plan.schedule().order());
    Evaluator.Times times = plan.times();
    return (from, to) -> times.ends()[positions[from]] == times.setupStarts()[positions[to]];
  }
}
