package org.hasten.solver.shop.fixed;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hasten.solver.support.SearchBudget;
import org.jspecify.annotations.Nullable;

/** One level of a {@link BeamSearch}: the cheapest way into each state, for the best few states. */
final class Beam {
  private static final int WORK_PER_OFFER = 140;
  private static final int WORK_TO_RANK = 130;

  /** The last jobs of a sequence, in order. */
  record Tail(int job, @Nullable Tail rest) {}

  /**
   * The jobs that are still to be put in front of a tail.
   *
   * @param next the tail's first job, if the cost of the others depends on it
   * @param hash of the jobs left. A bit set's own folds its words together, so that like sets
   *     collide.
   */
  record State(BitSet left, int next, int hash) {
    State without(int job, int newNext) {
      BitSet rest = (BitSet) left.clone();
      rest.clear(job);
      long mixed = (job + 1) * 0x9E3779B97F4A7C15L;
      return new State(rest, newNext, hash ^ Long.hashCode(mixed * (mixed >>> 29)));
    }

    @Override
    public int hashCode() {
      return hash + next;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof State state && next == state.next && left.equals(state.left);
    }
  }

  /** A tail with its cost, and a lower bound on the cost of any whole sequence that ends so. */
  record Node(State state, Tail tail, double cost, double bound) {}

  private final int width;
  private final Map<State, Node> nodes = new LinkedHashMap<>();
  private double limit;
  private double leastDropped = POSITIVE_INFINITY;

  /** Keeps about so many nodes, all with a bound below the cutoff. */
  Beam(int width, double cutoff) {
    this.width = width;
    limit = cutoff;
  }

  /** Whether a node with this bound would be kept for now. */
  boolean admits(double bound) {
    return bound < limit;
  }

  void offer(Node node, SearchBudget work) {
    work.spend(WORK_PER_OFFER);
    nodes.merge(node.state(), node, (old, fresh) -> fresh.cost() < old.cost() ? fresh : old);
    if (nodes.size() >= 2 * width) {
      narrow(work);
    }
  }

  List<Node> nodes(SearchBudget work) {
    if (nodes.size() > width) {
      narrow(work);
    }
    return new ArrayList<>(nodes.values());
  }

  /** No node with a smaller bound was left out for want of room. */
  double leastDropped() {
    return leastDropped;
  }

  /** Of nodes that tie for the last places, the first stay. */
  private void narrow(SearchBudget work) {
    work.spend((long) WORK_TO_RANK * nodes.size());
    double[] bounds = nodes.values().stream().mapToDouble(Node::bound).sorted().toArray();
    limit = bounds[width];
    leastDropped = limit;
    int tied = 0;
    while (tied < width && bounds[width - 1 - tied] == limit) {
      tied++;
    }
    for (var all = nodes.values().iterator(); all.hasNext(); ) {
      double bound = all.next().bound();
      if (bound > limit || (bound == limit && tied-- <= 0)) {
        all.remove();
      }
    }
  }
}
