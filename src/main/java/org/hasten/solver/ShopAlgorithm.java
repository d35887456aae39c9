package org.hasten.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.hasten.model.Feature;
import org.hasten.model.Goal;
import org.hasten.model.Method;
import org.hasten.model.Problem;
import org.hasten.model.Proposal;
import org.hasten.model.Rounding;
import org.hasten.solver.allocation.Allocation;
import org.hasten.solver.sequencing.Orders;
import org.hasten.solver.shop.Activities;
import org.hasten.solver.shop.Criterion;
import org.hasten.solver.shop.Schedule;
import org.hasten.solver.shop.ShopInstance;
import org.hasten.solver.shop.ShopPlan;
import org.hasten.solver.shop.allocation.Flow;
import org.hasten.solver.shop.allocation.ScheduleAllocator;
import org.hasten.solver.shop.allocation.ShopState;
import org.hasten.solver.shop.search.ShopSearch;
import org.hasten.solver.support.Reals;
import org.hasten.solver.support.SearchBudget;

/**
 * The general shop: every feature with every other. It checks that the goal is in reach, runs the
 * {@link ShopSearch}, and takes back whatever resource the best plan does not need.
 */
final class ShopAlgorithm implements Algorithm {
  static final Set<Feature> SUPPORTS =
      Set.of(
          Feature.FIXED_TIMES,
          Feature.COMPRESSION,
          Feature.RESOURCE_LIMITS,
          Feature.MIXED_EXPONENTS,
          Feature.PRECEDENCE,
          Feature.MACHINES,
          Feature.RELEASES,
          Feature.CHANGEOVERS,
          Feature.WHOLE_STEPS,
          Feature.MEASURES,
          Feature.DUE_LIMITS);

  /**
   * The work that an allocation for the answer gets, however little is left. It usually suffices.
   */
  private static final long LEAST_WORK_PER_JOB = 30_000;

  // A given order with many links or due times needs more, and draws that from a reserve.
  private static final long RESERVE_PER_JOB = 150_000;
  private static final long MOST_RESERVE = 300 * SearchBudget.PER_MILLISECOND;

  /** An elasticity below this is the interior-point method's noise, and counts as 0. */
  private static final double NEGLIGIBLE = 1e-7;

  private final Problem problem;
  private final ShopInstance shop;

  /** What is left of the reserve. All goals share one, so that many budgets do not multiply it. */
  private long reserve;

  ShopAlgorithm(Problem problem, SearchBudget work) {
    this.problem = problem;
    this.shop = new ShopInstance(problem);
    this.reserve = Math.min(MOST_RESERVE, RESERVE_PER_JOB * shop.size());
    work.spend(10L * ShopInstance.WORK_PER_JOB * shop.size());
  }

  @Override
  public Optimum optimise(Goal goal, Optional<Optimum> start, SearchBudget work) {
    Criterion criterion = criterion(goal);
    ShopState state =
        start
            .map(known -> from(known.allocation(), criterion, work))
            .orElseGet(() -> firstState(goal, criterion, work));
    Method method = new ShopSearch(state).run(work.share(0.98));
    ShopState thrifty = withLeastResource(state, work, true);
    return new Optimum(
        finished(criterion, thrifty, state, work), state.bound(), state.isProved(), method, 0);
  }

  @Override
  public double lowerBound(Goal goal, Allocation feasible, SearchBudget work) {
    ShopState state = from(feasible, Criterion.of(problem, goal), work);
    new ShopSearch(state).run(work);
    return state.bound();
  }

  /** Half of the work is left for the bound. */
  @Override
  public Allocation allocate(int[] order, Goal goal, SearchBudget work) {
    Criterion criterion = criterion(goal);
    Schedule schedule = shop.onFirstMachines(order);
    if (criterion.form() == Criterion.Form.LIMIT) {
      ShopState fastest =
          new ShopState(
              fastest(criterion),
              criterion.maxTardiness(),
              schedule,
              new double[2 * shop.size()],
              work);
      if (fastest.plan().objective() > 0) {
        throw new LateJobs(problem, shop, goal, fastest, work).inOrder();
      }
    }
    SearchBudget own = work.share(0.5).atLeast(LEAST_WORK_PER_JOB * shop.size());
    ShopState state = ShopState.of(shop, criterion, schedule, own.atLeast(reserve));
    reserve = Math.max(0, reserve - own.spent());
    state.offerInFull(schedule, own.share(0.5));
    return finished(criterion, withLeastResource(state, own, false), state, own);
  }

  @Override
  public Allocation asGiven(List<Proposal.Share> shares, SearchBudget work) {
    Criterion criterion = Criterion.of(problem, new Goal.None());
    double[] amounts =
        shares.stream()
            .flatMapToDouble(share -> DoubleStream.of(share.setupResource(), share.resource()))
            .toArray();
    ShopPlan plan =
        ShopPlan.of(
            shop, criterion, shop.onFirstMachines(Orders.entered(shop.size())), amounts, work);
    return allocation(plan, ScheduleAllocator.criticalFlow(shop, criterion, plan, work), 1);
  }

