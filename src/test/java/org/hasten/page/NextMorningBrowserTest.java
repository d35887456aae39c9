package org.hasten.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;

/** A planner marks Monday's progress in the workshop, takes a rush order, and plans the rest. */
@QuarkusTest
class NextMorningBrowserTest extends InBrowser {
  /**
   * One of the workshop's equally good plans, as the button that starts replanning holds it. Each
   * machine is in its second job on Tuesday at 09:30, which is not so in all of them.
   */
  private static final String MONDAYS_PLAN =
      """
      earlierPlan=\
      1,Brackets,Lathe,2027-01-04T08:00,2027-01-04T12:00,0,1.5;\
      2,Housings,Mill,2027-01-04T08:00,2027-01-05T09:00,0,0;\
      3,Flanges,Lathe,2027-01-04T12:00,2027-01-05T10:00,0,3;\
      4,Gears,Mill,2027-01-05T09:00,2027-01-05T14:00,0,2.5;\
      5,Shafts,Lathe,2027-01-05T10:00,2027-01-05T16:00,0,0;\
      6,Rollers,Mill,2027-01-05T14:00,2027-01-06T16:00,0,0;\
      7,Bushings,Lathe,2027-01-06T08:00,2027-01-06T12:00,0,0;\
      8,Frames,Lathe,2027-01-06T12:00,2027-01-07T16:00,0,0;\
      9,Spindles,Mill,2027-01-07T08:00,2027-01-07T14:00,0,0;\
      10,Pins,Mill,2027-01-07T14:00,2027-01-08T09:00,0,0;\
      11,Pulleys,Lathe,2027-01-08T08:00,2027-01-08T16:00,0,0;\
      12,Couplings,Mill,2027-01-08T09:00,2027-01-08T16:00,0,0\
      """;

  private Locator moveOf(String job) {
    return page.locator("#moves [data-job=" + job + "]");
  }

  @Test
  void twoDoneOneLateARushOrderAndAPin() {
    open("/?example=workshop");
    page.locator("#replan").evaluate("(button, plan) => button.value = plan", MONDAYS_PLAN);
    page.click("#replan");
    assertThat(page.locator("#progress-heading")).isFocused();
    assertThat(page.locator("#moves")).containsText("Nothing.");
    page.getByText("Go on to Tue 5 Jan 08:00").click();
    assertThat(page.locator("#unmarked")).isVisible();

    page.fill(".now input[type=datetime-local]", "2027-01-05T09:30");
    assertThat(page.locator("#unmarked")).containsText("not marked so: 4");
    page.click("#as-planned");
    assertThat(page.locator("[data-progress=done]")).hasCount(2);
    assertThat(page.locator("#moves")).containsText("Nothing.");
    Locator done = page.locator("[data-progress=done]");
    done.first().getByLabel("Spent in all").fill("3");
    done.last().getByLabel("Spent in all").fill("2");
    Locator running = page.locator("[data-progress=running]");
    assertThat(running).hasCount(2);
    running.first().getByLabel("Spent in all").fill("1");
    running.last().getByLabel("Spent in all").fill("0");
    running.first().getByLabel("Will end at").fill("2027-01-06T12:00");
    assertThat(running.first()).containsText("4 h after its due time");

    page.getByText("Plan for the least lateness instead").click();
    page.fill("#budget", "10");
    assertThat(page.locator("#spending")).containsText("leaves 4 overtime h");

    page.getByText("Add a job").click();
    labelled("Job 13").fill("Rush");
    labelled("Normal time 13").fill("1");
    labelled("Due time 13").fill("2027-01-05");
    labelled("Priority 13").fill("Urgent");
    page.getByText("Pin jobs to machines").click();
    labelled("Machines 10").fill("Mill");
    assertThat(moveOf("Rush")).containsText("new");
    page.waitForSelector("#problem:not([data-state]) #schedule [data-job=Pins]");
    assertThat(page.locator("#schedule [data-job=Pins]")).containsText("Mill");
    assertThat(page.locator("#schedule tbody tr")).hasCount(9);
    assertThat(page.locator(".summary")).hasAttribute("data-budget", "4");
    assertThat(page.locator("#moves")).containsText("later");
    assertThat(page.locator("#still-running")).containsText("until Wed 6 Jan 12:00");
    assertThat(page.locator(".machine-pages")).containsText("until Wed 6 Jan 12:00");
    Axe.findsNothingAndNothingOverflows(page);

    page.reload();
    assertThat(running.first().getByLabel("Will end at")).hasValue("2027-01-06T12:00");
    page.click("#adopt");
    assertThat(page.locator("#moves")).containsText("Nothing.");
    page.keyboard().press("ControlOrMeta+z");
    assertThat(moveOf("Rush")).containsText("new");

    page.getByText("Go on to Wed 6 Jan 08:00").click();
    assertThat(page.locator(".mistakes")).containsText("which is past");
    page.click("#as-planned");
    assertThat(page.locator("#moves")).isVisible();
    page.click("#replan-end");
    page.click("#toast .remedy");
    assertThat(page.locator("#moves")).isVisible();
  }
}
