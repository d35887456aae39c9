package org.hasten.access;

import static io.restassured.RestAssured.get;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.TestProfile;
import io.restassured.response.Response;
import org.hasten.page.ReferenceTest;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The reference page of a server whose API needs a key. */
@QuarkusTest
@TestProfile(Guarded.class)
class GuardedReferenceTest {
  @Test
  void hasNoCallToTryAndIsNotRefusedItself() {
    Response page = get("/reference");
    assertThat(page.statusCode()).isEqualTo(200);
    assertThat(page.header("WWW-Authenticate")).isNull();
    assertThat(page.asString()).contains("/tools/hasten/api/v1/solve").doesNotContain("<form");
  }

  @ParameterizedTest
  @ValueSource(strings = {"curl", "python", "javascript"})
  void itsCallsTakeTheKeyFromTheEnvironment(String language) throws Exception {
    // No proxy stands before this server to take the prefix off.
    String page = get("/reference").asString().replace("/tools/hasten", "");
    ReferenceTest.assertRuns(Jsoup.parse(page).expectFirst(".call"), language, Guarded.ODD_SECRET);
  }
}
