package org.hasten.solver;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.hasten.model.Goal;
import org.hasten.model.Internal;
import org.hasten.model.Machine;
import org.hasten.model.Method;
import org.hasten.model.Plan;
import org.hasten.model.Problem;
import org.hasten.model.Proposal;
import org.hasten.model.Refusal;
import org.hasten.model.Tradeoff;
import org.hasten.solver.allocation.Allocation;
import org.hasten.solver.support.SearchBudget;

/**
 * Answers the planner's questions. Each method throws a {@link Refusal} when there is no answer.
 * The same question always gets the same answer, and a solver can be shared between threads.
 */
public final class Solver {
  /** Lets a server limit how many long searches run at once. */
  public interface Gate {
    /** Called when a search turns out to be long. It may wait or throw; it returns the way out. */
    Runnable enter();
  }

  private final int searchMillis;
  private final Gate gate;
  private final IntConsumer watcher;

  /** Whether a problem's own {@code searchMillis} takes the place of this solver's. */
  private final boolean problemDecides;

  /**
   * A solver whose searches stop after the work that takes this long on a typical machine, unless a
   * problem has its own {@code searchMillis}.
   */
  public Solver(int searchMillis) {
    this(searchMillis, () -> () -> {});
  }

  public Solver(int searchMillis, Gate gate) {
    this(searchMillis, gate, millis -> {}, true);
  }

  private Solver(int searchMillis, Gate gate, IntConsumer watcher, boolean problemDecides) {
    if (searchMillis < 0) {
      throw new IllegalArgumentException("searchMillis is " + searchMillis + "; give 0 or more.");
    }
    this.searchMillis = searchMillis;
    this.gate = Objects.requireNonNull(gate, "gate");
    this.watcher = watcher;
    this.problemDecides = problemDecides;
  }

  /** A solver with this limit on its searches, whatever a problem asks for, and the same gate. */
  public Solver withSearchMillis(int millis) {
    return new Solver(millis, gate, watcher, false);
  }

  /**
   * The same solver, which tells the watcher now and then how many milliseconds of work a search
   * has done. The watcher may throw to end the search, and cannot change its result otherwise.
   */
  @Internal
  public Solver watchedBy(IntConsumer another) {
    return new Solver(searchMillis, gate, watcher.andThen(another), problemDecides);
  }

  /** The same solver, whose long searches pass this gate in place of its own. */
  @Internal
  public Solver gatedBy(Gate another) {
    return new Solver(searchMillis, another, watcher, problemDecides);
  }

  /** The best plan under the problem's rule. */
  public Plan solve(Problem problem) {
    Plan plan =
        withWork(
            problem,
            work ->
                Solution.of(
                        problem,
                        Algorithm.of(problem, work),
                        problem.goal(),
                        Optional.empty(),
                        work)
                    .plan());
    return withinCalendar(problem, plan);
  }

  /** The timeline of the user's own plan, against the best plan for the same resource. */
  public Plan evaluate(Proposal proposal) {
    Problem problem = proposal.problem();
    return withinCalendar(
        problem, withWork(problem, work -> evaluate(problem, proposal.shares(), work)));
  }

  /** The best plan for each budget, in brief. The budgets share one call's work. */
  public List<Tradeoff.Point> tradeoff(Tradeoff tradeoff) {
    return withWork(tradeoff.problem(), work -> new TradeoffSearch(tradeoff, work).run());
  }

  /**
   * The problem's measure if a plan's jobs had these shares, one for each slot, and not their own.
   */
  @Internal
  public static double measureWith(Problem problem, Plan plan, List<Proposal.Share> shares) {
    Map<String, Integer> jobs = new HashMap<>();
    problem.jobs().forEach(job -> jobs.put(job.id(), jobs.size()));
    List<String> machineIds = problem.machines().stream().map(Machine::id).toList();
    int[] order = plan.order().stream().mapToInt(jobs::get).toArray();
    int[] machines =
        plan.schedule().stream()
            .mapToInt(slot -> Math.max(0, machineIds.indexOf(slot.machine())))
            .toArray();
    return new Timeline(problem, Allocation.of(order, machines, shares)).measure();
  }

  private static Plan evaluate(Problem problem, List<Proposal.Share> shares, SearchBudget work) {
    Algorithm algorithm = Algorithm.of(problem, work);
    Allocation given = algorithm.asGiven(shares, work);
    Timeline timeline = new Timeline(problem, given);
    Goal goal = new Goal.Budget(timeline.resourceUsed());
    timeline.requireInRange(goal);
    return timeline.toPlan(goal, Method.AS_GIVEN, algorithm.lowerBound(goal, given, work));
  }

  /** Refuses here a plan that has no dates, since a writer may already have sent its first rows. */
  private static Plan withinCalendar(Problem problem, Plan plan) {
    if (problem.workingTime().filter(times -> !times.reaches(plan.makespan())).isPresent()) {
      throw Unreachable.calendar(problem, plan.makespan());
    }
    return plan;
  }

  private <T> T withWork(Problem problem, Function<SearchBudget, T> task) {
    int millis = problemDecides ? problem.searchMillis().orElse(searchMillis) : searchMillis;
    Runnable[] leave = {() -> {}};
    int[] checkpoints = {0};
    Runnable checkpoint =
        () -> {
          watcher.accept(++checkpoints[0] * SearchBudget.CHECKPOINT_MILLIS);
          if (checkpoints[0] == 1) {
            leave[0] = gate.enter();
          }
        };
    try {
      return task.apply(SearchBudget.of(millis * SearchBudget.PER_MILLISECOND, checkpoint));
    } finally {
      leave[0].run();
    }
  }
}
