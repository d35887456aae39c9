package org.hasten.format.table.header;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hasten.format.table.cells.Amounts;
import org.hasten.format.table.sheet.Cell;
import org.hasten.format.table.sheet.Row;
import org.hasten.format.table.sheet.Sheet;

/** Looks through the top of one sheet for the row with the most known headings above numbers. */
final class HeaderSearch implements Sheet.Visitor {
  /** Titles and notes above a table may take nearly this many rows, empty ones aside. */
  private static final int ROWS_SEARCHED = 100;

  /** Joining compares every cell with every other, and no header of two rows is wider. */
  private static final int MOST_JOINED = 100;

  private final Sheet sheet;
  private final Vocabulary vocabulary;
  private final Function<Cell, Optional<String>> keyOf;
  private Optional<Header> best = Optional.empty();

  /** Where the best header's first numbers are still awaited. */
  private Set<Integer> numberColumns = Set.of();

  private Row previous = new Row(0, List.of(), 0, false);
  private int rows;

  HeaderSearch(Sheet sheet, Vocabulary vocabulary, Function<Cell, Optional<String>> keyOf) {
    this.keyOf = keyOf;
    this.sheet = sheet;
    this.vocabulary = vocabulary;
  }

  Optional<Header> best() {
    return best;
  }

  @Override
  public boolean row(Row row) {
    if (row.cells().stream()
        .anyMatch(c -> numberColumns.contains(c.column()) && Amounts.isAmount(c))) {
      best = best.map(header -> header.withSample(row));
      numberColumns = Set.of();
    } else {
      consider(row);
    }
    previous = row;
    return ++rows < ROWS_SEARCHED && best.filter(Header::isTable).isEmpty();
  }

  private void consider(Row row) {
    Header single = header(row, withHeadingsAbove(row), false);
    Optional<Header> joined = joinedWithAbove(row, single);
    Header header = joined.orElse(single);
    boolean completesBest =
        joined.isPresent()
            && best.filter(upper -> upper.row().number() == previous.number()).isPresent();
    if (completesBest
        || (header.known() > 0 && best.map(earlier -> replaces(header, earlier)).orElse(true))) {
      best = Optional.of(header);
      // One known word beside a number is a note, such as "Time, 8".
      numberColumns =
          header.known() == 1 && Amounts.hasAmount(row)
              ? Set.of()
              : header.row().cells().stream()
                  .filter(cell -> keyOf.apply(cell).filter(vocabulary::isNumber).isPresent())
                  .map(Cell::column)
                  .collect(Collectors.toSet());
    }
  }

  private Header header(Row counted, Row headings, boolean isOnTwoRows) {
    Set<String> keys = keys(counted);
    boolean hasMain = keys.stream().anyMatch(vocabulary.main()::contains);
    return new Header(sheet, headings, keys.size(), hasMain, Optional.empty(), isOnTwoRows);
  }

  private Set<String> keys(Row row) {
    return row.cells().stream().flatMap(it -> keyOf.apply(it).stream()).collect(Collectors.toSet());
  }

  /**
   * This row and the one above as one header, if together they name more than either does, or if
   * this one divides a column of numbers that the other names.
   */
  private Optional<Header> joinedWithAbove(Row row, Header single) {
    if (previous.number() != row.number() - 1
        || isTitle(previous, row)
        || Math.max(previous.cells().size(), row.cells().size()) > MOST_JOINED
        || Amounts.hasAmount(previous)
        || Amounts.hasAmount(row)
        || row.cells().stream().map(Cell::trimmed).allMatch(HeaderSearch::isBelowHeading)) {
      return Optional.empty();
    }
    Row both = TwoRowHeader.join(previous, row, cell -> keyOf.apply(cell).isPresent());
    Header joined = header(both, both, true);
    int above = keys(previous).size();
    boolean namesMore = joined.known() > Math.max(above, keys(single.row()).size());
    boolean divides =
        previous.cells().size() > 1
            && single.known() <= above
            && !single.hasMain()
            && keys(previous).stream().anyMatch(vocabulary.main()::contains)
            && TwoRowHeader.divides(previous, row);
    return Optional.of(joined).filter(any -> (namesMore && joined.hasMain()) || divides);
  }

  /** One cell at the left edge is about the whole table, and not about some of its columns. */
  private static boolean isTitle(Row upper, Row lower) {
    List<Cell> cells = upper.cells();
    return cells.isEmpty()
        || (cells.size() == 1 && cells.get(0).column() <= lower.cells().get(0).column());
  }

  private static boolean isBelowHeading(String text) {
    return Heading.isUnit(text) || PageHeadings.isHint(text) || text.matches("[-:=_]+");
  }

  private static boolean replaces(Header later, Header earlier) {
    if (earlier.sample().isPresent()) {
      // The earlier one has numbers but no main column, as a block of settings does.
      return later.hasMain() && !Amounts.hasNumber(later.row());
    }
    boolean winsTie = later.hasMain() && (!earlier.hasMain() || Amounts.hasNumber(earlier.row()));
    return later.known() > earlier.known() || (later.known() == earlier.known() && winsTie);
  }

  /** A heading that spans two rows is stored in the upper one. */
  private Row withHeadingsAbove(Row row) {
    List<Cell> cells = new ArrayList<>(row.cells());
    if (previous.number() == row.number() - 1
        && previous.cells().size() > 1
        && !Amounts.hasNumber(previous)) {
      previous.cells().stream()
          .filter(above -> row.cell(above.column()).isBlank())
          .forEach(cells::add);
      cells.sort(Comparator.comparingInt(Cell::column));
    }
    return new Row(row.number(), cells, row.width(), row.hidden());
  }
}
