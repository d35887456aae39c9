package org.hasten.solver.joint;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hasten.model.Precedence;
import org.hasten.solver.allocation.LagrangianSubproblem;
import org.hasten.solver.allocation.PricedAllocation;
import org.hasten.solver.sequencing.Direction;
import org.hasten.solver.sequencing.Rounds;
import org.hasten.solver.support.SearchBudget;

/**
 * The search for a proof. It keeps a list of prices of resource, each with its {@link
 * GridRelaxation}, and takes turns between improving those and a {@link SubsetSearch} from either
 * end. Each turn is twice as large as the last of its kind.
 *
 * <p>An order's own price gives its objective exactly. So when a search finds an order that only
 * looks good at the listed prices, that order's price joins the list. This also closes the duality
 * gap of linear jobs, whose demand jumps so that no one price fits.
 */
final class GridSearch {
  private static final int FIRST_STEPS = 40;
  private static final int MOST_STEPS = 5_120;
  private static final int FIRST_WIDTH = 2;

  /** The work of improving a search's order by insertions. */
  private static final long INSERTION_WORK = 3 * SearchBudget.PER_MILLISECOND;

  // These keep the beam, and the tables of all prices, within about 20 MB each.
  private static final int MOST_WIDTH = 1 << 15;
  private static final int MOST_LABELS = 1 << 21;
  private static final int MOST_ENTRIES = 1 << 19;
  private static final int MOST_PRICES = 48;

  /** A price is worth its work if its absence causes this part of the gap. */
  private static final double PART_OF_GAP = 0.1;

  /** A bound is a difference of larger numbers, so rounding can take this much of it. */
  private static final double MOST_ROUNDING = 1e-6;

  /** How much more work goes to the end from which the search proves more. */
  private static final int PREFERENCE = 4;

  /** The searches from one end. */
  private static final class End {
    final Direction direction;
    int width = FIRST_WIDTH;
    long spent;
    double bound;

    End(Direction direction) {
      this.direction = direction;
    }
  }

  private final SearchState state;
  private final Precedence precedence;
  private final Grid grid;
  private final End front = new End(Direction.FORWARD);
  private final End back = new End(Direction.BACKWARD);
  private final List<GridRelaxation> relaxations = new ArrayList<>();
  private final List<Double> logPrices = new ArrayList<>();
  private int steps = FIRST_STEPS;
  private long spentOnAscent;

  GridSearch(SearchState state, Precedence precedence, SearchBudget work) {
    this.state = state;
    this.precedence = precedence;
    this.grid = new Grid(state.costs(), Twins.chained(state.costs(), precedence));
    long size = precedence.size();
    work.spend(size * (500 + 2 * size) + precedence.links() * (30 + size / 64));
  }

  /** Takes turns while there is work, and says whether any turn is left. */
  boolean run(SearchBudget work) {
    while (!state.isProved() && work.remains()) {
      End end = nextEnd();
      if (relaxations.isEmpty()) {
        addPrice(state.plan().logPrice(), state.plan().order(), work);
      } else if (steps < MOST_STEPS && 2 * spentOnAscent < front.spent + back.spent) {
        ascend(work);
      } else if (hasRoom(end)) {
        search(end, work);
      } else {
        return false;
      }
    }
    return true;
  }

  private End nextEnd() {
    End better = back.bound > front.bound ? back : front;
    End other = better == back ? front : back;
    boolean isDue = other.spent * PREFERENCE < better.spent && hasRoom(other);
    return isDue || !hasRoom(better) ? other : better;
  }

  private boolean hasRoom(End end) {
    return end.width
        <= Math.min(MOST_WIDTH, MOST_LABELS / (precedence.size() + 4 * logPrices.size()));
  }

  private void ascend(SearchBudget work) {
    long before = work.spent();
    steps *= 2;
    for (GridRelaxation relaxation : relaxations) {
      ascend(relaxation, work);
    }
    spentOnAscent += work.spent() - before;
  }

  private void ascend(GridRelaxation relaxation, SearchBudget work) {
    relaxation.ascend(steps, work);
    state.prove(relaxation.subproblem().bound(state.goal(), relaxation.leastCost(work)));
  }

  private void search(End end, SearchBudget work) {
    long before = work.spent();
    SubsetSearch.Result result =
        new SubsetSearch(state, grid, relaxations, end.direction, work).run(end.width);
    end.spent += work.spent() - before;
    end.bound = result.bound();
    state.prove(result.bound());
    Optional<SubsetSearch.Found> best = result.best();
    boolean hasNewPrice = best.isPresent() && learnFrom(best.get(), result.bound(), work);
    if (!hasNewPrice) {
      end.width *= 2;
    }
  }

  /** Offers the order, and says whether it called for a new price. */
  private boolean learnFrom(SubsetSearch.Found found, double bound, SearchBudget work) {
    PricedAllocation plan = state.allocate(found.order(), work);
    state.offer(plan);
    SearchBudget brief = Rounds.fixed(INSERTION_WORK, work);
    state.offer(new InsertionSearch(state, precedence, brief).descend(plan));
    boolean isListed = logPrices.contains(plan.logPrice());
    if (isListed && plan.meetsGoal()) {
      // At its own price the order's bound was its objective, but for rounding.
      if (found.bound() == bound && bound > plan.objective() * (1 - MOST_ROUNDING)) {
        state.prove(plan.objective());
      }
      return false;
    }
    boolean matters = plan.objective() - found.bound() > PART_OF_GAP * (state.cutoff() - bound);
    long entries = (logPrices.size() + 1L) * precedence.size() * grid.cells;
    if (state.isProved() || !matters || entries > MOST_ENTRIES || logPrices.size() == MOST_PRICES) {
      return false;
    }
    addPrice(isListed ? lowerPrice() : plan.logPrice(), found.order(), work);
    return true;
  }

  /** Rules out an order that only nears the deadline, which free resource cannot. */
  private double lowerPrice() {
    return logPrices.stream().filter(Double::isFinite).reduce(0.0, Math::min) - 5;
  }

  private void addPrice(double logPrice, int[] order, SearchBudget work) {
    LagrangianSubproblem subproblem = new LagrangianSubproblem(state.costs(), logPrice);
    GridRelaxation relaxation = new GridRelaxation(grid, subproblem, order, work);
    // The latest price is the likeliest to rule a partial order out, so it is tried first.
    relaxations.add(0, relaxation);
    logPrices.add(logPrice);
    ascend(relaxation, work);
  }
}
