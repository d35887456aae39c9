package org.hasten.fit;

import java.util.Arrays;
import org.hipparchus.util.FastMath;

/**
 * One job's runs, scaled to be dimensionless. Once the exponent k is chosen, the model is a sum of
 * three terms, each with a weight of 0 or more:
 *
 * <pre>
 * duration / typical duration = work · (least resource / resource)^k + fixed + delay · start / latest start
 * </pre>
 *
 * <p>The typical duration is the geometric mean of the runs' durations.
 */
final class ScaledRuns {
  private static final int WORK = 0;
  private static final int FIXED = 1;
  private static final int DELAY = 2;

  private final JobRuns job;
  private final double logTypical;

  /** ln(resource / least resource), for each run. */
  private final double[] logResource;

  /** ln(duration / typical duration), for each run. */
  private final double[] logDuration;

  ScaledRuns(JobRuns job) {
    this.job = job;
    double logLeast = FastMath.log(job.leastResource());
    logResource = new double[job.count()];
    logDuration = new double[job.count()];
    Arrays.setAll(logResource, i -> FastMath.log(job.runs().get(i).resource()) - logLeast);
    Arrays.setAll(logDuration, i -> FastMath.log(job.runs().get(i).duration()));
    logTypical = mean(logDuration);
    Arrays.setAll(logDuration, i -> logDuration[i] - logTypical);
  }

  JobRuns job() {
    return job;
  }

  /** With a single amount of resource, every exponent fits equally well. */
  boolean informsExponent() {
    return job.levels() > 1;
  }

  /** The least-squares problem for this exponent: each term divided by each run's duration. */
  LogLeastSquares terms(double exponent) {
    double[][] terms = new double[job.startsVary() ? 3 : 2][job.count()];
    for (int i = 0; i < job.count(); i++) {
      terms[WORK][i] = FastMath.exp(-exponent * logResource[i] - logDuration[i]);
      terms[FIXED][i] = FastMath.exp(-logDuration[i]);
      if (job.startsVary()) {
        terms[DELAY][i] = terms[FIXED][i] * (job.runs().get(i).startOrZero() / job.latestStart());
      }
    }
    return new LogLeastSquares(terms);
  }

  /** The best weights that use the workload alone. */
  double[] workOnly(double exponent) {
    double[] weights = new double[job.startsVary() ? 3 : 2];
    weights[WORK] = FastMath.exp(exponent * mean(logResource));
    return weights;
  }

  /** The weights in the user's units. A workload that a double cannot hold comes out as NaN. */
  Curve curve(double exponent, double[] found) {
    double[] weights = terms(exponent).withoutTraces(found);
    double typical = FastMath.exp(logTypical);
    double logWork = (FastMath.log(weights[WORK]) + logTypical) / exponent;
    double workload = FastMath.exp(logWork + FastMath.log(job.leastResource()));
    boolean underflowed = weights[WORK] > 0 && workload < Double.MIN_NORMAL;
    return new Curve(
        underflowed ? Double.NaN : workload,
        exponent,
        weights[FIXED] * typical,
        job.startsVary() ? weights[DELAY] * typical / job.latestStart() : 0);
  }

  /** The variance of ln(duration). */
  double variance() {
    return Arrays.stream(logDuration).map(log -> log * log).sum() / job.count();
  }

  private static double mean(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum / values.length;
  }
}
