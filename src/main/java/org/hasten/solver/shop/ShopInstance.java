package org.hasten.solver.shop;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hasten.model.Precedence;
import org.hasten.model.Problem;
import org.hasten.solver.support.Evaluator;
import org.hasten.solver.support.SearchBudget;

/** The machines and jobs of a problem, by number, with no goal yet. */
public final class ShopInstance {
  /** The work of running one job on the clock, its durations included. */
  public static final int WORK_PER_JOB = 60;

  private final Evaluator evaluator;
  private final Precedence precedence;
  private final Eligibility eligibility;
  private final Activities activities;

  public ShopInstance(Problem problem) {
    this(
        new Evaluator(problem),
        problem.precedence(),
        new Eligibility(problem),
        Activities.of(problem));
  }

  private ShopInstance(
      Evaluator evaluator, Precedence precedence, Eligibility eligibility, Activities activities) {
    this.evaluator = evaluator;
    this.precedence = precedence;
    this.eligibility = eligibility;
    this.activities = activities;
  }

  /** The relaxation in which amounts need not be whole steps. */
  public ShopInstance continuous() {
    return activities.step() == 0
        ? this
        : new ShopInstance(evaluator, precedence, eligibility, activities.continuous());
  }

  /** The shop in which resource is free. See {@link Activities#fastest}. */
  public ShopInstance fastest(IntToDoubleFunction margin) {
    return new ShopInstance(evaluator, precedence, eligibility, activities.fastest(margin));
  }

  /** For relaxations: with so many more machines, which only an allocation may be given. */
  public ShopInstance withSpareMachines(int count) {
    return new ShopInstance(
        evaluator.withSpareMachines(count), precedence, eligibility, activities);
  }

  /** The machines, grouped into those with the same start, family and jobs. */
  public List<int[]> machineKinds() {
    int[] groups = eligibility.groups();
    Map<List<Object>, IntStream.Builder> kinds = new LinkedHashMap<>();
    for (int machine = 0; machine < groups.length; machine++) {
      List<Object> kind =
          List.of(
              groups[machine], evaluator.machineStart(machine), evaluator.machineFamily(machine));
      kinds.computeIfAbsent(kind, first -> IntStream.builder()).add(machine);
    }
    return kinds.values().stream().map(kind -> kind.build().toArray()).toList();
  }

  public int size() {
    return precedence.size();
  }

  public int machines() {
    return evaluator.machines();
  }

  public Evaluator evaluator() {
    return evaluator;
  }

  public Precedence precedence() {
    return precedence;
  }

  public Eligibility eligibility() {
    return eligibility;
  }

  public Activities activities() {
    return activities;
  }

  /** Whether there is no resource to share out. */
  public boolean isRigid() {
    return activities.mostResource() == activities.leastResource();
  }

  /** The work that an exact allocation usually takes. Links make its equations denser. */
  public long workToAllocate() {
    return (precedence.isEmpty() ? 25_000L : 60_000L) * size();
  }

  /** The jobs in this order, each on the first machine that can run it. */
  public Schedule onFirstMachines(int[] order) {
    return new Schedule(order, Arrays.stream(order).map(job -> eligibility.of(job)[0]).toArray());
  }

  /** The times by position, with these amounts by activity. */
  public Evaluator.Times run(Schedule schedule, double[] amounts, SearchBudget work) {
    work.spend((long) WORK_PER_JOB * size() + 2L * precedence.links());
    int[] order = schedule.order();
    double[] setups = new double[order.length];
    double[] processings = new double[order.length];
    for (int position = 0; position < order.length; position++) {
      setups[position] = time(Activities.setupOf(order[position]), amounts);
      processings[position] = time(Activities.processingOf(order[position]), amounts);
    }
    return evaluator.run(order, schedule.machines(), setups, processings);
  }

  /** The job's mode that is best where a unit of its time is worth so much resource. */
  public Mode bestMode(int job, double worth) {
    int setup = Activities.setupOf(job);
    int processing = Activities.processingOf(job);
    return mode(
        job,
        activities.best(setup, worth * evaluator.slowdown(job)),
        activities.best(processing, worth));
  }

  /** The job's mode with these amounts, by activity. */
  public Mode mode(int job, double[] amounts) {
    return mode(job, amounts[Activities.setupOf(job)], amounts[Activities.processingOf(job)]);
  }

  private Mode mode(int job, double forSetup, double forProcessing) {
    double time =
        evaluator.slowdown(job) * activities.get(Activities.setupOf(job)).time(forSetup)
            + activities.get(Activities.processingOf(job)).time(forProcessing);
    return new Mode(time, forSetup, forProcessing);
  }

  /** By job, a time before which its setup cannot start in any plan. */
  public double[] earliestStarts() {
    double[] starts = new double[size()];
    double[] ends = new double[size()];
    for (int job : precedence.topologicalOrder()) {
      double free = POSITIVE_INFINITY;
      for (int machine : eligibility.of(job)) {
        free = Math.min(free, evaluator.machineStart(machine));
      }
      starts[job] = evaluator.ready(job, free, ends);
      ends[job] = evaluator.end(job, starts[job], bestMode(job, POSITIVE_INFINITY).time());
    }
    return starts;
  }

  private double time(int activity, double[] amounts) {
    return activities.get(activity).time(amounts[activity]);
  }
}
