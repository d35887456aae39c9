package org.hasten.page.working;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.hasten.format.json.ProblemReader;
import org.hasten.model.Limits;
import org.hasten.model.Plan;
import org.hasten.model.Problem;
import org.hasten.model.Rule;
import org.hasten.page.working.Derivation.Order;
import org.hasten.page.working.Derivation.Position;
import org.hasten.page.working.Working.Outcome;
import org.hasten.page.working.Working.Pair;
import org.hasten.page.working.Working.Row;
import org.hasten.solver.Solver;
import org.hasten.text.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The working against figures worked by hand, and against the solver, with which it shares none.
 */
class WorkingTest {
  private static final Solver SOLVER = new Solver(100);
  private static final String COUNTER =
      "{id:'A', workload:1, deterioration:3}, {id:'B', workload:16, deterioration:15}";

  @Test
  void theCounterExampleHasTheFiguresWorkedByHand() {
    Working working = working("budget:10, setupWorkload:4", COUNTER).orElseThrow();
    assertThat(working.sigma()).isEqualTo("2");
    assertThat(working.jobs())
        .containsExactly(row("A 1 3 1 2 1.0000 5"), row("B 16 15 4 4 1.3333 4"));
    assertThat(working.pairs())
        .containsExactly(new Pair("A", "5", "B", "12"), new Pair("B", "32", "A", "29"));
    assertThat(working.outcomes()).map(Outcome::makespan).containsExactly("102.4", "84.1");
    // B's terms are 2·4·2 and 2·4, and A's are 2·2 and 1. Each gets 10/29 of its term.
    assertThat(working.weights())
        .containsExactly(row("B 4 2 16 8 5.5172 2.75862"), row("A 1 1 4 1 1.3793 0.34483"));
    assertThat(working.sums()).containsExactly("20", "9", "6.8966", "3.1034");
    assertThat(working.verdict()).contains("21.8% later");
  }

  @Test
  void aDeadlineOrAPriceGivesEachOrderItsOwnResource() {
    // The start adds 1·4·16, which leaves 100: U = 32²/100 and 29²/100.
    Working deadline = working("deadline:164, startTime:1, setupWorkload:4", COUNTER).orElseThrow();
    assertThat(deadline.startDelay()).isEqualTo("64");
    assertThat(deadline.outcomes()).map(Outcome::resource).containsExactly("10.24", "8.41");
    assertThat(deadline.verdict()).contains("21.8% more resource");
    // U = A/2, and the makespan is 2A.
    Working price = working("resourcePrice:4, setupWorkload:4", COUNTER).orElseThrow();
    assertThat(price.outcomes())
        .containsExactly(
            new Outcome("32", "16", "64", "128"), new Outcome("29", "14.5", "58", "116"));
  }

  @Test
  void theWeightsFollowThePlansOwnOrder() {
    Working working = working("budget:10, setupWorkload:4, rule:'entered'", COUNTER).orElseThrow();
    assertThat(working.weights()).map(Row::id).containsExactly("A", "B");
    assertThat(working.plan().makespan()).isEqualTo("102.4");
  }

  @Test
  void ownSetupsGetAColumnAndAJobThatDoesNotDeteriorateGoesLast() {
    String jobs = "{id:'C', workload:9, setupWorkload:25}, " + COUNTER;
    Working working = working("budget:10", jobs).orElseThrow();
    assertThat(working.jobs().get(0)).isEqualTo(row("C 9 0 3 1 5 ∞ ∞"));
    assertThat(working.pairs()).map(Pair::corrected).containsExactly("A", "B", "C");
    assertThat(working.verdict()).contains("the same order");
  }

  @ParameterizedTest
  @ValueSource(strings = {"fixedTime:1", "maxResource:1", "exponent:2", "after:['A']", "release:1"})
  void aProblemBeyondThePaperHasNone(String field) {
    assertThat(working("budget:10", COUNTER + ", {workload:2, " + field + '}')).isEmpty();
  }

