package org.hasten.http;

import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import org.hasten.format.json.RefusalWriter;
import org.hasten.model.Fault;
import org.hasten.model.Place;
import org.hasten.model.Refusal;
import org.hasten.text.Language;
import org.jboss.logging.Logger;

/** Answers every failed call with problem details. Any handler may throw a {@link Refusal}. */
@Singleton
final class RefusalHandler {
  private static final Logger LOG = Logger.getLogger(RefusalHandler.class);

  void install(@Observes Router router) {
    router.route().order(Stage.FIRST).failureHandler(RefusalHandler::answer);
  }

  private static void answer(RoutingContext context) {
    HttpServerResponse response = context.response();
    if (response.ended() || response.closed()) {
      return;
    }
    Call call = new Call(context);
    String id = RequestId.of(context);
    Refusal refusal =
        wordedForCaller(call.refusal().orElseGet(() -> unforeseen(context, id)), context);
    if (response.headWritten()) {
      call.abort();
      return;
    }
    call.observer().refused(refusal);
    Language language = call.language();
    if (refusal.kind() == Refusal.Kind.BUSY) {
      response.putHeader(HttpHeaders.RETRY_AFTER, Call.RETRY_AFTER_SECONDS);
    }
    call.drainBody();
    response
        .setStatusCode(refusal.kind().status())
        .putHeader(HttpHeaders.CONTENT_TYPE, RefusalWriter.MEDIA_TYPE)
        .putHeader(HttpHeaders.CONTENT_LANGUAGE, language.code());
    Methods.end(context, Buffer.buffer(RefusalWriter.refusal(refusal, language).toBytes()));
  }

  /** A page's script shows the details as they come. */
  private static Refusal wordedForCaller(Refusal refusal, RoutingContext context) {
    if (context.request().getHeader("HX-Request") == null
        || context.request().path().startsWith("/api/")) {
      return refusal;
    }
    List<Fault> faults =
        refusal.faults().stream()
            .map(it -> new Fault(it.place(), it.message().forPage(), it.cell()))
            .toList();
    return new Refusal(refusal.kind(), faults, refusal.outOfRange());
  }

  private static Refusal unforeseen(RoutingContext context, String requestId) {
    if (context.statusCode() >= 400 && context.statusCode() < 500) {
      return Refusal.of(Refusal.Kind.UNREADABLE, Place.ROOT, "http.badRequest");
    }
    LOG.error("The call " + requestId + " failed", context.failure());
    return Refusal.of(Refusal.Kind.BROKEN, Place.ROOT, "http.broken", requestId);
  }
}
