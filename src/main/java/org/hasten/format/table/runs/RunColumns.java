package org.hasten.format.table.runs;

import static org.hasten.format.table.runs.RunVocabulary.DURATION;
import static org.hasten.format.table.runs.RunVocabulary.END;
import static org.hasten.format.table.runs.RunVocabulary.JOB;
import static org.hasten.format.table.runs.RunVocabulary.RESOURCE;
import static org.hasten.format.table.runs.RunVocabulary.RUN;
import static org.hasten.format.table.runs.RunVocabulary.START;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hasten.format.table.cells.TableWarnings;
import org.hasten.format.table.header.Column;
import org.hasten.format.table.header.ColumnChoice;
import org.hasten.format.table.header.ColumnMapping;
import org.hasten.format.table.header.Header;
import org.hasten.format.table.header.HeaderFinder;
import org.hasten.format.table.header.Heading;
import org.hasten.format.table.header.TableChoice;
import org.hasten.format.table.header.Vocabulary;
import org.hasten.format.table.sheet.Book;
import org.hasten.format.table.sheet.Cell;
import org.hasten.model.Faults;

/**
 * Chooses among the columns of a log that have names of one kind. A scheduler lists an id beside a
 * name, nodes beside cores, and a time limit beside the time taken; only their cells tell which.
 */
public final class RunColumns {
  private static final Pattern RUN_ID = Pattern.compile("(job|task|run|作业|任务)?(id|number|号|编号)");
  private static final Pattern LIMIT =
      Pattern.compile(".*(limit|req|max|estim|plan|alloc|timeout|限|申请|预计|计划).*");

  /** These count seconds, and do not say so. */
  private static final Pattern IN_SECONDS = Pattern.compile("s|elapsedraw|ruwallclock");

  private final Header header;
  private final TableWarnings warnings;
  private final Map<Integer, String> byUser;
  private final Map<Integer, String> chosen = new HashMap<>();

  /** For each key, the headings that may be it, the surest first. */
  private final Map<String, List<Cell>> rivals = new HashMap<>();

  private final ColumnSample sample;

  private RunColumns(Header header, TableChoice choice, TableWarnings warnings) {
    this.header = header;
    this.warnings = warnings;
    byUser = choice.columns().resolve(header, RunVocabulary.ALL, new Faults());
    List<Cell> known =
        header.row().cells().stream()
            .filter(cell -> !byUser.containsKey(cell.column()) && name(cell).isPresent())
            .sorted(Comparator.comparingInt(cell -> name(cell).orElseThrow().rank()))
            .toList();
    for (Cell cell : known) {
      rivals.computeIfAbsent(name(cell).orElseThrow().key(), any -> new ArrayList<>()).add(cell);
    }
    sample = new ColumnSample(header);
  }

  /** Finds the log in a file or a pasted text, and what its columns are. */
  public static ColumnMapping map(Book book, TableChoice choice) {
    TableWarnings warnings = new TableWarnings();
    Header header = HeaderFinder.find(book, book.sheets(), RunVocabulary.ALL, choice, warnings);
    RunColumns columns = new RunColumns(header, choice, warnings);
    Optional<Integer> job = columns.chooseJob();
    columns.chooseResource(job);
    columns.chooseStatuses();
    boolean hasDuration = columns.chooseDuration(job);
    Vocabulary vocabulary =
        !hasDuration && columns.hasEnds() ? RunVocabulary.WITH_ENDS : RunVocabulary.ALL;
    Map<Integer, String> keys = new HashMap<>(choice.columns().byIndex());
    keys.putAll(columns.chosen);
    TableChoice whole = choice.withColumns(new ColumnChoice(choice.columns().byHeading(), keys));
    ColumnMapping mapping = new ColumnMapping(header, vocabulary, whole, warnings);
    for (Column column : mapping.columns()) {
      if (IN_SECONDS.matcher(Heading.of(column.heading()).whole()).matches()) {
        column.offerUnit("s");
      }
    }
    return mapping;
  }

