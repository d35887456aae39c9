package org.hasten.fit;

import static java.util.Comparator.comparingDouble;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.hasten.text.Decimals;
import org.hasten.text.Message;
import org.hipparchus.util.FastMath;

/**
 * Finds the one or two runs of a job that are both outliers and influential, by case deletion: the
 * job is fitted again without them. A run is an outlier if its externally studentised residual is
 * large, and influential if the two curves differ at some observed run. Two outliers can mask each
 * other, so pairs are left out too. The fit itself keeps every run.
 *
 * <p>One instance serves one log, and its further fits have a budget. Past that, a job gets two at
 * most, and none if the model's linearisation leaves no doubt.
 */
final class Outliers {
  /** Leaving a run out must lower the sum of squares by this much: that of one error of 28%. */
  private static final double LEAST_DROP = 0.25 * 0.25;

  /** The curve bends towards a wild run at either end, which then adds only this much. */
  private static final double LEAST_REST = LEAST_DROP / 10;

  /** The least studentised residual, which normal noise next to never reaches in a long log. */
  private static final double LEAST_STUDENTISED = 5;

  /** A curve that moves by less than this share, at every run, is not worth a warning. */
  private static final double LEAST_SHIFT = 0.03;

  /**
   * The largest chance, over all pairs of a job's runs, that noise alone makes one stand out so.
   */
  private static final double SIGNIFICANCE = 0.05;

  /** The work for further fits, in the units of {@link SearchLimits#size}. */
  private static final long BUDGET = 20_000;

  /** While the budget lasts, so many runs are tried, since a linearisation can mislead. */
  private static final int MOST_SUSPECTS = 8;

  private static final int SHOWN_DIGITS = 4;

  /**
   * A job as it was fitted.
   *
   * @param refit fits some of the job's runs in the same way
   * @param refitWork what that costs
   */
  record Fit(
      JobRuns job,
      Curve curve,
      boolean sharesExponent,
      Function<JobRuns, Curve> refit,
      long refitWork) {
    /** The degrees of freedom that the job's runs leave. */
    int spare() {
      return job.count() - job.unknowns() + (sharesExponent ? 1 : 0);
    }
  }

  /** The curve of all runs but these, and the sum of squares of the others. */
  private record Deletion(List<Integer> runs, Curve curve, double squares) {}

  private final IntFunction<Message> runName;
  private long budget = BUDGET;

  Outliers(IntFunction<Message> runName) {
    this.runName = runName;
  }

  Optional<Message> warning(Fit fit, double rSquared) {
    JobRuns job = fit.job();
    double squares = job.squares(fit.curve());
    if (squares < LEAST_DROP || fit.spare() < 1) {
      return Optional.empty();
    }
    if (fit.spare() == 1) {
      // Without any one run the others fit exactly, so none can be singled out.
      double percent = Math.rint(100 * Math.sqrt(squares / job.count()));
      return Optional.of(Message.of("fit.runsDisagree", job.name(), job.count(), percent))
          .filter(any -> rSquared >= Diagnostics.GOOD_R_SQUARED);
    }
    List<Suspect> suspects = Suspect.ranked(fit, MOST_SUSPECTS);
    Suspect first = suspects.get(0);
    if (budget <= 0
        && first.shift() >= LEAST_SHIFT
        && isOutlier(first.drop(), squares - first.drop(), fit.spare() - 1)) {
      Observation run = job.runs().get(first.run());
      return Optional.of(
          Message.of(
              "fit.outlierAlone",
              name(job, first.run()),
              job.name(),
              shown(run.duration()),
              run.resource()));
    }
    return search(fit, suspects, squares)
        .filter(best -> shift(fit, best) >= LEAST_SHIFT && Double.isFinite(100 * shift(fit, best)))
        .map(best -> describe(fit, best));
  }

  private Optional<Deletion> search(Fit fit, List<Suspect> suspects, double squares) {
    int spare = fit.spare();
    // Short of budget, a run must be at least half as far out as an outlier to be tried.
    boolean isFirstFar =
        isOutlier(4 * suspects.get(0).drop(), squares - suspects.get(0).drop(), spare);
    int tried = canAfford(fit, suspects.size()) ? suspects.size() : isFirstFar ? 1 : 0;
    Optional<Deletion> one = best(fit, suspects.stream().limit(tried).map(it -> List.of(it.run())));
    double rest = one.map(Deletion::squares).orElse(squares);
    Optional<Deletion> two =
        spare > 2 && rest >= LEAST_REST
            ? best(fit, pairs(fit, suspects, squares))
            : Optional.empty();
    // Each must miss the curve of the others, and the second stand out among what the first leaves.
    return two.filter(
            it -> it.runs().stream().allMatch(run -> misses(fit.job().runs().get(run), it.curve())))
        .filter(it -> standsOut(rest - it.squares(), it.squares(), spare - 2))
        .filter(it -> isSignificant(it.squares() / squares, fit.job().count(), spare - 2))
        .or(() -> one.filter(it -> isOutlier(squares - it.squares(), it.squares(), spare - 1)));
  }

