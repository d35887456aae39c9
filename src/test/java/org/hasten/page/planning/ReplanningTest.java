package org.hasten.page.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.hasten.model.Plan;
import org.hasten.page.sheet.Mistake;
import org.junit.jupiter.api.Test;

class ReplanningTest {
  /** Planned as A 0-4 and C 4-7 on Saw, and B 0-5 and D 5-7 on Mill. */
  private static final String TWO_MACHINES =
      """
      {'machines': [{'id': 'Saw'}, {'id': 'Mill'}], 'minimize': 'tardiness', 'jobs': [
        {'id': 'A', 'fixedTime': 4, 'due': 4, 'machines': ['Saw']},
        {'id': 'B', 'fixedTime': 5, 'due': 5, 'machines': ['Mill']},
        {'id': 'C', 'fixedTime': 3, 'due': 7}, {'id': 'D', 'fixedTime': 2, 'due': 7}]}
      """;

  /** The effort is (2 + 3 + 4)², so the jobs get 4, 6 and 8, and take 1, 1.5 and 2. */
  private static final String PLAIN =
      """
      {'budget': 18, 'rule': 'entered', 'jobs': [
        {'id': 'A', 'workload': 4}, {'id': 'B', 'workload': 9}, {'id': 'C', 'workload': 16}]}
      """;

  @Test
  void whatWasSpentComesOffTheBudget() {
    Planning asPlanned = Planning.of(PLAIN).replan().done("A");
    assertThat(asPlanned.plan().makespan()).isCloseTo(4.5, within(1e-12));
    assertThat(asPlanned.planned().moves().get(0).moves()).isEmpty();

    Planning dearer = asPlanned.mark("A", Marks.Input.SPENT, "11").set(Marks.NOW, "2,5");
    assertThat(dearer.form().spending())
        .startsWith("11 of the budget of 18 is spent, which leaves 7.");
    assertThat(dearer.plan().makespan()).isCloseTo(2.5 + 49 / 7.0, within(1e-12));
    assertThat(dearer.planned().moves().get(0).moves())
        .map(Moves.Move::change)
        .containsExactly("1.5 later, gets 3 in place of 6", "3 later, gets 4 in place of 8");
  }

  @Test
  void aLateJobHoldsItsMachineAndTheOthersMove() {
    Planning late =
        Planning.of(TWO_MACHINES)
            .replan()
            .set(Marks.NOW, "5")
            .done("B")
            .running("A", "20")
            .add(Map.of("id", "Rush", "fixedTime", "1", "due", "6", "priority", "9"));
    assertThat(late.plan().schedule())
        .map(it -> tuple(it.job().id(), it.machine(), it.end()))
        .containsExactly(
            tuple("Rush", "Mill", 6.0), tuple("D", "Mill", 8.0), tuple("C", "Mill", 11.0));
    assertThat(late.planned().moves().get(0).moves())
        .containsExactly(
            new Moves.Move("Rush", "", "Mill · 5", "new"),
            new Moves.Move("D", "Mill · 5", "Mill · 6", "1 later"),
            new Moves.Move("C", "Saw · 4", "Mill · 8", "moves to Mill, 4 later"));
    assertThat(late.form().rows())
        .map(ProgressForm.Row::warning)
        .contains("It will end 16 after its due time.");

    Planning adopted = late.replan();
    assertThat(adopted.planned().moves().get(0).moves()).isEmpty();
    assertThat(adopted.plan().order()).containsExactly("Rush", "D", "C");
    assertThat(adopted.press(adopted.form().stop()).plan().schedule()).hasSize(5);
  }

  @Test
  void markingAsPlannedPassesOverJobsBehindOneThatRunsLate() {
    Planning late = Planning.of(TWO_MACHINES).replan().set(Marks.NOW, "6").running("A", "20");
    assertThat(late.press(late.form().asPlanned()).form().rows())
        .map(row -> row.job() + ' ' + row.state())
        .containsExactlyInAnyOrder("A running", "B done", "C waiting", "D running");
  }

  /** The rest of a best plan is the best plan for the rest, whatever waits for a running job. */
  @Test
  void workThatGoesAsPlannedEndsAsPlanned() {
    int withRunningPredecessor = 0;
    for (int seed = 0; seed < 25; seed++) {
      Random random = new Random(seed);
      Planning planning = Planning.of(shop(random));
      Plan first = planning.plan();
      double now = first.schedule().get(2).setupStart() * 0.999 + 1e-3;
      planning = planning.replan().set(Marks.NOW, "" + now);
      planning = planning.press(planning.form().asPlanned());
      if (planning.planner().problem().isEmpty()) {
        continue;
      }
      Plan rest = planning.plan();
      double begun =
          first.schedule().stream()
              .filter(it -> it.setupStart() < now)
              .mapToDouble(Plan.Slot::end)
              .sum();
      assertThat(begun + rest.objective())
          .as("seed %d", seed)
          .isCloseTo(first.objective(), withinPercentage(1e-4));
      withRunningPredecessor +=
          rest.schedule().stream().anyMatch(it -> it.job().release() > 0) ? 1 : 0;
    }
    assertThat(withRunningPredecessor).isGreaterThan(2);
  }

