package org.hasten.format.table.rows;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hasten.format.table.cells.NumberCells;
import org.hasten.format.table.cells.Numeral;
import org.hasten.format.table.cells.Priorities;
import org.hasten.format.table.cells.TableWarnings;
import org.hasten.format.table.header.Column;
import org.hasten.format.table.header.ColumnMapping;
import org.hasten.format.table.header.ExportMarker;
import org.hasten.format.table.header.Meaning;
import org.hasten.format.table.header.Vocabulary;
import org.hasten.format.table.sheet.Cell;
import org.hasten.text.Message;

/** Reads the cells of a table's columns of numbers, under one decimal mark and one unit of time. */
final class NumberColumns {
  private final ColumnMapping mapping;
  private final Vocabulary vocabulary;
  private final TableWarnings warnings;
  private final int size;
  private final NumberCells numbers;
  private final Times times;

  /** The numbers that needed no more than the first look at their cells. The others are NaN. */
  private final Map<Column, double[]> known = new HashMap<>();

  /** Looks at all rows of the data first. They are {@code isTyped} if from a page's text box. */
  NumberColumns(ColumnMapping mapping, int size, boolean isTyped) {
    this.mapping = mapping;
    this.size = size;
    vocabulary = mapping.vocabulary();
    warnings = mapping.warnings();
    boolean commas = mapping.header().sheet().isSeparatedBy(',');
    numbers =
        new NumberCells(
            commas ? NumberCells.Source.COMMA_SEPARATED : NumberCells.Source.FILE, isTyped);
    times = new Times(mapping, numbers, size);
    mapping.columns().stream().filter(it -> vocabulary.isNumber(it.key())).forEach(this::observe);
    if (numbers.hasTwoMarks()) {
      known.clear();
    }
  }

  Times times() {
    return times;
  }

  /** The number in a cell if it is plain and sound, or else NaN: then it must be {@link #read}. */
  double known(int row, Column column) {
    double[] values = known.get(column);
    return values == null ? Double.NaN : values[row];
  }

  /** The number in a cell that is not empty, or NaN after a fault. */
  double read(int row, Column column, Consumer<Message> faults) {
    Consumer<Message> fault = message -> faults.accept(advised(message, column));
    if (vocabulary.isTime(column.key())) {
      return times.read(row, column, fault);
    }
    Cell cell = column.get(row);
    return weight(cell, column).orElseGet(() -> plain(cell, column, fault));
  }

  /** The same for a cell that may hold neither a unit nor a word. */
  double plain(Cell cell, Column column, Consumer<Message> fault) {
    return numbers.read(cell, Numeral.powerOf(column.unit()), fault);
  }

  /** A cell's text, with the unit that a time has from elsewhere. */
  String asTyped(int row, Column column) {
    return column.get(row).trimmed()
        + (vocabulary.isTime(column.key()) ? times.cells().unitApart(row, column) : "");
  }

  /** A column's numbers in one unit, to add them up. What cannot be read is NaN. */
  double[] comparable(Column column) {
    return vocabulary.isTime(column.key())
        ? times.comparable(column, size)
        : IntStream.range(0, size)
            .mapToDouble(
                row ->
                    Double.isNaN(known(row, column))
                        ? plain(column.get(row), column, fault -> {})
                        : known(row, column))
            .toArray();
  }

  void reportScaled() {
    for (Column column : mapping.columns()) {
      if (vocabulary.isNumber(column.key()) && Numeral.powerOf(column.unit()) != 0) {
        double four = Numeral.of("4", Numeral.powerOf(column.unit())).withPoint();
        warnings.addAbout(column.key(), "table.scaled", column.letters(), column.unit(), four);
      }
    }
  }

  private void observe(Column column) {
    boolean isTime = vocabulary.isTime(column.key());
    boolean isWeight = vocabulary.holds(column.key(), Meaning.Content.WEIGHT);
    // In many shops priority 1 comes first. An export's priorities are known to be weights.
    boolean mayBeRanks = isWeight && mapping.column(ExportMarker.ENTERED).isEmpty();
    double[] values = new double[size];
    if (!isTime && !isWeight && Numeral.powerOf(column.unit()) == 0) {
      known.put(column, values);
    }
    for (int row = 0; row < size; row++) {
      values[row] = Double.NaN;
      if (column.kind(row) == Cell.Kind.TEXT) {
        values[row] = numbers.observe(column.text(row));
        if (isTime) {
          times.observe(column.get(row), column);
        }
        if (isWeight && Priorities.weight(column.text(row)).isPresent()) {
          warnings.addOnce(Message.of("table.priorityWords", column.letters()), false);
        }
      }
      if (mayBeRanks && column.get(row).trimmed().equals("1")) {
        warnings.addOnce(Message.of("table.priorityRanks", column.letters()), false);
      }
    }
  }

  /** The advice to write digits only does not fit a column that takes units, dates or words. */
  private Message advised(Message why, Column column) {
    if (!why.key().equals("table.notNumber")) {
      return why;
    }
    String key =
        switch (vocabulary.content(column.key())) {
          case DURATION -> "table.notTime";
          case MOMENT -> "table.notMoment";
          case WEIGHT -> "table.notPriority";
          default -> why.key();
        };
    return new Message(key, why.arguments());
  }

  private OptionalDouble weight(Cell cell, Column column) {
    return vocabulary.holds(column.key(), Meaning.Content.WEIGHT)
        ? Priorities.weight(cell.text())
        : OptionalDouble.empty();
  }
}
