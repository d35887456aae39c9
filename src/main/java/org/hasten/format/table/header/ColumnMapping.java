package org.hasten.format.table.header;

import static org.hasten.format.table.header.Meaning.FIXED_TIME;
import static org.hasten.format.table.header.Meaning.WORKLOAD;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hasten.format.table.cells.TableWarnings;
import org.hasten.format.table.header.ColumnGuesses.Guess;
import org.hasten.format.table.header.Vocabulary.Name;
import org.hasten.format.table.sheet.Cell;
import org.hasten.model.Faults;
import org.hasten.model.JobField;
import org.hasten.model.JobList;
import org.hasten.model.Place;
import org.hasten.text.Message;

/** Decides what each column of a header is. One that could change the answer is never dropped. */
public final class ColumnMapping {
  private static final String ALIAS = Meaning.ALIAS.key();

  private final Header header;
  private final Vocabulary vocabulary;
  private final TableChoice choice;
  private final TableWarnings warnings;
  private final Faults faults = new Faults();
  private final Map<Integer, String> chosen;
  private final List<Guess> taken = new ArrayList<>();

  private final List<Column> columns = new ArrayList<>();
  private final IgnoredColumns ignored;

  /**
   * Maps the header as far as it can be. {@link #requireSound} refuses it if that is not enough.
   */
  public ColumnMapping(
      Header header, Vocabulary vocabulary, TableChoice choice, TableWarnings warnings) {
    this.header = header;
    this.vocabulary = vocabulary;
    this.choice = choice;
    this.warnings = warnings;
    if (header.isOnTwoRows()) {
      warnings.addDoubt("table.twoRows", header.row().number() - 1, header.row().number());
    }
    chosen = choice.columns().resolve(header, vocabulary, faults);
    chosen.forEach(this::takeChosen);
    List<Cell> open = openHeadings();
    for (Guess guess : new ColumnGuesses(header, vocabulary).of(open)) {
      if (take(guess)) {
        open.remove(guess.cell());
      }
    }
    if (faults.isEmpty() && vocabulary.main().stream().anyMatch(this::has)) {
      CellGuesses.of(this)
          .forEach(
              (index, key) -> {
                takeByCells(index, key);
                open.remove(header.row().cell(index));
              });
    }
    ignored = new IgnoredColumns(this, open, faults);
  }

  public void requireSound() {
    faults.refuseIfAny();
  }

  public Header header() {
    return header;
  }

  public Vocabulary vocabulary() {
    return vocabulary;
  }

  public TableChoice choice() {
    return choice;
  }

  public TableWarnings warnings() {
    return warnings;
  }

  /** The columns to read. */
  public List<Column> columns() {
    return columns;
  }

  public List<Column> columns(String key) {
    return columns.stream().filter(column -> column.key().equals(key)).toList();
  }

  public Optional<Column> column(String key) {
    return columns.stream().filter(column -> column.key().equals(key)).findFirst();
  }

  /** The columns that make the table what it is. */
  public List<Column> mainColumns() {
    return vocabulary.main().stream().flatMap(key -> column(key).stream()).toList();
  }

  /** The columns of predecessors, and then those of successors. */
  public List<Column> linkColumns() {
    return Stream.of(JobList.AFTER.key(), Meaning.SUCCESSORS.key())
        .flatMap(key -> columns(key).stream())
        .toList();
  }

  /** Whether the column at this place is read. */
  public boolean isRead(int index) {
    return columns.stream().anyMatch(column -> column.index() == index);
  }

  /** Whether the user said what this column is. */
  public boolean isChosen(int column) {
    return chosen.containsKey(column);
  }

  public IgnoredColumns ignored() {
    return ignored;
  }

  /** Gives up a guess that the column's cells did not bear out, and says so. */
  public void ignore(Column column) {
    column.ignore();
    Message name = header.describe(column.index());
    warnings.addAbout(column.letters(), "table.ignoredColumn", name);
  }

  private void takeChosen(int index, String key) {
    Cell cell = header.row().cell(index);
    Optional<Column> rival = column(key).filter(any -> !vocabulary.isList(key));
    if (rival.isPresent()) {
      reportRepeated(cell, key, rival.get());
    } else if (!key.isEmpty()) {
      add(key, cell, Heading.inCell(cell.text()), false);
    }
  }