  /**
   * All pairs of the suspects, or else the first two if they hold over half of the squared error.
   */
  private Stream<List<Integer>> pairs(Fit fit, List<Suspect> suspects, double squares) {
    int count = suspects.size();
    boolean arePlain =
        suspects.get(0).drop() + suspects.get(1).drop() > squares / 2
            && suspects.get(1).drop() >= LEAST_DROP;
    int tried = canAfford(fit, count * (count - 1) / 2) ? count : arePlain ? 2 : 0;
    List<Integer> runs = suspects.stream().limit(tried).map(Suspect::run).sorted().toList();
    return runs.stream().flatMap(a -> runs.stream().filter(b -> b > a).map(b -> List.of(a, b)));
  }

  private boolean canAfford(Fit fit, int refits) {
    return refits * fit.refitWork() <= budget;
  }

  private static boolean isOutlier(double drop, double rest, int spare) {
    return drop >= LEAST_DROP && standsOut(drop, rest, spare);
  }

  private static boolean standsOut(double drop, double rest, int spare) {
    return drop * spare >= LEAST_STUDENTISED * LEAST_STUDENTISED * rest;
  }

  private static boolean misses(Observation run, Curve curve) {
    double residual = JobRuns.residual(run, curve);
    return residual * residual >= LEAST_DROP;
  }

  /**
   * The F test with Bonferroni's bound. Under normal noise, leaving out a given pair keeps at most
   * this share of the sum of squares with the chance share^(spare / 2).
   */
  private static boolean isSignificant(double share, int runs, int spare) {
    return runs * (runs - 1.0) / 2 * FastMath.pow(share, spare / 2.0) <= SIGNIFICANCE;
  }

  private Optional<Deletion> best(Fit fit, Stream<List<Integer>> choices) {
    return choices
        .flatMap(runs -> delete(fit, runs).stream())
        .min(comparingDouble(Deletion::squares));
  }

  /** Empty where the other runs say nothing about these, since they have a single resource. */
  private Optional<Deletion> delete(Fit fit, List<Integer> runs) {
    JobRuns others = fit.job().without(runs);
    if (others.levels() == 1 && fit.job().levels() > 1) {
      return Optional.empty();
    }
    budget -= fit.refitWork();
    Curve curve = fit.refit().apply(others);
    return Optional.of(new Deletion(runs, curve, others.squares(curve)))
        .filter(deletion -> Double.isFinite(fit.job().squares(curve)));
  }

  /** The most by which the runs change a fitted duration, as a share of what it is without them. */
  private static double shift(Fit fit, Deletion deletion) {
    return fit.job().runs().stream()
        .mapToDouble(
            run -> Math.abs(fit.curve().duration(run) / deletion.curve().duration(run) - 1))
        .max()
        .orElse(0);
  }

  private Message describe(Fit fit, Deletion deletion) {
    Curve other = deletion.curve();
    List<Message> misses =
        deletion.runs().stream().map(run -> miss(fit.job(), run, other)).toList();
    double percent = Math.rint(100 * shift(fit, deletion));
    Message curve =
        Message.of(
            "fit.curve",
            shown(other.workload()),
            shown(other.exponent()),
            shown(other.fixedTime()),
            shown(other.deterioration()));
    return misses.size() == 1
        ? Message.of("fit.outlier", misses.get(0), percent, curve)
        : Message.of("fit.outliers", misses.get(0), misses.get(1), percent, curve);
  }

  private Message miss(JobRuns job, int place, Curve other) {
    Observation run = job.runs().get(place);
    return Message.of(
        "fit.miss",
        name(job, place),
        job.name(),
        shown(run.duration()),
        run.resource(),
        shown(other.duration(run)));
  }

  private Message name(JobRuns job, int place) {
    return runName.apply(job.positions().get(place));
  }

  /** Still a number, so that a page can put separators into it. */
  private static double shown(double value) {
    return Double.parseDouble(Decimals.rounded(value, SHOWN_DIGITS));
  }
}
