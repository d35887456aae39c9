package org.hasten.solver.sequencing;

import java.util.Arrays;
import java.util.function.Consumer;
import org.hasten.model.Method;
import org.hasten.model.Precedence;
import org.hasten.solver.support.Reals;
import org.hasten.solver.support.SearchBudget;
import org.jspecify.annotations.Nullable;

/**
 * The search for the best order under any precedence: {@link LocalSearch} for the order, {@link
 * ForestRelaxation} for a bound, and {@link BranchAndBound} for a proof. Each round goes on from
 * what the earlier ones found.
 */
final class NetworkSearch {
  private static final int ROUNDS_PER_JOB = 10;

  private final Block[] blocks;
  private final Precedence precedence;
  private final LocalSearch localSearch;
  private final Incumbent best;
  private final boolean branches;
  private @Nullable BranchAndBound tree;
  private double bound;

  /** Starts from the best order without links, and shows each better order to the watcher. */
  NetworkSearch(AffineJobs jobs, Precedence precedence, Consumer<int[]> watcher) {
    this.blocks = jobs.blocks();
    this.precedence = precedence;
    int[] byIndex = jobs.sortByIndex();
    localSearch = new LocalSearch(blocks, precedence);
    best = new Incumbent(blocks, Orders.repair(byIndex, precedence, Direction.FORWARD), watcher);
    branches = blocks.length <= BranchAndBound.MOST_JOBS;
    bound = Block.value(blocks, byIndex);
  }

  /** Searches with this work, and says whether more could help. */
  boolean round(SearchBudget work) {
    best.offer(localSearch.descend(best.order().clone(), work.share(0.1)));
    localSearch.explore(best, blocks.length, work.share(0.1));
    for (Direction direction : Direction.values()) {
      bound = Math.max(bound, relax(direction, work.share(branches ? 0.15 : 0.4)));
    }
    if (branches && work.remains() && best.couldBeBeaten(bound)) {
      if (tree == null) {
        work.spend(200L * blocks.length + 20L * precedence.links());
        tree = new BranchAndBound(blocks, precedence, best);
      }
      bound = Math.max(bound, tree.search(work.share(0.8)));
    }
    if (best.couldBeBeaten(bound)) {
      best.offer(localSearch.descend(best.order().clone(), work));
      localSearch.explore(best, 8 * blocks.length, work);
    }
    return best.couldBeBeaten(bound) && Reals.isNormal(best.value());
  }

  Sequence result() {
    Method method = branches ? Method.BRANCH_AND_BOUND : Method.LOCAL_SEARCH;
    return new Sequence(best.order(), boundRatio(), method);
  }

  /** Raises a bound, and makes feasible orders of the relaxed ones on the way. */
  private double relax(Direction direction, SearchBudget work) {
    if (!work.remains() || !Reals.isNormal(best.value())) {
      return 0;
    }
    Consumer<int[]> tryHint =
        hint -> {
          work.spend(Orders.heapWork(blocks.length) / 2 + 8L * precedence.links());
          best.offer(
              localSearch.descend(Orders.repair(hint, precedence, direction), work.share(0.02)));
        };
    Forest kept = Forest.within(precedence, direction, Orders.positions(best.order()));
    return new ForestRelaxation(blocks, precedence, kept)
        .bound(best.value(), ROUNDS_PER_JOB * blocks.length, work, tryHint);
  }

  private double boundRatio() {
    if (Reals.isNormal(best.value())) {
      return best.couldBeBeaten(bound) ? bound / best.value() : 1;
    }
    // Out of a double's range the comparisons meant nothing, unless there is no cost at all.
    return Arrays.stream(blocks).allMatch(block -> block.cost() == 0) ? 1 : 0;
  }
}
