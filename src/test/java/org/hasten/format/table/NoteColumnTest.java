package org.hasten.format.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.hasten.format.table.header.TableChoice;
import org.hasten.format.table.jobs.ShopColumns;
import org.hasten.model.Limits;
import org.hasten.model.Problem;
import org.hasten.text.Language;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A column of customers or remarks is a note on the calculator, and unknown to a released call. */
class NoteColumnTest {
  @ParameterizedTest
  @ValueSource(strings = {"Note", "Customer", "Client", "Notes", "Remarks", "客户", "备注"})
  void theCalculatorReadsItAndAReleasedCallDoesNot(String heading) {
    assertThat(problem(table(heading, ShopColumns.ON_A_PAGE)).jobs().get(0).note())
        .isEqualTo("Acme");

    JobTable released = table(heading, ShopColumns.IF_MARKED);
    assertThat(problem(released).jobs().get(0).note()).isEmpty();
    List<String> ofUnknownColumn =
        warnings(table("Colour", ShopColumns.IF_MARKED)).stream()
            .map(warning -> warning.replace("Colour", heading))
            .toList();
    assertThat(warnings(released)).hasSize(1).isEqualTo(ofUnknownColumn);
  }

  private static JobTable table(String heading, ShopColumns shop) {
    return JobTable.read(
        "id,workload," + heading + "\nA,4,Acme\n", TableChoice.NONE, shop, Limits.DEFAULT);
  }

  private static Problem problem(JobTable table) {
    return table.toProblem(Map.of("budget", "2"), List.of());
  }

  private static List<String> warnings(JobTable table) {
    return table.warnings().stream().map(warning -> warning.in(Language.ENGLISH)).toList();
  }
}
