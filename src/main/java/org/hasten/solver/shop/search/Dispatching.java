package org.hasten.solver.shop.search;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hasten.solver.shop.Criterion;
import org.hasten.solver.shop.Schedule;
import org.hasten.solver.shop.ShopInstance;
import org.hasten.solver.shop.ShopPlan;
import org.hasten.solver.shop.bound.RelaxedPlan;
import org.hasten.solver.support.Evaluator;
import org.hasten.solver.support.SearchBudget;

/**
 * First schedules, by list scheduling: of the jobs that are ready when a machine falls free, the
 * first by a priority rule goes to the machine on which it ends soonest. O(n (log n + machines)).
 */
final class Dispatching {
  private final ShopInstance shop;
  private final Evaluator clock;
  private final double[] times;

  private Dispatching(ShopInstance shop, double[] amounts) {
    this.shop = shop;
    this.clock = shop.evaluator();
    times = new double[shop.size()];
    Arrays.setAll(times, job -> shop.mode(job, amounts).time());
  }

  /** The schedule of the rule that most often does best, with these amounts. */
  static Schedule first(
      ShopInstance shop, Criterion criterion, double[] amounts, SearchBudget work) {
    Dispatching dispatching = new Dispatching(shop, amounts);
    return dispatching.dispatch(dispatching.rules(criterion).get(0), work);
  }

  /** The best of a plan's own schedule and those of the other rules, with the plan's amounts. */
  static Schedule best(ShopInstance shop, Criterion criterion, ShopPlan known, SearchBudget work) {
    Dispatching dispatching = new Dispatching(shop, known.amounts());
    List<IntToDoubleFunction> rules = dispatching.rules(criterion);
    ShopPlan best = known;
    for (int i = 1; i < rules.size() && best.measure() > 0 && work.remains(); i++) {
      Schedule schedule = dispatching.dispatch(rules.get(i), work);
      ShopPlan plan = ShopPlan.of(shop, criterion, schedule, known.amounts(), work);
      best = plan.measure() < best.measure() ? plan : best;
    }
    return best.schedule();
  }

  /** The schedule that runs the jobs in the order that they chose in a relaxation. */
  static Schedule following(ShopInstance shop, RelaxedPlan relaxed, SearchBudget work) {
    return new Dispatching(shop, relaxed.amounts()).dispatch(job -> relaxed.middles()[job], work);
  }

  /** Each rule gives a job a key, and the least key goes first. */
  private List<IntToDoubleFunction> rules(Criterion criterion) {
    double[] latestEnds = latestEnds(criterion);
    double[] weight = criterion.weight();
    double usualWeight = criterion.meanWeight();
    double perMachine = (double) times.length / shop.machines();
    IntToDoubleFunction earliestDue = job -> latestEnds[job];
    IntToDoubleFunction leastSlack = job -> latestEnds[job] - times[job];
    IntToDoubleFunction indexRule = job -> times[job] / (clock.slowdown(job) - 1 + 1e-12);
    IntToDoubleFunction weightedShortest = job -> times[job] / weight[job];
    // A job that waits costs its own weight, and by deteriorating delays a third of a machine's
    // others.
    IntToDoubleFunction weightedIndex =
        job ->
            times[job] / (weight[job] + (clock.slowdown(job) - 1) * usualWeight * perMachine / 3);
    IntToDoubleFunction dueAndIndex =
        job -> latestEnds[job] + usualWeight * perMachine / 4 * weightedIndex.applyAsDouble(job);
    IntToDoubleFunction firstCome = clock::release;
    return criterion.form() == Criterion.Form.SUM
        ? List.of(
            weightedIndex,
            earliestDue,
            dueAndIndex,
            weightedShortest,
            indexRule,
            leastSlack,
            firstCome)
        : List.of(leastSlack, indexRule, earliestDue, dueAndIndex, weightedShortest, firstCome);
  }

  /** A job is due early enough for its successors to be on time. */
  private double[] latestEnds(Criterion criterion) {
    double[] latest = criterion.due().clone();
    int[] sorted = shop.precedence().topologicalOrder();
    for (int i = sorted.length - 1; i >= 0; i--) {
      for (int successor : shop.precedence().successors(sorted[i])) {
        latest[sorted[i]] = Math.min(latest[sorted[i]], latest[successor] - times[successor]);
      }
    }
    return latest;
  }

  private Schedule dispatch(IntToDoubleFunction rule, SearchBudget work) {
    int size = times.length;
    work.spend(size * (400L + 6L * shop.machines()) + 10L * shop.precedence().links());
    double[] keys = IntStream.range(0, size).mapToDouble(rule).toArray();
    double[] ends = new double[size];
    double[] readyAt = new double[size];
    PriorityQueue<Integer> coming = new PriorityQueue<>(by(readyAt));
    PriorityQueue<Integer> ready = new PriorityQueue<>(by(keys));
    int[] waiting = new int[size];
    for (int job = 0; job < size; job++) {
      waiting[job] = shop.precedence().predecessors(job).length;
      readyAt[job] = clock.release(job);
      if (waiting[job] == 0) {
        coming.add(job);
      }
    }
    double[] free = IntStream.range(0, shop.machines()).mapToDouble(clock::machineStart).toArray();
    int[] family = IntStream.range(0, shop.machines()).map(clock::machineFamily).toArray();
    Schedule schedule = new Schedule(new int[size], new int[size]);
    double now = Arrays.stream(free).min().orElseThrow();
    for (int position = 0; position < size; position++) {
      now = ready.isEmpty() ? Math.max(now, readyAt[coming.element()]) : now;
      while (!coming.isEmpty() && !(readyAt[coming.element()] > now)) {
        ready.add(coming.remove());
      }
      int job = ready.remove();
      int machine = soonest(job, readyAt[job], free, family);
      ends[job] = clock.end(job, start(job, readyAt[job], machine, free, family), times[job]);
      free[machine] = ends[job];
      family[machine] = clock.family(job);
      schedule.order()[position] = job;
      schedule.machines()[position] = machine;
      now = Math.max(now, firstFree(job, free));
      for (int successor : shop.precedence().successors(job)) {
        if (--waiting[successor] == 0) {
          readyAt[successor] = clock.ready(successor, 0, ends);
          coming.add(successor);
        }
      }
    }
    return schedule;
  }

  private int soonest(int job, double readyAt, double[] free, int[] family) {
    int best = shop.eligibility().of(job)[0];
    double earliest = POSITIVE_INFINITY;
    for (int machine : shop.eligibility().of(job)) {
      double start = start(job, readyAt, machine, free, family);
      if (start < earliest) {
        earliest = start;
        best = machine;
      }
    }
    return best;
  }

  private double start(int job, double readyAt, int machine, double[] free, int[] family) {
    return Math.max(readyAt, free[machine]) + clock.changeover(family[machine], job);
  }

  /** Only the job's own machines count, since one that no job can use would hold the clock back. */
  private double firstFree(int job, double[] free) {
    double first = POSITIVE_INFINITY;
    for (int machine : shop.eligibility().of(job)) {
      first = Math.min(first, free[machine]);
    }
    return first;
  }

  private static Comparator<Integer> by(double[] keys) {
    return (one, other) -> {
      int order = Double.compare(keys[one], keys[other]);
      return order != 0 ? order : Integer.compare(one, other);
    };
  }
}
