package org.hasten.solver.allocation;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import org.hasten.model.Goal;
import org.hasten.model.Rounding;
import org.hasten.solver.support.SearchBudget;

/**
 * The best allocation for a given order in the full model. It is a separable convex problem with
 * one constraint, solved by a search on that constraint's Lagrange multiplier: the price of
 * resource.
 *
 * <p>Demand for resource falls as the price rises, smoothly for workloads and in jumps for linear
 * compression. The search brackets the price that meets the budget or deadline, and then blends the
 * allocations at the bracket's two ends, which compresses the job at the margin in part. It takes
 * about ten passes of O(n) time.
 */
public final class Allocator {
  /** Blending across a bracket this narrow errs by about its square. */
  private static final double NARROW = 1e-9;

  private static final double FIRST_STRIDE = 0.01;
  private static final int MOST_PROBES = 400;

  private final JobCosts costs;
  private final int[] order;
  private final double[] logFactors;
  private final Goal goal;
  private final SearchBudget work;

  /** The resource above the minimums, or the makespan, that the goal asks for. */
  private double target;

  /**
   * Demand at one price.
   *
   * @param measure the resource above the minimums under a budget, the makespan under a deadline
   * @param excessDemand from −1 to 1; positive if the steps take more resource than the goal calls
   *     for
   * @param jumpBelow the nearest price, at or below this one, at which demand jumps
   * @param jumpAbove the nearest such price above it
   */
  private record Probe(
      double logPrice, double measure, double excessDemand, double jumpBelow, double jumpAbove) {}

  private Allocator(JobCosts costs, int[] order, Goal goal, SearchBudget work) {
    this.costs = costs;
    this.order = order;
    this.logFactors = costs.logFactors(order);
    this.goal = goal;
    this.work = work;
  }

  /** Allocates, starting from a guess at the price's logarithm. A budget must be in reach. */
  public static PricedAllocation allocate(
      JobCosts costs, int[] order, Goal goal, double guess, SearchBudget work) {
    return new Allocator(costs, order, goal, work).allocate(Double.isFinite(guess) ? guess : 0);
  }

  private PricedAllocation allocate(double guess) {
    return switch (goal.minimises()) {
      case TIME -> spend(goal.resourceLimit(), guess);
      case RESOURCE -> meet(goal.timeLimit(), guess);
      case COST -> at(StrictMath.log(goal.resourcePrice()));
    };
  }

  private PricedAllocation spend(double budget, double guess) {
    if (budget >= costs.mostResource()) {
      return at(NEGATIVE_INFINITY);
    }
    target = Math.max(0, budget - costs.leastResource());
    return search(guess);
  }

  private PricedAllocation meet(double deadline, double guess) {
    work.spend(costs.workPerPass() / 2);
    if (!Rounding.exceeds(costs.makespanAt(order, logFactors, POSITIVE_INFINITY), deadline)) {
      return at(POSITIVE_INFINITY);
    }
    double earliest = costs.makespanAt(order, logFactors, NEGATIVE_INFINITY);
    if (!isInReach(costs, earliest, deadline)) {
      Allocation fastest = blend(NEGATIVE_INFINITY, NEGATIVE_INFINITY, 0);
      return new PricedAllocation(fastest, NEGATIVE_INFINITY, earliest, POSITIVE_INFINITY);
    }
    target = Math.max(deadline, earliest);
    return search(guess);
  }

  /** Whether an order with this earliest end can meet a deadline. Unlimited steps only near it. */
  public static boolean isInReach(JobCosts costs, double earliest, double deadline) {
    return Double.isFinite(costs.mostResource())
        ? !Rounding.exceeds(earliest, deadline)
        : earliest < deadline;
  }

  private PricedAllocation search(double guess) {
    Probe low = probe(guess);
    Probe high = low;
    for (double stride = FIRST_STRIDE; stride < Double.MAX_VALUE / 16; stride *= 8) {
      if (high.excessDemand() > 0) {
        low = high;
        high = probe(high.logPrice() + stride);
      } else if (low.excessDemand() < 0) {
        high = low;
        low = probe(low.logPrice() - stride);
      } else {
        break;
      }
    }
    return narrow(low, high);
  }

  /** Regula falsi in its Illinois form: an end that stays put twice has its weight halved. */
  private PricedAllocation narrow(Probe lowEnd, Probe highEnd) {
    Probe low = lowEnd;
    Probe high = highEnd;
    double lowWeight = low.excessDemand();
    double highWeight = -high.excessDemand();
    int lastSide = 0;
    for (int probes = 0; probes < MOST_PROBES && !isSettled(low, high); probes++) {
      Probe probe = probe(between(low, high, lowWeight / (lowWeight + highWeight)));
      int side = probe.excessDemand() > 0 ? 1 : -1;
      if (side > 0) {
        low = probe;
        lowWeight = probe.excessDemand();
        highWeight /= side == lastSide ? 2 : 1;
      } else {
        high = probe;
        highWeight = -probe.excessDemand();
        lowWeight /= side == lastSide ? 2 : 1;
      }
      lastSide = side;
    }
    return settle(low, high);
  }

