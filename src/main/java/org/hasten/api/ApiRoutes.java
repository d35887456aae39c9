package org.hasten.api;

import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import org.hasten.http.Methods;
import org.hasten.http.Stage;
import org.hasten.http.WebFiles;
import org.hasten.model.Place;
import org.hasten.model.Refusal;
import org.hasten.text.Message;

/** Refuses unknown API paths and methods, and serves the OpenAPI document. */
@Singleton
public final class ApiRoutes {
  /** Every route of the API. All take a POST. */
  public static final List<String> PATHS =
      List.of(
          "/api/v1/solve",
          "/api/v1/evaluate",
          "/api/v1/tradeoff",
          "/api/v1/fit",
          "/api/v1/solve-file");

  void install(@Observes @Priority(Stage.METHOD) Router router) {
    router.route("/api/*").order(Stage.FIRST).handler(ApiRoutes::requireKnownRoute);
    router.route("/q/*").order(Stage.FIRST).handler(Methods.GET);
    router.route("/q/openapi").handler(ApiRoutes::sendDocument);
  }

  private static void requireKnownRoute(RoutingContext context) {
    String path = context.request().path();
    if (!PATHS.contains(path)) {
      throw Refusal.of(Refusal.Kind.NOT_FOUND, Place.ROOT, "http.notFound", Message.clip(path));
    }
    Methods.POST.handle(context);
  }

  private static void sendDocument(RoutingContext context) {
    context.response().putHeader(HttpHeaders.CONTENT_TYPE, "application/json");
    Methods.end(context, Buffer.buffer(WebFiles.read("openapi.json")));
  }
}
