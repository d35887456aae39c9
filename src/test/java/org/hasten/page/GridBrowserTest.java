package org.hasten.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.util.stream.Collectors.joining;

import com.microsoft.playwright.Keyboard;
import io.quarkus.test.junit.QuarkusTest;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The grid of jobs, by keyboard, clipboard and file. */
@QuarkusTest
class GridBrowserTest extends InBrowser {
  @Test
  void aProblemIsEnteredByKeyboardAlone() {
    open("/?example=blank");
    labelled("Budget U").fill("10");
    labelled("Setup workload w").fill("4");
    labelled("Job 1").focus();
    Keyboard keys = page.keyboard();
    for (String key : "A Tab 1 ArrowRight 3 Enter 1 5 Home ArrowLeft 1 6".split(" ", -1)) {
      keys.press(key);
    }
    awaitMakespan("84.1");
    assertThat(page.locator(".order li")).hasText(new String[] {"J2", "A"});

    page.selectOption("#rule", "entered");
    awaitMakespan("102.4");
    labelled("Workload 2").press("Alt+ArrowUp");
    awaitMakespan("84.1");
    assertThat(labelled("Workload 1")).isFocused();
    assertThat(labelled("Workload 1")).hasValue("16");
  }

  @Test
  void enterAfterTabsStartsTheNextRowWhereThisOneStarted() {
    open("/?example=blank");
    labelled("Job 1").focus();
    for (String key : "A Tab 1 Tab 3 Enter".split(" ", -1)) {
      page.keyboard().press(key);
    }
    assertThat(labelled("Job 2")).isFocused();
    labelled("Deterioration 1").press("Enter");
    assertThat(labelled("Deterioration 2")).isFocused();
  }

  @Test
  void rowsAndColumnsComeAndGo() {
    open("/?example=counter");
    page.getByText("More columns").click();
    page.check("[name=column][value=after]");
    labelled("After 2").fill("A");
    awaitMakespan("102.4");
    assertThat(page.locator("[name=column][value=after]")).isDisabled();

    page.getByText("Add a job").click();
    assertThat(labelled("Job 3")).isFocused();
    labelled("Remove row 2").click();
    awaitMakespan("2.5");
    page.click("#toast .remedy");
    awaitMakespan("102.4");
  }

  @Test
  void pastedCellsFillTheGridAndStayText() {
    open("/?example=counter");
    paste("Job 1", "<script>alert(1)</script>\t1,0\t3\r\n\"=1+1\"\t16\t1500%\r\n");
    assertThat(page.locator(".order li"))
        .hasText(new String[] {"=1+1", "<script>alert(1)</script>"});
    awaitMakespan("84.1");
  }

  @Test
  void aPastedTableIsReadByItsHeader() {
    open("/");
    paste("Workload 3", "退化率\t工件\t负荷量\n3\t甲\t1\n15\t乙\t16\n");
    assertThat(page.locator(".order li")).hasText(new String[] {"乙", "甲"});
    page.click("#toast .remedy");
    assertThat(labelled("Job 7")).hasValue("Billet 9");
  }

  @Test
  void aThousandPastedJobsAreSolved() {
    open("/?example=blank");
    labelled("Budget U").fill("1000");
    paste("Job 1", IntStream.range(0, 1_000).mapToObj(i -> "钢" + i + "\t2").collect(joining("\n")));
    awaitMakespan("2,000");
    assertThat(page.locator("#schedule tbody tr")).hasCount(1_000);
  }

  @Test
  void aDroppedFileReplacesTheJobs() {
    open("/?example=counter");
    page.evaluate(
        """
        text => {
          const dataTransfer = new DataTransfer();
          dataTransfer.items.add(new File([text], "jobs.csv"));
          document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true}));
        }
        """,
        "id,workload,deterioration\nB,16,15\n");
    awaitMakespan("14.4");
    assertThat(page.locator("#import-notes")).isFocused();
  }
}
