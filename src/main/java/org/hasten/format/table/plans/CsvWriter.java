package org.hasten.format.table.plans;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.hasten.format.json.ShortestDigits;
import org.hasten.format.table.cells.Ids;
import org.hasten.format.table.sheet.Digits;

/** Writes rows of texts and numbers as CSV that Excel opens rightly. */
public final class CsvWriter {
  /** Without it, Excel reads UTF-8 in the local code page. */
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  private static final CSVFormat QUOTED =
      CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.ALL).get();

  private CsvWriter() {}

  public static void write(Iterable<List<Object>> rows, OutputStream out) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    text.write(BYTE_ORDER_MARK);
    char[] digits = new char[1 + ShortestDigits.LONGEST];
    digits[0] = ',';
    for (List<Object> row : rows) {
      for (int column = 0; column < row.size(); column++) {
        Object cell = row.get(column);
        if (cell instanceof Double number && ShortestDigits.covers(number)) {
          int from = column == 0 ? 1 : 0;
          int end =
              ShortestDigits.write(number, digits, 1)
                  - (number == Math.rint(number) ? ".0".length() : 0);
          text.write(digits, from, end - from);
        } else {
          print(
              cell instanceof Double number ? Digits.of(number) : cell.toString(),
              text,
              column == 0);
        }
      }
      text.write("\r\n");
    }
    text.flush();
  }

  private static void print(String cell, Writer text, boolean isFirst) throws IOException {
    // Some programs split at semicolons and tabs too, and many trim what is not quoted.
    boolean quoted = Ids.isGuarded(cell) || cell.indexOf(';') >= 0 || cell.indexOf('\t') >= 0;
    (quoted ? QUOTED : CSVFormat.RFC4180).print(cell, text, isFirst);
  }
}