  /** The headings that neither the user nor an export's format has settled. */
  private List<Cell> openHeadings() {
    int version = vocabulary.isOfJobs() ? ExportMarker.version(header.row()) : 0;
    List<Cell> open = new ArrayList<>();
    for (Cell cell : header.row().cells()) {
      if (version > 0 && ExportMarker.isMarker(cell.trimmed())) {
        if (ExportMarker.isOverEntered(cell.trimmed())) {
          columns.add(new Column(ExportMarker.ENTERED, cell, "", false));
        }
      } else if (!isChosen(cell.column())
          && (version == 0 || !ResultColumns.isWorkedOut(cell.trimmed(), version))) {
        open.add(cell);
      }
    }
    return open;
  }

  /** Says whether the guess stands, and does not give way to another column. */
  private boolean take(Guess guess) {
    Name name = guess.name();
    String key = keyFor(name);
    Optional<Column> rival = column(key).filter(any -> !vocabulary.isList(key));
    if (givesWay(guess, key)) {
      if (key.equals(vocabulary.label()) && vocabulary.keys().contains(ALIAS)) {
        add(ALIAS, guess.cell(), guess.heading(), true);
      }
      return false;
    }
    if (rival.isPresent()) {
      reportRepeated(guess.cell(), key, rival.get());
      return true;
    }
    taken.add(guess);
    add(key, guess.cell(), guess.heading(), name.isLoose());
    if (name.isLoose() && vocabulary.isNumber(key)) {
      Message readAs =
          Message.of("table.readAs", header.describe(guess.cell().column()), vocabulary.term(key));
      warnings.tally(key, readAs, !vocabulary.isTime(key) && vocabulary.isOfJobs());
    }
    return true;
  }

  private void takeByCells(int index, String key) {
    columns.add(new Column(key, header.row().cell(index), "", true));
    if (key.equals(Meaning.UNIT.key())) {
      warnings.addDoubt("table.unitsColumn", Cell.letters(index), Cell.letters(index - 1));
    }
  }

  /** The paper's w is the setup's, but in a table with no other it is w_j. */
  private String keyFor(Name name) {
    boolean isOnlyWork =
        name.isLoose()
            && name.key().equals(JobField.SETUP_WORKLOAD.key())
            && !has(WORKLOAD)
            && !has(FIXED_TIME);
    return isOnlyWork ? WORKLOAD : name.key();
  }

  /** Whether the guess is dropped for a column that was chosen, or that has a surer name. */
  private boolean givesWay(Guess guess, String key) {
    Name name = guess.name();
    boolean isWork = vocabulary.isOfJobs() && vocabulary.main().contains(key);
    if (chosen.containsValue(key)
        ? !vocabulary.isList(key)
        : name.isLoose() && isWork && vocabulary.main().stream().anyMatch(chosen::containsValue)) {
      return true;
    }
    Optional<Guess> rival = taken.stream().filter(it -> it.key().equals(name.key())).findFirst();
    if (!name.isLoose() || rival.filter(it -> isAsLikely(it, guess)).isPresent()) {
      return false;
    }
    // Beside a workload, a plain "duration" is more often last week's result than a fixed part.
    return (rival.isPresent() && (!vocabulary.isList(key) || key.equals(JobList.MACHINES.key())))
        || (key.equals(FIXED_TIME) && has(WORKLOAD));
  }

  /** "Activity ID" beside "Activity Name" is usual. Of "Hours" beside "Minutes", both count. */
  private boolean isAsLikely(Guess first, Guess second) {
    if (first.key().equals(vocabulary.label())) {
      return first.heading().equals(second.heading());
    }
    return first.name().equals(second.name())
        || (first.name().isLater()
            && vocabulary.isTime(first.key())
            && second.name().rank() < Integer.MAX_VALUE);
  }

  private void add(String key, Cell cell, Heading heading, boolean isGuess) {
    String unit = vocabulary.isTime(key) ? heading.unitOrName() : heading.unit();
    columns.add(new Column(key, cell, unit, isGuess));
  }

  private void reportRepeated(Cell cell, String key, Column first) {
    fault(
        cell,
        Message.of("table.repeatedColumn", cell.shown(), vocabulary.term(key), first.letters()));
  }

  boolean has(String key) {
    return column(key).isPresent();
  }

  void fault(Cell cell, Message message) {
    Place place = vocabulary.place();
    faults.add(header.fault(place, Math.max(1, header.row().number()), cell.column(), message));
  }
}
