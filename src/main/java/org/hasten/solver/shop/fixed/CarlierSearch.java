package org.hasten.solver.shop.fixed;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import org.hasten.model.Precedence;
import org.hasten.solver.sequencing.Orders;
import org.hasten.solver.support.SearchBudget;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound for the greatest lateness of the jobs that must run on one machine (Carlier
 * 1982). Where a job with a short tail holds up more urgent ones, it must run before them all or
 * after them all. That is exact for a shop of one machine with no changeovers, and a lower bound
 * for any other.
 */
final class CarlierSearch {
  private static final int MOST_NODES = 100_000;

  /** The head and tail that a branch gives to one job, on top of its parent's changes. */
  private record Node(
      @Nullable Node parent, int job, double head, double tail, double bound, int number) {}

  private final FixedShop shop;

  /** The machine's jobs, each after its predecessors. They are numbered by their place here. */
  private final int[] jobs;

  private final HeadsAndTails root;
  private final PriorityQueue<Node> open =
      new PriorityQueue<>(
          Comparator.comparingDouble(Node::bound).thenComparingInt(node -> -node.number()));
  private double best = Double.POSITIVE_INFINITY;
  private int nodes;

  /**
   * The jobs must be at least one, in an order that keeps the links. Heads and tails are by job.
   */
  CarlierSearch(FixedShop shop, int[] jobs, HeadsAndTails all) {
    this.shop = shop;
    this.jobs = jobs;
    root = all.only(jobs);
    open.add(new Node(null, 0, root.heads()[0], root.tails()[0], root.interruptedBound(), 0));
  }

  /** Goes on from where it stopped, with the node of the least bound. */
  void run(SearchBudget work) {
    while (true) {
      double bound = open.isEmpty() ? best : Math.min(best, open.element().bound());
      shop.prove(bound);
      if (best <= Math.max(bound, shop.bound())
          || shop.isProved()
          || !work.remains()
          || nodes > MOST_NODES) {
        return;
      }
      expand(open.remove(), work);
    }
  }

  private void expand(Node node, SearchBudget work) {
    HeadsAndTails data = dataAt(node, work);
    HeadsAndTails.Sequence sequence = data.longestTailFirst();
    int[] order = sequence.order();
    double[] starts = sequence.starts();
    int last = 0;
    double value = Double.NEGATIVE_INFINITY;
    for (int position = 0; position < order.length; position++) {
      double end = starts[position] + data.times()[order[position]] + data.tails()[order[position]];
      last = end >= value ? position : last;
      value = Math.max(value, end);
    }
    if (value < best) {
      best = value;
      if (shop.machines() == 1) {
        shop.offer(Arrays.stream(order).map(number -> jobs[number]).toArray(), work);
      }
    }
    // Goes back through the jobs that run without a gap, to the first with a shorter tail.
    double tail = data.tails()[order[last]];
    double head = Double.POSITIVE_INFINITY;
    double time = 0;
    for (int position = last; position > 0; position--) {
      head = Math.min(head, data.heads()[order[position]]);
      time += data.times()[order[position]];
      int before = order[position - 1];
      if (starts[position - 1] + data.times()[before] < starts[position]) {
        return;
      }
      if (data.tails()[before] < tail) {
        branch(node, before, data.heads()[before], tail + time, work);
        branch(node, before, head + time, data.tails()[before], work);
        return;
      }
    }
  }

  private void branch(Node parent, int job, double head, double tail, SearchBudget work) {
    double own = dataAt(new Node(parent, job, head, tail, 0, 0), work).interruptedBound();
    if (own < best) {
      open.add(new Node(parent, job, head, tail, Math.max(own, parent.bound()), ++nodes));
    }
  }

  private HeadsAndTails dataAt(Node node, SearchBudget work) {
    HeadsAndTails data = root.copy();
    long units = data.work();
    for (Node change = node; change != null; change = change.parent()) {
      data.heads()[change.job()] = Math.max(data.heads()[change.job()], change.head());
      data.tails()[change.job()] = Math.max(data.tails()[change.job()], change.tail());
      units += 5;
    }
    if (shop.machines() == 1 && !shop.precedence().isEmpty()) {
      followLinks(data);
      units += 6L * shop.precedence().links();
    }
    work.spend(units);
    return data;
  }

  /** With heads and tails that agree with the links, the longest tail first keeps those too. */
  private void followLinks(HeadsAndTails data) {
    Precedence precedence = shop.precedence();
    int[] numberOf = Orders.positions(jobs);
    for (int later = 0; later < jobs.length; later++) {
      for (int predecessor : precedence.predecessors(jobs[later])) {
        int earlier = numberOf[predecessor];
        data.heads()[later] =
            Math.max(data.heads()[later], data.heads()[earlier] + data.times()[earlier]);
      }
    }
    for (int earlier = jobs.length - 1; earlier >= 0; earlier--) {
      for (int successor : precedence.successors(jobs[earlier])) {
        int later = numberOf[successor];
        data.tails()[earlier] =
            Math.max(data.tails()[earlier], data.tails()[later] + data.times()[later]);
      }
    }
  }
}
