package org.hasten.solver.joint;

import org.hasten.model.Method;
import org.hasten.model.Precedence;
import org.hasten.solver.allocation.JobCosts;
import org.hasten.solver.allocation.LagrangianSubproblem;
import org.hasten.solver.allocation.PricedAllocation;
import org.hasten.solver.sequencing.Rounds;
import org.hasten.solver.sequencing.Sequencer;
import org.hasten.solver.support.Exponentials;
import org.hasten.solver.support.SearchBudget;
import org.jspecify.annotations.Nullable;

/**
 * The joint search of order and resource, for jobs whose best durations depend on their place in
 * the order. Each of its {@link Rounds} begins with the methods for lists of any length: local
 * search, {@link PositionBound} and {@link PowerLawMinorant}. Where the jobs are few enough, most
 * of the round then goes to {@link ShiftAnnealing} and the {@link GridSearch}.
 */
public final class JointSearch {
  /**
   * Exponents θ for {@link PowerLawMinorant}: 1 suits fixed times, and 1/(k+1) suits exponent k.
   */
  private static final double[] POWERS = {0.5, 1, 0.7, 0.3, 0.1};

  // For the search among prices, whose strides are in the price's logarithm.
  private static final int MOST_PRICES = 12;
  private static final double FIRST_STRIDE = 0.02;
  private static final double SAME_PRICE = 1e-6;

  /** Beyond this size a sweep of {@link InsertionSearch} costs more than it finds. */
  private static final int MOST_JOBS_TO_SWEEP = 2_000;

  // The limits of the grid search. Without links, the bound by positions is closer on longer lists.
  private static final int MOST_LINKED_JOBS = 2_000;
  private static final int MOST_FREE_JOBS = 200;

  private static final int MOST_PASSES = 30;

  private final SearchState state;
  private final JobCosts costs;
  private final Precedence precedence;
  private final Sequencer sequencer;
  private final DelayFactorRanges ranges;
  private final boolean fitsGrid;
  private @Nullable GridSearch gridSearch;

  public JointSearch(SearchState state, Precedence precedence, Sequencer sequencer) {
    this.state = state;
    this.costs = state.costs();
    this.precedence = precedence;
    this.sequencer = sequencer;
    this.ranges = DelayFactorRanges.of(costs, precedence, state.plan().order());
    this.fitsGrid =
        costs.size() <= (precedence.isEmpty() ? MOST_FREE_JOBS : MOST_LINKED_JOBS)
            && Double.isFinite(Exponentials.exp(costs.logTotalSlowdown()));
  }

  /** Searches, and says by which method. */
  public Method run(SearchBudget work) {
    work.spend(2 * costs.workPerPass());
    state.prove(state.subproblem().bound(state.goal(), ranges.leastCost(state.subproblem())));
    Rounds.run(costs.size(), work, round -> !state.isProved() && round(round));
    return fitsGrid && state.isProved() ? Method.SUBSET_SEARCH : Method.LOCAL_SEARCH;
  }

  /** Says whether a larger round could help. */
  private boolean round(SearchBudget work) {
    double gap = state.plan().objective() - state.bound();
    improveAndBound(work.share(fitsGrid ? shareBeforeGrid() : 1));
    if (fitsGrid && !precedence.isEmpty() && !state.isProved()) {
      new ShiftAnnealing(state, precedence).run(work.share(0.15));
    }
    boolean hasTurns = false;
    if (fitsGrid && !state.isProved()) {
      gridSearch = gridSearch == null ? new GridSearch(state, precedence, work) : gridSearch;
      hasTurns = gridSearch.run(work);
    }
    boolean gained = state.plan().objective() - state.bound() < gap;
    return hasTurns || gained || work.spent() > work.left();
  }

  /** On long lists the grid search gives the bound, but is too narrow to find the best plans. */
  private double shareBeforeGrid() {
    return costs.size() <= MOST_FREE_JOBS ? 0.15 : 0.5;
  }

  private void improveAndBound(SearchBudget work) {
    alternate(work.share(0.25));
    boolean sweeps = costs.size() <= MOST_JOBS_TO_SWEEP || !precedence.isEmpty();
    boundByPositions(work.share(0.9));
    if (sweeps && !state.isProved()) {
      SearchBudget phase = work.share(precedence.isEmpty() ? 0.85 : 0.4);
      InsertionSearch insertions = new InsertionSearch(state, precedence, phase);
      state.offer(insertions.descend(state.plan()));
      searchPrices(insertions, phase);
      boundByPositions(work.share(0.5));
    }
    for (int i = 0; i < POWERS.length && isOpen(work); i++) {
      SearchBudget phase = work.share(2.0 / (POWERS.length + 1 - i));
      PowerLawMinorant minorant =
          new PowerLawMinorant(state, POWERS[i], sequencer, forSequencing(phase));
      minorant.proveBound(ranges, phase);
      minorant.offerOrder(phase);
    }
  }

  /** The best order for these durations, then the best durations for that order, and so on. */
  private void alternate(SearchBudget work) {
    for (int pass = 0; pass < MOST_PASSES && work.remains(); pass++) {
      if (!new PowerLawMinorant(state, 0.5, sequencer, forSequencing(work)).offerOrder(work)
          && !new PowerLawMinorant(state, 1, sequencer, forSequencing(work)).offerOrder(work)) {
        return;
      }
    }
  }

  /** Bounds the best plan, again and again while that improves it or could be more precise. */
  private void boundByPositions(SearchBudget work) {
    boolean again = precedence.isEmpty();
    for (int pass = 0; pass < MOST_PASSES && again && isOpen(work); pass++) {
      double precision = ConcaveDifference.precision(state, work);
      PositionBound bound =
          PositionBound.prove(state, state.plan().order(), state.subproblem(), precision, work);
      again =
          bound.offerPreferredPlaces(work) || ConcaveDifference.precision(state, work) < precision;
    }
  }

  /**
   * Where demand jumps, the incumbent's price is not the one that gives the best bound. Bisects for
   * that one, with a locally optimal order at each price; those orders are also good places to
   * search from.
   */
  private void searchPrices(InsertionSearch insertions, SearchBudget work) {
    int[] order = state.plan().order();
    double logPrice = state.plan().logPrice();
    double stride = FIRST_STRIDE;
    boolean bracketed = false;
    double lastSide = 0;
    for (int pass = 0; pass < MOST_PRICES && isOpen(work); pass++) {
      order = insertions.localOptimumAt(order, logPrice, MOST_PASSES);
      PricedAllocation plan = state.allocate(order, work);
      if (precedence.isEmpty()) {
        PositionBound.prove(
            state, order, new LagrangianSubproblem(costs, logPrice), ConcaveDifference.FINE, work);
      }
      state.offer(insertions.descend(plan));
      double side = Math.signum(plan.logPrice() - logPrice);
      if (!(Math.abs(plan.logPrice() - logPrice) > SAME_PRICE)) {
        return;
      }
      bracketed |= side == -lastSide;
      stride *= bracketed ? 0.5 : 2;
      logPrice += side * stride;
      lastSide = side;
    }
  }

  /** A network's search would take all that it is given, and it is only one step of many. */
  private SearchBudget forSequencing(SearchBudget work) {
    return work.share(0.25).atMost(20_000L * costs.size() * costs.size());
  }

  /** Whether there is a gap, and the work for at least one pass of a bound over the jobs. */
  private boolean isOpen(SearchBudget work) {
    return !state.isProved() && work.left() > 40 * costs.workPerPass();
  }
}
