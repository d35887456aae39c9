package org.hasten.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hasten.api.ApiRoutes;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The reference's calls work as they stand, and give the answers that it shows. */
@QuarkusTest
public class ReferenceTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** By language: the program that must be installed, and the command that reads the call. */
  private static final Map<String, List<String>> RUNNERS =
      Map.of(
          "curl", List.of("curl", "sh"),
          "python", List.of("python3", "python3", "-"),
          "javascript", List.of("node", "node", "--input-type=module"));

  @Test
  void eachAnswerThatIsShownIsTheRoutesOwn() throws IOException {
    List<Element> calls = new Visitor("/reference").page().select(".call");
    assertThat(calls).hasSameSizeAs(ApiRoutes.PATHS);
    for (Element call : calls) {
      Element form = call.expectFirst("form");
      String query = form.select("[name=query]").val();
      String answer =
          RestAssured.given()
              .body(form.expectFirst("textarea").wholeText().getBytes(UTF_8))
              .post(form.attr("action") + (query.isEmpty() ? "" : '?' + query))
              .asString();
      assertSame(answer, call);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"curl", "python", "javascript"})
  void eachCallRunsAsItIsCopied(String language) throws Exception {
    for (Element call : new Visitor("/reference").page().select(".call")) {
      assertRuns(call, language, "");
    }
  }

  /** Runs a call in its language, if that is installed, with this key in the environment. */
  public static void assertRuns(Element call, String language, String key) throws Exception {
    List<String> runner = RUNNERS.get(language);
    assumeTrue(runner.stream().limit(2).allMatch(ReferenceTest::isInstalled));
    ProcessBuilder command = new ProcessBuilder(runner.subList(1, runner.size()));
    command.environment().putAll(Map.of("HASTEN_API_KEY", key, "no_proxy", "localhost"));
    Process process = command.start();
    try (OutputStream in = process.getOutputStream()) {
      in.write(call.expectFirst("[data-language=" + language + ']').wholeText().getBytes(UTF_8));
    }
    String answer = new String(process.getInputStream().readAllBytes(), UTF_8);
    String errors = new String(process.getErrorStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(errors).isZero();
    assertSame(answer, call);
  }

  /** Programs write the same number in different ways, as 10 or 10.0. */
  private static void assertSame(String answer, Element call) throws IOException {
    JsonNode shown = JSON.readTree(call.expectFirst(".answer").wholeText());
    assertThat(shown.equals(ReferenceTest::compare, JSON.readTree(answer)))
        .as("web/examples/answers must hold %s", answer)
        .isTrue();
  }

  private static int compare(JsonNode one, JsonNode other) {
    if (one.isNumber() && other.isNumber()) {
      return Double.compare(one.doubleValue(), other.doubleValue());
    }
    return one.equals(other) ? 0 : 1;
  }

  private static boolean isInstalled(String program) {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
  }
}
