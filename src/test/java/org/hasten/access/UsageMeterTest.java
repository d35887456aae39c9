package org.hasten.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hasten.access.Guarded.SECRET;
import static org.hasten.access.Guarded.SOLVE;
import static org.hasten.access.Guarded.problem;

import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.TestProfile;
import io.restassured.RestAssured;
import io.restassured.path.json.JsonPath;
import java.net.Socket;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
@TestProfile(Guarded.class)
class UsageMeterTest {
  private final Logger log = Logger.getLogger(UsageMeter.LOG_NAME);
  private final BlockingQueue<String> lines = new LinkedBlockingQueue<>();

  @BeforeEach
  void listen() {
    log.setFilter(record -> !lines.add(record.getMessage()));
  }

  @AfterEach
  void noCallWasLoggedTwice() {
    log.setFilter(null);
    assertThat(lines).isEmpty();
  }

  @Test
  void aSuccessIsBilledToItsKey() throws InterruptedException {
    String id = problem().header("X-API-Key", SECRET).post(SOLVE).header("Request-Id");
    assertThat(nextLine())
        .containsOnlyKeys(
            "event", "time", "requestId", "key", "route", "status", "jobs", "millis", "billable")
        .containsEntry("requestId", id)
        .containsAllEntriesOf(
            Map.of("key", "acme", "route", SOLVE, "status", 200, "jobs", 2, "billable", true));
  }

  @Test
  void aRefusalIsNotBilled() throws InterruptedException {
    problem().header("X-API-Key", SECRET).body("{}").post(SOLVE);
    assertThat(nextLine())
        .containsAllEntriesOf(Map.of("key", "acme", "status", 422, "billable", false))
        .containsEntry("code", "missing-field");
  }

  @Test
  void nothingThatAStrangerSendsIsLogged() throws InterruptedException {
    problem().headers("X-API-Key", "private", "Request-Id", "private").post("/api/private?private");
    assertThat(nextLine())
        .containsEntry("key", null)
        .containsAllEntriesOf(Map.of("route", "other", "status", 403, "billable", false));
  }

  @Test
  void aCallThatItsClientLeavesIsNotBilled() throws Exception {
    String head = "POST %s HTTP/1.1\r\nHost: x\r\nX-API-Key: %s\r\nContent-Length: 9\r\n\r\n{";
    try (Socket socket = new Socket("localhost", RestAssured.port)) {
      socket.getOutputStream().write(head.formatted(SOLVE, SECRET).getBytes(UTF_8));
    }
    assertThat(nextLine())
        .containsAllEntriesOf(Map.of("key", "acme", "status", 499, "billable", false));
  }

  @Test
  void otherRoutesAreNotMetered() {
    RestAssured.get("/q/health").then().statusCode(200);
    assertThat(lines).isEmpty();
  }

  private Map<String, Object> nextLine() throws InterruptedException {
    String line = lines.poll(30, TimeUnit.SECONDS);
    assertThat(line).doesNotContain(SECRET, "private", "\n");
    return JsonPath.from(line).getMap("");
  }
}
