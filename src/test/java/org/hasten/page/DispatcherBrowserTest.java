package org.hasten.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.ColorScheme;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;

/** A dispatcher sends two crews to three fires from a small phone, by touch. */
@QuarkusTest
class DispatcherBrowserTest extends InBrowser {
  private static final List<String> LABELS =
      List.of("Job", "Takes", "With", "Or takes", "If given", "Deterioration", "Release time");

  private static final List<List<String>> FIRES =
      List.of(
          List.of("North Ridge", "6", "2", "2.5", "8", "0.5", "13:00"),
          List.of("Old Quarry", "90 min", "1", "0.75", "3", "0", "13:25"),
          List.of("Lake Road", "2", "1", "1", "4", "0", "15:00"));

  @Test
  void firesAreDescribedByTwoCasesOnCards() {
    open(
        "/?example=blank",
        new Browser.NewContextOptions()
            .setLocale("en")
            .setViewportSize(360, 740)
            .setHasTouch(true)
            .setIsMobile(true)
            .setColorScheme(ColorScheme.DARK));
    page.tap(".columns summary");
    page.locator(".columns").getByText("Two cases").tap();
    page.tap("[name=column][value=release]");
    page.tap(".columns summary");
    for (int row = 0; row < FIRES.size(); row++) {
      for (int column = 0; column < LABELS.size(); column++) {
        labelled(LABELS.get(column) + ' ' + (row + 1)).fill(FIRES.get(row).get(column));
      }
    }
    labelled("Unit of time").fill("h");
    labelled("Unit of resource").fill("drops");
    page.fill("#machines", "Crew A, Crew B");
    labelled("Resource step").fill("1");
    labelled("The plan starts on").fill("2027-07-12 14:00");
    page.selectOption("#minimize", "completion");

    // With enough for all, each fire takes its shorter time. The ridge has grown for an hour.
    page.fill("#budget", "15");
    assertThat(row("North Ridge")).containsText(Pattern.compile("14:00.*17:00", Pattern.DOTALL));
    assertThat(row("Old Quarry")).containsText(Pattern.compile("14:00.*14:45", Pattern.DOTALL));
    assertThat(row("Lake Road")).containsText(Pattern.compile("15:00.*16:00", Pattern.DOTALL));
    assertNothingIsClipped();
    Axe.findsNothingAndNothingOverflows(page);

    // With the least, each takes its longer time.
    page.fill("#budget", "4");
    assertThat(row("North Ridge")).containsText(Pattern.compile("14:00.*20:30", Pattern.DOTALL));
    assertThat(row("Lake Road")).containsText(Pattern.compile("15:30.*17:30", Pattern.DOTALL));

    labelled("Or takes 3").fill("3");
    page.tap("#budget");
    assertThat(page.locator("#grid .mistake")).containsText("takes 3 with 4, and 2 with only 1");
    page.tap("#bar [data-move='-1']");
    assertThat(labelled("Or takes 3")).hasValue("1");
    page.reload();
    assertThat(labelled("Takes 2")).hasValue("90 min");
    assertThat(labelled("Release time 2")).hasValue("13:25");

    page.evaluate("scrollTo(0, 0)");
    Locator next = page.locator(".crews");
    assertThat(next).containsText("North Ridge");
    assertThat(next).containsText(Pattern.compile("Crew [AB] Old Quarry.*14:00"));
    assertThat(next).isInViewport();
  }

  private Locator row(String job) {
    return page.locator("#schedule [data-job='" + job + "']");
  }

  private void assertNothingIsClipped() {
    String clipped =
        """
        inputs => inputs
          .filter(it => it.scrollWidth > it.clientWidth || it.getBoundingClientRect().right > 360)
          .map(it => it.value)
        """;
    assertThat(page.locator("#grid input")).hasCount(FIRES.size() * LABELS.size());
    Assertions.assertThat(page.locator("#grid input").evaluateAll(clipped)).isEqualTo(List.of());
  }
}
