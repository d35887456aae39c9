package org.hasten.solver.support;

import java.util.function.Consumer;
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

  /** More work than any search can do, with room for sums. */
  private static final long UNLIMITED = Long.MAX_VALUE / 4;

  /** Ends the steps of {@link #runUntilSpent}, from wherever they are. */
  private static final class Spent extends RuntimeException {
    private static final long serialVersionUID = 1;

    Spent() {
      super(null, null, false, false);
    }
  }

  private final @Nullable SearchBudget whole;
  private final long allowed;
  private final Runnable checkpoint;
  private long spent;
  private long nextCheckpoint = INTERVAL;
  private long stopAt = Long.MAX_VALUE;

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

  /**
   * Runs steps that cannot see how much is left here, and stops them wherever that is spent. They
   * get a budget with no limit, and must store each result as they find it. A short search is then
   * the beginning of a long one, so more work never gives a worse result. Calls must not be nested.
   */
  public void runUntilSpent(Consumer<SearchBudget> steps) {
    SearchBudget unlimited = new SearchBudget(this, UNLIMITED, checkpoint);
    unlimited.stopAt = left();
    try {
      if (remains()) {
        steps.accept(unlimited);
      }
    } catch (Spent expected) {
      // The steps have stored what they found.
    }
  }

  public void spend(long units) {
    spent += units;
    if (whole != null) {
      whole.spend(units);
      if (spent > stopAt) {
        throw new Spent();
      }
      return;
    }
    for (; spent > nextCheckpoint; nextCheckpoint += INTERVAL) {
      checkpoint.run();
    }
  }

  public long spent() {
    return spent;
  }

  public long left() {
    return Math.max(0, allowed - spent);
  }

  public boolean remains() {
    return spent < allowed;
  }
}
