package org.hasten.http;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A non-blocking semaphore for an amount of memory or of permits, with a limit on the number of
 * holders.
 *
 * <p>Sizes of body take turns, so that none starves however many of another arrive. A size is a
 * range of lengths up to a power of two. The turn is with the oldest request of the size that was
 * served longest ago. Others may overtake it only within the amount that it does not need, so it
 * waits only for those that were served before it. This is the backfilling of batch schedulers.
 */
final class Reservations {
  private final List<Ticket> waiting = new ArrayList<>();

  /** For each size, the number of its latest grant. */
  private final long[] lastGrant = new long[2 * Long.SIZE + 1];

  private long grants;

  /** Without what is lent, which nobody can count on getting back soon. */
  private long capacity;

  private long free;
  private long heldByOvertakers;
  private int freeSlots;

  Reservations(long capacity, int mostHolders) {
    this.capacity = capacity;
    this.free = capacity;
    this.freeSlots = mostHolders;
  }

  /**
   * Asks for an amount, for a body of this length. Lengths that were not declared are negated, and
   * have sizes of their own. The callback runs when it is granted, which may be at once.
   */
  Ticket request(long amount, long bodyLength, Runnable granted) {
    Ticket ticket = new Ticket(amount, sizeOf(bodyLength), granted);
    synchronized (this) {
      waiting.add(ticket);
    }
    grant();
    return ticket;
  }

  /** Takes an amount out of turn, if it is free and the capacity stays as large as asked. */
  synchronized boolean borrow(long amount, long leastCapacity) {
    if (amount > free || capacity - amount < leastCapacity) {
      return false;
    }
    free -= amount;
    capacity -= amount;
    return true;
  }

  void repay(long amount) {
    synchronized (this) {
      free += amount;
      capacity += amount;
    }
    grant();
  }

  synchronized long free() {
    return free;
  }

  synchronized int waiting() {
    return waiting.size();
  }

  /** How many wait with a body of the same size as this one. */
  synchronized long waitingLike(long bodyLength) {
    return waiting.stream().filter(ticket -> ticket.size == sizeOf(bodyLength)).count();
  }

  private static int sizeOf(long bodyLength) {
    return Long.numberOfLeadingZeros(Math.abs(bodyLength) - 1) + (bodyLength < 0 ? Long.SIZE : 0);
  }

  private void grant() {
    List<Ticket> granted = new ArrayList<>();
    synchronized (this) {
      while (freeSlots > 0 && grantOne(granted)) {
        freeSlots--;
      }
    }
    granted.forEach(ticket -> ticket.granted.run());
  }

  private boolean grantOne(List<Ticket> granted) {
    List<Ticket> inTurn =
        waiting.stream()
            .filter(ticket -> ticket.amount <= capacity)
            .sorted(Comparator.comparingLong(ticket -> lastGrant[ticket.size]))
            .toList();
    for (int place = 0; place < inTurn.size(); place++) {
      Ticket ticket = inTurn.get(place);
      boolean delaysFirst =
          place > 0 && heldByOvertakers + ticket.amount + inTurn.get(0).amount > capacity;
      if (ticket.amount <= free && !delaysFirst) {
        ticket.hold(place > 0);
        granted.add(ticket);
        return true;
      }
    }
    return false;
  }

  /** One request. Its methods may be called any number of times. */
  final class Ticket {
    private final int size;
    private final Runnable granted;
    private long amount;
    private boolean held;
    private boolean overtook;

    private Ticket(long amount, int size, Runnable granted) {
      this.amount = amount;
      this.size = size;
      this.granted = granted;
    }

    private void hold(boolean overtaking) {
      waiting.remove(this);
      held = true;
      overtook = overtaking;
      free -= amount;
      heldByOvertakers += overtook ? amount : 0;
      lastGrant[size] = ++grants;
    }

    /** Stops waiting. False if it was not waiting. */
    boolean withdraw() {
      boolean waited;
      synchronized (Reservations.this) {
        waited = waiting.remove(this);
      }
      if (waited) {
        grant();
      }
      return waited;
    }

    /** Holds at least this amount from now on, if what is missing is free. */
    boolean growTo(long larger) {
      synchronized (Reservations.this) {
        long more = Math.max(0, larger - amount);
        if (!held || more > free) {
          return false;
        }
        amount += more;
        free -= more;
        heldByOvertakers += overtook ? more : 0;
        return true;
      }
    }

    /** Gives the amount back, if it is held. */
    void release() {
      releaseAndBorrow(0);
    }

    /** Gives the amount back, but for a part that is borrowed from now on. */
    void releaseAndBorrow(long part) {
      synchronized (Reservations.this) {
        if (held) {
          held = false;
          free += amount - part;
          capacity -= part;
          heldByOvertakers -= overtook ? amount : 0;
          freeSlots++;
        }
      }
      grant();
    }
  }
}
