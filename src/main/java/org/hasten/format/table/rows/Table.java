package org.hasten.format.table.rows;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hasten.format.table.cells.NumberCells;
import org.hasten.format.table.cells.Numeral;
import org.hasten.format.table.cells.TableWarnings;
import org.hasten.format.table.header.Column;
import org.hasten.format.table.header.ColumnMapping;
import org.hasten.format.table.header.ExportMarker;
import org.hasten.format.table.header.Header;
import org.hasten.format.table.header.TableChoice;
import org.hasten.format.table.header.Vocabulary;
import org.hasten.format.table.sheet.Book;
import org.hasten.format.table.sheet.Cell;
import org.hasten.model.Fault;
import org.hasten.model.Fields;
import org.hasten.model.JobField;
import org.hasten.model.Limits;
import org.hasten.model.Place;
import org.hasten.model.Refusal;
import org.hasten.model.TimeScale;
import org.hasten.text.Decimals;
import org.hasten.text.Message;

/**
 * The table in a file, of either kind: its columns by key, and its rows without totals. Rows count
 * from 0, in the order in which they were first entered.
 */
public final class Table {
  private final ColumnMapping mapping;
  private final Vocabulary vocabulary;
  private final Header header;
  private final DataRows data;
  private final NumberColumns numbers;
  private final RowSelection selection;
  private final Optional<Fault> mixedUnits;

  /** For each row of the table, its place in the data. */
  private int[] rows;

  /** Reads the table, or refuses it. It {@code isTyped} if it comes from a page's text box. */
  public static Table read(Book book, boolean isTyped, ColumnMapping mapping, Limits limits) {
    Table table = new Table(book, isTyped, mapping, limits);
    table.requireSound();
    return table;
  }

  /** A table that may still have rows or units about which its user must be asked. */
  Table(Book book, boolean isTyped, ColumnMapping mapping, Limits limits) {
    mapping.requireSound();
    vocabulary = mapping.vocabulary();
    header = mapping.header();
    this.mapping = mapping;
    data = RowScanner.read(mapping, limits);
    mapping.ignored().reportUnasked(data::hasValuesIn);
    numbers = new NumberColumns(mapping, data.size(), isTyped);
    Column main = mainColumn();
    selection = new RowSelection(mapping, data, main, numbers.comparable(main));
    rows = selection.read();
    if (rows.length > limits.jobs()) {
      throw data.tooManyRows();
    }
    column(ExportMarker.ENTERED).ifPresent(this::restoreOrder);
    mixedUnits = numbers.times().settle(rows, data::rowNumber);
    numbers.reportScaled();
    // Headings in Chinese that were understood prove the guess.
    boolean proved =
        mapping.columns().stream()
            .anyMatch(c -> c.heading().chars().anyMatch(Character::isIdeographic));
    book.guessed()
        .filter(charset -> !proved)
        .ifPresent(charset -> warnings().add("table.guessedEncoding", charset.name()));
  }

  void requireSound() {
    selection.requireSound();
    if (mixedUnits.isPresent()) {
      throw new Refusal(Refusal.Kind.INVALID, List.of(mixedUnits.get()));
    }
  }

  /** Leaves out each row for which there is a reason, unless its user chose to have it read. */
  public void skip(IntFunction<Optional<Message>> reason) {
    IntStream.Builder rest = IntStream.builder();
    for (int row = 0; row < size(); row++) {
      int number = rowNumber(row);
      Optional<Message> why = choice().keeps(number) ? Optional.empty() : reason.apply(row);
      if (why.isPresent()) {
        data.skipped().addIfNew(number, why.get());
      } else {
        rest.add(rows[row]);
      }
    }
    rows = rest.build().toArray();
  }

  /** Why rows were skipped, by their numbers in the spreadsheet. */
  Map<Integer, Message> skipped() {
    return data.skipped().reasons();
  }

  /** All rows below the header, also the summaries. */
  public RowSelection selection() {
    return selection;
  }

  /** The place of one of the table's rows in {@link #selection}. */
  public int selected(int row) {
    return rows[row];
  }

  public TableChoice choice() {
    return mapping.choice();
  }

  /** The unit in which {@link #number} gives times, if the table names any. */
  public Optional<TimeScale> timeUnit() {
    return numbers.times().unit();
  }

  public int size() {
    return rows.length;
  }

  public Header header() {
    return header;
  }

