package org.hasten.page.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hasten.page.report.Reports.SOLVER;
import static org.hasten.page.report.Reports.problem;
import static org.hasten.page.report.Reports.report;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.hasten.model.Plan;
import org.hasten.model.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The page says that the order does not matter only where every order gives the same answer. */
class OrderEffectTest {
  private static final int JOBS = 3;

  @Test
  void whereItIsSaidEveryOrderGivesTheSameAnswer() {
    Set<OrderEffect> met = EnumSet.noneOf(OrderEffect.class);
    for (int seed = 0; seed < 400; seed++) {
      Random random = new Random(1_000_003L * seed);
      int machines = random.nextInt(1, 3);
      String settings = settings(random, machines);
      List<String> jobs = jobs(random, machines);
      OrderEffect effect = OrderEffect.of(problem(fields(settings, jobs)));
      met.add(effect);
      if (effect != OrderEffect.MAY_MATTER) {
        Plan first = SOLVER.solve(problem(fields(settings, jobs)));
        for (List<String> order : orders(jobs)) {
          assertSameAnswer(first, fields(settings, order), seed);
        }
      }
    }
    assertThat(met).containsExactly(OrderEffect.values());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "jobs": [{"fixedTime": 1}, {"fixedTime": 2}]                                  | every order ends
          "jobs": [{"fixedTime": 1}, {"fixedTime": 2, "after": ["J1"]}]                 | keeps the links
          "machines": 2, "jobs": [{"fixedTime": 1}, {"fixedTime": 2}, {"fixedTime": 3}] | which machine
          "minimize": "completion", "jobs": [{"fixedTime": 1}, {"fixedTime": 1}]        | all alike
          """)
  void theRemarkGivesTheReason(String fields, String words) {
    assertThat(report(fields).remarks())
        .map(Report.Remark::text)
        .singleElement()
        .asString()
        .contains(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "jobs": [{"fixedTime": 1}]
          "machines": 2, "jobs": [{"fixedTime": 1}, {"fixedTime": 2}]
          "jobs": [{"fixedTime": 1, "due": 9}, {"fixedTime": 2}]
          """)
  void thereIsNoRemarkWithNoOrderToChooseOrWithDueTimes(String fields) {
    assertThat(report(fields).remarks()).isEmpty();
  }

  private static void assertSameAnswer(Plan first, String fields, int seed) {
    try {
      assertThat(SOLVER.solve(problem(fields)).objective())
          .as("seed %d: %s", seed, fields)
          .isCloseTo(first.objective(), withinPercentage(1e-5));
    } catch (Refusal refusal) {
      assertThat(fields).as("only a link rules out an order: %s", refusal).contains("after");
    }
  }

  private static String fields(String settings, List<String> jobs) {
    return settings + "\"rule\": \"entered\", \"jobs\": [" + String.join(",", jobs) + ']';
  }

  private static String settings(Random random, int machines) {
    return List.of(
                "\"budget\": 12,",
                "\"deadline\": 60,",
                "\"resourcePrice\": 2,",
                "\"budget\": 12, \"minimize\": \"completion\",")
            .get(random.nextInt(4))
        + "\"machines\": "
        + machines
        + ','
        + sometimes(random, 3, "\"resourceStep\": 1,")
        + sometimes(random, 3, "\"setupWorkload\": 2,")
        + sometimes(random, 3, "\"startTime\": 1,")
        + sometimes(random, 3, "\"changeoverTime\": 2,");
  }

  /** Each is tied to a machine. In some problems they differ only by chance. */
  private static List<String> jobs(Random random, int machines) {
    boolean startAlike = random.nextInt(3) == 0;
    String shared = startAlike ? "\"deterioration\": 0.5," : "";
    List<String> jobs = new ArrayList<>();
    for (int i = 0; i < JOBS; i++) {
      jobs.add(
          "{\"id\": \"J%d\", \"workload\": %d, %s \"machines\": [\"M%d\"]}"
              .formatted(
                  i,
                  startAlike ? 4 : random.nextInt(1, 9),
                  (startAlike ? shared : sometimes(random, 12, "\"deterioration\": 0.3,"))
                      + sometimes(random, 12, "\"release\": 3,")
                      + sometimes(random, 8, "\"priority\": 3,")
                      + sometimes(random, 8, "\"fixedTime\": 2,")
                      + sometimes(random, 5, "\"family\": \"f" + i % 2 + "\",")
                      + (i > 0 ? sometimes(random, 6, "\"after\": [\"J0\"],") : ""),
                  random.nextInt(machines) + 1));
    }
    return jobs;
  }

  private static String sometimes(Random random, int oneIn, String field) {
    return random.nextInt(oneIn) == 0 ? field : "";
  }

  private static List<List<String>> orders(List<String> jobs) {
    if (jobs.size() == 1) {
      return List.of(jobs);
    }
    List<List<String>> all = new ArrayList<>();
    for (List<String> rest : orders(jobs.subList(1, jobs.size()))) {
      for (int place = 0; place <= rest.size(); place++) {
        List<String> order = new ArrayList<>(rest);
        order.add(place, jobs.get(0));
        all.add(order);
      }
    }
    return all;
  }
}
