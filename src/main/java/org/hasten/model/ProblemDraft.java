package org.hasten.model;

import static org.hasten.model.Setting.BUDGET;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.hasten.text.Message;

/**
 * A problem as the user gave it. Every reader (JSON, table, form) fills one in, adds its own faults
 * to {@link #faults()}, and builds it once. The model's rules are thus checked in one place, and a
 * {@link Refusal} lists the faults of both kinds.
 */
public final class ProblemDraft {
  /** The most budgets that one trade-off may ask about. */
  public static final int MOST_BUDGETS = 100;

  /** The most machines that a problem may have. */
  public static final int MOST_MACHINES = 100;

  /** The most changeovers that a problem may list: every pair of 200 families. */
  public static final int MOST_CHANGEOVERS = 40_000;

  private final Limits limits;
  private final Faults faults = new Faults();
  private final Map<Setting, Double> settings = new EnumMap<>(Setting.class);
  private final JobsDraft jobs;
  private final ShopDraft shop = new ShopDraft(faults);
  private final CalendarDraft calendar = new CalendarDraft(faults);
  private Rule rule = Rule.OPTIMAL;
  private Measure minimize = Measure.MAKESPAN;
  private boolean meetDueTimes;
  private boolean sensitivities;
  private Units units = Units.NONE;

  public ProblemDraft(Limits limits) {
    this.limits = limits;
    jobs = new JobsDraft(limits, faults);
  }

  public Faults faults() {
    return faults;
  }

  /** Sets a number. NaN stands for a value that was unreadable, and already has its fault. */
  public ProblemDraft set(Setting setting, double value) {
    settings.put(setting, value + 0.0); // Turns -0 into 0.
    calendar.set(setting, Optional.empty());
    return this;
  }

  /** Sets the deadline or the start time as a date, for a problem that has a calendar. */
  public ProblemDraft set(Setting setting, Moment date) {
    settings.put(setting, 0.0);
    calendar.set(setting, Optional.of(date));
    return this;
  }

  /** Lets times be dates. The unit of time must then be the second, the minute or the hour. */
  public ProblemDraft calendar(WorkCalendar given) {
    calendar.set(Optional.of(given));
    return this;
  }

  /** Says that the calendar already has its fault, so that the dates are not blamed for it. */
  @Internal
  public void unreadableCalendar() {
    calendar.set(Optional.empty());
  }

  public ProblemDraft rule(String key) {
    Rule.ofKey(key)
        .ifPresentOrElse(
            known -> rule = known,
            () -> faults.add(Place.RULE, "problem.unknownRule", Message.clip(key), Rule.terms()));
    return this;
  }

  /** What a budget or a price minimises. Without this, it is the makespan. */
  public ProblemDraft minimize(Measure measure) {
    minimize = Objects.requireNonNull(measure, "measure");
    return this;
  }

  /** The same, by the measure's key. */
  public ProblemDraft minimize(String key) {
    Place place = Option.MINIMIZE.place();
    Measure.ofKey(key)
        .ifPresentOrElse(
            this::minimize,
            () -> faults.add(place, "problem.unknownMeasure", Message.clip(key), Measure.terms()));
    return this;
  }

  /** Makes it the goal to end every job by its due time, with as little resource as possible. */
  public ProblemDraft meetDueTimes(boolean wanted) {
    meetDueTimes = wanted;
    return this;
  }

  /** Replaces the machines by so many, named M1, M2 and so on, and free at the start time. */
  public ProblemDraft machines(int count) {
    return machineCount(count);
  }

  /** Replaces the machines by those of these ids, all free at the start time. */
  public ProblemDraft machines(String... ids) {
    shop.count(0);
    List.of(ids).forEach(id -> machine(new MachineDraft().id(id)));
    return this;
  }

  /** Replaces the machines. */
  public ProblemDraft machines(List<Machine> machines) {
    shop.count(0);
    for (Machine it : machines) {
      machine(new MachineDraft().id(it.id()).startTime(it.startTime()).family(it.family()));
    }
    return this;
  }

  /** Adds one machine. */
  public ProblemDraft machine(MachineDraft machine) {
    shop.add(Objects.requireNonNull(machine, "machine"));
    return this;
  }

  /** The same as {@link #machines(int)}, for a number that a reader has not checked. */
  @Internal
  public ProblemDraft machineCount(double count) {
    shop.count(count);
    return this;
  }

  /** The ids of the machines so far, which tell a reader how to split a list in a cell. */
  @Internal
  public Set<String> machineIds() {
    return Set.copyOf(shop.machineIds());
  }

  /** Gives the change from one family to another its own time. */
  public ProblemDraft changeover(String from, String to, double time) {
    shop.add(new Changeover(from, to, time + 0.0));
    return this;
  }

  public ProblemDraft sensitivities(boolean wanted) {
    sensitivities = wanted;
    return this;
  }

  /** Names the unit of time. A blank label is none. */
  public ProblemDraft timeUnit(String label) {
    units = new Units(checkedUnit(Units.TIME, label), units.resource());
    return this;
  }

