package org.hasten.http;

import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.impl.RoutingContextInternal;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import org.hasten.model.Limits;

/**
 * Collects each POST's body as plain bytes, for {@link Call#takeBody()}.
 *
 * <p>It takes the place of Vert.x's body handler. That one decodes whatever claims to be a form, as
 * JSON from {@code curl -d} does, under caps that cannot be raised on Lambda; and Funqy would parse
 * its result on the event loop and discard the errors.
 */
@Singleton
final class BodyCollector {
  private static final double SHARE_OF_HEAP = 0.15;
  private static final int SECOND_MILLIS = 1_000;

  private final Limits limits;
  private final Reservations room;
  private final long secondMillis;

  @Inject
  BodyCollector(Limits limits) {
    this(
        limits,
        new Reservations(Math.max(shareOfHeap(), limits.bodyBytes()), Integer.MAX_VALUE),
        SECOND_MILLIS);
  }

  /** Bodies share the room. A test may make a second shorter or longer. */
  BodyCollector(Limits limits, Reservations room, long secondMillis) {
    this.limits = limits;
    this.room = room;
    this.secondMillis = secondMillis;
  }

  int waiting() {
    return room.waiting();
  }

  private static long shareOfHeap() {
    return (long) (Runtime.getRuntime().maxMemory() * SHARE_OF_HEAP);
  }

  void install(@Observes @Priority(Stage.INTAKE) Router router) {
    router.route().order(Stage.FIRST).handler(this::collect);
  }

  private void collect(RoutingContext context) {
    ((RoutingContextInternal) context).visitHandler(RoutingContextInternal.BODY_HANDLER);
    HttpServerRequest request = context.request();
    // Chunked requests and Lambda's events declare no length.
    String length = request.getHeader(HttpHeaders.CONTENT_LENGTH);
    long declared = length == null ? BodyClaim.UNDECLARED : Long.parseLong(length);
    if (declared > limits.bodyBytes()) {
      throw Upload.tooLarge(limits.bodyBytes());
    }
    if (!request.method().equals(HttpMethod.POST) || request.isEnded()) {
      context.next();
      return;
    }
    if ("100-continue".equalsIgnoreCase(request.getHeader(HttpHeaders.EXPECT))) {
      context.response().writeContinue();
    }
    BodyClaim claim = new BodyClaim(room, declared, limits.bodyBytes());
    new Upload(context, claim, limits.bodyBytes(), secondMillis).start();
  }
}
