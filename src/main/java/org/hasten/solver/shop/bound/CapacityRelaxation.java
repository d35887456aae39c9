package org.hasten.solver.shop.bound;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hasten.model.Precedence;
import org.hasten.solver.shop.Activities;
import org.hasten.solver.shop.Criterion;
import org.hasten.solver.shop.Mode;
import org.hasten.solver.shop.ShopInstance;
import org.hasten.solver.shop.ShopPlan;
import org.hasten.solver.shop.allocation.ShopState;
import org.hasten.solver.support.SearchBudget;

/**
 * The Lagrangian relaxation of the machines' capacity (Luh and Hoitomt 1993), and of the links and
 * the budget. Each period of machine time has a price, and each job is planned as if alone by its
 * {@link JobSubproblem}. Of the changeovers, only the {@link FirstChangeovers} count. For any
 * multipliers of 0 or more,
 *
 * <pre>
 * Σ weight · tardiness + price · resource  ≥  Σ the jobs' minimums − the price of all machine time
 * </pre>
 *
 * A link's inequality is taken between times that are cut off at the grid's end, which keeps it
 * true, and spares the jobs a search beyond. The multipliers stand in one array: the periods of
 * each group of machines, then the links, each job's link to its family's first changeover, and
 * last the price of resource.
 */
final class CapacityRelaxation {
  /**
   * A plan may pass a limit by rounding, so a bound must hold for limits so many times as large.
   */
  static final double LIMIT_SLACK = 1 + 2e-12;

  /** The rounding in the value, as a fraction of the price of all machine time. */
  private static final double ROUNDING = 1e-13;

  private static final int WORK_PER_CHOICE = 50;

  private final ShopInstance shop;
  private final Criterion criterion;
  private final TimeGrid grid;
  private final JobSubproblem subproblem;
  private final TimeCostCurve[] curves;
  private final double[] earliest;
  private final double latestDue;

  /** By machine. A group's machines share their prices. */
  private final int[] groupOf;

  /** By job, the groups that can run it. */
  private final int[][] groups;

  private final FirstChangeovers changeovers;
  private final int firstLink;
  private final int firstFamilyLink;

  /** The incumbent's jobs by their start, so that every k-th of them is a fair sample. */
  private final int[] byStart;

  /** By job, its latest choice. */
  private final JobSubproblem.Choice[] choices;

  CapacityRelaxation(
      ShopState state, TimeGrid grid, int[] groupOf, double[] earliest, SearchBudget work) {
    this.shop = state.shop();
    this.criterion = state.criterion();
    this.grid = grid;
    this.groupOf = groupOf;
    this.earliest = earliest;
    subproblem = new JobSubproblem(shop.evaluator(), grid);
    double[] worths = state.worths();
    curves = new TimeCostCurve[shop.size()];
    Arrays.setAll(curves, job -> TimeCostCurve.of(shop, job, worths[job], DoubleStream.empty()));
    work.spend((long) TimeCostCurve.WORK * shop.size());
    int[] all = Arrays.stream(groupOf).distinct().toArray();
    groups = new int[shop.size()][];
    Arrays.setAll(
        groups,
        job ->
            all.length == 1
                ? all
                : Arrays.stream(shop.eligibility().of(job))
                    .map(m -> groupOf[m])
                    .distinct()
                    .toArray());
    firstLink = all.length * grid.periods();
    firstFamilyLink = firstLink + shop.precedence().links();
    changeovers = new FirstChangeovers(shop, grid, all.length);
    byStart = state.plan().schedule().sortedBy(state.plan().times().setupStarts()).order();
    choices = new JobSubproblem.Choice[shop.size()];
    Arrays.fill(choices, JobSubproblem.Choice.NONE);
    latestDue = Arrays.stream(criterion.due()).max().orElseThrow();
  }

