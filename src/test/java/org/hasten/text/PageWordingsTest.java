package org.hasten.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.hasten.model.Rule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** No message reaches a page in the API's words. A new one is checked unless it is listed here. */
class PageWordingsTest {
  /** Keys that start so are never on the calculator or the estimate page. */
  private static final List<String> ELSEWHERE =
      List.of(
          "access.",
          "how.",
          "reference.",
          "table.about.",
          "workbook.about.",
          "workbook.unaskedSheet",
          "problem.title.",
          "problem.goalIn",
          "problem.budgetCount",
          "json.empty",
          "json.body",
          "http.notFound",
          "http.unknownParameter",
          "http.misspeltParameter",
          "table.unasked",
          "table.choice.form",
          "table.choice.headerRow",
          "table.choice.rowTwice",
          "table.noSheets",
          "table.noFile",
          "table.oneLine",
          "table.settingNumber",
          "table.enteredOrder");

  /** An "id" in quotation marks is a name in the JSON that lists the machines on the page too. */
  private static final Pattern API_WORDS =
      Pattern.compile(
          "\\b(?!kWh)[a-z]+[A-Z]\\w*|/api/|\\b(ids?(?![\"”])|body|curl|Send fewer|observations|budgets)\\b"
              + "|a double|rule (optimal|entered)"
              + "|请求体|编号|双精度|\\p{IsHan} ?(optimal|entered|published)");

  @ParameterizedTest
  @EnumSource(Language.class)
  void noWordingOnAPageHasTheApisWords(Language language) throws IOException {
    Set<String> keys = TranslationsTest.wordings(language).keySet();
    assertThat(keys)
        .filteredOn(key -> ELSEWHERE.stream().noneMatch(key::startsWith))
        .map(key -> new Message(key, Collections.nCopies(10, "…")).forPage().in(language))
        .filteredOn(API_WORDS.asPredicate())
        .isEmpty();
    assertThat(keys)
        .filteredOn(key -> key.endsWith(".page"))
        .allMatch(key -> keys.contains(key.substring(0, key.lastIndexOf('.'))));
  }

  @Test
  void termsAndWordingsChangeAtAnyDepthAndOnlyForAPage() {
    Message inner = Message.of("problem.unknownRule", "x", List.of(Rule.ENTERED.term()));
    Message message = Message.of("problem.andMore", inner, 2);
    assertThat(message.in(Language.ENGLISH)).contains("no rule", "one of: entered.");
    assertThat(message.forPage().in(Language.ENGLISH)).contains("no order", "\"As entered\".");
    assertThat(message.forPage().in(Language.CHINESE)).contains("“按输入顺序”");
  }
}
