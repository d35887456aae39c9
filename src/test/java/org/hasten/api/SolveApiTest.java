package org.hasten.api;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasSize;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.response.ValidatableResponse;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The routes that take a problem, as a client sees them. Bodies are written with ` for ". */
@QuarkusTest
public class SolveApiTest {
  private static final String ONE_JOB = "{`budget`: 4, `jobs`: [{`id`: `工件`, `workload`: 8}]}";

  @Test
  void aByteOrderMarkAndUtf16AreFine() {
    post("solve", "\uFEFF" + ONE_JOB).statusCode(200).body("order", contains("工件"));
    post("solve", json(ONE_JOB).getBytes(UTF_16)).statusCode(200).body("order", contains("工件"));
  }

  @Test
  void aNumberAsAnIdIsReadAsWrittenAndMissingIdsAreNumbered() {
    post("solve", "{`jobs`: [{`fixedTime`: 1, `after`: [1.50]}, {`id`: 1.50, `fixedTime`: 1}]}")
        .statusCode(200)
        .body("order", contains("1.50", "J1"));
  }

  @Test
  void theLargestProblemPassesAsAFormWhichIsWhatCurlSends() throws Exception {
    HttpResponse<byte[]> answer = postAsCurl(jobs(100_000).getBytes(UTF_8));
    assertThat(answer.statusCode()).isEqualTo(200);
    JsonNode plan = new ObjectMapper().readTree(answer.body());
    assertThat(plan.at("/schedule/99999/id").asText()).isEqualTo("工件 99999 & 100%");
    assertThat(plan.at("/schedule/99999/end")).isEqualTo(plan.at("/makespan"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {`workload`: -1}                                  | /workload      | Job J1 has workload -1; the workload must be 0 or more
          {`workload`: `8`}                                 | /workload      | is `8`; it must be a number
          {`workload`: null}                                | /workload      | leave the field out
          {`workload`: 1e-999}                              | /workload      | 1e-999, beyond what a double holds
          {`workload`: 1, `workload`: 2}                    | /workload      | given twice
          {`workload`: 1, `Deterioration`: 2}               | /Deterioration | Did you mean `deterioration`
          {`workload`: 1, `a/b`: {`c`: [1]}}                | /a~1b          | use one of: id, workload
          {`workload`: 1, `resource`: 2}                    | /resource      | no field `resource`
          {`deterioration`: 1}                              | /workload      | neither a workload nor a fixed time
          {`workload`: 1, `compression`: 2}                 | /compression   | remove one
          {`workload`: 1, `maxResource`: 0}                 | /maxResource   | never ends
          {`workload`: 1, `minResource`: 3, `maxResource`: 2} | /minResource | above its maximum of 2
          {`fixedTime`: 4, `compression`: 2, `maxResource`: 3} | /maxResource | at most 2
          {`workload`: 1, `after`: `J2`}                    | /after         | must be a list
          {`workload`: 1, `after`: [`J1`]}                  | /after         | J1 → J1
          {`workload`: 1, `id`: `J2`}, {`workload`: 1}      | /id            | named by its position
          {`workload`: 1, `after`: [`weldd`]}, {`id`: `weld`, `workload`: 1} | /after/0 | nearest id is `weld`
          7                                                 | ''             | must be an object
          """)
  void aWrongJobGetsOneFaultWithItsPlaceValueAndRemedy(String job, String field, String words) {
    refused(post("solve", "{`budget`: 9, `jobs`: [" + job + "]}"), 422)
        .body("errors.pointer", contains("/jobs/0" + field))
        .body("detail", containsString(json(words)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          solve    | `exponent`: 2                   | ``                  | /budget         | needs a goal
          solve    | `budget`: 1, `deadline`: 2      | ``                  | /deadline       | Keep one
          solve    | `resourcePrice`: 0              | ``                  | /resourcePrice  | more than 0
          solve    | `budget`: 1, `rule`: `best`     | ``                  | /rule           | optimal, published, entered
          solve    | `budget`: 1, `rule`: `published`| , `fixedTime`: 1    | /rule           | plain model only
          tradeoff | `budgets`: []                   | ``                  | /budgets        | from 1 to 100
          tradeoff | `budgets`: [1, -2]              | ``                  | /budgets/1      | is -2
          tradeoff | `budgets`: [1], `budget`: 1     | ``                  | /budget         | Remove the budget
          tradeoff | `budgets`: [1], `budgt`: 1      | ``                  | /budgt          | "budgets"?
          evaluate | `exponent`: 2                   | ``                  | /jobs/0/resource | has no resource
          evaluate | `exponent`: 2 | , `resource`: 3, `maxResource`: 2     | /jobs/0/resource | maximum of 2
          """)
  void aWrongQuestionIsRefused(
      String route, String fields, String job, String pointer, String words) {
    String body = "{" + fields + ", `jobs`: [{`workload`: 1" + job.replace("``", "") + "}]}";
    refused(post(route, body), 422)
        .body("errors.pointer", contains(pointer))
        .body("detail", containsString(words));
  }

  @Test
  void aCycleIsNamedInRunningOrderWithoutTheJobsBehindIt() {
    String jobs =
        """
        {`id`: `pack`, `fixedTime`: 1, `after`: [`paint`]}, {`id`: `cut`, `fixedTime`: 1, `after`: [`paint`]},
        {`id`: `weld`, `fixedTime`: 1, `after`: [`cut`]}, {`id`: `paint`, `fixedTime`: 1, `after`: [`weld`]}""";
    refused(post("solve", "{`jobs`: [" + jobs + "]}"), 422)
        .body("detail", containsString(": paint → cut → weld → paint."));
  }

  @Test
  void allFaultsComeAtOnceUpToFiftyAndInTheClientsLanguage() {
    String body = jobs(60).replace("\"workload\": 1", "\"workload\": -1");
    refused(
            given()
                .header("Accept-Language", "zh-CN")
                .body(body.getBytes(UTF_8))
                .post("/api/v1/solve")
                .then(),
            422)
        .body("errors", hasSize(50))
        .body("errors[49].detail", containsString("负荷量为 -1"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                 | is empty
          '  '               | is empty
          {`budget`: 1,      | breaks off at line 1
          {`budget`: NaN}    | line 1, column
          {} {}              | More text follows the JSON at line 1, column 4
          budget=1           | not valid JSON
          {`id`: `Träger`}   | not UTF-8 at byte 11
          """)
  void whatIsNotJsonIsRefusedWithThePlace(String body, String words) {
    refused(post("solve", json(body).getBytes(ISO_8859_1)), 400)
        .body("detail", containsString(words));
  }

  @Test
  void eachLimitIsNamed() throws Exception {
    refused(post("solve", jobs(100_001)), 413).body("detail", containsString("100000"));
    refused(post("solve", "[".repeat(40)), 413).body("detail", containsString("depth of 32"));
    refused(post("solve", "{`budget`: " + "1".repeat(2_000) + "}"), 413)
        .body("detail", containsString("1000"));
    refused(post("solve", ONE_JOB.replace("工件", "x".repeat(201))), 413)
        .body("detail", containsString("200"));
    String links = "{`jobs`: [{`after`: [" + "1,".repeat(2_000_000) + "1]}]}";
    refused(post("solve", links), 413).body("detail", containsString("2000000"));
    HttpResponse<byte[]> answer = postAsCurl(new byte[(32 << 20) + 1]);
    assertThat(answer.statusCode()).isEqualTo(413);
    assertThat(new String(answer.body(), UTF_8)).contains("33554432 bytes");
    post("solve", ONE_JOB).statusCode(200);
  }

  @Test
  void aWrongPathOrMethodIsExplainedAndHealthAnswers() {
    refused(post("solv", ONE_JOB), 404).body("detail", containsString("/q/openapi"));
    refused(given().get("/api/v1/solve").then(), 405).header("Allow", "POST");
    given().get("/q/health").then().statusCode(200).body("status", equalTo("UP"));
    given().head("/q/health").then().statusCode(200);
  }

  private static String jobs(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> json("{`id`: `工件 " + i + " & 100%`, `workload`: 1}"))
        .collect(Collectors.joining(",", json("{`budget`: 9, `jobs`: ["), "]}"));
  }

  /** In chunks, with no length announced, and claiming to be a form. */
  private static HttpResponse<byte[]> postAsCurl(byte[] body)
      throws IOException, InterruptedException {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create("http://localhost:" + RestAssured.port + "/api/v1/solve"))
            .version(HttpClient.Version.HTTP_1_1)
            .header("Content-Type", "application/x-www-form-urlencoded")
            .POST(HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body)))
            .build();
    return HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofByteArray());
  }

  private static String json(String withBackticks) {
    return withBackticks.replace('`', '"');
  }

  private static ValidatableResponse post(String route, String body) {
    return post(route, json(body).getBytes(UTF_8));
  }

  private static ValidatableResponse post(String route, byte[] body) {
    return given().body(body).post("/api/v1/" + route).then();
  }

  private static ValidatableResponse refused(ValidatableResponse answer, int status) {
    return answer
        .statusCode(status)
        .contentType("application/problem+json")
        .body("status", equalTo(status));
  }
}
