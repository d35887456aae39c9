package org.hasten.metrics;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.smallrye.config.Expressions;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.security.MessageDigest;
import java.util.Optional;
import org.eclipse.microprofile.config.Config;
import org.hasten.http.Backlog;
import org.hasten.http.Methods;
import org.hasten.http.Stage;
import org.hasten.model.Place;
import org.hasten.model.Refusal;

/**
 * Serves the metrics to whoever has {@code HASTEN_METRICS_TOKEN}. They share their port with the
 * open calculator, so the one setting both turns them on and guards them.
 *
 * <p>Quarkus's Micrometer extension is turned on or off by the build, and then sets up its registry
 * at every start. Here a server with no token loads none of Micrometer, and adds nothing to a call.
 */
@Singleton
final class MetricsRoute {
  static final String PATH = "/q/metrics";

  private static final String SCHEME = "Bearer ";

  /** Comes before every other stage, so that it sees the calls that they refuse. */
  void install(
      @Observes @Priority(Stage.METERING - 1) Router router, Config config, Backlog queued) {
    Optional<String> token =
        Expressions.withoutExpansion(
            () -> config.getOptionalValue("hasten.metrics.token", String.class));
    if (token.isEmpty()) {
      return;
    }
    byte[] secret = secret(token.get());
    Metrics metrics = new Metrics(queued.queues());
    router.route().order(Stage.FIRST).handler(metrics::watch);
    router
        .route(PATH)
        .handler(
            call -> {
              requireToken(call, secret);
              call.response()
                  .putHeader(HttpHeaders.CONTENT_TYPE, Metrics.MEDIA_TYPE)
                  .putHeader(HttpHeaders.CACHE_CONTROL, "no-store");
              Methods.end(call, Buffer.buffer(metrics.scrape()));
            });
  }

  static byte[] secret(String token) {
    if (!token.matches("[!-~]+")) {
      throw new IllegalArgumentException(
          "HASTEN_METRICS_TOKEN cannot be sent in a header. Use printable ASCII with no spaces.");
    }
    return token.getBytes(UTF_8);
  }

  private static void requireToken(RoutingContext call, byte[] secret) {
    String offered = call.request().getHeader(HttpHeaders.AUTHORIZATION);
    if (offered == null
        || !offered.regionMatches(true, 0, SCHEME, 0, SCHEME.length())
        || !MessageDigest.isEqual(offered.substring(SCHEME.length()).getBytes(UTF_8), secret)) {
      call.response().putHeader("WWW-Authenticate", SCHEME.strip());
      throw Refusal.of(Refusal.Kind.UNAUTHORIZED, Place.ROOT, "access.metricsToken");
    }
  }
}