  @Test
  void aSlightDeteriorationShowsWhatTheIndicesAreDividedBy() {
    // 1.0002² = 1.00040004.
    Working working = working("budget:1", "{workload:9, deterioration:0.00040004}").orElseThrow();
    assertThat(working.jobs())
        .containsExactly(row("J1 9 0.00040004 3 1.0002 0.0002 15,000 15,000"));
  }

  @Test
  void aColumnKeepsFiveDigitsOfEachFigure() {
    assertThat(Numbers.column(List.of(1234.56, 12.3456))).containsExactly("1,234.560", "12.346");
    assertThat(Numbers.column(List.of(12345.6, 0.123456))).containsExactly("12,346", "0.12346");
    assertThat(Numbers.column(List.of(1e30, 2.0))).containsExactly("1e30", "2");
  }

  @Test
  void aLongListIsCutShortButItsResultIsNot() {
    String jobs = "{workload:4},".repeat(1999) + "{workload:4}";
    Working working = working("budget:1000000", jobs).orElseThrow();
    assertThat(List.of(working.jobs(), working.pairs(), working.weights()))
        .allMatch(rows -> rows.size() == Working.MOST_ROWS);
    assertThat(working.cut()).isNotEmpty();
    assertThat(working.plan().makespan()).isEqualTo("16");
  }

  @Test
  void saysWhenThePublishedOrderIsPastWhatADoubleHolds() {
    String jobs =
        "{workload:1, deterioration:1e100, setupWorkload:1e200}, {workload:1e101, deterioration:1e200}";
    assertThat(working("budget:1", jobs).orElseThrow().isInRange()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"budget:50", "deadline:5000", "resourcePrice:0.3"})
  void bothOrdersAndEveryShareAreTheSolvers(String goal) {
    for (int seed = 0; seed < 30; seed++) {
      Random random = new Random(seed);
      String settings =
          "%s, exponent:%s, setupWorkload:%s, startTime:%s"
              .formatted(goal, random.nextDouble(0.3, 3), random.nextInt(40), random.nextInt(3));
      String jobs =
          IntStream.range(0, 1 + random.nextInt(12))
              .mapToObj(any -> randomJob(random))
              .collect(joining(","));
      Problem problem = problem(settings, jobs);
      Derivation derivation = new Derivation(problem);
      assertSame(derivation.corrected(), SOLVER.solve(problem), seed);
      assertSame(derivation.published(), SOLVER.solve(problem.withRule(Rule.PUBLISHED)), seed);
    }
  }

  private static String randomJob(Random random) {
    return "{workload:%s, deterioration:%s%s}"
        .formatted(
            random.nextDouble(1, 50),
            random.nextInt(5) == 0 ? 0 : random.nextDouble(0.5),
            random.nextInt(4) == 0 ? ", setupWorkload:" + random.nextInt(9) : "");
  }

  private static void assertSame(Order order, Plan plan, int seed) {
    String as = "seed " + seed;
    assertThat(order.makespan()).as(as).isCloseTo(plan.makespan(), withinPercentage(1e-9));
    for (int i = 0; i < plan.schedule().size(); i++) {
      Plan.Slot slot = plan.schedule().get(i);
      Position position = order.positions().get(i);
      double tolerance = 1e-11 * plan.resourceUsed();
      assertThat(position.terms().job()).as(as).isEqualTo(slot.job());
      assertThat(order.share(position.workTerm()))
          .as(as)
          .isCloseTo(slot.resource(), within(tolerance));
      assertThat(order.share(position.setupTerm()))
          .as(as)
          .isCloseTo(slot.setupResource(), within(tolerance));
    }
  }

  private static Optional<Working> working(String settings, String jobs) {
    Problem problem = problem(settings, jobs);
    return Working.of(problem, SOLVER.solve(problem), Language.ENGLISH);
  }

  /** Names need no quotation marks here, and texts have single ones. */
  private static Problem problem(String settings, String jobs) {
    String json = ('{' + settings + ", jobs:[" + jobs + "]}").replaceAll("(\\w+):", "'$1':");
    return ProblemReader.problem(json.replace('\'', '"').getBytes(UTF_8), Limits.DEFAULT);
  }

  private static Row row(String cells) {
    List<String> all = List.of(cells.split(" "));
    return new Row(all.get(0), all.subList(1, all.size()));
  }
}
