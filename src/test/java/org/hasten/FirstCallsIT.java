package org.hasten;

import static io.restassured.RestAssured.get;
import static io.restassured.RestAssured.given;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;

import io.quarkus.test.junit.QuarkusIntegrationTest;
import org.junit.jupiter.api.Test;

/**
 * The calls that a new server gets first. {@code -Paot} records its cache while they run, and all
 * that more calls would add to the cache would have to be loaded at every start.
 */
@QuarkusIntegrationTest
class FirstCallsIT {
  @Test
  void aProblemIsSolved() {
    given()
        .body(
            """
            {"budget": 10, "setupWorkload": 4, "jobs": [
              {"id": "A", "workload": 1, "deterioration": 3},
              {"id": "B", "workload": 16, "deterioration": 15}]}""")
        .post("/api/v1/solve")
        .then()
        .statusCode(200)
        .body("order", contains("B", "A"));
  }

  @Test
  void theCalculatorOpens() {
    get("/").then().statusCode(200).body(containsString("<form"));
  }
}
