package org.hasten.format.table.cells;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.hasten.format.table.sheet.Cell;

/** A list of ids in one cell: {@code A, B; "Coil, wide"}. */
public final class IdLists {
  private static final String SEPARATORS = ",;|，；、\r\n\t";
  private static final Pattern BEYOND_COMMAS = Pattern.compile("[;|；、\\r\\n\\t]");
  private static final Set<String> NOBODY = Set.of("-", "--", "–", "—", "/", "none", "无");

  private IdLists() {}

  /**
   * The ids in a cell. Where the list as written names a job that does not exist, these are tried:
   * the whole cell as one id, spaces as separators, and commas as parts of ids. What is still
   * unknown is the model's to report.
   */
  public static List<String> read(String cell, Predicate<String> isId) {
    List<String> items = split(cell);
    if (items.stream().allMatch(isId)) {
      return items;
    }
    String whole = Ids.tidy(cell);
    if (isId.test(whole)) {
      return List.of(whole);
    }
    if (NOBODY.contains(whole.toLowerCase(Locale.ROOT))) {
      return List.of();
    }
    if (whole.startsWith("[") && whole.endsWith("]")) {
      // A list as JSON or Python writes it.
      items = split(whole.substring(1, whole.length() - 1).replace('\'', '"'));
    }
    List<String> ids = new ArrayList<>();
    for (String item : items) {
      List<String> words = List.of(Ids.tidy(item).split(" +(?:(?:&|\\+|and) +)?", -1));
      ids.addAll(!isId.test(item) && words.stream().allMatch(isId) ? words : List.of(item));
    }
    if (ids.stream().allMatch(isId) || cell.contains("\"")) {
      return ids;
    }
    List<String> withCommas = splitKeepingCommas(cell, isId);
    return withCommas.stream().allMatch(isId) ? withCommas : ids;
  }

  /** In "Brioche; Bagel, plain" the semicolon separates, and the comma is part of an id. */
  private static List<String> splitKeepingCommas(String cell, Predicate<String> isId) {
    return BEYOND_COMMAS
        .splitAsStream(cell)
        .map(Ids::tidy)
        .filter(part -> !part.isEmpty())
        .flatMap(part -> (isId.test(part) ? List.of(part) : split(part)).stream())
        .toList();
  }

  /** A cell that reads back as these ids, and that no spreadsheet takes for a formula. */
  public static String write(List<String> ids) {
    return ids.stream().map(IdLists::quote).collect(joining(", "));
  }

  public static String quote(String id) {
    boolean bare =
        Ids.isTidy(id)
            && !Ids.looksLikeFormula(id)
            && id.chars().noneMatch(c -> c == '"' || SEPARATORS.indexOf(c) >= 0);
    return bare ? id : '"' + id.replace("\"", "\"\"") + '"';
  }

  /** The list as it is written. */
  public static List<String> split(String cell) {
    List<String> items = new ArrayList<>();
    int start = 0;
    while (start < cell.length()) {
      int end = nextSeparator(cell, start);
      String item = Ids.tidy(cell.substring(start, end));
      if (item.startsWith("\"")) {
        int open = cell.indexOf('"', start);
        int close = closingQuote(cell, open);
        end = nextSeparator(cell, close);
        boolean sound = close < end && Cell.trim(cell.substring(close + 1, end)).isEmpty();
        items.add(
            sound
                ? cell.substring(open + 1, close).replace("\"\"", "\"")
                : Ids.tidy(cell.substring(open, end)));
      } else if (!item.isEmpty()) {
        items.add(item);
      }
      start = end + 1;
    }
    return items;
  }

  private static int nextSeparator(String cell, int from) {
    int at = from;
    while (at < cell.length() && SEPARATORS.indexOf(cell.charAt(at)) < 0) {
      at++;
    }
    return at;
  }

  /** The quote that is not doubled, or the end of the cell. */
  private static int closingQuote(String cell, int open) {
    int at = cell.indexOf('"', open + 1);
    while (at >= 0 && cell.startsWith("\"\"", at)) {
      at = cell.indexOf('"', at + 2);
    }
    return at < 0 ? cell.length() : at;
  }
}
