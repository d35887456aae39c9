package org.hasten.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
  @ParameterizedTest
  @CsvSource({
    "4.0, 4",
    "-0.1, -0.1",
    "2e23, 2e23",
    "1250.5, 1250.5",
    "1.5e-9, 1.5e-9",
    "1e7, 10000000"
  })
  void numbersAreShownAsPeopleWriteThem(double value, String shown) {
    assertThat(Decimals.exact(value)).isEqualTo(shown);
  }

  @Test
  void exactNumbersReadBack() {
    new Random(1)
        .longs(2_000)
        .mapToDouble(Double::longBitsToDouble)
        .filter(Double::isFinite)
        .forEach(value -> assertThat(Double.parseDouble(Decimals.exact(value))).isEqualTo(value));
  }

  @Test
  void aSlipIsNearAndAnotherWordIsNot() {
    List<String> names = List.of("workload", "deterioration", "id");
    assertThat(Spelling.near("Wrokload", names)).contains("workload");
    assertThat(Spelling.near("colour", names)).isEmpty();
    assertThat(Spelling.distance("kitten", "sitting")).isEqualTo(3);
  }

  @Test
  void aUsersTextIsNeverTakenForAPlaceholder() {
    assertThat(Message.of("json.misspelt", "{1} $0 \\", "id").in(Language.ENGLISH))
        .isEqualTo("There is no field \"{1} $0 \\\". Did you mean \"id\"?");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "zh-CN,en;q=0.8|CHINESE",
        "de,zh;q=0.3,en;q=0.5|ENGLISH",
        "zh;q=0|ENGLISH",
        "-|ENGLISH"
      })
  void theBrowsersLanguageIsFollowed(String header, Language language) {
    assertThat(Language.preferredBy(header)).isEqualTo(language);
  }
}
