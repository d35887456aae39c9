package org.hasten.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Route;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Nothing that was typed is lost. */
@QuarkusTest
class SavedBrowserTest extends InBrowser {
  private static final String COUNTER = "/?example=counter";
  private static final String TABLE = "id,workload,deterioration\nB,16,15\n";
  private static final String LOG = "job,resource,duration\nX,1,14\nX,2,8\nX,4,5\nX,6,4";

  @Test
  void editingExamplesAndLinksLeavesTheUsersOwnProblem() {
    open(COUNTER);
    page.click("[value=share]");
    String link = page.inputValue("#copyable");
    labelled("Workload 1").fill("one");
    page.getByText("Fire crew").click();
    page.waitForURL("**/?example=fires");
    labelled("Deadline D").fill("30");
    for (String address : List.of(COUNTER, link)) {
      page.navigate(address);
      labelled("Budget U").fill("20");
    }
    page.navigate("/");
    awaitMakespan("42.05");
    assertThat(openList())
        .hasText(
            new String[] {"Shared problem", "Counter-example (2)", "Fire crew", "Counter-example"});
    page.locator("#saved li a").last().click();
    assertThat(labelled("Workload 1")).hasValue("one");
    assertThat(page.locator(".story")).containsText("Two jobs");
  }

  @Test
  void everyFieldSurvivesAReloadAndTheOtherLanguage() {
    open("/?example=backlog");
    labelled("Workload 1").fill("one");
    page.selectOption("#rule", "entered");
    page.fill("[name=timeUnit]", "h");
    page.getByText("Open a file or paste a table").click();
    page.fill("#paste", TABLE);
    Object typed = formFields();
    page.reload();
    assertThat(formFields()).isEqualTo(typed);
    page.getByText("中文").click();
    assertThat(page.locator("#grid .mistake")).containsText("数字");
    assertThat(formFields()).isEqualTo(typed);
    assertThat(openList()).hasCount(1);
  }

  @Test
  void backReturnsToTheProblemThatWasOpen() {
    open(COUNTER);
    labelled("Budget U").fill("20");
    page.getByText("Fire crew").click();
    page.waitForURL("**/?example=fires");
    openSaved("Counter-example");
    awaitMakespan("42.05");
    page.goBack();
    assertThat(labelled("Job 1")).hasValue("Mill Creek");
    labelled("Job 1").fill("Mine");
    page.goBack();
    awaitMakespan("42.05");
    page.goForward();
    assertThat(labelled("Job 1")).hasValue("Mine");
  }

  @Test
  void problemsAreRenamedDeletedAndBroughtBack() {
    open(COUNTER);
    labelled("Budget U").fill("20");
    openList();
    labelled("Rename Counter-example").press("Enter");
    page.keyboard().type("<i>Monday");
    page.keyboard().press("Enter");
    assertThat(page.locator("#bar .name")).hasText("<i>Monday");
    page.keyboard().press("Enter");
    page.keyboard().type("Tuesday");
    page.keyboard().press("Escape");

    labelled("Delete <i>Monday").click();
    assertThat(page.locator("#bar .name")).hasText("Untitled problem");
    assertThat(page.evaluate("localStorage.length")).isEqualTo(0);
    assertThat(labelled("Undo delete <i>Monday")).isFocused();
    page.keyboard().press("Enter");
    page.reload();
    openSaved("<i>Monday");
    awaitMakespan("42.05");

    page.navigate("/?saved=elsewhere");
    assertThat(page.locator("#toast")).containsText("Nothing is saved under this address");
  }

  @Test
  void anImportLeavesTheReplacedProblemAndTheTextInTheBox() {
    open(COUNTER);
    labelled("Budget U").fill("20");
    page.getByText("Open a file or paste a table").click();
    page.fill("#paste", "not yet");
    upload("week 12.csv", TABLE);
    awaitMakespan("7.2");
    page.reload();
    assertThat(page.locator("#bar .name")).hasText("week 12");
    assertThat(page.locator("#paste")).hasValue("not yet");
    openSaved("Counter-example");
    awaitMakespan("42.05");
  }

  @Test
  void readingThePasteBoxOverAnExampleSavesOneProblem() {
    open(COUNTER);
    page.getByText("Open a file or paste a table").click();
    page.fill("#paste", TABLE);
    page.getByText("Replace the jobs").click();
    awaitMakespan("14.4");
    assertThat(openList()).hasText(new String[] {"Pasted table"});
    page.keyboard().press("Escape");
    page.keyboard().press("ControlOrMeta+z");
    assertThat(page.locator("#paste")).hasValue(TABLE);
    assertThat(page.locator("#bar .state")).hasText("Saved");
  }

  @Test
  void aSavedProblemOpensWithTheServerDownAndNotBesideAnotherPlan() {
    open("/?example=backlog");
    labelled("Job 1").fill("Mine");
    Object typed = formFields();
    page.navigate(COUNTER);
    page.route("**/*", Route::abort);
    openSaved("Data backlog");
    assertThat(page.locator("#toast")).containsText("could not be reached");
    assertThat(formFields()).isEqualTo(typed);
    assertThat(page.locator("#makespan")).hasCount(0);
    page.unrouteAll();
    page.getByText("Try again").click();
    assertThat(page.locator(".order")).containsText("Mine");
  }

  @Test
  void logsAreKeptWhenAFileOrAPasteReplacesThem() {
    open("/estimate");
    labelled("Log of runs").fill(LOG);
    upload("june.csv", LOG.replace('X', 'Y'));
    assertThat(page.locator(".estimate h3")).hasText(new String[] {"Y"});
    labelled("Log of runs").selectText();
    paste("Log of runs", LOG.replace('X', 'Z'));
    assertThat(page.locator(".estimate h3")).hasText(new String[] {"Z"});
    page.keyboard().press("ControlOrMeta+z");
    assertThat(page.locator(".estimate h3")).hasText(new String[] {"Y"});
    page.getByText("中文").click();
    assertThat(page.locator("html")).hasAttribute("lang", "zh-Hans");
    assertThat(page.locator(".estimate h3")).hasText(new String[] {"Y"});
    assertThat(openList()).hasText(new String[] {"Pasted table", "june", "Untitled log"});
    page.locator("#saved li a").last().click();
    assertThat(page.locator("#paste")).hasValue(LOG);
  }
}
