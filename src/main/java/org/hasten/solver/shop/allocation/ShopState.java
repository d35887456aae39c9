package org.hasten.solver.shop.allocation;

import static java.lang.Double.POSITIVE_INFINITY;

import org.hasten.solver.shop.Activities;
import org.hasten.solver.shop.Criterion;
import org.hasten.solver.shop.Schedule;
import org.hasten.solver.shop.ShopInstance;
import org.hasten.solver.shop.ShopPlan;
import org.hasten.solver.support.Reals;
import org.hasten.solver.support.SearchBudget;

/** The state of a search in the shop: the incumbent, and the best lower bound proved. */
public final class ShopState {
  private final ShopInstance shop;
  private final Criterion criterion;
  private final ScheduleAllocator allocator;
  private Allocated best;
  private double bound;

  /** Starts from this schedule, with a guess at its amounts. */
  public ShopState(
      ShopInstance shop,
      Criterion criterion,
      Schedule schedule,
      double[] guess,
      SearchBudget work) {
    this.shop = shop;
    this.allocator = new ScheduleAllocator(shop, criterion);
    this.criterion = allocator.criterion();
    this.best = allocator.allocateBriefly(schedule, guess, POSITIVE_INFINITY, work);
  }

  /** Starts from this schedule, with an even split as the guess. */
  public static ShopState of(
      ShopInstance shop, Criterion criterion, Schedule schedule, SearchBudget work) {
    return new ShopState(
        shop, criterion, schedule, new ScheduleAllocator(shop, criterion).evenSplit(), work);
  }

  public ShopInstance shop() {
    return shop;
  }

  public Criterion criterion() {
    return criterion;
  }

  public ScheduleAllocator allocator() {
    return allocator;
  }

  public ShopPlan plan() {
    return best.plan();
  }

  public Flow flow() {
    return best.flow();
  }

  /** No plan has a smaller objective. */
  public double bound() {
    return Math.min(bound, plan().objective());
  }

  public boolean isProved() {
    return bound >= plan().cutoff();
  }

  /** Allocates for the schedule, and keeps it if it is better. */
  public void offer(Schedule schedule, double[] guess, SearchBudget work) {
    keep(allocator.allocateBriefly(schedule, guess, plan().cutoff(), work));
  }

  /** Allocates for a schedule that is no worse than the incumbent's, and so takes over in a tie. */
  public void startFrom(Schedule schedule, SearchBudget work) {
    Allocated found =
        allocator.allocateBriefly(schedule, plan().amounts(), POSITIVE_INFINITY, work);
    if (!(found.plan().objective() > plan().objective())) {
      best = found;
    }
  }

  /** Offers it with a full search for whole steps. Returns the schedule's own lower bound. */
  public double offerInFull(Schedule schedule, SearchBudget work) {
    Allocated found = allocator.allocate(schedule, plan().amounts(), plan().cutoff(), work);
    keep(found);
    return found.bound();
  }

  private void keep(Allocated found) {
    if (found.plan().objective() < plan().objective()) {
      best = found;
    }
  }

  /** A lower bound for a schedule in which some jobs may be alone, as exact as pruning needs. */
  public double relax(Schedule schedule, SearchBudget work) {
    return allocator.relax(schedule, plan().amounts(), plan().cutoff(), work).bound();
  }

  /** Keeps the bound if it is better. */
  public void prove(double candidate) {
    if (candidate > bound) {
      bound =
          criterion.form() == Criterion.Form.LIMIT
              ? shop.activities().raised(candidate)
              : candidate;
    }
  }

  /**
   * By job, the resource that a unit of its time is worth in the incumbent. Where the multipliers
   * make that 0 or infinite, it is the job's resource for each unit of its time.
   */
  public double[] worths() {
    ShopPlan plan = plan();
    double[] worths = new double[shop.size()];
    for (int position = 0; position < worths.length; position++) {
      int job = plan.schedule().order()[position];
      double resource =
          plan.amounts()[Activities.setupOf(job)] + plan.amounts()[Activities.processingOf(job)];
      double own =
          resource / (plan.times().ends()[position] - plan.times().setupStarts()[position]);
      double usual = Reals.isNormal(own) ? own : 1;
      double worth = flow().delayCost(job) / flow().price();
      worths[job] = worth > usual * 1e-4 && worth < usual * 1e6 ? worth : usual;
    }
    return worths;
  }
}
