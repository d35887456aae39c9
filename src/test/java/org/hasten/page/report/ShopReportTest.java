package org.hasten.page.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.hasten.page.report.Reports.SOLVER;
import static org.hasten.page.report.Reports.problem;
import static org.hasten.page.report.Reports.report;

import org.hasten.model.Proposal;
import org.hasten.page.report.Report.Bar;
import org.hasten.page.report.Report.Fact;
import org.hasten.page.report.Report.Headline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each figure of a shop's report, worked by hand. A job takes its workload over its resource. */
class ShopReportTest {
  /**
   * With a budget of 10 shared as 2 and 8, both end at 2. Shared evenly, they end at 0.8 and 3.2.
   */
  private static final String SIDE_BY_SIDE =
      """
      "machines": 2, "jobs": [
        {"id": "A", "workload": 4, "due": 1, "machines": ["M1"]},
        {"id": "B", "workload": 16, "due": 1, "machines": ["M2"]}]
      """;

  /** The sums are least with shares of 10/3 and 20/3, which end at 1.2 and 2.4. */
  @ParameterizedTest
  @CsvSource({
    "makespan,     The last job ends at,  2,   3.2, 0.2,  the last job would end at 1.",
    "completion,   Sum of end times,      3.6, 4,   0.36, the sum of end times would be 1.8.",
    "tardiness,    Total time past due,   1.6, 2.2, 0.36, the total time past due would be 0.",
    "maxTardiness, Longest time past due, 1,   2.2, 0.2,  the longest time past due would be 0."
  })
  void everyFigureFollowsTheMeasure(
      String measure, String caption, String best, String even, String marginal, String doubled) {
    Report report = report("\"budget\": 10, \"minimize\": \"" + measure + "\"," + SIDE_BY_SIDE);
    assertThat(report.headlines())
        .extracting(Headline::caption, Headline::value)
        .containsExactly(tuple(caption, best));
    assertThat(report.comparisons())
        .extracting(Bar::label, Bar::value)
        .containsExactly(
            tuple("This plan", best),
            tuple("Order as entered", best),
            tuple("This schedule, even split", even));
    assertThat(report.facts())
        .extracting(Fact::label, Fact::value)
        .containsExactly(tuple("Resource used", "10"), tuple("One more unit saves", marginal));
    assertThat(report.curveCaption()).startsWith("With 20, " + doubled).contains("dots");
    assertThat(report.measures())
        .extracting(KeyFigure::label)
        .contains("Late jobs")
        .doesNotContain(caption, "Sum of end times");
  }

  @Test
  void anInputMattersByItsPartInTheMeasure() {
    // The sum is (√4 + √16)² / 10, whose slopes are 0.3 and 0.15.
    Report report = report("\"budget\": 10, \"minimize\": \"completion\"," + SIDE_BY_SIDE);
    assertThat(report.influences())
        .extracting(Bar::label, Bar::value)
        .containsExactly(tuple("Workload of B", "+0.24"), tuple("Workload of A", "+0.12"));
    assertThat(report.influencesHint()).contains("sum of end times");
  }

  @Test
  void meetingDueTimesIsAllAboutResource() {
    // A first takes 2 and B 1. As entered, both must end by 2, which takes (√4 + √4)² / 2.
    Report report =
        report(
            """
            "meetDueTimes": true, "jobs": [
              {"id": "B", "workload": 4, "due": 6}, {"id": "A", "workload": 4, "due": 2}]
            """);
    assertThat(report.headlines())
        .extracting(Headline::caption, Headline::value)
        .containsExactly(tuple("Resource to end every job on time", "3"));
    assertThat(report.comparisons()).extracting(Bar::value).containsExactly("3", "8");
    assertThat(report.influences()).extracting(Bar::value).containsExactly("+0.2", "+0.1");
    assertThat(report.measures())
        .extracting(KeyFigure::value)
        .as("late jobs and makespan")
        .containsExactly("0 of 2", "6");
    assertThat(report.basis()).endsWith("No other plan meets every due time with less.");
    assertThat(report.hasCurve()).isFalse();
  }

