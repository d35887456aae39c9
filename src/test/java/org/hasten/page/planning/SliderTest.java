package org.hasten.page.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.hasten.chart.LineChart;
import org.hasten.model.Limits;
import org.hasten.model.Plan;
import org.hasten.page.report.Report;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SliderTest {
  private static final String JOBS =
      "'exponent': 0.7, 'setupWorkload': 2, 'jobs': [{'workload': 9, 'deterioration': 0.2}, {'workload': 4%s}]}";

  private static Slider slider(Planning planning) {
    Planned planned = planning.planned();
    Report report = new Report(planned.problem(), planned.plan(), Limits.DEFAULT, planning.words());
    return Slider.of(planned, report.curveLine(), planning.words()).orElseThrow();
  }

  /** The last figure is how near a stop must come, in percent. */
  @ParameterizedTest
  @CsvSource({
    "budget, 12.5, 0, '', 1e-6",
    "deadline, 7, 0, '', 1e-6",
    "resourcePrice, 0.3, 0, '', 1e-6",
    "budget, 12.5, 30, '', 1e-6",
    "deadline, 43, 30, '', 1e-6",
    "resourcePrice, 0.3, 30, '', 1e-6",
    "budget, 12.5, 0, ', \"fixedTime\": 2', 1",
    "deadline, 9, 0, ', \"fixedTime\": 2', 1"
  })
  void eachStopSaysWhatSolvingGives(
      String goal, String value, int start, String more, double percent) {
    Planning planning =
        Planning.of(
            "{'%s': %s, 'startTime': %s, ".formatted(goal, value, start) + JOBS.formatted(more));
    Slider slider = slider(planning);
    List<List<String>> stops = PackedRows.unpack(slider.stops(), 4);
    assertThat(slider.isExact()).isEqualTo(more.isEmpty());
    assertThat(stops).hasSizeBetween(20, 70);
    assertThat(stops.get(slider.position()).get(0)).isEqualTo(value);
    for (List<String> stop : stops) {
      Plan plan = planning.set(slider.setting(), stop.get(0)).plan();
      assertThat(Double.parseDouble(stop.get(2)))
          .isCloseTo(plan.resourceUsed(), withinPercentage(percent));
      assertThat(Double.parseDouble(stop.get(3)))
          .isCloseTo(plan.makespan(), withinPercentage(percent));
    }
  }

  @Test
  void anOwnOrderThatMissesTheGoalHasNone() {
    Planning own =
        Planning.of(
                """
        {'meetDueTimes': true, 'jobs': [{'id': 'A', 'workload': 4, 'due': 3},
          {'id': 'B', 'workload': 1, 'fixedTime': 5, 'due': 9}]}
        """)
            .set(OwnPlan.SETTING, "B,;A,");
    List<LineChart.Point> curve = List.of(new LineChart.Point(1, 9), new LineChart.Point(3, 7));
    assertThat(own.planned().missesGoal()).isTrue();
    assertThat(Slider.of(own.planned(), curve, own.words())).isEmpty();
  }

  @Test
  void wholeUnitsStayWhole() {
    Slider slider = slider(Planning.of("{'budget': 30, 'resourceStep': 3, " + JOBS.formatted("")));
    assertThat(PackedRows.unpack(slider.stops(), 4))
        .hasSizeGreaterThan(5)
        .allMatch(stop -> Integer.parseInt(stop.get(0)) % 3 == 0);
  }

  @Test
  void aStopIsTheWholeBudgetThoughSomeIsSpent() {
    Slider slider = slider(Planning.of("{'budget': 30, " + JOBS.formatted("")).replan().done("J1"));
    assertThat(PackedRows.unpack(slider.stops(), 4).get(slider.position()).get(0)).isEqualTo("30");
  }

  @Test
  void aDeadlineThatIsADateStaysOne() {
    String dated =
        "{'timeUnit': 'h', 'calendar': {'start': '2027-01-04T08:00'}, 'deadline': '2027-01-04T16:00', ";
    assertThat(PackedRows.unpack(slider(Planning.of(dated + JOBS.formatted(""))).stops(), 4))
        .allMatch(stop -> stop.get(0).matches("2027-01-0. ..:.."));
  }
}
