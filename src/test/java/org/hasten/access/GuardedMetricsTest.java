package org.hasten.access;

import static io.restassured.RestAssured.get;
import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hasten.access.Guarded.SOLVE;
import static org.hasten.access.Guarded.problem;

import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.TestProfile;
import io.restassured.specification.RequestSpecification;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Who may read the metrics, and what they count. */
@QuarkusTest
@TestProfile(Guarded.class)
@Timeout(60)
class GuardedMetricsTest {
  private static final String METRICS = "/q/metrics";

  @ParameterizedTest
  @ValueSource(strings = {"", "Bearer", "Bearer " + Guarded.SECRET, Guarded.METRICS_TOKEN})
  void onlyTheTokenOpensThem(String authorization) {
    withKey()
        .header("Authorization", authorization)
        .get(METRICS)
        .then()
        .statusCode(401)
        .header("WWW-Authenticate", "Bearer")
        .body("detail", containsString("HASTEN_METRICS_TOKEN"));
  }

  @Test
  void callsAreCountedAndTimedByRouteAndRefusalsByCode() throws InterruptedException {
    String before = scrape();
    withKey().post(SOLVE).then().statusCode(200);
    String code = problem().post(SOLVE).then().statusCode(401).extract().path("code");
    get("/private").then().statusCode(404);
    String after = scrape();

    String route = "{route=\"" + SOLVE + "\",";
    assertThat(rise("hasten_calls_total" + route + "status=\"200\",}", before, after)).isOne();
    assertThat(rise("hasten_calls_total" + route + "status=\"401\",}", before, after)).isOne();
    assertThat(rise("hasten_calls_total{route=\"other\",status=\"404\",}", before, after)).isOne();
    assertThat(rise("hasten_call_seconds_count" + route + "}", before, after)).isEqualTo(2);
    assertThat(rise("hasten_refusals_total{code=\"" + code + "\",}", before, after)).isOne();
    assertThat(rise("hasten_plan_gap_bucket{le=\"1.0E-9\",}", before, after)).isOne();
    assertThat(after).doesNotContain("private", "acme");
    assertThat(after.lines())
        .contains(
            "hasten_refusals_total{code=\"internal-error\",} 0.0",
            "hasten_calls_waiting{queue=\"body\",} 0.0",
            "hasten_calls_waiting{queue=\"memory\",} 0.0",
            "hasten_calls_waiting{queue=\"search\",} 0.0");
  }

  @Test
  void aSearchAddsItsWorkAndItsGap() throws InterruptedException {
    String job = "{\"workload\": %d, \"deterioration\": 0.0%d, \"due\": %d}";
    String jobs =
        IntStream.range(1, 60)
            .mapToObj(j -> job.formatted(1 + j * 7 % 23, j % 9, j * 5 % 41))
            .collect(Collectors.joining(","));
    String shop =
        "{\"budget\":90, \"machines\":3, \"minimize\":\"tardiness\", \"searchMillis\":110,";
    String before = scrape();
    String gap = withKey().body(shop + "\"jobs\":[" + jobs + "]}").post(SOLVE).path("gap") + "";
    String after = scrape();

    assertThat(rise("hasten_search_work_seconds_total", before, after)).isBetween(0.074, 0.151);
    assertThat(rise("hasten_plan_gap_sum", before, after) / Double.parseDouble(gap))
        .isBetween(0.9999, 1.0001);
    assertThat(Double.parseDouble(gap)).isBetween(1e-6, 0.5);
    assertThat(rise("hasten_plan_gap_bucket{le=\"1.0E-9\",}", before, after)).isZero();
    assertThat(rise("hasten_plan_gap_bucket{le=\"0.5\",}", before, after)).isOne();
  }

  private static RequestSpecification withKey() {
    return problem().header("X-API-Key", Guarded.SECRET);
  }

  /** A call is counted just after its answer is sent, so this waits until no other is open. */
  private static String scrape() throws InterruptedException {
    while (true) {
      var response =
          given().header("Authorization", "Bearer " + Guarded.METRICS_TOKEN).get(METRICS);
      String text = response.then().statusCode(200).contentType("text/plain").extract().asString();
      if (value("hasten_calls_open", text) == 1) {
        return text;
      }
      Thread.sleep(10);
    }
  }

  private static double rise(String series, String before, String after) {
    return value(series, after) - value(series, before);
  }

  private static double value(String series, String text) {
    return text.lines()
        .filter(line -> line.startsWith(series + " "))
        .mapToDouble(line -> Double.parseDouble(line.substring(series.length())))
        .sum();
  }
}
