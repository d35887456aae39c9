package org.hasten.format.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hasten.format.table.sheet.Book;
import org.hasten.format.table.sheet.Cell;
import org.hasten.format.table.sheet.Row;
import org.hasten.format.table.sheet.Sheet;
import org.hasten.model.Fault;
import org.hasten.model.Place;
import org.hasten.model.Refusal;
import org.hasten.text.Message;

/**
 * Where a table begins: the row with the most known headings above the first numbers. Finding it
 * also settles which sheet of a workbook is meant, and which separator a text has.
 *
 * @param known how many columns the row names
 * @param sample the first row that has a number in one of them
 */
record Header(Sheet sheet, Row row, int known, Optional<Row> sample) {
  /** Titles and notes above a table may take this many rows, empty ones aside. */
  private static final int ROWS_SEARCHED = 100;

  static Header find(Book book, List<Sheet> sheets, Vocabulary vocabulary, Warnings warnings) {
    Header best = null;
    List<Refusal> failures = new ArrayList<>();
    boolean isEmpty = true;
    for (Sheet sheet : sheets) {
      Search search = new Search(sheet, vocabulary);
      try {
        sheet.read(search);
      } catch (Refusal refusal) {
        if (book.isWorkbook()) {
          throw refusal;
        }
        failures.add(refusal); // Under a wrong separator, sound quotes look broken.
      }
      isEmpty &= search.rows == 0;
      if (search.best.isPresent()) {
        best = best == null ? search.best.get() : best.or(search.best.get(), book, warnings);
      }
    }
    if (best != null) {
      return best;
    }
    if (!failures.isEmpty() && (isEmpty || failures.size() == sheets.size())) {
      throw failures.get(0);
    }
    throw isEmpty
        ? Refusal.of(Refusal.Kind.UNREADABLE, Place.ROOT, "table.empty")
        : Refusal.of(Refusal.Kind.UNREADABLE, Place.ROOT, "table.noHeader", vocabulary.keys());
  }

  /** The likelier of two. Of a workbook's tables the first is taken, and the user is told. */
  private Header or(Header later, Book book, Warnings warnings) {
    if (sample.isPresent() != later.sample.isPresent()) {
      return sample.isPresent() ? this : later;
    }
    if (sample.isPresent() && book.isWorkbook()) {
      warnings.add(
          "table.otherSheet", Message.clip(sheet.name()), Message.clip(later.sheet.name()));
      return this;
    }
    // Commas and spaces also occur within headings and numbers, so they lose a tie.
    boolean winsTie = sheet.isSeparatedBy(',') && !later.sheet.isSeparatedBy(' ') && later.isGrid();
    return later.known > known || (later.known == known && winsTie) ? later : this;
  }

  private boolean isGrid() {
    return row.width() > 1 && sample.filter(first -> first.width() == row.width()).isPresent();
  }

  /** Whether a column starts with words, and so is not meant to hold numbers. */
  boolean hasWordsIn(int column) {
    return sample
        .map(first -> first.cell(column).text())
        .filter(text -> text.chars().anyMatch(Character::isLetter))
        .filter(text -> text.chars().noneMatch(Character::isDigit))
        .isPresent();
  }

  /** A fault in a cell of this header's sheet. Its message says where, too. */
  Fault fault(Place place, int rowNumber, int column, Message message) {
    return fault(sheet, place, new Fault.Cell(rowNumber, Cell.letters(column)), message);
  }

  static Fault fault(Sheet sheet, Place place, Fault.Cell cell, Message message) {
    String name = Message.clip(sheet.name());
    Message located =
        name.isEmpty()
            ? Message.of("table.at", cell.row(), cell.column(), message)
            : Message.of("table.atSheet", cell.row(), cell.column(), message, name);
    return new Fault(place, located, Optional.of(cell));
  }

  private static final class Search implements Sheet.Visitor {
    private final Sheet sheet;
    private final Vocabulary vocabulary;
    private Optional<Header> best = Optional.empty();
    private Set<Integer> numberColumns = Set.of();
    private Row previous = new Row(0, List.of(), 0, false);
    private int rows;

    Search(Sheet sheet, Vocabulary vocabulary) {
      this.sheet = sheet;
      this.vocabulary = vocabulary;
    }

    @Override
    public boolean row(Row row) {
      rows++;
      if (row.cells().stream().anyMatch(this::isData)) {
        best = best.map(header -> new Header(sheet, header.row, header.known, Optional.of(row)));
        return false;
      }
      Set<String> keys = new HashSet<>();
      Set<Integer> numbers = new HashSet<>();
      for (Cell cell : row.cells()) {
        Optional<String> key = vocabulary.find(Heading.of(cell.text())).map(Vocabulary.Name::key);
        key.ifPresent(keys::add);
        key.filter(vocabulary::isNumber).ifPresent(any -> numbers.add(cell.column()));
      }
      if (keys.size() > best.map(Header::known).orElse(0)) {
        best =
            Optional.of(new Header(sheet, withHeadingsAbove(row), keys.size(), Optional.empty()));
        // One known word beside other cells may be a note, such as "Time, 8:00".
        boolean isNote = keys.size() == 1 && keys.stream().noneMatch(vocabulary.main()::contains);
        numberColumns = isNote ? Set.of() : numbers;
      }
      previous = row;
      return rows < ROWS_SEARCHED;
    }

    private boolean isData(Cell cell) {
      return numberColumns.contains(cell.column()) && Numeral.of(cell.text(), 0).isNumber();
    }

    /** In a header of two rows, a heading that spans both is stored in the upper one. */
    private Row withHeadingsAbove(Row row) {
      List<Cell> cells = new ArrayList<>(row.cells());
      if (previous.number() == row.number() - 1 && previous.cells().size() > 1) {
        previous.cells().stream()
            .filter(above -> row.cell(above.column()).isBlank())
            .forEach(cells::add);
        cells.sort(Comparator.comparingInt(Cell::column));
      }
      return new Row(row.number(), cells, row.width(), row.hidden());
    }
  }
}
