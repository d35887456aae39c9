package org.hasten.metrics;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Meter.MeterProvider;
import io.micrometer.core.instrument.Timer;
import io.micrometer.prometheus.PrometheusConfig;
import io.micrometer.prometheus.PrometheusMeterRegistry;
import io.vertx.ext.web.RoutingContext;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntSupplier;
import java.util.stream.LongStream;
import org.hasten.http.Call;
import org.hasten.http.Observer;
import org.hasten.model.ErrorCode;
import org.hasten.model.Plan;
import org.hasten.model.Refusal;

/** The meters. Every label comes from a fixed set, and none holds a caller's text. */
// Micrometer's registry for the older Prometheus client is the one that Quarkus builds natively.
@SuppressWarnings("deprecation")
final class Metrics implements Observer {
  static final String MEDIA_TYPE = "text/plain; version=0.0.4; charset=utf-8";

  private final PrometheusMeterRegistry registry =
      new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);

  private final MeterProvider<Counter> calls =
      Counter.builder("hasten.calls").description("Calls that have ended").withRegistry(registry);

  private final MeterProvider<Timer> latency =
      Timer.builder("hasten.call")
          .description("From a call's arrival until the end of its answer")
          .serviceLevelObjectives(
              LongStream.of(1, 5, 25, 100, 250, 1_000, 2_500, 5_000, 10_000, 30_000)
                  .mapToObj(Duration::ofMillis)
                  .toArray(Duration[]::new))
          .withRegistry(registry);

  private final MeterProvider<Counter> refusals =
      Counter.builder("hasten.refusals").description("Calls refused").withRegistry(registry);

  private final Counter searchWork =
      Counter.builder("hasten.search.work")
          .baseUnit("seconds")
          .description("Counted work of searches, as its time on a typical machine")
          .register(registry);

  private final GapHistogram gaps = new GapHistogram().register(registry.getPrometheusRegistry());

  private final AtomicInteger open = new AtomicInteger();

  Metrics(Map<String, IntSupplier> queues) {
    // Prometheus sees no increase in a series' first value, so each starts at 0.
    for (ErrorCode code : ErrorCode.values()) {
      refusals.withTag("code", code.key()).increment(0);
    }
    queues.forEach(
        (name, length) ->
            Gauge.builder("hasten.calls.waiting", length::getAsInt)
                .tag("queue", name)
                .description("Calls that wait their turn")
                .register(registry));
    Gauge.builder("hasten.calls.open", open::get)
        .description("Calls that have arrived and not ended")
        .register(registry);
  }

  /** Counts this call when it ends. */
  void watch(RoutingContext context) {
    long arrival = System.nanoTime();
    open.incrementAndGet();
    new Call(context).reportTo(this);
    context.addEndHandler(
        end -> {
          String route = RouteLabel.of(context.request().path());
          int status = end.succeeded() ? context.response().getStatusCode() : Call.ABANDONED;
          calls.withTags("route", route, "status", Integer.toString(status)).increment();
          latency.withTag("route", route).record(System.nanoTime() - arrival, NANOSECONDS);
          open.decrementAndGet();
        });
    context.next();
  }

  @Override
  public void refused(Refusal refusal) {
    refusals.withTag("code", refusal.code().key()).increment();
  }

  @Override
  public void searched(int millis) {
    searchWork.increment(millis / 1e3);
  }

  @Override
  public void solved(Plan plan) {
    gaps.add(plan.gap());
  }

  String scrape() {
    return registry.scrape();
  }
}
