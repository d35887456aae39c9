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
    cell.blur();
    assertThat(cell).hasAttribute("aria-invalid", "true");
    assertThat(page.locator("#grid .mistake")).containsText("Job B has workload -16");
    page.getByText("Row 2, Workload").click();
    assertThat(cell).isFocused();
    cell.fill("16");
    awaitMakespan("84.1");
    assertThat(page.locator("[aria-invalid], .mistake")).hasCount(0);
  }

  @Test
  void aRowIsNoMistakeUntilItIsLeft() {
    open(COUNTER);
    page.getByText("Add a job").click();
    page.keyboard().type("C");
    assertWaiting();
    page.keyboard().press("Tab");
    page.waitForResponse(CALLS, () -> page.keyboard().type("1e"));
    assertWaiting();

    // The mark that this brings must not shift the button from under the click.
    page.getByText("Add a job").click();
    assertThat(labelled("Job 4")).isFocused();
    assertThat(labelled("Workload 3")).hasAttribute("aria-invalid", "true");

    page.keyboard().type("D");
    assertThat(page.locator(".mistakes li[hidden]")).hasCount(1);
    assertThat(page.locator("[aria-invalid]")).hasCount(1);
    page.keyboard().press("ControlOrMeta+Enter");
    assertThat(page.locator("[aria-invalid]")).hasCount(2);
  }

  @Test
  void aSettingIsNoMistakeUntilItIsANumberOrEntered() {
    open(COUNTER);
    page.locator("#exponent").fill("0.");
    assertWaiting();
    page.keyboard().press("Enter");
    assertThat(page.locator("#exponent-mistake")).isVisible();
    page.locator("#exponent").fill("1e");
    assertWaiting();
    page.locator("#exponent").fill("-2");
    assertThat(page.locator("#exponent-mistake")).containsText("-2");
  }

  @Test
  void aLineOfTheLogIsNoMistakeUntilItIsLeft() {
    open("/estimate");
    labelled("Log of runs").press("ControlOrMeta+End");
    page.keyboard().type("Slab,1e");
    assertWaiting();
    page.keyboard().press("ArrowUp");
    assertThat(page.locator(".mistakes")).isVisible();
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
    page.fill("#paste", "not yet");
    page.click(".editor .primary.unscripted");
    awaitMakespan("7.2");
    assertThat(page.locator("#paste")).hasValue("not yet");
    page.locator(".menu summary").click();
    Download download = page.waitForDownload(() -> page.click("[value='plan.csv']"));
    assertThat(download.path()).content(UTF_8).contains("deterioration");
    assertThat(page.locator("#bar")).isHidden();
  }

  @Test
  void withNoScriptLinksFollowARenameAndThePasteBoxStaysUnread() {
    open(
        "/?example=backlog",
        new Browser.NewContextOptions().setLocale("en").setJavaScriptEnabled(false));
    labelled("Job 1").fill("Sales");
    page.getByText("Open a file or paste a table").click();
    page.fill("#paste", "id,workload\nX,1");
    page.getByText("中文").click();
    assertThat(labelled("紧前工件 3")).hasValue("Sales");
    assertThat(page.locator("#paste")).hasValue("id,workload\nX,1");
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
    assertThat(openList()).hasText(new String[] {"Estimated jobs"});
  }

  private void assertWaiting() {
    assertThat(page.locator(".card.unfinished")).isVisible();
    assertThat(page.locator(".mistakes")).isHidden();
    assertThat(page.locator("[aria-invalid], .mistake, #makespan")).hasCount(0);
  }
}
