package org.hasten.fit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hasten.text.Message;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;
import org.hipparchus.util.FastMath;

/**
 * The runs of one job.
 *
 * @param positions where in the log each run is
 * @param levels how many distinct amounts of resource were tried, counted up to {@link
 *     #ENOUGH_LEVELS}
 */
record JobRuns(
    List<Observation> runs,
    List<Integer> positions,
    int levels,
    double leastResource,
    double mostResource,
    double earliestStart,
    double latestStart) {

  /** The levels that identify the curve: one each for the workload, exponent and fixed time. */
  static final int ENOUGH_LEVELS = 3;

  /** Splits a log by job, in order of first appearance. */
  static List<JobRuns> group(List<Observation> log) {
    Map<String, List<Integer>> positions = new LinkedHashMap<>();
    for (int i = 0; i < log.size(); i++) {
      positions.computeIfAbsent(log.get(i).job(), job -> new ArrayList<>(1)).add(i);
    }
    return positions.values().stream()
        .map(own -> of(own.stream().map(log::get).toList(), own))
        .toList();
  }

  private static JobRuns of(List<Observation> runs, List<Integer> positions) {
    var resource = runs.stream().mapToDouble(Observation::resource).summaryStatistics();
    var start = runs.stream().mapToDouble(Observation::startOrZero).summaryStatistics();
    double least = resource.getMin();
    double most = resource.getMax();
    boolean between =
        runs.stream().anyMatch(run -> least < run.resource() && run.resource() < most);
    int levels = between ? ENOUGH_LEVELS : least < most ? 2 : 1;
    return new JobRuns(runs, positions, levels, least, most, start.getMin(), start.getMax());
  }

  /** The same job without the runs at these places, which are not all of them. */
  JobRuns without(List<Integer> places) {
    List<Integer> kept =
        IntStream.range(0, count()).boxed().filter(it -> !places.contains(it)).toList();
    return of(kept.stream().map(runs::get).toList(), kept.stream().map(positions::get).toList());
  }

  /** Where in the log the job first appears. */
  int firstPosition() {
    return positions.get(0);
  }

  /** The sum of squares of ln(model / observed). */
  double squares(Curve curve) {
    double squares = 0;
    for (Observation run : runs) {
      double residual = residual(run, curve);
      squares += residual * residual;
    }
    return squares;
  }

  static double residual(Observation run, Curve curve) {
    return FastMath.log(curve.duration(run) / run.duration());
  }

  /** One value for each run. */
  RealVector column(ToDoubleFunction<Observation> value) {
    return new ArrayRealVector(runs.stream().mapToDouble(value).toArray(), false);
  }

  String id() {
    return runs.get(0).job();
  }

  /** The id, shortened to fit in a message. */
  String name() {
    return Message.clip(id());
  }

  int count() {
    return runs.size();
  }

  /** Whether the runs can show a deterioration at all. */
  boolean startsVary() {
    return earliestStart < latestStart;
  }

  /** How many parameters the runs must determine, the exponent included. */
  int unknowns() {
    return ENOUGH_LEVELS + (startsVary() ? 1 : 0);
  }
}
