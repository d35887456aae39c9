package org.hasten.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.ColorScheme;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A student checks the paper with their own jobs, and takes the tables into a report. */
@QuarkusTest
class StudentBrowserTest extends InBrowser {
  private static final String COUNTER = "/?example=counter";

  @Test
  void checksThePaperInChineseOnAPhone() {
    open(COUNTER, chinese().setViewportSize(360, 780).setColorScheme(ColorScheme.DARK));
    assertThat(page.locator("#working-steps")).hasCount(0);
    page.getByText("显示计算过程").press("Enter");
    assertThat(page.locator("#indices tbody tr").last().locator("td"))
        .hasText(new String[] {"16", "15", "4", "4", "1.3333", "4"});
    assertThat(page.locator("#working-toggle")).isFocused();
    assertThat(page.locator("#orders td.name")).hasText(new String[] {"A", "B", "B", "A"});
    assertThat(page.locator("#orders tfoot td"))
        .hasText(new String[] {"32", "29", "10", "10", "102.4", "84.1"});
    assertThat(page.locator("#working")).containsText("张雪，罗成新：《带有可控加工时间和准备时间的单机排序问题》");
    assertThat(page.locator("footer")).containsText("张雪");
    Axe.findsNothingAndNothingOverflows(page);

    page.fill("#budget", "20");
    awaitMakespan("42.05");
    assertThat(page.locator("#working-result")).containsText("=42.05");
    assertThat(copy("#weights", "LaTeX"))
        .isEqualTo(
            """
            % \\usepackage{ctex}
            \\begin{tabular}{lrrrrrr}
            \\hline
            工件 & $G_{j}$ & $B_{j}$ & $B_{j}$$\\beta_{j}$$\\sigma$ & $B_{j}$$a_{j}$ & $v_{j}$ & $u_{j}$ \\\\
            \\hline
            B & 4 & 2 & 16 & 8 & 11.0345 & 5.51724 \\\\
            A & 1 & 1 & 4 & 1 & 2.7586 & 0.68966 \\\\
            \\hline
            合计 &  &  & 20 & 9 & 13.793 & 6.2069 \\\\
            \\hline
            \\end{tabular}
            """);

    upload("mine.csv", "id,workload,deterioration\n甲,9,8\n乙,4,3\n");
    assertThat(page.locator("#indices tbody th")).hasText(new String[] {"甲", "乙"});
    assertThat(page.locator("#working-verdict")).containsText("相同的顺序");
    upload("more.csv", "id,workload,deterioration,fixedTime\n甲,9,8,1\n");
    assertThat(page.locator("#working")).hasCount(0);
    page.fill("#budget", "30");
    assertThat(page.locator("#working-steps")).containsText("超出了论文的模型");
    page.click("#working-toggle");
    assertThat(page.locator("#working-steps")).hasCount(0);
  }

  @Test
  void namesStayTextInEveryCopy() {
    open(COUNTER);
    page.locator("[name='job.id']").first().fill("=A1&\"x\"");
    page.locator("[name='job.id']").last().fill("[b]_50% \\end{$}");
    page.click("#working-toggle");
    assertThat(page.locator("#orders")).containsText("50%");
    assertThat(copy("#grid", "text"))
        .isEqualTo(
            "Job\tWorkload\tDeterioration\n\"'=A1&\"\"x\"\"\"\t1\t3\n[b]_50% \\end{$}\t16\t15\n");
    assertThat(copy("#orders", "text")).endsWith("C_max\t\t102.4\t\t84.1\n");
    for (String table : List.of("#grid", "#schedule", "#indices")) {
      assertThat(copy(table, "LaTeX"))
          .contains("{[}b]\\_50\\% \\textbackslash{}end\\{\\$\\} &", "=A1\\&");
    }
    Axe.findsNothingAndNothingOverflows(page);

    page.navigate("/how");
    assertThat(copy(".figures", "text")).endsWith("B\t16\t15\t4\t4\t4/3\t4\n");
  }

  @Test
  void withNoScriptItStaysOpenUntilItIsClosed() {
    open(COUNTER, chinese().setJavaScriptEnabled(false));
    page.click("#working-toggle");
    assertThat(page.locator("#working-result")).containsText("=84.1");
    page.fill("#budget", "20");
    page.press("#budget", "Enter");
    assertThat(page.locator("#working-result")).containsText("=42.05");
    page.click("#working-toggle");
    assertThat(page.locator("#working-toggle")).hasAttribute("aria-expanded", "false");
    assertThat(page.locator("#working-steps, .copy-table")).hasCount(0);
  }

  private static Browser.NewContextOptions chinese() {
    return new Browser.NewContextOptions().setLocale("zh-CN");
  }

  private String copy(String table, String form) {
    page.context().grantPermissions(List.of("clipboard-read", "clipboard-write"));
    page.evaluate("navigator.clipboard.writeText('')");
    Locator line = page.locator(".scroll:has(" + table + ") + .copy-table");
    line.getByText(form).click();
    assertThat(line.locator("[role=status]")).not().isEmpty();
    return (String) page.evaluate("navigator.clipboard.readText()");
  }
}
