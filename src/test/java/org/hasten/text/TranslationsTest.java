package org.hasten.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the files of wordings to one another and to the code. */
public class TranslationsTest {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\d}");
  private static final Pattern QUOTED_KEY = Pattern.compile("[\"']([a-z]+\\.[\\w.-]*)[\"']");
  private static final Pattern FILE_NAME =
      Pattern.compile(".*\\.(css|js|json|csv|xlsx|svg|xml|html)");

  @Test
  void bothLanguagesHaveTheSameKeysAndPlaceholders() throws IOException {
    Map<String, String> english = wordings(Language.ENGLISH);
    Map<String, String> chinese = wordings(Language.CHINESE);
    assertThat(chinese.keySet()).isEqualTo(english.keySet());
    english.forEach(
        (key, text) ->
            assertThat(placeholders(chinese.get(key))).as(key).isEqualTo(placeholders(text)));
  }

  @Test
  void everyKeyInTheCodeHasAWordingAndEveryWordingIsUsed() throws IOException {
    Set<String> keys = wordings(Language.ENGLISH).keySet();
    Set<String> areas = keys.stream().map(TranslationsTest::area).collect(Collectors.toSet());
    StringBuilder code = new StringBuilder();
    for (String folder : List.of("src/main/java", "src/lambda/java", "web/templates")) {
      for (Path file : files(folder, "")) {
        // To have a code is not yet to be used.
        if (!file.endsWith("ErrorCode.java") && !file.endsWith("WarningCode.java")) {
          code.append(Files.readString(file));
        }
      }
    }
    List<String> named =
        QUOTED_KEY
            .matcher(code)
            .results()
            .map(match -> match.group(1))
            .filter(key -> areas.contains(area(key)))
            .toList();
    Map<String, List<String>> endings = ComposedKeys.endings();
    Set<String> used = new TreeSet<>();
    for (String key : named) {
      if (key.endsWith(".")) {
        assertThat(endings).as("ComposedKeys must say how the code completes it").containsKey(key);
        endings.get(key).forEach(ending -> used.add(key + ending));
      } else if (!FILE_NAME.matcher(key).matches() || keys.contains(key)) {
        used.add(key);
      }
    }
    assertThat(used).as("keys with no wording").filteredOn(key -> !keys.contains(key)).isEmpty();
    assertThat(keys)
        .as("wordings that nothing uses")
        .filteredOn(key -> !used.contains(key) && !used.contains(key.replaceFirst("\\.page$", "")))
        .isEmpty();
  }

  public static Map<String, String> wordings(Language language) throws IOException {
    Properties all = new Properties();
    for (Path file : files("web/i18n", "_" + language.code() + ".properties")) {
      try (Reader reader = Files.newBufferedReader(file)) {
        all.load(reader);
      }
    }
    Map<String, String> wordings = new TreeMap<>();
    all.stringPropertyNames().forEach(key -> wordings.put(key, all.getProperty(key)));
    return wordings;
  }

  private static List<Path> files(String folder, String ending) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(folder))) {
      return files
          .filter(file -> Files.isRegularFile(file) && file.toString().endsWith(ending))
          .toList();
    }
  }

  private static Set<String> placeholders(String text) {
    return PLACEHOLDER.matcher(text).results().map(MatchResult::group).collect(Collectors.toSet());
  }

  private static String area(String key) {
    return key.substring(0, key.indexOf('.'));
  }
}
