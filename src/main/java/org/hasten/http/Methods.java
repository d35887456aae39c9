package org.hasten.http;

import io.vertx.core.Handler;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import java.util.List;
import org.hasten.model.Internal;
import org.hasten.model.Place;
import org.hasten.model.Refusal;
import org.hasten.text.Message;

/**
 * Lets the methods of an address pass, and refuses any other. Quarkus REST would answer those with
 * no body and no {@code Allow}.
 */
@Internal
public record Methods(List<String> allowed) implements Handler<RoutingContext> {
  public static final Methods POST = new Methods(List.of("POST"));
  public static final Methods GET = new Methods(List.of("GET", "HEAD", "OPTIONS"));
  public static final Methods GET_AND_POST = new Methods(List.of("GET", "HEAD", "POST", "OPTIONS"));

  /** Ends a call that may be a HEAD. Vert.x would leave out its Content-Length. */
  public static void end(RoutingContext context, Buffer body) {
    HttpServerResponse response = context.response();
    if (context.request().method().equals(HttpMethod.HEAD)) {
      response.putHeader(HttpHeaders.CONTENT_LENGTH, Integer.toString(body.length())).end();
    } else {
      response.end(body);
    }
  }

  @Override
  public void handle(RoutingContext context) {
    String method = context.request().method().name();
    if (allowed.contains(method) && !method.equals("OPTIONS")) {
      context.next();
      return;
    }
    context.response().putHeader(HttpHeaders.ALLOW, String.join(", ", allowed));
    if (!allowed.contains(method)) {
      String path = Message.clip(context.request().path());
      throw Refusal.of(
          Refusal.Kind.WRONG_METHOD,
          Place.ROOT,
          "http.wrongMethod",
          path,
          Message.clip(method),
          allowed);
    }
    context.end();
  }
}
