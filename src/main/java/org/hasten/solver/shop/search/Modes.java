package org.hasten.solver.shop.search;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hasten.solver.shop.Criterion;
import org.hasten.solver.shop.Draws;
import org.hasten.solver.shop.Mode;
import org.hasten.solver.shop.ShopInstance;
import org.hasten.solver.shop.allocation.ShopState;
import org.hasten.solver.support.SearchBudget;
import org.jspecify.annotations.Nullable;

/**
 * Each job's present {@link Mode} in the annealing, and what their resource costs. A mode is chosen
 * by its <em>level</em>: the logarithm, in eighths of an octave, of what a unit of time is worth in
 * resource. A move may change a few modes on trial, and then keeps or undoes them.
 */
final class Modes {
  /** A double's upper bits are its logarithm, nearly enough. These many are below the level. */
  private static final int BITS_DROPPED = 49;

  private static final int LOWEST = level(1e-150);
  private static final int HIGHEST = level(1e150);
  private static final int WORK_PER_MODE = 110;

  /** The modes remembered for all jobs together stay within 12 MiB. */
  private static final int MOST_REMEMBERED = 1 << 18;

  private final ShopInstance shop;
  private final Criterion criterion;
  private final SearchBudget work;

  // By job.
  private final double[] times;
  private final Mode[] modes;
  private final int[] levels;

  // The modes met lately, in so many slots for each job.
  private final int slots;
  private final @Nullable Mode[] remembered;
  private final int[] rememberedLevels;

  // What the trial has replaced.
  private final int[] changedJobs = new int[2];
  private final int[] oldLevels = new int[2];
  private final Mode[] oldModes;
  private int changes;

  private double resource;
  private double trialResource;
  private double price;

  /** Past the budget, the other jobs must give resource up, which costs more with each unit. */
  private double stiffness;

  Modes(ShopState state, double price, SearchBudget work) {
    this.shop = state.shop();
    this.criterion = state.criterion();
    this.work = work;
    modes =
        IntStream.range(0, shop.size())
            .mapToObj(job -> shop.mode(job, state.plan().amounts()))
            .toArray(Mode[]::new);
    times = Arrays.stream(modes).mapToDouble(Mode::time).toArray();
    levels = Arrays.stream(state.worths()).mapToInt(Modes::level).toArray();
    slots = Math.min(64, Integer.highestOneBit(Math.max(1, MOST_REMEMBERED / shop.size())));
    remembered = new Mode[slots * shop.size()];
    rememberedLevels = new int[remembered.length];
    oldModes = new Mode[] {modes[0], modes[0]};
    setPrice(price);
  }

  double time(int job) {
    return times[job];
  }

  double resource() {
    return resource;
  }

  double price() {
    return price;
  }

  void setPrice(double newPrice) {
    price = newPrice;
    double spare = criterion.budget() - shop.activities().leastResource();
    stiffness = criterion.hasBudget() && spare > 0 ? 2 * price / spare : 0;
    resource = 0;
    for (Mode mode : modes) {
      resource += mode.totalResource();
    }
    trialResource = resource;
  }

  /** By activity. */
  double[] amounts() {
    return Arrays.stream(modes)
        .flatMapToDouble(mode -> DoubleStream.of(mode.setupResource(), mode.resource()))
        .toArray();
  }

  /** Tries the mode that suits this delay cost. With none there is nothing to go by. */
  void tryFor(int job, double delayCost) {
    if (delayCost > 0 && !shop.isRigid()) {
      tryLevel(job, level(delayCost / marginalPrice()));
    }
  }

  /** Tries a mode at random: near the present one, or on the way to what suits the delay cost. */
  void tryOther(int job, double delayCost, Draws draws) {
    int distance = delayCost > 0 ? level(delayCost / marginalPrice()) - levels[job] : 0;
    int step =
        distance != 0 && draws.chance(60)
            ? Integer.signum(distance) * (1 + draws.below(Math.abs(distance)))
            : (1 + draws.mostlySmall(16)) * (delayCost > 0 && draws.chance(50) ? 1 : -1);
    tryLevel(job, levels[job] + step);
  }

  /** Whether the trial has changed the resource used. */
  boolean differs() {
    return trialResource != resource;
  }

  /** What the trial adds to the cost of the resource. */
  double trialCost() {
    double more = trialResource - resource;
    return more * (marginalPrice() + stiffness * more / 2);
  }

  void keep() {
    resource = trialResource;
    changes = 0;
  }

  void undo() {
    while (changes > 0) {
      changes--;
      set(changedJobs[changes], oldLevels[changes], oldModes[changes]);
    }
    trialResource = resource;
  }

  private double marginalPrice() {
    return stiffness == 0
        ? price
        : Math.max(price / 4, price + stiffness * (resource - criterion.budget()));
  }

  private void tryLevel(int job, int wanted) {
    int level = Math.min(Math.max(wanted, LOWEST), HIGHEST);
    int slot = job * slots + (level & (slots - 1));
    Mode mode = remembered[slot];
    if (mode == null || rememberedLevels[slot] != level) {
      work.spend(WORK_PER_MODE);
      mode = shop.bestMode(job, Double.longBitsToDouble((2L * level + 1) << (BITS_DROPPED - 1)));
      remembered[slot] = mode;
      rememberedLevels[slot] = level;
    }
    changedJobs[changes] = job;
    oldLevels[changes] = levels[job];
    oldModes[changes++] = modes[job];
    trialResource += mode.totalResource() - modes[job].totalResource();
    set(job, level, mode);
  }

  private void set(int job, int level, Mode mode) {
    levels[job] = level;
    modes[job] = mode;
    times[job] = mode.time();
  }

  private static int level(double worth) {
    return (int) (Double.doubleToRawLongBits(worth) >>> BITS_DROPPED);
  }
}
