package org.hasten.page.origins;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.hasten.model.Job;

/**
 * The calculator's hidden setting for jobs that were estimated. Edits never change it: each answer
 * finds the jobs again by their names and numbers, so undo needs no help.
 *
 * @param budget the one that was suggested
 */
public record Origins(String budget, List<Measured> jobs) {

  public static final String SETTING = "estimates";
  private static final String VERSION = "1";

  /** No log on the page has more jobs, and this bounds the time for finding them. */
  private static final int MOST_JOBS = 2_000;

  /** Empty for a sheet that did not come from a log. */
  public static Optional<Origins> parse(String text) {
    String[] parts = text.split(";", MOST_JOBS + 3);
    if (parts.length < 3 || !parts[0].equals(VERSION)) {
      return Optional.empty();
    }
    List<Measured> jobs =
        Stream.of(parts).skip(2).flatMap(it -> Measured.parse(it).stream()).toList();
    return Optional.of(new Origins(parts[1], jobs));
  }

  public String text() {
    return Stream.concat(Stream.of(VERSION, budget), jobs.stream().map(Measured::text))
        .collect(joining(";"));
  }

  /** The text for a link, which must not tell of removed jobs or former names. It may be empty. */
  public static String narrowed(String text, List<Job> present) {
    Origins all = parse(text).orElse(new Origins("", List.of()));
    Map<String, Measured> found = all.find(present);
    List<Measured> kept =
        present.stream()
            .map(Job::id)
            .flatMap(id -> Stream.ofNullable(found.get(id)).map(it -> it.named(id)))
            .toList();
    return kept.isEmpty() ? "" : new Origins(all.budget, kept).text();
  }

  /** What was measured of each of these jobs, by its present name. The surest matches go first. */
  public Map<String, Measured> find(List<Job> present) {
    List<BiPredicate<Measured, Candidate>> rules =
        List.of(
            (old, job) -> old.id().equals(job.id) && old.numbers().equals(job.numbers),
            // Renamed.
            (old, job) -> old.numbers().equals(job.numbers),
            // Edited.
            (old, job) -> old.id().equals(job.id) && old.keptIn(job.numbers) > 0,
            // Both.
            (old, job) -> old.keptIn(job.numbers) > 1);
    List<Candidate> candidates =
        present.stream().map(job -> new Candidate(job.id(), Measured.numbersOf(job))).toList();
    List<Measured> unfound = new ArrayList<>(jobs);
    Map<String, Measured> found = new HashMap<>();
    for (BiPredicate<Measured, Candidate> rule : rules) {
      for (Candidate job : candidates) {
        for (int i = 0; i < unfound.size() && !found.containsKey(job.id); i++) {
          if (rule.test(unfound.get(i), job)) {
            found.put(job.id, unfound.remove(i));
          }
        }
      }
    }
    // A copy of a job is no surer than the job.
    Map<List<Double>, Measured> byNumbers = new HashMap<>();
    jobs.forEach(old -> byNumbers.putIfAbsent(old.numbers(), old));
    candidates.forEach(job -> found.computeIfAbsent(job.id, any -> byNumbers.get(job.numbers)));
    return found;
  }

  private record Candidate(String id, List<Double> numbers) {}
}
