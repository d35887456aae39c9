package org.hasten.solver.sequencing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.hasten.model.Method;
import org.hasten.model.Precedence;
import org.hasten.solver.support.SearchBudget;

/**
 * Orders {@link AffineJobs} under one precedence, by the cheapest method that is exact for its
 * shape. With no work left it still gives a feasible order.
 */
public final class Sequencer {
  /** Only a network that is nested thousands deep needs this much to be recognised. */
  private static final long MOST_TO_DECOMPOSE = 1_200 * SearchBudget.PER_MILLISECOND;

  private final Precedence precedence;
  private final Optional<Forest> forest;
  private final Optional<SeriesParallel> seriesParallel;

  public Sequencer(Precedence precedence, SearchBudget work) {
    this.precedence = precedence;
    this.forest = precedence.isEmpty() ? Optional.empty() : Forest.of(precedence);
    this.seriesParallel =
        precedence.isEmpty() || forest.isPresent()
            ? Optional.empty()
            : Decomposition.of(precedence, Rounds.fixed(MOST_TO_DECOMPOSE, work));
  }

  /** The best order that the work allows. More work never gives a worse order or bound. */
  public Sequence sequence(AffineJobs jobs, SearchBudget work) {
    return sequenceUntil(order -> false, jobs, work);
  }

  /** The same, but a search gives the first order that suffices, with no bound, if it meets one. */
  public Sequence sequenceUntil(Predicate<int[]> suffices, AffineJobs jobs, SearchBudget work) {
    Optional<Sequence> exact = withoutSearch(jobs, work);
    if (exact.isPresent()) {
      return exact.get();
    }
    List<int[]> found = new ArrayList<>();
    Consumer<int[]> watcher =
        order -> {
          if (found.isEmpty() && suffices.test(order)) {
            found.add(order);
          }
        };
    NetworkSearch search = new NetworkSearch(jobs, precedence, watcher);
    Rounds.run(precedence.size(), work, round -> found.isEmpty() && search.round(round));
    Sequence best = search.result();
    return found.isEmpty() ? best : new Sequence(found.get(0), 0, best.method());
  }

  /** As a step of a larger search: one round, which divides this work among its phases. */
  public Sequence sequenceOnce(AffineJobs jobs, SearchBudget work) {
    Optional<Sequence> exact = withoutSearch(jobs, work);
    if (exact.isPresent()) {
      return exact.get();
    }
    NetworkSearch search = new NetworkSearch(jobs, precedence, order -> {});
    search.round(work);
    return search.result();
  }

  /** Empty for a general network. The work then pays for its search's first order. */
  private Optional<Sequence> withoutSearch(AffineJobs jobs, SearchBudget work) {
    if (precedence.isEmpty()) {
      work.spend((50L + precedence.size() / 1_000) * precedence.size());
      return Optional.of(new Sequence(jobs.sortByIndex(), 1, Method.INDEX_RULE));
    }
    work.spend(Orders.heapWork(precedence.size()));
    seriesParallel.ifPresent(parts -> work.spend(parts.work()));
    return forest
        .map(trees -> trees.bestOrder(jobs.blocks()))
        .or(() -> seriesParallel.map(parts -> parts.bestOrder(jobs.blocks())))
        .map(order -> new Sequence(order, 1, Method.SERIES_PARALLEL));
  }
}
