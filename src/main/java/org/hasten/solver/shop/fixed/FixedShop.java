package org.hasten.solver.shop.fixed;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hasten.model.Precedence;
import org.hasten.model.Rounding;
import org.hasten.solver.shop.Criterion;
import org.hasten.solver.shop.Eligibility;
import org.hasten.solver.shop.Schedule;
import org.hasten.solver.shop.ShopInstance;
import org.hasten.solver.shop.ShopPlan;
import org.hasten.solver.shop.allocation.ShopState;
import org.hasten.solver.support.Changeovers;
import org.hasten.solver.support.Evaluator;
import org.hasten.solver.support.Reals;
import org.hasten.solver.support.SearchBudget;

/**
 * A search in a shop where no job deteriorates and the resource leaves no choice. All plans then
 * spend the same, so its methods compare them by their measure alone.
 */
public final class FixedShop {
  /** Reading every changeover takes the square of the number of families. */
  private static final int MOST_FAMILIES = 1_000;

  /** Room for rounding in a bound, as a part of the unit. */
  private static final double SLACK = 1e-3;

  private final ShopState state;
  private final ShopInstance shop;
  private final Evaluator clock;
  private final double[] times;

  /** Every plan's measure is a whole multiple of this, unless it is 0. */
  private final double unit;

  private FixedShop(ShopState state, double scale, SearchBudget work) {
    this.state = state;
    shop = state.shop();
    clock = shop.evaluator();
    times = jobs().mapToDouble(job -> shop.mode(job, state.plan().amounts()).time()).toArray();
    double found = timeUnit(work) * CommonUnit.of(Arrays.stream(criterion().weight()));
    unit = found > 1e-10 * scale ? found : 0;
  }

  /** Empty if the durations are not fixed, or the numbers are so large that sums could overflow. */
  public static Optional<FixedShop> of(ShopState state, SearchBudget work) {
    ShopInstance shop = state.shop();
    Criterion criterion = state.criterion();
    work.spend(150L * shop.size());
    boolean isAmple =
        criterion.price() == 0
            && !Rounding.exceeds(shop.activities().mostResource(), criterion.budget());
    boolean isFixed =
        (shop.isRigid() || isAmple)
            && criterion.form() != Criterion.Form.LIMIT
            && IntStream.range(0, shop.size()).allMatch(job -> shop.evaluator().slowdown(job) == 1);
    double weight = criterion.form() == Criterion.Form.SUM ? criterion.totalWeight() : 1;
    double scale = weight * state.plan().times().makespan() + state.plan().measure();
    return isFixed && Reals.isNormal(scale * scale)
        ? Optional.of(new FixedShop(state, scale, work))
        : Optional.empty();
  }

  int size() {
    return times.length;
  }

  IntStream jobs() {
    return IntStream.range(0, shop.size());
  }

  int machines() {
    return shop.machines();
  }

  Evaluator clock() {
    return clock;
  }

  Precedence precedence() {
    return shop.precedence();
  }

  Eligibility eligibility() {
    return shop.eligibility();
  }

  Criterion criterion() {
    return state.criterion();
  }

  /** How long the job holds its machine, without a changeover. */
  double time(int job) {
    return times[job];
  }

  double totalTime() {
    return Reals.sum(times);
  }

  double due(int job) {
    return criterion().due()[job];
  }

  double[] earliestStarts() {
    return shop.earliestStarts();
  }

  /** When the first machine is free. */
  double start() {
    return clock.machineStart(Evaluator.ALONE);
  }

  boolean hasChangeovers() {
    return jobs().anyMatch(job -> clock.family(job) != Changeovers.NO_FAMILY);
  }

  /** Whether a machine may have to wait for a job to arrive. */
  boolean hasArrivals() {
    return jobs().anyMatch(job -> clock.release(job) > start());
  }

  /** Whether only the last end counts. */
  boolean isMakespan() {
    return criterion().form() == Criterion.Form.MAX && criterion().hasCommonDue();
  }

  ShopPlan plan() {
    return state.plan();
  }

  /** No schedule has a smaller measure. */
  double bound() {
    return state.bound() - resourceCost();
  }

  boolean isProved() {
    return state.isProved();
  }

  /** A schedule is better than the incumbent only if its measure is below this. */
  double cutoff() {
    double measure = plan().measure();
    return measure - Math.max(plan().objective() - plan().cutoff(), unit * (1 - SLACK));
  }

  void offer(Schedule schedule, SearchBudget work) {
    if (ShopPlan.of(shop, criterion(), schedule, plan().amounts(), work).measure()
        < plan().measure()) {
      state.offer(schedule, plan().amounts(), work);
    }
  }

  /** For a shop of one machine. */
  void offer(int[] order, SearchBudget work) {
    offer(new Schedule(order, new int[order.length]), work);
  }

  /** Takes note that no schedule has a smaller measure. */
  void prove(double measure) {
    double raised = unit > 0 ? unit * Math.ceil(measure / unit - SLACK / 2) : measure;
    state.prove(
        raised >= cutoff() ? plan().objective() : Math.max(measure, raised) + resourceCost());
  }

  /** Raises a bound that another method has proved to the next measure that a plan can have. */
  public void roundBound() {
    prove(bound());
  }

  private double resourceCost() {
    return plan().objective() - plan().measure();
  }

  /** The unit of all the times from which an end or a lateness is summed. */
  private double timeUnit(SearchBudget work) {
    Map<Integer, Integer> jobOfFamily = new HashMap<>();
    jobs().forEach(job -> jobOfFamily.put(clock.family(job), job));
    if (jobOfFamily.size() > MOST_FAMILIES) {
      return 0;
    }
    work.spend(20L * jobOfFamily.size() * (jobOfFamily.size() + machines()));
    IntStream families =
        IntStream.concat(
            jobOfFamily.keySet().stream().mapToInt(family -> family),
            IntStream.range(0, machines()).map(clock::machineFamily));
    return CommonUnit.of(
        Stream.of(
                Arrays.stream(times),
                Arrays.stream(criterion().due()),
                jobs().mapToDouble(clock::release),
                IntStream.range(0, machines()).mapToDouble(clock::machineStart),
                families
                    .boxed()
                    .flatMapToDouble(
                        from ->
                            jobOfFamily.values().stream()
                                .mapToDouble(job -> clock.changeover(from, job))))
            .reduce(DoubleStream.empty(), DoubleStream::concat));
  }
}
