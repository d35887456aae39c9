package org.hasten.solver.shop.fixed;

import org.hasten.solver.support.SearchBudget;

/**
 * Lower bounds on the makespan of several machines, from the fact that jobs cannot be split. They
 * take every machine to be free at the first one's start, and leave all else out.
 */
final class PackingBound {
  private static final int HALVINGS = 40;

  /** Trying each job's time as a threshold takes the square of their number. */
  private static final int MOST_JOBS_TO_PACK = 400;

  private final int machines;

  /** In ascending order. */
  private final double[] times;

  private PackingBound(FixedShop shop) {
    machines = shop.machines();
    times = shop.jobs().mapToDouble(shop::time).sorted().toArray();
  }

  static void prove(FixedShop shop, SearchBudget work) {
    work.spend(150L * shop.size());
    PackingBound bound = new PackingBound(shop);
    double offset = shop.start() - shop.due(0);
    double low = bound.byCounting();
    shop.prove(low + offset);
    double high = shop.cutoff() - offset;
    for (int i = 0; i < HALVINGS && shop.size() <= MOST_JOBS_TO_PACK && !shop.isProved(); i++) {
      work.spend(5L * shop.size() * shop.size());
      double trial = i == 0 ? high : (low + high) / 2;
      if (bound.overfills(trial)) {
        low = trial;
        shop.prove(low + offset);
      } else {
        high = trial;
      }
    }
  }

  /**
   * Of the k longest jobs, the k mod m machines with the most hold at least ⌈k / m⌉ each on
   * average, and at best the shortest of them (after Dell'Amico and Martello 1995).
   */
  private double byCounting() {
    double[] before = new double[times.length + 1];
    for (int i = 0; i < times.length; i++) {
      before[i + 1] = before[i] + times[i];
    }
    double bound = before[times.length] / machines;
    for (int longest = 1; longest <= times.length; longest++) {
      int fullest = (longest - 1) % machines + 1;
      int held = fullest * ((longest - 1) / machines + 1);
      int first = times.length - longest;
      bound = Math.max(bound, (before[first + held] - before[first]) / fullest);
    }
    return bound;
  }

  /**
   * Whether the jobs surely need more machines than there are, if each has so much time. Counted in
   * whole thresholds, a machine holds only so many, and a job longer than half takes all but those
   * that fit beside it (Carlier, Clautiaux and Moukrim 2007).
   */
  private boolean overfills(double capacity) {
    double room = capacity * (1 + 1e-12);
    for (int i = 0; i < times.length && times[i] <= room / 2; i++) {
      double threshold = times[i];
      double whole = Math.floor(room / threshold);
      double counted = 0;
      double filled = 0;
      for (double time : times) {
        counted +=
            time > room / 2
                ? whole - Math.floor((room - time) / threshold)
                : Math.floor(time / threshold);
        // A job that leaves less than the threshold fills its machine (Martello and Toth 1990).
        filled += time > room - threshold ? room : time < threshold ? 0 : time;
      }
      if ((whole < 1e6 && counted > whole * machines) || filled > room * machines) {
        return true;
      }
    }
    return false;
  }
}
