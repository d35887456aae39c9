package org.hasten.solver.shop.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hasten.model.Method;
import org.hasten.solver.shop.Criterion;
import org.hasten.solver.shop.Phase;
import org.hasten.solver.shop.Schedule;
import org.hasten.solver.shop.ShopInstance;
import org.hasten.solver.shop.ShopPlan;
import org.hasten.solver.shop.allocation.ScheduleAllocator;
import org.hasten.solver.shop.allocation.ShopState;
import org.hasten.solver.shop.bound.AdjacencyBranching;
import org.hasten.solver.shop.bound.ImplicitEnumeration;
import org.hasten.solver.shop.bound.LagrangianBound;
import org.hasten.solver.shop.fixed.FixedMethods;
import org.hasten.solver.shop.fixed.FixedShop;
import org.hasten.solver.support.SearchBudget;

/**
 * The search for the best plan under one criterion. It gives each method that applies a turn, in
 * ever longer rounds, until there is a proof or the work is spent. The rounds do not depend on how
 * much work is allowed, so more of it never gives a worse plan or bound.
 */
public final class ShopSearch {
  /**
   * A round ends here, just within the default allowance. A cooling that is cut short is wasted, so
   * the rounds grow more slowly than those for one machine, which lose less by it.
   */
  private static final long USUAL_END = 1_920 * SearchBudget.PER_MILLISECOND;

  // Each round multiplies the work done so far by this, up to that end and after it.
  private static final int GROWTH = 4;
  private static final double LATER_GROWTH = 2.25;

  private static final long LEAST_ROUND = SearchBudget.PER_MILLISECOND;
  private static final long LEAST_ROUND_PER_JOB = 20_000;

  /**
   * One cooling of n jobs is worth about this much work times n². More is better spent on another.
   */
  private static final long WORK_TO_COOL = 120_000;

  /** With more jobs, the exact searches often fail, and must leave work for the others. */
  private static final int LIKELY_PROVED = 10;

  /** From here on, the relaxation finds a better start than the annealing could in its time. */
  private static final int LARGE = 500;

  private final ShopState state;
  private final ShopInstance shop;
  private Method method = Method.ANNEALING;
  private long coolings;

  public ShopSearch(ShopState state) {
    this.state = state;
    this.shop = state.shop();
  }

  /** A state whose incumbent comes from one dispatching rule, whatever work is left. */
  public static ShopState firstState(ShopInstance shop, Criterion criterion, SearchBudget work) {
    double[] amounts = new ScheduleAllocator(shop, criterion).evenSplit();
    Schedule schedule = Dispatching.first(shop, criterion, amounts, work);
    return new ShopState(shop, criterion, schedule, amounts, work.atMost(0));
  }

  /** Searches, and says by which method the plan was proved or found. */
  public Method run(SearchBudget allowance) {
    allowance.runUntilSpent(this::search);
    return method;
  }

  private void search(SearchBudget work) {
    Schedule start =
        Dispatching.best(shop, state.criterion(), state.plan(), work.atMost(USUAL_END / 8));
    state.startFrom(start, work.atMost(USUAL_END / 4));
    if (!state.plan().isFeasible()) {
      // Its numbers are beyond a double, so no other can be compared with it.
      return;
    }
    state.prove(state.relax(Schedule.allAlone(shop.precedence()), work.atMost(USUAL_END / 16)));
    Optional<FixedShop> fixed = FixedShop.of(state, work);
    List<Phase> phases = phases(fixed.map(one -> FixedMethods.of(one, work)).orElse(List.of()));
    while (!state.isProved()) {
      SearchBudget round = work.atMost(nextEnd(work.spent()) - work.spent());
      for (Phase phase : phases) {
        take(phase, round.share(phase.share()));
        fixed.ifPresent(FixedShop::roundBound);
      }
    }
  }

  private List<Phase> phases(List<Phase> special) {
    List<Phase> phases = new ArrayList<>();
    if (shop.size() <= ImplicitEnumeration.MOST_JOBS) {
      // The enumeration is far quicker from a good plan.
      phases.add(new Phase(Method.ANNEALING, 0.3, work -> anneal(work.atMost(coolingWork()))));
      double share = shop.size() <= LIKELY_PROVED ? 0.95 : 0.5;
      phases.add(new Phase(Method.ENUMERATION, share, this::enumerate));
    }
    phases.addAll(special);
    if (shop.size() >= LARGE) {
      phases.add(new Phase(Method.ANNEALING, 0.6, this::followRelaxation));
      phases.add(new Phase(Method.ANNEALING, 1, this::anneal));
      return phases;
    }
    phases.add(new Phase(Method.ANNEALING, 0.75, this::anneal));
    if (shop.activities().step() > 0) {
      phases.add(
          new Phase(
              Method.ANNEALING, 0.25, work -> state.offerInFull(state.plan().schedule(), work)));
    }
    phases.add(new Phase(Method.ANNEALING, 1, work -> LagrangianBound.prove(state, work)));
    return phases;
  }

  /** Where the round that begins after so much work ends. */
  private long nextEnd(long spent) {
    long least = spent + Math.max(LEAST_ROUND, LEAST_ROUND_PER_JOB * shop.size());
    long end = USUAL_END;
    while (end / GROWTH >= least) {
      end /= GROWTH;
    }
    while (end < least) {
      end = (long) (end * LATER_GROWTH);
    }
    return end;
  }

  private void take(Phase phase, SearchBudget work) {
    if (state.isProved() || !work.remains()) {
      return;
    }
    ShopPlan before = state.plan();
    try {
      phase.run().accept(work);
    } finally {
      // The work may end within a phase that has already found a better plan.
      boolean provesBySearch = state.isProved() && phase.method() != Method.ANNEALING;
      if (provesBySearch || state.plan().objective() < before.objective()) {
        method = phase.method();
      }
    }
  }

  private void enumerate(SearchBudget work) {
    boolean manyMachines = 2 * shop.machines() > shop.size();
    ImplicitEnumeration.run(state, work.share(manyMachines ? 0.25 : 1));
    if (manyMachines && !state.isProved()) {
      AdjacencyBranching.run(state, work);
    }
  }

  private void followRelaxation(SearchBudget work) {
    long forPlan = Math.min(work.left() / 2, shop.workToAllocate());
    LagrangianBound.prove(state, work.atMost(work.left() - forPlan))
        .filter(relaxed -> !state.isProved())
        .ifPresent(
            relaxed ->
                state.offer(Dispatching.following(shop, relaxed, work), relaxed.amounts(), work));
  }

  private void anneal(SearchBudget work) {
    for (long runs = Math.max(1, work.left() / coolingWork());
        runs > 0 && !state.isProved();
        runs--) {
      new Annealing(state, coolings++, work.share(1.0 / runs)).run();
    }
  }

  private long coolingWork() {
    return WORK_TO_COOL * shop.size() * shop.size();
  }
}
