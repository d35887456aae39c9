package org.hasten.format.table.rows;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hasten.format.table.cells.IdLists;
import org.hasten.format.table.cells.LinkText;
import org.hasten.format.table.header.Column;
import org.hasten.format.table.header.ColumnMapping;
import org.hasten.format.table.sheet.Cell;
import org.hasten.format.table.sheet.Row;
import org.hasten.model.JobText;

/** Finds links under a heading that no list could know: an ignored column that names other jobs. */
final class UnreadLinks {
  private static final int MOST_COLUMNS = 30;
  private static final int SAMPLES = 10;
  private static final int LONGEST = 200;

  /** For each ignored column, its first texts by the row that they stand in. */
  private final Map<Cell, Map<Integer, String>> samples = new LinkedHashMap<>();

  private final ColumnMapping mapping;

  UnreadLinks(ColumnMapping mapping) {
    this.mapping = mapping;
    if (mapping.vocabulary().isOfJobs()) {
      mapping.ignored().headings().stream()
          .limit(MOST_COLUMNS)
          .forEach(it -> samples.put(it, new HashMap<>()));
    }
  }

  void observe(int place, Row row) {
    for (Map.Entry<Cell, Map<Integer, String>> sample : samples.entrySet()) {
      Map<Integer, String> texts = sample.getValue();
      String text = texts.size() < SAMPLES ? row.cell(sample.getKey().column()).trimmed() : "";
      if (!text.isEmpty() && text.length() <= LONGEST && !LinkText.meansNobody(text)) {
        texts.put(place, text);
      }
    }
  }

  /** Some job comes first, so a column of links has a gap. That tells it from one of counts. */
  void report(int rows) {
    samples.values().removeIf(texts -> texts.isEmpty() || texts.size() == rows);
    Optional<Column> ids = mapping.column(JobText.ID.key());
    if (ids.isEmpty() || samples.isEmpty()) {
      return;
    }
    Map<String, Integer> places = new HashMap<>();
    IntStream.range(0, rows).forEach(row -> places.put(ids.get().get(row).trimmed(), row));
    samples.forEach(
        (heading, texts) -> {
          if (texts.keySet().stream().allMatch(row -> namesOthers(texts, row, places))) {
            String letters = Cell.letters(heading.column());
            mapping.warnings().addDoubt("table.unreadLinks", letters, heading.shown());
          }
        });
  }

  private static boolean namesOthers(
      Map<Integer, String> texts, int row, Map<String, Integer> places) {
    return IdLists.read(texts.getOrDefault(row, ""), places::containsKey).stream()
        .allMatch(id -> places.getOrDefault(id, row) != row);
  }
}
