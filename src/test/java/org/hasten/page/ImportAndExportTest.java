package org.hasten.page;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.util.List;
import org.hasten.format.json.ProblemReader;
import org.hasten.format.link.ShareLink;
import org.hasten.format.table.sheet.WorkbookWriter;
import org.hasten.format.table.sheet.WorkbookWriter.Style;
import org.hasten.model.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Problems on their way into and out of the calculator, with no script. */
@QuarkusTest
class ImportAndExportTest {
  private static final String COUNTER = "/?example=counter";
  private static final List<String> AWKWARD_IDS = List.of("=1+1", "<script>\"钢锭\", 007");

  @Test
  void takesAFileInItsOwnEncoding() {
    byte[] file = "工件,负荷量,退化率,颜色\n甲,1,3,急\n乙,16,15,\n".getBytes(Charset.forName("GBK"));
    Visitor visitor = new Visitor(COUNTER).upload(file);
    assertThat(visitor.column("id")).containsExactly("甲", "乙");
    assertThat(visitor.makespan()).isEqualTo("84.1");
    assertThat(visitor.page().select("#import-notes").text()).contains("颜色");
  }

  @Test
  void aBadCellOfAFileLandsInTheGrid() {
    Visitor visitor = new Visitor(COUNTER).upload("job;workload\nA;2\nB;1.250\n".getBytes(UTF_8));
    visitor.press("confirm");
    assertThat(visitor.page().select("#grid [aria-invalid]").val()).isEqualTo("1.250");
    assertThat(visitor.makespan()).isEmpty();
  }

  @Test
  void aTableThatCannotBeReadChangesNothing() {
    String text = "{\"jobs\": [{\"worklod\": 1}]}";
    Visitor visitor = new Visitor(COUNTER).type("#paste", text).press("import");
    assertThat(visitor.page().select("#import-notes.failed").text()).contains("worklod");
    assertThat(visitor.page().select("#paste").val()).isEqualTo(text);
    assertThat(visitor.column("id")).containsExactly("A", "B");
  }

  @ParameterizedTest
  @ValueSource(strings = {"schedule.xlsx", "plan.xlsx", "plan.csv", "problem.json"})
  void aDownloadOpensAgainAsTheSameProblem(String file) {
    Response download = awkward().press(file).response();
    assertThat(download.header("Content-Disposition")).endsWith("hasten-" + file + '"');
    Visitor again = new Visitor("/?example=fires").upload(download.asByteArray());
    assertThat(again.column("id")).isEqualTo(AWKWARD_IDS);
    assertThat(again.page().select(".headline strong").text()).isEqualTo("84.1 h");
    assertThat(again.page().select("[name=resourceUnit]").val()).isEmpty();
  }

  @Test
  void aSheetOfMachinesLeavesTheTypedBudget() throws IOException {
    WorkbookWriter book = new WorkbookWriter();
    List<Style> styles = List.of(new Style(9, true), new Style(9, false));
    book.sheet("Jobs", styles, List.of(List.of("job", "workload"), List.of("A", 8.0)));
    book.sheet("Machines", styles, List.of(List.of("Machine"), List.of("oven")));
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    book.finish(file);
    Visitor visitor = new Visitor(COUNTER).type("#budget", "17").upload(file.toByteArray());
    assertThat(visitor.page().select("#budget").val()).isEqualTo("17");
    assertThat(visitor.page().select(".results").text()).contains("oven");
  }

  @Test
  void downloadsThePlanAndItsChart() {
    Visitor visitor = awkward();
    assertThat(visitor.press("plan.json").response().jsonPath().getDouble("makespan"))
        .isCloseTo(84.1, within(1e-4));
    assertThat(visitor.response().jsonPath().getString("timeUnit")).isEqualTo("h");
    assertThat(visitor.press("plan.svg").response().asString())
        .startsWith("<svg")
        .contains("&lt;script&gt;", "84.1 h");
    assertThat(visitor.type("#budget", "x").press("plan.csv").page().select(".mistakes"))
        .hasSize(1);
  }

  @Test
  void aPlanInJsonIsTurnedDownInOneMessage() {
    byte[] plan = awkward().press("plan.json").response().asByteArray();
    Visitor visitor = new Visitor(COUNTER).upload(plan);
    assertThat(visitor.page().select("#import-notes.failed p:not(:has(b))").eachText())
        .singleElement()
        .asString()
        .contains("This is a plan", "hasten-problem.json");
    assertThat(visitor.column("id")).containsExactly("A", "B");
  }

  @Test
  void aProblemThatAsksForTooLongASearchOpensWithThatMarked() {
    String json = "{\"searchMillis\": 50000, \"jobs\": [{\"id\": \"X\", \"fixedTime\": 7}]}";
    Visitor visitor = new Visitor(COUNTER).upload(json.getBytes(UTF_8));
    assertThat(visitor.page().select("#searchMillis-mistake").text()).contains("at most 10000");
    assertThat(visitor.type("#searchMillis", "").solve().makespan()).isEqualTo("7");
  }

