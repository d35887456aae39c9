package org.hasten.model;

import static org.hasten.model.Feature.FIXED_TIMES;
import static org.hasten.model.Feature.RELEASES;
import static org.hasten.model.Feature.RESOURCE_LIMITS;
import static org.hasten.model.Range.ABOVE_ZERO;
import static org.hasten.model.Range.ZERO_OR_MORE;

import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The numbers that belong to one job. {@link Job} says what each means. */
@SuppressWarnings("ImmutableEnumChecker") // The functions and sets hold no state.
public enum JobField implements Field {
  // Key, accessor, range, default, the features of a job that departs from the default, version.
  WORKLOAD("workload", Job::workload, ZERO_OR_MORE, is(0), Set.of(), 1),
  DETERIORATION("deterioration", Job::deterioration, ZERO_OR_MORE, is(0), Set.of(), 1),
  SETUP_WORKLOAD(
      "setupWorkload", Job::setupWorkload, ZERO_OR_MORE, as(Setting.SETUP_WORKLOAD), Set.of(), 1),
  FIXED_TIME("fixedTime", Job::fixedTime, ZERO_OR_MORE, is(0), Set.of(FIXED_TIMES), 1),
  SETUP_TIME("setupTime", Job::setupTime, ZERO_OR_MORE, is(0), Set.of(FIXED_TIMES), 1),
  EXPONENT("exponent", Job::exponent, ABOVE_ZERO, as(Setting.EXPONENT), Set.of(), 1),
  COMPRESSION("compression", Job::compression, ZERO_OR_MORE, is(0), Set.of(Feature.COMPRESSION), 1),
  MIN_RESOURCE("minResource", Job::minResource, ZERO_OR_MORE, is(0), Set.of(RESOURCE_LIMITS), 1),
  MAX_RESOURCE(
      "maxResource", Job::maxResource, ZERO_OR_MORE, noLimit(), Set.of(RESOURCE_LIMITS), 1),
  RESOURCE("resource"),
  SETUP_RESOURCE("setupResource"),
  RELEASE("release", Job::release, ZERO_OR_MORE, is(0), Set.of(RELEASES), 2),
  // These two act only through what is minimised and through the goal, which have their features.
  DUE("due", Job::due, ZERO_OR_MORE, noLimit(), Set.of(), 2),
  PRIORITY("priority", Job::priority, ABOVE_ZERO, is(1), Set.of(), 2);

  /** What a job has where it states nothing: the problem's setting, or else this value. */
  private record Default(@Nullable Setting setting, double value) {}

  private final String key;
  private final ToDoubleFunction<Job> accessor;
  private final Range range;
  private final Default usual;
  private final Set<Feature> features;
  private final int since;

  JobField(
      String key,
      ToDoubleFunction<Job> accessor,
      Range range,
      Default usual,
      Set<Feature> features,
      int since) {
    this.key = key;
    this.accessor = accessor;
    this.range = range;
    this.usual = usual;
    this.features = features;
    this.since = since;
  }

  /** An amount in a proposed plan, of which the job itself knows nothing. */
  JobField(String key) {
    this(key, job -> 0, ZERO_OR_MORE, is(0), Set.of(), 1);
  }

  private static Default is(double value) {
    return new Default(null, value);
  }

  private static Default as(Setting setting) {
    return new Default(setting, Double.NaN);
  }

  private static Default noLimit() {
    return is(Double.POSITIVE_INFINITY);
  }

  @Override
  public String key() {
    return key;
  }

  @Override
  public boolean allowsZero() {
    return range != ABOVE_ZERO;
  }

  @Internal
  @Override
  public int since() {
    return since;
  }

  /** It is shown with the subscript j. */
  @Internal
  @Override
  public String symbol() {
    return switch (this) {
      case WORKLOAD -> "w";
      case DETERIORATION -> "b";
      case EXPONENT -> "k";
      default -> "";
    };
  }

  /** Whether this is in the problem's unit of time. */
  @Internal
  public boolean isTime() {
    return this == FIXED_TIME || this == SETUP_TIME || this == RELEASE || this == DUE;
  }

  @Internal
  @Override
  public boolean takesDates() {
    return this == RELEASE || this == DUE;
  }

  @Internal
  @Override
  public boolean mayBeOverdue() {
    return this == DUE;
  }

  /** Whether this is part of a plan, which only a {@link Proposal} states, and not of the job. */
  public boolean isAllocation() {
    return this == RESOURCE || this == SETUP_RESOURCE;
  }

  /** The job's value, with the default filled in. */
  @Internal
  public double of(Job job) {
    return accessor.applyAsDouble(job);
  }

  /** Whether the job has another value than the default, or a date. */
  @Internal
  public boolean isStated(Problem problem, Job job) {
    return of(job) != usual(problem.settings()) || problem.dateOf(job, this).isPresent();
  }

  /** Whether this is a limit that a job need not have. */
  @Internal
  public boolean isOptionalLimit() {
    return usual.value == Double.POSITIVE_INFINITY;
  }

  double usual(SettingValues settings) {
    return usual.setting == null ? usual.value : settings.get(usual.setting);
  }

  /** What the job's value here asks of the solver. No such field has a setting as its default. */
  Set<Feature> featuresOf(Job job) {
    return features.isEmpty() || of(job) == usual.value ? Set.of() : features;
  }
}
