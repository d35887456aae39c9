package org.hasten.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.FilePayload;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** From a log for each job to a plan that keeps to what was measured. */
@QuarkusTest
class LogsBrowserTest extends InBrowser {
  /** 2 + 240 / nodes. */
  private static final String STEADY = "Nodes,Runtime\n4,62\n8,32\n12,22\n24,12\n60,6\n";

  private static final String ERRATIC =
      "Nodes,Runtime\n4,60\n4,25\n8,20\n8,55\n16,45\n16,15\n32,30\n";

  /** Headings that only their user can explain. */
  private static final String GERMAN = STEADY.replace("Nodes,Runtime", "Kerne,lasted");

  @Test
  void limitsAndAWarningFollowTheJobsIntoThePlan() {
    open("/estimate");
    choose(file("grep.spark.csv", STEADY), file("查询 10.csv", ERRATIC));
    assertThat(page.locator(".estimate h3")).hasText(new String[] {"grep.spark", "查询 10"});
    // The averages are 21.6 and 12.57, and the first job takes 13.11 with its own.
    assertThat(page.locator("#usage-heading")).hasText("Suggested budget: 34.2");
    assertThat(usage("grep.spark")).hasText(new String[] {"4–60", "21.6", "13.11", "283.2"});
    assertThat(page.locator(".usage")).containsText("A budget is used up");
    assertThat(page.locator("#answer")).not().containsText("Deterioration");
    Axe.findsNothingAndNothingOverflows(page);

    page.getByText("Plan these jobs").click();
    Locator warning = page.locator("#origin .warning");
    assertThat(warning).containsText("\"查询 10\" as rough");
    assertThat(column("minResource")).containsExactly("4", "4");
    assertThat(column("maxResource")).containsExactly("60", "32");
    assertThat(page.locator(".usage")).containsText("The suggested budget is the average");
    page.fill("#budget", "400");
    assertThat(usage("grep.spark")).hasText(new String[] {"4–60", "60", "6", "360"});
    assertThat(page.locator(".usage")).not().containsText("The suggested budget");
    Axe.findsNothingAndNothingOverflows(page);

    page.locator("[name='job.id']").last().fill("<b>query");
    assertThat(warning).containsText("\"<b>query\" as rough");
    page.locator("[value='remove:1']").click();
    assertThat(warning).hasCount(0);
    page.keyboard().press("ControlOrMeta+z");
    assertThat(warning).containsText("as rough");
    page.locator("[name='job.maxResource']").first().fill("187");
    assertThat(warning).containsText("\"grep.spark\" gets 187, but was measured only with 4 to 60");
    page.getByText("中文").click();
    assertThat(warning).containsText("“<b>query”的时间只能作粗略参考");

    page.click("[value=share]");
    String link = page.inputValue("#copyable");
    Assertions.assertThat(link).contains("query").doesNotContain("%25E6%259F%25A5");
    page.evaluate("localStorage.clear()");
    page.navigate(link);
    assertThat(warning).containsText("“<b>query”的时间只能作粗略参考");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void eachDoubtfulFileIsAskedAboutOnceForItsHeadings(boolean isScripted) {
    open("/estimate", english().setJavaScriptEnabled(isScripted));
    choose(
        file("a.csv", STEADY),
        file("b.csv", GERMAN),
        file("c.csv", GERMAN),
        file("d.csv", STEADY.replace("Nodes,Runtime", "Leute,took")));
    submitUnless(isScripted);
    assertThat(page.locator(".which-file")).hasText("File 2 of 4: b.csv");
    explain("Kerne", "lasted");
    assertThat(page.locator(".which-file")).hasText("File 4 of 4: d.csv");
    explain("Leute", "took");
    assertThat(page.locator("#fits tbody th")).hasText(new String[] {"a", "b", "c", "d"});
    assertThat(page.locator("#fits tbody th + td")).hasText("240 240 240 240".split(" "));

    choose(file("e.csv", GERMAN), file("f.csv", STEADY.replace("Nodes,Runtime", "Leute,took")));
    submitUnless(isScripted);
    assertThat(page.locator("#fits tbody th")).hasText(new String[] {"e", "f"});
  }

  @Test
  void withNoScriptOneFileKeepsItsNameThroughTheStepAndBack() {
    open("/estimate", english().setJavaScriptEnabled(false));
    choose(file("oven.csv", GERMAN));
    submitUnless(false);
    explain("Kerne", "lasted");
    page.click("#import-notes .again");
    page.click("[value=confirm]");
    assertThat(page.locator(".estimate h3")).hasText("oven");
    page.getByText("Plan these jobs").click();
    assertThat(usage("oven")).hasText(new String[] {"4–60", "21.6", "13.11", "283.2"});
  }

  @Test
  void droppedFilesAreAllTakenOrNone() {
    open("/estimate", english().setViewportSize(360, 780).setColorScheme(ColorScheme.DARK));
    String example = page.inputValue("#paste");
    drop(Map.of("a.csv", STEADY, "empty.csv", ""));
    assertThat(page.locator(".mistakes")).containsText("empty.csv: ");
    drop(Map.of("a.csv", STEADY, "b.csv", GERMAN));
    assertThat(page.locator(".which-file")).containsText("b.csv");
    Axe.findsNothingAndNothingOverflows(page);
    page.click("[value=cancel]");
    assertThat(page.locator("#paste")).hasValue(example);

    drop(
        Map.of(
            "a.csv", STEADY.replace("Runtime", "Runtime (h)"),
            "a.txt", STEADY.replace("Runtime", "Runtime (min)"),
            "b.csv", STEADY));
    assertThat(page.locator("#fits tbody th")).hasText(new String[] {"a", "a 2", "b"});
    assertThat(page.locator("#fits tbody th + td")).hasText(new String[] {"14,400", "240", "240"});
    assertThat(page.locator("#answer")).containsText("b.csv: No unit of time");
    Axe.findsNothingAndNothingOverflows(page);
    page.context().grantPermissions(List.of("clipboard-read", "clipboard-write"));
    page.locator(".scroll:has(#fits) + .copy-table").getByText("text").click();
    assertThat(page.getByText("Copied.")).isVisible();
    assertThat((String) page.evaluate("navigator.clipboard.readText()")).contains("\na\t14400\t");
  }

  private static Browser.NewContextOptions english() {
    return new Browser.NewContextOptions().setLocale("en");
  }

  private static FilePayload file(String name, String text) {
    return new FilePayload(name, "text/csv", text.getBytes(UTF_8));
  }

  private void choose(FilePayload... files) {
    page.setInputFiles("#file", files);
  }

  private void submitUnless(boolean isScripted) {
    if (!isScripted) {
      page.click("#runs .primary.unscripted");
    }
  }

  private void drop(Map<String, String> files) {
    page.evaluate(
        """
        files => {
          const dataTransfer = new DataTransfer();
          for (const name of Object.keys(files).sort()) {
            dataTransfer.items.add(new File([files[name]], name));
          }
          document.dispatchEvent(new DragEvent("drop", { dataTransfer }));
        }""",
        files);
  }

  private void explain(String resource, String duration) {
    labelled("Column A " + resource).selectOption("resource");
    labelled("Column B " + duration).selectOption("duration");
    page.click("[value=confirm]");
  }

  private Locator usage(String job) {
    return page.locator("#usage tr:has(th:text-is('" + job + "')) td");
  }
}
