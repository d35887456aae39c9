package org.hasten.page.planning;

import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hasten.chart.Figures;
import org.hasten.chart.ShownDates;
import org.hasten.model.Job;
import org.hasten.model.Machine;
import org.hasten.model.Moment;
import org.hasten.model.Problem;
import org.hasten.model.Rounding;
import org.hasten.model.WorkCalendar;
import org.hasten.page.planning.EarlierPlan.Entry;
import org.hasten.page.planning.Marks.Input;
import org.hasten.page.planning.Marks.State;
import org.hasten.page.report.Wording;

/** The form in which progress is marked. It shows even while the problem has a mistake. */
public final class ProgressForm {
  /** The list ends so many jobs after the last one that may have begun, or two for each machine. */
  private static final int FEW_MORE = 4;

  /** A time far ahead does not by itself list more unmarked jobs than this. */
  private static final int MOST_UNMARKED = 30;

  /** An input. Its name is its id too. */
  public record Field(String name, String value, String placeholder, boolean isDate) {}

  /** One of the states or machines to choose from. */
  public record Choice(String key, String label, boolean chosen) {}

  /** One job of the earlier plan. The machines are empty where there is no choice. */
  public record Row(
      String job,
      String planned,
      String state,
      String stateName,
      List<Choice> states,
      String machineName,
      List<Choice> machines,
      Field ends,
      Field spent,
      String warning) {}

  private final Marks marks;
  private final Optional<Replanning> read;
  private final Wording words;
  private final Clock clock;
  private final Map<String, Job> jobs;

  private final Map<Entry, State> unmarked;

  ProgressForm(Marks marks, Optional<Replanning> read, Wording words) {
    this.marks = marks;
    this.read = read;
    this.words = words;
    clock = new Clock(read.flatMap(it -> ShownDates.of(it.whole(), words.language())), words);
    jobs = read.map(it -> ProblemCopy.jobsById(it.whole())).orElse(Map.of());
    unmarked = read.map(it -> it.unmarked(clock)).orElse(Map.of());
  }

  public Field now() {
    return time(Marks.NOW, "");
  }

  /** The time that is taken for now while none is given; otherwise empty. */
  public String assumedNow() {
    return sound()
        .filter(it -> marks.sheet().setting(Marks.NOW).isBlank())
        .map(it -> clock.shown(clock.end(it.progress().now())))
        .orElse("");
  }

  /** The change that sets the time to the start of the next working day, if the plan lasts. */
  public List<Choice> nextDay() {
    return read.flatMap(it -> clock.nextDay(it.progress().now())).stream()
        .filter(day -> entries().stream().anyMatch(it -> endsAfter(it, day)))
        .map(
            day ->
                new Choice(
                    Change.of(Marks.NOW, Clock.forInput(day)), clock.shown(day.toString()), false))
        .toList();
  }

  private static boolean endsAfter(Entry entry, Moment time) {
    return Moment.parse(entry.end()).filter(end -> end.local().isAfter(time.local())).isPresent();
  }

  /** The calendar's zone, by which a script can tell the time. */
  public String zone() {
    return read.flatMap(it -> it.whole().calendar())
        .flatMap(WorkCalendar::clock)
        .map(ZoneId::getId)
        .orElse("");
  }

  public List<Row> rows() {
    return entries().stream().limit(listed()).map(this::row).toList();
  }

  public int unlisted() {
    return entries().size() - listed();
  }

  public String showAll() {
    return marks.sheet().setting(Marks.SHOW_ALL);
  }

  public int unmarked() {
    return unmarked.size();
  }

  /** The change that marks those jobs as done or running, as the earlier plan has it. */
  public String asPlanned() {
    return Change.ofAll(
        unmarked.entrySet().stream()
            .map(it -> Change.of(Input.STATE.of(it.getKey()), it.getValue().key())));
  }

  /** The change that ends the replanning, and forgets its marks. */
  public String stop() {
    return Change.ofAll(
        marks.sheet().settings().keySet().stream()
            .filter(name -> name.startsWith(Marks.PREFIX) || name.equals(EarlierPlan.SETTING))
            .sorted()
            .map(name -> Change.of(name, "")));
  }

  /** What was spent, and what that leaves of a budget; empty where no resource is in play. */
  public String spending() {
    return sound().map(this::spending).orElse("");
  }

