package org.hasten.format.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.Collections;
import org.hasten.model.Limits;
import org.hasten.model.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FitReaderTest {
  private static final String RUN = "{'job':'A','resource':1,'duration':2}";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ``                                                | /observations            | no observations
          7                                                 | /observations/0          | must be an object
          {'resource':1,'duration':2}                       | /observations/0/job      | names no job
          {'job':[],'resource':1,'duration':2}              | /observations/0/job      | text in quotes
          {'job':'A','duration':2}                          | /observations/0/resource | has no resource
          {'job':'A','resource':0,'duration':2}             | /observations/0/resource | more than 0
          {'job':'A','resource':1,'duration':'2'}           | /observations/0/duration | with no quotes
          {'job':'A','resource':1,'duration':2,'start':-1}  | /observations/0/start    | 0 or more
          {'job':'A','resource':1,'duration':2,'strat':1}   | /observations/0/strat    | "start"
          {'job':'A','resource':4,'duration':2}             | /observations/0/resource | two other amounts
          """)
  void oneMistakeGivesOneFault(String runs, String pointer, String words) {
    Refusal refusal = refusal(runs);

    assertThat(refusal.kind()).isEqualTo(Refusal.Kind.INVALID);
    assertThat(refusal.faults()).extracting(f -> f.place().pointer()).containsExactly(pointer);
    assertThat(refusal).hasMessageContaining(words);
  }

  @Test
  void everyJobWithTooFewRunsIsNamedAtItsFirstRun() {
    Refusal refusal =
        refusal(
            RUN
                + ",{'job':7,'resource':1,'duration':4},{'job':7,'resource':2,'duration':3},"
                + RUN);

    assertThat(refusal.faults())
        .extracting(fault -> fault.place().pointer())
        .containsExactly("/observations/0/resource", "/observations/1/job");
    assertThat(refusal.faults().get(1).message())
        .asString()
        .contains("Job 7 has 2 runs", "at least 1 more");
  }

  @Test
  void limitsAreNamed() {
    Refusal many = refusal(String.join(",", Collections.nCopies(100_001, RUN)));
    Refusal longId = refusal(RUN.replace("A", "A".repeat(201)));

    assertThat(many.kind()).isEqualTo(Refusal.Kind.TOO_LARGE);
    assertThat(many).hasMessageContaining("100000");
    assertThat(longId.kind()).isEqualTo(Refusal.Kind.TOO_LARGE);
    assertThat(longId).hasMessageContaining("200");
  }

  private static Refusal refusal(String runs) {
    byte[] body = ("{'observations':[" + runs + "]}").replace('\'', '"').getBytes(UTF_8);
    return catchThrowableOfType(Refusal.class, () -> FitReader.runLog(body, Limits.DEFAULT));
  }
}
