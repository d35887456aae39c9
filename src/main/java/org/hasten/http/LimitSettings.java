package org.hasten.http;

import io.quarkus.runtime.configuration.MemorySize;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Duration;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.hasten.model.Limits;
import org.hasten.solver.Solver;

/** Turns the deployment's settings into the plain objects that the routes use. */
@Singleton
final class LimitSettings {
  @Produces
  @Singleton
  static Limits limits(
      @ConfigProperty(name = "hasten.limits.jobs") int jobs,
      @ConfigProperty(name = "hasten.limits.calculator-jobs") int calculatorJobs,
      @ConfigProperty(name = "hasten.limits.links") int links,
      @ConfigProperty(name = "hasten.limits.body") MemorySize body,
      @ConfigProperty(name = "hasten.limits.answer") MemorySize answer,
      @ConfigProperty(name = "hasten.limits.search-millis") int searchMillis,
      @ConfigProperty(name = "hasten.limits.most-search-millis") int mostSearchMillis) {
    return new Limits(
        jobs, calculatorJobs, links, bytes(body), bytes(answer), searchMillis, mostSearchMillis);
  }

  @Produces
  @Singleton
  static SearchGate gate() {
    return new SearchGate(Runtime.getRuntime().availableProcessors(), Duration.ofSeconds(6));
  }

  @Produces
  @Singleton
  static Solver solver(Limits limits, SearchGate gate) {
    return new Solver(limits.searchMillis(), gate);
  }

  private static int bytes(MemorySize size) {
    return Math.toIntExact(size.asLongValue());
  }
}