  public TableWarnings warnings() {
    return mapping.warnings();
  }

  public List<Column> columns(String key) {
    return mapping.columns(key);
  }

  public List<Column> linkColumns() {
    return mapping.linkColumns();
  }

  public Optional<Column> column(String key) {
    return mapping.column(key);
  }

  /** The row's number in the spreadsheet. */
  public int rowNumber(int row) {
    return data.rowNumber(rows[row]);
  }

  public Cell cell(int row, Column column) {
    return column.get(rows[row]);
  }

  public boolean isBlank(int row, Column column) {
    return column.isBlank(rows[row]);
  }

  /** Whether a column of numbers has none in this row. */
  public boolean isEmpty(int row, Column column) {
    if (Character.isDigit(column.first(rows[row]))) {
      return false;
    }
    String text = cell(row, column).trimmed();
    return NumberCells.meansNothing(text)
        || (Fields.ofJob(column.key()).orElse(null) instanceof JobField field
            && field.isOptionalLimit()
            && NumberCells.meansNoLimit(text));
  }

  /** The number in a cell that is not empty, or NaN after a fault. */
  public double number(int row, Column column, Consumer<Fault> faults) {
    double known = numbers.known(rows[row], column);
    return !Double.isNaN(known)
        ? known
        : numbers.read(rows[row], column, why -> faults.accept(fault(row, column, why)));
  }

  /** A number in the form that reads back anywhere, or as it was typed if it is unreadable. */
  public String canonical(int row, Column column) {
    if (isEmpty(row, column)) {
      return "";
    }
    double value = number(row, column, fault -> {});
    return Double.isNaN(value) ? numbers.asTyped(rows[row], column) : Decimals.exact(value);
  }

  /** The text of a cell that holds ids. Only a number that needs it is written anew: 1.1E-2. */
  public String text(int row, Column column) {
    return column.kind(rows[row]) == Cell.Kind.NUMBER
        ? text(cell(row, column))
        : column.text(rows[row]);
  }

  public static String text(Cell cell) {
    if (cell.kind() != Cell.Kind.NUMBER || cell.text().chars().allMatch(Character::isDigit)) {
      return cell.text();
    }
    double value = Numeral.of(cell.text(), 0).withPoint();
    return Double.isFinite(value) ? Decimals.exact(value) : cell.text();
  }

  /** Checks that a spreadsheet has not made something else of a cell that holds ids. */
  public void checkText(int row, Column column, Consumer<Fault> faults) {
    Cell.Kind kind = column.kind(rows[row]);
    if (kind == Cell.Kind.DATE || kind == Cell.Kind.TIME) {
      String text = Message.clip(cell(row, column).text());
      faults.accept(fault(row, column, Message.of("table.dateAsId", text)));
    } else if (kind == Cell.Kind.ERROR || kind == Cell.Kind.FORMULA) {
      numbers.plain(cell(row, column), column, why -> faults.accept(fault(row, column, why)));
    }
  }

  public Fault fault(int row, Column column, Message message) {
    Place place = vocabulary.place().child(row).child(column.key());
    return header.fault(place, rowNumber(row), column.index(), message);
  }

  /** The same refusal, with each fault that lies in a row pointing at its cell. */
  public Refusal locate(Refusal refusal) {
    List<Fault> located = refusal.faults().stream().map(this::locate).toList();
    return new Refusal(refusal.kind(), located, refusal.outOfRange());
  }

  private Fault locate(Fault fault) {
    int row = fault.place().item().orElse(size());
    if (fault.cell().isPresent() || row >= size() || !fault.place().isWithin(vocabulary.place())) {
      return fault;
    }
    Column column = fault.place().field().flatMap(this::column).orElseGet(this::mainColumn);
    return header.fault(fault.place(), rowNumber(row), column.index(), fault.message());
  }

  private Column mainColumn() {
    return mapping.mainColumns().get(0);
  }

  /** An export is in running order. Rows that were added to it have no number, and go last. */
  private void restoreOrder(Column entered) {
    double[] places = new double[data.size()];
    for (int row : rows) {
      places[row] = numbers.plain(entered.get(row), entered, fault -> {});
    }
    rows =
        IntStream.of(rows)
            .boxed()
            .sorted(Comparator.comparingDouble(row -> places[row]))
            .mapToInt(row -> row)
            .toArray();
  }
}
