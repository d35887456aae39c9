package org.hasten.api;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The query of the routes that take JSON. */
@QuarkusTest
public class QueryApiTest {
  private static final String RUNS = "job,resource,duration\n=A,1,50\n=A,2,30\n=A,4,20\n";

  @ParameterizedTest
  @ValueSource(strings = {"solve", "evaluate", "tradeoff", "fit"})
  void anUnknownParameterIsReportedAndChangesNothing(String route) {
    JsonPath answer = post(route + "?budget=1&fromat=csv&format=json", example(route)).jsonPath();
    assertThat(answer.getList("warningCodes"))
        .containsExactly("unknown-parameter", "unknown-parameter");
    assertThat(answer.getString("warnings[0]")).contains("\"budget\" was ignored", "body");
    assertThat(answer.getString("warnings[1]")).contains("Did you mean \"format\"?");
    Map<String, Object> plain = post(route, example(route)).jsonPath().getMap("");
    assertThat(answer.<String, Object>getMap(""))
        .containsAllEntriesOf(plain)
        .hasSize(plain.size() + 2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "svg", "ics"})
  void aProblemGivesTheSameFileAsItsTable(String format) {
    String problem =
        """
        {"budget": 4, "timeUnit": "hour", "calendar": {"start": "2027-01-04T08:00"},
         "jobs": [{"id": "工件", "workload": 8}, {"id": "B", "workload": 2}]}""";
    String settings = "&budget=4&timeUnit=hour&start=2027-01-04T08:00";
    Response table = post("solve-file?format=" + format + settings, "id,workload\n工件,8\nB,2\n");
    Response json = post("solve?format=" + format, problem);
    assertThat(json.header("Content-Disposition")).endsWith("plan." + format + '"');
    assertThat(json.asByteArray()).isEqualTo(table.asByteArray());
  }

  /** An evaluated plan keeps its order, which is not the best one. */
  @ParameterizedTest
  @CsvSource({"solve, xlsx, 84.1", "solve, xlsx-schedule, 84.1", "evaluate, csv, 102.4"})
  void aPlansFileCanBeSolvedAgain(String route, String format, double makespan) {
    byte[] file = post(route + "?format=" + format, example(route)).asByteArray();
    assertThat(post("solve-file?budget=10", file).jsonPath().getDouble("makespan"))
        .isCloseTo(makespan, within(0.1));
  }

  @Test
  void aTradeoffHasARowForEachBudget() {
    String problem = "{\"budgets\": [1, 2], \"jobs\": [{\"workload\": 1}]}";
    assertThat(post("tradeoff?format=csv", problem).asString().lines())
        .containsExactly(
            "\uFEFFbudget,makespan,marginalTime,lowerBound,status",
            "1,1,1,1,optimal",
            "2,0.5,0.25,0.5,optimal");
    assertThat(post("tradeoff?format=xlsx", problem).asString()).startsWith("PK");
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {"csv, '=A", "xlsx, =A"})
  void aFitsFileIsAJobTableAndItsDoubtsAreInTheHeaders(String format, String id) {
    Response jobs = post("fit?format=" + format, RUNS);
    assertThat(jobs.header("Hasten-Warning-Codes")).isEqualTo("more-runs-needed");
    JsonPath plan = post("solve-file?budget=8", jobs.asByteArray()).jsonPath();
    assertThat(plan.getList("order")).containsExactly(id);
    assertThat(plan.getList("warnings")).isEmpty();
    assertThat(plan.getDouble("makespan")).isCloseTo(10 + 40 / 8.0, within(1e-4));
  }

  @Test
  void aParametersNameCannotBreakAHeader() {
    Response file = post("solve?format=csv&a%0D%0Ab,%E5%B7%A5=1&c=1", example("solve"));
    assertThat(file.header("Hasten-Warnings")).contains("\"a%0D%0Ab%2C%E5%B7%A5\"", "\"c\"");
    assertThat(file.header("Hasten-Warning-Codes")).isEqualTo("unknown-parameter");
  }

  @ParameterizedTest
  @CsvSource({
    "solve, pdf, invalid-value, 'json, csv, xlsx, svg, xlsx-schedule, ics.'",
    "tradeoff, svg, invalid-value, 'json, csv, xlsx.'",
    "fit, ics, invalid-value, 'json, csv, xlsx.'",
    "evaluate, ics, missing-field, needs a calendar",
    "solve, json&format=csv, duplicate, Keep one"
  })
  void aFormatThatCannotBeHadIsRefused(String route, String format, String code, String words) {
    post(route + "?format=" + format, example(route))
        .then()
        .statusCode(422)
        .body("code", equalTo(code))
        .body("errors.pointer", contains("/format"))
        .body("detail", containsString(words));
  }

  @Test
  void aFitsFormatIsNotTakenFromItsForm() {
    given()
        .multiPart("file", "runs.csv", RUNS.getBytes(UTF_8))
        .multiPart("format", "csv")
        .post("/api/v1/fit")
        .then()
        .statusCode(422)
        .body("detail", containsString("?format=csv"));
  }

  private static String example(String route) {
    JsonNode operation = OpenApi.DOCUMENT.get("paths").get("/api/v1/" + route);
    return operation.findValue("example").toString();
  }

  private static Response post(String route, String body) {
    return post(route, body.getBytes(UTF_8));
  }

  private static Response post(String route, byte[] body) {
    Response answer = given().urlEncodingEnabled(false).body(body).post("/api/v1/" + route);
    OpenApi.assertDescribes("/api/v1/" + route, answer);
    return answer;
  }
}
