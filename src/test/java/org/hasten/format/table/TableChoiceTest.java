package org.hasten.format.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hasten.format.table.Tables.faults;
import static org.hasten.format.table.Tables.lines;
import static org.hasten.format.table.Tables.read;
import static org.hasten.format.table.Tables.refusal;
import static org.hasten.format.table.Tables.rows;
import static org.hasten.format.table.Tables.warnings;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hasten.format.table.header.ColumnChoice;
import org.hasten.format.table.header.TableChoice;
import org.hasten.format.table.jobs.ShopColumns;
import org.hasten.format.table.rows.Preview;
import org.hasten.model.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableChoiceTest {
  private static TableChoice columns(String text) {
    return TableChoice.NONE.withColumns(ColumnChoice.parse(text));
  }

  private static Preview preview(String text, TableChoice choice) {
    return JobTable.preview(lines(text), choice, ShopColumns.ON_A_PAGE, Limits.DEFAULT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Los,Kunde,Vorgabe / A,x,6               | Los:id,Vorgabe:fixedTime    | id fixedTime
          Week 3 / Los;Vorgabe / A;6,5            | los:id, VORGABE : fixedTime | id fixedTime
          id,workload / A,6                       | workload:fixedTime          | id fixedTime
          id,workload,deteroration / A,6,1        | deteroration:               | id workload
          id,time,Vorgabe,Work / A,1,6,2          | Vorgabe:fixedTime           | id fixedTime
          id,"Takes, h:mm" / A,6:00               | Takes, h:mm:fixedTime       | id fixedTime
          x,x / A,6                               | A:id,B:fixedTime            | id fixedTime
          A,6 / B,2                               | A:id,B:fixedTime            | id fixedTime
          """)
  void aChoiceWinsOverEveryGuess(String text, String choice, String keys) {
    JobTable table = read(lines(text), columns(choice));
    assertThat(String.join(" ", table.columns())).isEqualTo(keys);
    assertThat(rows(table).get(0)).startsWith("A|6");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Vorgabe                       | 422 table.choice.form
          Los:id,Vorgabe                | 422 table.choice.form
          Los:id,Los:family             | 422 table.choice.twice
          Zeit:fixedTime                | 422 table.choice.noHeading
          Vorgabe:hours                 | 422 table.choice.noField
          x:fixedTime                   | 422 table.choice.sameHeading
          Los:workload,Vorgabe:workload | 422 B1 table.repeatedColumn
          """)
  void refusesAChoiceThatDoesNotFit(String choice, String fault) {
    assertThat(faults(refusal(() -> read("Los,Vorgabe,x,x\nA,6,1,2", columns(choice)))))
        .containsExactly(fault);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "Los","Vorgabe je Los" / "Saw",12 / "Drill",7
          "Los";"Vorgabe je Los" / "Saw";1,5 / "Drill";7
          Our week / Los,Vorgabe je Los / Saw,12 / Drill,7
          Task,Vorgabe je Los / Saw 1,12 / Drill,7
          """)
  void listsUnknownHeadingsAndAdvisesAFixedTime(String text) {
    assertThat(refusal(() -> read(lines(text))).getMessage())
        .contains(", Vorgabe je Los. ", "columns=Vorgabe je Los:fixedTime")
        .doesNotContain("quotation", "No header");
  }

  @ParameterizedTest
  @CsvSource({"'Task,From,To / A,08:00,09:30'", "'Task,Qty,Std / A,40,2'"})
  void advisesNoHeadingThatMayBeTheWrongOne(String text) {
    assertThat(refusal(() -> read(lines(text))).getMessage()).contains("columns=HEADING:");
  }

  @Test
  void aKnownWordWithinAHeadingIsNoColumn() {
    assertThat(faults("Task,Net duration\nCut 1,3\nCut 2,4"))
        .containsExactly("422 B1 table.noWorkColumn");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Job,Time (min), / ,Setup,Processing / A,5,40  | id fixedTime setupTime    | A+40+5
          Job,Setup,Processing / ,time,time / A,5,40    | id fixedTime setupTime    | A+40+5
          ,Setup,,Fixed / Job,time,workload,time / A,5,2,40 | id setupWorkload fixedTime setupTime | A+2+40+5
          工件,时间, / ,准备,加工 / A,5,40                    | id fixedTime setupTime    | A+40+5
          """)
  void readsAHeaderOnTwoRows(String text, String keys, String cells) {
    JobTable table = read(lines(text));
    assertThat(String.join(" ", table.columns())).isEqualTo(keys);
    assertThat(rows(table)).containsExactly(cells.replace('+', '|'));
    assertThat(warnings(table)).contains("The header was read from two rows, 1 and 2.");
  }

  @Test
  void aTitleIsNoPartOfTheHeader() {
    assertThat(rows(read("Jobs\nWhat,fixed time,Days\nA,2,7"))).containsExactly("2");
  }

  @Test
  void neverReadsPartOfADividedHeading() {
    assertThat(faults(lines("Job,Duration, / ,Lathe,Mill / A,5,40")))
        .containsExactly("422 B2 table.noWorkColumn", "422 B2 table.twoRows");
  }

  @Test
  void laterNamesLeaveAReleasedCallItsAnswer() {
    String text = "Order,Duration,Hours,Prep (min)\n1041,2,9,5";
    assertThat(rows(read(text))).containsExactly("2");
    assertThat(rows(read("Order,Hours\n1041,9"))).containsExactly("1041|9");
  }

  @Test
  void aPlainTableHasNoDoubt() {
    Preview preview =
        preview("Job,Duration,Customer / A,2,Dock / B,3,Yard / Total,5,", TableChoice.NONE);
    assertThat(preview.doubts()).isEmpty();
    assertThat(preview.size()).isEqualTo(2);
    assertThat(preview.columns())
        .extracting(Preview.Guess::key)
        .containsExactly("id", "fixedTime", "note");
    assertThat(preview.rows())
        .extracting(line -> line.skipped().isPresent())
        .containsExactly(false, false, true);
  }

  @Test
  void unknownHeadingsAreShownAndCanBeChosen() {
    String text = "Los,Vorgabe / A,6 / B,2";
    Preview unknown = preview(text, TableChoice.NONE);
    assertThat(unknown.faults()).hasSize(1);
    assertThat(unknown.columns())
        .extracting(Preview.Guess::heading)
        .containsExactly("Los", "Vorgabe");
    assertThat(unknown.rows().get(1).cells()).containsExactly("B", "2");

    ColumnChoice chosen = ColumnChoice.byIndex(Map.of(0, "id", 1, "fixedTime"));
    Preview known = preview(text, TableChoice.NONE.withColumns(chosen).withHeaderRow(1));
    assertThat(known.doubts()).isEmpty();
    assertThat(known.size()).isEqualTo(2);
  }

  @Test
  void theHeaderMayBeAnyRowOrNone() {
    TableChoice choice = columns("A:id,B:fixedTime");
    assertThat(rows(read("job,time\nx,y\nP,2", choice.withHeaderRow(2)))).containsExactly("P|2");
    assertThat(rows(read("job,3\nP,2", choice.withHeaderRow(0)))).containsExactly("job|3", "P|2");
    assertThat(faults(refusal(() -> read("job,time\n\nP,2", choice.withHeaderRow(2)))))
        .containsExactly("422 table.choice.noHeaderRow");
  }

  @Test
  void showsASkippedRowFarDown() {
    String jobs =
        IntStream.range(0, 30).mapToObj(i -> "J" + i + ",1 / ").collect(Collectors.joining());
    Preview preview = preview("id,time / " + jobs + "Total,30", TableChoice.NONE);
    assertThat(preview.rows())
        .extracting(Preview.Line::number)
        .containsExactly(2, 3, 4, 5, 6, 7, 8, 9, 32);
  }
}
