package org.hasten.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.ColorScheme;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A developer tries the routes on the reference page, and copies a call. */
@QuarkusTest
class ReferenceBrowserTest extends InBrowser {
  @Test
  void triesARouteAndItsRefusalAndCopiesTheCall() {
    open("/reference");
    Locator solve = tryOut("solve");
    assertThat(solve.locator("[role=status]")).hasText("Status 200");
    assertThat(solve.locator("pre"))
        .hasText(page.locator("#route-solve .call > .answer").textContent());
    solve.getByLabel("Request body").fill("{\"budget\": 1, \"jobs\": [{\"<b>\": 1}]}");
    solve.getByText("Send").click();
    assertThat(solve.locator("[role=status]")).containsText("Status 4");
    assertThat(solve.locator("pre")).containsText("<b>");
    page.route("**/api/**", Route::abort);
    solve.getByText("Send").click();
    assertThat(solve.locator("[role=status]")).containsText("could not be reached");
    assertThat(solve.locator("pre")).isHidden();

    page.context().grantPermissions(List.of("clipboard-read", "clipboard-write"));
    page.locator("#route-solve").getByLabel("Python").check();
    page.click("#route-fit .copy-call");
    assertThat(page.getByText("Copied.")).isVisible();
    assertThat((String) page.evaluate("navigator.clipboard.readText()"))
        .startsWith("import json")
        .contains("/api/v1/fit");
  }

  @Test
  void triesATableWithItsQueryOnAPhone() {
    Browser.NewContextOptions phone = new Browser.NewContextOptions().setViewportSize(360, 780);
    open("/reference", phone.setLocale("zh-CN").setColorScheme(ColorScheme.DARK));
    page.locator("#codes summary").all().forEach(Locator::click);
    assertThat(page.locator("#codes").getByText("unknown-parameter")).isVisible();
    Locator file = tryOut("solveFile");
    assertThat(file.locator("pre")).containsText("\"optimal\"");
    file.locator("[name=query]").fill("budget=10&format=xlsx");
    file.locator("[name=query]").press("Enter");
    assertThat(file.locator("pre")).containsText("字节的文件");
    Axe.findsNothingAndNothingOverflows(page);
  }

  @Test
  void withNoScriptTheLanguagesCanStillBeChosen() {
    open("/reference", new Browser.NewContextOptions().setJavaScriptEnabled(false));
    page.check("#route-solve [value=javascript]");
    assertThat(page.locator("#route-solve .program:visible")).containsText("await fetch(");
    assertThat(page.locator("#route-solve .try")).isHidden();
  }

  private Locator tryOut(String route) {
    page.click("#route-" + route + " .try summary");
    Locator form = page.locator("#route-" + route + " form");
    form.locator("button").click();
    return form;
  }
}
