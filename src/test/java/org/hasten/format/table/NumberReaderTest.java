package org.hasten.format.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.hasten.text.Decimals;
import org.hasten.text.Message;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberReaderTest {
  private final List<Message> faults = new ArrayList<>();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          12           |      | 12
          +.5          |      | 0.5
          0,125        |      | 0.125
          1250,125     |      | 1250.125
          1.250,5      |      | 1250.5
          1,250.5      |      | 1250.5
          1 250,500    |      | 1250.5
          1’250.5      |      | 1250.5
          1,25,000     |      | 125000
          1.200.000    |      | 1200000
          1,200        | 0.5  | 1200
          1,200        | 0,5  | 1.2
          1.200        | 0,5  | 1200
          1.200        | 4.5% | 1.2
          7,1 %        |      | 0.071
          5‰           |      | 0.005
          1.250E+03    |      | 1250
          1,250e-1     |      | 0.125
          2.5×10^3     |      | 2500
          １２．５％     |      | 0.125
          −3           |      | -3
          """)
  void readsWhatPeopleType(String text, String beside, double expected) {
    assertThat(pasted(text, beside)).isEqualTo(expected);
    assertThat(faults).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1,200      | 48  | ambiguous
          1.200      |     | ambiguous
          2,5        | 0.5 | twoMarks
          1,20,0     |     | notNumber
          12 5       |     | notNumber
          1.2,5      |     | notNumber
          10²        |     | notNumber
          120 t      |     | notNumber
          0x10       |     | notNumber
          1d         |     | notNumber
          NaN        |     | notNumber
          Infinity   |     | notNumber
          .          |     | notNumber
          1e999      |     | beyondDouble
          1e-999     |     | beyondDouble
          04-Jan     |     | date
          01.02.2024 |     | date
          1/2        |     | date
          1月2日      |     | date
          """)
  void refusesWhatItWouldHaveToGuess(String text, String beside, String reason) {
    assertThat(pasted(text, beside)).isNaN();
    assertThat(faults).extracting(Message::key).containsExactly("table." + reason);
  }

  @Test
  void bothRemediesForAnAmbiguousNumberWork() {
    pasted("1,200", null);
    assertThat(faults.get(0).toString())
        .contains("1200 or 1.2", "Write 1200 for the first, or 1,2000 for the second");
    assertThat(pasted("1,2000", null)).isEqualTo(1.2);
  }

  @Test
  void aFormMayMixMarksButNeverGainsThousandsFromThem() {
    NumberReader mixed = NumberReader.forTyped(List.of("0.04", "0,5"));
    assertThat(mixed.read("0.04", faults::add)).isEqualTo(0.04);
    assertThat(mixed.read("0,5", faults::add)).isEqualTo(0.5);
    assertThat(NumberReader.forTyped(List.of("0,5")).read("1,125", faults::add)).isEqualTo(1.125);
    assertThat(NumberReader.forTyped(List.of("0,5")).read("1.125", faults::add)).isNaN();
    assertThat(NumberReader.forTyped(List.of("0.5")).read("1,125", faults::add)).isNaN();
  }

  @Test
  void aFormReadsEveryNumberThatHastenWrites() {
    Random random = new Random(1);
    for (int i = 0; i < 5_000; i++) {
      double value =
          i % 2 == 0
              ? random.nextInt(1_000_000) / 1000.0
              : Math.scalb(random.nextDouble(), random.nextInt(2000) - 1000);
      String text = Decimals.exact(value);
      assertThat(NumberReader.forTyped(List.of(text)).read(text, faults::add)).isEqualTo(value);
    }
  }

  private double pasted(String text, String beside) {
    List<String> cells = List.of(beside == null ? "" : beside, text);
    return NumberReader.forPasted(cells).read(text, faults::add);
  }
}
