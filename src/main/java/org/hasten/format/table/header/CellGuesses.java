package org.hasten.format.table.header;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hasten.format.table.cells.Amounts;
import org.hasten.format.table.sheet.Cell;
import org.hasten.format.table.sheet.Row;
import org.hasten.model.TimeScale;

/**
 * Knows two kinds of column by their cells, under any heading or none: units, and outline numbers.
 */
final class CellGuesses {
  private static final int ROWS_SEEN = 200;
  private static final int MOST_COLUMNS = 50;
  private static final Pattern OUTLINE_NUMBER = Pattern.compile("\\d{1,4}(?:\\.\\d{1,4}){0,9}\\.?");

  private final ColumnMapping mapping;

  /** For each column that is not read, its first texts that are not blank. */
  private final Map<Integer, List<String>> texts = new TreeMap<>();

  private CellGuesses(ColumnMapping mapping) {
    this.mapping = mapping;
    Header header = mapping.header();
    IntStream.range(0, Math.min(header.width(), MOST_COLUMNS))
        .filter(column -> !mapping.isRead(column) && !mapping.isChosen(column))
        .forEach(column -> texts.put(column, new ArrayList<>()));
    if (!texts.isEmpty()) {
      header.sheet().read(row -> row.number() <= header.row().number() || observe(row));
    }
  }

  /** The keys of those columns that their cells show, by their places. */
  static Map<Integer, String> of(ColumnMapping mapping) {
    CellGuesses guesses = new CellGuesses(mapping);
    Map<Integer, String> keys = new TreeMap<>();
    String outline = Meaning.OUTLINE.key();
    boolean lacksOutline = mapping.vocabulary().isOfJobs() && !mapping.has(outline);
    guesses.texts.forEach(
        (column, own) -> {
          if (guesses.followsPlainTimes(column) && guesses.areUnits(own)) {
            keys.put(column, Meaning.UNIT.key());
          } else if (lacksOutline && !keys.containsValue(outline) && areOutlineNumbers(own)) {
            keys.put(column, outline);
          }
        });
    return keys;
  }

  /** A note or another table's header has other things in these columns. */
  private boolean observe(Row row) {
    if (Amounts.hasAmount(row)) {
      for (Cell cell : row.cells()) {
        Optional.ofNullable(texts.get(cell.column())).ifPresent(own -> own.add(cell.shown()));
      }
    }
    return row.number() < mapping.header().row().number() + ROWS_SEEN;
  }

  private boolean followsPlainTimes(int column) {
    return mapping.columns().stream()
        .anyMatch(
            it ->
                it.index() == column - 1
                    && it.scale().isEmpty()
                    && mapping.vocabulary().holds(it.key(), Meaning.Content.DURATION));
  }

  /**
   * Letters such as S, M and H are more often sizes or priorities, and "day" or "week" how often a
   * job recurs. Times that all have one unit add up rightly without it, unless they are to be
   * converted.
   */
  private boolean areUnits(List<String> own) {
    List<TimeScale> units = own.stream().flatMap(text -> TimeScale.of(text).stream()).toList();
    return units.size() == own.size()
        && own.stream().anyMatch(text -> text.length() > 1 || text.equals("h"))
        && units.stream().anyMatch(TimeScale::hasOneLength)
        && (Set.copyOf(units).size() > 1 || mapping.choice().timeUnit().isPresent());
  }

  /** Whether nearly all are such as 2 or 2.1, and some 2.1 comes right after its 2. */
  private static boolean areOutlineNumbers(List<String> own) {
    return own.stream().filter(OUTLINE_NUMBER.asMatchPredicate()).count() * 4 > own.size() * 3L
        && IntStream.range(1, own.size())
            .anyMatch(
                row ->
                    own.get(row)
                        .replaceFirst("\\.$", "")
                        .equals(own.get(row - 1).replaceFirst("\\.0?$", "") + ".1"));
  }
}
