package org.hasten.page.estimate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.hasten.fit.Estimate;
import org.hasten.format.table.RunTable;
import org.hasten.model.Limits;
import org.hasten.text.Language;
import org.junit.jupiter.api.Test;

class FittedJobTest {
  @Test
  void aWarningsNumbersHaveSeparatorsButTheJobsNameHasNone() {
    String log =
        "job,resource,duration\n1234,1,50000\n1234,2,30000\n1234,4,20000\n1234,5,90000\n"
            + "1234,8,15000\n1234,10,14000\n1234,20,12000\n";
    Estimate estimate = RunTable.read(log.getBytes(UTF_8), Limits.DEFAULT).fit(false).get(0);
    assertThat(String.join(" ", new FittedJob(estimate, Language.ENGLISH).warnings()))
        .contains("(job 1234) took 90,000", "predict 18,000", "workload 40,000");
    assertThat(estimate.warnings().toString()).contains("took 90000");
  }
}
