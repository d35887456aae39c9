package org.hasten.format.table.header;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hasten.format.table.cells.Amounts;
import org.hasten.format.table.sheet.Row;
import org.hasten.format.table.sheet.Sheet;
import org.hasten.model.Place;
import org.hasten.model.Refusal;

/** Finds a table with no help from its headings: a row of words, above rows of the same width. */
final class TableShape {
  private static final int ROWS_SEEN = 20;

  /** The top of a sheet is held whole here, so it is cut short where its cells are long. */
  private static final int MOST_CHARACTERS = 1 << 20;

  /**
   * One reading's table.
   *
   * @param regular how many rows have its usual number of columns, if that is more than one
   */
  private record Shape(Header header, int regular) {}

  private TableShape() {}

  /** The most regular table on these sheets. Empty if they have no rows that can be read. */
  static Optional<Header> find(List<Sheet> sheets) {
    Shape best = null;
    for (Sheet sheet : sheets) {
      List<Row> rows = headUnlessBroken(sheet);
      if (!rows.isEmpty()) {
        Shape shape = shape(sheet, rows);
        best = best == null || beats(shape, best) ? shape : best;
      }
    }
    return Optional.ofNullable(best).map(Shape::header);
  }

  /** The header in the row of this number, or none if that is 0. */
  static Header at(Sheet sheet, int number) {
    List<Row> rows = head(sheet, number, 1);
    if (rows.isEmpty() || (number > 0 && rows.get(0).number() != number)) {
      Place place = Place.ROOT.child("headerRow");
      throw Refusal.of(Refusal.Kind.INVALID, place, "table.choice.noHeaderRow", number);
    }
    return header(sheet, rows, number == 0 ? -1 : 0);
  }

  /** Commas and spaces also occur within text and numbers, so they count only as a last resort. */
  private static boolean beats(Shape later, Shape earlier) {
    if (later.header.sheet().isSeparatedBy(' ')) {
      return earlier.regular < 2 && later.regular >= 2 && later.header.row().number() > 0;
    }
    boolean winsTie = later.regular > 0 && earlier.header.sheet().isSeparatedBy(',');
    return later.regular > earlier.regular || (later.regular == earlier.regular && winsTie);
  }

  private static Shape shape(Sheet sheet, List<Row> rows) {
    int fullest = rows.stream().mapToInt(row -> row.cells().size()).max().orElseThrow();
    // A title has few cells, and may hold a number. The table begins with the first full row.
    int top = 0;
    while (2 * rows.get(top).cells().size() <= fullest) {
      top++;
    }
    int width = rows.get(top).width();
    long regular = rows.stream().filter(row -> row.width() == width).count();
    List<Row> table = rows.subList(top, rows.size());
    Header header = header(sheet, table, Amounts.hasAmount(table.get(0)) ? -1 : 0);
    return new Shape(header, fullest > 1 && width != 1 ? (int) regular : 0);
  }

  /** The header at this place among the rows, which is -1 if they all are data. */
  private static Header header(Sheet sheet, List<Row> rows, int at) {
    List<Row> data = rows.subList(at + 1, rows.size());
    int width = data.stream().mapToInt(Row::width).max().orElse(0);
    Row headings = at < 0 ? new Row(0, List.of(), width, false) : rows.get(at);
    Optional<Row> sample =
        data.stream().filter(Amounts::hasAmount).findFirst().or(data.stream()::findFirst);
    return new Header(sheet, headings, 0, false, sample, false);
  }

  /** The first rows, or none if the sheet's separator breaks its quotes before a table begins. */
  private static List<Row> headUnlessBroken(Sheet sheet) {
    try {
      return head(sheet, 0, 2);
    } catch (Refusal unreadable) {
      return List.of();
    }
  }

  /** The first rows from this number on. A fault before {@code enough} of them is refused. */
  private static List<Row> head(Sheet sheet, int from, int enough) {
    List<Row> rows = new ArrayList<>();
    int[] room = {MOST_CHARACTERS};
    try {
      sheet.read(
          row -> {
            if (row.number() >= from) {
              rows.add(row);
              room[0] -= row.cells().stream().mapToInt(cell -> cell.text().length()).sum();
            }
            return rows.size() < ROWS_SEEN && room[0] > 0;
          });
    } catch (Refusal unreadable) {
      // If a table began before the fault, reading it all will report that in its place.
      if (rows.size() < enough) {
        throw unreadable;
      }
    }
    return rows;
  }
}
