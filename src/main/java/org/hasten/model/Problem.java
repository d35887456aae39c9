package org.hasten.model;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** Jobs, their machines, and a question about them. {@link ProblemDraft} builds and checks one. */
public final class Problem {
  /** What all variants of a problem share. Its features leave out those of the goal. */
  record Instance(
      List<Job> jobs,
      Precedence precedence,
      Shop shop,
      SettingValues settings,
      Optional<Dating> dating,
      Measure minimize,
      boolean sensitivities,
      double latestDue,
      JobColumns columns,
      Set<Feature> features) {}

  private final Instance instance;
  private final Goal goal;
  private final Rule rule;
  private final Units units;

  Problem(Instance instance, Goal goal, Rule rule, Units units) {
    this.instance = instance;
    this.goal = goal;
    this.rule = rule;
    this.units = units;
  }

  /** The jobs in the order in which they were entered. */
  public List<Job> jobs() {
    return instance.jobs;
  }

  /** The same jobs, for a pass over one field of many. */
  @Internal
  public JobColumns columns() {
    return instance.columns;
  }

  public Precedence precedence() {
    return instance.precedence;
  }

  public Goal goal() {
    return goal;
  }

  /** The exponent of every setup, and of each job that has none of its own. */
  public double exponent() {
    return settings().get(Setting.EXPONENT);
  }

  /** The setup workload of each job that has none of its own. */
  public double setupWorkload() {
    return settings().get(Setting.SETUP_WORKLOAD);
  }

  /** When each machine that has no start time of its own is first free. */
  public double startTime() {
    return settings().startTime();
  }

  public Rule rule() {
    return rule;
  }

  /** Whether the plan should say how much each estimate matters. */
  public boolean sensitivities() {
    return instance.sensitivities;
  }

  public Units units() {
    return units;
  }

  /** The machines, with their defaults filled in. Where none was given, there is M1. */
  public List<Machine> machines() {
    return instance.shop.machines();
  }

  /** Whether machines were given, even just one, so that a plan says where each job runs. */
  public boolean namesMachines() {
    return instance.shop.namesMachines();
  }

  public Measure minimize() {
    return instance.minimize;
  }

  /** Every amount of resource is a whole multiple of this; 0 where any amount will do. */
  public double resourceStep() {
    return settings().get(Setting.RESOURCE_STEP, 0);
  }

  /** The time between jobs of different families, for the pairs that are not listed. */
  public double changeoverTime() {
    return settings().get(Setting.CHANGEOVER_TIME);
  }

  /** The pairs of families that have a time of their own. No pair is there twice. */
  public List<Changeover> changeovers() {
    return instance.shop.changeovers();
  }

  /** The due time of each job that has none of its own; infinite where no job has one. */
  public double latestDue() {
    return instance.latestDue;
  }

  /** The time by which one of the jobs is due: its own, or else {@link #latestDue()}. */
  @Internal
  public double dueOf(Job job) {
    return Math.min(job.due(), latestDue());
  }

  /** The work that the problem asks of a search, in place of the solver's own limit. */
  public OptionalInt searchMillis() {
    double millis = settings().get(Setting.SEARCH_MILLIS);
    return Double.isNaN(millis) ? OptionalInt.empty() : OptionalInt.of((int) millis);
  }

  public Optional<WorkCalendar> calendar() {
    return instance.dating.map(Dating::calendar);
  }

  /** A new converter between this problem's times and dates, if it has a calendar. */
  public Optional<WorkingTime> workingTime() {
    return instance.dating.map(it -> new WorkingTime(it.calendar(), it.secondsPerUnit()));
  }

  /** The date that was given for the deadline or the start time; empty where a number was. */
  public Optional<Moment> dateOf(Setting setting) {
    return instance
        .dating
        .map(it -> it.ofSettings().get(setting))
        .filter(date -> setting.of(this).isPresent());
  }

  /** The same for a job's release or due time. */
  public Optional<Moment> dateOf(Job job, JobField field) {
    return instance.dating.map(it -> it.ofJobs().getOrDefault(field, Map.of()).get(job.id()));
  }

  /** The same for a job's due time. */
  @Internal
  public Optional<Moment> dueDateOf(Job job) {
    return dateOf(job, JobField.DUE);
  }

  /** The same for a machine's own start time. */
  public Optional<Moment> dateOf(Machine machine) {
    return instance.dating.map(it -> it.ofMachines().get(machine.id()));
  }

  /** The same numbers under other labels. With a calendar, the unit of time must mean the same. */
  public Problem withUnits(Units other) {
    if (instance.dating.isPresent()
        && instance.dating.get().secondsPerUnit() != CalendarDraft.secondsIn(other.time())) {
      throw new IllegalArgumentException(
          "The calendar counts in " + units.time() + ", not in " + other.time());
    }
    return new Problem(instance, goal, rule, other);
  }

  /** The same jobs with a budget as their goal. */
  public Problem withBudget(double amount) {
    if (!Setting.BUDGET.allows(amount)) {
      throw new IllegalArgumentException("Not a budget: " + amount);
    }
    return new Problem(instance, new Goal.Budget(amount), rule, units);
  }

  /** The same problem under another rule; refused where that rule does not apply. */
  public Problem withRule(Rule other) {
    Problem problem = new Problem(instance, goal, Objects.requireNonNull(other, "rule"), units);
    Faults faults = new Faults();
    new RuleCheck(problem, faults).check();
    faults.refuseIfAny();
    return problem;
  }

  /** What this problem has beyond the plain model. */
  @Internal
  public Set<Feature> features() {
    Set<Feature> features = EnumSet.copyOf(instance.features);
    if (goal.meetsDueTimes()) {
      features.add(Feature.DUE_LIMITS);
    }
    return features;
  }

  /** Whether the job has only what the plain model knows, its predecessors aside. */
  public boolean isPlain(Job job) {
    return (job.exponent() == exponent() || job.workload() == 0)
        && Fields.JOB_NUMBERS.stream().allMatch(field -> field.featuresOf(job).isEmpty());
  }

  SettingValues settings() {
    return instance.settings;
  }
}
