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

  /** Each waiting search holds a worker thread, and small calls need those too. */
  private static final int MOST_WAITING = 24;

  private final Semaphore turns;
  private final Duration longestWait;

  SearchGate(int atOnce, Duration longestWait) {
    this.longestWait = longestWait;
    this.turns = new Semaphore(atOnce, true);
  }

  @Override
  public Runnable enter() {
    try {
      if (turns.getQueueLength() < MOST_WAITING
          && turns.tryAcquire(longestWait.toMillis(), TimeUnit.MILLISECONDS)) {
        return turns::release;
      }
    } catch (InterruptedException shuttingDown) {
      Thread.currentThread().interrupt();
    }
    throw Admission.busy();
  }
}
