package org.hasten.page;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.util.List;
import java.util.Map;
import org.hasten.api.ApiRoutes;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What all pages have in common, and the pages beside the calculator. */
@QuarkusTest
class PagesTest {
  private static final String EXACT_RUNS =
      "job,resource,duration\n=1+1,1,14\n=1+1,2,8\n=1+1,3,6\n=1+1,4,5\n=1+1,6,4\n";

  @ParameterizedTest
  @ValueSource(strings = {"/", "/estimate", "/how", "/reference"})
  void needsNothingInlineAndNothingFromAnotherHost(String path) {
    Visitor visitor = new Visitor(path);
    assertThat(visitor.response().header("Content-Security-Policy"))
        .startsWith("default-src 'none'")
        .doesNotContain("unsafe");
    Document page = visitor.page();
    assertThat(page.select("style, [style], script:not([src])")).isEmpty();
    assertThat(page.select("[src], link"))
        .isNotEmpty()
        .allSatisfy(
            element -> {
              String address = element.attr("src") + element.attr("href");
              assertThat(address).startsWith("/assets/");
              assertThat(given().get(address).header("Cache-Control")).contains("immutable");
            });
  }

  @ParameterizedTest
  @ValueSource(strings = {"/", "/estimate"})
  void fetchesTwoScriptsThatImportNoOthers(String path) {
    assertThat(new Visitor(path).page().select("script[src]").eachAttr("src"))
        .hasSize(2)
        .allSatisfy(
            script -> assertThat(given().get(script).asString()).doesNotContain("from \"./"));
  }

  @Test
  void anAssetOfAnotherVersionIsNotKept() {
    assertThat(given().get("/assets/old/hasten.css").header("Cache-Control")).isEqualTo("no-store");
    assertThat(given().get("/assets/old/nothing.js").statusCode()).isEqualTo(404);
  }

  @Test
  void anUnknownAddressShowsTheWayBack() {
    Visitor visitor = new Visitor("/plans/today?lang=zh");
    assertThat(visitor.response().statusCode()).isEqualTo(404);
    assertThat(visitor.response().header("Content-Security-Policy")).isNotEmpty();
    assertThat(visitor.page().select("main").text()).contains("/plans/today");
    assertThat(visitor.page().select("main a[href=/]").text()).isEqualTo("打开计算器");
  }

  @Test
  void programsGetProblemDetailsForAnUnknownAddress() {
    assertThat(List.of(given().get("/plans"), given().accept("text/html").get("/api/v1/plans")))
        .allMatch(response -> response.statusCode() == 404)
        .allMatch(response -> response.contentType().startsWith("application/problem+json"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"/", "/estimate"})
  void aFormThatCannotBeReadIsExplainedOnAPage(String path) {
    Response response = given().accept("text/html").body("paste=%zz").post(path);
    assertThat(response.statusCode()).isEqualTo(400);
    assertThat(response.asString()).contains("<h1>Unreadable request</h1>", "Back button");
  }

  @Test
  void speaksTheBrowsersLanguageUntilOneIsChosen() {
    assertThat(given().header("Accept-Language", "zh-CN,zh;q=0.9").get("/").asString())
        .contains("负荷量", "退化率", "资源总量", "最大完工时间");
    Map<String, String> cookies = given().get("/?lang=en").cookies();
    Response later = given().header("Accept-Language", "zh-CN").cookies(cookies).get("/how");
    assertThat(later.header("Content-Language")).isEqualTo("en");
  }

  @Test
  void estimatesFromALogAndCarriesTheJobsOver() {
    Visitor visitor = new Visitor("/estimate");
    assertThat(visitor.page().select(".estimate .warning").text()).contains("Billet");
    visitor.type("#paste", EXACT_RUNS).solve();
    assertThat(visitor.page().select(".estimate dd").eachText()).containsExactly("12", "2", "1");
    assertThat(visitor.page().select(".estimate .dot circle")).hasSize(5);
    visitor.submit("#carry", "").type("#budget", "12").solve();
    assertThat(visitor.column("id")).containsExactly("=1+1");
    assertThat(visitor.column("maxResource")).containsExactly("6");
    assertThat(visitor.makespan()).isEqualTo("4");
  }

  @ParameterizedTest
  @ValueSource(strings = {"en", "zh"})
  void anUploadedLogTakesThePlaceOfTheText(String language) {
    Visitor visitor = new Visitor("/estimate");
    visitor.page().expectForm("form").attr("action", "/estimate?lang=" + language);
    visitor.upload(EXACT_RUNS.replace(',', ';').getBytes(UTF_8)).solve();
    assertThat(visitor.page().select(".estimate dd").eachText()).containsExactly("12", "2", "1");
  }

  @Test
  void aMistakeInALogNamesItsRowAndKeepsTheText() {
    String log = EXACT_RUNS.replace(",8", ",soon");
    Visitor visitor = new Visitor("/estimate").type("#paste", log).solve();
    assertThat(visitor.page().select(".mistakes").text()).contains("soon", "3");
    assertThat(visitor.page().select("#paste").val()).isEqualTo(log.strip());
  }

  @Test
  void howItWorksHasFormulasAndTheCounterExample() {
    Document page = new Visitor("/how").page();
    assertThat(page.select("math mfrac")).isNotEmpty();
    assertThat(page.select(".figures td:last-child").eachText()).containsExactly("5", "4");
    assertThat(page.select(".outcomes b").eachText())
        .containsExactly("A → B, Cmax = 102.4", "B → A, Cmax = 84.1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"en", "zh"})
  void theReferenceHasEveryRouteAndNoDeadLink(String language) {
    Document page = new Visitor("/reference?lang=" + language).page();
    assertThat(page.select("h3 code").eachText()).containsAll(ApiRoutes.PATHS);
    assertThat(page.select(".members dt code").eachText()).contains("deterioration", "lowerBound");
    assertThat(page.select("a[href^=#]").eachAttr("href"))
        .hasSizeGreaterThan(10)
        .allMatch(link -> page.getElementById(link.substring(1)) != null);
  }
}
