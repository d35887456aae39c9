package org.hasten.http;

import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.impl.RoutingContextInternal;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.hasten.model.Limits;
import org.hasten.model.Place;
import org.hasten.model.Refusal;

/**
 * Collects each POST's body as plain bytes, for {@link Call#takeBody()}.
 *
 * <p>It takes the place of Vert.x's body handler. That one decodes whatever claims to be a form, as
 * JSON from {@code curl -d} does, under caps that cannot be raised on Lambda; and Funqy would parse
 * its result on the event loop and discard the errors.
 */
@Singleton
final class Intake {
  private final Limits limits;

  Intake(Limits limits) {
    this.limits = limits;
  }

  void install(@Observes @Priority(Stage.INTAKE) Router router) {
    router.route().order(Stage.FIRST).handler(this::collect);
  }

  private void collect(RoutingContext context) {
    ((RoutingContextInternal) context).visitHandler(RoutingContextInternal.BODY_HANDLER);
    HttpServerRequest request = context.request();
    if (!request.method().name().equals("POST") || request.isEnded()) {
      context.next();
      return;
    }
    String length = request.getHeader(HttpHeaders.CONTENT_LENGTH);
    if (length != null && Long.parseLong(length) > limits.bodyBytes()) {
      throw tooLarge();
    }
    if ("100-continue".equalsIgnoreCase(request.getHeader(HttpHeaders.EXPECT))) {
      context.response().writeContinue();
    }
    Buffer body = Buffer.buffer();
    request.handler(
        chunk -> {
          if (body.length() + chunk.length() > limits.bodyBytes()) {
            context.fail(tooLarge());
          } else {
            body.appendBuffer(chunk);
          }
        });
    request.endHandler(
        end -> {
          new Call(context).keepBody(body.getBytes());
          context.next();
        });
    request.resume();
  }

  private Refusal tooLarge() {
    return Refusal.of(Refusal.Kind.TOO_LARGE, Place.ROOT, "http.largeBody", limits.bodyBytes());
  }
}
