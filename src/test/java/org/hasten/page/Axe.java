package org.hasten.page;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Page;

/** The check of accessibility, for the states that only a walk through a page reaches. */
final class Axe {
  private Axe() {}

  static void findsNothingAndNothingOverflows(Page page) {
    assertThat(new AxeBuilder(page).setLegacyMode(true).analyze().getViolations())
        .map(rule -> rule.getId() + ": " + rule.getNodes().get(0).getHtml())
        .isEmpty();
    assertThat(page.evaluate("document.documentElement.scrollWidth > innerWidth"))
        .as("the page overflows")
        .isEqualTo(false);
  }
}
