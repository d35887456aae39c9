package org.hasten.page.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hasten.format.table.Predecessors;
import org.hasten.model.Internal;

/**
 * Keeps each {@code after} cell pointing at the same jobs while rows are moved, removed and renamed
 * without a script. {@code links.js} does the same in the browser.
 */
@Internal
public final class Links {
  /** With a row's index, names the hidden field that tells what the page called that row. */
  private static final String FORMER_NAME = "was.";

  private Links() {}

  /** The hidden fields by which {@link #followRenames} knows a predecessor under a new name. */
  static Map<String, String> formerNames(Sheet sheet) {
    List<Map<String, String>> rows = sheet.rows();
    Map<String, List<Integer>> jobs = rowsByName(rows);
    Map<String, String> fields = new LinkedHashMap<>();
    for (Map<String, String> row : rows) {
      for (String name : predecessors(row, jobs.keySet())) {
        List<Integer> named = jobs.getOrDefault(name, List.of());
        if (named.size() == 1) {
          fields.put(FORMER_NAME + named.get(0), name);
        }
      }
    }
    return fields;
  }

  /**
   * The posted sheet, with links to a name that is gone pointing at the row that had it. A name
   * that some job still has is left alone, since the user may have typed that link just now.
   */
  public static Sheet followRenames(Sheet sheet) {
    List<Map<String, String>> rows = sheet.rows();
    Set<String> present = rowsByName(rows).keySet();
    Map<String, String> renamed = new HashMap<>();
    for (int row = 0; row < rows.size(); row++) {
      String former = sheet.setting(FORMER_NAME + row);
      if (!former.isEmpty() && !present.contains(former) && !Sheet.isBlank(rows.get(row))) {
        renamed.put(former, Sheet.jobName(rows, row));
      }
    }
    if (renamed.isEmpty()) {
      return sheet;
    }
    Set<String> known = new HashSet<>(present);
    known.addAll(renamed.keySet());
    return new Sheet(
        sheet.settings(),
        relinked(rows, known, name -> Stream.of(renamed.getOrDefault(name, name))),
        sheet.asked());
  }

  /**
   * The rows after a move or a removal, which renames the jobs that are called after their row. A
   * removed job's successors take over its predecessors.
   *
   * @param after the very maps that are in {@code before}, rearranged
   */
  static List<Map<String, String>> followRows(
      List<Map<String, String>> before, List<Map<String, String>> after) {
    IdentityHashMap<Map<String, String>, String> newNames = new IdentityHashMap<>();
    for (int row = 0; row < after.size(); row++) {
      newNames.put(after.get(row), Sheet.jobName(after, row));
    }
    Map<String, List<Integer>> jobs = rowsByName(before);
    Map<String, String> renamed = new HashMap<>();
    Map<String, List<String>> inherited = new HashMap<>();
    jobs.forEach(
        (name, named) -> {
          // A name that two jobs share does not tell which of them a link means.
          if (named.size() == 1) {
            Map<String, String> row = before.get(named.get(0));
            if (newNames.containsKey(row)) {
              renamed.put(name, newNames.get(row));
            } else {
              inherited.put(name, predecessors(row, jobs.keySet()));
            }
          }
        });
    return relinked(
        after,
        jobs.keySet(),
        name ->
            inherited.getOrDefault(name, List.of(name)).stream()
                .filter(kept -> !inherited.containsKey(kept))
                .map(kept -> renamed.getOrDefault(kept, kept)));
  }

  /** A cell whose links stay the same keeps its spelling. */
  private static List<Map<String, String>> relinked(
      List<Map<String, String>> rows, Set<String> known, Function<String, Stream<String>> follow) {
    List<Map<String, String>> relinked = new ArrayList<>();
    for (Map<String, String> row : rows) {
      List<String> names = predecessors(row, known);
      List<String> followed = names.stream().flatMap(follow).toList();
      Map<String, String> cells = new HashMap<>(row);
      if (!followed.equals(names)) {
        cells.put(Columns.AFTER, Predecessors.write(followed.stream().distinct().toList()));
      }
      relinked.add(cells);
    }
    return relinked;
  }

  private static List<String> predecessors(Map<String, String> row, Set<String> names) {
    return Predecessors.read(Sheet.cell(row, Columns.AFTER), names::contains);
  }

  private static Map<String, List<Integer>> rowsByName(List<Map<String, String>> rows) {
    Map<String, List<Integer>> jobs = new HashMap<>();
    for (int row = 0; row < rows.size(); row++) {
      if (!Sheet.isBlank(rows.get(row))) {
        jobs.computeIfAbsent(Sheet.jobName(rows, row), first -> new ArrayList<>()).add(row);
      }
    }
    return jobs;
  }
}
