package org.hasten.page.planning;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.hasten.model.Plan;
import org.hasten.model.Problem;
import org.hasten.page.planning.EarlierPlan.Entry;
import org.hasten.page.report.Wording;
import org.hasten.text.Message;

/** What differs between the earlier plan and the new one. */
public record Moves(List<Move> moves, int unmoved, String warning) {
  private static final int MOST_LISTED = 200;
  private static final int MOST_NAMED = 5;

  /** One job's earlier and new machine and start, of which either may be empty, and the change. */
  public record Move(String job, String was, String now, String change) {}

  static Moves between(Replanning replanning, Problem problem, Plan plan, Wording words) {
    Marks marks = replanning.marks();
    Map<String, Entry> waiting = new LinkedHashMap<>();
    marks.earlier().entries().stream()
        .filter(entry -> marks.state(entry) == Marks.State.WAITING)
        .forEach(entry -> waiting.put(entry.job(), entry));
    Clock clock = Clock.of(problem, words);
    List<Move> moves = new ArrayList<>();
    int unmoved = 0;
    for (Plan.Slot slot : plan.schedule()) {
      String id = slot.job().id();
      String now = place(slot.machine(), clock.start(slot.setupStart()), clock);
      Entry entry = waiting.remove(id);
      String change =
          entry == null ? words.say("planning.moved.added") : change(entry, slot, clock, words);
      if (change.isEmpty()) {
        unmoved++;
      } else {
        moves.add(new Move(id, entry == null ? "" : place(entry, clock), now, change));
      }
    }
    for (Entry gone : waiting.values()) {
      moves.add(new Move(gone.job(), place(gone, clock), "", words.say("planning.moved.removed")));
    }
    return new Moves(moves, unmoved, lostMarks(replanning, words));
  }

  /** A begun job that has no row may have been renamed, if there is a new one. */
  private static String lostMarks(Replanning replanning, Wording words) {
    Set<String> present = ProblemCopy.jobsById(replanning.whole()).keySet();
    Set<String> known =
        replanning.marks().earlier().entries().stream().map(Entry::job).collect(Collectors.toSet());
    List<String> lost =
        replanning.marks().begun().stream()
            .map(Entry::job)
            .filter(job -> !present.contains(job))
            .map(Message::clip)
            .limit(MOST_NAMED)
            .toList();
    return lost.isEmpty() || known.containsAll(present)
        ? ""
        : words.say("planning.moved.renamed", lost);
  }

  public List<Move> listed() {
    return moves.subList(0, Math.min(MOST_LISTED, moves.size()));
  }

  public int unlisted() {
    return Math.max(0, moves.size() - MOST_LISTED);
  }

  /** A difference too small to show is none. */
  private static String change(Entry entry, Plan.Slot slot, Clock clock, Wording words) {
    List<String> parts = new ArrayList<>();
    if (!entry.machine().isEmpty()
        && !slot.machine().isEmpty()
        && !entry.machine().equals(slot.machine())) {
      parts.add(words.say("planning.moved.machine", slot.machine()));
    }
    double delay = slot.setupStart() - clock.read(entry.start(), fault -> {});
    boolean looksSame =
        clock.shown(entry.start()).equals(clock.shown(clock.start(slot.setupStart())));
    if (!looksSame && Math.abs(delay) > 0) {
      String key = delay > 0 ? "planning.moved.later" : "planning.moved.earlier";
      parts.add(words.say(key, words.time(Math.abs(delay))));
    }
    double before = entry.amount();
    double amount = slot.setupResource() + slot.resource();
    if (Math.abs(amount - before) > 1e-3 * Math.max(amount, before) + 1e-6) {
      parts.add(words.say("planning.moved.amount", words.resource(amount), words.resource(before)));
    }
    return parts.isEmpty() ? "" : words.say("planning.moved.all", parts);
  }

  private static String place(Entry entry, Clock clock) {
    return place(entry.machine(), entry.start(), clock);
  }

  private static String place(String machine, String start, Clock clock) {
    return (machine.isEmpty() ? "" : machine + " · ") + clock.shown(start);
  }
}
