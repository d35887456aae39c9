package org.hasten.format.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hasten.format.table.Tables.faults;
import static org.hasten.format.table.Tables.lines;
import static org.hasten.format.table.Tables.problem;
import static org.hasten.format.table.Tables.read;
import static org.hasten.format.table.Tables.refusal;
import static org.hasten.format.table.Tables.warnings;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hasten.format.table.header.TableChoice;
import org.hasten.model.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableLinksTest {
  /** Each job that waits, as "b<a". */
  private static String links(JobTable table) {
    return problem(table).jobs().stream()
        .filter(job -> !job.after().isEmpty())
        .map(job -> job.id() + '<' + String.join("+", job.after()))
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          id,time,Blocked By / a,1, / b,2,a                                     | b<a
          id,time,Inward issue link (Blocks),Inward issue link (Blocks) / a,1,, / b,2,, / c,4,a,b | c<a+b
          id,time,Successors / a,1,b;c / b,2, / c,4,                            | b<a c<a
          id,time,after,successors / a,1,,b / b,2,a,                            | b<a
          No,task,time,after / 7,a,1, / 8,b,2,7                                 | b<a
          id,name,time,after / K1,Dig,1, / K2,Lay,2,Dig                         | K2<K1
          Activity Name,Activity ID,time,after / Dig,K1,1, / Lay,K2,2,K1        | K2<K1
          No,task,time,after / 1,Check,1, / 2,Check,2,1                         | 2<1
          WBS,task,time,after / 1,P,, / 1.1,a,1, / 1.2,b,2,1.1 / 2,c,4,1        | b<a c<a+b
          task,time,after,outline level / P,3,,1 / a,1,,2 / b,2,2,2 / c,4,1,1   | b<a c<a+b
          id,time,after / a,1, / b,2, / c,4,a & b                               | c<a+b
          task,time,after / a,1, / b,2,1 / c,4,1;2                              | b<a c<a+b
          task,time,after / a,1, / b,2,2 / c,4,3                                | b<a c<b
          time,after / 1, / 2,1                                                 | J2<J1
          id,time,after / 1,1,0 / 2,2,1.0 / 3,4,#2                              | 2<1 3<2
          id,time,after / 0,1,N/A / 1,2,0.0                                     | 1<0
          id,time,after / 1,1,nan / 2,2,1FS / 3,4,"1 FS,2FS+0 days"             | 2<1 3<1+2
          id,time,after / A10,1, / A20,2,A10: FS / A30,4,A20 (FS)               | A20<A10 A30<A20
          id,time,after / 1FS,1, / 1,2, / 2,4,1FS                               | 2<1FS
          id,time,after,Type,Lag / a,1,,SS,3 / b,2,a,FS,0 d                     | b<a
          id,time,after / a,1, /  / Week 2 / id,time,after / b,2,a              | b<a
          id,time,Blocked by / a,1,the weather / b,2,                           | ''
          id,time,after,outline level / P,3,,1 / a,1,,2 / b,2,,2 / Q,4,P,1 / c,4,,2 | c<a+b
          id,time,successors,wbs / P,3,c,1 / a,1,,1.1 / b,2,,1.2 / c,4,,2       | c<a+b
          """)
  void readsLinksAsOtherToolsWriteThem(String text, String expected) {
    assertThat(links(read(lines(text)))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "1SS, start-to-start",
    "1FF+2d, finish-to-finish",
    "1: SF, start-to-finish",
    "1FS+2 days, lag",
    "1FS-50%, lag",
    "1+3d, lag",
    "1-FS=P2D, lag"
  })
  void refusesOtherLinksByName(String link, String name) {
    Refusal refusal = refusal(() -> problem(read("id,time,after\n1,1,\n2,2," + link)));
    assertThat(refusal.getMessage()).startsWith("Row 3, column C: \"" + link).contains(name);
    assertThat(refusal.faults()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          id,time,after / 10,1, / 20,2,1               | C3
          id,time,after / a,1, / b,2,9                 | C3
          id,time,after / T,1, / b,2,T-4               | C3
          id,time,successors / a,1,b;z / b,2,          | C2
          id,time,after,wbs / P,1,z,1 / a,1,,1.1       | C2
          """)
  void refusesALinkToNoRow(String text, String cell) {
    assertThat(faults(lines(text))).singleElement().asString().contains(cell);
  }

  @Test
  void saysHowItCountedTheRows() {
    assertThat(warnings(read("task,fixed time,after\na,1,\nb,2,1")))
        .singleElement()
        .asString()
        .contains("1 is the job in row 2");
  }

  @Test
  void pointsOutLinksUnderAnUnknownHeading() {
    assertThat(warnings(read("id,fixed time,Erst nach,Note\na,1,,b\nb,2,a,call\nc,4,a;b,")))
        .filteredOn(warning -> warning.contains("names other jobs"))
        .singleElement()
        .asString()
        .contains("columns=Erst nach:after");
  }

  @Test
  void dropsALinkToARowThatIsLeftOut() {
    JobTable table =
        read("id,fixed time,after\na,1,\nb,2,a", TableChoice.NONE.withRows(Map.of(2, false)));
    assertThat(links(table)).isEmpty();
    assertThat(warnings(table)).singleElement().asString().contains("row 2 is not read");
  }

  @Test
  void linksBetweenLargeSummariesAreCountedBeforeTheyAreMade() {
    StringBuilder text = new StringBuilder("id,time,after,outline level\n");
    for (String phase : List.of("P,1,,1\n", "Q,1,P,1\n")) {
      text.append(phase);
      IntStream.range(0, 3_000).forEach(i -> text.append(phase.charAt(0) + "" + i + ",1,,2\n"));
    }
    assertThat(faults(text.toString())).containsExactly("413 problem.manyLinks");
  }

  @ParameterizedTest
  @CsvSource({"Link type, SS", "Relationship, Finish to Finish", "Lag (days), 2", "延隔时间, -0.5"})
  void aLinksTypeOrLagInItsOwnColumnIsRefusedToo(String heading, String cell) {
    String table = lines("id,time,after," + heading + " / a,1,, / b,2,a," + cell);
    assertThat(Tables.refusal(() -> read(table)))
        .hasMessageContainingAll(heading, cell, "finish-to-start");
  }
}
