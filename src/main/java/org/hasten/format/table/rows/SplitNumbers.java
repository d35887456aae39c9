package org.hasten.format.table.rows;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.hasten.format.table.cells.Numeral;
import org.hasten.format.table.cells.TableWarnings;
import org.hasten.format.table.header.Column;
import org.hasten.format.table.header.Header;
import org.hasten.format.table.header.Vocabulary;
import org.hasten.format.table.sheet.Cell;
import org.hasten.format.table.sheet.Row;
import org.hasten.model.Faults;
import org.hasten.model.Place;
import org.hasten.text.Message;

/**
 * Finds an unquoted 1,200 or 0,04 in comma-separated text. It reads as two sound cells, so the
 * evidence is in what it pushes along: a row longer than the others, or a number among the notes.
 */
final class SplitNumbers {
  private static final Pattern TYPICAL =
      Pattern.compile("[1-9]\\d{0,2},\\d{3}(?:\\.\\d+)?|(?:0,\\d+|\\d+,0\\d+)%?");
  private static final Pattern POSSIBLE = Pattern.compile("\\d+,\\d+(?:%|[eE][-+]?\\d+)?");
  private static final Pattern LEADING_ZERO = Pattern.compile(".*,0\\d+%?");

  /**
   * Two neighbouring cells that may be one number.
   *
   * @param spills whether the ignored column after the numbers holds a number in this row
   */
  private record Suspect(int row, int width, int column, String text, boolean spills) {}

  private final Header header;
  private final BitSet numeric = new BitSet();
  private final BitSet ignored = new BitSet();
  private final List<Suspect> suspects = new ArrayList<>();

  /** Whether some row has no number in that ignored column. */
  private boolean hasGaps;

  private int narrowest = Integer.MAX_VALUE;

  SplitNumbers(Header header, Vocabulary vocabulary, List<Column> columns) {
    this.header = header;
    ignored.set(0, header.row().width());
    for (Column column : columns) {
      ignored.clear(column.index());
      numeric.set(column.index(), vocabulary.isNumber(column.key()));
    }
  }

  void observe(Row row) {
    Cell last = row.cells().get(row.cells().size() - 1);
    if (!header.sheet().isSeparatedBy(',') || last.column() >= header.row().width()) {
      return;
    }
    narrowest = Math.min(narrowest, row.width());
    int afterNumbers = numeric.length();
    boolean spills = ignored.get(afterNumbers) && Numeral.isNumber(row.cell(afterNumbers).text());
    hasGaps |= !spills;
    if (row.width() > header.row().width() || (spills && last.column() == afterNumbers)) {
      find(row, TYPICAL, spills).or(() -> find(row, POSSIBLE, spills)).ifPresent(suspects::add);
    }
  }

  /** Refuses what has two signs of a split, and warns of what has one. */
  void report(Place place, Faults faults, TableWarnings warnings) {
    for (Suspect suspect : suspects) {
      boolean isLong = suspect.width() > header.row().width();
      boolean standsOut = isLong && suspect.width() > narrowest;
      String text = Message.clip(suspect.text());
      if (standsOut && (suspect.spills() || TYPICAL.matcher(suspect.text()).matches())) {
        Message message = Message.of("table.splitNumber", text);
        faults.add(header.fault(place, suspect.row(), suspect.column(), message));
      } else if (standsOut
          || (suspect.spills() && (isLong || hasGaps))
          || LEADING_ZERO.matcher(suspect.text()).matches()) {
        warnings.add("table.maybeSplit", suspect.row(), Cell.letters(suspect.column()), text);
      }
    }
  }

  private Optional<Suspect> find(Row row, Pattern number, boolean spills) {
    for (int column = numeric.nextSetBit(0); column >= 0; column = numeric.nextSetBit(column + 1)) {
      String text = row.cell(column).text() + ',' + row.cell(column + 1).text();
      if (number.matcher(text).matches()) {
        return Optional.of(new Suspect(row.number(), row.width(), column, text, spills));
      }
    }
    return Optional.empty();
  }
}
