package org.hasten.chart;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.hasten.format.json.ProblemReader;
import org.hasten.model.JobDraft;
import org.hasten.model.JobField;
import org.hasten.model.Limits;
import org.hasten.model.MachineDraft;
import org.hasten.model.Plan;
import org.hasten.model.Problem;
import org.hasten.model.ProblemDraft;
import org.hasten.solver.Solver;
import org.hasten.text.Language;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The Gantt chart of a shop. Each plan is as entered, so that its times can be worked by hand. */
class LaneChartTest {
  private static final double PLOT = 760;

  /** East: changeover to 2, A to 5; changeover to 6, setup to 7, B to 10. West: C from 1 to 5. */
  private static final String LANES =
      """
      {"rule": "entered", "changeoverTime": 1,
       "machines": [{"id": "East", "family": "red"}, {"id": "West", "startTime": 1}, {"id": "Spare"}],
       "changeovers": [{"from": "red", "to": "blue", "time": 2}],
       "jobs": [
        {"id": "A", "fixedTime": 3, "family": "blue", "machines": ["East"]},
        {"id": "B", "fixedTime": 3, "setupTime": 1, "family": "red", "machines": ["East"]},
        {"id": "C", "fixedTime": 4, "family": "red", "machines": ["West"]}]}
      """;

  /** A runs to 6. B has waited 2 by then, so it takes 3 + 1, and ends 2 late at 10. */
  private static final String WINDOWS =
      """
      {"rule": "entered", "machines": 2, "jobs": [
        {"id": "A", "fixedTime": 6, "due": 7, "machines": ["M1"]},
        {"id": "B", "fixedTime": 3, "deterioration": 0.5, "release": 4, "due": 8, "machines": ["M1"]}]}
      """;

  @Test
  void eachMachineHasALaneAndEachJobStandsInItsOwn() throws Exception {
    Document svg = draw(problem(LANES), Language.ENGLISH);
    List<Element> labels = svg.select("g[text-anchor=end] text");
    assertThat(labels).map(Element::text).containsExactly("East", "West", "Spare");
    assertThat(spans(svg, ".work")).containsExactly("2-5", "7-10", "1-5");
    assertThat(svg.select("[transform] .work rect"))
        .map(bar -> number(bar, "y") + number(bar, "height") / 2 + 4)
        .containsExactly(
            number(labels.get(0), "y"), number(labels.get(0), "y"), number(labels.get(1), "y"));
    assertThat(svg.select(".name text").eachText()).containsExactly("A", "B", "C");
    assertThat(svg.select("desc").text()).contains("Changeovers take 3.", "in use: 2 of 3.");
  }

  @Test
  void aChangeoverIsToldFromTheSetupThatFollowsIt() throws Exception {
    Document svg = draw(problem(LANES), Language.ENGLISH);
    assertThat(spans(svg, ".changeover")).containsExactly("0-2", "5-6");
    assertThat(spans(svg, ".setup")).containsExactly("6-7");
  }

  @Test
  void aMachineIsIdleOnlyFromWhenItIsFree() throws Exception {
    Document svg = draw(problem(LANES), Language.ENGLISH);
    assertThat(svg.select("[transform] .idle line").eachAttr("x1")).containsExactly("76", "0");
  }

  @Test
  void releasesAndDueTimesAreMarkedInTheJobsOwnRows() throws Exception {
    Document svg = draw(problem(WINDOWS), Language.ENGLISH);
    assertThat(svg.select(".heading text").eachText()).containsExactly("M1", "M2");
    assertThat(svg.select("g[text-anchor=end] text").eachText())
        .containsExactly("A", "! B", "no jobs");
    assertThat(svg.select("[transform] .release svg").eachAttr("x")).containsExactly("304");
    assertThat(svg.select("[transform] .due svg").eachAttr("x")).containsExactly("532", "608");
    assertThat(spans(svg, ".late")).containsExactly("8-10");
    assertThat(spans(svg, ".lost")).containsExactly("9-10");
  }

  @Test
  void inALaneALateJobKeepsItsSignWithoutRoomForItsName() {
    String punctual = "{\"fixedTime\": 1, \"due\": 99, \"machines\": [\"M1\"]}";
    Problem problem =
        problem(
            "{\"rule\": \"entered\", \"machines\": 2, \"jobs\": ["
                + punctual.replace("99", "0.5, \"id\": \"Late order\"")
                + ("," + punctual).repeat(49)
                + "]}");
    Gantt.Figure figure = Gantt.figure(problem, solve(problem), Language.ENGLISH, "");
    Document page = Jsoup.parse(figure.chart());
    assertThat(page.select(".name.late").eachText()).containsExactly("!");
    assertThat(page.select("[data-job='Late order'] :is(.late rect, .window .due)")).hasSize(2);
    assertThat(figure.legend()).contains("Point at a job");
  }

