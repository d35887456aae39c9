package org.hasten.http;

import io.vertx.ext.web.RoutingContext;

/** Where the outside world finds Hasten, when a gateway or a proxy hides the start of the path. */
public final class Mount {
  private static final String PREFIX = "hasten.prefix";

  private Mount() {}

  /**
   * What goes before the path of every link: nothing, or a path such as {@code /prod}. It has no
   * final slash, and only characters that are safe in a URL, a header and HTML.
   */
  public static String prefix(RoutingContext context) {
    return context.get(PREFIX, "");
  }

  /** Notes this call's prefix. It must come from the deployment, never from the client. */
  public static void set(RoutingContext context, String prefix) {
    context.put(PREFIX, prefix);
  }
}
