package org.hasten.format.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hasten.format.table.Tables.lines;
import static org.hasten.format.table.Tables.number;
import static org.hasten.format.table.Tables.readAll;
import static org.hasten.format.table.Tables.row;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hasten.format.table.cells.DateOrder;
import org.hasten.format.table.header.TableChoice;
import org.hasten.format.table.jobs.ShopColumns;
import org.hasten.model.Job;
import org.hasten.model.Limits;
import org.hasten.model.Problem;
import org.hasten.model.Problems;
import org.hasten.solver.Solver;
import org.hasten.text.Language;
import org.hasten.text.Message;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Release and due dates in a job table, counted in hours from the beginning of 4 January 2027. */
class TableDatesTest {
  private static final Map<String, String> START = Map.of("start", "2027-01-04", "timeUnit", "h");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Fixed time;Due;Am / 1,5;5.1.2027;30.12.2026 / 2;5.1.2027 8:30;   | 48 | 32.5
          Fixed time,Due / 1,5/1/2027 / 2,13/1/2027                        | 48 | 240
          Fixed time,Due,Release / 1,1/5/2027,12/31/2026 / 2,7,            | 48 | 7
          Fixed time,Due,Ordered / 1,1/5/2027,12/31/2026 / 2,1/3/2027,     | 48 | 0
          Fixed time,Due / 1,"Jan 5, 2027" / 2,Tue 1/5/27 8:00 AM          | 48 | 32
          固定时间,交货期 / 1,2027年1月5日 / 2,2027/1/1                        | 48 | -48
          """)
  void readsTheDueDates(String table, double first, double second) {
    assertThat(problem(readAll(lines(table))).jobs()).map(Job::due).containsExactly(first, second);
  }

  /** 46392 is 5 January 2027 in the usual system, whose days begin 1,462 before those of 1904. */
  @ParameterizedTest
  @CsvSource({"0, 46392", "1, 44930"})
  void readsDateCellsOfBothSystems(int is1904, int day) {
    Map<String, String> parts =
        Tables.parts(
            Tables.sheet(
                row("Fixed time", "Release", "Due"),
                row(number("1", 0), number(day + ".25", 2), number(day + "", 3))));
    parts.computeIfPresent(
        "xl/workbook.xml",
        (name, xml) -> xml.replace("<sheets>", "<workbookPr date1904='" + is1904 + "'/><sheets>"));
    Job job = problem(readAll(Tables.zip(parts))).jobs().get(0);
    assertThat(List.of(job.release(), job.due())).containsExactly(30.0, 48.0);
  }

  @Test
  void anAmbiguousDateIsAskedAbout() {
    String table = lines("Fixed time,Due,Version / 1,5/5/2027,1.13.2020 / 2,5/1/2027,1-13-20");
    assertThat(Tables.faults(Tables.refusal(() -> problem(readAll(table)))))
        .containsExactly("422 B3 calendar.cell.ambiguous");
    assertThat(doubts(table, TableChoice.NONE))
        .singleElement()
        .asString()
        .contains("5/1/2027", "2027-01-05", "2027-05-01");
    assertThat(doubts(table, TableChoice.NONE.withDates(DateOrder.DAY_FIRST))).isEmpty();
  }

  @Test
  void aDateWithNoCalendarIsRefusedAtItsCell() {
    JobTable table = readAll(lines("Fixed time,Due / 1,2027-01-05"));
    assertThat(Tables.faults(Tables.refusal(() -> Tables.problem(table))))
        .containsExactly("422 B2 calendar.missing");
  }

  @ParameterizedTest
  @CsvSource({
    "13/01/27,            read as 2027-01-13",
    "2027-01-05 00:00:00, when that day begins",
    "46392,               format the cell",
    "20270105,            format the cell"
  })
  void aDueTimeThatMayMeanAnotherGetsAWarning(String due, String words) {
    JobTable table = readAll(lines("Fixed time,Due / 1," + due));
    assertThat(table.warnings(problem(table))).singleElement().asString().contains(due, words);
  }

  @Test
  void thousandsOfHolidaysFitAnExportsCells() throws IOException {
    String holidays =
        IntStream.range(0, 4_000)
            .mapToObj(i -> '"' + LocalDate.of(2027, 1, 5).plusDays(2L * i).toString() + '"')
            .collect(Collectors.joining(",", "{\"start\":\"2027-01-04\",\"holidays\":[", "]}"));
    Problem problem =
        readAll(lines("Fixed time / 30"))
            .toProblem(Map.of("timeUnit", "h", "calendar", holidays), List.of());
    ByteArrayOutputStream csv = new ByteArrayOutputStream();
    ByteArrayOutputStream xlsx = new ByteArrayOutputStream();
    PlanTables.csv(problem, new Solver(0).solve(problem), csv);
    PlanTables.xlsx(problem, new Solver(0).solve(problem), List.of(), Language.ENGLISH, xlsx);
    for (ByteArrayOutputStream file : List.of(csv, xlsx)) {
      Problems.assertSame(Tables.read(file.toByteArray()).toProblem(Map.of(), List.of()), problem);
    }
  }

  private static List<Message> doubts(String table, TableChoice choice) {
    return JobTable.preview(table, choice, ShopColumns.ON_A_PAGE, Limits.DEFAULT).doubts();
  }

  private static Problem problem(JobTable table) {
    return table.toProblem(START, List.of());
  }
}
