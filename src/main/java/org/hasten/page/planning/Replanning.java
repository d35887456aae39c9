package org.hasten.page.planning;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.hasten.model.Problem;
import org.hasten.model.Rounding;
import org.hasten.page.planning.EarlierPlan.Entry;
import org.hasten.page.planning.Marks.State;

/** A problem with the progress that is marked on its earlier plan. */
record Replanning(Marks marks, Problem whole, Progress progress) {
  /**
   * The jobs that were to be further on by now than their marks say, each with the mark that it
   * would have. A job cannot have begun on a machine that another still holds.
   */
  Map<Entry, State> unmarked(Clock clock) {
    ToDoubleFunction<String> time = text -> clock.read(text, fault -> {});
    Set<String> jobs = ProblemCopy.jobsById(whole).keySet();
    Set<String> held = new HashSet<>();
    Map<Entry, State> unmarked = new LinkedHashMap<>();
    double now = progress.now();
    for (Entry entry : marks.earlier().entries()) {
      State state = marks.state(entry);
      if (state == State.RUNNING && Rounding.exceeds(now, time.applyAsDouble(marks.end(entry)))) {
        unmarked.put(entry, State.DONE);
      } else if (state == State.RUNNING) {
        held.add(marks.machine(entry));
      } else if (state == State.WAITING
          && jobs.contains(entry.job())
          && !held.contains(entry.machine())
          && Rounding.exceeds(now, time.applyAsDouble(entry.start()))) {
        boolean goesOn = Rounding.exceeds(time.applyAsDouble(entry.end()), now);
        unmarked.put(entry, goesOn ? State.RUNNING : State.DONE);
      }
    }
    return unmarked;
  }
}
