package org.hasten.solver.shop.fixed;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import org.hasten.solver.shop.Schedule;
import org.hasten.solver.shop.fixed.Propagation.Windows;
import org.hasten.solver.support.SearchBudget;

/**
 * Branch and bound for a job shop, in which each job has its one machine and no changeover. It asks
 * whether any schedule stays below a limit between the bound and the incumbent, and branches on the
 * order of two jobs. {@link Propagation} draws the consequences.
 */
final class DisjunctiveSearch {
  // These keep the open branches within 20 MiB.
  private static final int MOST_JOBS = 400;
  private static final int MOST_OPEN = 1_500;

  /** Far more than a node takes, unless a cycle of tiny jobs lets the heads creep up. */
  private static final long MOST_WORK_PER_NODE = 20 * SearchBudget.PER_MILLISECOND;

  /** A gap of this part of the makespan is tried in one go. */
  private static final double NARROW = 0.015;

  /** A choice that is yet to be made in a copy of these windows. */
  private record Branch(Windows windows, int one, int then) {
    Branch reversed() {
      return new Branch(windows, then, one);
    }
  }

  private final FixedShop shop;
  private final HeadsAndTails root;
  private final double[] times;
  private final int[][] jobsOn;
  private final Propagation propagation;

  /** By job, 1 more than the number of dead ends that a choice about it has led to. */
  private final double[] failures;

  // The search under way, which goes on in the next round.
  private final Deque<Branch> open = new ArrayDeque<>();
  private double limit;
  private boolean hasGivenUp;

  DisjunctiveSearch(FixedShop shop, HeadsAndTails root, int[][] jobsOn) {
    this.shop = shop;
    this.root = root;
    this.jobsOn = jobsOn;
    times = root.times();
    propagation = new Propagation(shop.precedence(), times, jobsOn);
    failures = shop.jobs().mapToDouble(job -> 1).toArray();
  }

  /** Whether the shop is a small job shop, given the jobs that only one machine can run. */
  static boolean suits(FixedShop shop, int[][] jobsOn) {
    return Arrays.stream(jobsOn).mapToInt(jobs -> jobs.length).sum() == shop.size()
        && Arrays.stream(jobsOn).allMatch(jobs -> jobs.length <= Long.SIZE)
        && shop.size() <= MOST_JOBS;
  }

  void run(SearchBudget allowed) {
    while (allowed.remains() && !shop.isProved() && !hasGivenUp) {
      SearchBudget work = allowed.atMost(0).atLeast(MOST_WORK_PER_NODE);
      if (open.isEmpty() || limit > shop.cutoff()) {
        start(work);
      } else {
        take(open.pop(), work);
      }
      hasGivenUp = !work.remains() || open.size() > MOST_OPEN;
      if (open.isEmpty() && limit <= shop.cutoff() && !hasGivenUp) {
        shop.prove(limit);
      }
    }
  }

  /** A low limit is far quicker to rule out, so a wide gap is closed in parts. */
  private void start(SearchBudget work) {
    double gap = shop.cutoff() - shop.bound();
    limit = shop.cutoff() - (gap > NARROW * shop.plan().times().makespan() ? 0.6 * gap : 0);
    open.clear();
    Windows windows = Windows.of(root);
    if (propagation.start(windows, limit, work)) {
      branch(windows, work);
    }
  }

  private void take(Branch choice, SearchBudget work) {
    Windows windows = choice.windows().copy();
    if (propagation.order(windows, choice.one(), choice.then(), work)) {
      branch(windows, work);
    } else {
      failures[choice.one()]++;
      failures[choice.then()]++;
    }
  }

  /** Branches on the two jobs that overlap and have the least room, the roomier way first. */
  private void branch(Windows windows, SearchBudget work) {
    double least = Double.POSITIVE_INFINITY;
    Branch tightest = null;
    for (int[] jobs : jobsOn) {
      work.spend(15L * jobs.length + 2L * jobs.length * jobs.length);
      for (int i = 1; i < jobs.length; i++) {
        for (int k = 0; k < i; k++) {
          if (overlap(windows.heads(), jobs[i], jobs[k])) {
            double room = room(windows, jobs[i], jobs[k]);
            if (tightest == null || room < least) {
              least = room;
              tightest = new Branch(windows, jobs[i], jobs[k]);
            }
          }
        }
      }
    }
    if (tightest == null) {
      shop.offer(schedule(windows.heads()), work);
      return;
    }
    Branch roomier = slack(tightest) > slack(tightest.reversed()) ? tightest : tightest.reversed();
    open.push(roomier.reversed());
    open.push(roomier);
  }

  private boolean overlap(double[] heads, int one, int other) {
    return heads[one] < heads[other] + times[other] && heads[other] < heads[one] + times[one];
  }

  /**
   * Long jobs count as tighter, and so do those that led to dead ends (Grimes and Hebrard 2015).
   */
  private double room(Windows windows, int one, int other) {
    return (slack(windows, one, other) + slack(windows, other, one))
        / ((failures[one] + failures[other]) * (times[one] + times[other]));
  }

  private double slack(Branch choice) {
    return slack(choice.windows(), choice.one(), choice.then());
  }

  private double slack(Windows windows, int first, int second) {
    return limit - windows.heads()[first] - times[first] - times[second] - windows.tails()[second];
  }

  /** With no overlap left, each job can start at its head. */
  private Schedule schedule(double[] heads) {
    int[] order =
        Arrays.stream(shop.precedence().topologicalOrder())
            .boxed()
            .sorted(
                Comparator.<Integer>comparingDouble(job -> heads[job])
                    .thenComparingDouble(job -> heads[job] + times[job]))
            .mapToInt(job -> job)
            .toArray();
    return new Schedule(
        order, Arrays.stream(order).map(job -> shop.eligibility().of(job)[0]).toArray());
  }
}
