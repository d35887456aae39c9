package org.hasten.chart;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import javax.xml.parsers.DocumentBuilderFactory;
import org.hasten.model.Goal;
import org.hasten.model.Job;
import org.hasten.model.Method;
import org.hasten.model.Plan;
import org.hasten.text.Language;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GanttTest {
  @Test
  void barsAreInProportionToSetupWorkAndLoss() throws Exception {
    // Setup 0 to 1, work to 3, loss to 4; setup to 5, work to 7, loss to 12.
    Document svg = draw(plan(2, 1, 1, i -> "J" + i));
    double unit = 760 / 12.0;
    assertBar(svg.select(".setup rect").last(), 4 * unit, unit);
    assertBar(svg.select(".work rect").last(), 5 * unit, 2 * unit);
    assertBar(svg.select(".lost rect").last(), 7 * unit, 5 * unit);
  }

  @Test
  void idsStayText() throws Exception {
    List<String> ids = List.of("<script>\"&", "a\u0000\ud800", "一号加热炉".repeat(30) + "甲");
    Document svg = draw(plan(3, 0.1, 1, ids::get));
    assertThat(svg.select("script")).isEmpty();
    List<String> labels = svg.select(".label text").eachText();
    assertThat(labels).startsWith("<script>\"&", "a\ufffd\ufffd");
    assertThat(labels.get(2)).startsWith("一号").contains("…").endsWith("甲").hasSizeLessThan(25);
  }

  @Test
  void manyJobsAreDrawnInRuns() throws Exception {
    Document svg = draw(plan(100_000, 1e-6, 1, i -> "J" + i));
    assertThat(svg.select(".label text").eachText()).hasSize(50).endsWith("No. 98001–100000");
    assertThat(svg.outerHtml()).hasSizeLessThan(40_000);
  }

  @Test
  void timesOfManyMagnitudesGetALogScale() throws Exception {
    Document svg = draw(plan(100, 9, 1, i -> "J" + i));
    assertThat(svg.text()).contains("Time, log scale", "1e60");
    assertThat(svg.select(".lost rect").eachAttr("width"))
        .allMatch(width -> Double.parseDouble(width) > 1.5);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, Double.MIN_VALUE, 1e-300, 1e-9, 1e15, 2e307})
  void everyScaleHasTicksAndStaysInTheFrame(double scale) throws Exception {
    Document svg = draw(plan(2, 0, scale, i -> "J" + i));
    assertThat(svg.select(".grid line").eachAttr("x1"))
        .hasSizeBetween(2, 7)
        .allMatch(x -> Double.parseDouble(x) >= 0 && Double.parseDouble(x) <= 760);
    assertThat(svg.outerHtml()).doesNotContain("NaN", "Infinity", "∞");
  }

  @Test
  void aNarrowPageKeepsEverySecondOfLongLabels() {
    Document page =
        Jsoup.parse(Gantt.inline(plan(2, 0, 3e5, i -> "A long name " + i), Language.ENGLISH, ""));
    assertThat(page.select(".plot .tick > text").eachText())
        .containsExactly("0", "1,000,000", "Time");
    assertThat(page.select(".plot .tick .from-380").eachText())
        .containsExactly("500,000", "1,500,000");
  }

  private static void assertBar(Element bar, double x, double width) {
    assertThat(Double.parseDouble(bar.attr("x"))).isCloseTo(x, within(0.01));
    assertThat(Double.parseDouble(bar.attr("width"))).isCloseTo(width, within(0.01));
  }

  /** The strict parser is there to reject what is not XML. */
  private static Document draw(Plan plan) throws Exception {
    String svg = Gantt.document(plan, Language.ENGLISH);
    DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)));
    return Jsoup.parse(svg, Parser.xmlParser());
  }

  /** Each job has one unit of setup and two of work. */
  private static Plan plan(int jobs, double deterioration, double unit, IntFunction<String> id) {
    List<Plan.Slot> slots = new ArrayList<>();
    double clock = 0;
    for (int i = 0; i < jobs; i++) {
      Job job = new Job(id.apply(i), 0, deterioration, 0, 2 * unit, unit, 1, 0, 0, 0, List.of());
      double start = clock + unit;
      double end = start * (1 + deterioration) + 2 * unit;
      slots.add(new Plan.Slot(job, 0, 0, clock, start, end));
      clock = end;
    }
    return new Plan(new Goal.None(), Method.AS_ENTERED, clock, 0, 0, clock, slots, List.of());
  }
}
