package org.hasten.solver.shop.allocation;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.function.Consumer;
import org.hasten.model.Rounding;
import org.hasten.solver.allocation.Activity;
import org.hasten.solver.shop.Activities;
import org.hasten.solver.shop.Criterion;
import org.hasten.solver.shop.ShopInstance;
import org.hasten.solver.shop.ShopPlan;
import org.hasten.solver.support.SearchBudget;

/**
 * The best allocation in whole steps for one schedule, from the best continuous one: a branch and
 * bound with iterative deepening, which is exact if the work suffices.
 *
 * <p>With the continuous optimum's {@link Flow}, any allocation's objective is the flow's bound
 * plus <em>reduced costs</em> that are each 0 or more: an activity's cost above its least, an arc's
 * flow times its slack, and the price times the unspent budget. Fixing the amounts job by job fixes
 * these one by one, so a branch ends as soon as their sum passes the gap, or by {@link Dominance}.
 */
final class StepSearch {
  private static final int WORK_PER_AMOUNT = 65;

  /** The search recurses twice for each job, and beyond this size it would find nothing anyway. */
  private static final int MOST_JOBS = 400;

  /**
   * The first round looks for plans within this part of the gap, and each next in half as much
   * again.
   */
  private static final double FIRST_ROUND = 1.0 / 32;

  private final ShopInstance shop;
  private final Activities activities;
  private final Criterion criterion;
  private final Allocated relaxed;
  private final Flow flow;
  private final EventGraph graph;
  private final Dominance dominance;
  private final int[] order;
  private final double spare;
  private final SearchBudget work;

  // By activity, and by node.
  private final double[] amounts;
  private final double[] leastCosts;
  private final double[] times;

  private ShopPlan best;

  /** The round looks for plans whose objective is below this. */
  private double ceiling;

  /**
   * What is fixed so far.
   *
   * @param bound the flow's bound, plus the reduced costs
   * @param used the resource above the activities' minimums
   * @param measure the least that the measure can be
   * @param tardinessFlow for the form MAX, the flow into its node along the arcs that are fixed
   */
  private record Branch(double bound, double used, double measure, double tardinessFlow) {
    Branch plus(double reducedCost, double resource) {
      return new Branch(bound + reducedCost, used + resource, measure, tardinessFlow);
    }
  }

  private StepSearch(
      ShopInstance shop,
      Criterion criterion,
      Allocated relaxed,
      Allocated rounded,
      SearchBudget work) {
    this.shop = shop;
    this.activities = shop.activities();
    this.criterion = criterion;
    this.relaxed = relaxed;
    this.work = work;
    flow = rounded.flow();
    graph = flow.graph();
    dominance = new Dominance(graph, relaxed.plan().schedule(), work);
    order = dominance.order();
    spare = criterion.budget() - activities.leastResource();
    amounts = new double[activities.size()];
    leastCosts = new double[amounts.length];
    Arrays.setAll(leastCosts, a -> activities.leastCost(a, flow.activityCost(a), flow.price()));
    times = new double[graph.nodes()];
    best = rounded.plan();
  }

  /** Rounds, and then searches for a plan that is better and below the cutoff. */
  static Allocated of(
      ShopInstance shop,
      Criterion criterion,
      Allocated relaxed,
      double[] guess,
      double cutoff,
      SearchBudget work) {
    Flow flow = relaxed.flow().on(shop.activities(), criterion, work);
    ShopPlan plan = new StepRounding(shop, criterion, relaxed, work).best(guess);
    Allocated rounded = new Allocated(plan, flow, Math.max(relaxed.bound(), flow.bound()));
    double goal = Math.min(cutoff, plan.cutoff());
    return shop.size() > MOST_JOBS
            || rounded.bound() >= goal
            || !Double.isFinite(goal - flow.bound())
        ? rounded
        : new StepSearch(shop, criterion, relaxed, rounded, work).search(rounded.bound(), cutoff);
  }

  private Allocated search(double knownBound, double cutoff) {
    double bound = knownBound;
    double gap = Math.min(cutoff, best.cutoff()) - flow.bound();
    for (double part = FIRST_ROUND;
        bound < Math.min(cutoff, best.cutoff()) && work.remains();
        part *= 1.5) {
      ceiling = Math.min(Math.min(cutoff, best.cutoff()), flow.bound() + part * gap);
      if (ceiling > bound) {
        dominance.clear();
        chooseSetup(0, root(bound));
        bound = work.remains() ? Math.max(bound, ceiling) : bound;
      }
    }
    return new Allocated(best, flow, Math.min(bound, best.objective()));
  }

