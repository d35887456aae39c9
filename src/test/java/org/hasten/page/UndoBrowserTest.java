package org.hasten.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Route;
import io.quarkus.test.junit.QuarkusTest;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Undo and redo, of every kind of change. */
@QuarkusTest
class UndoBrowserTest extends InBrowser {
  @Test
  void everyChangeIsUndoneAndRedoneWithTheServerDown() {
    open("/?example=backlog");
    page.getByText("More columns").click();
    List<Runnable> changes =
        List.of(
            () -> labelled("Job 1").fill("Sales"),
            () -> labelled("Job 1").fill("Bills"),
            () -> labelled("Remove row 3").click(),
            () -> labelled("Workload 2").press("Alt+ArrowDown"),
            () -> page.check("[name=column][value=fixedTime]"),
            () -> paste("Job 6", "X\t1\nY\t2\nZ\t3"),
            () -> page.getByText("Add a job").click(),
            () -> page.check("[name=goal][value=budget]"),
            () -> page.selectOption("#rule", "entered"),
            () -> {
              upload("jobs.csv", "id,workload,maxResource\nB,16,15\n");
              page.waitForSelector("#import-notes");
            },
            () -> page.fill("#exponent", "2"));
    List<Object> states = new ArrayList<>(List.of(state()));
    for (Runnable change : changes) {
      change.run();
      states.add(state());
    }
    assertThat(states).doesNotHaveDuplicates();

    page.route("**/*", Route::abort);
    for (int step = changes.size() - 1; step >= 0; step--) {
      page.keyboard().press(step % 2 == 0 ? "Control+z" : "Meta+z");
      assertThat(state()).as("undone to %d", step).isEqualTo(states.get(step));
    }
    assertThat(labelled("Undo")).isDisabled();
    List<String> keys = List.of("Control+y", "Control+Shift+Z", "Meta+Shift+z");
    for (int step = 1; step <= changes.size(); step++) {
      page.keyboard().press(keys.get(step % keys.size()));
      assertThat(state()).as("redone to %d", step).isEqualTo(states.get(step));
    }
    assertThat(labelled("Redo")).isDisabled();
  }

  @Test
  void keysInARowAreOneStepAndANewEditEndsRedo() {
    open("/?example=counter");
    labelled("Budget U").selectText();
    page.evaluate("for (const key of '100') document.execCommand('insertText', false, key)");
    labelled("Job 1").press("Control+z");
    assertThat(labelled("Budget U")).hasValue("10");
    assertThat(labelled("Budget U")).isFocused();
    labelled("Job 1").fill("Z");
    page.keyboard().press("Control+y");
    assertThat(labelled("Budget U")).hasValue("10");
  }

  @Test
  void theButtonsWorkByTouchAndWhatTheyDoIsSaved() {
    Browser.NewContextOptions phone = new Browser.NewContextOptions().setViewportSize(360, 640);
    open("/?example=counter", phone.setLocale("en").setHasTouch(true));
    labelled("Remove row 2").tap();
    awaitMakespan("2.5");
    assertThat(labelled("Undo")).isInViewport();
    labelled("Undo").tap();
    awaitMakespan("84.1");
    labelled("Redo").tap();
    awaitMakespan("2.5");
    labelled("Undo").tap();
    page.reload();
    awaitMakespan("84.1");
  }

  @Test
  void undoingAmongTwoThousandJobsTouchesOnlyWhatChanged() {
    open("/?example=blank");
    page.route("**/?lang=en", Route::abort);
    paste("Job 1", IntStream.range(0, 2_000).mapToObj(i -> "N" + i + "\t2").collect(joining("\n")));
    labelled("Rows shown").selectOption("1400");
    page.locator("[aria-label='Workload 1500']").fill("7");
    page.evaluate(
        """
        window.touched = 0;
        new MutationObserver((changes) => { touched += changes.length; })
          .observe(document.querySelector("#grid tbody"), {subtree: true, childList: true, attributes: true})
        """);
    page.keyboard().press("Control+z");
    assertThat(page.locator("[aria-label='Workload 1500']")).hasValue("2");
    assertThat(page.evaluate("touched")).isEqualTo(0);
    page.keyboard().press("Control+z");
    assertThat(column("id")).containsExactly("", "", "");
  }

  /** Every field with its label, the columns, and the story. */
  private Object state() {
    return page.evaluate(
        """
        [...document.querySelectorAll(".editor [name]:not(button), .story, #grid th:not([hidden])")]
          .map((e) => [e.name, e.ariaLabel, e.value ?? e.textContent, e.checked, e.disabled]).join("\\n")
        """);
  }
}
