package org.hasten.lambda;

import io.quarkus.amazon.lambda.http.model.AwsProxyRequest;
import io.quarkus.vertx.http.runtime.QuarkusHttpHeaders;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.hasten.http.Mount;
import org.hasten.http.Stage;

/** Gives the routes what only the gateway's event knows. */
@Singleton
final class Events {
  /** The event behind a call. It travels beside the headers, where no client can put one. */
  static Optional<AwsProxyRequest> of(RoutingContext context) {
    return context.request().headers() instanceof QuarkusHttpHeaders headers
        ? Optional.ofNullable(headers.getContextObject(AwsProxyRequest.class))
        : Optional.empty();
  }

  void install(@Observes @Priority(Stage.METERING) Router router) {
    router.route().order(Stage.FIRST).handler(Events::mount);
  }

  private static void mount(RoutingContext context) {
    of(context).ifPresent(event -> Mount.set(context, Address.of(event).prefix()));
    context.next();
  }
}
