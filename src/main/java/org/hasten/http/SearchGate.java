package org.hasten.http;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.hasten.solver.Solver;

/**
 * Lets only so many long searches run at once. A few hundred bytes can ask for seconds of work, so
 * the size of a request cannot tell; the solver reports here once a search turns out to be long.
 */
final class SearchGate implements Solver.Gate {

  /** A longer queue would not be served in time, and would hold memory and threads meanwhile. */
  private static final int WAITING_PER_PERMIT = 2;

  private final Semaphore permits;
  private final int mostWaiting;
  private final Duration longestWait;

  SearchGate(int atOnce, Duration longestWait) {
    this.mostWaiting = WAITING_PER_PERMIT * atOnce;
    this.longestWait = longestWait;
    this.permits = new Semaphore(atOnce, true);
  }

  int waiting() {
    return permits.getQueueLength();
  }

  @Override
  public Runnable enter() {
    try {
      if (waiting() < mostWaiting
          && permits.tryAcquire(longestWait.toMillis(), TimeUnit.MILLISECONDS)) {
        return permits::release;
      }
    } catch (InterruptedException shuttingDown) {
      Thread.currentThread().interrupt();
    }
    throw Admission.busy();
  }
}
