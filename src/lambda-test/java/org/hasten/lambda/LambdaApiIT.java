package org.hasten.lambda;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hasten.lambda.Deployment.JSON;
import static org.hasten.lambda.Deployment.header;
import static org.hasten.lambda.Deployment.post;
import static org.hasten.lambda.Deployment.send;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.hasten.format.table.sheet.WorkbookWriter;
import org.hasten.local.Event;
import org.hasten.local.Problems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LambdaApiIT extends OnLambda {
  private static final String SOLVE = "/api/v1/solve";
  private static final byte[] SMALL = Problems.plain(2, "J");

  @Test
  void solvesChineseTextSentAsCurlSendsIt() throws IOException {
    HttpResponse<byte[]> answer =
        send(
            solve(Problems.plain(300, "工件😀"))
                .header("Content-Type", "application/x-www-form-urlencoded")
                .expectContinue(true));
    assertThat(json(answer, 200).get("order")).hasSize(300).contains(JSON.valueToTree("工件😀7"));
  }

  @Test
  void fitsALogInAWorkbookThatClaimsToBeJson() throws IOException {
    List<List<Object>> rows =
        List.of(List.of("核数", "用时"), List.of(1.0, 50.0), List.of(2.0, 30.0), List.of(4.0, 20.0));
    WorkbookWriter book = new WorkbookWriter();
    book.sheet("Log", Collections.nCopies(2, new WorkbookWriter.Style(9, false)), rows);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    book.finish(file);
    HttpRequest.Builder call =
        solve(file.toByteArray()).setHeader("Content-Type", "application/json");
    JsonNode fit = json(send(call.uri(call.build().uri().resolve("fit?timeUnit=s"))), 200);
    assertThat(fit.at("/jobs/0/workload").asDouble()).isBetween(39.99, 40.01);
    assertThat(fit.get("timeUnit").asText()).isEqualTo("s");
  }

  @Test
  void carriesTenThousandJobsWithLongIdsBothWays() throws IOException {
    HttpResponse<byte[]> answer =
        send(solve(Problems.plain(10_000, "工件".repeat(15))).header("Accept-Encoding", "gzip"));
    JsonNode plan = JSON.readTree(new GZIPInputStream(new ByteArrayInputStream(answer.body())));
    assertThat(plan.get("schedule").size()).isEqualTo(10_000);
  }

  @Test
  void takesABodyOfFourMebibytesAndNoMore() throws IOException {
    json(send(solve(padded(4 << 20))), 200);
    assertTooLarge(padded((4 << 20) + 1), "4194304 bytes");
    assertTooLarge(padded(4_600 << 10), "4194304 bytes");
  }

  @Test
  void refusesMoreJobsOrALongerAnswerThanLambdaCarries() throws IOException {
    assertTooLarge(Problems.plain(10_001, "J"), "10000");
    assertTooLarge(Problems.plain(9_999, "x".repeat(190)), "The answer would pass");
    assertThat(lambda.awaitLog(line -> line.contains("\"jobs\":9999")))
        .contains("\"billable\":false");
  }

  @Test
  void metersACallByItsKeysId() throws IOException {
    HttpResponse<byte[]> answer = send(solve(Problems.plain(17, "private")));
    json(answer, 200);
    JsonNode usage = JSON.readTree(lambda.awaitLog(line -> line.contains("\"jobs\":17")));
    assertThat(usage.get("requestId").asText()).isEqualTo(header(answer, "Request-Id"));
    assertThat(usage.get("key").asText()).isEqualTo(Deployment.KEY_ID);
    assertThat(usage.get("billable").asBoolean()).isTrue();
    assertThat(lambda.log).noneMatch(line -> line.matches(".*(private|the-secret).*"));

    List<String> billedBy = List.of("event", "billable", "time", "jobs", "key");
    assertThat(usage.fieldNames()).toIterable().containsAll(billedBy);
    assertThat(lambda.template.properties("BillingQuery").get("QueryString").asText())
        .contains(billedBy)
        .contains(usage.get("event").toString());
  }

  @Test
  void theGatewayRefusesAWrongKey() throws IOException {
    JsonNode refusal = json(send(post(url + SOLVE, SMALL).header("X-API-Key", "wrong")), 403);
    assertThat(refusal.get("code").asText()).isEqualTo("invalid-key");
  }

  @ParameterizedTest
  @CsvSource({"GET, method-not-allowed, 405, POST", "TRACE, gateway-refused, 403, ''"})
  void aWrongMethodGetsAReason(String method, String code, int status, String allowed)
      throws IOException {
    HttpResponse<byte[]> answer =
        send(solve(SMALL).method(method, HttpRequest.BodyPublishers.noBody()));
    assertThat(json(answer, status).get("code").asText()).isEqualTo(code);
    assertThat(header(answer, "Allow")).isEqualTo(allowed);
  }

  @Test
  void givesAFileForJsonWithItsWarnings() throws IOException {
    HttpResponse<byte[]> answer =
        send(
            post(url + SOLVE + "?format=xlsx&%E5%B7%A5=1", SMALL)
                .header("X-API-Key", Deployment.SECRET));
    HttpRequest.Builder again = post(url + SOLVE + "-file", answer.body());
    assertThat(json(send(again.header("X-API-Key", Deployment.SECRET)), 200).get("order"))
        .hasSize(2);
    assertThat(header(answer, "Hasten-Warnings")).contains("\"%E5%B7%A5\"");
    assertThat(header(answer, "Hasten-Warning-Codes")).isEqualTo("unknown-parameter");
  }

  @ParameterizedTest
  @CsvSource({"a-1, a-1", "'a b', [0-9a-f-]{36}"})
  void onlyAPlainIdOfTheGatewaysIsUsed(String proposed, String used) throws IOException {
    JsonNode answer = lambda.invoke(new Event("HEAD", "/how").requestId(proposed).toBytes());
    assertThat(answer.get("statusCode").asInt()).isEqualTo(200);
    assertThat(answer.at("/multiValueHeaders/Request-Id/0").asText()).matches(used);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {SOLVE, "/" + SOLVE, "/%61pi/v1/solve", "/x/.." + SOLVE, "/api%2Fv1/solve", "/API"})
  void theFunctionRefusesACallWhoseKeyNoGatewayChecked(String path) throws IOException {
    Event event =
        new Event("POST", path)
            .routed("/prod" + path, "/{proxy+}", path.substring(1))
            .headers(Map.of("X-API-Key", List.of(Deployment.SECRET)))
            .body(SMALL);
    JsonNode answer = lambda.invoke(event.toBytes());
    assertThat(answer.get("statusCode").asInt()).isEqualTo(403);
    assertThat(answer.get("body").asText()).contains("The gateway saw no API key");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/%zz", "/a b", "/工件", "/%00"})
  void anOddPathIsTheClientsMistake(String path) throws IOException {
    JsonNode answer = lambda.invoke(new Event("GET", path).toBytes());
    assertThat(answer.get("statusCode").asInt()).isIn(400, 404);
    assertThat(JSON.readTree(answer.get("body").asText()).get("code").asText())
        .isIn("malformed-address", "not-found");
    assertThat(answer.get("multiValueHeaders").has("Request-Id")).isTrue();
  }

  @Test
  void anEventThatQuarkusCannotPassOnIsNamedInItsAnswerAndInTheLog() throws IOException {
    ObjectNode event =
        (ObjectNode)
            JSON.readTree(new Event("POST", "/").requestId("lost-1").body(SMALL).toBytes());
    JsonNode answer = lambda.invoke(JSON.writeValueAsBytes(event.put("body", "no base64!")));
    assertThat(answer.at("/multiValueHeaders/Request-Id/0").asText()).isEqualTo("lost-1");
    assertThat(answer.get("body").asText()).contains("internal-error");
    assertThat(lambda.awaitLog(line -> line.contains("lost-1"))).contains("ERROR");
  }

  @Test
  void answersUnderACustomDomainsBasePath() throws IOException {
    String custom = lambda.front("/tools/hasten", true);
    json(send(post(custom + SOLVE, SMALL).header("X-API-Key", Deployment.SECRET)), 200);
  }

  @Test
  void answersTheEventThatKeepsTheSnapshot() throws IOException {
    JsonNode events = lambda.template.properties("Function").get("Events");
    byte[] event = events.at("/KeepSnapshot/Properties/Input").asText().getBytes(UTF_8);
    assertThat(lambda.invoke(event).get("statusCode").asInt()).isEqualTo(200);
  }

  @Test
  void warmsUpBeforeTheSnapshotAtNobodysCost() {
    assumeFalse(lambda.function.isNative(), "Only the JVM takes a snapshot");
    lambda.awaitLog(line -> line.contains("Warmed up"));
    assertThat(lambda.awaitLog(line -> line.contains("(warm-up)")))
        .contains("\"status\":200", "\"billable\":false");
  }

  @Test
  void settingsTurnTheKeyOffAndCorsOn() throws IOException {
    Map<String, String> settings =
        Map.of("HASTEN_LAMBDA_REQUIRE_KEY", "false", "HASTEN_CORS_ORIGINS", "*");
    try (Deployment open = new Deployment(settings)) {
      JsonNode answer = open.invoke(new Event("POST", SOLVE).body(SMALL).toBytes());
      assertThat(answer.get("statusCode").asInt()).isEqualTo(200);

      HttpResponse<byte[]> preflight =
          send(
              Deployment.get(open.front("/prod", false) + SOLVE)
                  .method("OPTIONS", HttpRequest.BodyPublishers.noBody())
                  .header("Origin", "https://app.example"));
      assertThat(preflight.statusCode()).isEqualTo(204);
      assertThat(preflight.headers().firstValue("Access-Control-Allow-Origin")).contains("*");
    }
  }

  private static HttpRequest.Builder solve(byte[] body) {
    return post(url + SOLVE, body).header("X-API-Key", Deployment.SECRET);
  }

  private static byte[] padded(int length) {
    byte[] body = Arrays.copyOf(SMALL, length);
    Arrays.fill(body, SMALL.length, length, (byte) '\n');
    return body;
  }

  private static void assertTooLarge(byte[] body, String limit) throws IOException {
    assertThat(json(send(solve(body)), 413).get("detail").asText()).contains(limit);
  }

  private static JsonNode json(HttpResponse<byte[]> answer, int status) throws IOException {
    assertThat(answer.statusCode()).isEqualTo(status);
    assertThat(header(answer, "Request-Id"))
        .isNotEmpty()
        .isEqualTo(header(answer, "x-amzn-RequestId"));
    assertThat(answer.headers().firstValue("Content-Type").orElseThrow())
        .startsWith(status == 200 ? "application/json" : "application/problem+json");
    return JSON.readTree(answer.body());
  }
}
