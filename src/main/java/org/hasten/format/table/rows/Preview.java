package org.hasten.format.table.rows;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hasten.format.table.header.Column;
import org.hasten.format.table.header.ColumnMapping;
import org.hasten.format.table.header.ExportMarker;
import org.hasten.format.table.header.Header;
import org.hasten.format.table.sheet.Book;
import org.hasten.format.table.sheet.Cell;
import org.hasten.format.table.sheet.Row;
import org.hasten.format.table.sheet.Sheet;
import org.hasten.model.Fault;
import org.hasten.model.Limits;
import org.hasten.model.Refusal;
import org.hasten.model.TimeScale;
import org.hasten.text.Message;
import org.hasten.text.Term;

/**
 * How a table would be read, for its user to confirm or correct.
 *
 * @param sheets the names of a workbook's sheets; none for a text
 * @param headerRow the number of the row with the headings, or 0 if there is none
 * @param top the first rows of the sheet, any of which may be the header
 * @param meanings what a column can be
 * @param rows the first rows below the header, and then those that are skipped or have a fault
 * @param size how many rows are read; 0 while the columns are not known
 * @param timeUnit the unit of the times, if the table names any
 * @param faults why the table cannot be read as it is. A fault in one cell is only a doubt.
 * @param doubts what its user should see first, the faults included
 * @param table the table as it was read, if it has no fault, so that it need not be read again
 */
public record Preview(
    List<String> sheets,
    String sheet,
    int headerRow,
    List<Line> top,
    List<Guess> columns,
    List<Term> meanings,
    List<Line> rows,
    int size,
    Optional<TimeScale> timeUnit,
    List<Fault> faults,
    List<Message> doubts,
    Optional<ReadTable> table) {

  /** So many rows below the header are shown, whatever they hold. */
  public static final int FIRST_ROWS = 8;

  private static final int MOST_COLUMNS = 200;
  private static final int MOST_FAULTS = 5;

  /**
   * A column.
   *
   * @param index its place, from 0
   * @param key what it is read as; empty if it is ignored
   */
  public record Guess(int index, String heading, String key) {}

  /**
   * A row.
   *
   * @param number as the spreadsheet shows it
   * @param cells one for each of the preview's columns, cut short if long
   * @param skipped why it is not read, if so
   */
  public record Line(int number, List<String> cells, Optional<Message> skipped) {}

  /**
   * The preview of a table.
   *
   * @param reader reads the rows as jobs or as runs
   */
  public static Preview of(
      Book book,
      boolean isTyped,
      ColumnMapping mapping,
      Limits limits,
      Function<Table, ReadTable> reader) {
    Table table = null;
    List<Fault> faults = List.of();
    ReadTable read = null;
    try {
      table = new Table(book, isTyped, mapping, limits);
      read = reader.apply(table);
      table.requireSound();
    } catch (Refusal refusal) {
      if (refusal.kind() != Refusal.Kind.INVALID) {
        throw refusal;
      }
      faults = refusal.faults().stream().limit(MOST_FAULTS).toList();
    }
    Optional<ReadTable> sound = Optional.ofNullable(faults.isEmpty() ? read : null);
    List<Fault> shown =
        sound.map(it -> it.faults().stream().limit(MOST_FAULTS).toList()).orElse(faults);
    List<Message> doubts = new ArrayList<>(shown.stream().map(Fault::message).toList());
    doubts.addAll(mapping.warnings().doubts());

    Header header = mapping.header();
    Map<Integer, Message> skipped = table == null ? Map.of() : table.skipped();
    Set<Integer> wanted = new HashSet<>(skipped.keySet());
    wanted.addAll(mapping.choice().rows().keySet());
    wanted.addAll(mapping.warnings().doubtfulRows());
    shown.forEach(fault -> fault.cell().ifPresent(cell -> wanted.add(cell.row())));
    List<Row> top = shortRows(header, 0, Set.of());
    List<Row> rows = shortRows(header, header.row().number(), wanted);
    List<Guess> columns = columns(mapping, rows);
    return new Preview(
        book.isWorkbook() ? book.sheets().stream().map(Sheet::name).toList() : List.of(),
        header.sheet().name(),
        header.row().number(),
        top.stream().map(row -> line(row, columns, Map.of())).toList(),
        columns,
        mapping.vocabulary().terms(mapping.vocabulary().keys()),
        rows.stream().map(row -> line(row, columns, skipped)).toList(),
        table == null ? 0 : table.size(),
        table == null ? Optional.empty() : table.timeUnit(),
        faults,
        List.copyOf(doubts),
        sound);
  }

  /** The first rows past this number, and the wanted ones, with their cells cut short. */
  private static List<Row> shortRows(Header header, int past, Set<Integer> wanted) {
    int last = wanted.stream().max(Integer::compare).orElse(0);
    List<Row> rows = new ArrayList<>();
    header
        .sheet()
        .read(
            row -> {
              if (row.number() > past
                  && (rows.size() < FIRST_ROWS || wanted.contains(row.number()))) {
                List<Cell> cells =
                    row.cells().stream().limit(MOST_COLUMNS).map(Preview::shortened).toList();
                rows.add(new Row(row.number(), cells, row.width(), row.hidden()));
              }
              return rows.size() < FIRST_ROWS || row.number() < last;
            });
    return rows;
  }

  private static Cell shortened(Cell cell) {
    String unit = cell.scale().map(scale -> ' ' + scale.key()).orElse("");
    return new Cell(cell.column(), cell.kind(), Message.clip(Cell.trim(Table.text(cell))) + unit);
  }

  /** Those that are read, or have a heading, or have something in the rows that are shown. */
  private static List<Guess> columns(ColumnMapping mapping, List<Row> rows) {
    Row header = mapping.header().row();
    Map<Integer, String> keys = new TreeMap<>();
    Stream.concat(Stream.of(header), rows.stream())
        .flatMap(row -> row.cells().stream())
        .map(Cell::column)
        .distinct()
        .limit(MOST_COLUMNS)
        .forEach(index -> keys.put(index, ""));
    for (Column column : mapping.columns()) {
      keys.put(column.index(), column.key());
    }
    keys.values().remove(ExportMarker.ENTERED);
    return keys.entrySet().stream()
        .map(it -> new Guess(it.getKey(), header.cell(it.getKey()).shown(), it.getValue()))
        .toList();
  }

  private static Line line(Row row, List<Guess> columns, Map<Integer, Message> skipped) {
    List<String> cells = columns.stream().map(column -> row.cell(column.index).text()).toList();
    return new Line(row.number(), cells, Optional.ofNullable(skipped.get(row.number())));
  }
}
