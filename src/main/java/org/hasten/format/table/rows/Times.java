package org.hasten.format.table.rows;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import org.hasten.format.table.cells.Durations;
import org.hasten.format.table.cells.Durations.Span;
import org.hasten.format.table.cells.NumberCells;
import org.hasten.format.table.cells.Numeral;
import org.hasten.format.table.header.Column;
import org.hasten.format.table.header.ColumnMapping;
import org.hasten.format.table.header.Vocabulary;
import org.hasten.format.table.sheet.Cell;
import org.hasten.model.Fault;
import org.hasten.model.Option;
import org.hasten.model.TimeScale;
import org.hasten.text.Message;

/** Brings a table's times into one unit. A time with no unit is taken to be in that one. */
final class Times {
  private static final Pattern TWO_PARTS = Pattern.compile("\\d+[:：]\\d\\d");

  /** Where a unit is first used. */
  private record Use(int row, Column column) {}

  private final ColumnMapping mapping;
  private final NumberCells numbers;
  private final List<Column> columns;
  private final UnitColumns unitColumns;
  private final TimeCells cells;

  /** For a column in which a text has its own unit, one such text. */
  private final Map<Column, String> withUnits = new HashMap<>();

  private final Map<TimeScale, Use> used = new EnumMap<>(TimeScale.class);
  private Optional<TimeScale> unit = Optional.empty();

  Times(ColumnMapping mapping, NumberCells numbers, int rows) {
    unitColumns = new UnitColumns(mapping, rows);
    this.mapping = mapping;
    this.numbers = numbers;
    Vocabulary vocabulary = mapping.vocabulary();
    columns = mapping.columns().stream().filter(it -> vocabulary.isTime(it.key())).toList();
    cells = new TimeCells(mapping, unitColumns, columns);
    for (Column column : columns) {
      if (column.isRate()) {
        mapping
            .warnings()
            .addDoubt("table.perPiece", column.letters(), Message.clip(column.heading()));
      }
    }
  }

  /** The unit of the numbers that {@link #read} gives, if any time has one. */
  Optional<TimeScale> unit() {
    return unit;
  }

  TimeCells cells() {
    return cells;
  }

  /** Shows the numbers within a time to the reader of decimal marks. */
  void observe(Cell cell, Column column) {
    cells.observe(cell, column);
    Durations.read(cell.text())
        .ifPresent(span -> span.parts().forEach(part -> numbers.observe(part.number())));
  }

  /** Finds the unit from the rows that are read. It is a fault if they have no one unit. */
  Optional<Fault> settle(int[] rows, IntUnaryOperator rowNumber) {
    for (Column column : columns) {
      for (int row : rows) {
        noteUnit(row, column, rowNumber.applyAsInt(row));
      }
    }
    reportUnknownUnits();
    Optional<String> label = mapping.choice().timeUnit();
    unit = label.flatMap(TimeScale::of).filter(any -> !used.isEmpty());
    if (unit.isPresent()) {
      if (!used.keySet().equals(Set.of(unit.get()))) {
        mapping.warnings().add("table.converted", unit.get().key());
        if (!mapping.vocabulary().isOfJobs() && used.containsKey(TimeScale.DAY)) {
          mapping.warnings().add("table.daysOf24");
        }
      }
      return Optional.empty();
    }
    List<Use> uses = List.copyOf(used.values());
    unit = used.keySet().stream().findFirst();
    if (uses.size() > 1 && !mapping.vocabulary().isOfJobs() && label.isEmpty()) {
      // Logs mix "45s" and "2m", and have no deadline or price that would be in the wrong unit.
      unit = used.keySet().stream().filter(scale -> scale != TimeScale.MILLISECOND).findFirst();
      mapping.warnings().add("table.converted", unit.orElseThrow().key());
    } else if (uses.size() > 1) {
      Use small = uses.get(0);
      Use large = uses.get(uses.size() - 1);
      boolean converts = used.keySet().stream().allMatch(this::hasOneLength);
      Message message =
          Message.of(
              converts ? "table.mixedUnits" : "table.mixedDays",
              shown(small),
              shown(large),
              rowNumber.applyAsInt(large.row),
              unit.orElseThrow().key());
      return Optional.of(fault(small, rowNumber, message));
    }
    return label
        .filter(any -> !withUnits.isEmpty())
        .map(
            text ->
                new Fault(
                    Option.TIME_UNIT.place(),
                    Message.of("table.unknownTimeUnit", Message.clip(text), shown(uses.get(0)))));
  }

