package org.hasten.page.planning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hasten.model.Machine;
import org.hasten.model.Problem;
import org.hasten.model.RequestField;
import org.hasten.model.Rounding;
import org.hasten.page.planning.EarlierPlan.Entry;
import org.hasten.page.planning.Marks.Input;
import org.hasten.page.planning.Marks.State;
import org.hasten.page.report.Question;
import org.hasten.page.report.Wording;
import org.hasten.page.sheet.Mistake;
import org.hasten.text.Message;

/**
 * How far the work has got, read from the marks and checked against the problem.
 *
 * @param begun the jobs that are done or running, in the order in which they were planned
 * @param mistakes where there are any, the figures mean nothing
 */
record Progress(double now, List<Begun> begun, List<Mistake> mistakes) {
  /** A job that is no longer planned. One that is done has ended by now. */
  record Begun(Entry entry, boolean isRunning, String machine, double end, double spent) {}

  static Progress read(Marks marks, Problem problem, Wording words) {
    return new Reader(marks, problem, words).read();
  }

  double spent() {
    return begun.stream().mapToDouble(Begun::spent).sum();
  }

  Stream<Begun> running() {
    return begun.stream().filter(Begun::isRunning);
  }

  private static final class Reader {
    private final Marks marks;
    private final Problem problem;
    private final Wording words;
    private final Clock clock;
    private final List<Mistake> mistakes = new ArrayList<>();

    Reader(Marks marks, Problem problem, Wording words) {
      this.marks = marks;
      this.problem = problem;
      this.words = words;
      clock = Clock.of(problem, words);
    }

    Progress read() {
      double now = now();
      List<Begun> begun = new ArrayList<>();
      Map<String, String> busy = new HashMap<>();
      for (Entry entry : marks.begun()) {
        boolean isRunning = marks.state(entry) == State.RUNNING;
        String machine = machine(entry, isRunning);
        String other = isRunning ? busy.putIfAbsent(machine, entry.job()) : null;
        if (other != null) {
          at(Input.STATE, entry).accept(Message.of("planning.twoRunning", Message.clip(other)));
        }
        begun.add(
            new Begun(entry, isRunning, machine, isRunning ? end(entry, now) : now, spent(entry)));
      }
      Progress progress = new Progress(now, begun, mistakes);
      double budget = problem.goal().resourceLimit();
      if (Rounding.exceeds(progress.spent(), budget)) {
        RequestField goal = marks.sheet().goal();
        at(goal.key(), goal.term().label().in(words.language()))
            .accept(
                Message.of(
                    "planning.overspent",
                    words.preciseResource(progress.spent()),
                    words.preciseResource(budget)));
      }
      return progress;
    }

    /** With no time given, it is when the last job that is done was to end. */
    private double now() {
      Consumer<Message> fault = at(Marks.NOW, words.say("planning.now"));
      String typed = marks.sheet().setting(Marks.NOW);
      if (typed.isBlank()) {
        return marks.begun().stream()
            .filter(entry -> marks.state(entry) == State.DONE)
            .mapToDouble(entry -> clock.read(entry.end(), fault))
            .reduce(Question.firstFree(problem.machines()), Math::max);
      }
      double now = reached(typed, fault);
      if (now < 0) {
        fault.accept(Message.of("planning.beforeStart", Message.clip(typed.replace('T', ' '))));
      }
      return now;
    }

    private double end(Entry entry, double now) {
      Consumer<Message> fault = at(Input.ENDS, entry);
      String typed = marks.text(Input.ENDS, entry);
      String text = marks.end(entry);
      double end = reached(text, fault);
      if (Rounding.exceeds(now, end)) {
        String key = typed.isBlank() ? "planning.overdue" : "planning.endsEarly";
        fault.accept(Message.of(key, clock.shown(text)));
      }
      return Math.max(now, end);
    }

    private double reached(String text, Consumer<Message> fault) {
      double time = clock.read(text, fault);
      if (time > 0 && clock.calendar().filter(it -> !it.reaches(time)).isPresent()) {
        fault.accept(Message.of("planning.noSuchTime", Message.clip(text)));
      }
      return time;
    }

    private double spent(Entry entry) {
      Consumer<Message> fault = at(Input.SPENT, entry);
      String typed = marks.text(Input.SPENT, entry);
      double spent = typed.isBlank() ? entry.amount() : Clock.number(typed, fault);
      if (spent < 0) {
        fault.accept(Message.of("planning.negative", Message.clip(typed)));
      }
      return spent;
    }

    private String machine(Entry entry, boolean isRunning) {
      List<Machine> machines = problem.machines();
      String machine = marks.machine(entry);
      if (machines.size() == 1 || machine.isEmpty()) {
        return machines.get(0).id();
      }
      if (isRunning && machines.stream().noneMatch(it -> it.id().equals(machine))) {
        at(Input.MACHINE, entry).accept(Message.of("planning.noMachine", Message.clip(machine)));
      }
      return machine;
    }

    private Consumer<Message> at(Input input, Entry entry) {
      return at(input.of(entry), Message.clip(entry.job()));
    }

    private Consumer<Message> at(String field, String place) {
      return message -> {
        if (mistakes.stream().noneMatch(it -> it.field().equals(field))) {
          mistakes.add(new Mistake(-1, field, place, message.forPage().in(words.language())));
        }
      };
    }
  }
}
