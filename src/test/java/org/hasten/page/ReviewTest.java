package org.hasten.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;

/** The step that shows how a table would be read, with no script. */
@QuarkusTest
class ReviewTest {
  static final String ORDERS = "Ref,Customer,Dauerwert\nP1,<b>Ames,6\nP2,Birch,2.5\n";
  static final String OUTLINE =
      "Name,Duration,Outline Level\nFrame,9,1\nCut,4,2\nFit,5,2\nRoof,5,1\nBeams,2,2\nTiles,3,2\n";
  static final String RUNS = "what,Kerne,lasted\noven,1,14\noven,2,8\noven,4,5\noven,6,4\n";

  private static final String COUNTER = "/?example=counter";
  private static final String BLANK = "/?example=blank";

  @Test
  void unknownHeadingsAreAskedAboutAndADurationIsAFixedTime() {
    Visitor visitor = upload(COUNTER, ORDERS);
    assertThat(visitor.page().select("#review tbody td").eachText()).contains("<b>Ames");
    assertThat(visitor.page().select("#review-c2 option").eachText())
        .contains("Fixed time (duration)", "Workload (not a duration)")
        .contains("Release time", "Due time", "Priority", "Machines", "Family");

    assertThat(visitor.press("confirm").response().statusCode()).isEqualTo(422);
    assertThat(doubts(visitor)).contains("how long the jobs take");

    visitor.choose("review-c2", "fixedTime").press("confirm");
    assertThat(visitor.column("id")).containsExactly("P1", "P2");
    assertThat(visitor.makespan()).as("with none of the example's setup").isEqualTo("8.5");
  }

  @Test
  void cancellingLeavesAllThatWasTyped() {
    Visitor visitor = new Visitor(COUNTER).type("#budget", "2O").type(1, "id", "\"><i>");
    visitor.type("#paste", ORDERS).press("import").choose("review-c2", "workload");
    visitor.press("review").press("cancel");
    assertThat(visitor.page().select("#budget").val()).isEqualTo("2O");
    assertThat(visitor.column("id")).containsExactly("A", "\"><i>");
    assertThat(visitor.page().select("#paste").val()).isEqualTo(ORDERS.strip());
  }

  @Test
  void aSkippedRowIsTickedBackAndAnotherLeftOut() {
    Visitor visitor = upload(BLANK, OUTLINE);
    assertThat(visitor.page().select(".skipped th").eachText()).containsExactly("2", "5");
    assertThat(visitor.page().select("#reason-2").text()).contains("summary");
    visitor.choose("review-r2", "1").untick("review-r7").press("review");
    assertThat(visitor.page().select(".skipped th").eachText()).containsExactly("5", "7");
    assertThat(visitor.press("confirm").column("id"))
        .containsExactly("Frame", "Cut", "Fit", "Beams");
  }

  @Test
  void rowsThatMayBeTotalsAreSettledByConfirming() {
    String table = "job,fixed time\n" + lines(7, "A%d,1\nSubtotal,9\n");
    assertThat(upload(BLANK, table).press("confirm").makespan()).isEqualTo("7");
  }

  @Test
  void aDoubtThatAChoiceRaisesIsShownBeforeTheTableIsRead() {
    Visitor visitor = upload(BLANK, ORDERS + "P3,Mill,1\nTotal,,12\n");
    visitor.choose("review-c2", "fixedTime").press("confirm");
    assertThat(doubts(visitor)).contains("named like a total");
    assertThat(visitor.press("confirm").makespan()).isEqualTo("9.5");
  }

  @Test
  void ignoredNumbersArePointedOutInOneSentence() {
    Visitor visitor = upload(BLANK, "job,fixed time,Cost,Kilos\nA,1,20,300\n");
    assertThat(visitor.page().select("#review-doubts p").eachText())
        .singleElement()
        .asString()
        .contains("\"Cost\"", "\"Kilos\"");
  }

  @Test
  void aTableWithNoDoubtGoesStraightInWithAWayBack() {
    Visitor visitor = upload(BLANK, "job,workload\nA,4\nB,5\n");
    assertThat(visitor.column("workload")).containsExactly("4", "5");
    visitor.type("#budget", "3").press("review").choose("review-c1", "fixedTime").press("confirm");
    assertThat(visitor.makespan()).isEqualTo("9");
    assertThat(visitor.page().select("#budget").val()).isEqualTo("3");
    assertThat(menus(visitor.press("review"))).containsExactly("id", "fixedTime");
  }