  private static boolean isSettled(Probe low, Probe high) {
    boolean smooth = low.jumpAbove() > high.logPrice();
    return low.excessDemand() <= 0
        || high.excessDemand() >= 0
        || Math.nextUp(low.logPrice()) >= high.logPrice()
        || (smooth && high.logPrice() - low.logPrice() <= NARROW);
  }

  /** The next price to try. A lone jump is tried from both sides, as no secant would find it. */
  private static double between(Probe low, Probe high, double fraction) {
    double from = low.logPrice();
    double to = high.logPrice();
    if (low.jumpAbove() == high.jumpBelow()) {
      return high.jumpBelow() < to ? high.jumpBelow() : Math.nextDown(to);
    }
    double margin = Math.min(NARROW, to - from) / 2;
    double secant = Math.min(Math.max(from + fraction * (to - from), from + margin), to - margin);
    return low.jumpAbove() < high.jumpBelow()
        ? Math.min(Math.max(secant, low.jumpAbove()), Math.nextDown(high.jumpBelow()))
        : secant;
  }

  private PricedAllocation settle(Probe low, Probe high) {
    if (high.excessDemand() >= 0 || low.excessDemand() <= 0) {
      return at(high.excessDemand() >= 0 ? high.logPrice() : low.logPrice());
    }
    double part = (target - high.measure()) / (low.measure() - high.measure());
    if (!Double.isFinite(part)) {
      return at(low.logPrice());
    }
    Allocation blended = blend(high.logPrice(), low.logPrice(), part);
    if (goal.limitsResource()) {
      return priced(blended, high.logPrice(), makespanOf(blended));
    }
    // The last digit of a long linear step's resource can be worth more time than the deadline
    // forgives, so the blend is rounded towards the faster end until it is in time.
    boolean jumps = low.jumpAbove() <= high.logPrice();
    double rounding = Math.ulp(1.0);
    while (jumps && part < 1 && Rounding.exceeds(makespanOf(blended), target)) {
      part = Math.min(1, part + rounding);
      rounding *= 2;
      blended = blend(high.logPrice(), low.logPrice(), part);
    }
    return priced(blended, high.logPrice(), target);
  }

  private double makespanOf(Allocation allocation) {
    work.spend(3 * costs.workPerPass());
    return costs.makespan(allocation);
  }

  private Probe probe(double logPrice) {
    boolean byTime = goal.limitsTime();
    double measure = byTime ? makespanAt(logPrice) : demandAt(logPrice);
    double excess = measure == target ? 0 : (measure / 2 - target / 2) / (measure / 2 + target / 2);
    excess = Double.isNaN(excess) ? Math.signum(measure - target) : excess;
    double jumpBelow = NEGATIVE_INFINITY;
    double jumpAbove = POSITIVE_INFINITY;
    for (int job = 0; job < order.length; job++) {
      double jump = costs.processings[job].logJump(logFactors[job]);
      if (jump <= logPrice && jump > jumpBelow) {
        jumpBelow = jump;
      } else if (jump > logPrice && jump < jumpAbove) {
        jumpAbove = jump;
      }
    }
    return new Probe(logPrice, measure, byTime ? -excess : excess, jumpBelow, jumpAbove);
  }

  private double makespanAt(double logPrice) {
    work.spend(costs.workPerPass());
    return costs.makespanAt(order, logFactors, logPrice);
  }

  private double demandAt(double logPrice) {
    work.spend(costs.workPerPass());
    double demand = 0;
    for (int job = 0; job < order.length; job++) {
      demand +=
          setupAt(job, logPrice) + (processingAt(job, logPrice) - costs.processings[job].least());
    }
    return demand;
  }

  private PricedAllocation at(double logPrice) {
    return priced(blend(logPrice, logPrice, 0), logPrice, makespanAt(logPrice));
  }

  /** The allocation at one price, moved part of the way to that at another. */
  private Allocation blend(double from, double to, double part) {
    work.spend(3 * costs.workPerPass());
    double[] setups = new double[order.length];
    double[] processings = new double[order.length];
    for (int position = 0; position < order.length; position++) {
      int job = order[position];
      setups[position] = setupAt(job, from);
      processings[position] = processingAt(job, from);
      if (part > 0) {
        double processing = processingAt(job, to);
        double blended = processings[position] + part * (processing - processings[position]);
        setups[position] += part * (setupAt(job, to) - setups[position]);
        processings[position] = part == 1 ? processing : Math.min(blended, processing);
      }
    }
    return new Allocation(order, setups, processings);
  }

  private PricedAllocation priced(Allocation allocation, double logPrice, double makespan) {
    double used = 0;
    for (int position = 0; position < order.length; position++) {
      used += allocation.setupResource()[position] + allocation.resource()[position];
    }
    return new PricedAllocation(allocation, logPrice, makespan, goal.objective(makespan, used));
  }

  private double setupAt(int job, double logPrice) {
    return costs.setups[job].resourceAt(logFactors[job] + costs.logSlowdown(job), logPrice);
  }

  private double processingAt(int job, double logPrice) {
    return costs.processings[job].resourceAt(logFactors[job], logPrice);
  }
}
