package org.hasten.format.table.sheet;

import java.util.List;
import org.hasten.model.Place;
import org.hasten.model.Refusal;

/**
 * A row that has something in it.
 *
 * @param number as a spreadsheet shows it, from 1
 * @param cells those that are not blank, from left to right
 * @param width the number of fields in delimited text, blank ones included; 0 in a workbook
 * @param outlineLevel how many groups of a workbook's outline hold the row; otherwise 0
 * @param sums the columns in which a workbook's formula only adds up other rows of that column
 */
public record Row(
    int number, List<Cell> cells, int width, boolean hidden, int outlineLevel, List<Integer> sums) {
  /** Excel's own limits. */
  static final int LAST = 1_048_576;

  static final int WIDEST = 16_384;

  static final int MOST_CELLS = 1_000;

  /** A row with no sums. */
  public Row(int number, List<Cell> cells, int width, boolean hidden, int outlineLevel) {
    this(number, cells, width, hidden, outlineLevel, List.of());
  }

  /** A row outside any outline. */
  public Row(int number, List<Cell> cells, int width, boolean hidden) {
    this(number, cells, width, hidden, 0, List.of());
  }

  /** The cell in this column, which may be empty. */
  public Cell cell(int column) {
    for (int i = 0; i < cells.size(); i++) {
      if (cells.get(i).column() == column) {
        return cells.get(i);
      }
    }
    return Cell.empty(column);
  }

  /** Adds a cell to a row that is being read, unless it is blank. */
  static void add(Cell cell, List<Cell> cells, int number) {
    if (cell.isBlank()) {
      return;
    }
    if (cells.size() == MOST_CELLS || cell.column() >= WIDEST) {
      throw Refusal.of(Refusal.Kind.TOO_LARGE, Place.ROOT, "table.wideRow", number, MOST_CELLS);
    }
    cells.add(cell);
  }
}
