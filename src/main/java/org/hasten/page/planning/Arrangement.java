package org.hasten.page.planning;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static org.hasten.text.Message.clip;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.hasten.model.Fields;
import org.hasten.model.Job;
import org.hasten.model.JobDraft;
import org.hasten.model.Limits;
import org.hasten.model.Plan;
import org.hasten.model.Problem;
import org.hasten.model.ProblemDraft;
import org.hasten.model.Proposal;
import org.hasten.model.Rule;
import org.hasten.text.Message;

/**
 * The order on each machine that comes nearest to a wanted one and can be run.
 *
 * @param placements every job once, each after its predecessors
 * @param departures where it is not as wanted, and why
 */
record Arrangement(Problem problem, List<Placement> placements, List<Message> departures) {
  /** A job that is not among the wanted takes the place that it has in the best plan. */
  static Arrangement nearest(Problem problem, List<Placement> wanted, Plan best) {
    Map<String, Job> jobs = ProblemCopy.jobsById(problem);
    List<Placement> inBest = Placement.of(best);
    Map<String, Placement> unplaced = inBest.stream().collect(toMap(Placement::job, it -> it));
    List<Message> departures = new ArrayList<>();
    List<Placement> placed = new ArrayList<>();
    for (Placement wish : wanted) {
      Placement usual = unplaced.remove(wish.job());
      if (usual == null) {
        continue;
      }
      boolean fits = canRun(problem, requireNonNull(jobs.get(wish.job())), wish.machine());
      placed.add(fits ? wish : usual);
      if (!fits && problem.namesMachines() && !wish.machine().isEmpty()) {
        departures.add(
            Message.of("planning.own.otherMachine", clip(wish.job()), clip(wish.machine())));
      }
    }
    for (int rank = 0; rank < inBest.size(); rank++) {
      if (unplaced.containsKey(inBest.get(rank).job())) {
        placed.add(Math.min(rank, placed.size()), inBest.get(rank));
      }
    }
    return new Arrangement(problem, afterPredecessors(placed, jobs, departures), departures);
  }

  /** The same with no best plan. Empty unless each job is wanted once, where it can run. */
  static Optional<Arrangement> ifComplete(Problem problem, List<Placement> wanted) {
    Map<String, Job> jobs = ProblemCopy.jobsById(problem);
    Map<String, Job> unplaced = new HashMap<>(jobs);
    for (Placement wish : wanted) {
      Job job = unplaced.remove(wish.job());
      if (job == null || !canRun(problem, job, wish.machine())) {
        return Optional.empty();
      }
    }
    List<Message> departures = new ArrayList<>();
    return unplaced.isEmpty()
        ? Optional.of(
            new Arrangement(problem, afterPredecessors(wanted, jobs, departures), departures))
        : Optional.empty();
  }

  /** The problem with its jobs held to this order and these machines. */
  ProblemDraft asEntered(Limits limits) {
    return fill(
        ProblemCopy.without(problem, List.of(), limits).rule(Rule.ENTERED.key()), (id, job) -> {});
  }

  /** The same with no goal, and with the amounts that the caller gives to each job. */
  Proposal asProposal(BiConsumer<String, JobDraft> allocate, Limits limits) {
    return fill(ProblemCopy.without(problem, Fields.GOALS, limits), allocate).toProposal();
  }

  private ProblemDraft fill(ProblemDraft draft, BiConsumer<String, JobDraft> adjust) {
    Map<String, Job> jobs = ProblemCopy.jobsById(problem);
    for (Placement placement : placements) {
      JobDraft job = ProblemCopy.of(problem, requireNonNull(jobs.get(placement.job())));
      adjust.accept(placement.job(), job);
      draft.add(problem.namesMachines() ? job.machines(List.of(placement.machine())) : job);
    }
    return draft;
  }

  Arrangement withBudget(double amount) {
    return new Arrangement(problem.withBudget(amount), placements, departures);
  }

  private static boolean canRun(Problem problem, Job job, String machine) {
    if (!problem.namesMachines()) {
      return machine.isEmpty();
    }
    return problem.machines().stream().anyMatch(it -> it.id().equals(machine))
        && (job.machines().isEmpty() || job.machines().contains(machine));
  }

  /** A machine's order changes only when every machine's next job waits for a later one. */
  private static List<Placement> afterPredecessors(
      List<Placement> wanted, Map<String, Job> jobs, List<Message> departures) {
    Set<Placement> waiting = new LinkedHashSet<>(wanted);
    Set<String> listed = new HashSet<>();
    Function<Placement, Optional<String>> awaited =
        it ->
            requireNonNull(jobs.get(it.job())).after().stream()
                .filter(id -> !listed.contains(id))
                .findFirst();
    List<Placement> order = new ArrayList<>();
    Set<String> explained = new HashSet<>();
    while (!waiting.isEmpty()) {
      Set<String> machines = new HashSet<>();
      Placement next =
          waiting.stream()
              .filter(it -> machines.add(it.machine()) && awaited.apply(it).isEmpty())
              .findFirst()
              .orElse(null);
      if (next == null) {
        Placement first = waiting.iterator().next();
        String reason = awaited.apply(first).orElseThrow();
        if (explained.add(first.job())) {
          departures.add(Message.of("planning.own.follows", clip(first.job()), clip(reason)));
        }
        next = waiting.stream().filter(it -> awaited.apply(it).isEmpty()).findFirst().orElseThrow();
      }
      waiting.remove(next);
      listed.add(next.job());
      order.add(next);
    }
    return order;
  }
}
