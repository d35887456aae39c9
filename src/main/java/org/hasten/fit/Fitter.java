package org.hasten.fit;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.hasten.fit.ExponentSearch.Trial;
import org.hasten.model.Internal;
import org.hasten.model.Refusal;
import org.hasten.text.Message;
import org.hipparchus.util.FastMath;

/**
 * Fits {@code duration = fixedTime + (workload / resource)^exponent + deterioration · start} to
 * each job's runs, by least squares on ln(model / observed), with every parameter 0 or more and the
 * exponent in 0.05..10.
 *
 * <p>Time and memory are linear in the number of runs. The same log gives the same bits on every
 * platform: nothing is random or timed, and {@link FastMath} is plain Java.
 */
public final class Fitter {
  /** The most that testing one run in each job may cost, where each test refits all jobs. */
  private static final long MOST_JOINT_WORK = 2_000;

  private final SearchLimits limits;
  private final Outliers outliers;

  private Fitter(int runs, int jobs, IntFunction<Message> runName) {
    limits = SearchLimits.of(runs, jobs);
    outliers = new Outliers(runName);
  }

  /** An estimate for each job, in order of first appearance. */
  public static List<Estimate> fit(RunLog log) {
    return fit(log, position -> Message.of("fit.runNumber", position + 1));
  }

  /** The same, with the name that a warning gives the run at each position, such as its row. */
  @Internal
  public static List<Estimate> fit(RunLog log, IntFunction<Message> runName) {
    List<ScaledRuns> jobs =
        JobRuns.group(log.observations()).stream().map(ScaledRuns::new).toList();
    Fitter fitter = new Fitter(log.observations().size(), jobs.size(), runName);
    if (log.sharedExponent()) {
      return fitter.estimates(jobs);
    }
    return jobs.stream().map(job -> fitter.estimates(List.of(job)).get(0)).toList();
  }

  private List<Estimate> estimates(List<ScaledRuns> jobs) {
    List<Curve> curves = curves(jobs);
    Diagnostics diagnostics = new Diagnostics(jobs.stream().map(ScaledRuns::job).toList());
    int runs = jobs.stream().mapToInt(job -> job.job().count()).sum();
    long size = SearchLimits.size(runs, jobs.size());
    // Among many jobs, one run hardly moves the exponent that they share.
    boolean refitsAll = jobs.size() == 1 || size * jobs.size() <= MOST_JOINT_WORK;
    List<Estimate> estimates = new ArrayList<>(jobs.size());
    for (int i = 0; i < jobs.size(); i++) {
      int index = i;
      Curve curve = curves.get(i);
      Function<JobRuns, Curve> refit =
          refitsAll
              ? fewer -> curves(replace(jobs, index, fewer)).get(index)
              : fewer -> withExponent(new ScaledRuns(fewer), curve.exponent());
      JobRuns job = jobs.get(i).job();
      long work = refitsAll ? size : job.count();
      Outliers.Fit fit = new Outliers.Fit(job, curve, jobs.size() > 1, refit, work);
      estimates.add(assess(jobs.get(i), fit, diagnostics));
    }
    return estimates;
  }

  private static List<ScaledRuns> replace(List<ScaledRuns> jobs, int index, JobRuns job) {
    List<ScaledRuns> changed = new ArrayList<>(jobs);
    changed.set(index, new ScaledRuns(job));
    return changed;
  }

  /** The curves of some jobs that share their exponent. */
  private List<Curve> curves(List<ScaledRuns> jobs) {
    List<ScaledRuns> informative = jobs.stream().filter(ScaledRuns::informsExponent).toList();
    Trial best = new ExponentSearch(informative, limits).best();
    double exponent = best.exponent();
    Iterator<double[]> found = best.weights().iterator();
    List<Curve> curves = new ArrayList<>(jobs.size());
    for (ScaledRuns job : jobs) {
      Curve curve =
          job.informsExponent() ? job.curve(exponent, found.next()) : withExponent(job, exponent);
      if (jobs.size() == 1 && curve.workload() == 0) {
        // With no workload the exponent has no effect, so it keeps its default.
        curve = new Curve(0, 1, curve.fixedTime(), curve.deterioration());
      }
      curves.add(curve);
    }
    return curves;
  }

  private static Curve withExponent(ScaledRuns job, double exponent) {
    return job.curve(exponent, job.terms(exponent).minimise(job.workOnly(exponent)).weights());
  }

  /** Computes the goodness of fit from the unscaled curve, which is the one that the user gets. */
  private Estimate assess(ScaledRuns scaled, Outliers.Fit fit, Diagnostics diagnostics) {
    JobRuns job = scaled.job();
    Curve curve = fit.curve();
    double squares = job.squares(curve);
    if (!Double.isFinite(squares)) {
      throw Refusal.of(
          Refusal.Kind.INVALID,
          RunLogDraft.place(job.firstPosition(), RunField.DURATION.key()),
          "fit.beyondDouble",
          job.name());
    }
    double meanSquare = squares / job.count();
    double variance = scaled.variance();
    double rSquared = variance < LogLeastSquares.NEGLIGIBLE ? 1 : 1 - meanSquare / variance;
    List<Message> warnings = new ArrayList<>(diagnostics.warnings(job, curve, rSquared));
    outliers.warning(fit, rSquared).ifPresent(warnings::add);
    return new Estimate(job.id(), curve, job.runs(), Math.sqrt(meanSquare), rSquared, warnings);
  }
}
