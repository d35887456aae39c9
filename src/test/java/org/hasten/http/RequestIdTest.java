package org.hasten.http;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import io.vertx.ext.web.Route;
import io.vertx.ext.web.Router;
import jakarta.inject.Inject;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.microprofile.config.ConfigProvider;
import org.jboss.logmanager.Logger;
import org.jboss.logmanager.formatters.PatternFormatter;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RequestIdTest {
  @Inject Router router;

  @Test
  void aClientCannotChooseTheId() {
    Response page = given().headers("Request-Id", "mine", "X-Request-Id", "mine").get("/how");
    assertThat(page.headers().getValues(RequestId.HEADER))
        .singleElement()
        .asString()
        .matches("[0-9a-f-]{36}");
  }

  @Test
  void theAnswerAndEachLoggedLineOfAFailedCallNameIt() {
    PatternFormatter format =
        new PatternFormatter(
            ConfigProvider.getConfig().getValue("quarkus.log.console.format", String.class));
    List<String> lines = new CopyOnWriteArrayList<>();
    Logger log = Logger.getLogger(RefusalHandler.class.getName());
    log.setFilter(line -> !lines.add(format.format(line)));
    Route broken =
        router
            .get("/broken")
            .order(0)
            .blockingHandler(
                context -> {
                  log.warning("On a worker thread");
                  throw new IllegalStateException("The bug");
                });
    try {
      Response answer = given().get("/broken");
      String id = answer.header(RequestId.HEADER);
      assertThat(answer.jsonPath().getString("code")).isEqualTo("internal-error");
      assertThat(answer.asString()).contains(id).doesNotContain("The bug");
      assertThat(lines).hasSize(2).allMatch(line -> line.contains(id));
      assertThat(lines.get(1)).contains("The bug");
    } finally {
      broken.remove();
      log.setFilter(null);
    }
  }
}
