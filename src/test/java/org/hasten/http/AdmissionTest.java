package org.hasten.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Collections.nCopies;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hasten.http.TestServer.NEVER_MILLIS;

import io.vertx.ext.web.RoutingContext;
import java.net.Socket;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import org.hasten.format.json.ProblemReader;
import org.hasten.model.Limits;
import org.hasten.model.Problem;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Admission control over real connections. An admitted call stays open until the test ends it. */
@Timeout(60)
class AdmissionTest {
  private static final Limits LIMITS = new Limits(100_000, 2_000, 0, 1 << 20, 0, 0);
  private static final String HELD = "/api/held";

  /** As JSON this could need 7.2 MB, so one fits the capacity and two do not. */
  private static final int LARGE = 100_000;

  private static final long CAPACITY = 10 << 20;

  @AutoClose private final TestServer server = new TestServer();
  private final BlockingQueue<RoutingContext> admitted = new LinkedBlockingQueue<>();
  private final Semaphore arrived = new Semaphore(0);

  @Test
  void aCallThatFindsNoMemoryIsToldWhenToRetryAndThenGetsIn() throws Exception {
    start(9, 1);
    var first = server.post(HELD, LARGE);
    RoutingContext holder = admitted.take();
    assertBusy(server.post("/api/quick", LARGE).get());
    holder.end();
    assertThat(first.get().statusCode()).isEqualTo(200);
    assertThat(server.post("/api/quick", LARGE).get().statusCode()).isEqualTo(200);
  }

  @Test
  void aQueuedCallGetsInWhenTheMemoryIsGivenBack() throws Exception {
    start(9, NEVER_MILLIS);
    server.post(HELD, LARGE);
    RoutingContext holder = admitted.take();
    var queued = server.post(HELD, LARGE);
    arrived.acquire(2);
    assertThat(admitted).isEmpty();
    holder.end();
    admitted.take().end();
    assertThat(queued.get().statusCode()).isEqualTo(200);
  }

  @ParameterizedTest(name = "{1} bytes to {0}, with room for {2} calls: {3}")
  @CsvSource({
    "/api/quick,       9000, 1, 200", // Small, so it needs no reservation.
    "/api/quick,      20000, 1, 503",
    "/api/quick,      20000, 2, 200",
    "/api/quick-file,  9000, 2, 503", // A workbook may pack a job into each byte.
    "/page,            9000, 2, 503",
    "/page,             300, 1, 200"
  })
  void whatACallReservesDependsOnItsRouteAndLength(String path, int bytes, int calls, int status)
      throws Exception {
    start(calls, 1);
    server.post(HELD, LARGE);
    admitted.take();
    assertThat(server.post(path, bytes).get().statusCode()).isEqualTo(status);
  }

  @Test
  void aCallThatCouldNeedMoreThanThereIsStillRunsWithAModestOneBesideIt() throws Exception {
    start(9, 1);
    server.post(HELD, 10 * LARGE);
    admitted.take();
    assertThat(server.post("/api/quick", 20_000).get().statusCode()).isEqualTo(200);
  }

  @Test
  void clientsThatDisconnectGiveUpTheirMemoryAndTheirPlaceInTheQueue() throws Exception {
    start(9, NEVER_MILLIS);
    try (Socket holder = server.open(HELD, LARGE, LARGE)) {
      admitted.take();
      try (Socket queued = server.open(HELD, LARGE, LARGE)) {
        arrived.acquire(2);
        assertThat(holder.getInputStream().available() + queued.getInputStream().available())
            .isZero();
      }
    }
    assertThat(server.post("/api/quick", LARGE).get().statusCode()).isEqualTo(200);
    assertThat(admitted).isEmpty();
  }

  @ParameterizedTest(name = "{0} jobs on {1} machines, beside {2} held calls: {3}")
  @CsvSource({
    "3000, 1, 1, 200",
    "2000, 2, 0, 200",
    "2000, 2, 1, 503",
    "3000, 2, 0, 413",
  })
  void aShopAddsToItsReservationOnceItIsRead(int jobs, int machines, int held, int status)
      throws Exception {
    String json =
        "{\"budget\":1,\"machines\":%d,\"jobs\":[%s]}"
            .formatted(machines, String.join(",", nCopies(jobs, "{\"workload\":1}")));
    Problem problem = ProblemReader.problem(json.getBytes(UTF_8), Limits.DEFAULT);
    server
        .router()
        .post("/api/shop")
        .handler(
            call -> {
              new Call(call).admit(problem);
              call.next();
            });
    start(9, NEVER_MILLIS);
    for (int i = 0; i < held; i++) {
      server.post(HELD, LARGE);
      admitted.take();
    }
    HttpResponse<String> response = server.post("/api/shop", 20_000).get();
    assertThat(response.statusCode()).isEqualTo(status);
    assertThat(response.body().contains("at most 2560 such jobs")).isEqualTo(status == 413);
  }

  @Test
  void aSearchThatGetsNoPermitIsToldWhenToRetry() throws Exception {
    SearchGate gate = new SearchGate(1, Duration.ZERO);
    gate.enter();
    server.router().post().blockingHandler(call -> gate.enter());
    assertBusy(server.post("/", 0).get());
  }

  static void assertBusy(HttpResponse<String> response) {
    assertThat(response.statusCode()).isEqualTo(503);
    assertThat(response.headers().allValues("Retry-After")).containsExactly("2");
    assertThat(response.body()).contains("\"status\":503");
  }

  private void start(int mostCalls, long longestWaitMillis) {
    new BodyCollector(LIMITS, new Reservations(Integer.MAX_VALUE, 99), NEVER_MILLIS)
        .install(server.router());
    server.router().route().order(Stage.FIRST).handler(this::signalOnceQueuedOrAdmitted);
    SearchGate gate = new SearchGate(1, Duration.ZERO);
    new Admission(LIMITS, gate, CAPACITY, mostCalls, longestWaitMillis).install(server.router());
    server.router().post(HELD).handler(admitted::add);
    server.router().post().handler(RoutingContext::end);
  }

  private void signalOnceQueuedOrAdmitted(RoutingContext call) {
    call.next();
    call.vertx().runOnContext(afterAdmission -> arrived.release());
  }
}
