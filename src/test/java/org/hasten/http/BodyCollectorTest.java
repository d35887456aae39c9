package org.hasten.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hasten.http.TestServer.NEVER_MILLIS;

import java.net.Socket;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import org.hasten.model.Limits;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Senders that stall, disconnect, or together send more than the shared room holds. */
@Timeout(60)
class BodyCollectorTest {
  private static final int FREE = 64 << 10;
  private static final int LARGEST = 1_000_000;
  private static final int ROOM = 1_200_000;

  @AutoClose private final TestServer server = new TestServer();
  private final Reservations room = new Reservations(ROOM, Integer.MAX_VALUE);

  @AfterEach
  void allTheRoomIsGivenBack() throws InterruptedException {
    await(() -> room.free() == ROOM && room.waiting() == 0);
    assertThat(room.borrow(ROOM, 0)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 200_000})
  void aSenderThatStallsGetsA408HoweverWellItBegan(int sent) throws Exception {
    start(10);
    try (Socket client = server.open("/", sent + 1, sent)) {
      assertThat(TestServer.head(client))
          .startsWith("HTTP/1.1 408")
          .contains("application/problem+json")
          .doesNotContainIgnoringCase("Retry-After");
    }
  }

  @Test
  void bodiesThatDoNotFitTogetherAllArriveInTurn() throws Exception {
    start(NEVER_MILLIS);
    List<CompletableFuture<HttpResponse<String>>> calls = new ArrayList<>();
    Reservations.Ticket all = room.request(ROOM, ROOM, () -> {});
    for (int i = 0; i < 4; i++) {
      calls.add(server.post("/", LARGEST));
      calls.add(server.postUndeclared("/", LARGEST));
    }
    await(() -> room.waiting() == calls.size());
    all.release();
    assertThat(calls).allSatisfy(call -> assertArrives(call, LARGEST));
  }

  @Test
  void aBodyThatFindsNoRoomInTimeIsToldWhenToRetry() throws Exception {
    start(100);
    Reservations.Ticket all = room.request(ROOM, ROOM, () -> {});
    AdmissionTest.assertBusy(server.post("/", LARGEST).get());
    assertArrives(server.post("/", FREE), FREE);
    all.release();
  }

  @Test
  void onlySoManyOfOneSizeWait() throws Exception {
    start(NEVER_MILLIS);
    Reservations.Ticket all = room.request(ROOM, ROOM, () -> {});
    for (int i = 0; i < 8; i++) {
      server.post("/", 100_000);
    }
    await(() -> room.waiting() == 8);
    AdmissionTest.assertBusy(server.post("/", 100_000).get());
    var larger = server.post("/", 200_000);
    await(() -> room.waiting() == 9);
    all.release();
    assertArrives(larger, 200_000);
  }

  @Test
  void aShortBodyOfUndeclaredLengthPassesBesideTheLargest() throws Exception {
    start(NEVER_MILLIS);
    try (Socket largest = server.open("/", LARGEST, FREE + 1)) {
      await(() -> room.free() == ROOM - LARGEST + FREE);
      assertArrives(server.postUndeclared("/", 200_000), 200_000);
      assertThat(largest.getInputStream().available()).isZero();
    }
  }

  @Test
  void aSenderThatDeclaresMuchAndSendsLittleKeepsOnlyWhatItSentAndMayStillFinish()
      throws Exception {
    start(500);
    try (Socket slow = server.open("/", LARGEST, FREE + 1_000)) {
      await(() -> room.free() == ROOM - 1_000);
      assertArrives(server.post("/", LARGEST), LARGEST);
      slow.getOutputStream().write(new byte[LARGEST - FREE - 1_000]);
      assertThat(TestServer.head(slow)).startsWith("HTTP/1.1 200");
    }
  }

  @Test
  void aSenderThatLostItsReservationIsToldToRetryIfTheRoomIsGone() throws Exception {
    start(500);
    try (Socket slow = server.open("/", LARGEST, FREE + 1_000)) {
      await(() -> room.free() == ROOM - 1_000);
      Reservations.Ticket rest = room.request(room.free(), ROOM, () -> {});
      slow.getOutputStream().write(0);
      assertThat(TestServer.head(slow)).startsWith("HTTP/1.1 503");
      rest.release();
    }
  }

  private static void assertArrives(CompletableFuture<HttpResponse<String>> call, int bytes) {
    assertThat(call.join().body()).isEqualTo(bytes + " bytes");
  }

  private static void await(BooleanSupplier condition) throws InterruptedException {
    while (!condition.getAsBoolean()) {
      Thread.sleep(1);
    }
  }

  private void start(long secondMillis) {
    Limits limits = new Limits(1, 1, 0, LARGEST, 0, 0);
    new BodyCollector(limits, room, secondMillis).install(server.router());
    server.router().post().handler(call -> call.end(new Call(call).takeBody().length + " bytes"));
  }
}
