package org.hasten.http;

import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import org.hasten.model.Internal;
import org.jboss.logging.MDC;

/**
 * Names each call, in its answer's header and in all that is logged about it. No header of the
 * request is taken over, so a client cannot write into the logs.
 */
@Internal
@Singleton
public final class RequestId {
  public static final String HEADER = "Request-Id";

  /** Its name among the call's data, in the usage line and in the log's format. */
  public static final String NAME = "requestId";

  RequestId() {}

  /** The call's id. A call that failed before its first handler gets one now. */
  public static String of(RoutingContext context) {
    String id = context.get(NAME);
    return id != null ? id : set(context, random());
  }

  /** Gives the call the id that a gateway knows it by, which must be safe in a header and a log. */
  public static String set(RoutingContext context, String id) {
    context.put(NAME, id).response().putHeader(HEADER, id);
    // Quarkus keeps this with the call, whichever thread works on it.
    MDC.put(NAME, id);
    return id;
  }

  /** An id is no secret, so it needs no secure generator, which is slow to start and has a lock. */
  private static String random() {
    ThreadLocalRandom random = ThreadLocalRandom.current();
    return new UUID(random.nextLong(), random.nextLong()).toString();
  }

  void install(@Observes @Priority(Stage.NAMING) Router router) {
    router
        .route()
        .order(Stage.FIRST)
        .handler(
            context -> {
              of(context);
              context.next();
            });
  }
}
