package org.hasten.format.table.plans;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.hasten.format.json.ShortestDigits;
import org.hasten.format.table.cells.Ids;
import org.hasten.format.table.sheet.Digits;

/** Writes rows of texts and numbers as CSV that Excel opens rightly. */
public final class CsvWriter {
  /** Without it, Excel reads UTF-8 in the local code page. */
  private static final String BYTE_ORDER_MARK = Character.toString(0xFEFF);

  private static final CSVFormat QUOTED =
      CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.ALL).get();

  private final OutputStream out;
  private final byte[] buffer = new byte[8192];
  private int length;
  private boolean isFirst = true;

  private CsvWriter(OutputStream out) throws IOException {
    this.out = out;
    append(BYTE_ORDER_MARK);
  }

  public static void write(Iterable<List<Object>> rows, OutputStream out) throws IOException {
    CsvWriter csv = new CsvWriter(out);
    for (List<Object> row : rows) {
      for (Object cell : row) {
        csv.cell(cell);
      }
      csv.endRow();
    }
    csv.finish();
  }

  /** The same for a plan's rows, with no object for each number. */
  public static void write(PlanColumns plan, OutputStream out) throws IOException {
    CsvWriter csv = new CsvWriter(out);
    for (PlanColumns.Output column : plan.outputs()) {
      csv.text(column.heading());
    }
    csv.endRow();
    for (int row = 0; row < plan.size(); row++) {
      for (PlanColumns.Output column : plan.outputs()) {
        if (column instanceof PlanColumns.Numbers numbers) {
          csv.number(numbers.values().applyAsDouble(row));
        } else {
          csv.cell(column.cell(row));
        }
      }
      csv.endRow();
    }
    csv.finish();
  }

  private void cell(Object cell) throws IOException {
    if (cell instanceof Double number) {
      number(number);
    } else {
      text(cell.toString());
    }
  }

  private void number(double number) throws IOException {
    if (!ShortestDigits.covers(number)) {
      text(Digits.of(number));
      return;
    }
    separate();
    makeRoom(ShortestDigits.ROOM);
    length =
        number == (long) number
            ? NumberOutput.outputLong((long) number, buffer, length)
            : ShortestDigits.write(number, buffer, length);
  }

  private void text(String cell) throws IOException {
    // A row of one empty cell would be an empty line.
    if (needsNoQuotes(cell) && !(isFirst && cell.isEmpty())) {
      separate();
      for (int i = 0; i < cell.length(); i++) {
        append(cell.charAt(i));
      }
      return;
    }
    // Some programs split at semicolons and tabs too, and many trim what is not quoted.
    boolean quoted = Ids.isGuarded(cell) || cell.indexOf(';') >= 0 || cell.indexOf('\t') >= 0;
    StringBuilder printed = new StringBuilder();
    (quoted ? QUOTED : CSVFormat.RFC4180).print(cell, printed, isFirst);
    append(printed.toString());
    isFirst = false;
  }

  /** Most ids are only letters, digits and hyphens. The library is slow to find that out. */
  private static boolean needsNoQuotes(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (c > Byte.MAX_VALUE || !(Character.isLetterOrDigit(c) || c == '-')) {
        return false;
      }
    }
    return true;
  }

  private void separate() throws IOException {
    if (!isFirst) {
      append(',');
    }
    isFirst = false;
  }

  private void endRow() throws IOException {
    append('\r');
    append('\n');
    isFirst = true;
  }

  private void append(String text) throws IOException {
    for (byte part : text.getBytes(UTF_8)) {
      append(part);
    }
  }

  private void append(int oneByte) throws IOException {
    makeRoom(1);
    buffer[length++] = (byte) oneByte;
  }

  private void makeRoom(int bytes) throws IOException {
    if (length + bytes > buffer.length) {
      out.write(buffer, 0, length);
      length = 0;
    }
  }

  private void finish() throws IOException {
    out.write(buffer, 0, length);
    out.flush();
  }
}
