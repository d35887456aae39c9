package org.hasten.access;

import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.hasten.http.Stage;

/** Puts metering, CORS and the key check before the API, ahead of reading any body. */
@Singleton
final class Entrance {
  private final Keys keys;
  private final Cors cors;

  Entrance(Keys keys, Cors cors) {
    this.keys = keys;
    this.cors = cors;
  }

  void installMetering(@Observes @Priority(Stage.METERING) Router router) {
    if (keys.metered()) {
      router.route().order(Stage.FIRST).handler(Entrance::meter);
    }
  }

  void installAccess(@Observes @Priority(Stage.ACCESS) Router router) {
    router.route().order(Stage.FIRST).handler(this::admit);
  }

  private static void meter(RoutingContext context) {
    if (isApi(context)) {
      Meter.watch(context);
    }
    context.next();
  }

  private void admit(RoutingContext context) {
    if (isApi(context)) {
      if (cors.answers(context)) {
        return;
      }
      keys.admit(context).ifPresent(key -> Meter.charge(context, key));
    }
    context.next();
  }

  /** The router's own reading counts too, so that ours need not foresee all that it does. */
  private static boolean isApi(RoutingContext context) {
    if (ApiPath.matches(context.request().path())) {
      return true;
    }
    try {
      return ApiPath.matches(context.normalizedPath());
    } catch (IllegalArgumentException unroutable) {
      return false;
    }
  }
}
