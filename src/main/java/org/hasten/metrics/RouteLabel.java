package org.hasten.metrics;

import java.util.List;
import java.util.Set;
import org.hasten.api.ApiRoutes;
import org.jspecify.annotations.Nullable;

/** Names a call's route from a fixed set, since its path is whatever the client wrote. */
final class RouteLabel {
  private static final Set<String> PAGES = Set.of("/", "/estimate", "/how", "/reference");
  private static final List<String> PREFIXES =
      List.of("/assets", "/template", "/q/health", "/q/openapi", MetricsRoute.PATH);
  private static final String OTHER = "other";

  private RouteLabel() {}

  static String of(@Nullable String path) {
    if (path == null) {
      return OTHER;
    }
    if (ApiRoutes.PATHS.contains(path) || PAGES.contains(path)) {
      return path;
    }
    return PREFIXES.stream().filter(path::startsWith).findFirst().orElse(OTHER);
  }
}
