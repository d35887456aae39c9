package org.hasten.format.table.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import org.hasten.model.Place;
import org.hasten.model.Refusal;

/**
 * What the sheets of an xlsx file share (ECMA-376, part 1, section 18). The parts are read directly
 * because a table's reader must see merged ranges and formulas with no value, and must bound its
 * memory while it streams; the light libraries do neither.
 */
final class Workbook {
  /** What an object costs in memory, beside its text. */
  private static final int OVERHEAD = 48;

  private static final int MOST_SHEETS = 1_000;

  private record Link(String type, String part) {}

  private final Archive archive;
  private final Placeholders placeholders;
  private final List<String> strings = new ArrayList<>();
  private final List<NumberStyle> styles = new ArrayList<>();

  /** The steps by which a style indents its cells, for those that do. */
  private final Map<Integer, Integer> indents = new HashMap<>();

  private final List<Sheet> sheets = new ArrayList<>();
  private boolean from1904;

  private Workbook(Archive archive) {
    this.archive = archive;
    placeholders = new Placeholders(new Archive(archive));
  }

  /** The visible worksheets, in the order of their tabs. */
  static List<Sheet> sheets(Archive archive) {
    Workbook book = new Workbook(archive);
    String main =
        find(book.links(""), "/officeDocument")
            .map(part -> part.toLowerCase(Locale.ROOT))
            .filter(part -> part.contains("workbook") && part.endsWith(".xml"))
            .orElseThrow(() -> Refusal.of(Refusal.Kind.UNREADABLE, Place.ROOT, "table.otherKind"));
    Map<String, Link> links = book.links(main);
    archive.read(main, xml -> book.readSheets(xml, links));
    find(links, "/sharedStrings")
        .filter(archive::has)
        .ifPresent(part -> archive.read(part, book::readStrings));
    find(links, "/styles")
        .filter(archive::has)
        .ifPresent(part -> archive.read(part, book::readStyles));
    return book.sheets;
  }

  /** Each use counts as unpacking, or one long string could fill a million cells for nothing. */
  String string(int index) {
    String text = strings.get(index);
    archive.countUnpacked(text.length());
    return text;
  }

  Cell number(int column, String text, int style) {
    NumberStyle shown = style < styles.size() ? styles.get(style) : NumberStyle.PLAIN;
    return shown.cell(column, text, from1904);
  }

  /**
   * Project tools show an outline by indents. A name keeps its own as spaces, as it does in text.
   */
  Cell text(int column, String text, int style) {
    int steps =
        !text.isEmpty() && Character.isLetterOrDigit(text.charAt(0))
            ? indents.getOrDefault(style, 0)
            : 0;
    return new Cell(column, Cell.Kind.TEXT, steps == 0 ? text : "  ".repeat(steps) + text);
  }

  Placeholders placeholders() {
    return placeholders;
  }

  private void readSheets(Xml xml, Map<String, Link> links) throws XMLStreamException {
    while (xml.next()) {
      if (xml.name().equals("workbookPr")) {
        from1904 |= xml.flag("date1904");
      } else if (xml.name().equals("calcPr")) {
        placeholders.readCalculation(xml);
      } else if (xml.name().equals("sheet")) {
        Link link = links.get(xml.attribute("id"));
        String state = xml.attribute("state");
        boolean visible = state.isEmpty() || state.equals("visible");
        if (link != null) {
          placeholders.addSheet(held(xml.attribute("name")), link.part());
        }
        if (visible && link != null && link.type().endsWith("/worksheet")) {
          sheets.add(new Worksheet(held(xml.attribute("name")), link.part(), archive, this));
        }
        if (sheets.size() > MOST_SHEETS) {
          throw archive.tooLarge();
        }
      }
    }
  }

  private void readStrings(Xml xml) throws XMLStreamException {
    while (xml.next()) {
      if (xml.name().equals("si")) {
        strings.add(held(xml.richText()));
      }
    }
  }

  private void readStyles(Xml xml) throws XMLStreamException {
    Map<String, NumberStyle> custom = new LinkedHashMap<>();
    String section = "";
    while (xml.next()) {
      if (xml.depth() == 2) {
        section = xml.name();
      } else if (section.equals("numFmts") && xml.name().equals("numFmt")) {
        custom.put(held(xml.attribute("numFmtId")), NumberStyle.of(xml.attribute("formatCode")));
      } else if (section.equals("cellXfs") && xml.name().equals("xf")) {
        String id = held(xml.attribute("numFmtId"));
        styles.add(custom.getOrDefault(id, NumberStyle.builtIn(id)));
      } else if (section.equals("cellXfs") && xml.name().equals("alignment")) {
        String indent = xml.attribute("indent");
        if (indent.matches("[1-9]\\d?") && !xml.attribute("horizontal").equals("right")) {
          indents.put(styles.size() - 1, Integer.valueOf(held(indent)));
        }
      }
    }
  }

  /** The parts that this one refers to, by their ids. The package itself is the part "". */
  private Map<String, Link> links(String part) {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
    Map<String, Link> links = new LinkedHashMap<>();
    if (archive.has(list)) {
      archive.read(
          list,
          xml -> {
            while (xml.next()) {
              String target = xml.attribute("Target").replace('\\', '/');
              String path = target.startsWith("/") ? target.substring(1) : folder + target;
              Link link = new Link(held(xml.attribute("Type")), held(path));
              links.put(held(xml.attribute("Id")), link);
            }
          });
    }
    return links;
  }

  private static Optional<String> find(Map<String, Link> links, String type) {
    return links.values().stream()
        .filter(link -> link.type().endsWith(type))
        .map(Link::part)
        .findFirst();
  }

  private String held(String text) {
    archive.countHeld(OVERHEAD + (long) text.length());
    return text;
  }
}
