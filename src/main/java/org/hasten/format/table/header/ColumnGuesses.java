package org.hasten.format.table.header;

import static org.hasten.format.table.header.Meaning.FIXED_TIME;
import static org.hasten.format.table.header.Meaning.WORKLOAD;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hasten.format.table.cells.Durations;
import org.hasten.format.table.header.Meaning.Content;
import org.hasten.format.table.header.Vocabulary.Certainty;
import org.hasten.format.table.header.Vocabulary.Name;
import org.hasten.format.table.sheet.Cell;
import org.hasten.model.TimeScale;

/** Guesses what each heading is from its name and its first cell. */
final class ColumnGuesses {

  /** A heading, and the name that it has. */
  record Guess(Cell cell, Heading heading, Name name) {
    String key() {
      return name.key();
    }
  }

  private final Header header;
  private final Vocabulary vocabulary;

  ColumnGuesses(Header header, Vocabulary vocabulary) {
    this.header = header;
    this.vocabulary = vocabulary;
  }

  /** The guesses for those of these headings that are known, the surest first. */
  List<Guess> of(List<Cell> headings) {
    List<Guess> guesses = new ArrayList<>();
    for (Cell cell : headings) {
      Heading heading = Heading.inCell(cell.text());
      vocabulary
          .find(heading)
          .map(name -> asUnits(name, heading, cell))
          .filter(name -> fitsFirstCell(name, cell.column()))
          .ifPresent(name -> guesses.add(new Guess(cell, heading, corrected(name, cell))));
    }
    // A released call ignored the later names, and must keep its answer.
    boolean wasRead =
        vocabulary.isRestricted()
            && guesses.stream()
                .anyMatch(it -> !it.name.isLater() && vocabulary.main().contains(it.key()));
    boolean hasWorkload = guesses.stream().anyMatch(guess -> guess.key().equals(WORKLOAD));
    // Beside a long-known id, a later one is only a second name, and so changes no id.
    String label = vocabulary.label();
    boolean hasId = guesses.stream().anyMatch(it -> it.key().equals(label) && !it.name.isLater());
    guesses.removeIf(
        guess ->
            guess.name.isLater()
                && !(hasId && guess.key().equals(label))
                && !isWanted(guess, wasRead, hasWorkload));
    guesses.sort(
        Comparator.comparing((Guess guess) -> guess.name.certainty())
            .thenComparingInt(guess -> guess.name.rank())
            .thenComparing(guess -> guess.heading.name().endsWith("name")));
    return guesses;
  }

  /** What was refused as a slip had no answer to keep. Beside a workload, "Setup" may be one. */
  private boolean isWanted(Guess guess, boolean wasRead, boolean hasWorkload) {
    boolean isTime = vocabulary.holds(guess.key(), Content.DURATION);
    if (isTime && hasWorkload && TimeScale.of(guess.heading.unit()).isEmpty()) {
      return false;
    }
    return !wasRead || (isTime && !vocabulary.near(guess.heading).isEmpty());
  }

  /** "Duration units" above "hours" is no duration that is measured in units. */
  private Name asUnits(Name name, Heading heading, Cell cell) {
    boolean isOfUnits =
        vocabulary.isTime(name.key())
            && heading.unit().matches("units?")
            && TimeScale.of(header.first(cell.column()).text()).isPresent();
    return isOfUnits
        ? new Name(Meaning.UNIT.key(), name.text(), Integer.MAX_VALUE, Certainty.LOOSE)
        : name;
  }

  private boolean fitsFirstCell(Name name, int column) {
    if (name.key().equals(Meaning.UNIT.key())) {
      Cell first = header.first(column);
      return first.isBlank() || TimeScale.of(first.text()).isPresent();
    }
    boolean isLaterTime = name.isLater() && vocabulary.holds(name.key(), Content.DURATION);
    return !isLaterTime || !header.hasWordsIn(column);
  }

  /**
   * "Work" above "16 hrs" is a time. "Time" above "08:00" may be the time of day. "Summary" above
   * "Yes" is no title.
   */
  private Name corrected(Name name, Cell heading) {
    Cell first = header.first(heading.column());
    if (!name.isLoose() || first.kind() == Cell.Kind.NUMBER) {
      return name;
    }
    if (name.text().equals("summary") && first.trimmed().matches("(?i)yes|no|true|false")) {
      return new Name(Meaning.OUTLINE.key(), name.text(), Integer.MAX_VALUE, Certainty.LOOSE);
    }
    if (name.key().equals(WORKLOAD) && Durations.read(first.text()).isPresent()) {
      return new Name(FIXED_TIME, name.text(), Integer.MAX_VALUE, Certainty.LOOSE);
    }
    return name.text().equals("time") && Durations.isClock(first.text())
        ? new Name(name.key(), name.text(), Integer.MAX_VALUE, Certainty.LATER)
        : name;
  }
}
