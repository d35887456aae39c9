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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TemplateTest {
  private final Template template;

  TemplateTest() throws IOException {
    template = Template.read();
  }

  @Test
  void everyApiRouteNeedsAKeyButItsPreflightDoesNot() {
    for (String path : ApiRoutes.PATHS) {
      assertThat(template.route("POST", path).orElseThrow().needsKey()).as(path).isTrue();
      assertThat(template.route("GET", path).orElseThrow().needsKey()).as(path).isTrue();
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
  void snapStartIsTurnedOffByNameForANativePackage() {
    assertThat(template.properties("Function").at("/SnapStart/ApplyOn"))
        .map(JsonNode::asText)
        .containsExactly("Jvm", "PublishedVersions", "None");
  }

  @Test
  void theDefaultsFitANewAccount() {
    assertThat(defaultOf("MaxConcurrency")).isEqualTo("0");
    assertThat(template.root().at("/Conditions/Capped/0"))
        .map(JsonNode::asText)
        .containsExactly("MaxConcurrency", "0");
    assertThat(template.properties("Function").required("ReservedConcurrentExecutions"))
        .map(JsonNode::asText)
        .containsExactly("Capped", "MaxConcurrency", "AWS::NoValue");
    assertThat(Integer.parseInt(defaultOf("MemoryMegabytes"))).isLessThanOrEqualTo(3008);
  }

  @Test
  void theBudgetIsOptionalAndCanBeReplaced() {
    assertThat(defaultOf("MonthlyBudget")).isEqualTo("0");
    String condition = template.root().at("/Resources/Budget/Condition").asText();
    assertThat(template.root().required("Conditions").required(condition).get(0))
        .map(JsonNode::asText)
        .containsExactly("MonthlyBudget", "0");
    assertThat(template.properties("Budget").findValues("BudgetName")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "INVALID_API_KEY, 403, ''",
    "THROTTLED, 429, 2",
    "QUOTA_EXCEEDED, 429, 86400",
    "INTEGRATION_TIMEOUT, 504, ''",
    "DEFAULT_4XX, '', ''",
    "DEFAULT_5XX, '', 2"
  })
  void theGatewaysRefusalsAreProblemDetailsThatNameIt(String type, String status, String retryAfter)
      throws IOException {
    JsonNode refusal = gatewayResponses().required(type);
    JsonNode problem =
        Deployment.JSON.readTree(refusal.at("/ResponseTemplates/application~1json").asText());
    assertThat(problem.path("source").asText()).isEqualTo("gateway");
    assertThat(problem.path("status").asText()).isEqualTo(status);
    assertThat(problem.path("code").asText()).isNotBlank();
    assertThat(problem.path("title").asText()).isNotBlank();
    assertThat(problem.path("detail").asText()).isNotBlank();

    JsonNode headers = refusal.at("/ResponseParameters/Headers");
    assertThat(headers.path("Content-Type").asText()).isEqualTo("'application/problem+json'");
    assertThat(headers.path("Access-Control-Allow-Origin").asText()).isEqualTo("'*'");
    assertThat(headers.path("Retry-After").asText("''")).isEqualTo("'" + retryAfter + "'");
    assertThat(headers.path("Request-Id").asText()).isEqualTo("context.requestId");
    assertThat(headers.path("Access-Control-Expose-Headers").asText())
        .contains("Request-Id", "Retry-After");
  }

  @Test
  void theGatewaysLogHasTheRequestIdAndNoSecret() throws IOException {
    String format = template.properties("Api").requiredAt("/AccessLogSetting/1/Format").asText();
    JsonNode line = Deployment.JSON.readTree(format);
    assertThat(line.path("requestId").asText()).isEqualTo("$context.requestId");
    assertThat(line)
        .map(JsonNode::asText)
        .doesNotContain("$context.identity.apiKey", "$context.path");
  }

  @Test
  void doesNotClaimToRewordThe413() {
    assertThat(gatewayResponses().has("REQUEST_TOO_LARGE")).isFalse();
  }

  @Test
  void theRoleCanOnlyLog() {
    JsonNode role = template.properties("Role");
    assertThat(role.has("ManagedPolicyArns")).isFalse();
    assertThat(role.required("Policies").findValues("Action"))
        .flatMap(actions -> actions.valueStream().map(JsonNode::asText).toList())
        .containsExactly("logs:CreateLogStream", "logs:PutLogEvents");
  }

  private JsonNode gatewayResponses() {
    return template.properties("Api").required("GatewayResponses");
  }

  private String defaultOf(String parameter) {
    return template.root().requiredAt("/Parameters/" + parameter + "/Default").asText();
  }
}
