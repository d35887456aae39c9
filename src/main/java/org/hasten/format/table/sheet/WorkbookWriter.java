package org.hasten.format.table.sheet;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes an xlsx file in memory, row by row. The same rows always give the same bytes. */
public final class WorkbookWriter {
  private static final int ROWS_HELD = 500;
  private static final int HEAD_BYTES = 1_024;
  private static final String TEXT_FORMAT = "@";
  private static final String HEADER_FILL = "E8EEF4";
  private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);
  private static final String PROPERTIES = "docProps/core.xml";
  private static final String NO_PROPERTIES =
      "<coreProperties"
          + " xmlns=\"http://schemas.openxmlformats.org/package/2006/metadata/core-properties\"/>";

  /**
   * How a column looks.
   *
   * @param width in characters
   * @param isText keeps what is typed into it from becoming a number, a date or a formula
   */
  public record Style(int width, boolean isText) {}

  /** Lends its bytes, since a copy of a large draft may not fit into a small heap. */
  private static final class Draft extends ByteArrayOutputStream {
    ZipFile open() throws IOException {
      return Archive.open(buf, count);
    }
  }

  private final Draft draft = new Draft();
  private final Workbook book = new Workbook(draft, "Hasten", "1.0");

  public WorkbookWriter() {
    book.setCompressionLevel(Deflater.BEST_SPEED);
  }

  /** Adds a sheet whose first row is a frozen header. A value is a String or a Double. */
  public void sheet(String name, List<Style> styles, Iterable<List<Object>> rows)
      throws IOException {
    Worksheet sheet = book.newWorksheet(name);
    sheet.freezePane(0, 1);
    for (int column = 0; column < styles.size(); column++) {
      sheet.width(column, styles.get(column).width());
      if (styles.get(column).isText()) {
        sheet.style(column).format(TEXT_FORMAT).set();
      }
    }
    int row = 0;
    for (List<Object> values : rows) {
      for (int column = 0; column < values.size(); column++) {
        write(sheet, row, column, values.get(column));
        if (row == 0) {
          sheet.style(row, column).bold().fillColor(HEADER_FILL).set();
        } else if (styles.get(column).isText()) {
          sheet.style(row, column).format(TEXT_FORMAT).set();
        }
      }
      if (++row % ROWS_HELD == 0) {
        sheet.flush();
      }
    }
    sheet.finish();
  }

  /**
   * Writes the file, and leaves the stream open. The library's draft is packed anew, because it
   * holds the time of day and uses ZIP64 records that some readers reject.
   */
  public void finish(OutputStream out) throws IOException {
    book.finish();
    OutputStream kept =
        new BufferedOutputStream(out) {
          @Override
          public void close() throws IOException {
            flush();
          }
        };
    try (ZipFile parts = draft.open();
        ZipOutputStream zip = new ZipOutputStream(kept)) {
      zip.setLevel(Deflater.BEST_SPEED);
      for (ZipArchiveEntry part : Collections.list(parts.getEntries())) {
        ZipEntry entry = new ZipEntry(part.getName());
        entry.setTimeLocal(NO_TIME);
        zip.putNextEntry(entry);
        if (part.getName().equals(PROPERTIES)) {
          zip.write(NO_PROPERTIES.getBytes(StandardCharsets.UTF_8));
        } else {
          try (InputStream content = parts.getInputStream(part)) {
            // The draft claims that each sheet ends at A1, and streaming readers believe it.
            String start = new String(content.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
            zip.write(
                start.replace("<dimension ref=\"A1\"/>", "").getBytes(StandardCharsets.ISO_8859_1));
            content.transferTo(zip);
          }
        }
      }
    }
  }

  private static void write(Worksheet sheet, int row, int column, Object value) {
    if (value instanceof Double number && Double.isFinite(number)) {
      sheet.value(row, column, new BigDecimal(Digits.of(number)));
    } else if (!value.equals("")) {
      sheet.value(row, column, Escapes.encode(value.toString()));
    }
  }
}
