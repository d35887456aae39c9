package org.hasten.access;

import io.vertx.ext.web.RoutingContext;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.hasten.api.ApiRoutes;
import org.hasten.http.Call;
import org.hasten.http.RequestId;
import org.hasten.model.ErrorCode;
import org.hasten.model.Refusal;
import org.jboss.logging.Logger;

/** Watches one API call, and logs its usage exactly once. */
final class UsageMeter {
  static final String LOG_NAME = "hasten.usage";

  private static final Logger LOG = Logger.getLogger(LOG_NAME);
  private static final String KEY = "hasten.key";

  private final RoutingContext context;
  private final Instant arrival = Instant.now().truncatedTo(ChronoUnit.MILLIS);
  private final long startNanos = System.nanoTime();
  private final AtomicBoolean logged = new AtomicBoolean();

  private UsageMeter(RoutingContext context) {
    this.context = context;
  }

  static void watch(RoutingContext context) {
    UsageMeter meter = new UsageMeter(context);
    // Logs before the response is sent, because Lambda freezes the process straight after.
    context.addHeadersEndHandler(head -> meter.log(context.response().getStatusCode()));
    context.addEndHandler(end -> meter.log(Call.ABANDONED));
  }

  static void setKey(RoutingContext context, String key) {
    context.put(KEY, key);
  }

  private void log(int status) {
    if (logged.getAndSet(true)) {
      return;
    }
    String path = context.request().path();
    String route = ApiRoutes.PATHS.contains(path) ? path : "other";
    Optional<String> key = Optional.ofNullable(context.get(KEY));
    long millis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - startNanos);
    Call call = new Call(context);
    Optional<ErrorCode> code = call.refusal().map(Refusal::code);
    String id = RequestId.of(context);
    LOG.info(new Usage(arrival, id, key, route, status, code, call.jobs(), millis).toJson());
  }
}
