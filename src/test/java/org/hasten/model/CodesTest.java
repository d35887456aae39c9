package org.hasten.model;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hasten.text.Language;
import org.hasten.text.Message;
import org.hasten.text.TranslationsTest;
import org.junit.jupiter.api.Test;

/** Holds the codes to the messages, the manual and the OpenAPI document. */
class CodesTest {
  private static final String OF_THE_API =
      "(access|calendar|fit|http|json|link|problem|runs|solver|table|workbook)\\..*";

  /** Sentences that are only part of a message, or that explain an exported file or a page. */
  private static final String NO_MESSAGE =
      String.join(
          "|",
          ".*\\.(page|hint)|\\w+\\.(about|column|event)\\..*|workbook.notRead",
          "problem.(listMachines|nearestId|addThatJob)|calendar.cell.readings|fit.miss",
          "solver.(deadlineAtLeast|deadlineAbove|noDeadline|shop.(late|lateAndMore|dueAtLeast|dueAbove))");

  private final List<String> ofErrors =
      Stream.of(ErrorCode.values()).flatMap(code -> code.messageKeys().stream()).toList();
  private final List<String> ofWarnings =
      Stream.of(WarningCode.values()).flatMap(code -> code.messageKeys().stream()).toList();

  /** A message that is reworded under a new key would otherwise fall to the plainest code. */
  @Test
  void everyMessageOfTheApiIsListedUnderOneCode() throws IOException {
    Map<String, String> wordings = TranslationsTest.wordings(Language.ENGLISH);
    assertThat(ofErrors).doesNotHaveDuplicates().isSubsetOf(wordings.keySet());
    assertThat(ofWarnings).doesNotHaveDuplicates().isSubsetOf(wordings.keySet());
    assertThat(wordings.keySet())
        .filteredOn(key -> key.matches(OF_THE_API) && !key.matches(NO_MESSAGE))
        .filteredOn(key -> wordings.get(key).matches(".*[.?]"))
        .filteredOn(key -> !ofErrors.contains(key) && !ofWarnings.contains(key))
        .as("messages for ErrorCode or WarningCode to list; a renamed one keeps its code")
        .isEmpty();
  }

  @Test
  void aMessageKeepsItsCodeInACellAndOnAPage() {
    Message located = Message.of("table.at", 2, "B", Message.of("problem.manyJobs", 5));
    for (Message message : List.of(located, located.forPage())) {
      assertThat(ErrorCode.of(message, Refusal.Kind.INVALID)).isEqualTo(ErrorCode.TOO_MANY_ITEMS);
    }
  }

  @Test
  void theManualAndTheOpenApiDocumentListJustTheCodesThatThereAre() throws IOException {
    List<String> gateway =
        firstGroups("\"code\": \"([a-z-]+)\"", Files.readString(Path.of("infra/template.yaml")));
    List<String> errors =
        Stream.concat(Stream.of(ErrorCode.values()).map(ErrorCode::key), gateway.stream())
            .distinct()
            .toList();
    List<String> warnings = Stream.of(WarningCode.values()).map(WarningCode::key).toList();

    String[] manual = Files.readString(Path.of("docs/codes.md")).split("## Warnings");
    String row = "(?m)^\\| `([a-z-]+)` \\|";
    assertThat(firstGroups(row, manual[0])).containsExactlyInAnyOrderElementsOf(errors);
    assertThat(firstGroups(row, manual[1])).containsExactlyInAnyOrderElementsOf(warnings);

    JsonNode document = new ObjectMapper().readTree(Path.of("web/openapi.json").toFile());
    assertThat(document.get("x-error-codes").fieldNames()).toIterable().hasSameElementsAs(errors);
    assertThat(document.get("x-warning-codes").fieldNames())
        .toIterable()
        .hasSameElementsAs(warnings);
  }

  private static List<String> firstGroups(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }
}
