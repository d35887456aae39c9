package org.hasten.solver.sequencing;

import java.util.function.Consumer;
import org.hasten.model.Precedence;
import org.hasten.solver.support.Work;

/**
 * A lower bound under any precedence: keep a forest of the links, and put a price on the others.
 *
 * <p>Let Q_j be the product of the discounts before job j. A link from i to j says Q_j ≤ Q_i ·
 * discount_i, and an order's value is Σ cost_j Q_j. So pricing a link only moves cost from i to j,
 * and {@link Forest} still finds the best order. Any prices give a bound; subgradient steps raise
 * it.
 */
final class Relaxation {
  private static final int WORK_PER_LINK = 12;
  private static final int STALL = 12;
  private static final double SMALLEST_STRIDE = 1e-3;

  /** How much of the previous step is kept, which damps the zigzag. */
  private static final double MOMENTUM = 0.7;

  private final Block[] blocks;
  private final Precedence precedence;
  private final Forest forest;

  // By link, in the order of the jobs and their predecessors. A link in the forest keeps price 0.
  private final float[] prices;
  private final float[] heading;

  /** The unit of the prices, which are floats to save memory on dense networks. */
  private double unit;

  Relaxation(Block[] blocks, Precedence precedence, Forest forest) {
    this.blocks = blocks;
    this.precedence = precedence;
    this.forest = forest;
    this.prices = new float[precedence.links()];
    this.heading = new float[precedence.links()];
  }

  /**
   * The best bound reached in so many rounds, of which the first is always run.
   *
   * @param target the value of a known order: the steps aim at it, and stop there
   * @param hints is given some of the relaxed orders, which may break links
   */
  double bound(double target, int rounds, Work work, Consumer<int[]> hints) {
    unit = target;
    double best = 0;
    double stride = 1;
    int stalled = 0;
    for (int round = 1; ; round++) {
      Block[] priced = pricedBlocks();
      int[] order = forest.bestOrder(priced);
      double bound = Block.value(priced, order);
      work.spend(Orders.heapWork(blocks.length) + (long) WORK_PER_LINK * prices.length);
      if (bound > best) {
        best = bound;
        stalled = 0;
      } else if (++stalled % STALL == 0) {
        stride /= 2;
      }
      boolean done = round == rounds || stride < SMALLEST_STRIDE || !work.remains();
      if (done || Integer.bitCount(round) <= 2) {
        hints.accept(order);
      }
      if (done || best >= target || !step(order, stride * (1 - bound / target))) {
        return best;
      }
    }
  }

  private Block[] pricedBlocks() {
    double[] moved = new double[blocks.length];
    int link = 0;
    for (int job = 0; job < blocks.length; job++) {
      for (int predecessor : precedence.predecessors(job)) {
        double price = prices[link++] * unit;
        moved[job] += price;
        moved[predecessor] -= price * blocks[predecessor].discount();
      }
    }
    Block[] priced = new Block[blocks.length];
    for (int job = 0; job < blocks.length; job++) {
      Block block = blocks[job];
      priced[job] = new Block(block.cost() + moved[job], block.discount(), block.loss());
    }
    return priced;
  }

  /** Raises the prices of broken links and lowers the rest. False if there is nowhere to go. */
  private boolean step(int[] order, double hopedGain) {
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
          double breach = before[job] - before[predecessor] * blocks[predecessor].discount();
          double wish = breach + MOMENTUM * heading[link];
          heading[link] = wish < 0 && prices[link] == 0 ? 0 : (float) wish;
          length += (double) heading[link] * heading[link];
        }
        link++;
      }
    }
    for (link = 0; link < prices.length && length > 0; link++) {
      // The cap keeps the priced costs near the true ones, and so their rounding negligible.
      double price = prices[link] + hopedGain / length * heading[link];
      prices[link] = (float) Math.min(Math.max(price, 0), 1);
    }
    return length > 0;
  }
}