  /** The time in a cell that is not empty, in the table's unit, or NaN after a fault. */
  double read(int row, Column column, Consumer<Message> fault) {
    Cell cell = column.get(row);
    Span span = cells.span(row, column).orElse(null);
    if (span == null) {
      double plain = numbers.read(cell, Numeral.powerOf(column.unit()), fault);
      Optional<Message> doubt =
          Double.isNaN(plain) || plain == 0 ? Optional.empty() : lackOfUnit(row, column);
      doubt.ifPresent(fault);
      return doubt.isPresent() ? Double.NaN : plain;
    }
    TimeScale to = unit.orElse(span.scale());
    if (mapping.vocabulary().isOfJobs() && !span.fits(to) && !span.isZero()) {
      // Planning in this cell's unit is no remedy if other cells do not fit that one.
      boolean isAlone = used.keySet().stream().allMatch(span::fits);
      String key = isAlone ? "table.dayLength" : "table.dayAndHours";
      fault.accept(Message.of(key, shown(new Use(row, column)), to.key(), span.scale().key()));
      return Double.NaN;
    }
    return span.in(to, number -> number(cell, number, fault));
  }

  /**
   * A column's times in the first unit that it has, to add them up before the table's is known. A
   * total often has no unit of its own. What cannot be read is NaN.
   */
  double[] comparable(Column column, int rows) {
    double[] values = new double[rows];
    TimeScale first = null;
    for (int row = 0; row < rows; row++) {
      Cell cell = column.get(row);
      Span span = cells.span(row, column).orElse(null);
      if (span == null) {
        values[row] = numbers.read(cell, 0, fault -> {});
      } else {
        first = first == null ? span.scale() : first;
        values[row] = span.in(first, number -> number(cell, number, fault -> {}));
      }
    }
    return values;
  }

  private double number(Cell cell, String number, Consumer<Message> fault) {
    Cell.Kind kind = cell.kind() == Cell.Kind.TEXT ? Cell.Kind.TEXT : Cell.Kind.NUMBER;
    return numbers.read(new Cell(cell.column(), kind, number), 0, fault);
  }

  private void noteUnit(int row, Column column, int rowNumber) {
    Span span = cells.span(row, column).orElse(null);
    if (span == null) {
      return;
    }
    Cell cell = column.get(row);
    // A milestone's "0 days" is nothing in any unit.
    if (!span.isZero()) {
      used.putIfAbsent(span.scale(), new Use(row, column));
      boolean isOwn = cell.kind() != Cell.Kind.NUMBER && !Numeral.isNumber(cell.text());
      if (isOwn || unitColumns.serve(column)) {
        withUnits.putIfAbsent(column, shown(new Use(row, column)));
      }
    }
    if (cell.kind() == Cell.Kind.TEXT && TWO_PARTS.matcher(cell.trimmed()).matches()) {
      String key = span.scale() == TimeScale.HOUR ? "table.hoursFirst" : "table.minutesFirst";
      mapping.warnings().add(key, rowNumber, column.letters(), cell.trimmed());
    }
  }

  /** A plain 45 between 2 h and 1 h may well be minutes. */
  private Optional<Message> lackOfUnit(int row, Column column) {
    String text = column.get(row).shown();
    if (unitColumns.isUnknown(row, column)) {
      return Optional.of(
          Message.of("table.notTimeUnit", text, Message.clip(unitColumns.text(row, column))));
    }
    return Optional.ofNullable(withUnits.get(column))
        .filter(any -> mapping.choice().timeUnit().isEmpty())
        .map(other -> Message.of("table.noUnit", text, other));
  }

  private void reportUnknownUnits() {
    List<Column> named = columns.stream().filter(it -> it.unit().matches("[\\p{L}/.]+")).toList();
    for (Column other : named) {
      Column first = named.get(0);
      if (!other.unit().equals(first.unit())
          && !(first.scale().isPresent() && other.scale().isPresent())) {
        mapping.warnings().addDoubt("table.twoUnits", first.letters(), other.letters());
      }
    }
  }

  /** The machines of a log run around the clock, so its days have 24 hours. */
  private boolean hasOneLength(TimeScale scale) {
    return scale.hasOneLength() || !mapping.vocabulary().isOfJobs();
  }

  private String shown(Use use) {
    return use.column.get(use.row).shown() + cells.unitApart(use.row, use.column);
  }

  private Fault fault(Use use, IntUnaryOperator rowNumber, Message message) {
    int number = rowNumber.applyAsInt(use.row);
    return mapping.header().fault(Option.TIME_UNIT.place(), number, use.column.index(), message);
  }
}
