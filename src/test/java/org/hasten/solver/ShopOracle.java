package org.hasten.solver;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.hasten.model.Changeover;
import org.hasten.model.Goal;
import org.hasten.model.Job;
import org.hasten.model.Machine;
import org.hasten.model.Problem;

/**
 * The shop once more, slowly and plainly, sharing no code with the solver. It tries every schedule.
 * For each it tries every amount in whole steps, or else runs the ellipsoid method, which needs
 * nothing but convexity.
 */
final class ShopOracle {
  /** How near the ellipsoid method comes to the optimum, as a fraction of it or of 1. */
  static final double PRECISION = 1e-6;

  /** A job on a machine. */
  record Turn(Job job, Machine machine) {}

  /** A value with its derivatives by the amounts: each job's setup and processing, as entered. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Sloped(double value, double[] slopes) {
    Sloped plus(double factor, Sloped other) {
      double[] sum = slopes.clone();
      for (int i = 0; i < sum.length; i++) {
        sum[i] += factor * other.slopes[i];
      }
      return new Sloped(value + factor * other.value, sum);
    }

    Sloped plus(double constant) {
      return new Sloped(value + constant, slopes);
    }

    Sloped max(Sloped other) {
      return other.value > value ? other : this;
    }
  }

  private final Problem problem;
  private final List<Job> jobs;
  private final double[] least;
  private final double[] most;
  private final Sloped zero;
  private double best = POSITIVE_INFINITY;

  /** No amount is tried above the cap, which must be more than the optimum needs. */
  private ShopOracle(Problem problem, double cap) {
    this.problem = problem;
    jobs = problem.jobs();
    least = new double[2 * jobs.size()];
    most = new double[least.length];
    zero = new Sloped(0, new double[least.length]);
    for (int j = 0; j < jobs.size(); j++) {
      Job job = jobs.get(j);
      most[2 * j] = job.setupWorkload() > 0 ? cap : 0;
      least[2 * j + 1] = job.minResource();
      double useful =
          job.compression() > 0
              ? job.fixedTime() / job.compression()
              : job.workload() > 0 ? cap : 0;
      most[2 * j + 1] = Math.max(job.minResource(), Math.min(useful, job.maxResource()));
    }
  }

  /** The least objective of any plan with no amount above the cap; infinite if there is none. */
  static double optimum(Problem problem, double cap) {
    ShopOracle oracle = new ShopOracle(problem, cap);
    oracle.everySchedule(new ArrayList<>(), new HashSet<>());
    return oracle.best;
  }

  /** Many lists give each machine the same jobs in the same order. Only the first is tried. */
  private void everySchedule(List<Turn> list, Set<List<String>> tried) {
    if (list.size() == jobs.size()) {
      List<String> byMachine =
          list.stream()
              .sorted(Comparator.comparing(turn -> turn.machine().id()))
              .map(turn -> turn.machine().id() + turn.job().id())
              .toList();
      if (tried.add(byMachine)) {
        allocate(list);
      }
      return;
    }
    List<String> done = list.stream().map(turn -> turn.job().id()).toList();
    for (Job job : jobs) {
      for (Machine machine : problem.machines()) {
        boolean mayRun = job.machines().isEmpty() || job.machines().contains(machine.id());
        if (mayRun && !done.contains(job.id()) && done.containsAll(job.after())) {
          list.add(new Turn(job, machine));
          everySchedule(list, tried);
          list.remove(list.size() - 1);
        }
      }
    }
  }

  private void allocate(List<Turn> schedule) {
    if (problem.resourceStep() > 0 || Arrays.equals(least, most)) {
      everyAmount(schedule, new double[least.length], 0, 0);
    } else {
      ellipsoid(schedule);
    }
  }

  private void everyAmount(List<Turn> schedule, double[] amounts, int next, double used) {
    if (used > problem.goal().resourceLimit() + 1e-9) {
      return;
    }
    if (next == amounts.length) {
      Sloped[] result = objectiveAndExcess(schedule, amounts);
      best = result[1].value() <= 1e-9 && result[0].value() < best ? result[0].value() : best;
      return;
    }
    double step = problem.resourceStep();
    amounts[next] = step > 0 ? step * Math.ceil(least[next] / step) : least[next];
    do {
      everyAmount(schedule, amounts, next + 1, used + amounts[next]);
      amounts[next] += step;
    } while (step > 0 && amounts[next] <= most[next] + 1e-9);
  }

