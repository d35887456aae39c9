package org.hasten.access;

import static org.hamcrest.Matchers.nullValue;

import io.quarkus.test.junit.QuarkusTest;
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
}
