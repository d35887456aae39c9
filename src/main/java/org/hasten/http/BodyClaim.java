package org.hasten.http;

import org.jspecify.annotations.Nullable;

/**
 * One body's part of the room that all bodies share.
 *
 * <p>A body reserves its whole declared length, because uploads that each take room as they go can
 * fill it before any is complete. One of undeclared length does take room as it goes, but only what
 * the largest body could spare, and then reserves as the largest would.
 */
final class BodyClaim {
  static final long UNDECLARED = -1;

  /** So a small body never waits, and a client must send this much before it can reserve. */
  private static final int FREE_BYTES = 64 << 10;

  /** Each upload that waits holds its free bytes and its connection's buffers. */
  private static final int MOST_WAITING_OF_A_SIZE = 8;

  /** What is to be done with a body that has grown. */
  enum Verdict {
    GO_ON,
    RESERVE,
    REFUSE
  }

  private final Reservations room;
  private final long declared;
  private final long largestBody;
  private Reservations.@Nullable Ticket ticket;
  private long borrowed;
  private boolean settled;

  BodyClaim(Reservations room, long declared, long largestBody) {
    this.room = room;
    this.declared = declared;
    this.largestBody = largestBody;
  }

  /** The most that the body can come to. */
  long longest() {
    return declared == UNDECLARED ? largestBody : declared;
  }

  /** Finds room for a body that now has this length. */
  synchronized Verdict grow(long length) {
    long more = uncovered(length);
    if (more == 0 || ticket != null) {
      return Verdict.GO_ON;
    }
    if ((settled || declared == UNDECLARED) && room.borrow(more, settled ? 0 : largestBody)) {
      borrowed += more;
      return Verdict.GO_ON;
    }
    return settled || room.waitingLike(declared) >= MOST_WAITING_OF_A_SIZE
        ? Verdict.REFUSE
        : Verdict.RESERVE;
  }

  /** Asks for room for all the rest. The callback runs when it is granted, which may be at once. */
  synchronized void reserve(Runnable granted) {
    ticket = room.request(uncovered(longest()), declared, granted);
  }

  /** Stops waiting. False if the room has been granted meanwhile. */
  synchronized boolean withdraw() {
    return ticket != null && ticket.withdraw();
  }

  /**
   * Gives up what is reserved beyond this length. The body cannot reserve again: from now on it
   * takes what room is free as it goes.
   */
  synchronized void settle(long length) {
    if (ticket != null && length < longest()) {
      long kept = uncovered(length);
      ticket.releaseAndBorrow(kept);
      borrowed += kept;
      ticket = null;
      settled = true;
    }
  }

  synchronized void release() {
    if (ticket != null && !ticket.withdraw()) {
      ticket.release();
    }
    ticket = null;
    if (borrowed > 0) {
      room.repay(borrowed);
      borrowed = 0;
    }
  }

  private long uncovered(long length) {
    return Math.max(0, length - FREE_BYTES - borrowed);
  }
}
