package org.hasten.lambda;

import io.quarkus.amazon.lambda.http.model.AwsProxyRequest;
import io.quarkus.amazon.lambda.http.model.AwsProxyRequestContext;
import io.quarkus.vertx.http.runtime.QuarkusHttpHeaders;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.regex.Pattern;
import org.hasten.http.Mount;
import org.hasten.http.RequestId;
import org.hasten.http.Stage;

/** Gives the routes what only the gateway's event knows. */
@Singleton
final class Events {
  private static final Pattern PLAIN_ID = Pattern.compile("[\\w-]{1,100}");

  /** The event behind a call. It travels beside the headers, where no client can put one. */
  static Optional<AwsProxyRequest> of(RoutingContext context) {
    return context.request().headers() instanceof QuarkusHttpHeaders headers
        ? Optional.ofNullable(headers.getContextObject(AwsProxyRequest.class))
        : Optional.empty();
  }

  /** The gateway's id for the call. A client may propose it, so only a plain one is used. */
  static Optional<String> requestId(AwsProxyRequest event) {
    return Optional.ofNullable(event.getRequestContext())
        .map(AwsProxyRequestContext::getRequestId)
        .filter(PLAIN_ID.asMatchPredicate());
  }

  void install(@Observes @Priority(Stage.NAMING - 1) Router router) {
    router.route().order(Stage.FIRST).handler(Events::note);
  }

  private static void note(RoutingContext context) {
    of(context).ifPresent(event -> Mount.set(context, Address.of(event).prefix()));
    of(context).flatMap(Events::requestId).ifPresent(id -> RequestId.set(context, id));
    context.next();
  }
}
