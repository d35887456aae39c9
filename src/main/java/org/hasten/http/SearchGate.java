package org.hasten.http;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.hasten.solver.Solver;

/**
 * Lets only so many long searches run at once. A few hundred bytes can ask for seconds of work, so
 * the size of a request cannot tell; the solver reports here once a search turns out to be long.
 * Sizes of body take turns, or many small searches would keep out a large one that is already read.
 */
final class SearchGate implements Solver.Gate {

  /** A longer queue would not be served in time, and would hold memory and threads meanwhile. */
  private static final int WAITING_OF_A_SIZE_PER_PERMIT = 2;

  private final Reservations permits;
  private final int mostWaiting;
  private final Duration longestWait;

  SearchGate(int atOnce, Duration longestWait) {
    this.mostWaiting = WAITING_OF_A_SIZE_PER_PERMIT * atOnce;
    this.longestWait = longestWait;
    this.permits = new Reservations(atOnce, atOnce);
  }

  int waiting() {
    return permits.waiting();
  }

  /** For the calls that are too small to reserve memory, which count as one size. */
  @Override
  public Runnable enter() {
    return enter(1, Duration.ZERO);
  }

  /** A call waits longer by the time that it has spent so far, which a refusal would waste. */
  Runnable enter(int bodyLength, Duration spent) {
    if (permits.waitingLike(bodyLength) >= mostWaiting) {
      throw Admission.busy();
    }
    CountDownLatch granted = new CountDownLatch(1);
    Reservations.Ticket ticket = permits.request(1, bodyLength, granted::countDown);
    if (!await(granted, longestWait.plus(spent)) && ticket.withdraw()) {
      throw Admission.busy();
    }
    return ticket::release;
  }

  private static boolean await(CountDownLatch granted, Duration wait) {
    try {
      return granted.await(wait.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException shuttingDown) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
