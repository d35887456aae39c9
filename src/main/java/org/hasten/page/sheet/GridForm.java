package org.hasten.page.sheet;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hasten.format.json.Json;
import org.hasten.model.Fields;
import org.hasten.model.Internal;
import org.hasten.model.RequestField;
import org.hasten.text.Language;
import org.hasten.text.Message;

/** What the grid's template needs beside an {@link Editor}'s columns and rows. */
@Internal
public final class GridForm {
  /** With a script, the grid holds one page of rows, since thousands of inputs slow every key. */
  private static final int PAGE_ROWS = 100;

  /** As in {@code editor.js}. */
  private static final int WIDE_COLUMNS = 5;

  /** A box that shows a column, or a group of them. */
  public record Box(String key, String label, String hint, boolean shown, boolean fixed) {}

  /** The boxes under one heading. */
  public record Boxes(String label, List<Box> boxes) {}

  private final Sheet sheet;
  private final Language language;

  GridForm(Sheet sheet, Language language) {
    this.sheet = sheet;
    this.language = language;
  }

  public int pageRows() {
    return PAGE_ROWS;
  }

  /** Whether the grid needs a card of its own, so that it does not squeeze the whole answer. */
  public boolean isWide() {
    return sheet.shownColumns().size() >= WIDE_COLUMNS;
  }

  /** The cells of the shown columns in the rows past the first page, as JSON. */
  public String laterRows() {
    List<String> columns = sheet.shownColumns();
    return list(
        sheet.rows().stream()
            .skip(PAGE_ROWS)
            .map(row -> list(columns.stream().map(column -> Json.quote(Sheet.cell(row, column))))));
  }

  private static String list(Stream<String> items) {
    return items.collect(Collectors.joining(",", "[", "]"));
  }

  /** The key of the box that shows this column. */
  public String group(String column) {
    return Columns.group(column).get(0);
  }

  public boolean isTime(String column) {
    return Columns.isTime(column);
  }

  public boolean shows(String column) {
    return sheet.shows(column);
  }

  /** A keypad of digits cannot type a date, or a priority in words. */
  public String inputMode(String column) {
    if (!Columns.isNumber(column)) {
      return "";
    }
    return Columns.takesDates(column) || Columns.isPriority(column) ? "text" : "decimal";
  }

  public List<Boxes> boxes() {
    List<String> ways =
        List.of(
            Columns.WORKLOAD,
            Columns.FIXED_TIME,
            Columns.SHORTENING.get(0),
            Columns.TWO_POINTS.get(0));
    List<String> others =
        Fields.OF_JOB.stream()
            .map(RequestField::key)
            .filter(key -> !key.equals(Columns.ID) && !ways.contains(key))
            .toList();
    return List.of(
        boxes("sheet.columns.time", ways.stream()),
        boxes("sheet.columns.shop", others.stream().filter(GridForm::isOfShop)),
        boxes("sheet.columns.model", others.stream().filter(key -> !isOfShop(key))));
  }

  private static boolean isOfShop(String column) {
    return column.equals(Columns.AFTER) || Fields.ofJob(column).orElseThrow().since() > 1;
  }

  private Boxes boxes(String labelKey, Stream<String> columns) {
    return new Boxes(say(labelKey), columns.map(this::box).toList());
  }

  private Box box(String column) {
    boolean shown = sheet.shows(column);
    boolean fixed = Columns.group(column).stream().anyMatch(sheet::hasValues);
    if (Columns.SHORTENING.contains(column)) {
      return new Box(column, say("sheet.shortening"), say("sheet.shortening.box"), shown, fixed);
    }
    if (Columns.TWO_POINTS.contains(column)) {
      return new Box(column, say("sheet.points"), say("sheet.points.box"), shown, fixed);
    }
    String label = Editor.label(column).in(language);
    return new Box(column, label, Columns.hint(column).in(language), shown, fixed);
  }

  private String say(String key) {
    return Message.of(key).in(language);
  }
}
