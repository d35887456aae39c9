package org.hasten.format.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hasten.format.table.Tables.faults;
import static org.hasten.format.table.Tables.read;
import static org.hasten.format.table.Tables.readAll;
import static org.hasten.format.table.Tables.refusal;
import static org.hasten.format.table.Tables.warnings;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hasten.format.table.cells.DateOrder;
import org.hasten.format.table.header.TableChoice;
import org.hasten.format.table.jobs.ShopColumns;
import org.hasten.format.table.rows.Preview;
import org.hasten.model.Changeover;
import org.hasten.model.Limits;
import org.hasten.model.Machine;
import org.hasten.model.Problem;
import org.hasten.model.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sheets as a planner fills them in. Here a row ends at // and a cell at a semicolon. */
class ShopSheetsTest {
  private static final String JOBS = "job;time (h);family // A;2;red // B;3;blue";

  @Test
  void readsMachines() {
    String machines =
        "Machines // Machine;Available from (min);Current family;Owner // oven;90;red;Li // 007";
    JobTable table = readAll(with("Machines", machines));

    assertThat(problem(table).machines())
        .containsExactly(new Machine("oven", 1.5, "red"), new Machine("007", 0, ""));
    assertThat(warnings(table)).anyMatch(it -> it.contains("row 3, column D: \"Li\" was ignored"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "From;To;Time // red;blue;0,5 // blue;red;2",
        "Changeovers // Minutes;Next product;Previous product // 30;blue;red // 120;red;blue",
        "原工件族;新工件族;换型时间 // red;blue;30分钟 // blue;red;2:00",
        ";red;blue // red;-;0.5 // blue;2;x",
        "Changeover times (min) // ;;To // From;red;blue // red;;30 // blue;120",
        "From \\ To (min);blue;red // red;30 // blue;;120",
        "To / From;red;blue // red;;2 // blue;0.5",
        "From;To;Time (mm:ss) // red;blue;30:00 // blue;red;120:00",
        "Changeover times (mm:ss) // ;red;blue // red;;30:00 // blue;2:00:00",
        "From;To;Time (hh:mm:ss) // red;blue;0:30 // blue;red;2:00:00"
      })
  void readsChangeoversAsAListOrAMatrix(String changeovers) {
    assertThat(problem(readAll(with("Changeovers", changeovers))).changeovers())
        .containsExactlyInAnyOrder(
            new Changeover("red", "blue", 0.5), new Changeover("blue", "red", 2));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Start;2027-01-04 08:00 // Shift;Mon-Wed;8:00;16:00 // Holiday;2027-01-06;2027-01-07",
        "Our hours // Start:;4 Jan 2027;8 am // Days;From;To // Mon, Tue, Wed;8;16 // Sat;closed // Holidays // Epiphany;2027-01-06 // 2027-01-07",
        "Start;2027-01-04 8:00 // To;Days;From // 16:00;Mon-Wed;8:00 // Holiday;To;From // Fair;2027-01-07;2027-01-06",
        "开始;2027年1月4日 8:00 // 白班;周一至周三;08:00-16:00 // 节假日;2027-01-06 至 2027-01-07",
        "Start;2027-01-04T08:00 // Shift;Days;Start;End;;Holidays // Day;Mo-We;8:00 AM;4 PM;;2027-01-06 // ;;;;;2027-01-07",
        "Entry;Value;From;To;Note // Start;2027-01-04 8:00;;;any words // Time zone // Shift;mon to wed;8:00;16:00 // Holiday;2027-01-06;;2027-01-07"
      })
  void readsACalendarInAnyUsualLayout(String calendar) {
    assertThat(readAll(with("Calendar", calendar)).settings().get("calendar"))
        .isEqualTo(
            """
            {"start":"2027-01-04T08:00",\
            "shifts":[{"days":["Mon","Tue","Wed"],"from":"08:00","to":"16:00"}],\
            "holidays":["2027-01-06","2027-01-07"]}""");
  }

  @Test
  void aCellsFormatGivesItsUnit() {
    String days = Tables.number("0.5", 5);
    byte[] file = with("Changeovers", "From;To;Time // red;blue;" + days);
    assertThat(faults(refusal(() -> readAll(file)))).containsExactly("422 C2 workbook.dayLength");

    String minutes = Tables.number("30", 6);
    byte[] both =
        with(
            "Changeovers",
            "From;To;Time (h) // red;blue;" + minutes,
            "Machines",
            "id;start // oven;" + minutes);
    Problem problem = problem(readAll(both));
    assertThat(problem.changeovers()).containsExactly(new Changeover("red", "blue", 0.5));
    assertThat(problem.machines()).containsExactly(new Machine("oven", 0.5, ""));
  }

