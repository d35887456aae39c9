package org.hasten.http;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A quantity that is lent out without blocking, to the earliest requests that fit, a few at once.
 */
final class Reservations {
  private final Set<Ticket> waiting = new LinkedHashSet<>();
  private long free;
  private int freeLoans;

  Reservations(long capacity, int mostLoans) {
    this.free = capacity;
    this.freeLoans = mostLoans;
  }

  /** Asks for an amount. The callback runs when it is granted, which may be at once. */
  Ticket request(long amount, Runnable granted) {
    Ticket ticket = new Ticket(amount, granted);
    synchronized (this) {
      waiting.add(ticket);
    }
    grant();
    return ticket;
  }

  private void grant() {
    List<Ticket> granted = new ArrayList<>();
    synchronized (this) {
      for (Ticket ticket : waiting) {
        if (ticket.amount <= free && freeLoans > 0) {
          free -= ticket.amount;
          freeLoans--;
          ticket.held = true;
          granted.add(ticket);
        }
      }
      granted.forEach(waiting::remove);
    }
    granted.forEach(ticket -> ticket.granted.run());
  }

  /** One request. Either method may be called any number of times. */
  final class Ticket {
    private final long amount;
    private final Runnable granted;
    private boolean held;

    private Ticket(long amount, Runnable granted) {
      this.amount = amount;
      this.granted = granted;
    }

    /** Stops waiting. False if it was not waiting. */
    boolean withdraw() {
      synchronized (Reservations.this) {
        return waiting.remove(this);
      }
    }

    /** Gives the amount back, if it is held. */
    void release() {
      synchronized (Reservations.this) {
        if (held) {
          free += amount;
          freeLoans++;
          held = false;
        }
      }
      grant();
    }
  }
}
