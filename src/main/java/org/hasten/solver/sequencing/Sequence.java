package org.hasten.solver.sequencing;

import org.hasten.model.Method;

/**
 * An order for some {@link Maps}.
 *
 * @param floor no order has a result below this fraction of this one's; 1 if this one is the best
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Sequence(int[] order, double floor, Method method) {
  public boolean isProved() {
    return floor == 1;
  }
}