  /** Names the unit of resource. A blank label is none. */
  public ProblemDraft resourceUnit(String label) {
    units = new Units(units.time(), checkedUnit(Units.RESOURCE, label));
    return this;
  }

  /** Adds a finished job, and refuses at once when that passes a limit. */
  public ProblemDraft add(JobDraft job) {
    jobs.add(job);
    return this;
  }

  /** Refuses when the next job cannot have this many predecessors, so a reader can stop early. */
  public void requireRoomForLinks(int count) {
    requireRoomFor(JobList.AFTER, count);
  }

  /** The same for any of a job's lists. Each kind may hold {@link Limits#links} ids in all. */
  @Internal
  public void requireRoomFor(JobList list, int count) {
    jobs.requireRoomFor(list, count);
  }

  /** The problem, with its one goal. */
  public Problem toProblem() {
    Problem problem = check(this::goal, job -> {});
    if (goals().isEmpty() && problem.jobs().stream().anyMatch(Job::takesResource)) {
      faults.add(BUDGET.place(), "problem.noGoal");
    }
    faults.refuseIfAny();
    return problem;
  }

  /** The problem with the user's own plan: the jobs in running order, each with its resource. */
  public Proposal toProposal() {
    rule = Rule.ENTERED;
    Problem problem = check(Goal.None::new, JobCheck::checkAllocation);
    refuseGoals("problem.goalInProposal");
    return new Proposal(problem, jobs.shares());
  }

  /** The problem, to be solved for each of the budgets. */
  public Tradeoff toTradeoff(List<Double> budgets) {
    if ((budgets.isEmpty() || budgets.size() > MOST_BUDGETS) && !faults.has(Place.BUDGETS)) {
      faults.add(Place.BUDGETS, "problem.budgetCount", budgets.size(), MOST_BUDGETS);
    }
    for (int i = 0; i < budgets.size(); i++) {
      checkRange(BUDGET, budgets.get(i), Place.BUDGETS.child(i));
    }
    Problem problem = check(Goal.None::new, job -> {});
    refuseGoals("problem.goalInTradeoff");
    return new Tradeoff(problem, budgets);
  }

  private Problem check(Supplier<Goal> question, Consumer<JobCheck> furtherCheck) {
    calendar.check(units.time(), settings);
    Goal goal = question.get(); // Only now has a deadline that is a date its time.
    settings.forEach((setting, value) -> checkRange(setting, value, setting.place()));
    SettingValues values = new SettingValues(settings);
    JobsDraft.Checked checked = jobs.check(values, calendar, furtherCheck);
    Shop machines = shop.check(checked.columns(), values.startTime(), calendar);
    Set<Feature> features = checked.features().with(checked.precedence(), machines, minimize);
    // The plain model reads only columns. A search reads whole jobs often, so they are made once.
    boolean isPlain = features.isEmpty() && !goal.meetsDueTimes();
    Problem.Instance instance =
        new Problem.Instance(
            isPlain ? checked.columns() : List.copyOf(checked.columns()),
            checked.precedence(),
            machines,
            values,
            calendar.toDating(),
            minimize,
            sensitivities,
            checked.latestDue(),
            checked.columns(),
            features);
    Problem problem = new Problem(instance, goal, rule, units);
    new QuestionCheck(problem, faults).check(limits);
    new RuleCheck(problem, faults).check();
    return problem;
  }

  private void checkRange(Setting setting, double value, Place place) {
    if (!setting.allows(value) && !faults.has(place)) {
      faults.add(place, "problem.range", setting.label(), value, setting.range());
    }
  }

  private String checkedUnit(String key, String label) {
    String unit = Units.tidy(label);
    if (Units.fits(unit)) {
      return unit;
    }
    Message name = Message.of("field." + key);
    faults.add(Place.ROOT.child(key), "problem.longUnit", name, Message.clip(unit), Units.LONGEST);
    return "";
  }

  private List<RequestField> goals() {
    List<RequestField> goals = new ArrayList<>();
    settings.keySet().stream().filter(Setting::isGoal).forEach(goals::add);
    if (meetDueTimes) {
      goals.add(Option.MEET_DUE_TIMES);
    }
    return goals;
  }

  private Goal goal() {
    List<RequestField> goals = goals();
    if (goals.isEmpty()) {
      return new Goal.None();
    }
    for (RequestField extra : goals.subList(1, goals.size())) {
      Place place = Place.ROOT.child(extra.key());
      faults.add(place, "problem.twoGoals", goals.get(0).label(), extra.label());
    }
    if (!(goals.get(0) instanceof Setting first)) {
      return new Goal.DueTimes();
    }
    double value = new SettingValues(settings).get(first, 1);
    return switch (first) {
      case BUDGET -> new Goal.Budget(value);
      case DEADLINE -> new Goal.Deadline(value);
      default -> new Goal.Price(value);
    };
  }

  private void refuseGoals(String messageKey) {
    goals().forEach(goal -> faults.add(Place.ROOT.child(goal.key()), messageKey, goal.label()));
    faults.refuseIfAny();
  }
}
