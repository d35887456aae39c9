package org.hasten.metrics;

import io.prometheus.client.Collector;
import java.util.ArrayList;
import java.util.List;
import org.hasten.model.Plan;

/**
 * The gaps of the plans. Micrometer rounds a value up to a whole number to find its bucket, and
 * Prometheus's own histogram holds a random generator that the native build refuses.
 */
final class GapHistogram extends Collector {
  private static final String NAME = "hasten_plan_gap";
  private static final String HELP = "How far a plan may be from the best, as a fraction";
  private static final double[] BOUNDS = {
    Plan.OPTIMAL_GAP, 0.001, 0.01, 0.05, 0.2, 0.5, Double.POSITIVE_INFINITY
  };

  /** For each bound, the number of gaps up to it. */
  private final long[] counts = new long[BOUNDS.length];

  private double sum;

  synchronized void add(double gap) {
    // Rounding can put a proved plan's gap just below 0, and the sum must never fall.
    sum += Math.max(0, gap);
    for (int i = 0; i < BOUNDS.length; i++) {
      counts[i] += gap <= BOUNDS[i] ? 1 : 0;
    }
  }

  @Override
  public synchronized List<MetricFamilySamples> collect() {
    List<MetricFamilySamples.Sample> samples = new ArrayList<>();
    for (int i = 0; i < BOUNDS.length; i++) {
      List<String> bound = List.of(doubleToGoString(BOUNDS[i]));
      samples.add(
          new MetricFamilySamples.Sample(
              NAME + "_bucket", List.of("le"), bound, (double) counts[i]));
    }
    samples.add(unlabelled("_count", (double) counts[BOUNDS.length - 1]));
    samples.add(unlabelled("_sum", sum));
    return List.of(new MetricFamilySamples(NAME, Type.HISTOGRAM, HELP, samples));
  }

  private static MetricFamilySamples.Sample unlabelled(String suffix, double value) {
    return new MetricFamilySamples.Sample(NAME + suffix, List.of(), List.of(), value);
  }
}
