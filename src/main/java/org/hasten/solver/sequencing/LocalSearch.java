package org.hasten.solver.sequencing;

import java.util.Random;
import org.hasten.model.Precedence;
import org.hasten.solver.support.SearchBudget;

/**
 * Iterated local search under any precedence. Its move is the {@link Shift}, and a sweep takes
 * O(n²) time.
 */
final class LocalSearch {
  private static final int WORK_PER_STEP = 7;
  private static final int WORK_PER_LINK = 2;
  private static final int SWEEPS_HOPED_FOR = 8;
  private static final int MOVES_PER_KICK = 3;

  private final Block[] blocks;
  private final Precedence precedence;
  private final int size;
  private final Random random = new Random(1);
  private final Shift shift;

  // The jobs within a move's reach: all as they stand, those taken along, and the others.
  private final Segment asIs = new Segment();
  private final Segment moving = new Segment();
  private final Segment passed = new Segment();

  LocalSearch(Block[] blocks, Precedence precedence) {
    this.blocks = blocks;
    this.precedence = precedence;
    this.size = blocks.length;
    this.shift = new Shift(precedence);
  }

  /** Improves the order in place until no move helps. On long lists, moves are kept short. */
  int[] descend(int[] order, SearchBudget work) {
    long affordable = work.left() / (2L * WORK_PER_STEP * SWEEPS_HOPED_FOR * size);
    int reach = (int) Math.min(size, Math.max(8, affordable));
    boolean improved = true;
    while (improved && work.remains()) {
      improved = false;
      for (Direction direction : Direction.values()) {
        for (int i = size - 2; i >= 0 && work.remains(); i--) {
          int from = direction.position(i, size);
          int distance = bestDistance(order, from, direction, Math.min(reach, size - 1 - i), work);
          if (distance > 0) {
            shift.apply(order, from, direction, distance);
            improved = true;
          }
        }
      }
    }
    return order;
  }

  /** Kicks the order at random and descends again, until so many kicks in a row have not helped. */
  void explore(Incumbent best, int patience, SearchBudget work) {
    int[] current = best.order();
    for (int idle = 0; idle < patience && work.remains(); idle++) {
      int[] order = current.clone();
      for (int i = 0; i < MOVES_PER_KICK; i++) {
        Direction direction = random.nextBoolean() ? Direction.FORWARD : Direction.BACKWARD;
        int start = random.nextInt(size - 1);
        int distance = 1 + random.nextInt(size - 1 - start);
        shift.apply(order, direction.position(start, size), direction, distance);
      }
      work.spend((long) WORK_PER_STEP * size + (long) WORK_PER_LINK * precedence.links());
      if (best.offer(descend(order, work))) {
        idle = 0;
      }
      if (Block.value(blocks, order) <= Block.value(blocks, current)) {
        current = order;
      }
    }
  }

  /** How far the job at this position is best moved; 0 if it should stay. */
  private int bestDistance(
      int[] order, int from, Direction direction, int reach, SearchBudget work) {
    shift.begin();
    long links = shift.takeAlong(order[from], direction);
    asIs.clear().extend(blocks[order[from]], direction);
    moving.clear().extend(blocks[order[from]], direction);
    passed.clear();
    int best = 0;
    double bestRatio = 1 - Incumbent.ROUNDING;
    for (int distance = 1; distance <= reach; distance++) {
      int job = order[from + distance * direction.step];
      asIs.extend(blocks[job], direction);
      if (shift.isTaken(job)) {
        links += shift.takeAlong(job, direction);
        moving.extend(blocks[job], direction);
        continue;
      }
      passed.extend(blocks[job], direction);
      double cost =
          direction == Direction.FORWARD ? passed.costThen(moving) : moving.costThen(passed);
      if (cost < asIs.cost * bestRatio) {
        bestRatio = cost / asIs.cost;
        best = distance;
      }
    }
    work.spend((long) WORK_PER_STEP * (reach + best + 2) + WORK_PER_LINK * links);
    return best;
  }

  /** A {@link Block} that grows in place, since the innermost loop would make millions. */
  private static final class Segment {
    private double cost;
    private double discount;

    Segment clear() {
      cost = 0;
      discount = 1;
      return this;
    }

    void extend(Block block, Direction direction) {
      cost =
          direction == Direction.FORWARD
              ? cost + discount * block.cost()
              : block.cost() + block.discount() * cost;
      discount *= block.discount();
    }

    double costThen(Segment later) {
      return cost + discount * later.cost;
    }
  }
}
