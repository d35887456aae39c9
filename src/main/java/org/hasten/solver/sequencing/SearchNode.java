package org.hasten.solver.sequencing;

import java.util.Arrays;
import java.util.BitSet;
import org.hasten.model.Precedence;

/**
 * A node of the branch and bound: some jobs are placed at either end of the order, and the others
 * are merged into open composites. A composite goes by the number of one of its jobs.
 */
final class SearchNode {
  private final BitSet open;
  private final CompositeJob[] composites;
  private final int[] next;

  // For each open composite, all the open composites that must come before it, and after it.
  private final BitSet[] before;
  private final BitSet[] after;

  private final int[] order;
  private int placedFirst;
  private int placedLast;
  private Block head = Block.EMPTY;
  private Block tail = Block.EMPTY;

  SearchNode(Block[] blocks, Precedence precedence) {
    int size = blocks.length;
    open = new BitSet();
    open.set(0, size);
    composites = new CompositeJob[size];
    Arrays.setAll(composites, job -> CompositeJob.of(blocks[job], job));
    next = new int[size];
    order = new int[size];
    before = Direction.FORWARD.allBehind(precedence);
    after = Direction.BACKWARD.allBehind(precedence);
  }

  /** A copy that can be changed on its own. */
  SearchNode(SearchNode other) {
    open = (BitSet) other.open.clone();
    composites = other.composites.clone();
    next = other.next.clone();
    order = other.order.clone();
    before = other.before.clone();
    after = other.after.clone();
    for (int composite = open.nextSetBit(0);
        composite >= 0;
        composite = open.nextSetBit(composite + 1)) {
      before[composite] = (BitSet) before[composite].clone();
      after[composite] = (BitSet) after[composite].clone();
    }
    placedFirst = other.placedFirst;
    placedLast = other.placedLast;
    head = other.head;
    tail = other.tail;
  }

  int openCount() {
    return open.cardinality();
  }

  /** The whole order, once no composite is open. */
  int[] order() {
    return order;
  }

  /** The open composite that would be met first in this direction, were there no links. */
  int firstByIndex(Direction direction) {
    int first = open.nextSetBit(0);
    for (int composite = first; composite >= 0; composite = open.nextSetBit(composite + 1)) {
      if (composites[composite].compareTo(composites[first]) * direction.step < 0) {
        first = composite;
      }
    }
    return first;
  }

  /** The composites that must be met before this one, with none that must lie between. */
  int[] directlyBehind(int composite, Direction direction) {
    BitSet behind = direction == Direction.FORWARD ? before[composite] : after[composite];
    BitSet[] ahead = direction == Direction.FORWARD ? after : before;
    int[] direct = new int[behind.cardinality()];
    int count = 0;
    for (int other = behind.nextSetBit(0); other >= 0; other = behind.nextSetBit(other + 1)) {
      if (!ahead[other].intersects(behind)) {
        direct[count++] = other;
      }
    }
    return Arrays.copyOf(direct, count);
  }

  /** Places a composite at the end of the order that this direction starts from. */
  void place(int composite, Direction direction) {
    int[] jobs = new int[order.length];
    int count = composites[composite].copyTo(jobs, 0, next);
    if (direction == Direction.FORWARD) {
      System.arraycopy(jobs, 0, order, placedFirst, count);
      placedFirst += count;
      head = head.then(composites[composite].block());
    } else {
      placedLast += count;
      System.arraycopy(jobs, 0, order, order.length - placedLast, count);
      tail = composites[composite].block().then(tail);
    }
    close(composite);
  }

  /**
   * Makes one composite of two, of which the first is directly behind the other in this direction.
   */
  void merge(int behind, int composite, Direction direction) {
    int first = direction == Direction.FORWARD ? behind : composite;
    int second = direction == Direction.FORWARD ? composite : behind;
    composites[first] = composites[first].then(composites[second], next);
    before[first].or(before[second]);
    before[first].clear(first);
    close(second);
    spread(first, before, after);
    spread(first, after, before);
  }

  /** The open composites as a problem of their own, numbered from 0. */
  Rest rest() {
    int[] numbers = new int[composites.length];
    int[] members = open.stream().toArray();
    Block[] blocks = new Block[members.length];
    int[] firstJobs = new int[members.length];
    for (int i = 0; i < members.length; i++) {
      numbers[members[i]] = i;
      blocks[i] = composites[members[i]].block();
      firstJobs[i] = composites[members[i]].first();
    }
    int[][] predecessors = new int[members.length][];
    for (int i = 0; i < members.length; i++) {
      int[] direct = directlyBehind(members[i], Direction.FORWARD);
      Arrays.setAll(direct, k -> numbers[direct[k]]);
      predecessors[i] = direct;
    }
    double discount = head.discount();
    for (Block block : blocks) {
      discount *= block.discount();
    }
    double settled = head.cost() + discount * tail.cost();
    return new Rest(blocks, Precedence.of(predecessors), firstJobs, settled, head.discount());
  }

  /** An order of the blocks with value v completes the node with value settled + scale · v. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Rest(
      Block[] blocks, Precedence precedence, int[] firstJobs, double settled, double scale) {}

  private void close(int composite) {
    open.clear(composite);
    for (int other = open.nextSetBit(0); other >= 0; other = open.nextSetBit(other + 1)) {
      before[other].clear(composite);
      after[other].clear(composite);
    }
  }

  /** All on one side of a merged composite now have it, and all beyond it, on their other side. */
  private static void spread(int composite, BitSet[] side, BitSet[] otherSide) {
    for (int other = side[composite].nextSetBit(0);
        other >= 0;
        other = side[composite].nextSetBit(other + 1)) {
      otherSide[other].set(composite);
      otherSide[other].or(otherSide[composite]);
    }
  }
}