  @ParameterizedTest
  @CsvSource({
    "8:00-4:00 pm, 08:00, 16:00",
    "上午8:00-12:00, 08:00, 12:00",
    "6 am - 22:00, 06:00, 22:00",
    "6 am-10 pm, 06:00, 22:00",
    "6:00-4:00, 06:00, 04:00"
  })
  void aShiftIsReadWhereItsHalfOfTheDayIsClear(String hours, String from, String to) {
    assertThat(readAll(with("Calendar", "Shift;Mon;" + hours)).settings().get("calendar"))
        .contains("\"from\":\"" + from + "\",\"to\":\"" + to);
  }

  @ParameterizedTest
  @CsvSource({
    "9:00-5:00, 17:00",
    "'8:00-12:00, 1:00-5:00', 13:00",
    "22:00-6:00, ",
    "6:00-12:00, ",
    "8:00-0:00, "
  })
  void hoursThatMayBeByATwelveHourClockAreDoubted(String hours, String meant) {
    assertThat(warnings(readAll(with("Calendar", "Shift;Mon;" + hours))))
        .filteredOn(warning -> warning.contains("24-hour clock"))
        .hasSize(meant == null ? 0 : 1)
        .allMatch(warning -> warning.contains("write " + meant));
  }

  @Test
  void aTabMayEndInAWordThatIsAlsoAUnit() {
    assertThat(readAll(with("Working hours", "Shift;Mon;8:00;16:00")).settings())
        .containsKey("calendar");
  }

  @Test
  void aUnitInTheFormatOfASettingIsRemarkedOn() {
    String settings = "Hasten format;2 // changeoverTime;" + Tables.number("30", 6);
    assertThat(warnings(readAll(with("Settings", settings))))
        .anyMatch(warning -> warning.contains("\"changeoverTime\" is formatted with a unit"));
  }

