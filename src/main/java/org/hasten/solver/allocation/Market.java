package org.hasten.solver.allocation;

import org.hasten.model.Goal;
import org.hasten.model.Rounding;

/**
 * The jobs at one price λ for resource, where each is on its own: job j costs f_j(G), the least of
 * G · (its time) + λ · (its resource above the minimum). f_j is concave, and its slope is the time.
 *
 * <p>The least Σ f_j over all orders gives a lower bound for every goal, whatever the price.
 */
public final class Market {
  private final Shop shop;
  private final double logPrice;
  private final double price;

  public Market(Shop shop, double logPrice) {
    this.shop = shop;
    this.logPrice = logPrice;
    this.price = StrictMath.exp(logPrice);
  }

  public Shop shop() {
    return shop;
  }

  /** f_j, given a weight both as it is and as its logarithm. */
  public double cost(int job, double weight, double logWeight) {
    double setupWeight = weight * (1 + shop.deterioration(job));
    return shop.processings[job].costAt(weight, logWeight, price, logPrice)
        + shop.setups[job].costAt(setupWeight, logWeight + shop.logSlowdown(job), price, logPrice);
  }

  /** The slope of f_j. */
  public double time(int job, double logWeight) {
    return shop.timeAt(job, logWeight, logPrice);
  }

  /** The least objective of any plan whose order has at least this Σ f_j. */
  public double bound(Goal goal, double totalCost) {
    double total = totalCost + shop.startDelay();
    double least = shop.leastResource();
    if (goal instanceof Goal.Budget budget) {
      return total - price * Math.max(0, budget.amount() - least);
    }
    if (goal instanceof Goal.Deadline deadline) {
      // Free resource tells only whether the deadline is in reach, and rounding must not decide.
      return price == 0 && !Rounding.exceeds(total, deadline.time())
          ? least
          : least + (total - deadline.time()) / price;
    }
    return total + price * least;
  }
}
