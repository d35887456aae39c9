package org.hasten.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.Media;
import io.quarkus.test.junit.QuarkusTest;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;

/** A planner gets from a spreadsheet of orders to the least overtime, with no arithmetic. */
@QuarkusTest
class WorkshopBrowserTest extends InBrowser {
  private static final String ORDERS =
      """
      Order,Hours,Customer,Due date,Priority
      Shafts,6,Alder Pumps,2027-01-05,High
      Flanges,8,Brook Marine,2027-01-05,Normal
      Brackets,5,Corby Lifts,2027-01-04,Urgent
      Housings,9,Alder Pumps,2027-01-05,Normal
      Gears,7,Dale Farms,2027-01-05,Normal
      Bushings,4,Brook Marine,2027-01-06,Normal
      Rollers,10,Eston Print,2027-01-06,High
      Spindles,6,Corby Lifts,2027-01-07,Normal
      Frames,12,Fenn Cycles,2027-01-07,Normal
      Pins,3,Dale Farms,2027-01-08,Low
      Pulleys,8,Eston Print,2027-01-08,Normal
      Couplings,7,Fenn Cycles,2027-01-08,Normal
      """
          .replace(',', '\t');

  /**
   * The orders take 85 hours and the week has 80. The cheapest five to save are one on the spindles
   * and two on the pulleys at 1 each, and two on the gears at 1.25: 5.5. But the orders due by
   * Tuesday take 35 of its 32 hours, so a third must be saved there, at 1.5, in place of one at 1.
   */
  private static final double LEAST_CONCEIVABLE = 6;

  private static final String OVERTIME =
      """
      Order,Normal time,Shortest time (h),Cost to get there
      Gears,7,5,2.5
      Shafts,6,4,3
      Flanges,8,6,3
      Housings,9,7,4
      Rollers,10,7,4.5
      Spindles,6,5,1
      Frames,12,9,6
      Pulleys,8,6,2
      Couplings,7,5,3
      """
          .replace(',', '\t');

  @Test
  void fromPastedOrdersToTheLeastOvertime() {
    open("/");
    page.clock().setFixedTime("2026-12-31T12:00:00");
    assertThat(page.locator("#machines")).isHidden();
    paste("Job 1", ORDERS);
    assertThat(labelled("Note 12")).hasValue("Fenn Cycles");
    assertThat(page.locator("#grid [name='job.workload'], #grid [name='job.deterioration']"))
        .hasCount(0);
    assertThat(page.locator("#budget")).isEmpty();
    assertThat(labelled("Unit of resource")).isEmpty();

    page.fill("#machines", "Lathe, Mill");
    labelled("The plan starts on").fill("Monday 08:00");
    page.getByText("Add a shift").click();
    assertThat(labelled("The plan starts on")).hasValue("2027-01-04 08:00");
    page.selectOption("#minimize", "tardiness");
    assertThat(page.locator(".segments b").first()).hasText("Be least late");
    assertThat(page.locator("#measures")).containsText("2027-01-11");

    paste("Job 1", OVERTIME);
    assertThat(labelled("Shortest time 5")).hasValue("5 h");
    assertThat(labelled("Note 5")).hasValue("Dale Farms");
    labelled("Normal time 3").fill("5 h");
    labelled("Shortest time 3").fill("240 min");
    labelled("Cost to get there 3").fill("1.5");
    labelled("Priority 3").fill("High");
    labelled("Unit of resource").fill("overtime h");
    page.locator("[name=goal][value=meetDueTimes]").check();
    assertThat(page.locator("#measures")).containsText("0 of 12");
    double overtime = overtime();
    Assertions.assertThat(overtime).isGreaterThanOrEqualTo(LEAST_CONCEIVABLE);
    Axe.findsNothingAndNothingOverflows(page);

    page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
    Locator sheets = page.locator(".machine-pages section");
    assertThat(sheets.locator("h3")).containsText(new String[] {"Lathe", "Mill"});
    assertThat(sheets.locator("tbody tr:visible")).hasCount(12);
    assertThat(sheets.locator("tr:has-text('Gears')")).containsText("Dale Farms");
    assertThat(page.locator("#grid")).isHidden();
    page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.SCREEN));

    page.reload();
    assertThat(labelled("Shortest time 3")).hasValue("240 min");
    assertThat(labelled("Priority 3")).hasValue("High");
    assertThat(labelled("Shift 1, until")).hasValue("16:00");

    open("/?example=workshop");
    Assertions.assertThat(overtime()).isEqualTo(overtime);
  }

  @Test
  void aWideGridLeavesTheScheduleItsColumns() {
    open("/?example=workshop");
    page.setViewportSize(1280, 900);
    assertThat(page.locator("#spend")).isInViewport();
    assertThat(page.locator("#schedule thead")).hasCSS("position", "static");
    Axe.findsNothingAndNothingOverflows(page);
  }

  @Test
  void aJobIsPinnedAndTheWeekIsChangedWithControls() {
    open("/?example=blank");
    labelled("Job 1").fill("Frame");
    page.click(".columns summary");
    page.check("[name=column][value=shortestTime]");
    labelled("Normal time 1").fill("2 d");
    labelled("Unit of time").fill("h");
    assertThat(page.locator("#dayHours-mistake")).isVisible();

    labelled("Hours in a working day").fill("8");
    page.fill("#machines", "2");
    page.getByText("Pin jobs to machines").click();
    assertThat(labelled("Machines 1")).isFocused();
    assertThat(page.locator("#suggestions option")).hasText(new String[] {"M1", "M2"});
    page.keyboard().type("M2");
    labelled("The plan starts on").fill("2027-01-08 08:00");
    page.getByText("Add a shift").click();
    assertThat(page.locator("#measures")).containsText("2027-01-11 Mon 16:00");
    assertThat(page.locator("#schedule [data-job=Frame]")).containsText("M2");

    page.check("[name=shift1-Sat]");
    assertThat(page.locator("#measures")).containsText("2027-01-09 Sat 16:00");
    page.keyboard().press("ControlOrMeta+z");
    assertThat(page.locator("[name=shift1-Sat]")).not().isChecked();
    page.getByText("Holidays and time zone").click();
    page.locator("[data-for=holidays]").fill("2027-01-11");
    assertThat(labelled("Holidays")).hasValue("2027-01-11");
    assertThat(page.locator("#measures")).containsText("2027-01-12 Tue 16:00");

    labelled("Remove shift 1").click();
    assertThat(page.locator("#measures")).containsText("2027-01-09 Sat 00:00");
    page.getByText("Changeovers between families").click();
    labelled("Changeover 1, from").fill("red");
    labelled("Changeover 2, from").focus();
    assertThat(labelled("Changeover 1, to")).hasAttribute("aria-invalid", "true");
    Axe.findsNothingAndNothingOverflows(page);
  }

  private double overtime() {
    return Double.parseDouble(page.locator(".summary").getAttribute("data-budget"));
  }
}
