package org.hasten.format.table.jobs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.hasten.format.table.cells.IdLists;
import org.hasten.format.table.cells.Ids;
import org.hasten.format.table.cells.LinkText;
import org.hasten.format.table.header.Column;
import org.hasten.format.table.header.Meaning;
import org.hasten.format.table.rows.RowSelection;
import org.hasten.format.table.rows.Table;

/**
 * One way in which a table's links may name its rows.
 *
 * @param rows each name's place in the {@link RowSelection}
 * @param isNumbering whether the names are only counted, and stand in no column
 */
record RowNames(Map<String, Integer> rows, boolean isNumbering) {
  /** The row of an item that names none. */
  private static final int NONE = -1;

  /**
   * One entry of a list of links: as it is written, as it is understood, and the row that it names.
   */
  record Item(String text, LinkText link, int row) {
    boolean namesRow() {
      return row != NONE;
    }
  }

  /** The ways that a table has, the likeliest first. Each also knows the ids. */
  static List<RowNames> in(Table table, Map<String, Integer> ids) {
    RowSelection all = table.selection();
    List<RowNames> ways = new ArrayList<>(List.of(new RowNames(ids, false)));
    List<Column> others = new ArrayList<>(table.columns(Meaning.ALIAS.key()));
    others.addAll(table.columns(Meaning.OUTLINE.key()));
    for (Column alias : others) {
      ways.add(of(ids, all.size(), row -> Ids.typed(Table.text(alias.get(row))), false));
    }
    // Where jobs have numbers of their own, one that is missing is a mistake.
    if (ways.stream().flatMap(way -> way.rows.keySet().stream()).noneMatch(RowNames::isNumber)) {
      ways.add(of(ids, all.size(), row -> Integer.toString(row + 1), true));
      ways.add(of(ids, all.size(), row -> Integer.toString(all.rowNumber(row)), true));
    }
    return ways;
  }

  /** The items of a cell, without those that mean nobody. */
  List<Item> items(String cell) {
    List<Item> items = find(IdLists.split(cell));
    if (!items.stream().allMatch(Item::namesRow)) {
      items = find(IdLists.read(cell, text -> LinkText.meansNobody(text) || find(text).namesRow()));
      items.removeIf(item -> !item.namesRow() && LinkText.meansNobody(item.text));
    }
    return items;
  }

  private List<Item> find(List<String> texts) {
    List<Item> items = new ArrayList<>(texts.size());
    texts.forEach(text -> items.add(find(text)));
    return items;
  }

  /** The exact name comes first, which spares nearly every link the other readings. */
  private Item find(String text) {
    int exact = rows.getOrDefault(text, NONE);
    for (LinkText link : exact == NONE ? LinkText.readings(text) : List.<LinkText>of()) {
      Integer row = rows.get(link.name());
      if (row != null) {
        return new Item(text, link, row);
      }
    }
    return new Item(text, LinkText.plain(text), exact);
  }

  /** A name that two rows share names neither. */
  private static RowNames of(
      Map<String, Integer> ids, int size, IntFunction<String> nameOf, boolean isNumbering) {
    Map<String, Integer> rows = new HashMap<>();
    Set<String> shared = new HashSet<>(Set.of(""));
    for (int row = 0; row < size; row++) {
      String name = nameOf.apply(row);
      if (rows.put(name, row) != null) {
        shared.add(name);
      }
    }
    // Levels repeat, and the one that does not is no name either.
    rows.keySet().removeIf(name -> shared.contains(name) || (shared.size() > 1 && isNumber(name)));
    ids.forEach(rows::putIfAbsent);
    return new RowNames(rows, isNumbering);
  }

  private static boolean isNumber(String name) {
    return !name.isEmpty() && name.chars().allMatch(Character::isDigit);
  }
}
