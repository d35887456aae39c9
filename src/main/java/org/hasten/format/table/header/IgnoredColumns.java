package org.hasten.format.table.header;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.hasten.format.table.cells.Amounts;
import org.hasten.format.table.cells.Durations;
import org.hasten.format.table.cells.TableWarnings;
import org.hasten.format.table.header.Vocabulary.Name;
import org.hasten.format.table.sheet.Cell;
import org.hasten.model.Faults;
import org.hasten.model.JobList;
import org.hasten.model.Place;
import org.hasten.text.Message;

/**
 * The columns that are not read, though the user did not say so. Each is reported, and the table is
 * refused if one of them seems to be needed.
 */
public final class IgnoredColumns {
  private static final int MOST_LISTED = 30;

  private final ColumnMapping mapping;
  private final Header header;
  private final Vocabulary vocabulary;
  private final TableWarnings warnings;
  private final List<Cell> headings;
  private final Faults faults;

  /** The key of each column of the shop that the call did not ask for, by its place. */
  private final Map<Integer, String> unasked = new TreeMap<>();

  IgnoredColumns(ColumnMapping mapping, List<Cell> headings, Faults faults) {
    this.mapping = mapping;
    this.headings = List.copyOf(headings);
    this.faults = faults;
    header = mapping.header();
    vocabulary = mapping.vocabulary();
    warnings = mapping.warnings();
    headings.forEach(this::checkSpelling);
    if (faults.isEmpty()) {
      requireMain();
    }
    if (faults.isEmpty()) {
      report();
    }
  }

  public List<Cell> headings() {
    return headings;
  }

  /** Says of each column of the shop that was passed over, unless it is empty, how to use it. */
  public void reportUnasked(IntPredicate hasValues) {
    unasked.forEach(
        (column, key) -> {
          if (hasValues.test(column)) {
            warnings.addAbout(key, "table.unaskedColumn", header.describe(column), key);
          }
        });
  }

  private void checkSpelling(Cell cell) {
    Heading heading = Heading.inCell(cell.text());
    boolean isResult = ResultColumns.HEADINGS.stream().anyMatch(heading.name()::equalsIgnoreCase);
    if (faults.isFull()
        || isResult
        || vocabulary.find(heading).filter(name -> !name.isLater()).isPresent()) {
      return;
    }
    // "Workload 2024" beside "Workload" is no slip, and neither is "Setup type" above words.
    List<String> meant =
        vocabulary.near(heading).stream()
            .map(Name::key)
            .distinct()
            .filter(key -> !mapping.has(key))
            .filter(key -> !vocabulary.isNumber(key) || !header.hasWordsIn(cell.column()))
            .toList();
    if (!meant.isEmpty()) {
      mapping.fault(cell, Message.of("table.nearColumn", cell.shown(), vocabulary.terms(meant)));
    }
  }

  private void requireMain() {
    List<String> missing = vocabulary.main().stream().filter(key -> !mapping.has(key)).toList();
    boolean isJobs = vocabulary.isOfJobs();
    if (isJobs ? missing.size() < vocabulary.main().size() : missing.isEmpty()) {
      return;
    }
    if (header.row().cells().isEmpty() && mapping.choice().columns().isEmpty()) {
      faults.add(Place.ROOT, "table.noHeader", vocabulary.terms(vocabulary.main()));
      return;
    }
    // An example is advice, so it names a heading only where no other could be meant.
    List<Cell> likely =
        headings.stream()
            .filter(this::isAboveNumbers)
            .filter(it -> !Durations.isClock(header.first(it.column()).text()))
            .toList();
    Cell cell =
        Stream.concat(likely.stream(), headings.stream()).findFirst().orElse(header.row().cell(0));
    String example = likely.size() == 1 ? cell.shown() : "HEADING";
    Message message =
        isJobs
            ? Message.of("table.noWorkColumn", header.headings(), example)
            : Message.of(
                "table.missingColumn", vocabulary.term(missing.get(0)), header.headings(), example);
    mapping.fault(cell, message);
    if (header.isOnTwoRows()) {
      mapping.fault(
          cell, Message.of("table.twoRows", header.row().number() - 1, header.row().number()));
    }
  }

  /** A first column of numbers more often counts the rows than measures them. */
  private boolean isAboveNumbers(Cell heading) {
    return heading.column() > header.row().cells().get(0).column()
        && Amounts.isAmount(header.first(heading.column()));
  }

  private void report() {
    boolean hasLinks = mapping.has(JobList.AFTER.key());
    int listed = 0;
    for (Cell cell : headings) {
      Heading heading = Heading.inCell(cell.text());
      Optional<String> key = vocabulary.findLeftOut(heading);
      boolean isAlias = mapping.isRead(cell.column());
      if (key.isPresent()) {
        unasked.put(cell.column(), key.get());
      } else if (!isAlias || !hasLinks) {
        String subject = listed++ < MOST_LISTED ? Cell.letters(cell.column()) : "";
        // Numbers may well belong in the problem, unless they are the results of another plan.
        boolean isDoubt =
            !isAlias && isAboveNumbers(cell) && !ResultColumns.HEADINGS.contains(heading.name());
        warnings.tally(
            subject, Message.of("table.ignoredColumn", header.describe(cell.column())), isDoubt);
      }
    }
  }
}
