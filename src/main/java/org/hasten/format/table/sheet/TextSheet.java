package org.hasten.format.table.sheet;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.hasten.model.Fault;
import org.hasten.model.Place;
import org.hasten.model.Refusal;
import org.hasten.text.Message;

/**
 * Delimited text, read under one separator.
 *
 * @param skip the characters before row 1: a byte-order mark, and a {@code sep=} line
 */
record TextSheet(Supplier<Reader> text, int skip, char separator) implements Sheet {
  /** Where several fit equally well, as with a single column, the first is taken. */
  private static final String SEPARATORS = ",\t;|，； ";

  private static final Pattern PREAMBLE =
      Pattern.compile("\\x{FEFF}*(?:\"?(?i:sep)=([^\"\r\n])\"?[,;\t ]*(?:\r\n?|\n))?");
  private static final int LONGEST_PREAMBLE = 100;
  private static final int LONGEST_ROW = 4 << 20;

  /** The text under the separator that it declares, or else under each usual one. */
  static List<Sheet> readings(Supplier<Reader> text) {
    CharBuffer start = CharBuffer.allocate(LONGEST_PREAMBLE);
    try (Reader reader = text.get()) {
      reader.read(start);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Matcher preamble = PREAMBLE.matcher(start.flip());
    int skip = preamble.lookingAt() ? preamble.end() : 0;
    String separators = preamble.group(1) == null ? SEPARATORS : preamble.group(1);
    return separators.chars().<Sheet>mapToObj(c -> new TextSheet(text, skip, (char) c)).toList();
  }

  @Override
  public String name() {
    return "";
  }

  @Override
  public boolean isSeparatedBy(char character) {
    return separator == character;
  }

  @Override
  public void read(Visitor visitor) {
    CSVFormat format =
        CSVFormat.RFC4180.builder().setDelimiter(separator).setIgnoreSurroundingSpaces(true).get();
    // Between bars or spaces, cells are padded to line up.
    boolean mayIndent = separator != '|' && separator != ' ';
    RowLimitReader reader =
        new RowLimitReader(mayIndent ? new IndentReader(text.get(), separator) : text.get());
    try (CSVParser parser = format.parse(reader)) {
      reader.skip(skip);
      readRows(parser, reader, visitor);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void readRows(CSVParser parser, RowLimitReader reader, Visitor visitor) {
    long linesRead = 0;
    try {
      for (CSVRecord record : parser) {
        Row row = row(record, reader.row);
        if (!row.cells().isEmpty() && !visitor.row(row)) {
          return;
        }
        reader.nextRow();
        linesRead = parser.getCurrentLineNumber();
      }
    } catch (UncheckedIOException e) {
      // An unclosed quotation mark runs to the end, or to one that opens a cell in a later line.
      boolean isUnclosed =
          String.valueOf(e.getMessage()).contains("EOF reached")
              || parser.getCurrentLineNumber() > linesRead + 1;
      Message message =
          Message.of(isUnclosed ? "table.unclosedQuote" : "table.textAfterQuote", reader.row);
      Fault fault = new Fault(Place.ROOT, message, Optional.of(new Fault.Cell(reader.row, "A")));
      throw new Refusal(Refusal.Kind.UNREADABLE, List.of(fault));
    }
  }

  private Row row(CSVRecord record, int number) {
    List<Cell> cells = new ArrayList<>(Math.min(record.size(), Row.MOST_CELLS));
    int column = 0;
    for (String field : record.values()) {
      // Columns that are lined up with spaces have any number of them in between.
      if (separator != ' ' || !field.isEmpty()) {
        Row.add(new Cell(column++, Cell.Kind.TEXT, field), cells, number);
      }
    }
    return new Row(number, cells, column, false);
  }

  /** Stops the parser within a row that is too long, since it holds each row whole. */
  private static final class RowLimitReader extends FilterReader {
    private int row = 1;
    private int taken;

    RowLimitReader(Reader text) {
      super(text);
    }

    void nextRow() {
      taken = 0;
      if (row++ > Row.LAST) {
        throw Refusal.of(Refusal.Kind.TOO_LARGE, Place.ROOT, "table.manyLines", Row.LAST);
      }
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      if (taken > LONGEST_ROW) {
        throw Refusal.of(Refusal.Kind.TOO_LARGE, Place.ROOT, "table.longRow", row, LONGEST_ROW);
      }
      int count = super.read(buffer, offset, length);
      taken += Math.max(0, count);
      return count;
    }
  }
}
