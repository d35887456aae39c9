package org.hasten.format.table.header;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hasten.format.table.cells.Ids;
import org.hasten.format.table.sheet.Cell;
import org.hasten.model.Faults;
import org.hasten.model.Place;
import org.hasten.model.Refusal;
import org.hasten.text.Message;

/**
 * What a user says that columns are. An empty key means that the column is ignored.
 *
 * @param byHeading keys by a column's heading, or else by its letter
 * @param byIndex keys by a column's place, from 0
 */
public record ColumnChoice(Map<String, String> byHeading, Map<Integer, String> byIndex) {
  /** The parameter's name. */
  public static final String NAME = "columns";

  public static final ColumnChoice NONE = new ColumnChoice(Map.of(), Map.of());

  private static final Place PLACE = Place.ROOT.child(NAME);

  private static final int MOST = 1_000;

  /** A key ends an entry, so a heading may hold commas and colons. */
  private static final Pattern KEY = Pattern.compile(": *+([A-Za-z]*+) *+(?:,|$)");

  public static ColumnChoice byIndex(Map<Integer, String> keys) {
    return new ColumnChoice(Map.of(), Collections.unmodifiableMap(new TreeMap<>(keys)));
  }

  /** Reads {@code Heading:key,Other heading:}, or refuses it. */
  public static ColumnChoice parse(String text) {
    Map<String, String> keys = new LinkedHashMap<>();
    Matcher key = KEY.matcher(text);
    int at = 0;
    while (keys.size() < MOST && key.find()) {
      String heading = Cell.trim(text.substring(at, key.start()));
      if (keys.put(heading, key.group(1)) != null) {
        throw Refusal.of(Refusal.Kind.INVALID, PLACE, "table.choice.twice", Message.clip(heading));
      }
      at = key.end();
    }
    if (keys.isEmpty() || !text.substring(at).isBlank()) {
      String rest = Message.clip(text.substring(at));
      throw Refusal.of(Refusal.Kind.INVALID, PLACE, "table.choice.form", rest);
    }
    return new ColumnChoice(Collections.unmodifiableMap(keys), Map.of());
  }

  public boolean isEmpty() {
    return byHeading.isEmpty() && byIndex.isEmpty();
  }

  /** The key that was chosen for a heading, if this cell is one. */
  Optional<String> keyOf(Cell cell) {
    return byHeading.entrySet().stream()
        .filter(entry -> isSame(entry.getKey(), cell.text()))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  /** The chosen key of each column, by its place. What fits no column or no key is a fault. */
  public Map<Integer, String> resolve(Header header, Vocabulary vocabulary, Faults faults) {
    Map<Integer, String> keys = new TreeMap<>(byIndex);
    byHeading.forEach(
        (heading, key) -> {
          List<Integer> found = find(heading, header);
          if (found.isEmpty()) {
            faults.add(PLACE, "table.choice.noHeading", Message.clip(heading), header.headings());
          } else if (found.size() > 1 && !key.isEmpty() && !vocabulary.isList(key)) {
            List<String> letters = found.stream().limit(10).map(Cell::letters).toList();
            faults.add(PLACE, "table.choice.sameHeading", Message.clip(heading), letters);
          } else {
            found.forEach(index -> keys.put(index, key));
          }
        });
    for (Map.Entry<Integer, String> entry : keys.entrySet()) {
      String key = entry.getValue();
      if (!key.isEmpty() && !vocabulary.keys().contains(key)) {
        faults.add(PLACE, "table.choice.noField", Message.clip(key), vocabulary.keys());
        entry.setValue("");
      }
    }
    return keys;
  }

  /** The very heading comes first, then one that differs only in case or spaces, then a letter. */
  private static List<Integer> find(String heading, Header header) {
    List<Cell> cells = header.row().cells();
    List<Predicate<Cell>> tests =
        List.of(cell -> cell.trimmed().equals(heading), cell -> isSame(heading, cell.text()));
    for (Predicate<Cell> test : tests) {
      List<Integer> found = cells.stream().filter(test).map(Cell::column).toList();
      if (!found.isEmpty()) {
        return found;
      }
    }
    return IntStream.range(0, header.width())
        .filter(index -> Cell.letters(index).equals(heading))
        .boxed()
        .toList();
  }

  private static boolean isSame(String chosen, String heading) {
    // The lengths are compared first, since most cells of a sheet are tried against each choice.
    return heading.length() <= 2 * chosen.length() + 10
        && withoutSpaces(chosen).equalsIgnoreCase(withoutSpaces(heading));
  }

  private static String withoutSpaces(String text) {
    StringBuilder rest = new StringBuilder();
    Ids.tidy(text).chars().filter(c -> !Character.isWhitespace(c)).forEach(rest::appendCodePoint);
    return rest.toString();
  }
}
