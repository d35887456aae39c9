package org.hasten.solver.support;

import java.util.Arrays;
import java.util.List;
import org.hasten.model.Feature;
import org.hasten.model.Job;
import org.hasten.model.Machine;
import org.hasten.model.Precedence;
import org.hasten.model.Problem;
import org.hasten.model.Rounding;

/**
 * Runs a schedule on the clock, straight from the model's definition, in O(n + links) time. Every
 * time that Hasten reports, and every value by which it compares two plans, comes from here.
 */
public final class Evaluator {
  /** In a relaxation, the machine of a job that is taken to have one to itself. */
  public static final int ALONE = -1;

  /** When the setup at each position starts, and when its processing starts and ends. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Times(double[] setupStarts, double[] starts, double[] ends) {
    /** Infinite if the clock overflowed. */
    public double makespan() {
      double last = 0;
      for (double end : ends) {
        last = Math.max(last, end);
      }
      return Double.isNaN(last) ? Double.POSITIVE_INFINITY : last;
    }
  }

  private final Precedence precedence;
  private final Changeovers changeovers;

  // By job.
  private final double[] deterioration;
  private final double[] release;
  private final int[] family;

  // By machine.
  private final double[] machineStart;
  private final int[] machineFamily;
  private final double firstStart;

  public Evaluator(Problem problem) {
    List<Job> jobs = problem.jobs();
    precedence = problem.precedence();
    changeovers = new Changeovers(problem);
    deterioration = new double[jobs.size()];
    release = new double[jobs.size()];
    family = new int[jobs.size()];
    for (int j = 0; j < family.length; j++) {
      Job job = jobs.get(j);
      deterioration[j] = job.deterioration();
      release[j] = job.release();
      family[j] = changeovers.number(job.family());
    }
    machineStart = problem.machines().stream().mapToDouble(Machine::startTime).toArray();
    machineFamily =
        problem.machines().stream().mapToInt(m -> changeovers.number(m.family())).toArray();
    firstStart = Arrays.stream(machineStart).min().orElseThrow();
  }

  private Evaluator(Evaluator real, int machines) {
    precedence = real.precedence;
    changeovers = real.changeovers;
    deterioration = real.deterioration;
    release = real.release;
    family = real.family;
    firstStart = real.firstStart;
    machineStart = Arrays.copyOf(real.machineStart, machines);
    machineFamily = Arrays.copyOf(real.machineFamily, machines);
    Arrays.fill(machineStart, real.machines(), machines, firstStart);
    Arrays.fill(machineFamily, real.machines(), machines, Changeovers.NO_FAMILY);
  }

  /** For relaxations: with more machines, as early as any and set up for no family. */
  public Evaluator withSpareMachines(int count) {
    return new Evaluator(this, machines() + count);
  }

  public int machines() {
    return machineStart.length;
  }

  /**
   * Runs the jobs in this order, which must keep the links, each as early as it can. The machines
   * and durations are by position, and the durations leave changeovers and deterioration out. No
   * machines means the first for all. To save memory on long lists, the times overwrite them.
   */
  public Times run(int[] order, int[] machines, double[] setups, double[] processings) {
    double[] free = machineStart.clone();
    int[] setUpFor = machineFamily.clone();
    double[] setupStarts = new double[order.length];
    double[] endOf = new double[precedence.isEmpty() ? 0 : family.length];
    for (int position = 0; position < order.length; position++) {
      int job = order[position];
      int machine = machines.length == 0 ? 0 : machines[position];
      double ready = ready(job, machine == ALONE ? firstStart : free[machine], endOf);
      double changeover = machine == ALONE ? 0 : changeover(setUpFor[machine], job);
      double start = ready + (changeover + setups[position]);
      double end = Math.max(start, end(job, start, processings[position]));
      if (machine != ALONE) {
        free[machine] = end;
        setUpFor[machine] = family[job];
      }
      if (endOf.length > 0) {
        endOf[job] = end;
      }
      setupStarts[position] = ready;
      setups[position] = start;
      processings[position] = end;
    }
    return new Times(setupStarts, setups, processings);
  }

  /**
   * The same for a problem's one plan, given each position's {@link #slowdown}. Where one machine
   * never waits or changes over, the clock needs nothing by job. Leaving those scattered reads out
   * gives the same bits, and saves a tenth of a plain solve.
   */
  public static Times runOnce(
      Problem problem,
      int[] order,
      int[] machines,
      double[] setups,
      double[] processings,
      double[] slowdowns) {
    if (!Feature.OF_ONE_MACHINE.containsAll(problem.features())) {
      return new Evaluator(problem).run(order, machines, setups, processings);
    }
    double[] setupStarts = new double[setups.length];
    double clock = problem.startTime();
    for (int position = 0; position < setups.length; position++) {
      setupStarts[position] = clock;
      clock += setups[position];
      setups[position] = clock;
      clock = clock * slowdowns[position] + processings[position];
      processings[position] = clock;
    }
    return new Times(setupStarts, setups, processings);
  }

  /**
   * A job that misses its due time only by rounding is on time. One whose end overflowed is not.
   */
  public static double tardiness(double end, double due) {
    if (Double.isNaN(end)) {
      return Double.POSITIVE_INFINITY;
    }
    return Rounding.exceeds(end, due) ? end - due : 0;
  }

  /** When the job's setup can start, on a machine that is free at this time. Ends are by job. */
  public double ready(int job, double free, double[] ends) {
    double ready = free > release[job] ? free : release[job];
    for (int predecessor : precedence.predecessors(job)) {
      ready = ends[predecessor] > ready ? ends[predecessor] : ready;
    }
    return ready;
  }

  /** When the job ends, if its processing starts then and would take this long at its release. */
  public double end(int job, double start, double processing) {
    return (start - release[job]) * (1 + deterioration[job]) + (processing + release[job]);
  }

  /** The changeover before the job, on a machine that is set up for this family. */
  public double changeover(int setUpFor, int job) {
    return changeovers.time(setUpFor, family[job]);
  }

  /** 1 + deterioration: by how much a later start delays the job's end. */
  public double slowdown(int job) {
    return 1 + deterioration[job];
  }

  public double release(int job) {
    return release[job];
  }

  public int family(int job) {
    return family[job];
  }

  /** When the machine is first free; for {@link #ALONE}, when the first of them is. */
  public double machineStart(int machine) {
    return machine == ALONE ? firstStart : machineStart[machine];
  }

  public int machineFamily(int machine) {
    return machine == ALONE ? Changeovers.NO_FAMILY : machineFamily[machine];
  }
}
