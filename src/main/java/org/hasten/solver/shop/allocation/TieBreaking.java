package org.hasten.solver.shop.allocation;

import java.util.HashMap;
import java.util.Map;
import org.hasten.solver.shop.Activities;
import org.hasten.solver.shop.Criterion;
import org.hasten.solver.shop.Schedule;
import org.hasten.solver.shop.ShopInstance;
import org.hasten.solver.shop.ShopPlan;
import org.hasten.solver.support.SearchBudget;

/**
 * Where linear jobs tie, as with overtime at one price, an interior point gives each of them a
 * little. A planner would rather shorten a few in full. So this moves resource to the earlier of
 * two such jobs on a machine, until one of them is at a limit, if the plan gets no worse.
 */
record TieBreaking(ShopInstance shop, Criterion criterion, SearchBudget work) {
  private static final double ROUNDING = 1e-12;

  /** Each move runs the whole plan on the clock, which takes O(n²) time in all. */
  private static final int MOST_JOBS = 200;

  /** Jobs of one machine that save the same time for a unit of resource. */
  private record Tie(int machine, float compression) {}

  ShopPlan concentrate(ShopPlan start) {
    if (shop.size() > MOST_JOBS || !start.isFeasible()) {
      return start;
    }
    Schedule schedule = start.schedule();
    ShopPlan plan = start;
    Map<Tie, Integer> receivers = new HashMap<>();
    for (int position = 0; position < shop.size(); position++) {
      int giver = Activities.processingOf(schedule.order()[position]);
      double compression = shop.activities().get(giver).compression();
      if (compression == 0 || !isInside(giver, plan)) {
        continue;
      }
      Tie tie = new Tie(schedule.machines()[position], (float) compression);
      Integer receiver = receivers.get(tie);
      if (receiver != null) {
        ShopPlan moved = moved(plan, giver, receiver);
        plan = moved.objective() <= start.objective() * (1 + ROUNDING) ? moved : plan;
      }
      if (isInside(giver, plan)) {
        receivers.put(tie, giver);
      }
    }
    return plan;
  }

  private ShopPlan moved(ShopPlan plan, int giver, int receiver) {
    double[] amounts = plan.amounts().clone();
    double both = amounts[giver] + amounts[receiver];
    double least = shop.activities().get(giver).least();
    double most = shop.activities().get(receiver).most();
    amounts[receiver] = Math.min(most, both - least);
    amounts[giver] = Math.max(least, both - most);
    return ShopPlan.of(shop, criterion, plan.schedule(), amounts, work);
  }

  private boolean isInside(int number, ShopPlan plan) {
    return shop.activities().isInside(number, plan.amounts()[number]);
  }
}
