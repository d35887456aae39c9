package org.hasten.api;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hasten.page.Assets;
import org.hasten.page.Calculator;
import org.hasten.page.estimate.EstimatePage;
import org.hasten.page.guide.Guide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Wrong methods and malformed addresses get a reason, and HEAD works wherever GET does. */
@QuarkusTest
public class WrongCallTest {
  private static final String ID = "(?s).*\r\n(?i:request-id): [0-9a-f-]{36}\r\n.*";

  /** Each page's path, and whether it takes a POST. */
  private static final Map<String, Boolean> PAGES = pages();

  @Test
  void aWrongMethodIsToldThoseThatAPageDeclares() {
    assertThat(PAGES).containsKeys("/", "/how");
    PAGES.forEach(
        (path, takesPost) -> {
          String allowed = takesPost ? "GET, HEAD, POST, OPTIONS" : "GET, HEAD, OPTIONS";
          assertAllows(given().put(path), allowed);
          given().options(path).then().statusCode(200).header("Allow", allowed);
        });
  }

  @ParameterizedTest
  @CsvSource({
    "GET, /api/v1/fit, POST",
    "DELETE, /api/v1/solve-file, POST",
    "POST, /q/openapi, 'GET, HEAD, OPTIONS'",
    "PATCH, /q/health, 'GET, HEAD, OPTIONS'",
    "POST, /how/, 'GET, HEAD, OPTIONS'",
    "POST, /how;a=1, 'GET, HEAD, OPTIONS'"
  })
  void soItIsAtAnyOtherAddress(String method, String path, String allowed) {
    assertAllows(given().urlEncodingEnabled(false).request(method, path), allowed);
  }

  @Test
  void headIsAnsweredLikeGetWithNoBody() throws Exception {
    HttpClient client = HttpClient.newHttpClient();
    List<String> others = List.of("/q/openapi", "/q/health", "/nothing", "/api/v1/solve");
    for (String path : Stream.concat(PAGES.keySet().stream(), others.stream()).toList()) {
      HttpResponse<String> get = send(client, "GET", path);
      HttpResponse<String> head = send(client, "HEAD", path);
      assertThat(head.statusCode()).as(path).isEqualTo(get.statusCode());
      assertThat(head.headers().allValues("Content-Type"))
          .isEqualTo(get.headers().allValues("Content-Type"));
      assertThat(head.body()).as(path).isEmpty();
      assertThat(head.headers().firstValue("Request-Id"))
          .isPresent()
          .isNotEqualTo(get.headers().firstValue("Request-Id"));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "POST /api/v1/solve?format=%zz, 400, malformed-address",
    "GET /100%, 400, malformed-address",
    "GET /?a={b}, 400, malformed-address",
    "GET //, 400, malformed-address",
    "GET /a b, 400, malformed-request",
    "GET nothing, 400, malformed-request",
    "GET /%ff, 404, not-found"
  })
  void aMalformedAddressIsRefusedWithAReason(String start, int status, String code)
      throws IOException {
    assertRefused(raw(request(start, "")), status, code);
  }

  @Test
  void soAreAnAddressAndHeadersThatAreTooLong() throws IOException {
    assertRefused(raw(request("GET /" + "a".repeat(10_300), "")), 414, "request-too-large");
    assertRefused(
        raw(request("GET /", "Cookie: " + "a".repeat(20_500) + "\r\n")), 431, "request-too-large");
    assertRefused(raw("GET / HTTP/1.1\r\nConnection: close\r\n\r\n"), 400, "malformed-request");
  }

  @Test
  void aPersonGetsAPageWithTheAddressAsText() throws IOException {
    assertThat(raw(request("GET /?a=%<b>", "Accept: text/html\r\n")))
        .startsWith("HTTP/1.1 400")
        .matches(ID)
        .contains("<html", "%&lt;b&gt;")
        .doesNotContain("<b>");
  }

  @Test
  void theConnectionServesASoundCallAfterAMalformedOne() throws IOException {
    String answers = raw("GET /% HTTP/1.1\r\nHost: localhost\r\n\r\n" + request("GET /how", ""));
    assertThat(answers).containsSubsequence("HTTP/1.1 400", "HTTP/1.1 200", "</html>");
  }

  @ParameterizedTest
  @ValueSource(strings = {"m³", "度", "小时"})
  void aQueryMayHoldUtf8AsCurlSendsIt(String unit) throws IOException {
    String start = "POST /api/v1/solve-file?budget=1&resourceUnit=" + unit;
    String answer = raw(request(start, "Content-Length: 16\r\n") + "job,workload\nA,4");
    assertThat(answer).startsWith("HTTP/1.1 200").contains("\"resourceUnit\":\"" + unit + '"');
  }

  @Test
  void jsonPostedToAPageIsSentToTheApi() {
    given()
        .contentType("application/json")
        .body("{}")
        .post("/")
        .then()
        .statusCode(400)
        .body("code", equalTo("malformed-request"), "detail", containsString("/api/v1/solve"));
  }

  private static Map<String, Boolean> pages() {
    return Stream.of(Calculator.class, EstimatePage.class, Guide.class, Assets.class)
        .flatMap(type -> Stream.of(type.getMethods()))
        .filter(
            method ->
                method.isAnnotationPresent(GET.class) || method.isAnnotationPresent(POST.class))
        .collect(
            toMap(
                WrongCallTest::pathOf,
                method -> method.isAnnotationPresent(POST.class),
                Boolean::logicalOr));
  }

  private static String pathOf(Method method) {
    Path own = method.getAnnotation(Path.class);
    String path =
        method.getDeclaringClass().getAnnotation(Path.class).value()
            + (own == null ? "" : "/" + own.value());
    return path.replace("//", "/").replaceAll("\\{\\w+}", "icon.svg");
  }

  private static void assertAllows(Response answer, String allowed) {
    answer
        .then()
        .statusCode(405)
        .header("Allow", allowed)
        .body("code", equalTo("method-not-allowed"));
  }

  private static void assertRefused(String answer, int status, String code) {
    assertThat(answer)
        .matches("(?s)HTTP/1.[01] " + status + " .*")
        .matches(ID)
        .contains("application/problem+json", "\"code\":\"" + code + '"');
  }

  private static HttpResponse<String> send(HttpClient client, String method, String path)
      throws IOException, InterruptedException {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create("http://localhost:" + RestAssured.port + path))
            .method(method, HttpRequest.BodyPublishers.noBody())
            .build();
    return client.send(request, HttpResponse.BodyHandlers.ofString());
  }

  private static String request(String start, String headers) {
    return start + " HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n" + headers + "\r\n";
  }

  /** No client would send these. */
  private static String raw(String request) throws IOException {
    try (Socket socket = new Socket("localhost", RestAssured.port)) {
      socket.setSoTimeout(30_000);
      socket.getOutputStream().write(request.getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }
}
