package org.hasten.solver.shop.fixed;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.hasten.model.Precedence;
import org.hasten.solver.support.SearchBudget;

/**
 * Splits linked jobs into blocks that run one after another in a best sequence for the weighted sum
 * of the ends (Sidney 1975). Give each job the gain weight − ρ · time, for any ρ. Of the sets that
 * can run first, one with the greatest gain may as well do so. A maximum flow finds it (Picard
 * 1976).
 */
final class SidneyDecomposition {
  private static final int UNSEEN = -2;
  private static final int SOURCE = -1;

  private final FixedShop shop;
  private final Precedence links;
  private final SearchBudget work;
  private final List<BitSet> blocks = new ArrayList<>();

  /** By job, the gain that it has not yet passed on to predecessors with a loss. */
  private final double[] gains;

  /** From a job to a predecessor. */
  private final double[][] flows;

  private SidneyDecomposition(FixedShop shop, SearchBudget work) {
    this.shop = shop;
    this.work = work;
    links = new Ancestors(shop.precedence()).direct();
    gains = new double[shop.size()];
    flows = new double[shop.size()][shop.size()];
  }

  /** The shop's links, and one from each job of a block to each of the next. */
  static Precedence of(FixedShop shop, SearchBudget work) {
    SidneyDecomposition decomposition = new SidneyDecomposition(shop, work);
    BitSet all = new BitSet();
    all.set(0, shop.size());
    decomposition.split(all);
    int[][] before = new int[shop.size()][];
    BitSet last = new BitSet();
    for (BitSet block : decomposition.blocks) {
      for (int job : block.stream().toArray()) {
        IntStream own = Arrays.stream(shop.precedence().predecessors(job));
        before[job] = IntStream.concat(own, last.stream()).distinct().toArray();
      }
      last = block;
    }
    return Precedence.of(before);
  }

  /** With ρ as the ratio of all these jobs, a first set with any gain is a proper part of them. */
  private void split(BitSet jobs) {
    double[] weight = shop.criterion().weight();
    double allWeight = jobs.stream().mapToDouble(job -> weight[job]).reduce(0, Double::sum);
    double allTime = jobs.stream().mapToDouble(shop::time).reduce(0, Double::sum);
    for (int job : jobs.stream().toArray()) {
      gains[job] = weight[job] * allTime - allWeight * shop.time(job);
      Arrays.fill(flows[job], 0);
    }
    BitSet first = bestFirstSet(jobs, 1e-14 * allWeight * allTime);
    if (first.isEmpty() || first.equals(jobs)) {
      blocks.add(jobs);
      return;
    }
    jobs.andNot(first);
    split(first);
    split(jobs);
  }

  /**
   * Passes gains on to losses along shortest paths. What the rest of the gains reach is the set.
   */
  private BitSet bestFirstSet(BitSet jobs, double negligible) {
    int[] cameFrom = new int[gains.length];
    while (true) {
      Arrays.fill(cameFrom, UNSEEN);
      Deque<Integer> queue = new ArrayDeque<>();
      jobs.stream().filter(job -> gains[job] > negligible).forEach(queue::add);
      queue.forEach(job -> cameFrom[job] = SOURCE);
      BitSet reached = new BitSet();
      while (!queue.isEmpty() && gains[queue.element()] >= 0) {
        int job = queue.remove();
        reached.set(job);
        IntStream.concat(
                Arrays.stream(links.predecessors(job)),
                Arrays.stream(links.successors(job)).filter(later -> flows[later][job] > 0))
            .filter(other -> jobs.get(other) && cameFrom[other] == UNSEEN)
            .forEach(
                other -> {
                  cameFrom[other] = job;
                  queue.add(other);
                });
      }
      work.spend(20L * gains.length + 150L * reached.cardinality());
      if (queue.isEmpty()) {
        return reached;
      }
      augment(queue.element(), cameFrom);
    }
  }

  /** A step against a link takes back flow, and only so much as there is. */
  private void augment(int loser, int[] cameFrom) {
    double amount = -gains[loser];
    int job = loser;
    for (; cameFrom[job] != SOURCE; job = cameFrom[job]) {
      double back = flows[job][cameFrom[job]];
      amount = back > 0 ? Math.min(amount, back) : amount;
    }
    amount = Math.min(amount, gains[job]);
    gains[job] -= amount;
    gains[loser] += amount;
    for (job = loser; cameFrom[job] != SOURCE; job = cameFrom[job]) {
      if (flows[job][cameFrom[job]] > 0) {
        flows[job][cameFrom[job]] -= amount;
      } else {
        flows[cameFrom[job]][job] += amount;
      }
    }
  }
}
