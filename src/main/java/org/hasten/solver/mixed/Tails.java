package org.hasten.solver.mixed;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.hasten.model.Precedence;
import org.hasten.solver.allocation.Shop;
import org.hasten.solver.support.Work;

/**
 * Every set of jobs that can run last, numbered by size from the empty one. A step puts one more
 * job in front of a tail. There are 2^n tails with no precedence, and far fewer in a narrow
 * network.
 */
public final class Tails {
  private static final int WIDEST = 18;
  private static final int MOST_TAILS = 1 << WIDEST;
  private static final int WORK_PER_STEP = 40;

  /** Listing may take this part of the work, which leaves enough for several prices. */
  private static final double SHARE = 0.15;

  // By tail: its jobs as bits, where its steps begin, and the weight of the job in front of it.
  private long[] members = new long[2];
  private int[] firstStep = new int[2];
  private double[] weights = {1, 0};
  private double[] logWeights = new double[2];
  private int count = 1;

  // By step: the job, and the tail that results.
  private byte[] jobs = new byte[1];
  private int[] longer = new int[1];
  private int steps;

  private Tails() {}

  /** Empty if there are too many tails for the memory or the work. */
  public static Optional<Tails> of(Shop shop, Precedence precedence, Work work) {
    Tails tails = new Tails();
    return shop.size() <= Long.SIZE && tails.list(shop, precedence, work.share(SHARE))
        ? Optional.of(tails)
        : Optional.empty();
  }

  int count() {
    return count;
  }

  int steps() {
    return steps;
  }

  /** A tail's steps run from its first up to the first of the next tail. */
  int firstStep(int tail) {
    return firstStep[tail];
  }

  int job(int step) {
    return jobs[step];
  }

  int longer(int step) {
    return longer[step];
  }

  double weight(int tail) {
    return weights[tail];
  }

  double logWeight(int tail) {
    return logWeights[tail];
  }

  private boolean list(Shop shop, Precedence precedence, Work work) {
    long[] successors = new long[shop.size()];
    Arrays.setAll(
        successors, j -> Arrays.stream(precedence.successors(j)).mapToLong(s -> 1L << s).sum());
    Map<Long, Integer> nextSize = new HashMap<>();
    for (int tail = 0; tail < count; tail++) {
      if (tail > 0 && Long.bitCount(members[tail]) > Long.bitCount(members[tail - 1])) {
        nextSize.clear();
      }
      for (int job = shop.size() - 1; job >= 0; job--) {
        if ((members[tail] >>> job & 1) == 0 && (successors[job] & ~members[tail]) == 0) {
          Integer known = nextSize.putIfAbsent(members[tail] | 1L << job, count);
          addStep(job, known == null ? addTail(tail, job, shop) : known);
        }
      }
      firstStep[tail + 1] = steps;
      int width = steps - firstStep[tail];
      work.spend(2L * shop.size() + (long) WORK_PER_STEP * width);
      if (width > WIDEST || count > MOST_TAILS || !work.remains()) {
        return false;
      }
    }
    return true;
  }

  private int addTail(int shorter, int job, Shop shop) {
    if (count + 1 == members.length) {
      int room = Math.min(2 * members.length, MOST_TAILS + 2 * Long.SIZE);
      members = Arrays.copyOf(members, room);
      firstStep = Arrays.copyOf(firstStep, room);
      weights = Arrays.copyOf(weights, room);
      logWeights = Arrays.copyOf(logWeights, room);
    }
    members[count] = members[shorter] | 1L << job;
    weights[count] = weights[shorter] * (1 + shop.deterioration(job));
    logWeights[count] = logWeights[shorter] + shop.logSlowdown(job);
    return count++;
  }

  private void addStep(int job, int result) {
    if (steps == jobs.length) {
      jobs = Arrays.copyOf(jobs, steps + steps / 2 + 1);
      longer = Arrays.copyOf(longer, jobs.length);
    }
    jobs[steps] = (byte) job;
    longer[steps++] = result;
  }
}
