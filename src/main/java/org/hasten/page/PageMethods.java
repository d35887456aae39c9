package org.hasten.page;

import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.regex.Pattern;
import org.hasten.http.Methods;
import org.hasten.http.Stage;

/**
 * The methods that each page takes. {@code WrongCallTest} holds these to the pages' annotations.
 */
@Singleton
final class PageMethods {
  /** Quarkus REST finds a page with a final slash, or with parameters after a semicolon, too. */
  private static final Pattern SURPLUS = Pattern.compile(";[^/]*|/$");

  void install(@Observes @Priority(Stage.METHOD) Router router) {
    router.route().order(Stage.FIRST).handler(PageMethods::check);
  }

  private static void check(RoutingContext context) {
    String path = SURPLUS.matcher(context.normalizedPath()).replaceAll("");
    switch (path.startsWith("/assets/") ? "/assets" : path) {
      case "", "/", "/estimate" -> Methods.GET_AND_POST.handle(context);
      case "/how", "/reference", "/template.csv", "/template.xlsx", "/assets" ->
          Methods.GET.handle(context);
      default -> context.next();
    }
  }
}
