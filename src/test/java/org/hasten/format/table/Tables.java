package org.hasten.format.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.hasten.format.table.header.TableChoice;
import org.hasten.format.table.jobs.ShopColumns;
import org.hasten.model.Fault;
import org.hasten.model.Fields;
import org.hasten.model.Limits;
import org.hasten.model.Problem;
import org.hasten.model.Refusal;
import org.hasten.model.RequestField;
import org.hasten.text.Message;
import org.junit.jupiter.api.function.Executable;

/** Small files for the tests, and short ways to say what was read from them. */
final class Tables {
  static final Map<String, String> BUDGET = Map.of("budget", "10");

  static final List<String> JOB_KEYS = Fields.OF_JOB.stream().map(RequestField::key).toList();

  /**
   * The styles of {@link #parts}: 1 is a percentage, 2 and 3 are dates, 4 is 000, 5 and 6 have
   * units.
   */
  private static final String STYLES =
      """
      <styleSheet><numFmts><numFmt numFmtId="164" formatCode="[$-409]d\\-mmm"/>
      <numFmt numFmtId="165" formatCode="000"/>
      <numFmt numFmtId="166" formatCode="[Red]0.0&quot; days&quot;"/>
      <numFmt numFmtId="167" formatCode="0&quot; min&quot;"/></numFmts>
      <cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
      <cellXfs><xf numFmtId="0"/><xf numFmtId="9"/><xf numFmtId="14"/><xf numFmtId="164"/>
      <xf numFmtId="165"/><xf numFmtId="166"/><xf numFmtId="167"/></cellXfs></styleSheet>
      """;

  private Tables() {}

  static JobTable read(String text) {
    return read(text.getBytes(UTF_8));
  }

  static JobTable read(byte[] file) {
    return JobTable.read(file, Limits.DEFAULT);
  }

  static JobTable read(String text, TableChoice choice) {
    return JobTable.read(text.getBytes(UTF_8), choice, ShopColumns.ALWAYS, Limits.DEFAULT);
  }

  /** A table that is written on one line, with " / " between its rows. */
  static String lines(String table) {
    return table.replace(" / ", "\n");
  }

  /** Reads as a call does that asks for the shop's fields. */
  static JobTable readAll(byte[] file) {
    return JobTable.read(file, TableChoice.NONE, ShopColumns.ALWAYS, Limits.DEFAULT);
  }

  static JobTable readAll(String text) {
    return readAll(text.getBytes(UTF_8));
  }

  static Problem problem(JobTable table) {
    return table.toProblem(BUDGET, List.of());
  }

  /** Each row as its cells with bars between them. */
  static List<String> rows(JobTable table) {
    return IntStream.range(0, table.size())
        .mapToObj(
            row ->
                table.columns().stream()
                    .map(key -> table.cell(row, key))
                    .collect(Collectors.joining("|")))
        .toList();
  }

  static List<String> warnings(JobTable table) {
    return table.warnings().stream().map(Message::toString).toList();
  }

  static Refusal refusal(Executable action) {
    return assertThrows(Refusal.class, action);
  }

  /** Each fault as "422 B3 table.date". */
  static List<String> faults(byte[] file) {
    return faults(refusal(() -> problem(read(file))));
  }

  static List<String> faults(String text) {
    return faults(text.getBytes(UTF_8));
  }

  static List<String> faults(Refusal refusal) {
    return refusal.faults().stream().map(it -> refusal.kind().status() + brief(it)).toList();
  }

  private static String brief(Fault fault) {
    Message message = fault.message();
    if (message.key().startsWith("table.at")) {
      message = (Message) message.arguments().get(2);
    }
    return fault.cell().map(at -> " " + at.column() + at.row()).orElse("") + " " + message.key();
  }

  /** A row of a sheet: a cell that starts with a tag is kept, and any other becomes text. */
  static String row(String... cells) {
    StringBuilder xml = new StringBuilder("<row>");
    for (String cell : cells) {
      xml.append(
          cell.startsWith("<c") ? cell : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>");
    }
    return xml + "</row>";
  }

  static String number(String value, int style) {
    return "<c s='" + style + "'><v>" + value + "</v></c>";
  }

  static String sheet(String... rows) {
    return "<worksheet><sheetData>" + String.join("", rows) + "</sheetData></worksheet>";
  }

  static byte[] workbook(String... sheets) {
    return zip(parts(sheets));
  }

  /** The parts of a workbook whose sheets are called S1, S2 and so on. */
  static Map<String, String> parts(String... sheets) {
    Map<String, String> parts = new LinkedHashMap<>();
    StringBuilder tabs = new StringBuilder();
    StringBuilder links = new StringBuilder(link("s", "styles", "styles.xml"));
    links.append(link("t", "sharedStrings", "/xl/strings.xml"));
    for (int i = 1; i <= sheets.length; i++) {
      tabs.append("<sheet name='S" + i + "' r:id='r" + i + "'/>");
      links.append(link("r" + i, "worksheet", "s" + i + ".xml"));
      parts.put("xl/s" + i + ".xml", sheets[i - 1]);
    }
    String main = link("m", "officeDocument", "xl/workbook.xml");
    parts.put("_rels/.rels", "<Relationships>" + main + "</Relationships>");
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    parts.put("xl/workbook.xml", "<workbook xmlns:r='r'><sheets>" + tabs + "</sheets></workbook>");
    parts.put("xl/styles.xml", STYLES);
    return parts;
  }

  static byte[] zip(Map<String, String> parts) {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(file)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return file.toByteArray();
  }

  private static String link(String id, String type, String target) {
    return "<Relationship Id='" + id + "' Type='x/" + type + "' Target='" + target + "'/>";
  }
}
