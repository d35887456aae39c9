package org.hasten.model;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * An order, an allocation, the timeline that follows, and how good that is.
 *
 * @param makespan when the last job ends: C_max
 * @param marginalTime what one more unit of resource would save of the measure, at the margin
 * @param lowerBound proved: no plan, in any order, has a smaller objective
 * @param schedule the jobs by the start of their setups, each after whatever it waits for
 * @param sensitivities one for each slot of the schedule if the problem asks for them, else none
 * @param minimize the measure that the objective, the marginal time and the sensitivities follow
 * @param measures present where some job has a due time, or the measure is not the makespan
 */
public record Plan(
    Goal goal,
    Method method,
    double makespan,
    double resourceUsed,
    double marginalTime,
    double lowerBound,
    List<Slot> schedule,
    List<Sensitivity> sensitivities,
    Measure minimize,
    Optional<Measures> measures) {

  /** The largest gap that counts as none. Rounding over 100,000 jobs stays well below it. */
  public static final double OPTIMAL_GAP = 1e-9;

  public Plan {
    if (schedule.isEmpty()
        || (!sensitivities.isEmpty() && sensitivities.size() != schedule.size())) {
      throw new IllegalArgumentException(
          "A plan has "
              + schedule.size()
              + " slots and "
              + sensitivities.size()
              + " sensitivities; it needs a slot, and a sensitivity for each or for none.");
    }
    if (minimize != Measure.MAKESPAN && measures.isEmpty()) {
      throw new IllegalArgumentException("A plan that minimises " + minimize + " needs measures.");
    }
  }

  /** A plan for the makespan, with no due times. */
  public Plan(
      Goal goal,
      Method method,
      double makespan,
      double resourceUsed,
      double marginalTime,
      double lowerBound,
      List<Slot> schedule,
      List<Sensitivity> sensitivities) {
    this(
        goal,
        method,
        makespan,
        resourceUsed,
        marginalTime,
        lowerBound,
        schedule,
        sensitivities,
        Measure.MAKESPAN,
        Optional.empty());
  }

  /** Whether a plan is proved to be the best. */
  public enum Status {
    OPTIMAL,
    FEASIBLE;

    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * One job's turn: its setup runs until {@code start}, and its processing from then on.
   *
   * @param machine where it runs; empty unless the problem {@linkplain Problem#namesMachines names
   *     machines}
   * @param tardiness how long after its due time it ends; 0 if it is on time
   */
  public record Slot(
      Job job,
      double setupResource,
      double resource,
      double setupStart,
      double start,
      double end,
      String machine,
      double tardiness) {
    /** A turn on the only machine, of a job that is not late. */
    public Slot(
        Job job,
        double setupResource,
        double resource,
        double setupStart,
        double start,
        double end) {
      this(job, setupResource, resource, setupStart, start, end, "", 0);
    }
  }

  /** A schedule from the solver, which knows its jobs' positions without looking up their ids. */
  @Internal
  public interface Solved {
    /** The problem's jobs, as they were entered. */
    JobColumns entered();

    int[] positions();

    ScheduleColumns columns();
  }

  /** The measure's derivatives by one job's estimates, with the plan held as it is. */
  public record Sensitivity(double perWorkload, double perDeterioration) {}

  /** The plan's value under each {@link Measure}. */
  public record Measures(
      double makespan, double completion, double tardiness, double maxTardiness) {
    public double of(Measure measure) {
      return switch (measure) {
        case MAKESPAN -> makespan;
        case COMPLETION -> completion;
        case TARDINESS -> tardiness;
        case MAX_TARDINESS -> maxTardiness;
      };
    }
  }

  /** What the goal minimises. */
  public double objective() {
    double time = minimize == Measure.MAKESPAN ? makespan : measures.orElseThrow().of(minimize);
    return goal.objective(time, resourceUsed);
  }

  /** The most by which a better plan could undercut this one, as a fraction of its objective. */
  public double gap() {
    return objective() == 0 ? 0 : 1 - lowerBound / objective();
  }

  public Status status() {
    return gap() <= OPTIMAL_GAP ? Status.OPTIMAL : Status.FEASIBLE;
  }

  /** The part of a budget that no step can use; 0 under any other goal. */
  public double resourceLeft() {
    return goal.limitsResource() && resourceUsed < goal.resourceLimit() * (1 - OPTIMAL_GAP)
        ? goal.resourceLimit() - resourceUsed
        : 0;
  }

  /** Whether some job has a due time, so that every job can be late. */
  public boolean hasDueTimes() {
    return measures.isPresent()
        && schedule.stream().anyMatch(slot -> Double.isFinite(slot.job().due()));
  }

  /** The ids of the jobs that end after their due times, in running order. */
  public List<String> lateJobs() {
    return schedule.stream().filter(it -> it.tardiness() > 0).map(it -> it.job().id()).toList();
  }

  /** Where each slot's job stands among the problem's jobs; -1 for one that it does not have. */
  @Internal
  public int[] positionsIn(Problem problem) {
    if (schedule instanceof Solved solved && solved.entered().equals(problem.columns())) {
      return solved.positions();
    }
    Map<String, Integer> positions = new HashMap<>();
    problem.jobs().forEach(job -> positions.put(job.id(), positions.size()));
    return order().stream().mapToInt(id -> positions.getOrDefault(id, -1)).toArray();
  }

  /** The ids in running order. */
  public List<String> order() {
    return schedule.stream().map(slot -> slot.job().id()).toList();
  }
}
