package org.hasten.solver.sequencing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.hasten.model.Precedence;
import org.hasten.solver.support.SearchBudget;

/**
 * The best order under any precedence, which is NP-hard to find, by depth-first branch and bound on
 * the {@link ForestRelaxation}. It is exact if the work suffices, and takes O(n²) memory for each
 * open node.
 *
 * <p>The composite job of least index loses nothing by moving forward until it meets a predecessor.
 * So it runs first, or straight after one of its direct predecessors: the search branches on which.
 * The same holds mirrored for the greatest index, and the side with fewer branches is taken.
 */
final class BranchAndBound {
  /** Each node holds the closure, n² bits, and beyond this size no proof is in sight anyway. */
  static final int MOST_JOBS = 200;

  private record Node(SearchNode partial, double bound) {}

  private final Incumbent best;
  private final Deque<Node> stack = new ArrayDeque<>();

  BranchAndBound(Block[] blocks, Precedence precedence, Incumbent best) {
    this.best = best;
    stack.push(new Node(new SearchNode(blocks, precedence), 0));
  }

  /**
   * Goes on from where it stopped. It improves the incumbent, and returns a lower bound: the
   * incumbent's value, if the search finishes.
   */
  double search(SearchBudget work) {
    while (!stack.isEmpty() && work.remains()) {
      Node node = stack.pop();
      if (best.couldBeBeaten(node.bound())) {
        children(node, work).forEach(stack::push);
      }
    }
    return stack.stream().mapToDouble(Node::bound).reduce(best.value(), Math::min);
  }

  /** Takes the steps that are forced, and then branches. The most promising child comes last. */
  private List<Node> children(Node node, SearchBudget work) {
    SearchNode partial = node.partial();
    while (partial.openCount() > 0) {
      work.spend(50L * partial.openCount());
      Choice forward = Choice.in(partial, Direction.FORWARD);
      Choice backward = Choice.in(partial, Direction.BACKWARD);
      Choice choice = backward.partners().length < forward.partners().length ? backward : forward;
      if (choice.partners().length == 0) {
        partial.place(choice.composite(), choice.direction());
      } else if (choice.partners().length == 1) {
        partial.merge(choice.partners()[0], choice.composite(), choice.direction());
      } else {
        return branch(node, choice, work);
      }
    }
    best.offer(partial.order());
    return List.of();
  }

  private List<Node> branch(Node node, Choice choice, SearchBudget work) {
    List<Node> children = new ArrayList<>();
    for (int partner : choice.partners()) {
      SearchNode child = new SearchNode(node.partial());
      child.merge(partner, choice.composite(), choice.direction());
      children.add(new Node(child, Math.max(node.bound(), bound(child, work))));
    }
    children.sort(Comparator.comparingDouble(Node::bound).reversed());
    return children;
  }

  private double bound(SearchNode partial, SearchBudget work) {
    SearchNode.Rest rest = partial.rest();
    int size = rest.blocks().length;
    work.spend(200L * size + 3L * size * size);
    int[] jobPositions = Orders.positions(best.order());
    int[] positions = Arrays.stream(rest.firstJobs()).map(job -> jobPositions[job]).toArray();
    double target = (best.value() - rest.settled()) / rest.scale();
    double bound = 0;
    for (Direction direction : Direction.values()) {
      if (bound < target && Double.isFinite(target)) {
        Forest forest = Forest.within(rest.precedence(), direction, positions);
        ForestRelaxation relaxation =
            new ForestRelaxation(rest.blocks(), rest.precedence(), forest);
        bound = Math.max(bound, relaxation.bound(target, 1, work, hint -> {}));
      }
    }
    return rest.settled() + rest.scale() * bound;
  }

  /** A composite job, and those that it could directly follow in this direction. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Choice(int composite, Direction direction, int[] partners) {
    static Choice in(SearchNode partial, Direction direction) {
      int composite = partial.firstByIndex(direction);
      return new Choice(composite, direction, partial.directlyBehind(composite, direction));
    }
  }
}
