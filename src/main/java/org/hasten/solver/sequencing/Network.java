package org.hasten.solver.sequencing;

import java.util.Arrays;
import java.util.BitSet;
import org.hasten.model.Precedence;

/**
 * A node of the branch and bound: some jobs are placed at either end of the order, and the others
 * are merged into open runs. A run goes by the number of one of its jobs.
 */
final class Network {
  private final BitSet open;
  private final Run[] runs;
  private final int[] next;

  // For each open run, all the open runs that must come before it, and after it.
  private final BitSet[] before;
  private final BitSet[] after;

  private final int[] order;
  private int placedFirst;
  private int placedLast;
  private Block head = Block.EMPTY;
  private Block tail = Block.EMPTY;

  Network(Block[] blocks, Precedence precedence) {
    int size = blocks.length;
    open = new BitSet();
    open.set(0, size);
    runs = new Run[size];
    Arrays.setAll(runs, job -> Run.of(blocks[job], job));
    next = new int[size];
    order = new int[size];
    before = closure(precedence, Direction.FORWARD);
    after = closure(precedence, Direction.BACKWARD);
  }

  /** A copy that can be changed on its own. */
  Network(Network other) {
    open = (BitSet) other.open.clone();
    runs = other.runs.clone();
    next = other.next.clone();
    order = other.order.clone();
    before = other.before.clone();
    after = other.after.clone();
    for (int run = open.nextSetBit(0); run >= 0; run = open.nextSetBit(run + 1)) {
      before[run] = (BitSet) before[run].clone();
      after[run] = (BitSet) after[run].clone();
    }
    placedFirst = other.placedFirst;
    placedLast = other.placedLast;
    head = other.head;
    tail = other.tail;
  }

  int openRuns() {
    return open.cardinality();
  }

  /** The whole order, once no run is open. */
  int[] order() {
    return order;
  }

  /** The open run that would be met first in this direction, were there no links. */
  int mostEager(Direction direction) {
    int eager = open.nextSetBit(0);
    for (int run = eager; run >= 0; run = open.nextSetBit(run + 1)) {
      if (runs[run].compareTo(runs[eager]) * direction.step < 0) {
        eager = run;
      }
    }
    return eager;
  }

  /** The runs that must be met before this one, with none that must lie between. */
  int[] directlyBehind(int run, Direction direction) {
    BitSet behind = direction == Direction.FORWARD ? before[run] : after[run];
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

  /** Places a run at the end of the order that this direction starts from. */
  void place(int run, Direction direction) {
    int[] jobs = new int[order.length];
    int count = runs[run].copyTo(jobs, 0, next);
    if (direction == Direction.FORWARD) {
      System.arraycopy(jobs, 0, order, placedFirst, count);
      placedFirst += count;
      head = head.then(runs[run].block());
    } else {
      placedLast += count;
      System.arraycopy(jobs, 0, order, order.length - placedLast, count);
      tail = runs[run].block().then(tail);
    }
    close(run);
  }

  /** Makes one run of two, of which the first is directly behind the other in this direction. */
  void merge(int behind, int run, Direction direction) {
    int first = direction == Direction.FORWARD ? behind : run;
    int second = direction == Direction.FORWARD ? run : behind;
    runs[first] = runs[first].then(runs[second], next);
    before[first].or(before[second]);
    before[first].clear(first);
    close(second);
    spread(first, before, after);
    spread(first, after, before);
  }

  /** The open runs as a problem of their own, numbered from 0. */
  Rest rest() {
    int[] numbers = new int[runs.length];
    int[] members = open.stream().toArray();
    Block[] blocks = new Block[members.length];
    int[] firstJobs = new int[members.length];
    for (int i = 0; i < members.length; i++) {
      numbers[members[i]] = i;
      blocks[i] = runs[members[i]].block();
      firstJobs[i] = runs[members[i]].first();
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

  private void close(int run) {
    open.clear(run);
    for (int other = open.nextSetBit(0); other >= 0; other = open.nextSetBit(other + 1)) {
      before[other].clear(run);
      after[other].clear(run);
    }
  }

  /** All on one side of a merged run now have it, and all beyond it, on their other side. */
  private static void spread(int run, BitSet[] side, BitSet[] otherSide) {
    for (int other = side[run].nextSetBit(0); other >= 0; other = side[run].nextSetBit(other + 1)) {
      otherSide[other].set(run);
      otherSide[other].or(otherSide[run]);
    }
  }

  private static BitSet[] closure(Precedence precedence, Direction direction) {
    int[] sorted = precedence.topologicalOrder();
    BitSet[] behind = new BitSet[sorted.length];
    for (int i = 0; i < sorted.length; i++) {
      int job = sorted[direction.position(i, sorted.length)];
      behind[job] = new BitSet(sorted.length);
      for (int other : direction.behind(precedence, job)) {
        behind[job].set(other);
        behind[job].or(behind[other]);
      }
    }
    return behind;
  }
}
