package org.hasten.http;

import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/**
 * The health checks. A busy server stays ready: it refuses large calls by itself and still answers
 * small ones, and taking it out of service would only pass its load to the others.
 *
 * <p>Quarkus's SmallRye Health would change the released answer of {@code /q/health}, and lengthen
 * every start, to run checks that Hasten does not have: it depends on no other service. The two
 * probes have that extension's paths and answers.
 */
@Singleton
final class Health {
  private static final String UP = "{\"status\":\"UP\",\"checks\":[]}";
  private static final String DOWN = "{\"status\":\"DOWN\",\"checks\":[]}";

  private volatile boolean shuttingDown;

  void install(@Observes Router router) {
    router.route("/q/health").handler(call -> send(call, 200, "{\"status\":\"UP\"}"));
    router.route("/q/health/live").handler(call -> send(call, 200, UP));
    router.route("/q/health/ready").handler(this::answerReady);
  }

  /** Quarkus fires this on SIGTERM, before it waits for the running calls. */
  void stopBeingReady(@Observes ShutdownDelayInitiatedEvent shutdown) {
    shuttingDown = true;
  }

  private void answerReady(RoutingContext call) {
    if (shuttingDown) {
      send(call, 503, DOWN);
    } else {
      send(call, 200, UP);
    }
  }

  private static void send(RoutingContext call, int status, String json) {
    call.response().setStatusCode(status).putHeader(HttpHeaders.CONTENT_TYPE, "application/json");
    Methods.end(call, Buffer.buffer(json));
  }
}