  @Override
  public int[] publishedOrder() {
    throw new IllegalStateException("The model refuses the published rule for a shop.");
  }

  private Criterion criterion(Goal goal) {
    Activities activities = shop.activities();
    double budget = goal.resourceLimit();
    double least = activities.leastResource();
    boolean needsSpare = activities.needsSpare();
    if (goal.limitsResource() && (needsSpare ? budget <= least : Rounding.exceeds(least, budget))) {
      throw activities.step() > 0
          ? Unreachable.budgetInSteps(budget, least, activities.step())
          : Unreachable.budget(budget, least, !needsSpare);
    }
    return Criterion.of(problem, goal);
  }

  /** Whether limits are in reach is a search of its own: for no tardiness, with resource free. */
  private ShopState firstState(Goal goal, Criterion criterion, SearchBudget work) {
    if (criterion.form() != Criterion.Form.LIMIT) {
      return ShopSearch.firstState(shop, criterion, work);
    }
    ShopState fastest = ShopSearch.firstState(fastest(criterion), criterion.maxTardiness(), work);
    new ShopSearch(fastest).run(work.share(0.85));
    if (fastest.plan().objective() > 0) {
      throw new LateJobs(problem, shop, goal, fastest, work).inAnyOrder();
    }
    return ShopState.of(shop, criterion, fastest.plan().schedule(), work.atMost(0));
  }

  private ShopInstance fastest(Criterion limits) {
    return shop.fastest(
        job -> 2 * ScheduleAllocator.NEARNESS * Math.max(0, limits.due()[job]) + Double.MIN_NORMAL);
  }

  /**
   * Where more resource would not help, some of the plan's may not be needed either. The least that
   * does as well is a problem with limits. With no job late, any schedule may serve for it.
   */
  private ShopState withLeastResource(ShopState state, SearchBudget work, boolean mayReorder) {
    Criterion criterion = state.criterion();
    ShopPlan plan = state.plan();
    boolean wantsMore =
        plan.objective() > 0
            && state.flow().price() * plan.resource() > NEGLIGIBLE * plan.objective();
    if (criterion.price() > 0 || wantsMore || shop.isRigid() || !plan.isFeasible()) {
      return state;
    }
    ShopState limited =
        new ShopState(
            shop,
            criterion.noWorseThan(plan),
            plan.schedule(),
            plan.amounts(),
            work.share(0.3).atLeast(LEAST_WORK_PER_JOB * Math.min(shop.size(), 1_000)));
    if (mayReorder && plan.objective() == 0) {
      new ShopSearch(limited).run(work);
    }
    ShopPlan saving =
        ShopPlan.of(shop, criterion, limited.plan().schedule(), limited.plan().amounts(), work);
    return saving.cutoff() <= plan.objective() && saving.resource() < plan.resource()
        ? limited
        : state;
  }

  /**
   * The plan of one state, with the delay costs of the one that has the problem's own criterion.
   */
  private Allocation finished(
      Criterion criterion, ShopState chosen, ShopState own, SearchBudget work) {
    ShopPlan plan = chosen.allocator().tidy(chosen.plan(), work);
    // Whole steps stay as they are under a small change, so only the plan's own longest paths
    // count.
    boolean inSteps = shop.activities().step() > 0;
    if (criterion.form() != Criterion.Form.LIMIT) {
      Flow flow =
          inSteps ? ScheduleAllocator.criticalFlow(shop, criterion, plan, work) : own.flow();
      return allocation(plan, flow, own.plan().objective() == 0 ? 0 : 1);
    }
    // Under limits the flow is in units of resource, and its total is what a unit of time costs.
    double total = own.flow().totalOwnDelayCost();
    if (!inSteps
        && total * plan.times().makespan() > NEGLIGIBLE * plan.resource()
        && Reals.isNormal(total)) {
      return allocation(plan, own.flow(), 1 / total);
    }
    return allocation(
        plan, ScheduleAllocator.criticalFlow(shop, criterion.maxLateness(), plan, work), 1);
  }

  private static Allocation allocation(ShopPlan plan, Flow flow, double scale) {
    Schedule listed = plan.schedule().sortedBy(plan.times().setupStarts());
    int[] order = listed.order();
    return new Allocation(
        order,
        listed.machines(),
        Arrays.stream(order).mapToDouble(job -> plan.amounts()[Activities.setupOf(job)]).toArray(),
        Arrays.stream(order)
            .mapToDouble(job -> plan.amounts()[Activities.processingOf(job)])
            .toArray(),
        Arrays.stream(order)
            .mapToDouble(job -> scale == 0 ? 0 : scale * flow.delayCost(job))
            .toArray());
  }

  private ShopState from(Allocation known, Criterion criterion, SearchBudget work) {
    double[] amounts = new double[2 * shop.size()];
    for (int position = 0; position < shop.size(); position++) {
      amounts[Activities.setupOf(known.order()[position])] = known.setupResource()[position];
      amounts[Activities.processingOf(known.order()[position])] = known.resource()[position];
    }
    return new ShopState(
        shop, criterion, new Schedule(known.order(), known.machines()), amounts, work.atMost(0));
  }
}
