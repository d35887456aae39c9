package org.hasten.api;

import static io.restassured.RestAssured.given;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.startsWith;

import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;

@QuarkusTest
class FitApiTest {
  @Test
  void warningsAreInTheLanguageAskedFor() {
    given()
        .header("Accept-Language", "zh-CN")
        .body(
            """
            {"observations": [
              {"job": "A", "resource": 2, "duration": 6},
              {"job": "A", "resource": 2, "duration": 6.1},
              {"job": "A", "resource": 4, "duration": 3}]}
            """)
        .post("/api/v1/fit")
        .then()
        .statusCode(200)
        .body("quality[0].warning", containsString("第三种资源量"));
  }

  @Test
  void tooLittleToFitIsRefused() {
    given()
        .body("{\"observations\": [{\"job\": \"A\", \"resource\": 2, \"duration\": 6}]}")
        .post("/api/v1/fit")
        .then()
        .statusCode(422)
        .contentType(startsWith("application/problem+json"))
        .body("errors[0].pointer", equalTo("/observations/0/resource"));
  }
}
