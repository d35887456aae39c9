package org.hasten.format.table.rows;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.hasten.format.table.cells.TableWarnings;
import org.hasten.format.table.header.Column;
import org.hasten.format.table.header.ColumnMapping;
import org.hasten.format.table.sheet.Cell;
import org.hasten.format.table.sheet.Row;
import org.hasten.model.JobList;
import org.hasten.model.JobText;
import org.hasten.text.Message;

/**
 * Finds an unquoted list of predecessors in comma-separated text. Its second id lands in the next
 * column, and is lost if that one is ignored.
 */
final class SplitLists {
  /** Ids are short, and the notes beside them need not be kept. */
  private static final int LONGEST_ID = 100;

  private final Optional<Column> links;
  private final Optional<Column> ids;

  /** The first row of each text that stands next to a list. */
  private final Map<String, Integer> besideLists = new HashMap<>();

  private final Set<String> besideNothing = new HashSet<>();

  SplitLists(ColumnMapping mapping) {
    ids = mapping.column(JobText.ID.key());
    links =
        mapping.columns(JobList.AFTER.key()).stream()
            .filter(column -> mapping.header().sheet().isSeparatedBy(','))
            .filter(column -> !mapping.isRead(column.index() + 1))
            .findFirst();
  }

  void observe(Row row) {
    if (links.isPresent()) {
      int column = links.get().index();
      String next = row.cell(column + 1).trimmed();
      if (next.isEmpty() || next.length() > LONGEST_ID) {
        return;
      }
      if (row.cell(column).isBlank()) {
        besideNothing.add(next);
      } else {
        besideLists.putIfAbsent(next, row.number());
      }
    }
  }

  /** A column that also names jobs where there is no list, such as one of successors, is sound. */
  void report(int rows, TableWarnings warnings) {
    if (ids.isEmpty() || besideLists.isEmpty()) {
      return;
    }
    List<String> named =
        IntStream.range(0, rows).mapToObj(row -> ids.get().get(row).trimmed()).toList();
    if (named.stream().noneMatch(besideNothing::contains)) {
      String letters = Cell.letters(links.orElseThrow().index() + 1);
      for (String id : named) {
        Integer row = besideLists.get(id);
        if (row != null) {
          warnings.add("table.splitList", row, letters, Message.clip(id));
        }
      }
    }
  }
}
