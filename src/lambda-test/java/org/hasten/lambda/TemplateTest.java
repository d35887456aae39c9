package org.hasten.lambda;

import static org.assertj.core.api.Assertions.assertThat;

import com.amazonaws.services.lambda.runtime.Context;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.hasten.api.ApiRoutes;
import org.hasten.local.Template;
import org.junit.jupiter.api.Test;

class TemplateTest {
  private final Template template;

  TemplateTest() throws IOException {
    template = Template.read();
  }

  @Test
  void everyApiRouteNeedsAKeyButItsPreflightDoesNot() {
    for (String path : ApiRoutes.PATHS) {
      assertThat(template.route("POST", path).orElseThrow().needsKey()).as(path).isTrue();
      assertThat(template.route("OPTIONS", path).orElseThrow().needsKey()).as(path).isFalse();
    }
  }

  @Test
  void theCalculatorIsOpen() {
    for (String path : List.of("/", "/assets/a.css", "/q/health", "/q/openapi")) {
      assertThat(template.route("GET", path).orElseThrow().needsKey()).as(path).isFalse();
    }
    assertThat(template.route("POST", "/").orElseThrow().needsKey()).isFalse();
  }

  @Test
  void theApiHasAThrottleOfItsOwn() {
    Template.Route route = template.route("POST", ApiRoutes.PATHS.get(0)).orElseThrow();
    assertThat(template.properties("Api").required("MethodSettings"))
        .map(setting -> setting.path("HttpMethod").asText() + setting.path("ResourcePath").asText())
        .containsExactly("*/*", route.method() + "/" + route.resource().replace("/", "~1"));
  }

  @Test
  void theHandlerExists() throws ReflectiveOperationException {
    String[] handler = template.handler().split("::");
    assertThat(
            Class.forName(handler[0])
                .getMethod(handler[1], InputStream.class, OutputStream.class, Context.class))
        .isNotNull();
  }

  @Test
  void theRoleCanOnlyLog() {
    JsonNode role = template.properties("Role");
    assertThat(role.has("ManagedPolicyArns")).isFalse();
    assertThat(role.required("Policies").findValues("Action"))
        .flatMap(actions -> actions.valueStream().map(JsonNode::asText).toList())
        .containsExactly("logs:CreateLogStream", "logs:PutLogEvents");
  }
}