  /** The long job is entered first, so each plan falls short of a bound that is the optimum. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "budget": 4, "minimize": "completion"        | No plan has a sum of end times below 4.25.
          "resourcePrice": 1, "minimize": "completion" | No plan costs less than 8 in all.
          "meetDueTimes": true                         | every due time with less than 2.
          "budget": 4, "minimize": "tardiness"         | no limit was proved on how much better.
          """)
  void anUnprovedPlanSaysWhatItsBoundIsABoundOn(String question, String words) {
    Report report =
        report(
            question
                + """
                , "rule": "entered", "jobs": [
                  {"fixedTime": 2, "due": 9}, {"workload": 4.5, "due": 2.25}]
                """);
    assertThat(report.proved()).isFalse();
    assertThat(report.basis()).endsWith(words);
  }

  @Test
  void withNoJobLateMoreResourceBuysNothingAndLessHasACost() {
    Report report =
        report(
            """
            "budget": 100, "minimize": "tardiness", "jobs": [{"workload": 8, "due": 4}]
            """);
    assertThat(report.basis()).endsWith("Every job ends by its due time.");
    assertThat(report.facts())
        .extracting(Fact::value, Fact::note)
        .containsExactly(tuple("2", "98 left over"));
    assertThat(report.curveCaption()).startsWith("With 0.8, the total time past due would be 6.");
    assertThat(report.influences()).isEmpty();
  }

  @Test
  void lateJobsAreNamedAndWeighted() {
    // A runs to 6. After a changeover B has waited 3, so it takes 2 + 1.5 and ends at 10.5.
    Report report =
        report(
            """
            "minimize": "tardiness", "rule": "entered", "changeoverTime": 1, "jobs": [
              {"id": "A", "fixedTime": 6, "due": 6, "family": "a"},
              {"id": "B", "fixedTime": 2, "deterioration": 0.5, "release": 4, "due": 8,
               "priority": 3, "family": "b"}]
            """);
    assertThat(report.headlines())
        .extracting(Headline::caption, Headline::value)
        .containsExactly(tuple("Weighted total time past due", "7.5"));
    assertThat(report.measures().get(0).toFact()).isEqualTo(new Fact("Late jobs", "1 of 2", "B"));
    assertThat(report.facts())
        .containsExactly(
            new Fact("Lost to deterioration", "1.5", "14.3% of the time spent on jobs"));
    ScheduleTable table = report.table();
    assertThat(table.columns())
        .extracting(ScheduleTable.Column::heading)
        .containsExactly("Setup starts", "Work starts", "Ends", "Due", "Late by");
    assertThat(table.lines()).extracting(ScheduleTable.Line::late).containsExactly(false, true);
    assertThat(table.lines().get(1).cells())
        .map(ScheduleTable.Cell::text)
        .containsExactly("6.0", "7.0", "10.5", "8", "2.5");
  }

  @Test
  void wholeStepsAreNeverSplitAndHaveNoSlope() {
    String json = "\"budget\": 11, \"resourceStep\": 2," + SIDE_BY_SIDE;
    Report report = report(json);
    assertThat(report.facts())
        .containsExactly(new Fact("Resource used", "10", "1 left, less than one step"));
    // B takes 16 / 8 and A 4 / 2, so they tie, and one of them stands for the makespan.
    assertThat(report.influences()).extracting(Bar::value).containsExactly("+0.2");
    assertThat(report.table().columns().get(0).cells())
        .map(ScheduleTable.Cell::text)
        .containsExactlyInAnyOrder("2", "8");
    assertThat(EvenSplit.shares(SOLVER.solve(problem(json)), 11, 2))
        .extracting(Proposal.Share::resource)
        .containsExactly(6.0, 4.0);
    assertThat(report.curveCaption()).startsWith("With 16, the last job would end at 1.333.");
  }

  @Test
  void eachMachineHasItsOwnOrder() {
    Report report =
        report(
            """
            "machines": 3, "rule": "entered", "jobs": [
              {"id": "A", "fixedTime": 1, "machines": ["M3"]},
              {"id": "B", "fixedTime": 1, "machines": ["M1"]},
              {"id": "C", "fixedTime": 1, "machines": ["M3"]}]
            """);
    assertThat(report.orders())
        .map(order -> order.machine() + order.ids())
        .containsExactly("M1[B]", "M3[A, C]");
  }

  @Test
  void thePapersProblemGainsNothing() {
    Report report = report("\"budget\": 10, \"jobs\": [{\"workload\": 4}, {\"workload\": 9}]");
    assertThat(report.measures()).isEmpty();
    assertThat(report.ganttLegend()).isEmpty();
    assertThat(report.table().hasMachines()).isFalse();
    assertThat(report.table().columns())
        .map(ScheduleTable.Column::heading)
        .containsExactly("For work", "Work starts", "Ends");
    assertThat(report.curveCaption()).isEqualTo("With 20, the last job would end at 1.25.");
  }
}
