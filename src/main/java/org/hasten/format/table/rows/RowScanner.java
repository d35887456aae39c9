package org.hasten.format.table.rows;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import org.hasten.format.table.cells.Amounts;
import org.hasten.format.table.cells.TableWarnings;
import org.hasten.format.table.header.Column;
import org.hasten.format.table.header.ColumnMapping;
import org.hasten.format.table.header.Header;
import org.hasten.format.table.header.Heading;
import org.hasten.format.table.header.PageHeadings;
import org.hasten.format.table.header.Vocabulary;
import org.hasten.format.table.sheet.Cell;
import org.hasten.format.table.sheet.Row;
import org.hasten.format.table.sheet.Sheet;
import org.hasten.model.Faults;
import org.hasten.model.JobList;
import org.hasten.model.Limits;
import org.hasten.model.Place;
import org.hasten.text.Message;

/**
 * Streams a sheet, hands the rows of its table to {@link DataRows}, and reports what it passes
 * over.
 */
final class RowScanner implements Sheet.Visitor {
  /** Lines that are drawn with dashes, and the fence around a table copied from Markdown. */
  private static final Pattern RULE = Pattern.compile(":?[-–—=_]+:?|```\\w*");

  private final ColumnMapping mapping;
  private final Header header;
  private final Vocabulary vocabulary;
  private final TableWarnings warnings;
  private final Place place;
  private final DataRows data;
  private final SkippedRows skipped;
  private final Faults faults = new Faults();
  private final SplitNumbers splitNumbers;
  private final SplitLists splitLists;
  private final RowsAround around;
  private final UnreadLinks unreadLinks;
  private final LinkDetails linkDetails;

  /** The columns that have a heading, or whose lack of one is reported. */
  private final BitSet explained = new BitSet();

  /** A row of one cell after a gap, which is a title if another table follows it. */
  private Optional<Row> title = Optional.empty();

  private int previousNumber;
  private boolean isPastEnd;

  private RowScanner(ColumnMapping mapping, Limits limits) {
    this.mapping = mapping;
    header = mapping.header();
    vocabulary = mapping.vocabulary();
    warnings = mapping.warnings();
    place = vocabulary.place();
    data = new DataRows(mapping, limits);
    skipped = data.skipped();
    splitNumbers = new SplitNumbers(header, vocabulary, mapping.columns());
    splitLists = new SplitLists(mapping);
    around = new RowsAround(mapping);
    unreadLinks = new UnreadLinks(mapping);
    linkDetails = new LinkDetails(mapping);
    header.row().cells().forEach(cell -> explained.set(cell.column()));
    if (header.row().cells().isEmpty()) {
      explained.set(0, header.width());
    }
    mapping.columns().forEach(column -> explained.set(column.index()));
  }

  /** The rows below the header, or a refusal if their cells do not line up with it. */
  static DataRows read(ColumnMapping mapping, Limits limits) {
    RowScanner scanner = new RowScanner(mapping, limits);
    mapping.header().sheet().read(scanner);
    return scanner.finish();
  }

  private DataRows finish() {
    takeTitle();
    splitLists.report(data.size(), warnings);
    if (mapping.column(JobList.AFTER.key()).isEmpty()) {
      unreadLinks.report(data.size());
    }
    splitNumbers.report(place, faults, warnings);
    faults.refuseIfAny();
    return data;
  }

  @Override
  public boolean row(Row row) {
    if (row.number() < header.row().number()) {
      around.checkAbove(row);
    } else if (row.number() > header.row().number()) {
      visitBelow(row);
    }
    previousNumber = row.number();
    return !faults.isFull();
  }

  private void visitBelow(Row row) {
    if (mapping.choice().keeps(row.number())) {
      takeTitle();
      keep(row);
    } else if (isPastEnd) {
      skipped.addIfNew(row.number(), Message.of("table.skip.nextTable"));
    } else if (title.isPresent() && repeatsHeader(row)) {
      warnings.addDoubt(
          "table.skippedRow", title.get().number(), title.get().cells().get(0).shown());
      skipped.addIfNew(title.get().number(), Message.of("table.skip.note"));
      title = Optional.empty();
    } else if (!isDecoration(row)) {
      boolean followsGap = title.isPresent() || row.number() > previousNumber + 1;
      if (!data.isEmpty() && NextTable.beginsAt(row, followsGap, mapping)) {
        endAt(title.orElse(row), row);
        return;
      }
      takeTitle();
      if (followsGap && row.cells().size() == 1 && !Amounts.hasAmount(row)) {
        title = Optional.of(row);
      } else {
        take(row);
      }
    }
  }

