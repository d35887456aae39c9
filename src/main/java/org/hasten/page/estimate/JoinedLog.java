package org.hasten.page.estimate;

import static java.util.Comparator.comparingLong;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hasten.model.Limits;
import org.hasten.model.Place;
import org.hasten.model.Refusal;
import org.hasten.model.TimeScale;
import org.hasten.page.review.TimeUnits;
import org.hasten.text.Message;

/** The logs of several files as one, in the smallest of their units of time. */
final class JoinedLog {
  private record Part(String fileName, FileLog log, boolean namesNoJob) {}

  private final Limits limits;
  private final List<Part> parts = new ArrayList<>();
  private int runs;

  JoinedLog(Limits limits) {
    this.limits = limits;
  }

  void add(String fileName, FileLog log, boolean namesNoJob) {
    runs += log.runs().size();
    if (runs > limits.jobs()) {
      throw Refusal.of(Refusal.Kind.TOO_LARGE, Place.ROOT, "fit.manyRuns", limits.jobs());
    }
    parts.add(new Part(fileName, log, namesNoJob));
  }

  /** Runs that name the same job are of one job. A job that is named after its file never is. */
  FileLog whole() {
    Optional<TimeScale> unit =
        parts.stream().flatMap(it -> it.log.unit().stream()).min(comparingLong(TimeScale::millis));
    Set<String> taken = new HashSet<>();
    parts.stream()
        .filter(part -> !part.namesNoJob)
        .forEach(part -> part.log.runs().forEach(run -> taken.add(run.job())));
    List<FileLog.Run> all = new ArrayList<>();
    Map<Message, List<String>> filesByNote = new LinkedHashMap<>();
    for (Part part : parts) {
      FileLog log = part.namesNoJob ? part.log.ofJob(freeName(part, taken)) : part.log;
      all.addAll(unit.map(log::runsIn).orElse(log.runs()));
      for (Message note : notes(log, unit)) {
        filesByNote
            .computeIfAbsent(note, any -> new ArrayList<>())
            .add(Message.clip(part.fileName));
      }
    }
    List<Message> notes = new ArrayList<>(List.of(Message.of("estimate.joined", parts.size())));
    filesByNote.forEach(
        (note, files) ->
            notes.add(
                files.size() == parts.size()
                    ? Message.of("estimate.inEachFile", note)
                    : Message.of("estimate.inFile", files, note)));
    return new FileLog(all, unit, notes);
  }

  private static List<Message> notes(FileLog log, Optional<TimeScale> unit) {
    List<Message> notes = new ArrayList<>(log.notes());
    if (unit.isPresent() && !unit.equals(log.unit())) {
      String key = log.unit().isEmpty() ? "estimate.unitAssumed" : "estimate.unitConverted";
      notes.add(Message.of(key, TimeUnits.name(unit.get())));
    }
    return notes;
  }

  private static String freeName(Part part, Set<String> taken) {
    String title = FileNames.job(part.fileName);
    String name = title;
    for (int number = 2; name.isEmpty() || !taken.add(name); number++) {
      name = (title + ' ' + number).strip();
    }
    return name;
  }
}
