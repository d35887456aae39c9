package org.hasten.solver.shop.bound;

import java.util.BitSet;
import org.hasten.solver.shop.Criterion;
import org.hasten.solver.shop.ShopInstance;

/**
 * How fine a {@link CapacityRelaxation} the work allows. Jobs crowd into the start of a period, so
 * the bound loses about one part in the number of periods. A large shop therefore keeps its
 * periods, and saves on the steps and on the jobs that each step looks at.
 *
 * @param groups by machine; a group's machines share their prices
 * @param stride the multipliers are fitted to one job in so many
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Resolution(int[] groups, int periods, int stride) {
  private static final int WORK_PER_PERIOD = 68;

  private static final int FEWEST_PERIODS = 12;
  private static final int ENOUGH_PERIODS = 100;
  private static final int MOST_PERIODS = 250;

  private static final int ENOUGH_STEPS = 80;
  private static final int AMPLE_STEPS = 500;

  // The work must last for so many passes over all jobs. To prove a maximum takes several.
  private static final int FEWEST_PASSES = 10;
  private static final int FEWEST_PASSES_FOR_MAXIMUM = 20;

  private static final int SMALLEST_SAMPLE = 500;

  static Resolution of(ShopInstance shop, Criterion criterion, long work) {
    long affordable = Math.max(1, work / WORK_PER_PERIOD);
    int[] groups = shop.eligibility().groups();
    long choices = choices(shop, groups);
    if (affordable / choices < AMPLE_STEPS * FEWEST_PERIODS) {
      // Any job may then take any machine, which is a relaxation too.
      groups = new int[groups.length];
      choices = shop.size();
    }
    long inAllPasses = affordable / choices;
    int passes = criterion.form() == Criterion.Form.MAX ? FEWEST_PASSES_FOR_MAXIMUM : FEWEST_PASSES;
    long possible =
        Math.max(inAllPasses / AMPLE_STEPS, Math.min(ENOUGH_PERIODS, inAllPasses / passes));
    long wanted = Math.min(MOST_PERIODS, 40 + 3L * shop.size() / shop.machines());
    long periods = Math.max(FEWEST_PERIODS, Math.min(wanted, possible));
    long skipped =
        Math.min(ENOUGH_STEPS * periods * choices / affordable, shop.size() / SMALLEST_SAMPLE - 1);
    return new Resolution(groups, (int) periods, 1 + (int) Math.max(0, skipped));
  }

  /** How many groups of machines the jobs have to choose from, in all. */
  private static long choices(ShopInstance shop, int[] groups) {
    long choices = 0;
    BitSet seen = new BitSet();
    for (int machine = 0; machine < groups.length; machine++) {
      if (!seen.get(groups[machine])) {
        seen.set(groups[machine]);
        choices += shop.eligibility().jobsOn(machine);
      }
    }
    return choices;
  }
}