  @Test
  void shiftsAndHolidaysMayHaveASheetEachAndTheStartMayComeWithTheCall() {
    byte[] file =
        with(
            "Shifts",
            "Day;From;To // Sun-Mon;22:00;06:00",
            "Holidays",
            "Date;Name // 13/01/2027;Fair // 02/03/2027");
    Problem problem = readAll(file).toProblem(Map.of("start", "2027-01-04"), List.of());

    assertThat(problem.calendar().orElseThrow().holidays()).hasToString("[2027-01-13, 2027-03-02]");
    assertThat(problem.calendar().orElseThrow().shifts().get(0).days())
        .hasToString("[MONDAY, SUNDAY]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Machines    | id;family // a // a                       | A3 problem.repeatedMachine
          Machines    | id;start // a;-1                          | B2 problem.machineStart
          Machines    | id;start // a;10:00                       | B2 workbook.clockAlone
          Machines    | id;start // a;2027-01-04                  | B2 calendar.missing
          Changeovers | from;to;time // a;b;1 // a;b;2            | A3 problem.repeatedChangeover
          Changeovers | from;to;time // a;;1                      | B2 workbook.pairLacks
          Changeovers | from;to;time // a;b;1 day                 | C2 workbook.dayLength
          Changeovers | ;a;b // a;;-2                             | C2 problem.changeoverRange
          Changeovers | ;a;b // a;;soon                           | C2 table.notNumber
          Changeovers | ;a;b // a;;1;2                            | D2 workbook.noFamily
          Calendar    | Start;03/04/2027                          | B1 calendar.cell.ambiguous
          Calendar    | Start;2027-01-04 // Zone;Berlin           | B2 calendar.badZone
          Calendar    | Shift;Mon;8:00;16:00                      | A1 workbook.noStart
          Calendar    | Shift;Mnday;8:00;16:00                    | B1 workbook.notShift
          Calendar    | Shift;Mon;8:00                            | C1 workbook.notShift
          Calendar    | Shift;Mon;1:00-5:00 pm                    | C1 workbook.notShift
          Calendar    | Shift;Mon;9:00 am-5:00                    | C1 workbook.notShift
          Calendar    | Shift;Mon;8:00-12:00, 下午1:00-5:00         | C1 workbook.notShift
          Calendar    | Closed;Sat-Sun;0:00;24:00                 | A1 workbook.notShift
          Calendar    | Days;From;To;Break // Mon;8;16;30         | D2 workbook.break
          Calendar    | Start;2027-01-04 // Lunch;12:00;13:00     | B2 workbook.break
          Calendar    | Start;2027-01-04 // 2027-01-09;working    | A2 workbook.unknownRow
          Calendar    | Holiday;2027-01-06 12:00                  | B1 workbook.notHoliday
          Calendar    | Holiday;2027-01-06 to 2026-01-06          | B1 workbook.backwards
          Calendar    | Holiday;2027-01-06 to 2927-01-06          | B1 calendar.manyHolidays
          """)
  void aFaultPointsAtItsSheetAndCell(String name, String rows, String fault) {
    Refusal refusal = refusal(() -> problem(readAll(with(name, rows))));
    assertThat(faults(refusal)).containsExactly("422 " + fault);
    assertThat(refusal.faults().get(0).message().toString()).startsWith("Sheet \"" + name);
  }

  @Test
  void warnsOfAFamilySpeltOtherwiseAndOfAShiftWithNoDays() {
    byte[] file =
        with(
            "Changeovers",
            "From;To;Time // red;BLUE;1",
            "Shifts",
            "Mon;6:00;14:00 // ;14:00;22:00");
    assertThat(warnings(readAll(file)))
        .anyMatch(it -> it.contains("row 2, column B: The families \"BLUE\" and \"blue\""))
        .anyMatch(it -> it.contains("row 2, column B: This shift names no days"));
  }

  @Test
  void aReleasedCallKeepsItsProblemAndIsToldOfTheSheet() {
    JobTable table = read(with("Machines", "Machine // oven // kiln"));
    assertThat(problem(table).namesMachines()).isFalse();
    assertThat(warnings(table))
        .anyMatch(it -> it.startsWith("Sheet \"Machines\" was ignored. To have"));
  }

  @Test
  void theCalculatorPassesOverASheetOfAnotherKind() {
    byte[] file = with("Calendar", "Start;whenever", "Changeovers", "ask Ann");
    JobTable table = JobTable.read(file, TableChoice.NONE, ShopColumns.ON_A_PAGE, Limits.DEFAULT);
    assertThat(table.settings()).isEmpty();
    assertThat(warnings(table))
        .anyMatch(it -> it.contains("was not read") && it.contains("whenever"))
        .anyMatch(it -> it.contains("\"Changeovers\" was ignored"));
  }

  @Test
  void aPreviewAsksAboutTheDatesOnTheShopsSheets() {
    byte[] file = with("Calendar", "Start;4.1.2027");
    assertThat(preview(file, TableChoice.NONE).doubts())
        .anyMatch(it -> it.toString().contains("2027-04-01"));
    assertThat(preview(file, TableChoice.NONE.withDates(DateOrder.DAY_FIRST)).table())
        .get()
        .extracting(it -> ((JobTable) it).settings().get("calendar"))
        .asString()
        .contains("2027-01-04");
  }

  private static Preview preview(byte[] file, TableChoice choice) {
    return JobTable.preview(file, choice, ShopColumns.ON_A_PAGE, Limits.DEFAULT);
  }

  @Test
  void aListedMachineIsNoTeam() {
    String jobs = "job,time,machine\nA,1,Cut/Weld";
    JobTable table = readAll(jobs);
    assertThat(warnings(table)).anyMatch(it -> it.contains("one machine"));
    table.toProblem(Map.of("machines", "[{\"id\":\"Cut/Weld\"}]"), List.of());
    assertThat(warnings(table)).noneMatch(it -> it.contains("one machine"));
    byte[] file =
        workbook("Machines", "id // Cut/Weld", "Jobs", "job;time;machine // A;1;Cut/Weld");
    assertThat(warnings(readAll(file))).noneMatch(it -> it.contains("one machine"));
  }

  @Test
  void anyMachineAndNoFamilyAreNoNames() {
    JobTable table = readAll("job,time,machine,family\nA,1,saw,oak\nB,2,Any,N/A\nC,4,N/A,none");
    assertThat(problem(table).machines()).hasSize(1);
    assertThat(Tables.rows(table)).containsExactly("A|1|saw|oak", "B|2||", "C|4||");
  }

  @Test
  void jobsMayBeOnASheetOfAnyName() {
    for (String name : List.of("Machines", "Changeovers", "Calendar")) {
      JobTable table = readAll(workbook(name, "job;machine;start;time // A;oven;0;2"));
      assertThat(table.size()).isOne();
      assertThat(table.settings()).isEmpty();
    }
  }

  @Test
  void aParameterReplacesASheetAndASettingMayNotRepeatIt() {
    byte[] file = with("Machines", "id // a // a");
    assertThat(readAll(file).toProblem(Map.of("machines", "3"), List.of()).machines()).hasSize(3);
    byte[] twice = with("Machines", "id // a", "Settings", "Hasten format;2 // machines;2");
    assertThat(faults(refusal(() -> read(twice)))).containsExactly("422 workbook.twice");
  }

  private static Problem problem(JobTable table) {
    return table.toProblem(Map.of(), List.of());
  }

  /** The jobs come last, so that they must be told from the other sheets. */
  private static byte[] with(String... namesAndRows) {
    return workbook(
        Stream.concat(Stream.of(namesAndRows), Stream.of("Orders", JOBS)).toArray(String[]::new));
  }

  private static byte[] workbook(String... namesAndRows) {
    String[] sheets = new String[namesAndRows.length / 2];
    for (int i = 0; i < sheets.length; i++) {
      sheets[i] =
          Tables.sheet(
              Stream.of(namesAndRows[2 * i + 1].split(" // "))
                  .map(row -> Tables.row(row.split(";")))
                  .toArray(String[]::new));
    }
    Map<String, String> parts = Tables.parts(sheets);
    for (int i = 0; i < sheets.length; i++) {
      String name = "'S" + (i + 1) + "'";
      parts.put(
          "xl/workbook.xml",
          parts.get("xl/workbook.xml").replace(name, "'" + namesAndRows[2 * i] + "'"));
    }
    return Tables.zip(parts);
  }
}