  /** A column in which nothing repeats numbers the runs, and does not name their jobs. */
  private Optional<Integer> chooseJob() {
    List<Cell> labels = rivals.getOrDefault(JOB, List.of());
    Optional<Cell> id = labels.stream().filter(this::isRunId).findFirst();
    if (id.isPresent() && !byUser.containsValue(RUN)) {
      chosen.put(id.get().column(), RUN);
    }
    if (byUser.containsValue(JOB)) {
      return byUser.keySet().stream().filter(it -> JOB.equals(byUser.get(it))).findFirst();
    }
    List<Cell> names = labels.stream().filter(cell -> !isRunId(cell)).toList();
    Optional<Cell> best =
        names.stream()
            .filter(cell -> sample.repeats(cell.column()))
            .findFirst()
            .or(() -> names.stream().findFirst());
    if (best.isEmpty() && id.isPresent()) {
      labels.forEach(cell -> chosen.putIfAbsent(cell.column(), ""));
      warnings.addDoubt("runs.onlyIds", header.describe(id.get().column()));
    }
    best.filter(cell -> !cell.equals(labels.get(0))).ifPresent(it -> chosen.put(it.column(), JOB));
    return best.map(Cell::column);
  }

  private boolean isRunId(Cell heading) {
    return RUN_ID.matcher(Heading.of(heading.text()).whole()).matches()
        && !sample.repeats(heading.column());
  }

  private void chooseResource(Optional<Integer> job) {
    List<Cell> amounts = open(RESOURCE);
    amounts.stream()
        .filter(cell -> sample.varies(cell.column(), job))
        .findFirst()
        .filter(cell -> !cell.equals(amounts.get(0)))
        .ifPresent(cell -> choose(cell, RESOURCE));
  }

  /** Under any heading, a column of words such as OK and FAILED is a status. */
  private void chooseStatuses() {
    for (Cell cell : header.row().cells()) {
      if (!byUser.containsKey(cell.column())
          && name(cell).isEmpty()
          && Outcome.areMixed(sample.texts(cell.column()))) {
        chosen.put(cell.column(), RunVocabulary.STATUS);
      }
    }
  }

  /** Says whether some column is left for the duration. */
  private boolean chooseDuration(Optional<Integer> job) {
    List<Cell> all = open(DURATION);
    List<Cell> times = new ArrayList<>(all);
    boolean hasOther = hasEnds() || all.stream().anyMatch(it -> sample.varies(it.column(), job));
    for (Cell cell : all) {
      boolean isNamedSo = LIMIT.matcher(Heading.of(cell.text()).whole()).matches();
      if (isNamedSo || (hasOther && sample.isConstant(cell.column(), job))) {
        times.remove(cell);
        chosen.put(cell.column(), "");
        warnings.addAbout(cell.text(), "runs.limitIgnored", header.describe(cell.column()));
      }
    }
    // Nextflow's "duration" includes the wait in the queue.
    times.stream()
        .filter(cell -> times.size() > 1 && Heading.of(cell.text()).name().equals("realtime"))
        .findFirst()
        .ifPresent(cell -> choose(cell, DURATION));
    return !times.isEmpty() || byUser.containsValue(DURATION);
  }

  private boolean hasEnds() {
    return Stream.of(START, END).allMatch(it -> byUser.containsValue(it) || rivals.containsKey(it));
  }

  private void choose(Cell heading, String key) {
    chosen.put(heading.column(), key);
    warnings.addAbout(
        key, "table.readAs", header.describe(heading.column()), RunVocabulary.ALL.term(key));
  }

  /** The headings that may be this key, unless the user has said which one is. */
  private List<Cell> open(String key) {
    return byUser.containsValue(key) ? List.of() : rivals.getOrDefault(key, List.of());
  }

  private static Optional<Vocabulary.Name> name(Cell heading) {
    return RunVocabulary.ALL.find(Heading.inCell(heading.text()));
  }
}
