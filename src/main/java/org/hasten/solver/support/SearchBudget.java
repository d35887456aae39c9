package org.hasten.solver.support;

import org.jspecify.annotations.Nullable;

/**
 * How much work a search may still do. Work is counted and not timed, so that the same request
 * gives the same answer on any machine. A unit is about a nanosecond on a typical one.
 */
public final class SearchBudget {
  public static final long PER_MILLISECOND = 1_000_000;

  /** The work between two checkpoints. A search that reaches the first counts as a long one. */
  public static final int CHECKPOINT_MILLIS = 25;

  private static final long INTERVAL = CHECKPOINT_MILLIS * PER_MILLISECOND;

  private final @Nullable SearchBudget whole;
  private final long allowed;
  private final Runnable checkpoint;
  private long spent;
  private long nextCheckpoint = INTERVAL;

  private SearchBudget(@Nullable SearchBudget whole, long allowed, Runnable checkpoint) {
    this.whole = whole;
    this.allowed = allowed;
    this.checkpoint = checkpoint;
  }

  /** One call's work. The callback runs at each checkpoint, and may throw to end the search. */
  public static SearchBudget of(long units, Runnable checkpoint) {
    return new SearchBudget(null, units, checkpoint);
  }

  /** A fraction of what is left, for one phase. What the phase does not use stays here. */
  public SearchBudget share(double fraction) {
    return atMost((long) (left() * fraction));
  }

  public SearchBudget atMost(long units) {
    return new SearchBudget(this, Math.min(units, left()), checkpoint);
  }

  /** What is left, or so much if that is more: for a step that must not be left undone. */
  public SearchBudget atLeast(long units) {
    return new SearchBudget(this, Math.max(units, left()), checkpoint);
  }

  public void spend(long units) {
    spent += units;
    if (whole != null) {
      whole.spend(units);
      return;
    }
    for (; spent > nextCheckpoint; nextCheckpoint += INTERVAL) {
      checkpoint.run();
    }
  }

  public long left() {
    return Math.max(0, allowed - spent);
  }

  public boolean remains() {
    return spent < allowed;
  }
}
