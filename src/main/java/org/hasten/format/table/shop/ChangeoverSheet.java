package org.hasten.format.table.shop;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.hasten.format.table.cells.NumberCells;
import org.hasten.format.table.header.Header;
import org.hasten.format.table.header.Heading;
import org.hasten.format.table.sheet.Cell;
import org.hasten.format.table.sheet.Row;
import org.hasten.format.table.sheet.Sheet;
import org.hasten.model.Fault;
import org.hasten.model.ProblemDraft;
import org.hasten.model.TimeScale;
import org.hasten.text.Decimals;
import org.hasten.text.Message;

/**
 * Reads changeovers: a list with a row for each pair of families, or a matrix whose rows are the
 * family before and whose columns the family after.
 */
final class ChangeoverSheet implements SheetPart {
  private static final String KIND = "(family|product|type|job|colou?r|工件族|产品族?|品种)?";
  private static final String BEFORE = "(from|previous|prev|before|old|从|由|原|前一?|切换前|换型前)";
  private static final String AFTER = "(to|next|after|new|到|至|新|后一?|切换后|换型后|目标)";
  private static final Pattern FROM = Pattern.compile(KIND + BEFORE + KIND);
  private static final Pattern TO = Pattern.compile(KIND + AFTER + KIND);
  private static final Pattern TIME =
      Pattern.compile("(changeover|setup)(time)?|time|duration|(换型|换模|切换|准备)?(时间|时长)");

  /** The corner of a matrix, where it says which way round the matrix is. */
  private static final Pattern FROM_TO =
      Pattern.compile(BEFORE + KIND + AFTER + KIND + "\\p{L}{0,7}");

  private static final Pattern TO_FROM =
      Pattern.compile(AFTER + KIND + BEFORE + KIND + "\\p{L}{0,7}");

  /** What a matrix has where a pair does not apply. */
  private static final Pattern NO_TIME = Pattern.compile("(?i)[x×/\\\\]|n/?a");

  private static final Pattern MINUTES_AND_SECONDS = Pattern.compile("(?i)(?<![:m])m?m:ss");

  private record Entry(
      String from, String to, double time, int row, int fromColumn, int toColumn, int timeColumn) {
    int column(String field) {
      return field.equals("time") ? timeColumn : field.equals("to") ? toColumn : fromColumn;
    }
  }

  private final ShopCells cells;
  private final Row header;

  /** Whether a heading or a title says mm:ss. */
  private final boolean startsWithMinutes;

  private final List<Entry> changeovers = new ArrayList<>();

  ChangeoverSheet(ShopCells cells, Row header) {
    this.cells = cells;
    this.header = header;
    startsWithMinutes =
        cells.sheet().head(ShopCells.ROWS_SEARCHED).stream()
            .filter(row -> row.number() <= header.number())
            .flatMap(row -> row.cells().stream())
            .anyMatch(cell -> MINUTES_AND_SECONDS.matcher(cell.text()).find());
    List<Cell> headings = listHeadings(header);
    if (headings.isEmpty()) {
      readMatrix();
    } else {
      cells.sheet().read(row -> row.number() <= header.number() || takePair(row, headings));
    }
  }

  /** The header of a list, or else the row of a matrix that names the families. */
  static Optional<Row> header(Sheet sheet) {
    List<Row> head = sheet.head(ShopCells.ROWS_SEARCHED);
    Optional<Row> list = head.stream().filter(row -> !listHeadings(row).isEmpty()).findFirst();
    for (int i = 0; list.isEmpty() && i + 1 < head.size(); i++) {
      if (isMatrix(head.get(i), head.subList(i + 1, head.size()))) {
        return Optional.of(head.get(i));
      }
    }
    return list;
  }

  /** The headings of the family before, the family after and the time; or none. */
  private static List<Cell> listHeadings(Row row) {
    Optional<Cell> time =
        ShopCells.heading(row, TIME)
            .or(() -> row.cells().stream().filter(it -> unit(it).isPresent()).findFirst());
    List<Optional<Cell>> headings =
        List.of(ShopCells.heading(row, FROM), ShopCells.heading(row, TO), time);
    List<Cell> found = headings.stream().flatMap(Optional::stream).distinct().toList();
    return found.size() == headings.size() ? found : List.of();
  }

  /** Its corner says so, or a family that heads a column also starts a row. */
  private static boolean isMatrix(Row row, List<Row> below) {
    Cell corner = row.cells().get(0);
    if (row.cells().size() > 1
        && (ShopCells.isHeading(corner, FROM_TO) || ShopCells.isHeading(corner, TO_FROM))) {
      return true;
    }
    int side = below.get(0).cells().get(0).column();
    return row.cells().stream()
        .filter(cell -> cell.column() > side)
        .anyMatch(
            cell -> below.stream().anyMatch(it -> it.cell(side).trimmed().equals(cell.trimmed())));
  }

