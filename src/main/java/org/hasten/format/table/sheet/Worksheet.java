package org.hasten.format.table.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import javax.xml.stream.XMLStreamException;
import org.hasten.format.table.sheet.Cell.Kind;

/**
 * One sheet of an xlsx file. A formula is read as the value that was saved with it, unless that is
 * one of the {@link Placeholders}.
 */
record Worksheet(String name, String part, Archive archive, Workbook book) implements Sheet {
  /** A row is held whole, and so are the first rows of a sheet while its header is looked for. */
  private static final int LONGEST_ROW = 4 << 20;

  @Override
  public boolean isSeparatedBy(char character) {
    return false;
  }

  @Override
  public void read(Visitor visitor) {
    archive.read(part, xml -> readRows(xml, visitor));
  }

  private void readRows(Xml xml, Visitor visitor) throws XMLStreamException {
    int number = 0;
    while (xml.next()) {
      if (xml.name().equals("mergeCell")) {
        visitor.merged(range(xml.attribute("ref")));
      } else if (xml.name().equals("row") && xml.depth() == 3) {
        String stated = xml.attribute("r");
        int next = stated.isEmpty() ? number + 1 : Integer.parseInt(stated);
        if (next <= number || next > Row.LAST) {
          throw Archive.damaged();
        }
        number = next;
        Row row = readRow(xml, number);
        if (!row.cells().isEmpty() && !visitor.row(row)) {
          return;
        }
      }
    }
  }

  private Row readRow(Xml xml, int number) throws XMLStreamException {
    boolean hidden = xml.flag("hidden");
    String level = xml.attribute("outlineLevel");
    List<Cell> cells = new ArrayList<>();
    List<Integer> sums = new ArrayList<>();
    int column = -1;
    int length = 0;
    int own = xml.depth();
    while (xml.nextWithin(own)) {
      if (xml.name().equals("c")) {
        String address = xml.attribute("r");
        column = address.isEmpty() ? column + 1 : column(address);
        Cell cell = readCell(xml, number, column, sums);
        length += cell.text().length();
        if (length > LONGEST_ROW) {
          throw archive.tooLarge();
        }
        Row.add(cell, cells, number);
      }
    }
    return new Row(
        number, cells, 0, hidden, level.matches("\\d{1,3}") ? Integer.parseInt(level) : 0, sums);
  }

  /** Adds the column to {@code sums} if the cell adds up other rows of it. */
  private Cell readCell(Xml xml, int row, int column, List<Integer> sums)
      throws XMLStreamException {
    String type = xml.attribute("t");
    String style = xml.attribute("s");
    String value = "";
    String formula = "";
    int own = xml.depth();
    while (xml.nextWithin(own)) {
      switch (xml.name()) {
        case "v" -> value = xml.text();
        case "is" -> value = xml.richText();
        case "f" -> formula = '=' + xml.text();
        default -> {}
      }
    }
    if (Formula.sumsColumn(formula, column)) {
      sums.add(column);
    }
    return value(row, column, type, style, value, formula);
  }

  private Cell value(int row, int column, String type, String style, String value, String formula) {
    // Under the type "s", 0 is the number of a text. An empty "str" is no number either.
    if (!formula.isEmpty() && !type.equals("s")) {
      OptionalDouble calculated = book.placeholders().recalculate(part, row, column, value);
      if (calculated.isPresent() && !(type.equals("str") && value.isEmpty())) {
        return cell(column, "n", style, Digits.of(calculated.getAsDouble()));
      } else if (book.placeholders().isPlaceholder(part, column, value)) {
        return new Cell(column, Kind.FORMULA, formula);
      }
    }
    if (value.isEmpty()) {
      // A formula of type "str" may well have been calculated as the empty text.
      return type.equals("str") ? Cell.empty(column) : new Cell(column, Kind.FORMULA, formula);
    }
    return cell(column, type, style, value);
  }

  private Cell cell(int column, String type, String style, String value) {
    int styleIndex = style.isEmpty() ? 0 : Integer.parseInt(style);
    return switch (type) {
      case "s" -> book.text(column, book.string(Integer.parseInt(value.strip())), styleIndex);
      case "inlineStr" -> book.text(column, value, styleIndex);
      case "str" -> new Cell(column, Kind.TEXT, Escapes.decode(value));
      case "b" -> new Cell(column, Kind.TEXT, value.equals("0") ? "FALSE" : "TRUE");
      case "e" -> new Cell(column, Kind.ERROR, value);
      case "d" -> isoCell(column, value.strip());
      default -> book.number(column, value.strip(), styleIndex);
    };
  }

  /** Strict workbooks hold dates and times of day as text in ISO 8601. */
  private static Cell isoCell(int column, String value) {
    return value.matches("\\d\\d:\\d\\d:\\d\\d(\\.\\d+)?")
        ? new Cell(column, Kind.TIME, value.replaceFirst("^0", ""))
        : new Cell(column, Kind.DATE, value);
  }

  private static Range range(String text) {
    String first = text.split(":", 2)[0];
    String last = text.substring(text.indexOf(':') + 1);
    return new Range(row(first), column(first), row(last), column(last));
  }

  private static int row(String address) {
    return Integer.parseInt(address.substring(Cell.letters(column(address)).length()));
  }

  static int column(String address) {
    int column = 0;
    for (int i = 0; i < address.length() && address.charAt(i) >= 'A' && column <= Row.WIDEST; i++) {
      column = column * 26 + Character.toUpperCase(address.charAt(i)) - 'A' + 1;
    }
    if (column == 0 || column > Row.WIDEST) {
      throw Archive.damaged();
    }
    return column - 1;
  }
}
