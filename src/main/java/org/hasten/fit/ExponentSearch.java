package org.hasten.fit;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.List;
import org.hasten.fit.LogLeastSquares.Solution;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import org.hipparchus.util.FastMath;

/**
 * Finds the best exponent for some jobs that share it, which may be a single job.
 *
 * <p>With the exponent held, the jobs are independent and nearly linear problems. So the search is
 * in one dimension: it scans the whole range, and starts Brent's method from the deepest dips.
 */
final class ExponentSearch {
  private static final double LEAST = 0.05;
  private static final double MOST = 10;

  /** On the exponent, as a share of it. */
  private static final double TOLERANCE = 1e-9;

  /** Where the runs cannot settle the exponent, this cost per run picks the least that fits. */
  private static final double TIE_BREAK = 1e-9;

  /** An exponent, and each job's best weights for it. */
  record Trial(double exponent, List<double[]> weights, double cost) {}

  /** A scanned exponent that is no worse than its neighbours. */
  private record Dip(double below, Trial trial, double above) {}

  private final List<ScaledRuns> jobs;
  private final Effort effort;
  private final boolean unsettled;

  ExponentSearch(List<ScaledRuns> jobs, Effort effort) {
    this.jobs = jobs;
    this.effort = effort;
    this.unsettled = jobs.stream().allMatch(runs -> runs.job().levels() < JobRuns.ENOUGH_LEVELS);
  }

  Trial best() {
    Trial best =
        scan().stream()
            .sorted(comparingDouble(dip -> dip.trial().cost()))
            .limit(effort.starts())
            .map(this::refine)
            .min(comparingDouble(Trial::cost))
            .orElseThrow();
    // A fresh start uses only the terms that it needs, and so sheds weights that are mere rounding.
    Trial fresh = fresh(best.exponent());
    int runs = jobs.stream().mapToInt(job -> job.job().count()).sum();
    return fresh.cost() <= best.cost() + LogLeastSquares.NEGLIGIBLE * runs ? fresh : best;
  }

  private List<Dip> scan() {
    List<Dip> dips = new ArrayList<>();
    Trial current = fresh(LEAST);
    Trial previous = current;
    for (int i = 1; i <= effort.scan(); i++) {
      Trial next = i == effort.scan() ? current : trial(scanned(i), current.weights());
      boolean fell = i == 1 || current.cost() < previous.cost();
      if (fell && current.cost() <= next.cost()) {
        dips.add(new Dip(previous.exponent(), current, next.exponent()));
      }
      previous = current;
      current = next;
    }
    return dips;
  }

  private double scanned(int index) {
    int last = effort.scan() - 1;
    return index == last ? MOST : LEAST * FastMath.pow(MOST / LEAST, (double) index / last);
  }

  private Trial refine(Dip dip) {
    Trial[] best = {dip.trial()};
    UnivariateObjectiveFunction cost =
        new UnivariateObjectiveFunction(
            logExponent -> {
              double exponent = FastMath.exp(logExponent);
              Trial trial = trial(Math.min(MOST, Math.max(LEAST, exponent)), best[0].weights());
              best[0] = trial.cost() < best[0].cost() ? trial : best[0];
              return trial.cost();
            });
    SearchInterval interval =
        new SearchInterval(
            FastMath.log(dip.below()),
            FastMath.log(dip.above()),
            FastMath.log(dip.trial().exponent()));
    new BrentOptimizer(TOLERANCE, TOLERANCE, (step, before, now) -> step >= effort.steps())
        .optimize(cost, interval, GoalType.MINIMIZE, MaxEval.unlimited());
    return best[0];
  }

  private Trial fresh(double exponent) {
    return trial(exponent, jobs.stream().map(job -> job.workOnly(exponent)).toList());
  }

  private Trial trial(double exponent, List<double[]> starts) {
    double costPerRun = unsettled ? TIE_BREAK * exponent : 0;
    List<double[]> weights = new ArrayList<>(jobs.size());
    double cost = 0;
    for (int j = 0; j < jobs.size(); j++) {
      Solution solution = jobs.get(j).terms(exponent).minimise(starts.get(j));
      weights.add(solution.weights());
      cost += solution.cost() + costPerRun * jobs.get(j).job().count();
    }
    return new Trial(exponent, weights, cost);
  }
}
