package org.hasten.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The grid holds one page of a long sheet, and everything else still works on all of it. */
@QuarkusTest
class LongSheetBrowserTest extends InBrowser {
  private static final String JOBS =
      IntStream.rangeClosed(1, 250)
          .mapToObj(job -> "\"<b>\"\"" + job + "\",1\n")
          .collect(Collectors.joining("", "Job,Fixed time\n", ""));

  @Test
  void rowsOnOtherPagesAreSolvedSharedMarkedAndUndone() {
    open("/?example=blank");
    upload("long.csv", JOBS);
    awaitMakespan("250");
    assertThat(page.locator("[name='job.id']")).hasCount(100);
    labelled("Fixed time 100").press("ArrowDown");
    assertThat(labelled("Fixed time 101")).isFocused();
    page.keyboard().type("x");
    labelled("Rows shown").selectOption("200");
    labelled("Job 250").focus();
    assertThat(labelled("Job 250")).hasValue("<b>\"250");
    page.locator(".mistakes a").click();
    assertThat(labelled("Fixed time 101")).isFocused();
    assertThat(labelled("Fixed time 101")).hasAttribute("aria-invalid", "true");

    labelled("Earlier rows").click();
    page.keyboard().press("ControlOrMeta+z");
    assertThat(labelled("Fixed time 101")).hasValue("1");
    labelled("Fixed time 101").fill("3");
    labelled("Fixed time 101").press("Alt+ArrowUp");
    assertThat(labelled("Fixed time 100")).hasValue("3");
    awaitMakespan("252");

    page.click("[value=share]");
    open(page.inputValue("#copyable"));
    assertThat(page.locator("[name='job.id']")).hasCount(100);
    page.click(".add");
    assertThat(labelled("Job 251")).isFocused();
    labelled("Fixed time 251").fill("8");
    awaitMakespan("260");
  }
}