  /**
   * Prices that are the incumbent's delay costs, averaged over the jobs that run in each period.
   */
  double[] firstMultipliers(ShopState state) {
    double[] multipliers = new double[firstFamilyLink + shop.size() + 1];
    ShopPlan plan = state.plan();
    double[] lastCosts = new double[shop.machines()];
    for (int position = 0; position < shop.size(); position++) {
      int job = plan.schedule().order()[position];
      int machine = plan.schedule().machines()[position];
      double start = plan.times().setupStarts()[position];
      double end = plan.times().ends()[position];
      double own = criterion.form() == Criterion.Form.SUM ? state.flow().ownDelayCost(job) : 0;
      double cost = (state.flow().delayCost(job) * (1 + shop.evaluator().slowdown(job)) - own) / 2;
      grid.spread(start, end, cost, multipliers, groupOf[machine] * grid.periods());
      lastCosts[machine] = state.flow().delayCost(job);
    }
    double makespan = plan.times().makespan();
    if (criterion.form() == Criterion.Form.MAX && criterion.hasCommonDue()) {
      for (int machine = 0; machine < lastCosts.length; machine++) {
        grid.spread(
            makespan,
            POSITIVE_INFINITY,
            lastCosts[machine],
            multipliers,
            groupOf[machine] * grid.periods());
      }
    }
    double[] capacity = capacity(POSITIVE_INFINITY);
    for (int i = 0; i < firstLink; i++) {
      multipliers[i] = capacity[i] > 0 ? multipliers[i] / capacity[i] : 0;
    }
    multipliers[multipliers.length - 1] = state.flow().price();
    return multipliers;
  }

  /** Scales under which a like relative excess moves each multiplier by a like part of itself. */
  Preconditioner preconditioner(double[] multipliers, boolean priceMoves, boolean linksMove) {
    double[] scales = new double[multipliers.length];
    double[] capacity = capacity(POSITIVE_INFINITY);
    double mean = Arrays.stream(multipliers, 0, firstLink).reduce(0, Double::sum) / firstLink;
    double usual = mean > 0 ? mean : 1.0 / shop.machines();
    for (int i = 0; i < firstLink; i++) {
      scales[i] = capacity[i] > 0 ? (multipliers[i] + 0.3 * usual) / capacity[i] : 0;
    }
    Arrays.fill(
        scales, firstLink, scales.length, linksMove ? usual / (grid.end() - grid.start(0)) : 0);
    scales[scales.length - 1] =
        priceMoves ? multipliers[scales.length - 1] / criterion.budget() : 0;
    return new Preconditioner(scales, firstLink / grid.periods(), grid.periods());
  }

  /**
   * The sum of the jobs' minimums, among plans with no job later than this. What the jobs use of
   * each relaxed constraint is written into the last array. With a stride above 1, both are
   * estimated from one job in so many, and prove nothing.
   */
  double jobsValue(
      double[] multipliers, double tardiness, int stride, double[] use, SearchBudget work) {
    Arrays.fill(use, 0);
    Precedence precedence = shop.precedence();
    work.spend(10L * precedence.links() + 10L * shop.size());
    double[] fromPredecessors =
        Arrays.copyOfRange(multipliers, firstFamilyLink, firstFamilyLink + shop.size());
    double[] toSuccessors = new double[shop.size()];
    int link = firstLink;
    for (int job = 0; job < shop.size(); job++) {
      for (int predecessor : precedence.predecessors(job)) {
        fromPredecessors[job] += multipliers[link];
        toSuccessors[predecessor] += multipliers[link++];
      }
    }
    double value = changeovers.value(multipliers, firstFamilyLink, use, work);
    for (int first = 0; first < byStart.length; first += stride) {
      int count = Math.min(stride, byStart.length - first);
      int job = byStart[first + count / 2];
      double due = criterion.due()[job];
      double weight = criterion.form() == Criterion.Form.SUM ? criterion.weight()[job] : 0;
      double limit = (due + tardiness) * LIMIT_SLACK;
      choices[job] =
          choose(
              new JobSubproblem.Priced(
                  job,
                  curves[job],
                  earliest[job],
                  due,
                  weight,
                  limit,
                  fromPredecessors[job],
                  toSuccessors[job],
                  multipliers[use.length - 1]),
              multipliers,
              count,
              use,
              work);
      value += count * choices[job].value();
      use[firstFamilyLink + job] -=
          changeovers.precedes(job) ? Math.min(choices[job].start(), grid.end()) : 0;
    }
    link = firstLink;
    for (int job = 0; job < choices.length; job++) {
      for (int predecessor : precedence.predecessors(job)) {
        use[link++] =
            Math.min(choices[predecessor].end(), grid.end())
                - Math.min(choices[job].start(), grid.end());
      }
    }
    return value;
  }

