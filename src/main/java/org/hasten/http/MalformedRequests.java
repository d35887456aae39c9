package org.hasten.http;

import io.netty.handler.codec.http.TooLongHttpHeaderException;
import io.netty.handler.codec.http.TooLongHttpLineException;
import io.quarkus.vertx.VertxOptionsCustomizer;
import io.quarkus.vertx.http.runtime.VertxHttpRecorder;
import io.vertx.core.Context;
import io.vertx.core.VertxOptions;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.impl.HttpServerConnection;
import io.vertx.core.spi.tracing.SpanKind;
import io.vertx.core.spi.tracing.TagExtractor;
import io.vertx.core.spi.tracing.VertxTracer;
import io.vertx.core.tracing.TracingOptions;
import io.vertx.core.tracing.TracingPolicy;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Map;
import java.util.Optional;
import org.hasten.model.Place;
import org.hasten.model.Refusal;
import org.hasten.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * Has a request that is not valid HTTP, or whose address is no URI, refused like any other.
 *
 * <p>Vert.x and Quarkus would answer it with an empty body before the router, and Quarkus has no
 * setting for that. A tracer is the only hook that sees a request earlier, so this one passes such
 * a request straight to the router. One that only needs {@link EscapedRequest} goes its usual way.
 */
@Singleton
final class MalformedRequests implements VertxOptionsCustomizer, VertxTracer<Object, Object> {
  private volatile Optional<Router> router = Optional.empty();

  @Override
  @SuppressWarnings("deprecation") // Quarkus gives no access to the builder that replaces it.
  public void accept(VertxOptions options) {
    options.setTracingOptions(new TracingOptions().setFactory(unused -> this));
  }

  void install(@Observes @Priority(Stage.SYNTAX) Router router) {
    this.router = Optional.of(router);
    router.route().order(Stage.FIRST).handler(MalformedRequests::refuse);
  }

  @Override
  public <R> @Nullable Object receiveRequest(
      Context context,
      SpanKind kind,
      TracingPolicy policy,
      R received,
      String operation,
      Iterable<Map.Entry<String, String>> headers,
      TagExtractor<R> tags) {
    if (received instanceof HttpServerRequest request
        && (refusalOf(request).isPresent() || EscapedRequest.of(request) instanceof EscapedRequest)
        && request.connection() instanceof HttpServerConnection connection) {
      connection.handler(this::dispatch).invalidRequestHandler(this::dispatch);
    }
    return null;
  }

  /** The connection's later requests come here too, and may be sound. */
  private void dispatch(HttpServerRequest received) {
    HttpServerRequest request = EscapedRequest.of(received);
    if (refusalOf(request).isPresent()) {
      router.orElseThrow().handle(request);
    } else {
      VertxHttpRecorder.getRootHandler().handle(request);
    }
  }

  private static void refuse(RoutingContext context) {
    refusalOf(context.request()).ifPresentOrElse(context::fail, context::next);
  }

  private static Optional<Refusal> refusalOf(HttpServerRequest request) {
    if (request.decoderResult().isFailure()) {
      return Optional.of(undecoded(request.decoderResult().cause()));
    }
    try {
      new URI(request.uri());
      return Optional.empty();
    } catch (URISyntaxException malformed) {
      int at = malformed.getIndex();
      String rest = request.uri().substring(at >= 0 && at < request.uri().length() ? at : 0);
      return Optional.of(
          Refusal.of(Refusal.Kind.UNREADABLE, Place.ROOT, "http.badAddress", Message.clip(rest)));
    }
  }

  private static Refusal undecoded(Throwable cause) {
    if (cause instanceof TooLongHttpLineException) {
      return Refusal.of(Refusal.Kind.LONG_ADDRESS, Place.ROOT, "http.longAddress");
    }
    return cause instanceof TooLongHttpHeaderException
        ? Refusal.of(Refusal.Kind.LARGE_HEADERS, Place.ROOT, "http.largeHeaders")
        : Refusal.of(Refusal.Kind.UNREADABLE, Place.ROOT, "http.badRequest");
  }
}
