package org.hasten.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import io.quarkus.test.junit.QuarkusTest;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The browser's storage when two tabs share it, when it is full or off, and in each format. */
@QuarkusTest
class StorageBrowserTest extends InBrowser {
  private static final String COUNTER = "/?example=counter";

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
    assertThat(formFields().toString().split("&")).containsSubsequence(draft.split("&"));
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
}