  /** The relaxation's value and a subgradient, with the budget left to the caller. */
  double value(
      double[] multipliers, double tardiness, int stride, double[] subgradient, SearchBudget work) {
    double value = jobsValue(multipliers, tardiness, stride, subgradient, work);
    double[] capacity = capacity(tardiness);
    for (int i = 0; i < firstLink; i++) {
      subgradient[i] -= capacity[i];
    }
    return value - machinesValue(multipliers, capacity);
  }

  /** The jobs' latest choices. */
  RelaxedPlan plan(SearchBudget work) {
    work.spend((long) ShopInstance.WORK_PER_JOB * shop.size());
    double[] middles = new double[shop.size()];
    double[] amounts = new double[shop.activities().size()];
    for (int job = 0; job < middles.length; job++) {
      JobSubproblem.Choice choice = choices[job];
      middles[job] = (choice.start() + choice.end()) / 2;
      Mode mode = shop.bestMode(job, curves[job].slopeAt(choice.resource()));
      amounts[Activities.setupOf(job)] = mode.setupResource();
      amounts[Activities.processingOf(job)] = mode.resource();
    }
    return new RelaxedPlan(middles, amounts);
  }

  /** The least of tardiness − the price of the machine time that it allows, over a range. */
  double leastNetTardiness(double[] multipliers, double from, double to) {
    DoubleStream corners =
        IntStream.rangeClosed(0, grid.periods())
            .mapToDouble(grid::start)
            .map(time -> time - latestDue)
            .filter(corner -> corner > from && corner < to);
    // A machine's start is a corner too, but there the function bends downwards.
    return DoubleStream.concat(corners, DoubleStream.of(from, to))
        .map(tardiness -> tardiness - machinesValue(multipliers, capacity(tardiness)))
        .min()
        .orElseThrow();
  }

  private JobSubproblem.Choice choose(
      JobSubproblem.Priced job, double[] multipliers, int count, double[] use, SearchBudget work) {
    work.spend(WORK_PER_CHOICE);
    JobSubproblem.Choice best = JobSubproblem.Choice.NONE;
    int bestGroup = 0;
    for (int group : groups[job.job()]) {
      JobSubproblem.Choice choice =
          subproblem.solve(job, multipliers, group * grid.periods(), best, work);
      bestGroup = choice.value() < best.value() ? group : bestGroup;
      best = choice;
    }
    grid.spread(best.start(), best.end(), count, use, bestGroup * grid.periods());
    use[use.length - 1] += count * best.resource();
    return best;
  }

  private double machinesValue(double[] multipliers, double[] capacity) {
    double value = 0;
    for (int i = 0; i < firstLink; i++) {
      value += multipliers[i] * capacity[i];
    }
    return value * (1 + ROUNDING * shop.size());
  }

  /** The machine time in each period, up to the latest end that this tardiness allows. */
  private double[] capacity(double tardiness) {
    double[] capacity = new double[firstLink];
    double horizon = (latestDue + tardiness) * LIMIT_SLACK;
    for (int machine = 0; machine < groupOf.length; machine++) {
      grid.spread(
          shop.evaluator().machineStart(machine),
          horizon,
          1,
          capacity,
          groupOf[machine] * grid.periods());
    }
    return capacity;
  }
}
