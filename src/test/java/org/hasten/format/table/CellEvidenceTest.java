package org.hasten.format.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hasten.format.table.Tables.lines;
import static org.hasten.format.table.Tables.read;
import static org.hasten.format.table.Tables.row;
import static org.hasten.format.table.Tables.rows;
import static org.hasten.format.table.Tables.warnings;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hasten.format.table.header.TableChoice;
import org.hasten.format.table.jobs.ShopColumns;
import org.hasten.model.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a table's cells, formulas and styles show where its headings do not. */
class CellEvidenceTest {
  private static final TableChoice IN_HOURS = TableChoice.NONE.withTimeUnit("h");

  @ParameterizedTest
  @ValueSource(strings = {"", "Measure", "Duration Units"})
  void unitsAreReadUnderAnyHeading(String heading) {
    String table = lines("Job,Duration," + heading + " / A,2,h / B,45,min / C,1,h");
    assertThat(rows(read(table, IN_HOURS))).containsExactly("A|2", "B|0.75", "C|1");
    assertThat(Tables.faults(table)).containsExactly("422 B3 table.mixedUnits");
  }

  @ParameterizedTest
  @CsvSource({"S,M", "H,M", "day,week", "min,soon"})
  void sizesAndFrequenciesAreNoUnits(String first, String second) {
    String table = lines("Job,Duration,Kind / A,2," + first + " / B,45," + second);
    assertThat(rows(read(table, IN_HOURS))).containsExactly("A|2", "B|45");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Pos,Task,Hours / 1,X,5 / 1.1,A,2 / 1.2,B,3 / 2,C,4                  | A B C
          ,Task,Hours / 1,X,5 / 1.1,A,2 / 1.2,B,3 / 2,C,4                     | A B C
          Weight,Task,Hours / 1,X,2 / 1.1,A,7 / 1.2,B,3                       | X A B
          job,hours / A,1.3 / B,1.3 / C,1.3 / East Total,4.0                  | A B C
          job,hours / A,1.33 / B,1.33 / C,1.33 / East Total,4 / D,2 / E,1     | A B C D E
          id,name,hours / A,Cut,2 / B,Weld,3 / X,East Total,5 / C,Pack,7      | A B C
          job,hours / A,2 / B,4 / Total,6 / Count,2 / Average,3 / Max,4       | A B
          job,hours / A,2 / Count,7 / Max,4                                   | A Count Max
          job,hours / A,2 / B,3 /  / Crew,Size / Red,8                        | A B
          """)
  void onlyJobsAreRead(String table, String ids) {
    assertThat(ids(read(lines(table)))).isEqualTo(ids);
  }

  @Test
  void aGroupsFigureThatIsNoSumDoesNotPassUnnoticed() {
    assertThat(warnings(read(lines("job,hours / A,2 / B,3 / East Total,6 / C,1"))))
        .anyMatch(it -> it.contains("named like a total") && it.contains("skipRows=4"));
    assertThat(Tables.faults(lines("area,job,hours / East,A,2 / East,B,4 / East Average,,3")))
        .containsExactly("422 B4 table.doubtfulTotal");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "SUM(B3:B4) | A B C",
        "SUBTOTAL(9,$B$3:$B$4) | A B C",
        "SUM(D3:D4) | X A B C",
        "SUM(B3:B4)*1 | X A B C"
      })
  void aFormulaThatAddsUpItsOwnColumnIsATotal(String formula, String ids) {
    byte[] file =
        Tables.workbook(
            Tables.sheet(
                row("Task", "Hours"),
                row("X", "<c><f>" + formula + "</f><v>5</v></c>"),
                row("A", "2"),
                row("B", "3"),
                row("C", "4")));
    assertThat(ids(read(file))).isEqualTo(ids);
  }

  @Test
  void aCellsIndentShowsAnOutline() {
    String indented = "<c s='1' t='inlineStr'><is><t>%s</t></is></c>";
    Map<String, String> parts =
        Tables.parts(
            Tables.sheet(
                row("Task", "Hours"),
                row("X", "5"),
                row(indented.formatted("A"), "2"),
                row(indented.formatted("B"), "3"),
                row("C", "4")));
    parts.put(
        "xl/styles.xml",
        "<styleSheet><cellXfs><xf/><xf><alignment indent='1'/></xf></cellXfs></styleSheet>");
    assertThat(ids(read(Tables.zip(parts)))).isEqualTo("A B C");
  }

  @Test
  void aLinkMayDescribeItsJob() {
    assertThat(
            rows(read(lines("Task,Hours,Blocked by / Cut,5, / Weld,1,Cut (https://a.example/1)"))))
        .containsExactly("Cut|5|", "Weld|1|Cut");
    assertThat(Tables.faults(lines("Task,Hours,After / Cut,5, / Weld,1,Cut (SS)")))
        .containsExactly("422 C3 table.linkType");
    assertThat(Tables.faults(lines("Task,Hours,Blocked by / Cut,5, / Weld,1,cut")))
        .singleElement()
        .asString()
        .startsWith("422 C3");
  }

  @Test
  void theLinksOfASkippedPhaseAreReported() {
    assertThat(warnings(read(lines("Task,Hours,After / A,1, / Phase 2,5,A / B,2, / C,3,"))))
        .anyMatch(it -> it.startsWith("Row 3 was skipped, and so were its links"));
  }

  @ParameterizedTest
  @CsvSource({
    "Verdict,OK,FAILED,1",
    "Exitval,0,137,1",
    "ok,true,false,1",
    "Grade,C,R,2",
    "Queue,short,cancelled,2"
  })
  void failedRunsAreKnownUnderOtherHeadings(String heading, String good, String bad, int runs) {
    String log = lines("cores,duration," + heading + " / 1,50," + good + " / 2,3," + bad);
    assertThat(RunTable.read(log, Limits.DEFAULT).size()).isEqualTo(runs);
  }

  @Test
  void aLogLeavesOutHoursThatAreZero() {
    RunTable log = RunTable.read(lines("cores,elapsed / 1,1:10:00 / 2,40:30"), Limits.DEFAULT);
    assertThat(List.of(log.cell(0, "duration"), log.cell(1, "duration")))
        .containsExactly("70", "40.5");
  }

  @Test
  void aPageKeepsNamesAsNotesAndReadsItsOwnColumns() {
    JobTable table = onAPage("ID,Name,Duration,Shortest time / 1,Cut,5,3", TableChoice.NONE);
    assertThat(List.of(table.cell(0, "note"), table.cell(0, "shortestTime")))
        .containsExactly("Cut", "3");
    assertThat(warnings(table)).noneMatch(it -> it.contains("ignored"));
  }

  @Test
  void aTimeThatCannotBeConvertedKeepsItsUnit() {
    assertThat(rows(onAPage("Job,Days / A,2", IN_HOURS))).containsExactly("A|2 day");
  }

  private static JobTable onAPage(String table, TableChoice choice) {
    return JobTable.read(lines(table), choice, ShopColumns.ON_A_PAGE, Limits.DEFAULT);
  }

  private static String ids(JobTable table) {
    return IntStream.range(0, table.size())
        .mapToObj(row -> table.cell(row, "id"))
        .collect(Collectors.joining(" "));
  }
}
