package org.hasten.fit;

import static java.util.Comparator.comparingDouble;

import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.RealVector;
import org.hipparchus.util.FastMath;

/**
 * What leaving one run out would do, were the model linear in its parameters. This takes no further
 * fit.
 *
 * @param run its place among the job's runs
 * @param drop how much lower the sum of squares would be
 * @param shift by what share the curve would move at that run
 */
record Suspect(int run, double drop, double shift) {
  /** The job's runs, those with the largest drop first. */
  static List<Suspect> ranked(Outliers.Fit fit, int most) {
    JobRuns job = fit.job();
    Basis basis = tangents(fit);
    return IntStream.range(0, job.count())
        .mapToObj(i -> of(i, JobRuns.residual(job.runs().get(i), fit.curve()), basis.leverage(i)))
        .sorted(comparingDouble(suspect -> -suspect.drop))
        .limit(most)
        .toList();
  }

  private static Suspect of(int run, double residual, double leverage) {
    double deleted = residual / Math.max(1e-6, 1 - leverage);
    return new Suspect(run, residual * deleted, Math.abs(leverage * deleted));
  }

  /** The derivatives of ln(duration) by each parameter that is not at its bound. */
  private static Basis tangents(Outliers.Fit fit) {
    JobRuns job = fit.job();
    Curve curve = fit.curve();
    RealVector byFixed = job.column(run -> 1 / curve.duration(run));
    RealVector byWork =
        job.column(run -> StrictMath.pow(curve.workload() / run.resource(), curve.exponent()))
            .ebeMultiply(byFixed);
    Basis basis = new Basis();
    basis.extend(byWork);
    if (!fit.sharesExponent()) {
      basis.extend(byWork.ebeMultiply(job.column(run -> FastMath.log(run.resource()))));
    }
    if (curve.fixedTime() > 0) {
      basis.extend(byFixed);
    }
    if (curve.deterioration() > 0) {
      basis.extend(byFixed.ebeMultiply(job.column(Observation::startOrZero)));
    }
    return basis;
  }
}
