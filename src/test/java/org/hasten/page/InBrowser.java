package org.hasten.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.FilePayload;
import io.restassured.RestAssured;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;

/**
 * Tests in a real Chromium, which they share. It is found on the PATH, or named by the property
 * {@code hasten.browser}. With none they are skipped, unless {@code hasten.browser.required} is
 * set.
 */
abstract class InBrowser {
  private static final List<String> NAMES =
      List.of("chromium", "chromium-browser", "google-chrome", "chrome.exe");
  private static final int PATIENCE_MILLIS = 30_000;

  private static Browser browser;
  private static boolean noticeGiven;

  private final List<Page> opened = new ArrayList<>();
  private final List<String> complaints = new ArrayList<>();

  /** The page that was opened last. */
  Page page;

  /** Opens a page as a new visitor, with nothing stored. */
  void open(String address) {
    open(address, new Browser.NewContextOptions().setLocale("en"));
  }

  void open(String address, Browser.NewContextOptions options) {
    openIn(
        browser().newContext(options.setBaseURL("http://localhost:" + RestAssured.port)), address);
  }

  /** Opens another tab of the same visitor. */
  void openTab(String address) {
    openIn(page.context(), address);
  }

  private void openIn(BrowserContext context, String address) {
    page = context.newPage();
    opened.add(page);
    page.onPageError(complaints::add);
    page.onConsoleMessage(
        message -> {
          if (message.text().contains("Content Security Policy")) {
            complaints.add(message.text());
          }
        });
    page.navigate(address);
  }

  Locator labelled(String label) {
    return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true));
  }

  void awaitMakespan(String makespan) {
    PlaywrightAssertions.assertThat(page.locator("#makespan")).hasText(makespan);
  }

  void paste(String label, String text) {
    page.context().grantPermissions(List.of("clipboard-read", "clipboard-write"));
    page.evaluate("text => navigator.clipboard.writeText(text)", text);
    labelled(label).press("ControlOrMeta+v");
  }

  void upload(String name, String text) {
    page.setInputFiles("#file", new FilePayload(name, "text/csv", text.getBytes(UTF_8)));
  }

  /** The cells of one of the grid's columns, as they are now. */
  List<String> column(String key) {
    return page.locator("[name='job." + key + "']").all().stream()
        .map(Locator::inputValue)
        .toList();
  }

  /** The calculator's form, URL-encoded, which is how format 1 stored it. */
  Object formFields() {
    return page.evaluate(
        """
        new URLSearchParams([...new FormData(document.forms.problem)]
          .filter(([, value]) => typeof value === "string")).toString()
        """);
  }

  /** Opens the list of what is saved, and returns the names in it. */
  Locator openList() {
    page.click("#bar [aria-haspopup]");
    return page.locator("#saved li b");
  }

  /** Opens a saved problem or log from the list. */
  void openSaved(String name) {
    openList().getByText(name, new Locator.GetByTextOptions().setExact(true)).click();
  }

  @AfterEach
  void noScriptFailedAndNothingWasBlocked() {
    opened.forEach(each -> each.context().close());
    assertThat(complaints).isEmpty();
  }

  private static Browser browser() {
    if (browser == null) {
      Path chromium = chromium().orElseGet(InBrowser::skip);
      Playwright playwright = Playwright.create();
      Runtime.getRuntime().addShutdownHook(new Thread(playwright::close));
      PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLIS);
      browser =
          playwright.chromium().launch(new BrowserType.LaunchOptions().setExecutablePath(chromium));
    }
    return browser;
  }

  private static Optional<Path> chromium() {
    String named = System.getProperty("hasten.browser");
    Stream<Path> candidates =
        named != null
            ? Stream.of(Path.of(named))
            : Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .flatMap(folder -> NAMES.stream().map(name -> Path.of(folder, name)));
    return candidates.filter(Files::isExecutable).findFirst();
  }

  private static Path skip() {
    assertThat(Boolean.getBoolean("hasten.browser.required"))
        .as("The browser tests are required, and no Chromium was found")
        .isFalse();
    String notice =
        "The browser tests were left out: no Chromium was found. Install it, or pass"
            + " -Dhasten.browser=PATH.";
    if (!noticeGiven) {
      System.out.println(notice);
      noticeGiven = true;
    }
    return abort(notice);
  }
}
