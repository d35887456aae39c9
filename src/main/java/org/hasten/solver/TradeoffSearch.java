package org.hasten.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hasten.model.Fault;
import org.hasten.model.Goal;
import org.hasten.model.Place;
import org.hasten.model.Plan;
import org.hasten.model.Problem;
import org.hasten.model.Refusal;
import org.hasten.model.Rounding;
import org.hasten.model.Rule;
import org.hasten.model.Tradeoff;
import org.hasten.solver.allocation.OrderCurve;
import org.hasten.solver.sequencing.Rounds;
import org.hasten.solver.support.SearchBudget;

/**
 * Solves one problem for many budgets with one call's work. A first pass finds a plan for each with
 * no search. Each further pass gives the budgets that are still open ten times the work of the
 * last. The allowance only cuts the passes off, so more work never gives a worse point.
 */
final class TradeoffSearch {
  // For each job: the least work that is worth a search, the most that a plan takes with no search,
  // and the part of that for running it on the clock.
  private static final long WORK_TO_SEARCH = 1_000;
  private static final long WORK_TO_PLAN = 2_500;
  private static final long WORK_TO_RUN = 150;

  /** Beyond so many jobs times budgets, even a pass with no search would take much of the work. */
  private static final long MOST_TO_ALLOCATE = 300_000;

  /** A budget's own plan is kept as a start only for problems of up to this size. */
  private static final int MOST_JOBS_KEPT = 2_000;

  /** What a point tells of its plan. */
  private record Figures(double objective, double makespan, double marginalTime) {}

  private final Problem problem;
  private final List<Double> budgets;
  private final Algorithm algorithm;
  private final SearchBudget work;

  // By the budget's position in the request.
  private final Map<Integer, Figures> plans = new HashMap<>();
  private final double[] bounds;
  private final Map<Integer, Algorithm.Optimum> optima = new HashMap<>();

  TradeoffSearch(Tradeoff tradeoff, SearchBudget work) {
    this.problem = tradeoff.problem();
    this.budgets = tradeoff.budgets();
    this.bounds = new double[budgets.size()];
    this.algorithm = Algorithm.of(problem, work);
    this.work = work;
  }

  List<Tradeoff.Point> run() {
    List<Integer> ascending =
        IntStream.range(0, budgets.size())
            .boxed()
            .sorted(Comparator.comparing(budgets::get))
            .toList();
    long jobs = problem.jobs().size();
    int count = budgets.size();
    if (jobs * count > MOST_TO_ALLOCATE && problem.rule() == Rule.OPTIMAL) {
      interpolate(ascending);
    }
    pass(ascending.stream().filter(i -> !plans.containsKey(i)).toList(), 0);
    List<Integer> open = ascending.stream().filter(this::isUnproved).toList();
    // A ninth of each pass is for the work around the searches.
    long share = Rounds.first(WORK_TO_SEARCH * jobs * count) / Math.max(1, count + count / 8);
    for (; !open.isEmpty() && spare() > 0; share = Rounds.next(share)) {
      open = pass(open, share);
    }
    return points(ascending);
  }

  /** Gives the budgets first points from the curve of one order, that of the middle budget. */
  private void interpolate(List<Integer> ascending) {
    if (algorithm instanceof FullAlgorithm full) {
      List<Integer> mixed =
          ascending.stream().filter(i -> full.leavesChoice(budgets.get(i))).toList();
      if (!mixed.isEmpty()) {
        OrderCurve curve = full.curve(budgets.get(mixed.get(mixed.size() / 2)), work);
        for (int i : mixed) {
          curve.at(budgets.get(i)).ifPresent(point -> keep(i, point));
        }
      }
    }
  }

  /**
   * Solves each budget with this much work, from its own plan or that of the next smaller one.
   * Returns those for which more work could help.
   */
  private List<Integer> pass(List<Integer> ascending, long share) {
    List<Integer> open = new ArrayList<>();
    Optional<Solution> smaller = Optional.empty();
    for (int i : ascending) {
      if (share > 0 && spare() == 0) {
        break;
      }
      Optional<Algorithm.Optimum> own = Optional.ofNullable(optima.remove(i));
      Optional<Algorithm.Optimum> start =
          smaller
              .filter(other -> own.isEmpty() || other.plan().objective() < best(i).objective())
              .flatMap(Solution::optimum)
              .or(() -> own);
      SearchBudget allowed = work.atMost(Math.min(share, spare()));
      Solution solution = solve(i, start, allowed);
      work.spend(WORK_TO_RUN * problem.jobs().size());
      Plan plan = solution.plan();
      keep(i, new Figures(plan.objective(), plan.makespan(), plan.marginalTime()));
      prove(i, plan.lowerBound());
      if (isUnproved(i) && allowed.spent() >= share / 2) {
        open.add(i);
        solution
            .optimum()
            .filter(optimum -> problem.jobs().size() <= MOST_JOBS_KEPT)
            .ifPresent(optimum -> optima.put(i, optimum));
      }
      smaller = Optional.of(solution);
    }
    return open;
  }

  /** The work that is left, less what the last plan takes even with no search. */
  private long spare() {
    return Math.max(0, work.left() - WORK_TO_PLAN * problem.jobs().size());
  }

  /** A plan also serves a larger budget, and a bound a smaller one. So the curve never rises. */
  private List<Tradeoff.Point> points(List<Integer> ascending) {
    for (int k = 1; k < ascending.size(); k++) {
      keep(ascending.get(k), best(ascending.get(k - 1)));
      int larger = ascending.size() - k;
      prove(ascending.get(larger - 1), bounds[ascending.get(larger)]);
    }
    return IntStream.range(0, budgets.size()).mapToObj(this::point).toList();
  }

  private Tradeoff.Point point(int i) {
    Figures plan = best(i);
    double objective = plan.objective();
    double bound = Math.min(bounds[i], objective);
    boolean isOptimal = objective == 0 || 1 - bound / objective <= Plan.OPTIMAL_GAP;
    Plan.Status status = isOptimal ? Plan.Status.OPTIMAL : Plan.Status.FEASIBLE;
    return new Tradeoff.Point(
        budgets.get(i), plan.makespan(), plan.marginalTime(), bound, status, objective);
  }

  private void keep(int i, Figures plan) {
    plans.merge(
        i,
        plan,
        (old, other) -> Rounding.exceeds(old.objective(), other.objective()) ? other : old);
  }

  private void keep(int i, OrderCurve.Point point) {
    keep(i, new Figures(point.makespan(), point.makespan(), point.marginalTime()));
    prove(i, point.lowerBound());
  }

  private void prove(int i, double bound) {
    bounds[i] = Math.max(bounds[i], bound);
  }

  private Figures best(int i) {
    return Objects.requireNonNull(plans.get(i));
  }

  private boolean isUnproved(int i) {
    return point(i).status() != Plan.Status.OPTIMAL;
  }

  private Solution solve(int i, Optional<Algorithm.Optimum> start, SearchBudget share) {
    try {
      return Solution.of(problem, algorithm, new Goal.Budget(budgets.get(i)), start, share);
    } catch (Refusal refusal) {
      if (refusal.kind() != Refusal.Kind.INVALID) {
        throw refusal; // The gate's refusal is not this budget's fault.
      }
      Fault fault = new Fault(Place.BUDGETS.child(i), refusal.summary());
      throw new Refusal(refusal.kind(), List.of(fault), refusal.outOfRange());
    }
  }
}
