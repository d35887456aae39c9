package org.hasten.fit;

import java.util.ArrayList;
import java.util.List;
import org.hasten.text.Message;
import org.hipparchus.linear.RealVector;
import org.hipparchus.util.FastMath;

/** Regression diagnostics: each warning says why an estimate is unreliable, and what to measure. */
final class Diagnostics {
  static final double GOOD_R_SQUARED = 0.8;

  /**
   * Resources or starts vary too little to fit on unless the largest is this many times the least.
   */
  private static final double WIDE = 1.25;

  /**
   * The starts count as collinear when the other regressors leave less than this share of their
   * variance unexplained: a variance inflation factor above 100.
   */
  private static final double INDEPENDENT = 0.01;

  private final boolean shared;
  private final boolean exponentIdentified;

  /** Diagnostics for jobs that were fitted with one common exponent. */
  Diagnostics(List<JobRuns> jobs) {
    shared = jobs.size() > 1;
    exponentIdentified =
        jobs.stream().anyMatch(job -> job.levels() == JobRuns.ENOUGH_LEVELS && isWide(job));
  }

  List<Message> warnings(JobRuns job, Curve curve, double rSquared) {
    List<Message> warnings = new ArrayList<>();
    if (rSquared < GOOD_R_SQUARED) {
      double percent = Math.floor(100 * Math.max(0, rSquared));
      warnings.add(Message.of("fit.poor", job.name(), percent));
    }
    double least = job.leastResource();
    double most = job.mostResource();
    if (job.levels() == 1) {
      warnings.add(Message.of("fit.onlyLevel", job.name(), least));
    } else if (!isWide(job)) {
      warnings.add(Message.of("fit.narrow", job.name(), least, most));
    } else if (!exponentIdentified) {
      warnings.add(Message.of("fit.twoLevels", job.name(), least, most));
    } else if (job.count() <= job.unknowns() - (shared ? 1 : 0)) {
      warnings.add(Message.of("fit.noSpareRun", job.name(), job.count()));
    }
    if (job.latestStart() > 0) {
      addAboutStarts(job, curve, warnings);
    }
    return warnings;
  }

  private void addAboutStarts(JobRuns job, Curve curve, List<Message> warnings) {
    double first = job.runs().stream().flatMapToDouble(run -> run.start().stream()).min().orElse(0);
    if (UnixTimes.ticksPerSecond(first, job.latestStart()).isPresent()) {
      warnings.add(Message.of("fit.unixStarts", job.name(), first));
    } else if (job.latestStart() < WIDE * job.earliestStart()) {
      warnings.add(Message.of("fit.sameStart", job.name()));
    } else if (startsAreCollinear(job, curve.exponent())) {
      warnings.add(Message.of("fit.startFollowsResource", job.name()));
    }
    long unknown = job.runs().stream().filter(run -> run.start().isEmpty()).count();
    if (unknown > 0) {
      warnings.add(Message.of("fit.someStarts", job.name(), unknown, job.count()));
    }
  }

  private static boolean isWide(JobRuns job) {
    return job.mostResource() >= WIDE * job.leastResource();
  }

  /**
   * Whether the start times are nearly a linear combination of the model's derivatives by its other
   * parameters. The deterioration cannot then be told apart from those.
   */
  private boolean startsAreCollinear(JobRuns job, double exponent) {
    RealVector logResource =
        job.column(run -> FastMath.log(run.resource()) - FastMath.log(job.leastResource()));
    RealVector work = logResource.map(log -> FastMath.exp(-exponent * log));
    RealVector starts = job.column(run -> run.startOrZero() / job.latestStart());
    Basis basis = new Basis();
    basis.extend(job.column(run -> 1));
    double variation = basis.remainder(starts).getNorm();
    basis.extend(work);
    if (!shared) {
      basis.extend(work.ebeMultiply(logResource));
    }
    return basis.remainder(starts).getNorm() < Math.sqrt(INDEPENDENT) * variation;
  }
}
