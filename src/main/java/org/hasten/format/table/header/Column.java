package org.hasten.format.table.header;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import org.hasten.format.table.sheet.Cell;
import org.hasten.model.TimeScale;

/**
 * A column that is read, with its cells packed: 100,000 rows of objects would fill a small heap.
 */
public final class Column {
  private static final Cell.Kind[] KINDS = Cell.Kind.values();

  private static final TimeScale[] SCALES = TimeScale.values();
  private static final Pattern PER = Pattern.compile("/|per|每");

  private String key;
  private final Cell heading;
  private final boolean isGuess;
  private String unit;

  /** Each cell is one character for its kind and its unit, and then its text. */
  private final StringBuilder cells = new StringBuilder();

  private int[] starts = new int[16];
  private int size;

  Column(String key, Cell heading, String unit, boolean isGuess) {
    this.isGuess = isGuess;
    this.key = key;
    this.heading = heading;
    this.unit = unit;
  }

  public String key() {
    return key;
  }

  public int index() {
    return heading.column();
  }

  public String letters() {
    return Cell.letters(index());
  }

  public String heading() {
    return heading.trimmed();
  }

  public String unit() {
    return unit;
  }

  /** The unit of time that the heading names, also in "min/piece". */
  public Optional<TimeScale> scale() {
    return TimeScale.of(PER.split(unit, 2)[0]);
  }

  /** Whether the heading gives an amount for each of something, as "Time per piece" does. */
  public boolean isRate() {
    return PER.matcher(unit).find();
  }

  /** Whether only a loose name says what the column is. */
  public boolean isGuess() {
    return isGuess;
  }

  /** Gives up a guess that the column's cells did not bear out. */
  public void ignore() {
    key = "";
  }

  /** Exchanges what two columns are, once their cells have shown the guess to be wrong. */
  public void swapKeys(Column other) {
    String own = key;
    key = other.key;
    other.key = own;
  }

  /** Takes a unit from a row of units, unless the heading had one. */
  public void offerUnit(String other) {
    unit = unit.isEmpty() ? other : unit;
  }

  @SuppressWarnings("EnumOrdinal") // It never leaves this class.
  public void add(Cell cell) {
    if (size + 1 == starts.length) {
      starts = Arrays.copyOf(starts, starts.length * 2);
    }
    int scale = cell.scale().map(it -> it.ordinal() + 1).orElse(0);
    cells.append((char) (scale * KINDS.length + cell.kind().ordinal())).append(cell.text());
    starts[++size] = cells.length();
  }

  /** A cell's first character, or a space if it has none. It often spares unpacking the cell. */
  public char first(int row) {
    return starts[row] + 1 < starts[row + 1] ? cells.charAt(starts[row] + 1) : ' ';
  }

  public boolean isBlank(int row) {
    return !Character.isLetterOrDigit(first(row)) && get(row).isBlank();
  }

  /** False if no cell has this text in it. */
  public boolean mayContain(String text) {
    return cells.indexOf(text) >= 0;
  }

  public Cell.Kind kind(int row) {
    return KINDS[cells.charAt(starts[row]) % KINDS.length];
  }

  public String text(int row) {
    return cells.substring(starts[row] + 1, starts[row + 1]);
  }

  public Cell get(int row) {
    int scale = cells.charAt(starts[row]) / KINDS.length;
    return new Cell(
        index(),
        kind(row),
        text(row),
        scale == 0 ? Optional.empty() : Optional.of(SCALES[scale - 1]));
  }
}
