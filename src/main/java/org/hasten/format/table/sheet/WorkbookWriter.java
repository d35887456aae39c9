package org.hasten.format.table.sheet;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.DataValidationErrorStyle;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.hasten.model.Internal;

/** Writes an xlsx file in memory, row by row. The same rows always give the same bytes. */
public final class WorkbookWriter {
  private static final int ROWS_HELD = 500;
  private static final int HEAD_BYTES = 1_024;
  private static final String TEXT_FORMAT = "@";

  /** Space to the right of a number. LibreOffice applies an indent to only some rows. */
  private static final String PADDING = "_)_)_)_)";

  private static final String HEADER_FILL = "E8EEF4";
  private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);
  private static final int NARROWEST = 12;
  private static final int WIDEST = 50;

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
  public record Style(int width, boolean isText) {
    /** A column as wide as the longest of these texts, within reason. */
    @Internal
    public static Style fitting(Stream<String> texts, boolean isText) {
      // A Chinese character is as wide as two letters.
      int longest =
          texts
              .mapToInt(it -> it.codePoints().map(c -> Character.isIdeographic(c) ? 2 : 1).sum())
              .max()
              .orElse(0);
      return new Style(Math.min(WIDEST, Math.max(NARROWEST, longest + 3)), isText);
    }
  }

  /** A value with a number format, which changes what a cell shows and not what it holds. */
  @Internal
  public record Formatted(Object value, String format) {}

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

  /**
   * Adds a sheet whose first row is a frozen header. A value is a String, a Double, or a LocalDate,
   * LocalTime or LocalDateTime.
   */
  public void sheet(String name, List<Style> styles, Iterable<List<Object>> rows)
      throws IOException {
    Worksheet sheet = book.newWorksheet(name);
    sheet.freezePane(0, 1);
    fill(sheet, styles, rows, false);
    sheet.finish();
  }

  /**
   * Adds a sheet to be read and printed. Its first two columns stay in view, and it has filters.
   *
   * @param notice what a spreadsheet program says to someone who types into the table
   */
  @Internal
  public void report(String name, List<Style> styles, Iterable<List<Object>> rows, String notice)
      throws IOException {
    Worksheet sheet = book.newWorksheet(name);
    sheet.freezePane(2, 1);
    sheet.pageOrientation("landscape");
    sheet.setFitToPage(true);
    sheet.fitToHeight((short) 0);
    sheet.repeatRows(0);
    int last = fill(sheet, styles, rows, true) - 1;
    sheet.setAutoFilter(0, 0, last, styles.size() - 1);
    sheet
        .range(1, 0, last + 1, styles.size() - 1)
        .validateWithFormula("FALSE")
        .errorStyle(DataValidationErrorStyle.WARNING)
        .showErrorMessage(true)
        .errorTitle(name)
        // The library writes this text into an attribute as it is.
        .error(notice.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;"));
    sheet.finish();
  }

  /** Writes the rows, and counts them. */
  private static int fill(
      Worksheet sheet, List<Style> styles, Iterable<List<Object>> rows, boolean isReport)
      throws IOException {
    for (int column = 0; column < styles.size(); column++) {
      sheet.width(column, styles.get(column).width());
      if (styles.get(column).isText()) {
        sheet.style(column).format(TEXT_FORMAT).set();
      }
    }
    int row = 0;
    for (List<Object> values : rows) {
      for (int column = 0; column < values.size(); column++) {
        Object value = values.get(column);
        write(sheet, row, column, value instanceof Formatted shown ? shown.value() : value);
        Optional<String> format = format(value, styles.get(column));
        boolean isPadded = isReport && !styles.get(column).isText();
        if (row == 0) {
          StyleSetter heading = sheet.style(row, column).bold().fillColor(HEADER_FILL);
          // A heading stands above its numbers, with room for the filter's button.
          (isPadded ? heading.horizontalAlignment("right").indent(2) : heading).set();
        } else if (format.isPresent()) {
          sheet.style(row, column).format(format.get() + (isPadded ? PADDING : "")).set();
        }
      }
      if (++row % ROWS_HELD == 0) {
        sheet.flush();
      }
    }
    return row;
  }

  private static Optional<String> format(Object value, Style column) {
    if (value instanceof Formatted shown) {
      return Optional.of(shown.format());
    } else if (value instanceof LocalDate) {
      return Optional.of("yyyy-mm-dd");
    } else if (value instanceof LocalTime time) {
      return Optional.of(time.getSecond() == 0 ? "hh:mm" : "hh:mm:ss");
    } else if (value instanceof LocalDateTime time) {
      return Optional.of(time.getSecond() == 0 ? "yyyy-mm-dd hh:mm" : "yyyy-mm-dd hh:mm:ss");
    }
    return Optional.of(TEXT_FORMAT).filter(any -> column.isText());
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
    } else if (value instanceof LocalTime time) {
      write(sheet, row, column, (double) time.toSecondOfDay() / SerialDates.SECONDS_A_DAY);
    } else if (value instanceof LocalDate date && date.getYear() > 1900) {
      write(sheet, row, column, date.atStartOfDay());
    } else if (value instanceof LocalDateTime time && time.getYear() > 1900) {
      // The library's own conversion depends on the server's time zone. Earlier dates become text.
      double seconds =
          (double) Duration.between(SerialDates.DAY_ZERO.atStartOfDay(), time).toSeconds();
      write(sheet, row, column, seconds / SerialDates.SECONDS_A_DAY);
    } else if (!value.equals("")) {
      sheet.value(row, column, Escapes.encode(value.toString()));
    }
  }
}