  private String spending(Replanning it) {
    double spent = it.progress().spent();
    double budget = it.whole().goal().resourceLimit();
    if (!usesResource()) {
      return "";
    }
    return Double.isFinite(budget)
        ? words.say(
            "planning.spentOf",
            words.resource(spent),
            words.resource(budget),
            words.resource(Math.max(0, budget - spent)))
        : words.say("planning.spentSoFar", words.resource(spent));
  }

  public String spentLabel() {
    String unit = words.resourceUnit();
    return unit.isEmpty() ? words.say("planning.spent") : words.say("planning.spentIn", unit);
  }

  public boolean usesResource() {
    return read.isEmpty() || jobs.values().stream().anyMatch(Job::takesResource);
  }

  private List<Entry> entries() {
    return marks.earlier().entries();
  }

  private Optional<Replanning> sound() {
    return read.filter(it -> it.progress().mistakes().isEmpty());
  }

  private int listed() {
    List<Entry> entries = entries();
    if (!showAll().isEmpty()) {
      return entries.size();
    }
    int lastMarked = entries.size() - 1;
    while (lastMarked >= 0 && marks.state(entries.get(lastMarked)) == State.WAITING) {
      lastMarked--;
    }
    int begun = lastMarked + 1 + Math.min(unmarked.size(), MOST_UNMARKED);
    int machines = read.map(it -> it.whole().machines().size()).orElse(1);
    int listed = begun + Math.max(FEW_MORE, 2 * machines);
    return listed + 1 >= entries.size() ? entries.size() : listed;
  }

  private Row row(Entry entry) {
    State state = marks.state(entry);
    String planned =
        words.say(
            "planning.planned",
            entry.machine().isEmpty() ? "" : entry.machine() + " · ",
            clock.shown(entry.start()),
            clock.shown(entry.end()));
    String amount = Figures.brief(entry.amount());
    return new Row(
        entry.job(),
        planned,
        state.key(),
        Input.STATE.of(entry),
        List.of(
            new Choice(State.WAITING.key(), words.say("planning.waiting"), state == State.WAITING),
            new Choice(State.RUNNING.key(), words.say("planning.running"), state == State.RUNNING),
            new Choice(State.DONE.key(), words.say("planning.done"), state == State.DONE)),
        Input.MACHINE.of(entry),
        machines(entry),
        time(Input.ENDS.of(entry), entry.end()),
        new Field(Input.SPENT.of(entry), marks.text(Input.SPENT, entry), amount, false),
        state == State.WAITING ? "" : warning(entry));
  }

  private List<Choice> machines(Entry entry) {
    String chosen = marks.machine(entry);
    List<String> ids =
        Stream.concat(
                read.stream().flatMap(it -> it.whole().machines().stream()).map(Machine::id),
                Stream.of(chosen, entry.machine()).filter(id -> !id.isEmpty()))
            .distinct()
            .toList();
    return ids.size() < 2
        ? List.of()
        : ids.stream().map(id -> new Choice(id, id, id.equals(chosen))).toList();
  }

  /** The plan leaves a begun job out, so what is wrong with one is said here. */
  private String warning(Entry entry) {
    Job job = jobs.get(entry.job());
    if (job == null) {
      return read.isEmpty() ? "" : words.say("planning.gone");
    }
    return sound().stream()
        .flatMap(
            it ->
                it.progress()
                    .running()
                    .filter(running -> running.entry().equals(entry))
                    .map(running -> lateness(job, running.end(), it.whole())))
        .findFirst()
        .orElse("");
  }

  private String lateness(Job job, double end, Problem whole) {
    double due = whole.dueOf(job);
    double deadline = whole.goal().timeLimit();
    if (Rounding.exceeds(end, deadline)) {
      return words.say("planning.pastDeadline", words.time(end - deadline));
    }
    return Rounding.exceeds(end, due) ? words.say("planning.pastDue", words.time(end - due)) : "";
  }

  /** A date input shows its usual value, for want of a placeholder. It would drop a number. */
  private Field time(String name, String usual) {
    String value = marks.sheet().setting(name);
    boolean hasDates =
        read.map(it -> it.whole().calendar().isPresent())
            .orElseGet(() -> Moment.parse(entries().get(0).start()).isPresent());
    Optional<Moment> usualDate = Moment.parse(usual);
    if (hasDates && (value.isEmpty() || Moment.parse(value).isPresent())) {
      return new Field(
          name, value.isEmpty() ? usualDate.map(Clock::forInput).orElse("") : value, "", true);
    }
    boolean isNumber = !usual.isEmpty() && usualDate.isEmpty();
    return new Field(
        name, value, isNumber ? Figures.brief(Clock.number(usual, fault -> {})) : "", false);
  }
}
