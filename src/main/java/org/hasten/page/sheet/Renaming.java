package org.hasten.page.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.hasten.format.table.Predecessors;
import org.hasten.text.Message;

/**
 * New names for the ids that a grid cannot hold: its cells have one line, and are trimmed. Jobs
 * that differ keep different names, and {@code after} follows them.
 */
final class Renaming {
  private static final Pattern BREAKS = Pattern.compile("[\\r\\n\\x00]+");

  private final Sheet sheet;
  private final Set<String> ids = new HashSet<>();
  private final Map<String, String> names = new LinkedHashMap<>();

  Renaming(Sheet sheet) {
    this.sheet = sheet;
    List<String> entered = new ArrayList<>();
    for (Map<String, String> row : sheet.rows()) {
      String id = Sheet.cell(row, Columns.ID);
      entered.add(id.isEmpty() ? Sheet.nameOfRow(entered.size()) : id);
    }
    ids.addAll(entered);
    Set<String> taken = new HashSet<>(ids);
    for (int row = 0; row < entered.size(); row++) {
      String id = entered.get(row);
      String plain = BREAKS.matcher(id).replaceAll(" ").strip();
      if (!plain.equals(id) && !names.containsKey(id)) {
        String name = plain.isEmpty() ? Sheet.nameOfRow(row) : plain;
        while (!taken.add(name)) {
          name += " (" + (row + 1) + ')';
        }
        names.put(id, name);
      }
    }
  }

  Sheet sheet() {
    return names.isEmpty()
        ? sheet
        : new Sheet(
            sheet.settings(), sheet.rows().stream().map(this::renamed).toList(), sheet.asked());
  }

  /** What the user must be told, if anything. */
  List<Message> notes() {
    return names.values().stream()
        .limit(1)
        .map(first -> Message.of("sheet.renamed", names.size(), Message.clip(first)))
        .toList();
  }

  private Map<String, String> renamed(Map<String, String> row) {
    Map<String, String> renamed = new HashMap<>(row);
    renamed.computeIfPresent(Columns.ID, (column, id) -> name(id));
    renamed.computeIfPresent(
        Columns.AFTER,
        (column, cell) ->
            Predecessors.write(
                Predecessors.read(cell, ids::contains).stream().map(this::name).toList()));
    return renamed;
  }

  private String name(String id) {
    return names.getOrDefault(id, id);
  }
}
