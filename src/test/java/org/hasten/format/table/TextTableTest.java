package org.hasten.format.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hasten.format.table.Tables.faults;
import static org.hasten.format.table.Tables.read;
import static org.hasten.format.table.Tables.refusal;
import static org.hasten.format.table.Tables.rows;
import static org.hasten.format.table.Tables.warnings;

import java.nio.charset.Charset;
import java.util.List;
import org.hasten.model.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Encodings, separators, and the rows that are no jobs. */
class TextTableTest {
  private static final List<String> JOBS = List.of("Ingot|1200.5|0.1", "042|8|0.25");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,workload,b\nIngot,1200.5,0.1\n042,8,0.25",
        "id;workload;b\rIngot;1.200,5;0,1\r042;8;0,25\r",
        "id\tworkload\tb\r\nIngot\t1,200.5\t10%\n042\t8\t25%\r\n",
        "id，workload，b\nIngot，１２００．５，0.1\n042，8，0.25",
        "id    workload  b\nIngot   1200.5  0.1\n042   8  0.25\n",
        "sep=:\nid:workload:b\nIngot:1200.5:0.1\n042:8:0.25",
        "\"id\", \"workload\", \"b\"\n \"Ingot\" , \"1,200.5\", 0.1\n042 , 8, .25\n",
        "Plan; week 3\n\n,b,,id,workload,\n,0.1,,Ingot,1200.5,\n   \n,.25,,042,8,\n,,,,,\n",
        "```\n| id | workload | b |\n|--|--:|--|\n| Ingot | 1200.5 | 0.1 |\n|042|8|0.25|\n```",
        "id,workload,b\nIngot,1200.5,0.1\nid,workload,b\n042,8,0.25",
        "id,workload,b\r\nIngot\0\0,1200.5,0.1\r\n042,8,0.25\r\n\32",
        "id,workload,b\nIngot,1200.5,0.1\n=\"042\",8,0.25",
        "Job,Estimates,\n,workload,b\nIngot,1200.5,0.1\n042,8,0.25",
        "Time,,8\nid,workload,b\nIngot,1200.5,0.1\n042,8,0.25",
      })
  void readsTheSameJobsWithNothingToReport(String text) {
    assertThat(rows(read(text))).isEqualTo(JOBS);
    assertThat(warnings(read(text))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          id,workload,b,Notes~Ingot,1200.5,0.1,hot~042,8,0.25      | Column D ("Notes") was ignored
          id,workload,b,~Ingot,1200.5,0.1,7~042,8,0.25,            | Column D was ignored
          id,workload,b (%)~Ingot,1200.5,10~042,8,25%              | read as 0.04
          id,workload,b~,t,1/h~Ingot,1200.5,0.1~042,8,0.25         | Row 2 was read as the columns' units
          id,workload,b~Ingot,1200.5,0.1~042,8,0.25~Total:,1209,   | Row 4 was skipped as a row of totals
          id,workload,b~Ingot,1200.5,0.1~042,8,0.25~,1208.5,0.35   | Row 4 was skipped as a row of totals
          id,workload,b~Ingot,1200.5,0.1~小计,1200.5,~042,8,0.25     | Row 3 was skipped as a row of totals
          id,workload,b~Ingot,1200.5,0.1~Line 1 total,1200.5,~042,8,0.25 | Row 3 was skipped as a row of totals
          id,workload,b~# rush~Ingot,1200.5,0.1~042,8,0.25         | Row 2 ("# rush") was skipped
          Exponent,2~id,workload,b~Ingot,1200.5,0.1~042,8,0.25     | Row 1 seems to state exponent
          Budget,k,w~9,,2~id,workload,b~Ingot,1200.5,0.1~042,8,0.25 | seems to state budget
          Bar,5,0~id,workload,b~Ingot,1200.5,0.1~042,8,0.25        | Row 1 has numbers
          id,ω,b~Ingot,1200.5,0.1~042,8,0.25                       | was read as workload
          """)
  void readsTheSameJobsAndSaysWhatItDid(String text, String warning) {
    JobTable table = read(text.replace('~', '\n'));
    assertThat(rows(table)).isEqualTo(JOBS);
    assertThat(warnings(table)).singleElement().asString().contains(warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          id,workload,b~~A,1,0~B,,0.1      | 422 B4 problem.noWork
          id,workload~A,n/a~B,2            | 422 B2 table.notNumber
          id;workload~A;1.200~B;48         | 422 B2 table.ambiguous
          id,workload~A,"1,200"~B,48       | 422 B2 table.ambiguous
          id,workload~A,1,5~B,48           | 422 C2 table.extraCell
          sep=;~id;workload~A;-1           | 422 B2 problem.jobRange
          id,workload~"A~B",1~C,x          | 422 B3 table.notNumber
          id,workload~A,1~A,2              | 422 A3 problem.repeatedId
          id,workload,after~A,1,~B,2,Z     | 422 C3 problem.unknownPredecessor
          id,workload~A,1~B,2~Average,1.5  | 422 A4 table.doubtfulTotal
          "Plan" 12~id,workload~A,1        | 400 A1 table.textAfterQuote
          id,workload,deteroration~A,1,n/a | 422 C1 table.nearColumn
          id,workload~A,1~"B,2~C,3         | 400 A3 table.unclosedQuote
          id,workload~A,1~"B,2~"C",3       | 400 A3 table.unclosedQuote
          id,workload~A,1~"B,2             | 400 A3 table.unclosedQuote
          id,workload~"A,1                 | 400 A2 table.unclosedQuote
          id,workload~"A~a",1~"B" b,2~C,3  | 400 A3 table.textAfterQuote
          id,workload                      | 422 problem.noJobs
          A,1,0.1~C,2,0.2                  | 422 table.noHeader
          ' ~ ~'                           | 400 table.empty
          {"jobs": []}                     | 400 table.json
          %PDF-1.7                         | 400 table.otherKind
          <html><table>                    | 400 table.otherKind
          """)
  void refusesAtTheCellThatTheSpreadsheetShows(String text, String fault) {
    assertThat(faults(text.replace('~', '\n'))).containsExactly(fault);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Budget", "资源总量："})
  void reportsASettingThatWasReadAsAJob(String name) {
    assertThat(warnings(read("id,workload\nA,1\nC,2\n\n" + name + ",500")))
        .singleElement()
        .asString()
        .startsWith("Row 5 was read as a job, but seems to state budget");
  }

  @Test
  void aCommaInAHeadingIsNoSeparatorBesideSemicolons() {
    assertThat(rows(read("Workload, t;Notes\n1,5;hot"))).containsExactly("1.5");
  }

  @Test
  void ordinaryJobsAreNotTakenForTotals() {
    JobTable table = read("id,workload,maxResource\nA,10,inf\nTotal rebuild,20,\nC,30,4");
    assertThat(rows(table)).containsExactly("A|10|", "Total rebuild|20|", "C|30|4");
    assertThat(warnings(table)).isEmpty();
  }

  @Test
  void aPointIsDecimalBetweenCommas() {
    assertThat(rows(read("id,workload\nA,1.125"))).containsExactly("A|1.125");
  }

  @Test
  void reportsDoubtsAndKeepsTheRows() {
    JobTable table = read("id,workload,b\nA,1,\n,2,\nC,4,0\nRest,7,0");
    assertThat(table.size()).isEqualTo(4);
    assertThat(warnings(table))
        .containsExactly(
            "Row 5 was read like the others, but its number is the sum of those above."
                + " If it is a total, add skipRows=5.",
            "Row 2, column C has no deterioration, so 0 is used. (1 more like it.)",
            "Row 3, column A has no id, so the job is called J2.");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, Größe 板, false",
    "UTF-16, Größe 板, false",
    "x-UTF-16LE-BOM, Größe 板, false",
    "UTF-16LE, Größe 板, false",
    "UTF-16BE, Größe 板, false",
    "X-UTF-32LE-BOM, Größe 板, false",
    "windows-1252, Größe, true",
    "windows-1252, Träger – 5 €, true",
    "windows-1252, AÇÃO, true",
    "GBK, 钢, true",
    "GBK, A型钢, true",
    "GBK, 模具钢, true",
    "GBK, 鋼錠, true",
  })
  void decodesIdsAndOwnsUpToAGuess(String charset, String id, boolean guessed) {
    JobTable table = read(("id,workload\n" + id + ",1\n").getBytes(Charset.forName(charset)));
    assertThat(table.cell(0, "id")).isEqualTo(id);
    assertThat(warnings(table)).hasSize(guessed ? 1 : 0);
  }

  @Test
  void refusesAStrayByteInUtf8AndAnOldWorkbook() {
    byte[] mixed = "id,workload\nTrÃ¤ger,1\nCafé,2".getBytes(ISO_8859_1);
    assertThat(refusal(() -> read(mixed))).hasMessageStartingWith("Line 3 has bytes");
    assertThat(faults(new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0, 0, 0}))
        .containsExactly("400 table.oldExcel");
  }

  @Test
  void idsThatLookTheSameAreTheSame() {
    String text =
        "id,workload,after\nTra" + (char) 0x308 + "ger" + (char) 0xA0 + "1,1,\nB,2,Träger 1";
    assertThat(Tables.problem(read(text)).jobs().get(1).after()).containsExactly("Träger 1");
  }

  @Test
  void stopsAtTheLimitWithoutReadingOn() {
    Limits three = new Limits(3, 3, 10, 1 << 20, 0, 10);
    assertThat(JobTable.read("id,workload\nA,1\nB,1\nC,1\nSum,3", three).size()).isEqualTo(3);
    for (String rows : List.of("1\n".repeat(4), "1\n".repeat(500) + "\"never closed")) {
      assertThat(faults(refusal(() -> JobTable.read("workload\n" + rows, three))))
          .containsExactly("413 table.manyRows");
    }
    assertThat(faults("id,workload\nA,1\n" + ",".repeat(5 << 20)))
        .containsExactly("413 table.longRow");
  }

  @Test
  void pastedCellsNeedNoHeader() {
    assertThat(Pasted.hasHeader("Job\tWorkload\nA\t1")).isTrue();
    assertThat(Pasted.hasHeader("A\t1\nB\t2\nJ\t3")).isFalse();
    assertThat(Pasted.cells(" A, big \t\t1,5\n\n\"B\nC\"\t2\t", Limits.DEFAULT))
        .containsExactly(List.of("A, big", "", "1,5"), List.of("B\nC", "2"));
    assertThat(Pasted.cells("1,5\n2,25", Limits.DEFAULT))
        .containsExactly(List.of("1,5"), List.of("2,25"));
    assertThat(Pasted.cells("A,1.5", Limits.DEFAULT)).containsExactly(List.of("A", "1.5"));
  }
}
