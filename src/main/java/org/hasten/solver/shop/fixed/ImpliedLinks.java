package org.hasten.solver.shop.fixed;

import org.hasten.model.Precedence;
import org.hasten.solver.support.SearchBudget;

/** Links that some best sequence keeps, for a weighted sum of tardiness on one machine. */
final class ImpliedLinks {
  private ImpliedLinks() {}

  /** The shop's own links and those implied, without any that follow from others. */
  static Precedence of(FixedShop shop, SearchBudget work) {
    Precedence links = shop.precedence();
    if (links.isEmpty()) {
      links =
          Precedence.of(
              shop.jobs()
                  .mapToObj(
                      other -> shop.jobs().filter(job -> dominates(shop, job, other)).toArray())
                  .toArray(int[][]::new));
    } else if (shop.jobs().allMatch(job -> shop.due(job) <= shop.start())) {
      links = SidneyDecomposition.of(shop, work);
    }
    return new Ancestors(links).direct();
  }

  /**
   * A job may as well run before any that is no shorter, no more important and due no sooner, since
   * exchanging the two never costs more (Shwimer 1972). Equal jobs stay as entered.
   */
  private static boolean dominates(FixedShop shop, int job, int other) {
    double[] weight = shop.criterion().weight();
    double shorter = shop.time(other) - shop.time(job);
    double heavier = weight[job] - weight[other];
    double sooner = shop.due(other) - shop.due(job);
    return shorter >= 0
        && heavier >= 0
        && sooner >= 0
        && (job < other || shorter + heavier + sooner > 0);
  }
}