  private static Optional<TimeScale> unit(Cell heading) {
    Heading parts = Heading.of(heading.text());
    // A single letter more likely names a family.
    return TimeScale.of(parts.unit())
        .or(() -> TimeScale.of(parts.whole()).filter(any -> parts.whole().length() > 1));
  }

  private boolean takePair(Row row, List<Cell> headings) {
    List<Integer> columns = headings.stream().map(Cell::column).toList();
    List<Cell> own = columns.stream().map(row::cell).toList();
    cells.reportOthers(row, columns);
    if (own.stream().allMatch(Cell::isBlank)) {
      return true;
    }
    Optional<Cell> blank = own.stream().filter(Cell::isBlank).findFirst();
    if (blank.isPresent()) {
      cells.fault(row, blank.get(), Message.of("workbook.pairLacks"));
      return !cells.faults().isFull();
    }
    String from = cells.family(row, own.get(0));
    String to = cells.family(row, own.get(1));
    double time = cells.duration(row, own.get(2), unit(headings.get(2)), startsWithMinutes);
    return add(
        row,
        new Entry(
            from,
            to,
            time,
            row.number(),
            own.get(0).column(),
            own.get(1).column(),
            own.get(2).column()));
  }

  private void readMatrix() {
    List<Row> head = cells.sheet().head(ShopCells.ROWS_SEARCHED);
    Row first =
        head.stream().filter(it -> it.number() > header.number()).findFirst().orElse(header);
    int side = first.cells().get(0).column();
    Cell corner = header.cell(side);
    // The unit stands in the corner, or in a title above.
    Optional<TimeScale> unit =
        head.stream()
            .filter(row -> row.number() <= header.number())
            .map(row -> row.number() == header.number() ? corner : row.cells().get(0))
            .flatMap(cell -> unitInBrackets(cell).or(() -> unit(cell)).stream())
            .reduce((above, below) -> below);
    boolean isTransposed = ShopCells.isHeading(corner, TO_FROM) || ShopCells.isHeading(corner, TO);
    cells
        .sheet()
        .read(row -> row.number() <= header.number() || takeRow(row, side, isTransposed, unit));
  }

  private static Optional<TimeScale> unitInBrackets(Cell cell) {
    return TimeScale.of(
            cell.trimmed().replaceFirst("(?s).*[(（\\[](?:in )?([^)）\\]]{1,12})[)）\\]]$", "$1"))
        .filter(any -> cell.trimmed().length() > 1);
  }

  private boolean takeRow(Row row, int side, boolean isTransposed, Optional<TimeScale> unit) {
    for (Cell cell : row.cells()) {
      String text = cell.trimmed();
      if (cell.column() <= side
          || NumberCells.meansNothing(text)
          || NO_TIME.matcher(text).matches()) {
        continue;
      }
      Cell above = header.cell(cell.column());
      if (above.isBlank() || row.cell(side).isBlank()) {
        cells.fault(row, cell, Message.of("workbook.noFamily", Message.clip(text)));
        return !cells.faults().isFull();
      }
      String ofRow = cells.family(row, row.cell(side));
      String ofColumn = cells.family(header, above);
      double time = cells.duration(row, cell, unit, startsWithMinutes);
      int at = cell.column();
      Entry entry =
          new Entry(
              isTransposed ? ofColumn : ofRow,
              isTransposed ? ofRow : ofColumn,
              time,
              row.number(),
              at,
              at,
              at);
      if (!add(row, entry)) {
        return false;
      }
    }
    return true;
  }

  private boolean add(Row row, Entry entry) {
    if (changeovers.size() == ProblemDraft.MOST_CHANGEOVERS) {
      Message message = Message.of("problem.manyChangeovers", changeovers.size());
      cells.fault(row, Cell.empty(entry.timeColumn()), message);
      return false;
    }
    changeovers.add(entry);
    return !cells.faults().isFull();
  }

  @Override
  public boolean isEmpty() {
    return changeovers.isEmpty();
  }

  @Override
  public void write(JsonGenerator json) throws IOException {
    json.writeStartArray();
    for (Entry changeover : changeovers) {
      json.writeStartObject();
      json.writeStringField("from", changeover.from());
      json.writeStringField("to", changeover.to());
      json.writeFieldName("time");
      json.writeNumber(Decimals.exact(changeover.time()));
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  @Override
  public Optional<Fault> locate(Fault fault) {
    return fault.place().item().stream()
        .filter(item -> item < changeovers.size())
        .mapToObj(changeovers::get)
        .map(
            entry -> ShopCells.address(entry.row(), entry.column(fault.place().field().orElse(""))))
        .map(cell -> Header.fault(cells.sheet(), fault.place(), cell, fault.message()))
        .findFirst();
  }
}
