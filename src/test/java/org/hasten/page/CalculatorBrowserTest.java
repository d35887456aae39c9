package org.hasten.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.FilePayload;
import com.microsoft.playwright.options.Media;
import io.quarkus.test.junit.QuarkusTest;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The answer as it follows edits, through mistakes, failures and reloads. */
@QuarkusTest
class CalculatorBrowserTest extends InBrowser {
  private static final String COUNTER = "/?example=counter";
  private static final String CALLS = "**/?lang=en";

  @Test
  void oneCallFollowsAPauseInTypingAndFocusStays() {
    open(COUNTER);
    List<String> calls = new ArrayList<>();
    page.onRequest(request -> calls.add(request.method()));
    // All in one task, so that no slowness of this machine can pass for a pause.
    labelled("Budget U").selectText();
    page.evaluate("for (const key of '100') document.execCommand('insertText', false, key)");
    awaitMakespan("8.41");
    assertThat(calls).containsOnlyOnce("POST");
    assertThat(labelled("Budget U")).isFocused();
    assertThat(page.locator("#status")).containsText("Proved optimal");
  }

  @Test
  void aSlowAnswerShowsWorkAndNeverOvertakesANewerOne() {
    open(COUNTER);
    List<Route> held = new ArrayList<>();
    page.route(CALLS, held::add);
    labelled("Budget U").fill("1");
    page.waitForCondition(() -> held.size() == 1);
    assertThat(page.getByText("Solving…")).isVisible();
    labelled("Budget U").fill("20");
    page.waitForCondition(() -> held.size() == 2);
    held.get(1).resume();
    awaitMakespan("42.05");
    page.waitForCondition(() -> held.get(0).request().failure() != null);
    assertThat(page.getByText("Solving…")).isHidden();
  }

  @Test
  void anotherQuestionStartsFromThePresentPlan() {
    open(COUNTER);
    page.check("[name=goal][value=deadline]");
    assertThat(labelled("Deadline D")).hasValue("84.1");
    assertThat(page.locator("#spend")).hasText("10");
  }

  @Test
  void aMistakeIsMarkedInItsCellUntilItIsMended() {
    open(COUNTER);
    Locator cell = labelled("Workload 2");
    cell.fill("-16");
    assertThat(cell).hasAttribute("aria-invalid", "true");
    assertThat(page.locator("#grid .mistake")).containsText("Job B has workload -16");
    page.getByText("Row 2, Workload").click();
    assertThat(cell).isFocused();
    cell.fill("16");
    awaitMakespan("84.1");
    assertThat(page.locator("[aria-invalid], .mistake")).hasCount(0);
  }

  @Test
  void aFailureOfTheNetworkOrTheGatewayIsExplained() {
    open(COUNTER);
    page.route(CALLS, Route::abort);
    labelled("Budget U").fill("20");
    assertThat(page.locator("#toast")).containsText("could not be reached");
    page.route(CALLS, route -> route.fulfill(gateway(429)));
    page.getByText("Try again").click();
    assertThat(page.locator("#toast")).containsText("busy");
    page.route(CALLS, route -> route.fulfill(gateway(502)));
    page.getByText("Try again").click();
    assertThat(page.locator("#toast")).containsText("502");
    assertThat(page.getByText("Gateway says no")).hasCount(0);
    page.unrouteAll();
    page.getByText("Try again").click();
    awaitMakespan("42.05");
  }

  @Test
  void whatWasTypedSurvivesAReloadAnExampleAndTheOtherLanguage() {
    open(COUNTER);
    labelled("Workload 1").fill("one");
    page.reload();
    assertThat(labelled("Workload 1")).hasValue("one");

    page.getByText("Fire crew").click();
    page.waitForURL("**/?example=fires");
    labelled("Deadline D").fill("30");
    page.getByText("Back to your own problem").click();
    assertThat(labelled("Workload 1")).hasValue("one");

    page.getByText("中文").click();
    assertThat(labelled("负荷量 1")).hasValue("one");
    assertThat(page.locator("#grid .mistake")).containsText("数字");
  }

  @Test
  void thePlanIsSharedDownloadedAndPrinted() {
    open(COUNTER);
    labelled("Budget U").fill("20");
    awaitMakespan("42.05");
    page.locator(".menu summary").click();
    Download download = page.waitForDownload(() -> page.click("[value='plan.csv']"));
    assertThat(download.path()).content(UTF_8).contains("deterioration");

    page.click("[value=share]");
    open(page.inputValue("#copyable"));
    awaitMakespan("42.05");

    page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
    assertThat(page.locator(".tools")).isHidden();
    assertThat(page.locator("#schedule")).isVisible();
  }

  @Test
  void theMainJobNeedsNoScript() {
    open(COUNTER, new Browser.NewContextOptions().setLocale("en").setJavaScriptEnabled(false));
    labelled("Budget U").fill("20");
    labelled("Budget U").press("Enter");
    awaitMakespan("42.05");
    page.getByText("Open a file or paste a table").click();
    byte[] file = "id,workload,deterioration\nB,16,15\n".getBytes(UTF_8);
    page.setInputFiles("#file", new FilePayload("jobs.csv", "text/csv", file));
    page.click(".editor > .primary");
    awaitMakespan("7.2");
  }

  @Test
  void aLogIsFittedAsItIsTypedAndCarriedIntoTheCalculator() {
    open("/estimate");
    labelled("Log of runs").fill("job,resource,duration\n<b>,1,14\n<b>,2,8\n<b>,4,5\n<b>,6,4");
    assertThat(page.locator(".estimate h3")).hasText(new String[] {"<b>"});
    page.reload();
    assertThat(page.locator(".estimate h3")).hasText(new String[] {"<b>"});
    page.getByText("Plan these jobs").click();
    assertThat(labelled("Workload 1")).hasValue("12");
  }

  private static Route.FulfillOptions gateway(int status) {
    return new Route.FulfillOptions()
        .setStatus(status)
        .setContentType("text/html")
        .setBody("<h1>Gateway says no</h1>");
  }
}
