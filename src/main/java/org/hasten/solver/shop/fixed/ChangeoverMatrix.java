package org.hasten.solver.shop.fixed;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.BitSet;
import org.hasten.model.Precedence;

/**
 * The changeovers on one machine, by job. One more job, the <em>depot</em>, stands for the start
 * and the end, so a sequence is a round trip. A step that the links rule out takes forever.
 */
final class ChangeoverMatrix {
  private final double[][] into;
  private final Precedence precedence;

  ChangeoverMatrix(FixedShop shop) {
    Ancestors ancestors = new Ancestors(shop.precedence());
    precedence = ancestors.direct();
    int depot = shop.size();
    into = new double[depot + 1][depot + 1];
    for (int job = 0; job < depot; job++) {
      BitSet distant = ancestors.distant(job);
      for (int from = 0; from < depot; from++) {
        into[job][from] =
            from == job || distant.get(from) || ancestors.precedes(job, from)
                ? POSITIVE_INFINITY
                : shop.clock().changeover(shop.clock().family(from), job);
      }
      into[job][depot] =
          precedence.predecessors(job).length > 0
              ? POSITIVE_INFINITY
              : shop.clock().changeover(shop.clock().machineFamily(0), job);
      into[depot][job] = precedence.successors(job).length > 0 ? POSITIVE_INFINITY : 0;
    }
    into[depot][depot] = POSITIVE_INFINITY;
  }

  int depot() {
    return into.length - 1;
  }

  double time(int from, int to) {
    return into[to][from];
  }

  /** The links, without those that follow from others. */
  Precedence precedence() {
    return precedence;
  }
}