  private static String shop(Random random) {
    List<String> jobs = new ArrayList<>();
    for (int job = 0; job < 5; job++) {
      String law =
          random.nextBoolean() ? "'workload': " + (1 + random.nextInt(9)) : "'compression': 2";
      String after = job > 0 && random.nextBoolean() ? "'J" + (1 + random.nextInt(job)) + "'" : "";
      jobs.add(
          "{%s, 'fixedTime': %s, 'deterioration': 0.%s, 'family': 'f%s', 'after': [%s]}"
              .formatted(law, 2 + random.nextInt(6), random.nextInt(4), random.nextInt(2), after));
    }
    return "{'budget': 6, 'machines': 2, 'changeoverTime': 1, 'minimize': 'completion', 'jobs': "
        + jobs
        + "}";
  }

  @Test
  void amongEqualPlansTheEarlierOneIsKept() {
    Planning any =
        Planning.of(
            "{'machines': 2, 'jobs': [{'fixedTime': 1}, {'fixedTime': 2}, {'fixedTime': 3}]}");
    for (String order : List.of("J3,M1;J1,M2;J2,M2", "J3,M2;J2,M1;J1,M1")) {
      Planning kept = any.set(OwnPlan.SETTING, order).replan().set(OwnPlan.SETTING, "");
      assertThat(kept.planned().moves().get(0).moves()).isEmpty();
      assertThat(kept.plan().status()).isEqualTo(Plan.Status.OPTIMAL);
    }
  }

  @Test
  void amongEqualSplitsTheEarlierOneIsKept() {
    String job = "{'fixedTime': 4, 'compression': 1, 'maxResource': 3}";
    Planning planning = Planning.of("{'budget': 4, 'jobs': [" + job + ", " + job + "]}");
    for (double first : new double[] {1, 2.5}) {
      String earlier = "1,J1,,0,0,0,%s;2,J2,,0,0,0,%s".formatted(first, 4 - first);
      assertThat(planning.set(EarlierPlan.SETTING, earlier).plan().schedule())
          .map(Plan.Slot::resource)
          .containsExactly(first, 4 - first);
    }
  }

  @Test
  void datesStayTrueWhenTheCalendarStartsEarlier() {
    Planning planning =
        Planning.of(
                """
                {'timeUnit': 'h', 'rule': 'entered', 'calendar': {'start': '2027-01-05T08:00'},
                 'jobs': [{'id': 'a,b;%2C&+', 'fixedTime': 2}, {'id': 'B', 'fixedTime': 3}]}
                """)
            .replan()
            .done("a,b;%2C&+")
            .set("start", "2027-01-04 08:00");
    assertThat(planning.plan().makespan()).isEqualTo(24 + 2 + 3);
    assertThat(planning.planned().moves().get(0).moves()).isEmpty();
  }

  @Test
  void aJobWithNoDueTimeKeepsTheLatestOneGiven() {
    Planning planning =
        Planning.of(
            "{'rule': 'entered', 'jobs': [{'fixedTime': 2, 'due': 9}, {'fixedTime': 1, 'due': 3}, {'fixedTime': 4}]}");
    assertThat(planning.replan().done("J1").plan().lateJobs()).isEmpty();
  }

  @Test
  void aRenamedJobThatWasDoneIsPointedOut() {
    Planning renamed =
        Planning.of(PLAIN)
            .replan()
            .done("A")
            .withRows(rows -> rows.skip(1))
            .add(Map.of("id", "Z", "workload", "4"));
    assertThat(renamed.form().rows().get(0).warning()).startsWith("No job has this name");
    assertThat(renamed.planned().moves().get(0).warning()).contains("among the jobs: A.");
    assertThat(renamed.plan().resourceUsed()).isCloseTo(14, within(1e-9));
  }

  @Test
  void eachWrongMarkIsNamedAtItsInput() {
    Planning plain = Planning.of(PLAIN).replan().set(Marks.NOW, "3");
    assertMistake(plain.running("A", ""), "progress.ends.1", "was to end at 1, which is past");
    assertMistake(plain.running("A", "2"), "progress.ends.1", "2 is past");
    assertMistake(plain.running("A", "soon"), "progress.ends.1", "soon");
    assertMistake(plain.running("A", "4").running("B", "5"), "progress.state.2", "“A” is running");
    assertMistake(
        plain.done("A").mark("A", Marks.Input.SPENT, "-1"), "progress.spent.1", "below 0");
    assertMistake(
        plain.done("A").mark("A", Marks.Input.SPENT, "19"), "budget", "19 is already spent");
    assertMistake(plain.set(Marks.NOW, "-1"), Marks.NOW, "before the plan starts");
    assertMistake(plain.set(Marks.NOW, "2027-01-04T08:00"), Marks.NOW, "has no time");
    assertMistake(
        Planning.of(TWO_MACHINES).replan().running("A", "").mark("A", Marks.Input.MACHINE, "Lathe"),
        "progress.machine.1",
        "no machine “Lathe”");
    assertThat(plain.done("A").done("B").done("C").planner().problem()).isEmpty();
  }

  private static void assertMistake(Planning planning, String field, String words) {
    assertThat(planning.planner().mistakes()).map(Mistake::field).containsExactly(field);
    assertThat(planning.planner().mistakes().get(0).text()).contains(words);
    assertThat(planning.planner().problem()).isEmpty();
    assertThat(planning.form().rows()).isNotEmpty();
  }
}