  @Test
  void aFieldThatMovesToAnotherColumnLeavesTheFirst() {
    Visitor visitor = upload(BLANK, ORDERS).choose("review-c2", "fixedTime").press("confirm");
    visitor.press("review").choose("review-c1", "id").press("confirm");
    assertThat(doubts(visitor)).contains("second column");
    visitor.choose("review-c1", "").press("review").choose("review-c1", "id").press("review");
    assertThat(menus(visitor)).containsExactly("alias", "id", "fixedTime");
  }

  @Test
  void theChoiceIsRememberedForTheSameHeadingsUntilItIsWithdrawn() {
    Visitor visitor = upload(BLANK, ORDERS).choose("review-c2", "fixedTime").press("confirm");
    assertThat(visitor.response().header("Set-Cookie")).contains("HttpOnly").doesNotContain("Ref");
    byte[] nextWeek = ORDERS.replace("2.5", "4").getBytes(UTF_8);
    assertThat(visitor.upload(nextWeek).makespan()).isEqualTo("10");
    assertThat(visitor.page().select("#import-notes").text()).contains("last time");

    visitor.upload(ORDERS.replace("Dauerwert", "Kosten").getBytes(UTF_8));
    assertThat(menus(visitor)).containsExactly("id", "note", "");

    visitor.press("cancel").upload(nextWeek).press("review");
    visitor.untick("review-remember").press("confirm");
    assertThat(menus(visitor.upload(nextWeek))).containsExactly("id", "note", "");
  }

  @Test
  void skippedRowsAreAskedAboutAgainOnlyOfSomeoneWhoCorrectedOne() {
    byte[] file = OUTLINE.getBytes(UTF_8);
    assertThat(upload(BLANK, OUTLINE).press("confirm").upload(file).makespan()).isEqualTo("14");
    Visitor strict = upload(BLANK, OUTLINE).choose("review-r2", "1").press("confirm").upload(file);
    assertThat(strict.page().select(".skipped th").eachText()).containsExactly("2", "5");
  }

  @Test
  void withNoHeaderOnlyTheNamesAreGuessed() {
    Visitor visitor = new Visitor(COUNTER).type("#paste", "A\t1\t3\nB\t16\t15").press("import");
    assertThat(menus(visitor)).containsExactly("id", "", "");
    visitor.choose("review-c1", "workload").choose("review-c2", "deterioration").press("confirm");
    assertThat(visitor.column("id")).containsExactly("A", "B");
    assertThat(visitor.makespan()).isEqualTo("84.1");
    assertThat(visitor.page().select("#paste").val()).isEmpty();
  }

