package org.hasten.format.table.rows;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hasten.format.table.header.Column;
import org.hasten.format.table.header.ColumnMapping;
import org.hasten.format.table.header.Meaning;
import org.hasten.format.table.sheet.Cell;
import org.hasten.format.table.sheet.Row;
import org.hasten.model.Limits;
import org.hasten.model.Place;
import org.hasten.model.Refusal;

/**
 * The rows below a header that may be jobs or runs, totals included. Their cells go into its
 * columns.
 */
final class DataRows {
  /** Rows past the limit that may still turn out to be totals. */
  private static final int SPARE_ROWS = 100;

  /** A second name only helps to find a row, so a long one need not be kept whole. */
  private static final int LONGEST_ALIAS = 200;

  private static final Set<String> HINTS =
      Set.of(Meaning.ALIAS.key(), Meaning.OUTLINE.key(), Meaning.PARENT.key());

  /** What is known of a row beside the cells that are read. */
  private record Facts(int number, TotalLabel label, int outlineLevel, long filledColumns) {}

  private final List<Column> hints;
  private final List<Column> fields;
  private final Optional<Column> ids;
  private final List<Column> aliases;

  /** The places of the columns that make the table what it is. */
  private final List<Integer> work;

  private final Limits limits;
  private final Place place;
  private final List<Facts> kept = new ArrayList<>();
  private final SkippedRows skipped = new SkippedRows();
  private final BitSet filled = new BitSet();
  private long characters;
  private boolean hasOutlineLevels;

  DataRows(ColumnMapping mapping, Limits limits) {
    this.limits = limits;
    List<Column> columns = mapping.columns();
    hints = columns.stream().filter(DataRows::isHint).toList();
    fields = columns.stream().filter(column -> !isHint(column)).toList();
    ids = mapping.column(mapping.vocabulary().label());
    aliases = mapping.columns(Meaning.ALIAS.key());
    work = mapping.mainColumns().stream().map(Column::index).toList();
    place = mapping.vocabulary().place();
  }

  /** The columns without those that only say how rows belong together. */
  List<Column> fields() {
    return fields;
  }

  boolean isEmpty() {
    return kept.isEmpty();
  }

  int size() {
    return kept.size();
  }

  /** The number that the spreadsheet shows. */
  int rowNumber(int row) {
    return kept.get(row).number;
  }

  TotalLabel label(int row) {
    return kept.get(row).label;
  }

  boolean hasOutlineLevels() {
    return hasOutlineLevels;
  }

  int outlineLevel(int row) {
    return kept.get(row).outlineLevel;
  }

  /** The first 64 columns in which the row has something, as bits. */
  long filledColumns(int row) {
    return kept.get(row).filledColumns;
  }

  SkippedRows skipped() {
    return skipped;
  }

  /** Whether any row that was kept has something in this column, be it read or not. */
  boolean hasValuesIn(int column) {
    return filled.get(column);
  }

  Refusal tooManyRows() {
    return Refusal.of(Refusal.Kind.TOO_LARGE, place, "table.manyRows", limits.jobs());
  }

  /** Whether some row's number in the spreadsheet lies between these two, or is one of them. */
  boolean hasRowIn(int first, int last) {
    Facts wanted = new Facts(first, TotalLabel.NONE, 0, 0);
    int found = Collections.binarySearch(kept, wanted, Comparator.comparingInt(Facts::number));
    int next = found < 0 ? -found - 1 : found;
    return next < size() && rowNumber(next) <= last;
  }

  /** Whether the table has a column of ids, and this row none. */
  boolean lacksId(Row row) {
    return ids.isPresent() && id(row).isEmpty();
  }

  /** Whether the column only says how rows belong together. A group's name is often merged. */
  private static boolean isHint(Column column) {
    return HINTS.contains(column.key());
  }

  void add(Row row) {
    if (size() - SPARE_ROWS == limits.jobs()) {
      throw tooManyRows();
    }
    for (Column column : hints) {
      Cell cell = row.cell(column.index());
      column.add(cell.text().length() > LONGEST_ALIAS ? Cell.empty(cell.column()) : cell);
    }
    for (Column column : fields) {
      Cell cell = row.cell(column.index());
      characters += cell.text().length() + 1;
      if (characters > limits.bodyBytes()) {
        throw Refusal.of(Refusal.Kind.TOO_LARGE, place, "table.muchText", limits.bodyBytes());
      }
      column.add(cell);
    }
    long bits = 0;
    for (Cell cell : row.cells()) {
      filled.set(cell.column());
      bits |= cell.column() < Long.SIZE ? 1L << cell.column() : 0;
    }
    hasOutlineLevels |= row.outlineLevel() != 0;
    kept.add(new Facts(row.number(), labelOf(row), row.outlineLevel(), bits));
  }

  private TotalLabel labelOf(Row row) {
    TotalLabel label = TotalLabel.of(row, id(row), ids.isPresent());
    if (!label.isSure() && !row.sums().isEmpty() && !Collections.disjoint(work, row.sums())) {
      return TotalLabel.FORMULA;
    }
    for (Column alias : aliases) {
      label = label == TotalLabel.NONE ? TotalLabel.ofAlias(row.cell(alias.index())) : label;
    }
    return label;
  }

  private Optional<Cell> id(Row row) {
    return ids.map(column -> row.cell(column.index())).filter(cell -> !cell.isBlank());
  }
}
