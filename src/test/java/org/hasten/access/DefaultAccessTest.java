package org.hasten.access;

import static org.hamcrest.Matchers.nullValue;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import org.junit.jupiter.api.Test;

@QuarkusTest
class DefaultAccessTest {
  @Test
  void theApiIsOpenAndCorsIsOff() {
    Guarded.problem()
        .header("Origin", Guarded.ORIGIN)
        .post(Guarded.SOLVE)
        .then()
        .statusCode(200)
        .header("Access-Control-Allow-Origin", nullValue());
  }

  @Test
  void thereAreNoMetrics() {
    RestAssured.get("/q/metrics").then().statusCode(404);
  }
}