  private Branch root(double knownBound) {
    if (criterion.form() != Criterion.Form.MAX) {
      return new Branch(flow.bound(), 0, 0, 0);
    }
    // Under a budget the objective is the greatest tardiness, so what is proved of it holds.
    double tardiness = criterion.price() == 0 ? knownBound : 0;
    double fromOrigin = flow.flows()[graph.arcs() - 1];
    return new Branch(flow.bound() + fromOrigin * tardiness, 0, tardiness, fromOrigin);
  }

  private void chooseSetup(int position, Branch branch) {
    if (position == order.length) {
      if (!criterion.hasBudget()
          || branch.bound() + flow.price() * (spare - branch.used()) < ceiling) {
        best = best.orBetter(ShopPlan.of(shop, criterion, best.schedule(), amounts.clone(), work));
        ceiling = Math.min(ceiling, best.cutoff());
      }
      return;
    }
    long steps = Math.round(branch.used() / activities.step());
    if (!dominance.admits(position, steps, branch.measure(), times, work)) {
      return;
    }
    int job = order[position];
    Branch started = branch.plus(reach(graph.endNode(job) - 1), 0);
    eachAmount(
        Activities.setupOf(job),
        started,
        setUp ->
            eachAmount(Activities.processingOf(job), setUp, chosen -> finishJob(position, chosen)));
  }

  private void finishJob(int position, Branch branch) {
    int job = order[position];
    reach(graph.endNode(job));
    double end = times[graph.endNode(job)];
    double lateness = end - criterion.due()[job];
    double own = flow.ownDelayCost(job);
    double weighted = criterion.weight()[job] * Math.max(0, lateness);
    double measure =
        switch (criterion.form()) {
          case SUM -> branch.measure() + weighted;
          case MAX -> Math.max(branch.measure(), lateness);
          case LIMIT -> 0;
        };
    double reducedCost =
        switch (criterion.form()) {
          case SUM -> weighted - own * lateness;
          case MAX ->
              (measure - branch.measure()) * branch.tardinessFlow() + own * (measure - lateness);
          case LIMIT ->
              Rounding.exceeds(end, criterion.due()[job]) ? POSITIVE_INFINITY : -own * lateness;
        };
    if (branch.bound() + reducedCost < ceiling && measure < ceiling) {
      chooseSetup(
          position + 1,
          new Branch(
              branch.bound() + reducedCost, branch.used(), measure, branch.tardinessFlow() + own));
    }
  }

  /** Sets the node to its earliest time, and returns the reduced costs of the arcs into it. */
  private double reach(int node) {
    double latest = NEGATIVE_INFINITY;
    double inflow = 0;
    double weighted = 0;
    for (int number = graph.firstArc(node); number < graph.firstArc(node + 1); number++) {
      EventGraph.Arc arc = graph.arc(number);
      double time = arc.gain() * times[arc.tail()] + graph.length(arc, amounts);
      latest = Math.max(latest, time);
      inflow += flow.flows()[number];
      weighted += flow.flows()[number] * time;
    }
    times[node] = latest;
    return inflow * latest - weighted;
  }

  /** Tries the amounts outwards from the continuous one. The cost is convex, so each side ends. */
  private void eachAmount(int number, Branch branch, Consumer<Branch> next) {
    Activity activity = activities.get(number);
    double most =
        Math.min(
            activity.most(),
            activities.roundDown(activity.least() + spare - branch.used() + activities.step() / 4));
    double first =
        Math.min(
            most, activities.roundDown(relaxed.plan().amounts()[number] + activities.step() / 2));
    double firstCost = tryAmount(number, first, branch, next);
    double[] lastCosts = {firstCost, firstCost};
    boolean[] open = {true, true};
    for (int distance = 1; (open[0] || open[1]) && work.remains(); distance++) {
      for (int side = 0; side < 2; side++) {
        double amount = activities.plusSteps(first, side == 0 ? -distance : distance);
        open[side] &= amount >= activity.least() && amount <= most;
        if (open[side]) {
          double cost = tryAmount(number, amount, branch, next);
          open[side] = branch.bound() + cost < ceiling || cost < lastCosts[side];
          lastCosts[side] = cost;
        }
      }
    }
  }

  private double tryAmount(int number, double amount, Branch branch, Consumer<Branch> next) {
    work.spend(WORK_PER_AMOUNT);
    Activity activity = activities.get(number);
    double cost =
        flow.activityCost(number) * activity.time(amount)
            + flow.price() * amount
            - leastCosts[number];
    if (branch.bound() + cost < ceiling && work.remains()) {
      work.spend(WORK_PER_AMOUNT);
      amounts[number] = amount;
      next.accept(branch.plus(cost, amount - activity.least()));
    }
    return cost;
  }
}
