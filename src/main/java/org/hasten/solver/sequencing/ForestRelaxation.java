package org.hasten.solver.sequencing;

import java.util.function.Consumer;
import org.hasten.model.Precedence;
import org.hasten.solver.support.SearchBudget;

/**
 * A lower bound under any precedence, by Lagrangian relaxation: keep a forest of the links, and
 * move the others into the objective. A round takes O(n log n + links) time.
 *
 * <p>Let Q_j be the product of the discounts before job j. A link from i to j says Q_j ≤ Q_i ·
 * discount_i, and an order's value is Σ cost_j Q_j. So a link's multiplier only moves cost from i
 * to j, and {@link Forest} still finds the best order. Any multipliers of 0 or more give a bound;
 * deflected subgradient steps raise it.
 */
final class ForestRelaxation {
  private static final int WORK_PER_LINK = 20;
  private static final int STALL = 12;
  private static final double SMALLEST_STEP = 1e-3;

  /** How much of the previous step is kept, which damps the zigzag. */
  private static final double MOMENTUM = 0.7;

  private final Block[] blocks;
  private final Precedence precedence;
  private final Forest forest;

  // By link, in the order of the jobs and their predecessors. A link in the forest keeps 0.
  private final float[] multipliers;
  private final float[] direction;

  /** The unit of the multipliers, which are floats to save memory on dense networks. */
  private double unit;

  ForestRelaxation(Block[] blocks, Precedence precedence, Forest forest) {
    this.blocks = blocks;
    this.precedence = precedence;
    this.forest = forest;
    this.multipliers = new float[precedence.links()];
    this.direction = new float[precedence.links()];
  }

  /**
   * The best bound reached in so many rounds, of which the first is always run.
   *
   * @param target the value of a known order: the steps aim at it, and stop there
   * @param hints is given some of the relaxed orders, which may break links
   */
  double bound(double target, int rounds, SearchBudget work, Consumer<int[]> hints) {
    unit = target;
    double best = 0;
    double stepSize = 1;
    int stalled = 0;
    for (int round = 1; ; round++) {
      Block[] priced = pricedBlocks();
      int[] order = forest.bestOrder(priced);
      double bound = Block.value(priced, order);
      work.spend(Orders.heapWork(blocks.length) + (long) WORK_PER_LINK * multipliers.length);
      if (bound > best) {
        best = bound;
        stalled = 0;
      } else if (++stalled % STALL == 0) {
        stepSize /= 2;
      }
      boolean done = round == rounds || stepSize < SMALLEST_STEP || !work.remains();
      if (done || Integer.bitCount(round) <= 2) {
        hints.accept(order);
      }
      if (done || best >= target || !step(order, stepSize * (1 - bound / target))) {
        return best;
      }
    }
  }

  private Block[] pricedBlocks() {
    double[] moved = new double[blocks.length];
    int link = 0;
    for (int job = 0; job < blocks.length; job++) {
      for (int predecessor : precedence.predecessors(job)) {
        double multiplier = multipliers[link++] * unit;
        moved[job] += multiplier;
        moved[predecessor] -= multiplier * blocks[predecessor].discount();
      }
    }
    Block[] priced = new Block[blocks.length];
    for (int job = 0; job < blocks.length; job++) {
      Block block = blocks[job];
      priced[job] = new Block(block.cost() + moved[job], block.discount(), block.loss());
    }
    return priced;
  }

  /** Raises the multipliers of broken links and lowers the rest. False if the subgradient is 0. */
  private boolean step(int[] order, double targetGain) {
    double[] before = new double[order.length];
    double product = 1;
    for (int job : order) {
      before[job] = product;
      product *= blocks[job].discount();
    }
    double length = 0;
    int link = 0;
    for (int job = 0; job < blocks.length; job++) {
      for (int predecessor : precedence.predecessors(job)) {
        if (!forest.keeps(predecessor, job)) {
          double violation = before[job] - before[predecessor] * blocks[predecessor].discount();
          double deflected = violation + MOMENTUM * direction[link];
          direction[link] = deflected < 0 && multipliers[link] == 0 ? 0 : (float) deflected;
          length += (double) direction[link] * direction[link];
        }
        link++;
      }
    }
    for (link = 0; link < multipliers.length && length > 0; link++) {
      // The cap keeps the priced costs near the true ones, and so their rounding negligible.
      double multiplier = multipliers[link] + targetGain / length * direction[link];
      multipliers[link] = (float) Math.min(Math.max(multiplier, 0), 1);
    }
    return length > 0;
  }
}