  @ParameterizedTest
  @CsvSource({
    "ENGLISH, Late jobs: 1 of 2, Time past due, Changeover",
    "CHINESE, 2 个工件中有 1 个拖期, 交货期, 换型"
  })
  void theLegendHasOnlyWhatIsDrawn(Language language, String title, String drawn, String absent)
      throws Exception {
    Problem problem = problem(WINDOWS);
    assertThat(draw(problem, language).text()).contains(title, drawn).doesNotContain(absent);
    assertThat(Gantt.figure(problem, solve(problem), language, "").legend())
        .contains(drawn)
        .doesNotContain(absent);
  }

  @ParameterizedTest
  @ValueSource(strings = {LANES, WINDOWS})
  void namesStayText(String json) throws Exception {
    Problem problem =
        problem(
            json.replace("\"machines\": 2", "\"machines\": [{\"id\": \"M1\"}]")
                .replaceAll("East|M1", "<i>&")
                .replace("\"B\"", "\"<b>\""));
    Document page =
        Jsoup.parse(Gantt.figure(problem, solve(problem), Language.ENGLISH, "").chart());
    for (Document chart : List.of(page, draw(problem, Language.ENGLISH))) {
      assertThat(chart.select("i, b")).isEmpty();
      assertThat(chart.text()).contains("<i>&", "<b>");
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7, 100})
  void manyJobsMakeASmallFileThatStillShowsAllTheirWork(int machines) throws Exception {
    ProblemDraft draft = new ProblemDraft(Limits.DEFAULT);
    for (int m = 0; m < machines; m++) {
      draft.machine(new MachineDraft().id("M" + m));
    }
    for (int j = 0; j < 7_000; j++) {
      draft.add(new JobDraft().set(JobField.FIXED_TIME, 1).machines(List.of("M" + j % machines)));
    }
    Document svg = draw(draft.toProblem(), Language.ENGLISH);
    assertThat(svg.outerHtml()).hasSizeLessThan(200_000).contains("drawn as one bar");
    assertThat(
            svg.select("[transform] .work rect").stream()
                .mapToDouble(it -> number(it, "width"))
                .sum())
        .isCloseTo(machines * PLOT, within(0.01 * machines * PLOT));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "1e-300", "1e15", "1e300"})
  void everyScaleStaysFinite(String time) throws Exception {
    Document svg = draw(problem(WINDOWS.replaceAll("(?<=Time\": )\\d", time)), Language.ENGLISH);
    assertThat(svg.select("[transform] .work rect")).hasSize(2);
    assertThat(svg.outerHtml()).doesNotContain("NaN", "Infinity", "∞");
  }

  /** The sample was drawn before there were lanes. */
  @Test
  void thePapersProblemKeepsItsChartToTheByte() throws Exception {
    Problem problem =
        problem(
            """
            {"budget": 10, "setupWorkload": 4, "jobs": [
              {"id": "A", "workload": 1, "deterioration": 3},
              {"id": "B", "workload": 16, "deterioration": 15}]}
            """);
    try (InputStream sample = getClass().getResourceAsStream("/chart/one-machine.svg")) {
      assertThat(Gantt.document(problem, solve(problem), Language.ENGLISH))
          .isEqualTo(new String(sample.readAllBytes(), UTF_8));
    }
  }

  /** The bars of one kind in the plot, as times on an axis from 0 to 10. */
  private static List<String> spans(Document svg, String kind) {
    double unit = PLOT / 10;
    return svg.select("[transform] " + kind + " rect").stream()
        .map(
            bar ->
                Figures.brief(number(bar, "x") / unit)
                    + '-'
                    + Figures.brief((number(bar, "x") + number(bar, "width")) / unit))
        .toList();
  }

  private static double number(Element element, String attribute) {
    return Double.parseDouble(element.attr(attribute));
  }

  /** The strict parser is there to reject what is not XML. */
  private static Document draw(Problem problem, Language language) throws Exception {
    String svg = Gantt.document(problem, solve(problem), language);
    DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)));
    return Jsoup.parse(svg, Parser.xmlParser());
  }

  private static Plan solve(Problem problem) {
    return new Solver(0).solve(problem);
  }

  private static Problem problem(String json) {
    return ProblemReader.problem(json.getBytes(UTF_8), Limits.DEFAULT);
  }
}
