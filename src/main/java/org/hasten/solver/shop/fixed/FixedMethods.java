package org.hasten.solver.shop.fixed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hasten.model.Method;
import org.hasten.solver.shop.Criterion;
import org.hasten.solver.shop.Phase;
import org.hasten.solver.support.Reals;
import org.hasten.solver.support.SearchBudget;

/** Chooses the methods that suit a shop with fixed durations, and their shares of the work. */
public final class FixedMethods {
  // The sizes up to which a method's tables are small, and it gets far enough to be of use.
  private static final int MOST_JOBS_TIMED = 300;
  private static final int MOST_JOBS_IN_PATHS = 150;
  private static final int MOST_JOBS_IN_MATRIX = 700;
  private static final int MOST_JOBS_IN_GRAPH = 2_000;

  private FixedMethods() {}

  /** There are none where only the general methods apply. */
  public static List<Phase> of(FixedShop shop, SearchBudget work) {
    if (shop.criterion().form() == Criterion.Form.SUM) {
      return forSum(shop, work);
    }
    boolean neverWaits = shop.isMakespan() && !shop.hasArrivals();
    if (neverWaits && shop.machines() == 1 && shop.hasChangeovers()) {
      return forChangeovers(shop, work);
    }
    if (shop.isMakespan() && shop.machines() > 1) {
      PackingBound.prove(shop, work);
    }
    return forMaximum(shop, neverWaits && shop.precedence().isEmpty(), work);
  }

  private static List<Phase> forSum(FixedShop shop, SearchBudget work) {
    if (shop.machines() > 1
        || shop.hasChangeovers()
        || shop.hasArrivals()
        || shop.size() > MOST_JOBS_TIMED
        || !Reals.isNormal(shop.totalTime() * shop.totalTime())) {
      return List.of();
    }
    work.spend(80L * shop.size() * shop.size());
    BeamSearch search = new BeamSearch(shop, new TimedSequences(shop), ImpliedLinks.of(shop, work));
    return List.of(new Phase(Method.SUBSET_SEARCH, 0.85, search::run));
  }

  private static List<Phase> forChangeovers(FixedShop shop, SearchBudget work) {
    if (shop.size() > MOST_JOBS_IN_MATRIX) {
      return List.of();
    }
    work.spend(200L * shop.size() * shop.size());
    ChangeoverMatrix matrix = new ChangeoverMatrix(shop);
    Improver exchange = new SegmentExchange(matrix, shop.plan().schedule().order());
    if (shop.size() > MOST_JOBS_IN_PATHS) {
      return List.of(improving(shop, exchange, 0.8));
    }
    BeamSearch search =
        new BeamSearch(shop, new ChangeoverPaths(shop, matrix), matrix.precedence());
    return List.of(
        improving(shop, exchange, 0.6), new Phase(Method.SUBSET_SEARCH, 0.95, search::run));
  }

  private static List<Phase> forMaximum(FixedShop shop, boolean onlyLoadsCount, SearchBudget work) {
    HeadsAndTails all = HeadsAndTails.of(shop);
    work.spend(2 * all.work() + 5L * shop.size() * shop.machines());
    int[][] jobsOn = dedicatedJobs(shop);
    List<CarlierSearch> machines =
        Arrays.stream(jobsOn).map(jobs -> new CarlierSearch(shop, jobs, all)).toList();
    List<Phase> phases = new ArrayList<>();
    phases.add(
        new Phase(
            Method.ENUMERATION,
            shop.machines() == 1 && !shop.hasChangeovers() ? 0.7 : 0.03,
            share -> machines.forEach(one -> one.run(share.share(1.0 / machines.size())))));
    if (shop.hasChangeovers()) {
      return phases;
    }
    if (onlyLoadsCount && shop.machines() > 1) {
      phases.add(improving(shop, new Repartitioning(shop), 0.85));
    } else if (shop.size() <= MOST_JOBS_IN_GRAPH) {
      phases.add(improving(shop, new TabuSearch(shop), 0.55));
    }
    if (DisjunctiveSearch.suits(shop, jobsOn)) {
      phases.add(new Phase(Method.ENUMERATION, 1, new DisjunctiveSearch(shop, all, jobsOn)::run));
    }
    return phases;
  }

  private static Phase improving(FixedShop shop, Improver improver, double share) {
    return new Phase(Method.LOCAL_SEARCH, share, work -> improver.improve(shop, work));
  }

  /** For each machine that has any, the jobs that no other can run, each after its predecessors. */
  private static int[][] dedicatedJobs(FixedShop shop) {
    int[] dedicated =
        Arrays.stream(shop.precedence().topologicalOrder())
            .filter(job -> shop.eligibility().of(job).length == 1)
            .toArray();
    return IntStream.range(0, shop.machines())
        .mapToObj(
            machine ->
                Arrays.stream(dedicated).filter(job -> shop.eligibility().allows(job, machine)))
        .map(IntStream::toArray)
        .filter(jobs -> jobs.length > 0)
        .toArray(int[][]::new);
  }
}