  /** Halves an ellipsoid that holds the optimum, by a broken limit or by the objective's slope. */
  private void ellipsoid(List<Turn> schedule) {
    int[] free = IntStream.range(0, least.length).filter(i -> most[i] > least[i]).toArray();
    int size = Math.max(2, free.length);
    double[] centre = least.clone();
    // The ellipsoid is the image of the unit ball under this matrix.
    double[][] axes = new double[free.length][free.length];
    for (int i = 0; i < free.length; i++) {
      centre[free[i]] = (least[free[i]] + most[free[i]]) / 2;
      axes[i][i] = Math.sqrt(size) * (most[free[i]] - least[free[i]]) / 2;
    }
    for (int round = 0; round < 80 * size * size; round++) {
      Sloped cut = cut(schedule, centre);
      double[] normal = new double[free.length];
      Arrays.setAll(
          normal,
          k ->
              IntStream.range(0, free.length)
                  .mapToDouble(i -> axes[i][k] * cut.slopes()[free[i]])
                  .sum());
      double length = Math.sqrt(Arrays.stream(normal).map(x -> x * x).sum());
      if (length <= cut.value()) {
        return;
      }
      for (int i = 0; i < free.length; i++) {
        double[] row = axes[i];
        double along =
            IntStream.range(0, row.length).mapToDouble(k -> row[k] * normal[k] / length).sum();
        centre[free[i]] -= along / (size + 1);
        double widening = size / Math.sqrt(size * size - 1.0);
        Arrays.setAll(
            row,
            k -> widening * row[k] + (size / (size + 1.0) - widening) * along * normal[k] / length);
      }
    }
  }

  /** A function that is 0 or less wherever a clearly better plan lies. */
  private Sloped cut(List<Turn> schedule, double[] amounts) {
    for (int i = 0; i < amounts.length; i++) {
      if (most[i] > least[i] && (amounts[i] <= least[i] || amounts[i] > most[i])) {
        return sloped(
            Math.max(least[i] - amounts[i], amounts[i] - most[i]),
            i,
            amounts[i] > most[i] ? 1 : -1);
      }
    }
    Sloped[] result = objectiveAndExcess(schedule, amounts);
    if (result[1].value() > 0) {
      return result[1];
    }
    best = Math.min(best, result[0].value());
    return result[0].plus(PRECISION / 10 * (1 + best) - best);
  }

  private Sloped[] objectiveAndExcess(List<Turn> schedule, double[] amounts) {
    Map<Object, Sloped> ends = new HashMap<>();
    Map<Machine, String> families = new HashMap<>();
    Goal goal = problem.goal();
    Sloped used = zero;
    for (int i = 0; i < amounts.length; i++) {
      used = used.plus(1, sloped(amounts[i], i, 1));
    }
    Sloped excess = used.plus(-goal.resourceLimit());
    Sloped measure = zero;
    for (Turn turn : schedule) {
      Job job = turn.job();
      Sloped ready =
          ends.getOrDefault(turn.machine(), zero.plus(turn.machine().startTime()))
              .max(zero.plus(job.release()));
      for (String predecessor : job.after()) {
        ready = ready.max(ends.get(predecessor));
      }
      String before = families.getOrDefault(turn.machine(), turn.machine().family());
      Sloped end = end(job, ready.plus(changeover(problem, before, job.family())), amounts);
      ends.put(turn.machine(), end);
      ends.put(job.id(), end);
      families.put(turn.machine(), job.family());
      Sloped lateness = end.plus(-due(problem, job));
      excess = excess.max(goal.meetsDueTimes() ? lateness : end.plus(-goal.timeLimit()));
      measure =
          switch (problem.minimize()) {
            case MAKESPAN -> measure.max(end);
            case COMPLETION -> measure.plus(job.priority(), end);
            case TARDINESS -> measure.plus(job.priority(), zero.max(lateness));
            case MAX_TARDINESS -> measure.max(lateness);
          };
    }
    boolean spendsLeast = goal.limitsTime() || goal.meetsDueTimes();
    return new Sloped[] {
      spendsLeast ? used : measure.plus(goal.resourcePrice(), used),
      Double.isNaN(measure.value()) ? zero.plus(1) : excess
    };
  }

  private Sloped end(Job job, Sloped setupStart, double[] amounts) {
    int i = 2 * jobs.indexOf(job);
    double setup = Oracle.setup(problem, job, amounts[i]);
    double bySetup =
        job.setupWorkload() > 0 ? problem.exponent() * (setup - job.setupTime()) / amounts[i] : 0;
    Sloped start = setupStart.plus(1, sloped(setup, i, -bySetup));
    double time = Oracle.processing(job, amounts[i + 1]);
    double byWork =
        job.workload() > 0
            ? job.exponent() * (time - job.fixedTime()) / amounts[i + 1]
            : job.compression();
    Sloped end =
        start
            .plus(job.deterioration(), start.plus(-job.release()))
            .plus(1, sloped(time, i + 1, -byWork));
    return Double.isNaN(end.value()) ? zero.plus(POSITIVE_INFINITY) : end;
  }

  private Sloped sloped(double value, int by, double slope) {
    double[] slopes = new double[least.length];
    slopes[by] = slope;
    return new Sloped(value, slopes);
  }

  static double due(Problem problem, Job job) {
    return Math.min(job.due(), problem.latestDue());
  }

  static double changeover(Problem problem, String from, String to) {
    if (from.isEmpty() || to.isEmpty()) {
      return 0;
    }
    return problem.changeovers().stream()
        .filter(pair -> pair.from().equals(from) && pair.to().equals(to))
        .mapToDouble(Changeover::time)
        .findFirst()
        .orElse(from.equals(to) ? 0 : problem.changeoverTime());
  }
}
