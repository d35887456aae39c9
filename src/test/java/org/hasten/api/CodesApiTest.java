package org.hasten.api;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Customers' programs act on these codes, so a mistake must keep its code whatever becomes of its
 * message. Add rows, and change none. Bodies are written with ` for " and ~ for a line end.
 */
@QuarkusTest
public class CodesApiTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          empty-body            | solve | ''
          malformed-json        | solve | {`jobs`:
          wrong-encoding        | solve | {`id`: `ä`}
          request-too-large     | solve | [[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[
          unknown-field         | solve | {`jobs`: [{`fixedTime`: 1, `nmae`: 1}]}
          missing-field         | solve | {`jobs`: [{`workload`: 1}]}
          duplicate             | solve | {`jobs`: [{`id`: 1, `fixedTime`: 1}, {`id`: 1, `fixedTime`: 1}]}
          wrong-type            | solve | {`jobs`: [{`fixedTime`: null}]}
          out-of-range          | solve | {`jobs`: [{`fixedTime`: -1}]}
          text-too-long         | solve | {`timeUnit`: `123456789012345678901`, `jobs`: [{`fixedTime`: 1}]}
          invalid-date          | solve | {`timeUnit`: `h`, `calendar`: {`start`: `soon`}, `jobs`: [{`fixedTime`: 1}]}
          invalid-value         | solve | {`rule`: `best`, `jobs`: [{`fixedTime`: 1}]}
          conflicting-fields    | solve | {`budget`: 1, `deadline`: 1, `jobs`: [{`workload`: 1}]}
          unknown-reference     | solve | {`jobs`: [{`fixedTime`: 1, `after`: [`B`]}]}
          precedence-cycle      | solve | {`jobs`: [{`fixedTime`: 1, `after`: [`J1`]}]}
          budget-too-small      | solve | {`budget`: 1, `jobs`: [{`workload`: 1, `minResource`: 2}]}
          deadline-unreachable  | solve | {`deadline`: 1, `jobs`: [{`workload`: 1, `fixedTime`: 2}]}
          deadline-unreachable  | solve | {`deadline`: 1, `machines`: 2, `jobs`: [{`workload`: 1, `fixedTime`: 2}]}
          due-times-unreachable | solve | {`meetDueTimes`: true, `jobs`: [{`fixedTime`: 2, `due`: 1}]}
          no-plan-found         | solve | {`deadline`: 3, `searchMillis`: 0, `machines`: 2, `jobs`: [{`fixedTime`: 2}, {`fixedTime`: 2}, {`fixedTime`: 2}]}
          result-out-of-range   | solve | {`budget`: 1e-300, `jobs`: [{`workload`: 1e300}]}
          budget-too-small      | tradeoff | {`budgets`: [3, 1], `jobs`: [{`workload`: 1, `minResource`: 2}]}
          too-few-runs          | fit | {`observations`: [{`job`: `A`, `resource`: 1, `duration`: 1}]}
          malformed-file        | solve-file | id,fixedTime~A,1~B,2~`C,1
          unsupported-file      | solve-file | {`jobs`: []}
          missing-column        | solve-file | id,colour~A,red
          ambiguous-column      | solve-file | id,fixedTime,fixedTime~A,1,2
          ambiguous-row         | solve-file | id,fixedTime~A,1~B,2~Total,9
          ambiguous-value       | solve-file | id,fixedTime~A,`1,250`
          unit-mismatch         | solve-file | id,fixedTime~A,1 d~B,2 h
          unsupported-link      | solve-file | id,fixedTime,after~1,1,~2,1,1SS
          wrong-type            | solve-file | id,fixedTime~A,1~B,x
          out-of-range          | solve-file | id,fixedTime~A,-1
          """)
  void aRefusalKeepsItsCodeInBothLanguages(String code, String route, String body) {
    JsonPath english = post(route, body, "en");
    JsonPath chinese = post(route, body, "zh");
    assertThat(chinese.getString("detail")).isNotEqualTo(english.getString("detail"));
    assertThat(List.of(english, chinese))
        .flatMap(it -> List.of(it.getString("code"), it.getString("errors[0].code")))
        .as(english.getString("detail"))
        .containsOnly(code);
  }

  @Test
  void eachErrorHasItsOwnCode() {
    JsonPath refusal = post("solve", "{`jobs`: [{`fixedTime`: -1, `nmae`: 1}]}", "en");
    assertThat(refusal.getList("errors.code")).containsExactly("unknown-field", "out-of-range");
  }

  @Test
  void aListPastItsLimitHasACode() {
    String shifts = ",{`from`: `08:00`, `to`: `09:00`}".repeat(101).substring(1);
    assertThat(post("solve", "{`calendar`: {`shifts`: [" + shifts + "]}}", "en").getString("code"))
        .isEqualTo("too-many-items");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          unknown-parameter | solve?page=2 | {`jobs`: [{`fixedTime`: 1}]}
          similar-names     | solve | {`changeoverTime`: 1, `jobs`: [{`fixedTime`: 1, `family`: `a`}, {`fixedTime`: 1, `family`: `A`}]}
          column-ignored    | solve-file | id,fixedTime,colour~A,1,red
          row-skipped       | solve-file | id,fixedTime~A,1~B,2~Total,3
          row-doubtful      | solve-file | id,fixedTime~A,1~B,2~C,4~D,8~E,15
          default-used      | solve-file | id,fixedTime,deterioration~A,1,~B,1,~C,1,1
          unit-converted    | solve-file?timeUnit=minute | id,fixedTime~A,1 h
          value-guessed     | solve-file | id,fixedTime~A,1:30
          encoding-guessed  | solve-file | id,fixedTime~Träger,1
          column-guessed    | solve-file?minimize=completion | id,fixedTime,priority~A,1,high
          job-left-out      | fit | job,resource,duration~A,1,50~A,2,30~A,4,20~B,1,9
          """)
  void aWarningKeepsItsCodeInBothLanguages(String code, String route, String body) {
    for (String language : List.of("en", "zh")) {
      JsonPath answer = post(route, body, language);
      assertThat(answer.getList("warningCodes", String.class))
          .as(answer.prettify())
          .contains(code)
          .doesNotContain("other")
          .hasSameSizeAs(answer.getList("warnings"));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          more-runs-needed  | A,1,50,~A,2,30,~A,4,20,
          poor-fit          | A,1,10,~A,2,30,~A,4,10,~A,8,30,~A,16,10,~A,32,30,
          outlier           | A,1,50,~A,2,30,~A,4,20,~A,5,90,~A,8,15,~A,10,14,~A,20,12,
          unreliable-starts | A,1,50,100~A,2,30,101~A,4,20,103~A,8,15,102~A,10,14,100
          """)
  void aDoubtAboutAFitKeepsItsCode(String code, String runs) {
    JsonPath answer = post("fit", "job,resource,duration,start~" + runs, "zh");
    assertThat(answer.getList("quality[0].warningCodes", String.class)).contains(code);
  }

  private static JsonPath post(String route, String body, String language) {
    String address = "/api/v1/" + route;
    byte[] bytes = body.replace('`', '"').replace('~', '\n').getBytes(ISO_8859_1);
    Response answer = given().header("Accept-Language", language).body(bytes).post(address);
    OpenApi.assertDescribes(address, answer);
    return answer.jsonPath();
  }
}
