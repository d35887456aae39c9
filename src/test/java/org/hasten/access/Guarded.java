package org.hasten.access;

import static io.restassured.RestAssured.given;

import io.quarkus.test.junit.QuarkusTestProfile;
import io.restassured.specification.RequestSpecification;
import java.util.Map;

/** A server with keys, metrics, an allowed origin and its own ceiling on search, behind a proxy. */
public class Guarded implements QuarkusTestProfile {
  static final String SECRET = "s3cret";
  static final String ODD_SECRET = "a${b}$$\\c";
  static final String METRICS_TOKEN = "m${e}trics";
  static final String ORIGIN = "https://app.example";
  static final String SOLVE = "/api/v1/solve";

  @Override
  public Map<String, String> getConfigOverrides() {
    return Map.of(
        "hasten.api-keys",
        "acme:" + SECRET + ",zenith:" + ODD_SECRET,
        "hasten.cors.origins",
        ORIGIN,
        "hasten.limits.most-search-millis",
        "3000",
        "hasten.metrics.token",
        METRICS_TOKEN,
        "hasten.path-prefix",
        "/tools/hasten/");
  }

  static RequestSpecification problem() {
    return given()
        .urlEncodingEnabled(false)
        .body("{\"budget\":1,\"jobs\":[{\"id\":\"private\",\"workload\":1},{\"workload\":2}]}");
  }
}
