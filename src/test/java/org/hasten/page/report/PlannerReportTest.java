package org.hasten.page.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.hasten.page.report.Reports.SOLVER;
import static org.hasten.page.report.Reports.problem;
import static org.hasten.page.report.Reports.report;
import static org.hasten.page.report.Reports.words;

import java.util.List;
import org.hasten.chart.LineChart;
import org.hasten.format.json.Json;
import org.hasten.model.Plan;
import org.hasten.model.Problem;
import org.hasten.page.report.ScheduleTable.Cell;
import org.hasten.page.report.ScheduleTable.Column;
import org.hasten.text.Language;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a report says to someone who works from it, and what it leaves unsaid. */
class PlannerReportTest {
  /**
   * The lathe cuts A to 10 hours, and then runs C. The mill waits for B, and the saw for nothing.
   */
  private static final String WORKSHOP =
      """
      "budget": 2, "rule": "entered", "timeUnit": "h", "resourceUnit": "shifts",
      "calendar": {"start": "2027-01-08T08:00",
        "shifts": [{"days": ["Mon", "Tue", "Wed", "Thu", "Fri"], "from": "08:00", "to": "16:00"}]},
      "machines": [{"id": "Mill"}, {"id": "Lathe"}, {"id": "Saw"}], "jobs": [
        {"id": "A", "fixedTime": 12, "compression": 1, "machines": ["Lathe"], "note": "Acme"},
        {"id": "B", "fixedTime": 2, "setupTime": 1, "release": 1, "machines": ["Mill"]},
        {"id": "C", "fixedTime": 1, "machines": ["Lathe"]}]
      """;

  private static final String PLAIN =
      "\"budget\": 2000, \"timeUnit\": \"s\", \"jobs\": [{\"workload\": 9e6}]";

  @Test
  void eachBusyMachineGetsAPageWithOnlyItsOwnColumns() {
    List<MachinePage> pages = report(WORKSHOP).machinePages();
    assertThat(pages)
        .extracting(MachinePage::machine, MachinePage::period)
        .containsExactly(
            tuple("Mill", "Fri 8 Jan 2027"), tuple("Lathe", "Fri 8 Jan 2027 to Mon 11 Jan 2027"));
    assertThat(pages.get(0).table().columns())
        .map(Column::heading)
        .containsExactly("Setup starts", "Work starts", "Ends");
    ScheduleTable.Line first = pages.get(1).table().lines().get(0);
    assertThat(first.note()).isEqualTo("Acme");
    assertThat(first.cells())
        .map(Cell::text)
        .containsExactly("Fri 8 Jan 08:00", "Mon 11 Jan 10:00", "2", "2");
    assertThat(report(PLAIN).machinePages()).isEmpty();
  }

  @Test
  void aDatedJobIsAlsoSaidInOneLine() {
    String late = WORKSHOP.replace("\"note\"", "\"due\": \"2027-01-08\", \"note\"");
    assertThat(report(late).table().lines())
        .map(line -> line.diary().replace('\u00a0', ' '))
        .startsWith(
            "Fri 8 Jan 08:00 to Mon 11 Jan 10:00 · due Fri 8 Jan · 2 h late · 2 shifts",
            "Setup Fri 8 Jan 09:00, work 10:00 to 12:00 · due Fri 8 Jan 16:00");
  }

  @Test
  void eachMachineIsToldItsNextJob() {
    assertThat(report(WORKSHOP).nextJobs())
        .extracting(NextJob::machine, NextJob::id, NextJob::when, NextJob::amount, NextJob::then)
        .containsExactly(
            tuple("Mill", "B", "Fri 09:00", "", ""),
            tuple("Lathe", "A", "Fri 08:00", "2\u00a0shifts", "then C, Mon 10:00"),
            tuple("Saw", "", "", "", ""));
    assertThat(report(PLAIN).nextJobs()).isEmpty();
    String withSetup =
        "\"budget\": 3, \"machines\": 2, \"jobs\": [{\"workload\": 4, \"setupWorkload\": 1}]";
    assertThat(report(withSetup).nextJobs())
        .extracting(NextJob::when, NextJob::amount, NextJob::forSetup)
        .contains(tuple("at once", "3 units", "(1 for setup)"));
  }

  @Test
  void aUsersTextStaysTextInTheSchedule() {
    String text = "\"><b>&lt;";
    String fields =
        """
        "resourceUnit": TEXT, "budget": 1, "machines": [{"id": TEXT}, {"id": "B"}],
        "jobs": [{"id": TEXT, "note": TEXT, "machines": [TEXT], "workload": 1}]
        """;
    String rows = report(fields.replace("TEXT", Json.quote(text))).table().parts().get(0).rows();
    Element table = Jsoup.parse("<table>" + rows).body();
    assertThat(table.select("tr").attr("data-job")).isEqualTo(text);
    assertThat(table.select("th, .machine").eachText()).containsExactly(text + ' ' + text, text);
    assertThat(table.select(".amount").attr("data-label")).contains(text);
  }

