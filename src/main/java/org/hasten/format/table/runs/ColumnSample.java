package org.hasten.format.table.runs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hasten.format.table.cells.Amounts;
import org.hasten.format.table.header.Header;
import org.hasten.format.table.sheet.Cell;
import org.hasten.format.table.sheet.Row;

/** The first rows of a log, which show what varies in its columns before they are chosen. */
final class ColumnSample {
  private static final int MOST_ROWS = 1_000;
  private static final int MOST_CHARACTERS = 1 << 18;

  /** Two equal values may be chance. */
  private static final int LEAST_REPEATS = 2;

  private final List<Row> rows = new ArrayList<>();
  private int characters;

  ColumnSample(Header header) {
    header
        .sheet()
        .read(
            row -> {
              if (row.number() > header.row().number() && Amounts.hasAmount(row)) {
                rows.add(row);
                characters += row.cells().stream().mapToInt(it -> it.text().length() + 1).sum();
              }
              return rows.size() < MOST_ROWS && characters < MOST_CHARACTERS;
            });
  }

  /** Whether some value stands in the column twice. */
  boolean repeats(int column) {
    List<String> texts = texts(column);
    return Set.copyOf(texts).size() < texts.size();
  }

  /** The column's cells that are not blank. */
  List<String> texts(int column) {
    return rows.stream()
        .map(row -> row.cell(column).trimmed())
        .filter(it -> !it.isEmpty())
        .toList();
  }

  /** Whether the runs of some job have different amounts in the column. */
  boolean varies(int column, Optional<Integer> job) {
    return amounts(column, job).values().stream().anyMatch(it -> Set.copyOf(it).size() > 1);
  }

  /** Whether each job has one amount in the column, and there are runs enough to see that. */
  boolean isConstant(int column, Optional<Integer> job) {
    int repeats = amounts(column, job).values().stream().mapToInt(it -> it.size() - 1).sum();
    return repeats >= LEAST_REPEATS && !varies(column, job);
  }

  private Map<String, List<String>> amounts(int column, Optional<Integer> job) {
    Map<String, List<String>> byJob = new HashMap<>();
    for (Row row : rows) {
      Cell cell = row.cell(column);
      if (Amounts.isAmount(cell)) {
        String name = job.map(index -> JobNames.withoutTag(row.cell(index).trimmed())).orElse("");
        byJob.computeIfAbsent(name, any -> new ArrayList<>()).add(cell.trimmed());
      }
    }
    return byJob;
  }
}