  private void endAt(Row first, Row headings) {
    isPastEnd = true;
    title = Optional.empty();
    warnings.addDoubt("table.nextTable", first.number());
    skipped.addIfNew(first.number(), Message.of("table.skip.nextTable"));
    skipped.addIfNew(headings.number(), Message.of("table.skip.nextTable"));
  }

  private void takeTitle() {
    if (title.isPresent()) {
      take(title.get());
      title = Optional.empty();
    }
  }

  /** A merged range has its value in the first cell alone, and the others would read as empty. */
  @Override
  public void merged(Sheet.Range range) {
    if (!data.hasRowIn(range.top() + 1, range.bottom())) {
      return;
    }
    for (Column column : data.fields()) {
      if (column.index() >= range.left() && column.index() <= range.right()) {
        Message message = Message.of("table.merged", range.top(), range.bottom());
        faults.add(header.fault(place, range.top(), column.index(), message));
      }
    }
  }

  private void take(Row row) {
    if (!mapping.choice().skips(row.number())) {
      checkStrayCells(row);
    }
    if (isComment(row) || allFields(row, (column, cell) -> cell.isBlank())) {
      warnings.add("table.skippedRow", row.number(), row.cells().get(0).shown());
      skipped.addIfNew(row.number(), Message.of("table.skip.note"));
    } else if (data.isEmpty() && isUnits(row)) {
      data.fields()
          .forEach(column -> column.offerUnit(Heading.unit(row.cell(column.index()).text())));
      warnings.add("table.unitsRow", row.number());
      skipped.addIfNew(row.number(), Message.of("table.skip.units"));
    } else {
      keep(row);
    }
  }

  private void keep(Row row) {
    data.add(row);
    if (!mapping.choice().skips(row.number())) {
      splitNumbers.observe(row);
      splitLists.observe(row);
      unreadLinks.observe(data.size() - 1, row);
      linkDetails.check(row, faults);
      around.checkJob(row);
    }
  }

  /** A line, the grid's hints, or the header again at the top of a printed page. */
  private boolean isDecoration(Row row) {
    return isRule(row)
        || (data.isEmpty()
            && row.cells().stream().map(Cell::trimmed).allMatch(PageHeadings::isHint))
        || repeatsHeader(row);
  }

  private static boolean isRule(Row row) {
    return !Character.isLetterOrDigit(row.cells().get(0).text().charAt(0))
        && row.cells().stream().allMatch(cell -> RULE.matcher(cell.trimmed()).matches());
  }

  private boolean repeatsHeader(Row row) {
    return allFields(row, (column, cell) -> cell.trimmed().equals(column.heading()));
  }

  /** A loop, since a stream for each row would take as long as parsing it. */
  private boolean allFields(Row row, BiPredicate<Column, Cell> holds) {
    for (Column column : data.fields()) {
      if (!holds.test(column, row.cell(column.index()))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isComment(Row row) {
    return row.cells().size() == 1 && row.cells().get(0).text().startsWith("# ");
  }

  private boolean isUnits(Row row) {
    return data.fields().stream()
            .map(column -> row.cell(column.index()).trimmed())
            .allMatch(text -> text.isEmpty() || RULE.matcher(text).matches() || isUnit(row, text))
        && mapping.columns().stream()
            .filter(column -> vocabulary.isNumber(column.key()))
            .anyMatch(column -> isUnit(row, row.cell(column.index()).trimmed()));
  }

  /** With no id in the row, any word will do, but "n/a" is a missing number. */
  private boolean isUnit(Row row, String text) {
    boolean isWord = text.matches("[\\p{L} ]{1,20}");
    return (Heading.isUnit(text) && text.chars().noneMatch(c -> c == '.' || c == ','))
        || (isWord && data.lacksId(row));
  }

  private void checkStrayCells(Row row) {
    for (Cell cell : row.cells()) {
      if (row.width() > 0 && cell.column() >= header.row().width() && header.row().number() > 0) {
        Message message = Message.of("table.extraCell", cell.shown());
        faults.add(header.fault(place, row.number(), cell.column(), message));
        return;
      }
      if (!explained.get(cell.column()) && !mapping.isChosen(cell.column())) {
        explained.set(cell.column());
        warnings.add("table.noHeading", Cell.letters(cell.column()), row.number());
      }
    }
  }
}
