package org.hasten.format.table.cells;

import org.hasten.format.table.sheet.Cell;
import org.hasten.format.table.sheet.Row;

/** Finds numbers and lengths of time, which tell a row of data from one of headings or notes. */
public final class Amounts {
  private Amounts() {}

  public static boolean isAmount(Cell cell) {
    return Numeral.isNumber(cell.text()) || Durations.read(cell.text()).isPresent();
  }

  public static boolean hasAmount(Row row) {
    for (Cell cell : row.cells()) {
      if (isAmount(cell)) {
        return true;
      }
    }
    return false;
  }

  /** The same for plain numbers only. */
  public static boolean hasNumber(Row row) {
    return row.cells().stream().anyMatch(cell -> Numeral.isNumber(cell.text()));
  }
}
