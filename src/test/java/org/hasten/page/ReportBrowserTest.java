package org.hasten.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.util.stream.Collectors.joining;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.Media;
import io.quarkus.test.junit.QuarkusTest;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;

/**
 * The answer as a planner meets it: under the pointer, on paper, on a phone, and when it is long.
 */
@QuarkusTest
class ReportBrowserTest extends InBrowser {
  /** The lathe gets both units for A, and C is then late. The mill's B waits for its report. */
  private static final String SHOP =
      """
      {"budget": 2, "resourceStep": 1, "rule": "entered", "timeUnit": "h", "resourceUnit": "units",
       "calendar": {"start": "2027-01-08T08:00",
         "shifts": [{"days": ["Mon", "Tue", "Wed", "Thu", "Fri"], "from": "08:00", "to": "16:00"}]},
       "machines": [{"id": "Lathe"}, {"id": "Mill"}], "jobs": [
        {"id": "A \\"1\\"", "fixedTime": 12, "compression": 1, "machines": ["Lathe"],
         "due": "2027-01-12", "note": "<b>Acme"},
        {"id": "B", "fixedTime": 2, "setupTime": 1, "release": 1, "machines": ["Mill"]},
        {"id": "C", "fixedTime": 1, "machines": ["Lathe"], "due": "2027-01-08"}]}
      """;

  @Test
  void pointingAtAJobAnywhereLightsItUpEverywhere() {
    open("/?example=blank");
    load(SHOP);
    page.locator("#timeline g[data-job]").first().hover();
    assertLit("A \"1\"");
    page.locator("#schedule [data-job=B]").hover();
    assertLit("B");
    page.locator("#schedule").locator("..").press("ArrowDown");
    assertLit("A \"1\"");
    page.mouse().move(0, 0);
    page.locator("[name='job.fixedTime']").nth(2).fill("3");
    assertThat(page.locator("#schedule [data-job=C]")).containsText("Mon 13:00");
    assertLit("C");
    page.focus("#budget");
    assertThat(page.locator(".pointed")).hasCount(0);
    assertAccessible();
  }

  @Test
  void printingGivesAPageForEachMachineOrOnRequestTheReport() {
    open("/?example=blank");
    load(SHOP);
    Assertions.assertThat(new String(page.pdf(), StandardCharsets.ISO_8859_1)).contains("/Count 2");
    page.evaluate("window.print = () => {}");
    showAs(Media.PRINT);
    assertPrintsMachines();
    assertThat(page.locator(".machine-pages .title")).hasText(new String[] {"Week 1", "Week 1"});
    showAs(Media.SCREEN);
    page.click("[data-print=report]");
    assertPrintsReport();
  }

  @Test
  void bothKindsOfPrintingNeedNoScript() {
    open(
        "/?example=blank",
        new Browser.NewContextOptions().setLocale("en").setJavaScriptEnabled(false));
    page.click(".import summary");
    upload("Week 1.json", SHOP);
    page.click("[value=import]");
    page.waitForSelector("#print-report");
    showAs(Media.PRINT);
    assertPrintsMachines();
    showAs(Media.SCREEN);
    page.check("#print-report");
    assertPrintsReport();
  }

  @Test
  void aPhonesFirstScreenSaysWhoGoesWhereNext() {
    Browser.NewContextOptions phone =
        new Browser.NewContextOptions().setViewportSize(360, 640).setHasTouch(true);
    open("/?example=blank", phone.setLocale("en").setColorScheme(ColorScheme.DARK));
    load(SHOP);
    page.reload();
    Locator crews = page.locator(".crews");
    assertThat(crews).hasText("Next up Lathe A \"1\" Fri 08:00 2 units Mill B Fri 09:00");
    assertWhollyOnScreen(crews);
    assertAccessible();

    page.tap(".peek");
    assertThat(crews).isHidden();
    assertWhollyOnScreen(page.locator("#next"));
    page.tap("#timeline g[data-job=C]");
    assertLit("C");
    assertThat(page.locator(".readout")).containsText("Mon 11 Jan 10:00");
    Assertions.assertThat(
            page.locator(".schedule").evaluate("it => it.scrollWidth > it.clientWidth"))
        .isEqualTo(false);
    assertAccessible();
  }

