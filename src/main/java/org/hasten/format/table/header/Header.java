package org.hasten.format.table.header;

import java.util.List;
import java.util.Optional;
import org.hasten.format.table.sheet.Cell;
import org.hasten.format.table.sheet.Row;
import org.hasten.format.table.sheet.Sheet;
import org.hasten.model.Fault;
import org.hasten.model.Place;
import org.hasten.text.Message;

/**
 * Where a table begins.
 *
 * @param row the headings. A table that has none has an empty row 0.
 * @param known how many columns the row names
 * @param hasMain whether one of them is a column that makes the table what it is
 * @param sample the first row that has a number in one of them
 * @param isOnTwoRows whether the headings were put together from this row and the one above
 */
public record Header(
    Sheet sheet, Row row, int known, boolean hasMain, Optional<Row> sample, boolean isOnTwoRows) {
  private static final int MOST_LISTED = 30;

  Header withSample(Row first) {
    return new Header(sheet, row, known, hasMain, Optional.of(first), isOnTwoRows);
  }

  /** How many columns the header and its first row span. */
  public int width() {
    return Math.max(span(row), sample.map(Header::span).orElse(0));
  }

  private static int span(Row row) {
    return Math.max(
        row.width(), row.cells().stream().mapToInt(cell -> cell.column() + 1).max().orElse(0));
  }

  /** The headings, for a message. */
  public List<String> headings() {
    return row.cells().stream().limit(MOST_LISTED).map(Cell::shown).toList();
  }

  /** A column by its letter and its heading, for a message. */
  public Message describe(int column) {
    return Message.of("table.column", Cell.letters(column), row.cell(column).shown());
  }

  /** The first cell of a column. */
  Cell first(int column) {
    return sample.map(first -> first.cell(column)).orElse(Cell.empty(column));
  }

  boolean isTable() {
    return hasMain && sample.isPresent();
  }

  boolean isGrid() {
    return row.width() > 1 && sample.filter(first -> first.width() == row.width()).isPresent();
  }

  /** Whether a column starts with words, and so is not meant to hold numbers. */
  boolean hasWordsIn(int column) {
    return sample
        .map(first -> first.cell(column).text())
        .filter(text -> text.chars().anyMatch(Character::isLetter))
        .filter(text -> !text.matches("(?is).*\\d.*|\\s*(n/?a|nan|none|null|tbd|#.*)\\s*"))
        .isPresent();
  }

  /** A fault in a cell of this header's sheet. Its message says where, too. */
  public Fault fault(Place place, int rowNumber, int column, Message message) {
    return fault(sheet, place, new Fault.Cell(rowNumber, Cell.letters(column)), message);
  }

  public static Fault fault(Sheet sheet, Place place, Fault.Cell cell, Message message) {
    String name = Message.clip(sheet.name());
    Message located =
        name.isEmpty()
            ? Message.of("table.at", cell.row(), cell.column(), message)
            : Message.of("table.atSheet", cell.row(), cell.column(), message, name);
    return new Fault(place, located, Optional.of(cell));
  }

  /** The reverse: a fault in a cell, for a form that shows the cell somewhere else. */
  public static Fault withoutCell(Fault located) {
    return new Fault(located.place(), (Message) located.message().arguments().get(2));
  }
}
