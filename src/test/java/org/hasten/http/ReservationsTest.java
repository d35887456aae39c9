package org.hasten.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hasten.http.Reservations.Ticket;
import org.hasten.model.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** What calls share: memory, and permits to search. */
class ReservationsTest {
  private final List<String> granted = new ArrayList<>();
  private Reservations memory = new Reservations(10, 9);

  @Test
  void aSmallRequestPassesALargeOneThatWaitsAndNothingIsGivenBackTwice() {
    Ticket first = request("first", 8);
    Ticket impatient = request("impatient", 8);
    request("second", 8);
    request("third", 8);
    request("small", 2);
    assertThat(List.of(impatient.withdraw(), first.withdraw())).containsExactly(true, false);
    impatient.release();
    first.release();
    first.release();
    assertThat(granted).containsExactly("first", "small", "second");
  }

  @Test
  void othersPassOnlyWithinWhatTheFirstDoesNotNeed() {
    Ticket holder = request("holder", 2);
    request("large", 9);
    request("medium", 2);
    request("small", 1);
    request("another small", 1);
    assertThat(granted).containsExactly("holder", "small");
    holder.release();
    assertThat(granted).containsExactly("holder", "small", "large");
  }

  @Test
  void sizesTakeTurnsHoweverManyOfOneAreWaiting() {
    memory = new Reservations(10, 1);
    List<Ticket> tickets =
        Stream.of(1, 1, 1, 1, 9, 9, 4).map(amount -> request("" + amount, amount)).toList();
    IntStream.of(0, 4, 6, 1, 5, 2).forEach(i -> tickets.get(i).release());
    assertThat(granted).containsExactly("1", "9", "4", "1", "9", "1", "1");
  }

  @Test
  void aLengthThatWasNotDeclaredHasItsOwnTurn() {
    Ticket first = request("first", 8);
    request("declared", 8);
    memory.request(8, -8, () -> granted.add("undeclared"));
    first.release();
    assertThat(granted).containsExactly("first", "undeclared");
  }

  @Test
  void thoseBehindARequestGetInWhenItGivesUp() {
    request("holder", 2);
    Ticket large = request("large", 9);
    request("medium", 2);
    assertThat(granted).containsExactly("holder");
    large.withdraw();
    assertThat(granted).containsExactly("holder", "medium");
  }

  @Test
  void aRequestThatNeedsWhatIsBorrowedHoldsNobodyUp() {
    assertThat(List.of(memory.borrow(3, 8), memory.borrow(3, 7))).containsExactly(false, true);
    request("large", 9);
    request("medium", 4).release();
    memory.repay(3);
    assertThat(granted).containsExactly("medium", "large");
  }

  @Test
  void onlySoManyHoldMemoryAtOnce() {
    memory = new Reservations(10, 1);
    Ticket first = request("first", 1);
    request("second", 1);
    assertThat(granted).containsExactly("first");
    first.release();
    assertThat(granted).containsExactly("first", "second");
  }

  @Test
  void aSearchThatGetsNoPermitIsRefusedAsBusy() {
    SearchGate gate = new SearchGate(1, Duration.ZERO);
    Runnable leave = gate.enter();
    assertThatThrownBy(gate::enter)
        .isInstanceOfSatisfying(
            Refusal.class, busy -> assertThat(busy.kind().status()).isEqualTo(503));
    leave.run();
    assertThat(gate.enter()).isNotNull();
  }

  @Test
  @Timeout(60)
  void aLargeCallSearchesNextThoughTheQueueOfSmallOnesIsFull() throws InterruptedException {
    SearchGate gate = new SearchGate(1, Duration.ofHours(1));
    Runnable leave = gate.enter();
    List<Thread> callers = new ArrayList<>();
    for (int length : new int[] {1, 1, 1 << 20}) {
      Thread caller =
          new Thread(
              () -> {
                Runnable done = gate.enter(length, Duration.ZERO);
                granted.add(length + " bytes");
                done.run();
              });
      callers.add(caller);
      caller.start();
      while (gate.waiting() < callers.size()) {
        Thread.sleep(1);
      }
    }
    assertThatThrownBy(gate::enter).isInstanceOf(Refusal.class);
    leave.run();
    for (Thread caller : callers) {
      caller.join();
    }
    assertThat(granted).containsExactly("1048576 bytes", "1 bytes", "1 bytes");
  }

  private Ticket request(String name, long amount) {
    return memory.request(amount, amount, () -> granted.add(name));
  }
}
