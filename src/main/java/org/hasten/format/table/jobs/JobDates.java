package org.hasten.format.table.jobs;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hasten.format.table.cells.DateCells;
import org.hasten.format.table.header.Column;
import org.hasten.format.table.rows.Table;
import org.hasten.format.table.sheet.Cell;
import org.hasten.model.Fault;
import org.hasten.model.Fields;
import org.hasten.model.JobField;
import org.hasten.model.Moment;
import org.hasten.model.Problem;
import org.hasten.text.Message;

/** The dates in a job table's columns of release and due times. */
public final class JobDates {
  private final Table table;
  private final List<Column> columns;
  private final DateCells dates;

  JobDates(Table table, boolean isExport) {
    this.table = table;
    columns =
        Fields.JOB_NUMBERS.stream()
            .filter(JobField::takesDates)
            .flatMap(field -> table.column(field.key()).stream())
            .toList();
    dates = new DateCells(table.choice().dates());
    cells().forEach(dates::observe);
    if (cells().anyMatch(cell -> dates.question(cell).isPresent())) {
      observeOtherColumns();
    }
    if (!isExport) {
      columns.forEach(this::reportShortYear);
      Optional<Column> due = table.column(JobField.DUE.key());
      due.ifPresent(this::reportMidnights);
      due.ifPresent(this::reportNoDue);
    }
  }

  boolean isDate(int row, Column column) {
    return columns.contains(column) && dates.holdsDate(table.cell(row, column));
  }

  /** The date in a cell that is meant as one, or nothing after a fault. */
  Optional<Moment> read(int row, Column column, Consumer<Fault> faults) {
    return dates.read(
        table.cell(row, column), message -> faults.accept(table.fault(row, column, message)));
  }

  /** A cell that is meant as a date: in ISO 8601, or as it was typed if it is unreadable. */
  public Optional<String> canonical(int row, Column column) {
    return isDate(row, column)
        ? read(row, column, fault -> {})
            .map(date -> date.toString().replace('T', ' '))
            .or(() -> Optional.of(table.cell(row, column).trimmed()))
        : Optional.empty();
  }

  /** With a calendar, the first number in each column that looks like a date without its format. */
  public List<Message> warnings(Problem problem) {
    return problem.calendar().stream()
        .flatMap(calendar -> columns.stream().map(it -> unformatted(it, calendar.start().date())))
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<Message> unformatted(Column column, LocalDate start) {
    return rows()
        .filter(row -> DateCells.mayBeUnformatted(table.cell(row, column), start))
        .mapToObj(row -> about(row, column, "calendar.cell.unformatted", ""))
        .findFirst();
  }

  /** A column that is not read, such as that of the order's date, is in the same convention. */
  private void observeOtherColumns() {
    Set<Integer> numbers = rows().mapToObj(table::rowNumber).collect(Collectors.toSet());
    table
        .header()
        .sheet()
        .read(
            row -> {
              if (numbers.remove(row.number())) {
                row.cells().forEach(dates::observeIfSure);
              }
              return !numbers.isEmpty();
            });
  }

  private void reportShortYear(Column column) {
    for (int row = 0; row < table.size(); row++) {
      Cell cell = table.cell(row, column);
      Optional<Moment> date =
          dates.hasShortYear(cell) ? dates.read(cell, fault -> {}) : Optional.empty();
      if (date.isPresent()) {
        table.warnings().addOnce(about(row, column, "calendar.cell.shortYear", date.get()), false);
        return;
      }
    }
  }

  /** Databases write a day as its midnight, which as a due time is a whole day sooner. */
  private void reportMidnights(Column due) {
    OptionalInt first = rows().filter(row -> isDate(row, due)).findFirst();
    if (first.isPresent() && rows().allMatch(row -> !isDate(row, due) || isMidnight(row, due))) {
      table.warnings().addOnce(about(first.getAsInt(), due, "calendar.cell.midnight", ""), false);
    }
  }

  private boolean isMidnight(int row, Column column) {
    return !table.cell(row, column).text().contains("24:00")
        && read(row, column, fault -> {}).flatMap(Moment::time).equals(Optional.of(LocalTime.MIN));
  }

  private Message about(int row, Column column, String messageKey, Object reading) {
    String text = table.cell(row, column).shown();
    return Message.of(messageKey, table.rowNumber(row), column.letters(), text, reading);
  }

  private IntStream rows() {
    return IntStream.range(0, table.size());
  }

  private Stream<Cell> cells() {
    return columns.stream().flatMap(column -> rows().mapToObj(row -> table.cell(row, column)));
  }

  private void reportNoDue(Column column) {
    int[] empty = rows().filter(row -> table.isEmpty(row, column)).toArray();
    if (empty.length < table.size()) {
      Arrays.stream(empty)
          .forEach(
              row -> table.warnings().add("table.noDue", table.rowNumber(row), column.letters()));
    }
  }
}