  @Test
  void aLinkHoldsTheWholeProblem() {
    URI link = URI.create(awkward().press("share").page().select("#copyable").val());
    Visitor friend = new Visitor("/?" + link.getRawQuery());
    assertThat(friend.column("id")).isEqualTo(AWKWARD_IDS);
    assertThat(friend.page().select(".headline strong").text()).isEqualTo("84.1 h");
  }

  @Test
  void idsThatTheGridCannotHoldAreRenamedAndStayApart() {
    byte[] json =
        """
        {"budget": 10, "jobs": [
          {"id": "A", "workload": 1}, {"id": " A", "workload": 4},
          {"id": "Coil\\r\\nwide", "workload": 9, "after": [" A"]},
          {"id": "D", "workload": 16, "after": ["A", "Coil\\r\\nwide"]}]}
        """
            .getBytes(UTF_8);
    ShareLink link = new ShareLink(ProblemReader.problem(json, Limits.DEFAULT), "", "");
    for (Visitor visitor :
        List.of(
            new Visitor(COUNTER).upload(json), new Visitor("/?p=" + link.token().orElseThrow()))) {
      assertThat(visitor.page().select("#import-notes").text()).contains("2 in all", "A (2)");
      assertThat(visitor.solve().column("id")).containsExactly("A", "A (2)", "Coil wide", "D");
      assertThat(visitor.column("after")).containsExactly("", "", "A (2)", "A, Coil wide");
      assertThat(visitor.makespan()).isEqualTo("10");
    }
  }

  @Test
  void aMisspeltSettingOfAnExportIsNotDropped() {
    byte[] file = "workload,entered (hasten 1 budget=1 exponnent=2)\n1,1".getBytes(UTF_8);
    assertThat(new Visitor(COUNTER).upload(file).page().select("#import-notes.failed").text())
        .contains("Did you mean \"exponent\"?");
  }

  @Test
  void aUnitThatIsTooLongIsKeptAndPointedOut() {
    String unit = "<b>person-hours on site";
    Visitor visitor = new Visitor(COUNTER).type("[name=resourceUnit]", unit).solve();
    assertThat(visitor.page().select("[name=resourceUnit]").val()).isEqualTo(unit);
    assertThat(visitor.page().select(".mistakes li").text()).contains("Unit of resource", unit);
    assertThat(visitor.page().select("[aria-invalid]").eachAttr("id"))
        .containsExactly("resourceUnit");
    assertThat(visitor.page().select("#resourceUnit-mistake").text()).contains(unit);
  }

  @Test
  void aDamagedLinkIsExplained() {
    Visitor visitor = new Visitor("/?p=1.eJyr");
    assertThat(visitor.response().statusCode()).isEqualTo(400);
    assertThat(visitor.page().select("#panel").text()).contains("damaged");
    assertThat(given().get("/?p=1.eJyr").contentType()).startsWith("application/problem+json");
  }

  @Test
  void theCopiedCallGivesThePagesAnswer() {
    String command = awkward().press("call").page().select("#copyable").val();
    String body = command.substring(command.indexOf('{'), command.lastIndexOf("JSON"));
    assertThat(body).contains("\"timeUnit\":\"h\"");
    String path = URI.create(command.split(" ", 3)[1]).getPath();
    assertThat(given().body(body.getBytes(UTF_8)).post(path).jsonPath().getDouble("makespan"))
        .isCloseTo(84.1, within(1e-4));
  }

  @Test
  void theLargestProblemFitsALambdaAnswerAndIsSharedAsAFile() {
    StringBuilder table =
        new StringBuilder(
            "id,workload,deterioration,setupWorkload,fixedTime,setupTime,exponent,compression,"
                + "minResource,maxResource,after\n");
    for (int i = 0; i < 2_000; i++) {
      table.append("一号加热炉的第").append(i).append("块钢锭,").append(1 + Math.sqrt(i));
      table.append(",0.001,2,1,1,1,0,0,9,").append(i == 1 ? "一号加热炉的第0块钢锭\n" : "\n");
    }
    Visitor visitor = new Visitor(COUNTER).choose("rule", "entered");
    visitor.type("#paste", table.toString()).press("import");
    assertThat(visitor.page().select("#schedule tbody tr")).hasSize(2_000);
    String escapedAsJson = visitor.response().asString().replaceAll("[\"\n]", "xx");
    assertThat(escapedAsJson.getBytes(UTF_8).length).isLessThan(5_000_000);
    assertThat(visitor.press("share").page().select("#panel [value=problem.json]")).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "csv"})
  void offersAnEmptyTemplate(String kind) {
    String link = new Visitor("/").page().select("a[href$=template." + kind + "]").attr("href");
    Response template = given().get(link);
    assertThat(template.header("Content-Disposition")).contains("hasten-jobs." + kind);
    assertThat(template.asString()).contains(kind.equals("csv") ? "workload" : "xl/workbook.xml");
  }

  private static Visitor awkward() {
    return new Visitor(COUNTER)
        .type(0, "id", AWKWARD_IDS.get(0))
        .type(1, "id", AWKWARD_IDS.get(1))
        .type("[name=timeUnit]", "h");
  }
}
