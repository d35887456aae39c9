package org.hasten.solver.shop.fixed;

import static org.hasten.solver.shop.fixed.PseudoSchedules.NONE;

import java.util.BitSet;
import java.util.List;
import org.hasten.model.Precedence;
import org.hasten.solver.shop.fixed.Beam.Node;
import org.hasten.solver.shop.fixed.Beam.State;
import org.hasten.solver.shop.fixed.Beam.Tail;
import org.hasten.solver.support.SearchBudget;

/**
 * Dynamic programming over sets of jobs on one machine, from the last job backwards. Of each size
 * it keeps only the sets with the best bounds from the {@link StateSpaceRelaxation}. The least
 * bound of a set that it had to drop holds for all sequences, so with none dropped it gives a
 * proof.
 */
final class BeamSearch {
  private static final int WORK_PER_JOB_LEFT = 11;
  private static final int WORK_PER_CANDIDATE = 14;

  /** The jobs of all nodes together, which keeps the memory within about 20 MiB. */
  private static final int MOST_JOBS_HELD = 2_000_000;

  private static final int WIDEST = 30_000;

  private final FixedShop shop;
  private final PseudoSchedules sequences;
  private final Precedence precedence;

  /** By the shop's own links. */
  private final Ancestors ancestors;

  private final StateSpaceRelaxation relaxation;
  private long workPerNode = 2_000;
  private int lastWidth;

  /** Searches the sequences that keep this precedence, of which one must be the best of all. */
  BeamSearch(FixedShop shop, PseudoSchedules sequences, Precedence precedence) {
    this.shop = shop;
    this.sequences = sequences;
    this.precedence = precedence;
    ancestors = new Ancestors(shop.precedence());
    relaxation = new StateSpaceRelaxation(shop, sequences, new Ancestors(precedence));
  }

  /** Raises the relaxation's bound, and then searches as widely as the work allows. */
  void run(SearchBudget work) {
    relaxation.raise(work.share(0.5));
    int widest = Math.min(WIDEST, MOST_JOBS_HELD / shop.size());
    int width = (int) Math.min(widest, work.left() / workPerNode / shop.size());
    // A beam that is hardly wider than the last would find the same.
    if (width > 1.5 * lastWidth && !shop.isProved()) {
      long before = work.spent();
      search(width, work);
      workPerNode = Math.max(300, (work.spent() - before) / width / shop.size());
      lastWidth = width;
    }
  }

  private void search(int width, SearchBudget work) {
    double cutoff = shop.cutoff() - sequences.offset();
    BitSet all = new BitSet();
    all.set(0, shop.size());
    List<Node> level = List.of(new Node(new State(all, NONE, 0), new Tail(NONE, null), 0, 0));
    double dropped = Double.POSITIVE_INFINITY;
    for (int placed = 0; placed < shop.size(); placed++) {
      Beam beam = new Beam(width, cutoff);
      for (Node node : level) {
        extend(node, beam, work);
      }
      level = beam.nodes(work);
      dropped = Math.min(dropped, beam.leastDropped());
    }
    for (Node whole : level) {
      shop.offer(order(whole.tail()), work);
    }
    shop.prove(dropped + sequences.offset());
  }

  /** Puts each job that may come last of those left in front of the node's tail. */
  private void extend(Node node, Beam beam, SearchBudget work) {
    BitSet left = node.state().left();
    int[] candidates = new int[left.cardinality()];
    int count = 0;
    int ticks = 0;
    double end = shop.start();
    double credits = 0;
    double pulls = 0;
    for (int job = left.nextSetBit(0); job >= 0; job = left.nextSetBit(job + 1)) {
      ticks += sequences.ticks(job);
      end += shop.time(job);
      credits += relaxation.credit(job);
      pulls += relaxation.pull(job);
      candidates[count] = job;
      count += hasSuccessorIn(left, job) ? 0 : 1;
    }
    work.spend(WORK_PER_JOB_LEFT * (long) candidates.length + WORK_PER_CANDIDATE * (long) count);
    int free = costless(candidates, count, end);
    int next = node.tail().job();
    for (int i = 0; i < count; i++) {
      int job = candidates[i];
      double cost = node.cost() + sequences.cost(job, end, next);
      double bound =
          cost
              + relaxation.least(
                  ticks - sequences.ticks(job),
                  credits - relaxation.credit(job),
                  pulls - relaxation.pull(job),
                  job);
      if ((free == NONE || job == free) && beam.admits(bound) && !gainsBySwap(job, next, end)) {
        State state = node.state().without(job, sequences.dependsOnNext() ? job : NONE);
        beam.offer(new Node(state, new Tail(job, node.tail()), cost, bound), work);
      }
    }
  }

  private boolean hasSuccessorIn(BitSet left, int job) {
    for (int successor : precedence.successors(job)) {
      if (left.get(successor)) {
        return true;
      }
    }
    return false;
  }

  /** A job that is on time even as the last may as well be the last (Elmaghraby 1968). */
  private int costless(int[] candidates, int count, double end) {
    for (int i = 0; i < count && !sequences.dependsOnNext(); i++) {
      if (shop.due(candidates[i]) >= end) {
        return candidates[i];
      }
    }
    return NONE;
  }

  /** Whether the job and the next would cost less the other way round, beyond any rounding. */
  private boolean gainsBySwap(int job, int next, double end) {
    if (next == NONE || sequences.dependsOnNext() || ancestors.precedes(job, next)) {
      return false;
    }
    double bothEnd = end + shop.time(next);
    double swapped =
        sequences.cost(next, bothEnd - shop.time(job), job) + sequences.cost(job, bothEnd, NONE);
    double kept = sequences.cost(job, end, next) + sequences.cost(next, bothEnd, NONE);
    double[] weight = shop.criterion().weight();
    return swapped < kept - 1e-12 * (kept + bothEnd * (weight[job] + weight[next]));
  }

  private int[] order(Tail whole) {
    int[] order = new int[shop.size()];
    int position = 0;
    for (Tail tail = whole; tail != null && tail.job() != NONE; tail = tail.rest()) {
      order[position++] = tail.job();
    }
    return order;
  }
}
