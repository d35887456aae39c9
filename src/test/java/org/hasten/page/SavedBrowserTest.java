package org.hasten.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import io.quarkus.test.junit.QuarkusTest;
import java.util.ArrayList;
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
    Object typed = fields();
    page.reload();
    assertThat(fields()).isEqualTo(typed);
    page.getByText("中文").click();
    assertThat(page.locator("#grid .mistake")).containsText("数字");
    assertThat(fields()).isEqualTo(typed);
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
    Object typed = fields();
    page.navigate(COUNTER);
    page.route("**/*", Route::abort);
    openSaved("Data backlog");
    assertThat(page.locator("#toast")).containsText("could not be reached");
    assertThat(fields()).isEqualTo(typed);
    assertThat(page.locator("#makespan")).hasCount(0);
    page.unrouteAll();
    page.getByText("Try again").click();
    assertThat(page.locator(".order")).containsText("Mine");
  }

  @Test
  void twoTabsKeepTheirOwnProblemsAndShareOneThatBothHaveOpen() {
    open(COUNTER);
    Page first = page;
    labelled("Budget U").fill("20");
    openTab("/?example=fires");
    labelled("Job 1").fill("Mine");
    first.navigate("/");
    assertThat(first.locator("#makespan")).hasText("42.05");

    openSaved("Counter-example");
    labelled("Budget U").fill("100");
    assertThat(first.locator("#makespan")).hasText("8.41");
    first.keyboard().press("ControlOrMeta+z");
    assertThat(first.locator("#budget")).hasValue("20");
  }

  @Test
  void twoTabsThatChangeOneProblemAtOnceKeepBothVersions() {
    open(COUNTER);
    Page first = page;
    labelled("Budget U").fill("20");
    // This tab does not hear of the other's change in time.
    page.context().addInitScript("addEventListener('storage', e => e.stopImmediatePropagation())");
    openTab("/");
    first.fill("#budget", "100");
    page.waitForCondition(
        () -> page.evaluate("Object.values(localStorage).join()").toString().contains("\"100\""));
    labelled("Budget U").fill("1");
    assertThat(page.locator("#toast")).containsText("saved as a copy");
    awaitMakespan("841");
    assertThat(page.locator("#toast")).isVisible();
    assertThat(page.locator("#bar .name")).hasText("Counter-example (2)");
    openSaved("Counter-example");
    awaitMakespan("8.41");
  }

  @Test
  void fullStorageIsToldAndMendedByDeleting() {
    open("/?example=backlog");
    labelled("Job 1").fill("Old");
    page.navigate(COUNTER);
    page.evaluate(
        """
        for (let size = 1 << 22, key = 0; size > 0; ) {
          try { localStorage.setItem(key++, "x".repeat(size)); } catch { size >>= 1; }
        }
        """);
    labelled("Budget U").fill("20");
    assertThat(page.locator("#unsafe")).containsText("storage is full");
    assertThat(page.locator("#bar .state")).hasText("Not saved");
    openSaved("Data backlog");
    openSaved("Counter-example");
    awaitMakespan("42.05");

    openList();
    labelled("Delete Data backlog").click();
    assertThat(page.locator("#unsafe")).isEmpty();
    page.reload();
    awaitMakespan("42.05");
  }

  @Test
  void withStorageOffThePageSaysSoAndAsksBeforeItIsLeft() {
    open("/how");
    page.addInitScript(
        """
        for (const name of ["localStorage", "sessionStorage"]) {
          Object.defineProperty(window, name, { get() { throw new DOMException("", "SecurityError"); } });
        }
        """);
    List<String> questions = new ArrayList<>();
    page.onDialog(
        dialog -> {
          questions.add(dialog.type());
          dialog.dismiss();
        });
    page.navigate(COUNTER);
    assertThat(page.locator("#unsafe")).containsText("switched off");
    labelled("Budget U").fill("20");
    page.getByText("中文").click();
    assertThat(page.locator("#unsafe")).containsText("禁用");
    awaitMakespan("42.05");
    assertThat(questions).isEmpty();
    page.locator(".examples a").first().click();
    page.waitForCondition(() -> questions.contains("beforeunload"));
    awaitMakespan("42.05");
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

  @Test
  void draftsOfFormat1AreCarriedOverOnce() {
    String draft =
        "example=counter&goal=budget&budget=20&deadline=&resourcePrice=&job.id=%E7%94%B2+1"
            + "&job.workload=1&job.deterioration=3&job.after=&job.id=B&job.workload=16"
            + "&job.deterioration=15&job.after=%E7%94%B2+1&paste=a%2Cb%0A1&setupWorkload=4"
            + "&exponent=&startTime=&rule=optimal&timeUnit=h&resourceUnit=t";
    open("/how");
    page.evaluate(
        """
        draft => {
          const withBudget = (budget) => draft.replace("budget=20", `budget=${budget}`);
          sessionStorage["hasten.1.problem"] = draft;
          sessionStorage["hasten.1.earlier"] = localStorage["hasten.1.earlier"] = withBudget(1);
          localStorage["hasten.1.problem"] = withBudget(2);
          localStorage["hasten.1.runs"] = "paste=job%2Cresource%2Cduration%0AX%2C1%2C14&sharedExponent=on";
        }
        """,
        draft);
    page.navigate("/");
    awaitMakespan("51.2");
    assertThat(fields().toString().split("&")).containsSubsequence(draft.split("&"));
    page.reload();
    assertThat(openList()).hasText(new String[] {"Draft (2)", "Draft", "Earlier draft"});
    page.locator("#saved li a").last().click();
    awaitMakespan("1,024");

    page.navigate("/estimate");
    assertThat(page.locator("#paste")).hasValue("job,resource,duration\nX,1,14");
    assertThat(page.locator("#shared")).isChecked();
    assertThat(page.evaluate("Object.keys({...localStorage, ...sessionStorage}).join()").toString())
        .doesNotContain("hasten.1.");
  }

  @Test
  void aStoredSampleOfFormat2OpensBesideADamagedOne() {
    open("/how");
    page.evaluate(
        "sample => Object.assign(localStorage, {'hasten.2.problem.k3': sample, 'hasten.2.problem.x': '{'})",
        """
        {"name":"Monday","changed":1790000000000,"revision":"r1",
         "settings":{"goal":"budget","budget":"20","setupWorkload":"4"},
         "columns":["id","workload","deterioration"],"rows":[["A","1","3"],["B","16","15"]]}
        """);
    page.navigate("/");
    awaitMakespan("42.05");
    assertThat(openList()).hasText(new String[] {"Monday"});
  }

  /** The form as format 1 stored it. */
  private Object fields() {
    return page.evaluate(
        """
        new URLSearchParams([...new FormData(document.forms.problem)]
          .filter(([, value]) => typeof value === "string")).toString()
        """);
  }
}
