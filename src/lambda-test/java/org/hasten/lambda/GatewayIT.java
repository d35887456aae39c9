package org.hasten.lambda;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hasten.lambda.Deployment.JSON;
import static org.hasten.lambda.Deployment.get;
import static org.hasten.lambda.Deployment.header;
import static org.hasten.lambda.Deployment.post;
import static org.hasten.lambda.Deployment.send;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import org.hasten.local.Event;
import org.hasten.local.Function;
import org.hasten.local.Gateway;
import org.hasten.local.Problems;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the gateway does by itself, and what a client sees when the function gives no answer. */
class GatewayIT extends OnLambda {
  private static final byte[] SMALL = Problems.plain(2, "J");

  @AfterEach
  void liftTheCap() {
    lambda.function.capConcurrency(Integer.MAX_VALUE);
  }

  @Test
  void anEventDoesNotSayHowLongItsBodyIs() throws IOException {
    Map<String, List<String>> headers =
        Map.of(
            "Content-length", List.of("1"),
            "Transfer-encoding", List.of("chunked"),
            "Accept", List.of("*/*"));
    JsonNode event = JSON.readTree(new Event("POST", "/").headers(headers).toBytes());
    assertThat(event.get("multiValueHeaders").fieldNames()).toIterable().containsExactly("Accept");
  }

  @ParameterizedTest
  @CsvSource({
    "4718592, application/json, '{\"message\": \"Request Too Long\"}'",
    "10485761, text; charset=utf-8, HTTP content length exceeded 10485760 bytes."
  })
  void aBodyThatLambdaCannotCarryIsRefusedInAwssWords(int length, String type, String words) {
    HttpResponse<byte[]> answer = solve(new byte[length]);
    assertThat(answer.statusCode()).isEqualTo(413);
    assertThat(header(answer, "Content-Type")).isEqualTo(type);
    assertThat(header(answer, "Access-Control-Allow-Origin")).isEmpty();
    assertThat(new String(answer.body(), UTF_8)).isEqualTo(words);
  }

  @Test
  void aThrottledFunctionAsksClientsToComeBack() throws IOException {
    lambda.function.capConcurrency(0);
    assertAsksToComeBack(solve(SMALL), 500);
    assertAsksToComeBack(send(get(url).header("HX-Request", "true")), 500);
  }

  @Test
  void callsOneAfterAnotherStayWithinACapOfOne() {
    lambda.function.capConcurrency(1);
    assertThat(List.of(solve(SMALL), solve(SMALL))).allMatch(answer -> answer.statusCode() == 200);
  }

  @Test
  void aFunctionThatHasDiedAsksTheSame() throws IOException {
    Function dead = new Function(Function.ZIP, lambda.template, Map.of(), line -> {});
    dead.close();
    Gateway.Front front = new Gateway.Front("/prod", false);
    try (Gateway gateway = new Gateway(lambda.template, dead, front, Map.of(), 0)) {
      assertAsksToComeBack(send(get(gateway.url())), 502);
    }
  }

  private static HttpResponse<byte[]> solve(byte[] body) {
    return send(post(url + "/api/v1/solve", body).header("X-API-Key", Deployment.SECRET));
  }

  private static void assertAsksToComeBack(HttpResponse<byte[]> answer, int status)
      throws IOException {
    assertThat(answer.statusCode()).isEqualTo(status);
    assertThat(header(answer, "Content-Type")).isEqualTo("application/problem+json");
    assertThat(header(answer, "Retry-After")).isEqualTo("2");
    assertThat(header(answer, "Access-Control-Allow-Origin")).isEqualTo("*");
    JsonNode problem = JSON.readTree(answer.body());
    assertThat(header(answer, "Request-Id"))
        .isNotEmpty()
        .isEqualTo(header(answer, "x-amzn-RequestId"));
    assertThat(problem.path("code").asText()).isEqualTo("unavailable");
    assertThat(problem.path("source").asText()).isEqualTo("gateway");
    assertThat(problem.path("detail").asText()).contains("busy", "Try again");
  }
}
