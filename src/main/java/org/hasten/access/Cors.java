package org.hasten.access;

import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Lets scripts on the listed origins call the API. Quarkus's own filter would come after the key
 * check, so a preflight, which never has a key, would not reach it.
 */
record Cors(List<String> origins) {
  private static final Pattern ORIGIN = Pattern.compile("\\*|[a-z][a-z0-9+.-]*://[^/\\s*]+");
  private static final String PREFLIGHT_SECONDS = "7200";
  private static final String EXPOSED =
      "Request-Id, Retry-After, Allow, Content-Disposition, Hasten-Warnings, Hasten-Warning-Codes";

  /** Reads origins between commas, or {@code *} for all. */
  static Cors of(String setting) {
    List<String> origins =
        Arrays.stream(setting.toLowerCase(Locale.ROOT).split(","))
            .map(origin -> origin.strip().replaceFirst("/$", ""))
            .filter(origin -> !origin.isEmpty())
            .toList();
    for (String origin : origins) {
      if (!ORIGIN.matcher(origin).matches()) {
        throw new IllegalArgumentException(
            "HASTEN_CORS_ORIGINS has "
                + origin
                + ". Write an origin as https://example.com, or *.");
      }
    }
    return new Cors(origins);
  }

  /** Adds the CORS headers for an allowed origin. True if it was a preflight, now answered. */
  boolean handle(RoutingContext context) {
    if (origins.isEmpty()) {
      return false;
    }
    HttpServerRequest request = context.request();
    HttpServerResponse response = context.response();
    response.headers().add(HttpHeaders.VARY, "Origin");
    String origin = request.getHeader(HttpHeaders.ORIGIN);
    if (origin == null || !(origins.contains("*") || origins.contains(origin))) {
      return false;
    }
    response
        .putHeader(HttpHeaders.ACCESS_CONTROL_ALLOW_ORIGIN, origins.contains("*") ? "*" : origin)
        .putHeader(HttpHeaders.ACCESS_CONTROL_EXPOSE_HEADERS, EXPOSED);
    if (!request.method().equals(HttpMethod.OPTIONS)) {
      return false;
    }
    response
        .setStatusCode(204)
        .putHeader(HttpHeaders.ACCESS_CONTROL_ALLOW_METHODS, "POST")
        .putHeader(
            HttpHeaders.ACCESS_CONTROL_ALLOW_HEADERS, "Content-Type, " + ConfiguredKeys.HEADER)
        .putHeader(HttpHeaders.ACCESS_CONTROL_MAX_AGE, PREFLIGHT_SECONDS)
        .end();
    return true;
  }
}
