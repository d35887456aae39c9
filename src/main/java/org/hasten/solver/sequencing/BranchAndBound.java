package org.hasten.solver.sequencing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.hasten.model.Precedence;
import org.hasten.solver.support.Work;

/**
 * The best order under any precedence, which is NP-hard to find, by a depth-first search.
 *
 * <p>The run of least index loses nothing by moving forward until it meets a predecessor. So it
 * runs first, or straight after one of its direct predecessors: the search branches on which. The
 * same holds mirrored for the greatest index, and the side with fewer branches is taken.
 */
final class BranchAndBound {
  /** Each node holds the closure, n² bits, and beyond this size no proof is in sight anyway. */
  static final int MOST_JOBS = 200;

  private record Node(Network network, double bound) {}

  private final Incumbent best;
  private final Work work;

  BranchAndBound(Incumbent best, Work work) {
    this.best = best;
    this.work = work;
  }

  /** Improves the incumbent, and returns a lower bound: its value, if the search finishes. */
  double search(Block[] blocks, Precedence precedence) {
    Deque<Node> stack = new ArrayDeque<>(List.of(new Node(new Network(blocks, precedence), 0)));
    while (!stack.isEmpty() && work.remains()) {
      Node node = stack.pop();
      if (best.couldBeBeaten(node.bound())) {
        children(node).forEach(stack::push);
      }
    }
    return stack.stream().mapToDouble(Node::bound).reduce(best.value(), Math::min);
  }

  /** Takes the steps that are forced, and then branches. The most promising child comes last. */
  private List<Node> children(Node node) {
    Network network = node.network();
    while (network.openRuns() > 0) {
      work.spend(40L * network.openRuns());
      Choice forward = Choice.in(network, Direction.FORWARD);
      Choice backward = Choice.in(network, Direction.BACKWARD);
      Choice choice = backward.partners().length < forward.partners().length ? backward : forward;
      if (choice.partners().length == 0) {
        network.place(choice.run(), choice.direction());
      } else if (choice.partners().length == 1) {
        network.merge(choice.partners()[0], choice.run(), choice.direction());
      } else {
        return branch(node, choice);
      }
    }
    best.offer(network.order());
    return List.of();
  }

  private List<Node> branch(Node node, Choice choice) {
    List<Node> children = new ArrayList<>();
    for (int partner : choice.partners()) {
      Network child = new Network(node.network());
      child.merge(partner, choice.run(), choice.direction());
      children.add(new Node(child, Math.max(node.bound(), bound(child))));
    }
    children.sort(Comparator.comparingDouble(Node::bound).reversed());
    return children;
  }

  private double bound(Network network) {
    Network.Rest rest = network.rest();
    int size = rest.blocks().length;
    work.spend(200L * size + 3L * size * size);
    int[] jobPositions = Orders.positions(best.order());
    int[] positions = Arrays.stream(rest.firstJobs()).map(job -> jobPositions[job]).toArray();
    double target = (best.value() - rest.settled()) / rest.scale();
    double bound = 0;
    for (Direction direction : Direction.values()) {
      if (bound < target && Double.isFinite(target)) {
        Forest forest = Forest.within(rest.precedence(), direction, positions);
        Relaxation relaxation = new Relaxation(rest.blocks(), rest.precedence(), forest);
        bound = Math.max(bound, relaxation.bound(target, 1, work, hint -> {}));
      }
    }
    return rest.settled() + rest.scale() * bound;
  }

  /** A run, and those that it could directly follow in this direction. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Choice(int run, Direction direction, int[] partners) {
    static Choice in(Network network, Direction direction) {
      int run = network.mostEager(direction);
      return new Choice(run, direction, network.directlyBehind(run, direction));
    }
  }
}
