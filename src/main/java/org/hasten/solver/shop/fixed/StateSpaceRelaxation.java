package org.hasten.solver.shop.fixed;

import static org.hasten.solver.shop.fixed.PseudoSchedules.NONE;

import java.util.Arrays;
import org.hasten.model.Precedence;
import org.hasten.solver.support.Reals;
import org.hasten.solver.support.SearchBudget;

/**
 * A lower bound for one machine, and for any set of jobs that runs first on it. It is the cheapest
 * of the {@link PseudoSchedules}, with Lagrange multipliers on what they break: a price that a job
 * earns each time it runs, and a charge on each tick by which a link is broken. The multipliers
 * stand in one array, the jobs' first.
 */
final class StateSpaceRelaxation {
  /** The rounding in a bound, as a part of the sum of its terms' sizes. */
  private static final double ROUNDING = 1e-13;

  private final FixedShop shop;
  private final PseudoSchedules sequences;
  private final Precedence links;
  private final int size;
  private final int horizon;
  private final PseudoSchedules.Terms terms;
  private final ConjugateSubgradient ascent;

  /**
   * By job, the tick at which it ends in a good sequence. Its links are charged from there, so that
   * a change to their multipliers hardly changes whether the job is worth running.
   */
  private final int[] usualEnds;

  /** By job, what a real sequence is owed for the terms that were added to the job's cost. */
  private final double[] credits;

  private double rounding;

  /** The ancestors must hold in some best sequence. They limit where each job can stand. */
  StateSpaceRelaxation(FixedShop shop, PseudoSchedules sequences, Ancestors ancestors) {
    this.shop = shop;
    this.sequences = sequences;
    links = new Ancestors(shop.precedence()).direct();
    size = shop.size();
    horizon = shop.jobs().map(sequences::ticks).sum();
    int[] first = shop.jobs().map(sequences::ticks).toArray();
    int[] last = shop.jobs().map(job -> horizon).toArray();
    for (int job = 0; job < size; job++) {
      for (int other = 0; other < size; other++) {
        first[job] += ancestors.precedes(other, job) ? sequences.ticks(other) : 0;
        last[job] -= ancestors.precedes(job, other) ? sequences.ticks(other) : 0;
      }
    }
    terms = new PseudoSchedules.Terms(new double[size], new double[size], first, last);
    int[] order = shop.plan().schedule().order();
    usualEnds = new int[size];
    int end = 0;
    for (int job : order) {
      end += sequences.ticks(job);
      usualEnds[job] = end;
    }
    credits = new double[size];
    double[] prices = sequences.firstPrices(order);
    // A price is for the job's time, and a link's multiplier is for a tick.
    double[] scales = new double[size + links.links()];
    Arrays.setAll(
        scales,
        i -> i < size ? (double) sequences.ticks(i) * size / horizon : 3.0 / horizon / horizon);
    ascent = new ConjugateSubgradient(Arrays.copyOf(prices, scales.length), scales);
  }

  /** Moves the multipliers to raise the shop's bound, and leaves the table at the best of them. */
  void raise(SearchBudget work) {
    double[] subgradient = new double[ascent.point().length];
    while (work.remains() && !ascent.hasSettled() && !shop.isProved()) {
      double value = value(ascent.point(), subgradient, work);
      shop.prove(value + sequences.offset());
      ascent.step(value, subgradient, shop.plan().measure() - sequences.offset());
    }
    value(ascent.best(), subgradient, work);
  }

  double credit(int job) {
    return credits[job];
  }

  /** The multipliers of the job's links to its successors, less those to its predecessors. */
  double pull(int job) {
    return terms.slope()[job];
  }

  /**
   * At most the cost of a set of jobs that runs first, and has these sums of ticks, credits and
   * pulls. Links that leave the set are kept by any of its orders, so their charge is taken back.
   */
  double least(int ticks, double credit, double pulls, int next) {
    return sequences.least(ticks, next) + credit - pulls * ticks - rounding;
  }

  private double value(double[] trial, double[] subgradient, SearchBudget work) {
    work.spend(40L * trial.length);
    double[] slope = terms.slope();
    Arrays.fill(slope, 0);
    int link = size;
    for (int job = 0; job < size; job++) {
      credits[job] = 0;
      for (int predecessor : links.predecessors(job)) {
        credits[job] += trial[link] * sequences.ticks(job);
        slope[job] -= trial[link];
        slope[predecessor] += trial[link++];
      }
    }
    for (int job = 0; job < size; job++) {
      terms.constant()[job] = -trial[job] - slope[job] * usualEnds[job];
      credits[job] -= terms.constant()[job];
    }
    double charges = horizon * Arrays.stream(trial, size, trial.length).reduce(0, Double::sum);
    rounding = ROUNDING * (Arrays.stream(trial, 0, size).reduce(0, Double::sum) + charges);
    sequences.tabulate(terms, work);
    writeSubgradient(subgradient);
    return least(horizon, Reals.sum(credits), 0, NONE);
  }

  private void writeSubgradient(double[] subgradient) {
    Arrays.fill(subgradient, 0, size, 1);
    int[] ends = usualEnds.clone();
    sequences.trace(
        (job, tick) -> {
          subgradient[job]--;
          ends[job] += tick - usualEnds[job];
        });
    int link = size;
    for (int job = 0; job < size; job++) {
      for (int predecessor : links.predecessors(job)) {
        subgradient[link++] = ends[predecessor] - (ends[job] - sequences.ticks(job));
      }
    }
  }
}