  @Test
  void aReaderGetsSeparatorsAndAScriptDoesNot() {
    Report report = report(PLAIN);
    assertThat(report.headlines())
        .extracting(Report.Headline::value, Report.Headline::restated, Report.Headline::exact)
        .containsExactly(tuple("4,500", "about 1 h 15 min", " data-time=\"4500\""));
    assertThat(report.table().lines().get(0).cells())
        .map(Cell::text)
        .containsExactly("2,000", "0", "4,500");
    assertThat(report.gantt()).contains(">4,000<", "data-span=\"0 0 4500 0\"");
    assertThat(List.of(report.makespan(), report.spend())).containsExactly("4500", "2000");
  }

  @Test
  void noFigureIsMarkedForScalingWhereAFixedTimeStays() {
    Report report = report(PLAIN.replace("9e6", "9e6, \"fixedTime\": 1"));
    assertThat(report.headlines().get(0).exact()).isEmpty();
    assertThat(report.table().lines().get(0).cells()).map(Cell::exact).containsOnly("");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ms      | 2500   | about 2.5 s       | about 2.5 s
          s       | 119    | ''                | ''
          s       | 125    | about 2 min 5 s   | about 2 min 5 s
          s       | 3599.7 | about 1 h         | about 1 h
          min     | 119    | ''                | ''
          min     | 179.8  | about 3 h         | about 3 h
          min     | 7200   | about 120 h       | about 5 days, around the clock
          h       | 71     | ''                | ''
          h       | 26298  | ''                | about 3 years, around the clock
          days    | 900    | ''                | ''
          batches | 900    | ''                | ''
          s       | 1e300  | ''                | ''
          """)
  void aLongTimeIsRestated(String unit, double time, String inHours, String onTheClock) {
    LongTimes times = new LongTimes(new Wording(Language.ENGLISH, unit, ""));
    assertThat(times.inHours(time)).isEqualTo(inHours);
    assertThat(times.onTheClock(time)).isEqualTo(onTheClock);
  }

  @Test
  void workingHoursAreNotCalledDays() {
    String longer = WORKSHOP.replace("\"fixedTime\": 12", "\"fixedTime\": 120");
    assertThat(report(longer).headlines().get(0).restated()).isEmpty();
  }

  @Test
  void aTraceOfResourceIsNoneUnlessTheJobLivesOnIt() {
    Problem problem =
        problem("\"budget\": 1e-10, \"jobs\": [{\"fixedTime\": 5, \"compression\": 1}]");
    Plan plan = SOLVER.solve(problem);
    assertThat(plan.resourceUsed()).isPositive();
    Report report = Report.brief(problem, plan, words(problem));
    assertThat(report.usesResource()).isFalse();
    assertThat(report.table().columns())
        .map(Column::heading)
        .containsExactly("Work starts", "Ends");
    assertThat(report("\"budget\": 1e-10, \"jobs\": [{\"workload\": 5}]").spend())
        .isEqualTo("1e-10");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "budget": 1                           | “The sum of the times past due”
          "budget": 1, "minimize": "completion" | “The sum of the times past due”
          "deadline": 4                         | no job late
          """)
  void latenessThatWasNotMinimisedSaysHowToAskForIt(String question, String remedy) {
    assertThat(report(question + ", \"jobs\": [{\"workload\": 4, \"due\": 1}]").remarks())
        .map(Report.Remark::text)
        .singleElement()
        .asString()
        .contains("not what this plan minimises", remedy);
  }

  @Test
  void latenessThatWasMinimisedNeedsNoRemark() {
    String fields =
        "\"budget\": 1, \"minimize\": \"tardiness\", \"jobs\": [{\"workload\": 4, \"due\": 1}]";
    assertThat(report(fields).remarks()).isEmpty();
  }

  @Test
  void panelsWithNothingToSayAreLeftOut() {
    Report report = report(PLAIN);
    assertThat(report.facts())
        .map(Report.Fact::label)
        .containsExactly("Resource used", "One more unit saves");
    assertThat(List.of(report.sharesResource(), report.splitsResource(), report.hasComparisons()))
        .containsOnly(false);
    assertThat(report.ganttLegend()).isEmpty();
  }

  @Test
  void aBriefReportMakesNoFurtherSearch() {
    Problem problem = problem(PLAIN);
    Report brief = Report.brief(problem, SOLVER.solve(problem), words(problem));
    assertThat(brief.curveLine()).map(LineChart.Point::x).containsExactly(2000.0);
    assertThat(brief.comparisons()).hasSize(1);
    assertThat(brief.wasCutShort()).isFalse();
    assertThat(report(PLAIN).curveLine())
        .hasSizeGreaterThan(10)
        .allMatch(point -> Math.abs(point.x() * point.y() - 9e6) < 1);
  }
}
