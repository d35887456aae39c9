package org.hasten.access;

import static io.restassured.RestAssured.get;
import static io.restassured.RestAssured.given;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.matchesPattern;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.notNullValue;
import static org.hamcrest.Matchers.nullValue;
import static org.hasten.access.Guarded.ORIGIN;
import static org.hasten.access.Guarded.SOLVE;
import static org.hasten.access.Guarded.problem;

import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.TestProfile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
@TestProfile(Guarded.class)
class GuardedApiTest {
  private static final String ALLOW_ORIGIN = "Access-Control-Allow-Origin";

  @ParameterizedTest
  @ValueSource(strings = {Guarded.SECRET, Guarded.ODD_SECRET})
  void eachKeyOpensTheApi(String secret) {
    problem().header("x-api-key", secret).post(SOLVE).then().statusCode(200);
  }

  @ParameterizedTest
  @ValueSource(strings = {SOLVE, "/api/v1/fit", "/api/x", "/%61pi/v1/solve", "/q/../api/v1/solve"})
  void aCallWithNoKeyIsToldWhereToPutOne(String path) {
    problem()
        .post(path)
        .then()
        .statusCode(401)
        .contentType("application/problem+json")
        .header("WWW-Authenticate", containsString("X-API-Key"))
        .body("code", equalTo("missing-key"))
        .body("detail", containsString("X-API-Key"));
  }

  @Test
  void theOwnerSetsTheMostSearchThatACallMayAskFor() {
    String json = "{\"searchMillis\": %d, \"jobs\": [{\"fixedTime\": 1}]}";
    problem()
        .header("x-api-key", Guarded.SECRET)
        .body(json.formatted(3_000))
        .post(SOLVE)
        .then()
        .statusCode(200);
    problem()
        .header("x-api-key", Guarded.SECRET)
        .body(json.formatted(3_001))
        .post(SOLVE)
        .then()
        .statusCode(422)
        .body("detail", containsString("at most 3000"));
  }

  @Test
  void aWrongKeyIsRefusedInTheCallersLanguage() {
    problem()
        .headers("X-API-Key", "acme", "Accept-Language", "zh-CN")
        .post(SOLVE)
        .then()
        .statusCode(403)
        .body("code", equalTo("invalid-key"))
        .body("detail", containsString("密钥无效"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"/q/health", "/q/health/live", "/q/health/ready"})
  void theHealthRoutesNeedNoKey(String path) {
    get(path).then().statusCode(200);
  }

  @Test
  void theCalculatorIsOpenAndLinksThroughTheProxy() {
    get("/")
        .then()
        .statusCode(200)
        .body(containsString("action=\"/tools/hasten/\""))
        .body(not(matchesPattern("(?s).*(href|src|action|hx-post)=\"/(?!tools/hasten/).*")));
  }

  @Test
  void aPreflightNeedsNoKey() {
    given()
        .headers("Origin", ORIGIN, "Access-Control-Request-Method", "POST")
        .options(SOLVE)
        .then()
        .statusCode(204)
        .header("Request-Id", notNullValue())
        .header(ALLOW_ORIGIN, ORIGIN)
        .header("Access-Control-Allow-Headers", containsString("X-API-Key"));
  }

  @Test
  void aListedOriginMayReadARefusal() {
    problem()
        .header("Origin", ORIGIN)
        .post(SOLVE)
        .then()
        .statusCode(401)
        .header(ALLOW_ORIGIN, ORIGIN)
        .header("Access-Control-Expose-Headers", containsString("Request-Id"))
        .header("Vary", containsString("Origin"));
  }

  @Test
  void anotherOriginGetsNoLeave() {
    given()
        .headers("Origin", ORIGIN + ".org", "Access-Control-Request-Method", "POST")
        .options(SOLVE)
        .then()
        .statusCode(401)
        .header(ALLOW_ORIGIN, nullValue());
  }
}