  @Test
  void anotherSheetOrHeaderRowIsShownBeforeItIsRead() throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(file, "Test", "1.0")) {
      fill(book.newWorksheet("Old"), "job,fixed time", "A,1");
      fill(book.newWorksheet("New & <b>"), "job,fixed time", "B,2", "fixed time,job", "3,C");
      book.newWorksheet("Empty");
    }
    Visitor visitor = new Visitor(BLANK).upload(file.toByteArray());
    visitor.choose("review-sheet", "Empty").press("review");
    assertThat(visitor.page().select("#review-doubts.failed")).hasSize(1);
    visitor.choose("review-sheet", "New & <b>").press("confirm");
    assertThat(menus(visitor)).containsExactly("id", "fixedTime");
    visitor.choose("review-header", "3").press("confirm");
    assertThat(menus(visitor)).containsExactly("fixedTime", "id");
    assertThat(visitor.press("confirm").column("id")).containsExactly("C");
    assertThat(visitor.upload(file.toByteArray()).column("id")).containsExactly("C");
  }

  @Test
  void theUnitThatTimesAreConvertedToBecomesThePages() {
    Visitor visitor = new Visitor(BLANK).type("#timeUnit", "h");
    visitor.type("#paste", "job,duration\nA,2 h\nB,45 min").press("import");
    visitor.choose("review-unit", "minute").press("confirm");
    assertThat(visitor.page().select(".headline strong").text()).isEqualTo("165 min");
    assertThat(visitor.page().select("#import-notes").text()).contains("no longer \"h\"");
  }

  @Test
  void anAmbiguousDateIsNotReadUntilItsOrderIsChosen() {
    Visitor visitor = upload(BLANK, "job,hours,due date\nA,2,04/01/2027\n").press("confirm");
    assertThat(doubts(visitor)).contains("2027-01-04", "2027-04-01", "\"Dates\"");
    visitor.choose("review-dates", "MONTH_FIRST").press("confirm");
    assertThat(visitor.column("due")).containsExactly("2027-04-01");
  }

  @Test
  void aFileTooLargeToTravelIsChosenAgain() {
    byte[] noise = new byte[1_000];
    Random random = new Random(1);
    StringBuilder table = new StringBuilder("Ref,Drawing,Dauerwert\n");
    for (int i = 0; i < 900; i++) {
      random.nextBytes(noise);
      table.append("W" + i + ",x" + Base64.getEncoder().encodeToString(noise) + ",1\n");
    }
    Visitor visitor = upload(BLANK, table.toString());
    assertThat(visitor.response().asByteArray()).hasSizeLessThan(50_000);
    assertThat(visitor.page().select("#file[required]")).hasSize(1);
    visitor.choose("review-c2", "fixedTime").upload(table.toString().getBytes(UTF_8), "confirm");
    assertThat(visitor.makespan()).isEqualTo("900");
    assertThat(visitor.press("review").page().select("#import-notes").text()).contains("again");
    assertThat(visitor.column("id")).hasSize(900);
  }

  @Test
  void aDamagedTableChangesNothing() {
    Visitor visitor = upload(COUNTER, ORDERS).type("[name=review-table]", "feJx").press("confirm");
    assertThat(visitor.page().select("#import-notes.failed")).hasSize(1);
    assertThat(visitor.column("id")).containsExactly("A", "B");
  }

  @Test
  void aLogIsRewrittenAsChosenAndItsUnitIsCarriedOver() {
    Visitor visitor = new Visitor("/estimate").type("#paste", RUNS).solve();
    visitor.choose("review-c0", "job").choose("review-c1", "resource");
    visitor.choose("review-c2", "duration").choose("review-unit", "hour").press("confirm").solve();
    assertThat(visitor.page().select(".estimate dd").eachText()).containsExactly("12", "2", "1");
    visitor.submit("#carry", "").type("#budget", "12").solve();
    assertThat(visitor.page().select(".headline strong").text()).isEqualTo("4 h");
  }

  @Test
  void aChoiceIsNotAppliedAgainToTheLogThatItGave() {
    String swapped = "job,resource,duration,start\nA,14,1,\nA,8,2,\nA,5,4,\nA,4,6,";
    Visitor visitor = new Visitor("/estimate").type("#paste", swapped).solve().press("review");
    visitor.choose("review-c1", "duration").choose("review-c2", "resource").press("confirm");
    assertThat(visitor.solve().page().select("#paste").val()).contains("A,1,14");
  }

  @Test
  void aRunThatIsRefusedFarDownIsShownToUntick() {
    String log = "job,resource,duration\n" + lines(20, "A,%1$d,%1$d\n") + "A,3,0\n";
    Visitor visitor = upload("/estimate", log).press("review").press("confirm");
    assertThat(doubts(visitor)).contains("Row 22");
    visitor.untick("review-r22").press("confirm");
    assertThat(visitor.page().select(".estimate .hint").text()).contains("20 runs");
  }

  private static Visitor upload(String address, String table) {
    return new Visitor(address).upload(table.getBytes(UTF_8));
  }

  private static List<String> menus(Visitor visitor) {
    return visitor.page().select(".menus option[selected]").stream().map(it -> it.val()).toList();
  }

  private static String doubts(Visitor visitor) {
    return visitor.page().select("#review-doubts").text();
  }

  private static String lines(int count, String form) {
    return IntStream.rangeClosed(1, count).mapToObj(form::formatted).collect(joining());
  }

  private static void fill(Worksheet sheet, String... rows) {
    for (int row = 0; row < rows.length; row++) {
      String[] cells = rows[row].split(",", -1);
      for (int column = 0; column < cells.length; column++) {
        sheet.value(row, column, cells[column]);
      }
    }
  }
}
