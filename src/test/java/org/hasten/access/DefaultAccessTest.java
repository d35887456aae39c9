package org.hasten.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.nullValue;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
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
  void aClientThatOffersHttp2IsAnswered() throws Exception {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create("http://localhost:" + RestAssured.port + Guarded.SOLVE))
            .version(HttpClient.Version.HTTP_2)
            .POST(HttpRequest.BodyPublishers.ofString("{\"jobs\":[{\"fixedTime\":1}]}"))
            .build();
    var response = HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.discarding());
    assertThat(response.statusCode()).isEqualTo(200);
  }

  @Test
  void thereAreNoMetrics() {
    RestAssured.get("/q/metrics").then().statusCode(404);
  }
}
