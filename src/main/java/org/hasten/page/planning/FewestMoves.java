package org.hasten.page.planning;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hasten.model.Goal;
import org.hasten.model.Job;
import org.hasten.model.JobDraft;
import org.hasten.model.JobField;
import org.hasten.model.Limits;
import org.hasten.model.Plan;
import org.hasten.model.Problem;
import org.hasten.model.Refusal;
import org.hasten.model.Rounding;
import org.hasten.page.report.Question;
import org.hasten.solver.Solver;

/** Among plans that are equally good, a planner wants the one that people already work to. */
record FewestMoves(Problem problem, EarlierPlan earlier, Plan best, Solver solver, Limits limits) {
  private static final int MOST_MACHINES_TRIED = 4;

  /** The first of the plans like the earlier one that is as good as the best; else the best. */
  Plan plan() {
    Stream<Supplier<Plan>> sameOrder =
        orders().map(order -> () -> solver.solve(arranged(order).asEntered(limits).toProblem()));
    return Stream.<Supplier<Plan>>concat(Stream.of(this::withSameAmounts), sameOrder)
        .map(this::ifAsGood)
        .flatMap(Optional::stream)
        .findFirst()
        .orElse(best);
  }

  private Plan withSameAmounts() {
    Map<String, EarlierPlan.Entry> entries = new HashMap<>();
    earlier.entries().forEach(entry -> entries.put(entry.job(), entry));
    BiConsumer<String, JobDraft> allocate =
        (id, job) ->
            Optional.ofNullable(entries.get(id))
                .ifPresent(
                    it ->
                        job.set(JobField.SETUP_RESOURCE, it.setupResource())
                            .set(JobField.RESOURCE, it.resource()));
    return solver.evaluate(arranged(earlier.placements()).asProposal(allocate, limits));
  }

  /** New jobs go where the best plan has them, or to the front of one of the first machines. */
  private Stream<List<Placement>> orders() {
    List<Placement> kept = earlier.placements();
    Set<String> known = kept.stream().map(Placement::job).collect(toSet());
    List<String> added = best.order().stream().filter(id -> !known.contains(id)).toList();
    Stream<List<Placement>> addedFirst =
        problem.machines().stream()
            .limit(added.isEmpty() ? 0 : MOST_MACHINES_TRIED)
            .map(machine -> added.stream().map(id -> new Placement(id, machine.id())))
            .map(first -> Stream.concat(first, kept.stream()).toList());
    return Stream.concat(Stream.of(kept), addedFirst);
  }

  private Arrangement arranged(List<Placement> order) {
    return Arrangement.nearest(problem, order, best);
  }

  private Optional<Plan> ifAsGood(Supplier<Plan> attempt) {
    try {
      return Optional.of(inPlaceOfBest(attempt.get()))
          .filter(this::meetsGoal)
          .filter(this::isAsGood);
    } catch (Refusal doesNotFit) {
      return Optional.empty();
    }
  }

  private boolean meetsGoal(Plan plan) {
    Goal goal = problem.goal();
    return !Rounding.exceeds(plan.resourceUsed(), goal.resourceLimit())
        && !Rounding.exceeds(plan.makespan(), goal.timeLimit())
        && (!goal.meetsDueTimes() || plan.lateJobs().isEmpty());
  }

  private boolean isAsGood(Plan plan) {
    double margin = 1 + Plan.OPTIMAL_GAP / 2;
    double mostResource = best.resourceUsed() * (1 + 1e-6) + Plan.OPTIMAL_GAP;
    return plan.objective() <= best.objective() * margin
        && (plan.resourceUsed() <= mostResource || plan.objective() * margin < best.objective());
  }

  /** The plan with the best one's goal, proof and price. */
  private Plan inPlaceOfBest(Plan plan) {
    double measure = new Question(problem).measure(plan);
    return new Plan(
        best.goal(),
        best.method(),
        plan.makespan(),
        plan.resourceUsed(),
        best.marginalTime(),
        Math.min(best.lowerBound(), best.goal().objective(measure, plan.resourceUsed())),
        slots(plan),
        plan.sensitivities(),
        plan.minimize(),
        plan.measures());
  }

  /** The plan's slots with the problem's own jobs, which are not held to one machine. */
  private List<Plan.Slot> slots(Plan plan) {
    Map<String, Job> jobs = ProblemCopy.jobsById(problem);
    return plan.schedule().stream()
        .map(
            it ->
                new Plan.Slot(
                    requireNonNull(jobs.get(it.job().id())),
                    it.setupResource(),
                    it.resource(),
                    it.setupStart(),
                    it.start(),
                    it.end(),
                    it.machine(),
                    it.tardiness()))
        .toList();
  }
}
