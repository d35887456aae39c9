package org.hasten.fit;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hasten.model.Limits;

/** Logs of runs whose true parameters are known. */
final class Logs {
  private Logs() {}

  static Observation run(String job, double resource, double duration) {
    return new Observation(job, resource, duration, OptionalDouble.empty());
  }

  static Observation run(String job, Curve truth, double resource, double start) {
    double duration = truth.duration(resource, start);
    return new Observation(job, resource, duration, OptionalDouble.of(start));
  }

  /** Runs with no noise and no starts. */
  static List<Observation> exact(String job, Curve truth, double... resources) {
    return DoubleStream.of(resources).mapToObj(u -> run(job, u, truth.duration(u, 0))).toList();
  }

  /** Runs with resource in 1..32 and starts in 0..50, under log-normal noise. */
  static List<Observation> noisy(String job, Curve truth, int count, double noise, Random random) {
    return Stream.generate(
            () -> {
              double resource = Math.pow(32, random.nextDouble());
              double start = 50 * random.nextDouble();
              double duration =
                  truth.duration(resource, start) * Math.exp(noise * random.nextGaussian());
              return new Observation(job, resource, duration, OptionalDouble.of(start));
            })
        .limit(count)
        .toList();
  }

  static List<Estimate> fit(List<Observation> runs, boolean sharedExponent) {
    RunLogDraft draft = new RunLogDraft(Limits.DEFAULT).sharedExponent(sharedExponent);
    runs.forEach(draft::add);
    return Fitter.fit(draft.toRunLog());
  }

  static Estimate fitOne(List<Observation> runs) {
    return fit(runs, false).get(0);
  }

  /** The RMS of ln(model / observed). */
  static double error(Curve curve, List<Observation> runs) {
    return Math.sqrt(
        runs.stream()
            .mapToDouble(
                r -> Math.log(curve.duration(r.resource(), r.startOrZero()) / r.duration()))
            .map(residual -> residual * residual)
            .average()
            .orElseThrow());
  }
}
