package org.hasten.page.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hasten.format.table.JobTable;
import org.hasten.format.table.Predecessors;
import org.hasten.format.table.cells.Durations;
import org.hasten.format.table.jobs.TimeColumn;
import org.hasten.model.Fault;
import org.hasten.model.Fields;
import org.hasten.model.JobField;
import org.hasten.model.JobList;
import org.hasten.model.JobText;
import org.hasten.model.Moment;
import org.hasten.model.RequestField;

/** A table's jobs as the rows of the grid. */
final class ImportedRows {
  /** The table's reader knows no length of a day, but the sheet may. */
  private static final Set<String> ABOUT_DAYS = Set.of("table.dayLength", "table.dayAndHours");

  private static final Set<String> HOLD_TIME =
      Set.of(Columns.WORKLOAD, JobField.SETUP_WORKLOAD.key(), JobField.COMPRESSION.key());

  /** A number as a table hands it over. */
  private static final Pattern PLAIN = Pattern.compile("[0-9]+(\\.[0-9]+)?([eE][+-]?[0-9]+)?");

  private ImportedRows() {}

  static List<Map<String, String>> of(JobTable table) {
    List<Map<String, String>> rows = new ArrayList<>();
    List<String> columns = new ArrayList<>(table.columns());
    Stream.of(TimeColumn.values()).map(TimeColumn::key).forEach(columns::add);
    for (int i = 0; i < table.size(); i++) {
      Map<String, String> row = new HashMap<>();
      for (String column : columns) {
        row.put(column, gridCell(column, table.cell(i, column)));
      }
      rows.add(row);
    }
    // An export always has the plain model's columns, also where they hold only zeros.
    if (rows.stream().noneMatch(row -> Sheet.cell(row, Columns.FIXED_TIME).isEmpty())) {
      for (JobField usual : Fields.ALWAYS_SHOWN) {
        if (rows.stream().allMatch(row -> Sheet.cell(row, usual.key()).equals("0"))) {
          rows.forEach(row -> row.remove(usual.key()));
        }
      }
    }
    return rows;
  }

  /**
   * Whether jobs in days must be planned in hours, since a calendar cannot count in days. Workloads
   * and compressions hold a time that no cell names, so jobs with those stay as they are.
   */
  static boolean needHours(Sheet sheet) {
    boolean hasDates = !sheet.setting(CalendarInputs.START).isBlank();
    for (Map<String, String> row : sheet.rows()) {
      for (Map.Entry<String, String> cell : row.entrySet()) {
        if (!cell.getValue().isEmpty() && HOLD_TIME.contains(cell.getKey())) {
          return false;
        }
        hasDates |=
            Columns.takesDates(cell.getKey())
                && Moment.parse(cell.getValue().replace(' ', 'T')).isPresent();
      }
    }
    return hasDates;
  }

  /** The same jobs, with this unit written after each time that is a plain number. */
  static Sheet withUnitInCells(Sheet sheet, String unit) {
    List<Map<String, String>> rows = new ArrayList<>();
    for (Map<String, String> row : sheet.rows()) {
      Map<String, String> cells = new HashMap<>(row);
      cells.replaceAll(
          (column, cell) ->
              Columns.isTime(column) && PLAIN.matcher(cell).matches() ? cell + ' ' + unit : cell);
      rows.add(cells);
    }
    return new Sheet(sheet.settings(), rows, sheet.asked());
  }

  /** The table's faults, less those of cells that the grid reads in a way of its own. */
  static List<Fault> faults(JobTable table) {
    return table.faultsInGrid().stream().filter(fault -> !isForGrid(fault, table)).toList();
  }

  private static boolean isForGrid(Fault fault, JobTable table) {
    String column = fault.place().field().orElse("");
    int row = fault.place().item().orElse(table.size());
    if (row >= table.size() || !Columns.isTime(column)) {
      return false;
    }
    String cell = table.cell(row, column);
    return (Columns.takesDates(column) && TypedDates.timeOfDay(cell).isPresent())
        || (ABOUT_DAYS.contains(fault.message().key()) && Durations.read(cell).isPresent());
  }

  private static String gridCell(String column, String cell) {
    RequestField field = Fields.ofJob(column).orElse(null);
    if (field instanceof JobList list) {
      return Sheet.listCell(list, Predecessors.read(cell, id -> true));
    }
    return field instanceof JobText text ? Sheet.textCell(text, cell) : cell;
  }
}
