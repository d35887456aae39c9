package org.hasten.page.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.util.List;
import java.util.Map;
import org.hasten.model.Job;
import org.hasten.model.Limits;
import org.hasten.page.origins.Doubt;
import org.hasten.page.origins.Measured;
import org.hasten.page.origins.Origins;
import org.hasten.text.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What goes with estimated jobs into the calculator, and how it finds them again. */
class OriginsTest {
  private static final Measured POOR =
      new Measured("甲;,%", List.of(41.5, 0.7, 3.25, 0.0), 4, 60, 42, List.of(Doubt.POOR));
  private static final Measured GOOD =
      new Measured("B", List.of(12.0, 1.0, 2.0, 0.0), 1, 6, 100, List.of());
  private static final Origins BOTH = new Origins("30", List.of(POOR, GOOD));

  @Test
  void aStoredSettingIsReadAndADamagedJobIsPassedOver() {
    String stored = "1;30;%E7%94%B2%3B%2C%25,41.5,0.7,3.25,0,4,60,42,POOR;B,12,1,2,0,1,6,100,";
    assertThat(BOTH.text()).isEqualTo(stored);
    assertThat(Origins.parse(stored + ";%z,1,1,1,1,1,1,1,;C,x")).contains(BOTH);
    assertThat(Origins.parse("")).isEmpty();
  }

  @Test
  void aJobIsFoundAfterARenameAnEditOrBoth() {
    assertThat(find(job("new", 41.5, 0.7, 3.25))).containsOnly(entry("new", POOR));
    assertThat(find(job(POOR.id(), 50, 1, 3.25))).containsOnly(entry(POOR.id(), POOR));
    assertThat(find(job("new", 50, 0.7, 3.25))).containsOnly(entry("new", POOR));
  }

  @Test
  void numbersCountForMoreThanANameThatHasMoved() {
    assertThat(find(job("B", 41.5, 0.7, 3.25), job(POOR.id(), 12, 1, 2), job("copy", 12, 1, 2)))
        .containsOnly(entry("B", POOR), entry(POOR.id(), GOOD), entry("copy", GOOD));
  }

  @Test
  void aJobOfTheUsersOwnIsNotTakenForAnEstimate() {
    assertThat(find(job(POOR.id(), 9, 1, 0), job("other", 7, 1, 0))).isEmpty();
    assertThat(find(job("B", 12, 1, 2), job("alike", 12, 1, 0))).containsOnlyKeys("B");
  }

  @ParameterizedTest
  @CsvSource({"1 2 4 8, 3.75", "1001 1002 1003 1004, 1003", "0.10001 0.10002 0.10004, 0.10002"})
  void theSuggestedBudgetIsRoundedNoFurtherThanTheLimitsAllow(String amounts, String budget) {
    StringBuilder log = new StringBuilder("resource,duration\n");
    for (String amount : amounts.split(" ", -1)) {
      log.append(amount).append(',').append(100 / Double.parseDouble(amount)).append('\n');
    }
    Fitting fitting = Fitting.of(log.toString(), false, Limits.DEFAULT, Language.ENGLISH);
    assertThat(fitting.usualBudget()).isEqualTo(budget);
  }

  @ParameterizedTest
  @CsvSource({
    "grep.spark.csv, grep.spark",
    "C:\\logs\\a b.xlsx, a b",
    ".csv, .csv",
    "run, run",
    "Sum.csv, Sum_log"
  })
  void aJobHasItsFilesNameWithNoFolderAndNoEnding(String name, String title) {
    assertThat(FileNames.job(name)).isEqualTo(title);
  }

  private static Map<String, Measured> find(Job... jobs) {
    return BOTH.find(List.of(jobs));
  }

  private static Job job(String id, double workload, double exponent, double fixedTime) {
    return new Job(id, workload, 0, 0, fixedTime, 0, exponent, 0, 0, 100, List.of());
  }
}
