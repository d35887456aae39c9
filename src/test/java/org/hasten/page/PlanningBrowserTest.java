package org.hasten.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.BoundingBox;
import io.quarkus.test.junit.QuarkusTest;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.hasten.page.planning.HardShop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The slider, an own order, and a first plan before the best. */
@QuarkusTest
class PlanningBrowserTest extends InBrowser {
  private static final String TWO_MACHINES =
      """
      {"machines": [{"id": "Saw"}, {"id": "Mill"}],
       "jobs": [{"id": "A, 5%", "fixedTime": 4}, {"id": "B", "fixedTime": 3}, {"id": "C", "fixedTime": 1}]}
      """;

  private final List<String> calls = new ArrayList<>();

  private void countCalls() {
    page.onRequest(
        request -> {
          if (request.method().equals("POST")) {
            calls.add(request.url());
          }
        });
  }

  private void awaitAnswer() {
    page.waitForSelector("#problem:not([data-state]) #arrange");
  }

  private void slideAndHold(double along) {
    BoundingBox box = page.locator("#amount:enabled").boundingBox();
    page.mouse().move(box.x + box.width / 2, box.y + box.height / 2);
    page.mouse().down();
    page.mouse().move(box.x + box.width * along, box.y + box.height / 2);
  }

  /** The times and amounts, and where each bar of the chart is, in percent. */
  private List<Double> figures() {
    String script =
        """
        all => all.flatMap(it => it.matches('rect')
          ? [it.getAttribute('x'), it.getAttribute('width')] : it.textContent).join(' ')
        """;
    Object texts =
        page.locator(
                "#answer :is(#makespan, #schedule :is([data-time], [data-resource]), #timeline [data-job] g rect)")
            .evaluateAll(script);
    return Stream.of(texts.toString().replace("%", "").split(" ")).map(Double::valueOf).toList();
  }

  @ParameterizedTest
  @CsvSource({"budget, 0", "deadline, 0", "resourcePrice, 0", "budget, 25", "deadline, 25"})
  void thePlainPlanFollowsTheSliderWithNoCall(String goal, String startTime) {
    open("/");
    page.fill("#startTime", startTime);
    awaitAnswer();
    page.click("label:has([name=goal][value=" + goal + "])");
    awaitAnswer();
    String before = page.inputValue('#' + goal);
    countCalls();
    slideAndHold(0.9);
    assertThat(page.locator('#' + goal)).not().hasValue(before);
    List<Double> followed = figures();
    Assertions.assertThat(calls).isEmpty();

    page.mouse().up();
    awaitAnswer();
    Assertions.assertThat(calls).hasSize(1);
    Assertions.assertThat(figures())
        .hasSizeGreaterThan(30)
        .usingElementComparator((a, b) -> Math.abs(a - b) < 0.011 ? 0 : 1)
        .isEqualTo(followed);
    page.keyboard().press("ControlOrMeta+z");
    assertThat(page.locator('#' + goal)).hasValue(before);
  }

  @Test
  void whatCannotFollowTheSliderIsDimmed() {
    open("/?example=blank");
    upload("due.json", "{\"budget\": 4, \"jobs\": [{\"workload\": 8, \"due\": 1}]}");
    awaitMakespan("2");
    slideAndHold(1);
    assertThat(page.locator("#makespan")).hasText("0.8");
    assertThat(page.locator("#measures")).hasCSS("opacity", "0.45");
    assertThat(page.locator("#timeline")).hasCSS("opacity", "0.45");
    assertThat(page.locator("#schedule td").last()).hasCSS("opacity", "0.45");
  }

  @Test
  void anyOtherPlanFollowsOnRelease() {
    open("/?example=blank");
    upload("mixed.json", "{\"budget\": 4, \"jobs\": [{\"workload\": 8, \"fixedTime\": 3}]}");
    awaitMakespan("5");
    countCalls();
    slideAndHold(1);
    assertThat(page.locator("#slider p")).hasText("8 gives about 4");
    Assertions.assertThat(calls).isEmpty();
    page.mouse().up();
    awaitMakespan("4");
  }

  @Test
  void aJobIsDraggedToAnotherMachineAndMovedByKeyboard() {
    open("/?example=blank");
    upload("shop.json", TWO_MACHINES);
    awaitMakespan("4");
    page.locator("#arrange").scrollIntoViewIfNeeded();
    BoundingBox from = page.locator("#timeline [data-job=B] .span").boundingBox();
    BoundingBox to = page.locator("#timeline [data-job^=A] .span").boundingBox();
    page.mouse().move(from.x + from.width / 2, from.y + from.height / 2);
    page.mouse().down();
    page.mouse().move(to.x + 4, to.y + 2);
    page.mouse().up();
    awaitMakespan("7");
    assertThat(page.locator("#own-cost"))
        .containsText("costs 3 (75%) more than the best: 7 against 4");
    assertThat(page.locator("#schedule tbody th").last()).hasText("A, 5%");

    assertThat(page.locator("#mover-job")).hasValue("B");
    page.locator("#mover-later").press("Enter");
    assertThat(page.locator("#schedule tbody th").last()).hasText("B");
    assertThat(page.locator("#mover-later")).isFocused();
    Axe.findsNothingAndNothingOverflows(page);
    page.click("#own-end");
    awaitMakespan("4");
  }

  @Test
  void aHardProblemShowsAFirstPlanAndCanBeSearchedLonger() {
    open("/?example=blank");
    List<Route> held = new ArrayList<>();
    page.route(
        "**/?lang=en",
        route -> {
          if (route.request().headers().containsKey("hasten-quick")) {
            route.resume();
          } else {
            held.add(route);
          }
        });
    upload("hard.json", HardShop.json(300));
    assertThat(page.locator("#searching progress")).isVisible();
    assertThat(page.locator("#schedule tbody tr")).hasCount(HardShop.JOBS);
    Axe.findsNothingAndNothingOverflows(page);
    page.waitForCondition(() -> held.size() == 1);
    held.get(0).resume();
    page.click("#search-longer");
    assertThat(page.locator("#searching")).hasAttribute("data-millis", "10000");
    page.waitForCondition(() -> held.size() == 2);

    page.onRequestFailed(request -> calls.add(request.failure()));
    page.fill("#budget", "x");
    page.waitForCondition(() -> calls.contains("net::ERR_ABORTED"));
  }
}
