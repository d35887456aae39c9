package org.hasten.api;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the examples of the manual and of the OpenAPI document, and holds the answers to both. */
@QuarkusTest
public class DocumentedApiTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Pattern EXAMPLE =
      Pattern.compile(
          "curl localhost:8080(\\S+) -d '([^']*)'\\s*```\\s*```json\\s*(.*?)```", Pattern.DOTALL);

  private JsonNode openApi() throws IOException {
    return JSON.readTree(given().get("/q/openapi").then().statusCode(200).extract().asByteArray());
  }

  @ParameterizedTest
  @ValueSource(strings = {"README.md", "docs/api.md", "docs/calendar.md", "docs/codes.md"})
  void eachExampleGivesWhatTheManualShows(String page) throws IOException {
    String text = Files.readString(Path.of(page));
    List<MatchResult> examples = EXAMPLE.matcher(text).results().toList();
    assertThat(examples).isNotEmpty().hasSize(text.split("curl localhost:8080/api", -1).length - 1);
    for (MatchResult example : examples) {
      JsonNode answer = post(example.group(1), example.group(2));
      assertShows(answer, JSON.readTree(example.group(3)));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"solve", "evaluate", "tradeoff", "fit", "solve-file"})
  void eachExampleInOpenApiSucceedsAndIsAnsweredAsDescribed(String route) throws IOException {
    String path = "/api/v1/" + route;
    JsonNode example = openApi().get("paths").get(path).findValue("example");
    JsonNode answer =
        example.isTextual()
            ? post(path + "?budget=10", example.asText())
            : post(path, example.toString());
    assertThat(answer.has("errors")).as("%s", answer).isFalse();
  }

  @Test
  void theRarerFieldsOfARefusalAreDescribedToo() throws IOException {
    JsonNode overflow =
        post("/api/v1/solve", "{\"budget\": 1e-300, \"jobs\": [{\"workload\": 1e300}]}");
    assertThat(overflow.get("log10Makespan").asDouble()).isCloseTo(600, withinPercentage(1e-10));
    JsonNode inTable = post("/api/v1/solve-file?budget=1", "id,workload\nA,-1\n");
    assertThat(inTable.at("/errors/0/column").asText()).isEqualTo("B");
  }

  @Test
  void theRarerFieldsOfATradeoffAndAWrongMethodAreDescribed() throws IOException {
    String shop =
        """
        {"budgets": [2], "minimize": "completion", "machines": 2, "timeUnit": "h",
         "resourceUnit": "kWh", "jobs": [{"workload": 1}]}""";
    assertThat(post("/api/v1/tradeoff?a=1", shop).at("/points/0/objective").asDouble())
        .isCloseTo(0.5, withinPercentage(1e-6));
    OpenApi.assertDescribes("/api/v1/solve", given().get("/api/v1/solve"));
  }

  @Test
  void theValidatorFindsAWrongTypeAndAnUnknownField() throws IOException {
    JsonNode problem = JSON.readTree("{\"jobs\": [{\"workload\": true, \"load\": 1}]}");
    assertThat(OpenApi.requestViolations("/api/v1/solve", problem)).hasSize(2);
  }

  /** The manual leaves some fields out, and rounds to four digits or more. */
  private static void assertShows(JsonNode answer, JsonNode shown) {
    if (shown.isObject()) {
      shown
          .properties()
          .forEach(field -> assertShows(answer.path(field.getKey()), field.getValue()));
    } else if (shown.isArray()) {
      assertThat(answer).hasSameSizeAs(shown);
      for (int i = 0; i < shown.size(); i++) {
        assertShows(answer.get(i), shown.get(i));
      }
    } else if (shown.isNumber() && answer.isNumber()) {
      assertThat(answer.asDouble()).isCloseTo(shown.asDouble(), withinPercentage(0.05));
    } else {
      assertThat(answer.toString()).isEqualTo(shown.toString());
    }
  }

  private static JsonNode post(String path, String body) throws IOException {
    Response answer = given().body(body.getBytes(UTF_8)).post(path);
    OpenApi.assertDescribes(path, answer);
    if (body.startsWith("{") && answer.statusCode() == 200) {
      assertThat(OpenApi.requestViolations(path, JSON.readTree(body))).isEmpty();
    }
    return JSON.readTree(answer.asByteArray());
  }
}