  @Test
  void theDownloadMenuOpensOverTheBar() {
    open(
        "/?example=counter",
        new Browser.NewContextOptions().setLocale("en").setViewportSize(360, 640));
    page.locator(".menu").evaluate("it => it.scrollIntoView({block: 'end'})");
    page.click(".menu summary");
    Locator last = page.locator(".menu button").last();
    assertWhollyOnScreen(last);
    Object isOnTop =
        page.locator(".menu div")
            .evaluate(
                """
                menu => {
                  const bar = document.querySelector('.peek').getBoundingClientRect();
                  scrollBy(0, menu.getBoundingClientRect().bottom - bar.bottom);
                  return menu.contains(document.elementFromPoint(60, bar.top + 10));
                }
                """);
    Assertions.assertThat(isOnTop).isEqualTo(true);
  }

  @Test
  void aScheduleShowsItsLastRowHoweverLongItIs() {
    open("/?example=blank");
    load(jobs(20));
    Assertions.assertThat(
            page.locator(".schedule").evaluate("it => it.scrollHeight > it.clientHeight"))
        .isEqualTo(false);

    page.evaluate(
        """
        document.addEventListener('htmx:afterSwap', () => {
          window.firstRows ??= document.querySelectorAll('#schedule tbody tr').length;
        })
        """);
    upload("long.json", jobs(260));
    Locator rows = page.locator("#schedule tbody tr");
    assertThat(rows).hasCount(260);
    Assertions.assertThat(page.evaluate("firstRows")).isEqualTo(200);
    Assertions.assertThat(page.evaluate("window.find('the last one')")).isEqualTo(true);
    rows.last().scrollIntoViewIfNeeded();
    assertThat(rows.last()).isInViewport();
    page.pdf();
    assertThat(page.locator(".machine-pages tbody tr")).hasCount(260);
  }

  private static String jobs(int count) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(i -> "{\"fixedTime\": 1" + (i == count ? ", \"note\": \"the last one\"}" : "}"))
        .collect(joining(",", "{\"machines\": 1, \"rule\": \"entered\", \"jobs\": [", "]}"));
  }

  private void load(String json) {
    upload("Week 1.json", json);
    page.waitForSelector("#schedule");
  }

  private void showAs(Media media) {
    page.emulateMedia(new Page.EmulateMediaOptions().setMedia(media));
  }

  private void assertPrintsMachines() {
    Locator pages = page.locator(".machine-pages section");
    assertThat(pages.first()).isVisible();
    assertThat(pages).containsText(new String[] {"<b>Acme", "Fri 8 Jan 09:00"});
    assertThat(pages.last()).not().containsText("For work");
    assertThat(page.locator(".masthead:visible, .editor:visible, .card:visible")).hasCount(0);
  }

  private void assertPrintsReport() {
    showAs(Media.PRINT);
    assertThat(page.locator("#timeline")).isVisible();
    assertThat(page.locator(".machine-pages")).isHidden();
  }

  private void assertLit(String id) {
    assertThat(page.locator("#timeline g.pointed")).hasAttribute("data-job", id);
    assertThat(page.locator("#schedule .pointed")).hasAttribute("data-job", id);
    assertThat(page.locator("#grid .pointed [name='job.id']")).hasValue(id);
  }

  private static void assertWhollyOnScreen(Locator element) {
    assertThat(element).isInViewport(new LocatorAssertions.IsInViewportOptions().setRatio(0.99));
  }

  private void assertAccessible() {
    Assertions.assertThat(
            new AxeBuilder(page).include(".results").setLegacyMode(true).analyze().getViolations())
        .map(rule -> rule.getId() + ": " + rule.getNodes().get(0).getHtml())
        .isEmpty();
  }
}
