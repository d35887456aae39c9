package org.hasten.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Turns any text into a well-formed workbook of several sheets, so that mutations reach the cells
 * and are not spent on the XML. An empty line starts a sheet, whose first line is its name. Cells
 * stand between bars. {@code #0}, {@code #1}, {@code #2} and {@code #3} start a plain number, a
 * date, a time of day and a duration, and {@code =} a formula with no saved value.
 */
final class TextWorkbook {
  private static final String RELATIONS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final String STYLES =
      "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='22'/><xf numFmtId='20'/>"
          + "<xf numFmtId='46'/></cellXfs></styleSheet>";

  private TextWorkbook() {}

  static byte[] toXlsx(byte[] text) throws IOException {
    String escaped =
        new String(text, UTF_8)
            .replaceAll("[\\p{Cntrl}&&[^\n]]", " ")
            .replace("&", "&amp;")
            .replace("<", "&lt;")
            .replace("'", "&apos;");
    StringBuilder tabs = new StringBuilder();
    StringBuilder links = new StringBuilder(link("styles", "styles"));
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(file)) {
      zip.setLevel(0);
      String[] sheets = escaped.split("\n\n", -1);
      for (int i = 0; i < sheets.length; i++) {
        String[] lines = sheets[i].split("\n", -1);
        tabs.append("<sheet name='" + lines[0] + "' r:id='s" + i + "'/>");
        links.append(link("worksheet", "s" + i));
        add(zip, "xl/s" + i + ".xml", sheet(lines));
      }
      add(zip, "xl/styles.xml", STYLES);
      add(
          zip,
          "xl/workbook.xml",
          "<workbook xmlns:r='" + RELATIONS + "'><sheets>" + tabs + "</sheets></workbook>");
      add(zip, "xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
      add(
          zip,
          "_rels/.rels",
          "<Relationships>" + link("officeDocument", "xl/workbook") + "</Relationships>");
    }
    return file.toByteArray();
  }

  private static String sheet(String[] lines) {
    StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
    for (int row = 1; row < lines.length; row++) {
      xml.append("<row>");
      for (String text : lines[row].split("\\|", -1)) {
        xml.append(cell(text));
      }
      xml.append("</row>");
    }
    return xml + "</sheetData></worksheet>";
  }

  private static String cell(String text) {
    if (text.startsWith("=")) {
      return "<c><f>" + text.substring(1) + "</f></c>";
    }
    if (text.startsWith("#") && text.length() > 2) {
      return "<c s='" + text.charAt(1) % 4 + "'><v>" + text.substring(2) + "</v></c>";
    }
    return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
  }

  private static String link(String type, String name) {
    return "<Relationship Id='%s' Type='%s/%s' Target='%s.xml'/>"
        .formatted(name, RELATIONS, type, name);
  }

  private static void add(ZipOutputStream zip, String name, String xml) throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    zip.write(xml.getBytes(UTF_8));
  }
}
