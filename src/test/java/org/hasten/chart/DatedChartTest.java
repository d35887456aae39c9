package org.hasten.chart;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.hasten.format.json.ProblemReader;
import org.hasten.model.Limits;
import org.hasten.model.Problem;
import org.hasten.solver.Solver;
import org.hasten.text.Language;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The page's chart of a problem with a calendar, and the marks that scripts rely on. */
class DatedChartTest {
  /** From Thursday: A fills that day, and B takes Friday and half of Monday. */
  private static final String WEEK =
      """
      {"rule": "entered", "timeUnit": "h", "machines": [{"id": "Saw \\"1\\""}, {"id": "Spare"}],
       "calendar": {"start": "2027-03-25T08:00", "zone": "Europe/Berlin",
         "shifts": [{"days": ["Mon", "Tue", "Wed", "Thu", "Fri"], "from": "08:00", "to": "16:00"}]},
       "jobs": [{"id": "A", "fixedTime": 8, "due": "2027-03-25", "machines": ["Saw \\"1\\""]},
                {"id": "<B>", "fixedTime": 12, "due": "2027-03-26", "note": "Acme", "machines": ["Saw \\"1\\""]}]}
      """;

  @Test
  void aBreakIsFoundByItsLengthOnTheClock() {
    // The clocks go forward on that Sunday.
    assertThat(axis(WEEK, 0, 20).breaks())
        .containsExactly(new Break(8, 16 * 3_600), new Break(16, 63 * 3_600));
  }

  @Test
  void aJobEndsBeforeABreakAndTheNextStartsAfterIt() {
    Document chart = chart(WEEK);
    List<Element> breaks = chart.select(".break rect");
    Element night = breaks.get(0);
    assertThat(right(chart.expectFirst("[data-job=A] .span"))).isCloseTo(left(night), within(0.02));
    assertThat(left(chart.select("[data-job] .span").get(1))).isCloseTo(right(night), within(0.02));
    assertThat(chart.expectFirst(".due svg").attr("x")).isEqualTo(night.attr("x"));
    assertThat(breaks).map(it -> it.attr("width")).containsExactly("1.60%", "3.20%");
  }

  @Test
  void scriptsFindEachJobAndEachLane() {
    Document chart = chart(WEEK);
    assertThat(chart.select("g[data-job]").eachAttr("data-job")).containsExactly("A", "<B>");
    assertThat(chart.select("[data-machine]").eachAttr("data-machine"))
        .containsExactly("Saw \"1\"", "Spare");
    assertThat(chart.select("[data-job] > title").get(1).text())
        .contains("Acme", "Fri 26 Mar 08:00 – Mon 29 Mar 12:00", "Due Fri 26 Mar", "past due 4");
    Document plain = chart("{\"jobs\": [{\"id\": \"A\", \"fixedTime\": 1}]}");
    assertThat(plain.select("[data-job=A] .work rect, [data-machine]")).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1     | 200 | 08:00,08:15,08:30,08:45 | Thu 25 Mar
          16    | 250 | 08:00,12:00,08:00,12:00 | Thu 25 Mar,Fri 26 Mar
          32    | 250 | Thu,Fri,Mon,Tue         | 25 Mar,26 Mar,29 Mar,30 Mar
          136   | 250 | 29 Mar,5 Apr,12 Apr     | 2027
          900   | 250 | Apr,May,Jun,Jul,Aug     | 2027
          7500  | 250 | 2027,2028,2029,2030     | ''
          """)
  void theLabelsAreTheFinestThatFit(double hours, int width, String upper, String lower) {
    DateTicks.Lines lines = DateTicks.fitting(axis(WEEK, 0, hours), width);
    assertThat(List.of(lines.upper(), lines.lower()))
        .map(line -> String.join(",", line.stream().map(DateTicks.Label::text).toList()))
        .containsExactly(upper, lower);
  }

  @Test
  void anOddStartGetsItsDayButNoTime() {
    DateTicks.Lines lines = DateTicks.fitting(axis(WEEK, 0.7, 7.9), 200);
    assertThat(lines.upper()).map(DateTicks.Label::text).containsExactly("10:00", "12:00", "14:00");
    assertThat(lines.lower()).map(DateTicks.Label::text).containsExactly("Thu 25 Mar");
  }

  @Test
  void aTimeLateInTheDayDoesNotHideTheNextMorning() {
    DateTicks.Lines lines = DateTicks.fitting(axis(WEEK.replace("16:00", "16:30"), 0, 17), 300);
    assertThat(lines.upper())
        .map(DateTicks.Label::text)
        .containsExactly("08:00", "12:00", "08:00", "12:00");
  }

  @Test
  void atAnySpanTheWorkKeepsItsRoomAndNoLabelsOverlap() {
    Random random = new Random(1);
    for (int i = 0; i < 200; i++) {
      double from = random.nextDouble(-20, 60);
      double to = from + StrictMath.pow(10, random.nextDouble(-3, 4.5));
      int width = random.nextInt(160, 760);
      TimeAxis axis = axis(WEEK, from, to);
      assertThat(axis.gaps().stream().mapToDouble(gap -> gap.to() - gap.from()).sum())
          .isLessThan(0.161);
      DateTicks.Lines lines = DateTicks.fitting(axis, width);
      assertThat(lines.upper()).as("%s to %s", from, to).isNotEmpty();
      for (List<DateTicks.Label> line : List.of(lines.upper(), lines.lower())) {
        for (int next = 1; next < line.size(); next++) {
          assertThat((line.get(next).at() - line.get(next - 1).at()) * width)
              .as("%s to %s", from, to)
              .isGreaterThan(line.get(next - 1).width());
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"100, 12, false", "400, 10, true", "4000, 0, true"})
  void ofTooManyBreaksOnlyTheLongestAreShaded(double hours, int shaded, boolean omits) {
    TimeAxis axis = axis(WEEK, 0, hours);
    assertThat(axis.breaks()).hasSize(shaded);
    assertThat(axis.omitsBreaks()).isEqualTo(omits);
  }

  private static TimeAxis axis(String json, double from, double to) {
    Optional<ShownDates> dates = ShownDates.of(problem(json), Language.ENGLISH);
    return TimeAxis.of(Axis.linear(from, to), dates);
  }

  private static Document chart(String json) {
    Problem problem = problem(json);
    return Jsoup.parse(
        Gantt.figure(problem, new Solver(0).solve(problem), Language.ENGLISH, "h").chart());
  }

  private static double left(Element rect) {
    return Double.parseDouble(rect.attr("x").replace("%", ""));
  }

  private static double right(Element rect) {
    return left(rect) + Double.parseDouble(rect.attr("width").replace("%", ""));
  }

  private static Problem problem(String json) {
    return ProblemReader.problem(json.getBytes(UTF_8), Limits.DEFAULT);
  }
}
