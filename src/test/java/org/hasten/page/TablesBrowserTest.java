package org.hasten.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.options.FilePayload;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files and pasted tables keep their meaning on the page: their units and their columns. */
@QuarkusTest
class TablesBrowserTest extends InBrowser {
  private static final String INGOTS = "/?example=ingots";

  @ParameterizedTest
  @ValueSource(strings = {"plan.xlsx", "plan.csv", "problem.json"})
  void aPlanInHoursReopensInHours(String file) throws IOException {
    open("/?example=fires");
    page.click(".menu summary");
    byte[] saved =
        Files.readAllBytes(page.waitForDownload(() -> page.click("[value='" + file + "']")).path());
    open(INGOTS);
    page.setInputFiles("#file", new FilePayload(file, "application/octet-stream", saved));
    awaitHeadline("24 h");
    assertThat(labelled("Unit of resource")).hasValue("t");
  }

  @ParameterizedTest
  @ValueSource(strings = {"job,fixed time\nA,35\n", "{\"jobs\": [{\"fixedTime\": 35}]}"})
  void aFileWithNoUnitsClearsThePages(String content) {
    open(INGOTS);
    page.setInputFiles("#file", new FilePayload("jobs", "text/plain", content.getBytes(UTF_8)));
    awaitNoUnits();

    open(INGOTS);
    page.evaluate(
        """
        text => {
          const dataTransfer = new DataTransfer();
          dataTransfer.items.add(new File([text], "jobs"));
          document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true}));
        }
        """,
        content);
    awaitNoUnits();
  }

  @Test
  void aPastedExportClearsTheUnitsAndOtherCellsDoNot() {
    open(INGOTS);
    labelled("Setup workload w").fill("0");
    labelled("Unit of time").fill("s");
    paste("Job 1", "job\tfixed time\nA\t7\n");
    awaitHeadline("7 s");
    paste("Job 1", "id\tfixedTime\tentered (hasten 1)\nA\t35\t1\n");
    awaitNoUnits();
  }

  /** With 9 to share, A would take 6 and the plan would end at 9. Held to 4, it ends at 10.8. */
  @Test
  void aPastedColumnOfMostResourceLimitsThePlan() {
    openWithBudgetOfNine("en");
    paste("Job 1", "Job\tWorkload\tMaximum resource\r\nA\t36\t4\r\nB\t9\t\r\n");
    awaitMakespan("10.8");
    assertThat(labelled("Maximum resource 1")).hasValue("4");
    assertThat(page.locator("#import-notes")).not().containsText("ignored");
  }

  @ParameterizedTest
  @ValueSource(strings = {"en", "zh"})
  void theHeaderAsTheBrowserCopiesItIsRead(String language) {
    openWithBudgetOfNine(language);
    page.click(".columns summary");
    page.check("[name=column][value=maxResource]");
    page.context().grantPermissions(List.of("clipboard-read", "clipboard-write"));
    page.evaluate(
        """
        () => {
          const cells = document.querySelectorAll("#grid th[data-key]:not([hidden])");
          const last = cells[cells.length - 1];
          document.activeElement.blur();
          getSelection().setBaseAndExtent(cells[0], 0, last, last.childNodes.length);
        }
        """);
    page.keyboard().press("ControlOrMeta+c");
    String header = (String) page.evaluate("navigator.clipboard.readText()");
    String table = header + "\nA\t36\t0\t4\nB\t9\t0\t\n";
    page.click(".import summary");
    page.fill("#paste", table);
    page.click("[name=action][value=import]");
    awaitMakespan("10.8");

    openWithBudgetOfNine(language);
    paste(language.equals("en") ? "Job 1" : "工件 1", table);
    awaitMakespan("10.8");
  }

  @Test
  void aHeaderAloneLeavesARowToTypeIn() {
    openWithBudgetOfNine("en");
    upload("empty.csv", "Job,Workload,Deterioration\n");
    assertThat(page.locator("#import-notes")).containsText("Jobs read: 0");
    labelled("Workload 1").fill("18");
    awaitMakespan("2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Unit of time", "Unit of resource"})
  void aMistakeInAUnitLeadsToIt(String label) {
    open(INGOTS);
    labelled(label).evaluate("input => input.removeAttribute('maxlength')");
    labelled(label).fill("x".repeat(21));
    page.click(".mistakes a");
    assertThat(labelled(label)).isFocused();
    assertThat(labelled(label)).hasAccessibleDescription(Pattern.compile("20 characters"));
  }

  private void openWithBudgetOfNine(String language) {
    open("/?example=blank&lang=" + language);
    page.fill("#budget", "9");
  }

  private void awaitNoUnits() {
    assertThat(page.locator("#import-notes")).containsText("no units");
    assertThat(labelled("Unit of time")).isEmpty();
    assertThat(labelled("Unit of resource")).isEmpty();
    assertThat(page.locator("#makespan")).containsText("35");
    assertThat(page.locator(".headline")).not().containsText("min");
  }

  private void awaitHeadline(String text) {
    assertThat(page.locator(".headline strong").first()).hasText(text);
  }
}
