package org.hasten.page;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import org.hasten.http.Call;
import org.hasten.http.Methods;
import org.hasten.http.Stage;
import org.hasten.model.Limits;
import org.hasten.model.Place;
import org.hasten.model.Refusal;
import org.hasten.text.Message;

/**
 * What a person sees at an unknown address, or when a form is refused whole. Programs, htmx and all
 * callers of the API get problem details instead.
 */
@Singleton
final class RefusalPage {
  @CheckedTemplate(basePath = "refusal")
  static final class Templates {
    private Templates() {}

    static native TemplateInstance page(Visit page, String title, String reason, boolean posted);
  }

  private final Limits limits;

  RefusalPage(Limits limits) {
    this.limits = limits;
  }

  /** Any priority puts this before the handler that writes problem details. */
  void install(@Observes @Priority(Stage.METHOD) Router router) {
    router.route().order(Stage.FIRST).failureHandler(this::answer);
    router.route().last().handler(RefusalPage::refuseAddress);
  }

  private static void refuseAddress(RoutingContext context) {
    String path = Message.clip(context.request().path());
    context.fail(Refusal.of(Refusal.Kind.NOT_FOUND, Place.ROOT, "page.notFound", path));
  }

  private void answer(RoutingContext context) {
    Call call = new Call(context);
    Refusal refusal = call.refusal().orElse(null);
    if (refusal == null || !isForPerson(context)) {
      context.next();
      return;
    }
    Visit visit = new Visit(context, limits);
    String title = refusal.kind().title().in(visit.language());
    String reason = refusal.summary().forPage().in(visit.language());
    boolean posted = context.request().method().equals(HttpMethod.POST);
    Response page =
        visit.html(refusal.kind().status(), Templates.page(visit, title, reason, posted));
    call.observer().refused(refusal);
    call.drainBody();
    HttpServerResponse response = context.response().setStatusCode(page.getStatus());
    page.getStringHeaders().forEach(response::putHeader);
    Methods.end(context, Buffer.buffer((byte[]) page.getEntity()));
  }

  private static boolean isForPerson(RoutingContext context) {
    HttpServerRequest request = context.request();
    return Visit.wantsPage(request)
        && !(request.path() + '/').startsWith("/api/")
        && !context.response().headWritten();
  }
}
