package org.hasten.page;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.util.Random;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Entering a problem with no script. */
@QuarkusTest
class CalculatorTest {
  private static final String COUNTER = "/?example=counter";

  @ParameterizedTest
  @ValueSource(strings = {"", "ingots", "fires", "backlog", "counter", "unknown"})
  void everyExampleOpensSolvedAndAlikeInBothLanguages(String name) {
    Visitor english = new Visitor("/?example=" + name);
    Visitor chinese = new Visitor("/?lang=zh&example=" + name);
    assertThat(english.page().select(".verdict").text()).isEqualTo("Proved optimal");
    assertThat(chinese.page().select(".verdict").text()).isEqualTo("已证明最优");
    assertThat(english.page().select(".story").text()).isNotBlank();
    assertThat(chinese.makespan()).isEqualTo(english.makespan());
    assertThat(english.solve().makespan()).isEqualTo(chinese.makespan());
  }

  @Test
  void showsTheOrderTheAllocationsAndTheTimes() {
    Visitor visitor = new Visitor(COUNTER).solve();
    assertThat(visitor.makespan()).isEqualTo("84.1");
    assertThat(visitor.page().select("#schedule tbody tr").eachText())
        .containsExactly(
            "1 B 5.5172 2.7586 0.000 0.725 17.400", "2 A 1.3793 0.3448 17.400 20.300 84.100");
    assertThat(visitor.choose("rule", "published").solve().makespan()).isEqualTo("102.4");
  }

  @ParameterizedTest
  @CsvSource({"deadline, 42.05, 42.05, 20", "resourcePrice, 1, 29, 29"})
  void answersTheOtherQuestions(String goal, String value, String makespan, String resource) {
    Visitor visitor = new Visitor(COUNTER).choose("goal", goal).type('#' + goal, value).solve();
    assertThat(visitor.makespan()).isEqualTo(makespan);
    assertThat(visitor.page().select("#spend").text()).isEqualTo(resource);
    assertThat(visitor.page().select("#budget").val()).isEqualTo("10");
  }

  @Test
  void readsNumbersAsPeopleTypeThem() {
    Visitor visitor = new Visitor(COUNTER).type("#budget", " １０ ").type(0, "workload", "1,0");
    assertThat(visitor.type(0, "deterioration", "300%").solve().makespan()).isEqualTo("84.1");
  }

  @Test
  void aMistakeIsBesideItsFieldAndNothingIsLost() {
    Visitor visitor = new Visitor(COUNTER).press("add").press("up:2");
    visitor.type(2, "workload", "1,600").type("#exponent", "\"><b>").solve();
    assertThat(visitor.response().statusCode()).isEqualTo(422);
    assertThat(visitor.column("workload")).containsExactly("1", "", "1,600");
    assertThat(visitor.page().select("#exponent").val()).isEqualTo("\"><b>");
    assertThat(visitor.page().select(".mistakes a").eachText())
        .containsExactly("Exponent", "Row 3, Workload");
    for (Element link : visitor.page().select(".mistakes a")) {
      Element input = visitor.page().expectFirst(link.attr("href") + "[aria-invalid]");
      String note = input.attr("aria-describedby").replaceAll(".* ", "");
      assertThat(visitor.page().expectFirst('#' + note).text()).contains(input.val());
    }
  }

  @Test
  void aMissingGoalIsAskedForInItsOwnField() {
    Visitor visitor = new Visitor(COUNTER).choose("goal", "deadline").solve();
    assertThat(visitor.page().select("#deadline-mistake").text()).isEqualTo("Enter the deadline.");
  }

  @Test
  void rowsAndColumnsChangeWithoutAScript() {
    Visitor visitor = new Visitor(COUNTER).choose("column", "after").press("down:0");
    assertThat(visitor.column("id")).containsExactly("B", "A");
    assertThat(visitor.type(0, "after", "A").solve().makespan()).isEqualTo("102.4");
    visitor.press("remove:0").press("remove:0");
    assertThat(visitor.column("id")).containsExactly("");
    assertThat(visitor.page().select(".empty")).hasSize(1);
  }

  @Test
  void htmxGetsOnlyTheAnswer() {
    Response fragment = edit("budget=10&setupWorkload=4&job.workload=16&job.deterioration=15");
    assertThat(fragment.asString()).contains("id=\"makespan\">14.4<").doesNotContain("<form");
    assertThat(fragment.header("Vary")).contains("HX-Request");
  }

  @Test
  void aSpendOrATimeOfAnySizeIsAnsweredOrRefused() {
    String[] sizes = {"", "0", "1e-300", "1e-9", "0.5", "3", "120", "1e15", "1e300", "1.7e308"};
    String[] goals = {"budget", "deadline", "resourcePrice"};
    String[] columns = {"workload", "deterioration", "fixedTime", "minResource", "maxResource"};
    Random random = new Random(7);
    int answered = 0;
    for (int i = 0; i < 150; i++) {
      String goal = goals[i % goals.length];
      StringBuilder form = new StringBuilder("goal=" + goal);
      for (String name : new String[] {goal, "exponent", "setupWorkload", "startTime"}) {
        boolean given = name.equals(goal) || random.nextBoolean();
        form.append('&' + name + '=' + (given ? sizes[random.nextInt(2, sizes.length)] : ""));
      }
      for (int cell = 0; cell < 2 * columns.length; cell++) {
        boolean given = cell % columns.length == 0 || random.nextInt(3) == 0;
        String value = given ? sizes[random.nextInt(1, sizes.length)] : "";
        form.append("&job." + columns[cell % columns.length] + '=' + value);
      }
      Response response = edit(form.toString());
      assertThat(response.statusCode()).as("%s", form).isIn(200, 422);
      assertThat(response.asString()).as("%s", form).doesNotContain("NaN", "Infinity");
      answered += response.statusCode() == 200 ? 1 : 0;
    }
    assertThat(answered).isGreaterThan(20);
  }

  @Test
  void pastTheLimitsTheCalculatorNamesThem() {
    Response many = edit("budget=1" + "&job.workload=1".repeat(2_001));
    assertThat(many.statusCode()).isEqualTo(413);
    assertThat(many.asString()).contains("at most 2000 jobs");
    assertThat(edit("job.id=" + "x".repeat(2_100_000)).statusCode()).isEqualTo(413);
  }

  private static Response edit(String form) {
    return given()
        .header("HX-Request", "true")
        .contentType("application/x-www-form-urlencoded")
        .body(form)
        .post("/");
  }
}
