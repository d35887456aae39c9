package org.hasten.page.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.hasten.model.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OwnPlanTest {
  private static final String LINKED =
      """
      {'machines': 2, 'jobs': [{'id': 'A', 'fixedTime': 4}, {'id': 'B', 'fixedTime': 1, 'after': ['A']},
        {'id': 'C', 'fixedTime': 2, 'machines': ['M2']}]}
      """;

  private static Planned own(String json, String order) {
    return Planning.of(json).set(OwnPlan.SETTING, order).planned();
  }

  /** B last takes (1 + 2)² / 3 with no deterioration; first, A's wait makes it (1 + 4)² / 3. */
  @Test
  void anOwnOrderGetsItsBestSplitAndIsHeldAgainstTheBest() {
    String json =
        "{'budget': 3, 'jobs': [{'id': 'A', 'workload': 1, 'deterioration': 3}, {'id': 'B', 'workload': 4}]}";
    Planned worse = own(json, "B,;A,");
    assertThat(worse.plan().makespan()).isCloseTo(25 / 3.0, within(1e-12));
    assertThat(worse.plan().lowerBound()).isCloseTo(3, within(1e-12));
    assertThat(worse.comparison())
        .isEqualTo("Your own plan costs 5.33 (178%) more than the best: 8.333 against 3.");
    assertThat(own(json, "A,;B,").comparison()).contains("as good as the best");
  }

  @Test
  void aPlanOnPoorMachinesIsNotCalledOptimal() {
    Planned crowded = own(LINKED, "A,M2;B,M2;C,M2");
    assertThat(crowded.plan().makespan()).isEqualTo(7);
    assertThat(crowded.plan().lowerBound()).isEqualTo(5);
  }

  @Test
  void aJobMayWaitForOneOnAnotherMachine() {
    Planned waiting = own(LINKED, "B,M2;C,M2;A,M1");
    assertThat(waiting.placements()).isEqualTo("A,M1;B,M2;C,M2");
    assertThat(waiting.plan().makespan()).isEqualTo(7);
    assertThat(waiting.departures()).isEmpty();
  }

  @Test
  void whatCannotBeRunIsMendedAndExplained() {
    Planned mended = own(LINKED, "B,M1;A,M1;C,M1;Gone,M1;A,M2");
    assertThat(Placement.of(mended.plan()))
        .containsExactlyInAnyOrder(
            new Placement("A", "M1"), new Placement("B", "M1"), new Placement("C", "M2"));
    assertThat(mended.departures())
        .containsExactly(
            "“C” cannot run on “M1”, so it stays where the best plan has it.",
            "“B” must come after “A”, so it was put later.");
    assertThat(own(LINKED, "C,M2").plan().order()).containsExactlyInAnyOrder("A", "B", "C");
  }

  @Test
  void anOrderThatCannotBeOnTimeShowsItsLateJobs() {
    Planned late =
        own(
            """
            {'meetDueTimes': true, 'jobs': [{'id': 'A', 'fixedTime': 4, 'compression': 1, 'maxResource': 1, 'due': 3},
              {'id': 'B', 'fixedTime': 5, 'due': 9}]}
            """,
            "B,;A,");
    assertThat(late.plan().lateJobs()).containsExactly("A");
    assertThat(late.plan().makespan()).isCloseTo(8, within(1e-6));
    assertThat(late.comparison()).startsWith("In your order, no amount has every job on time");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "C,M2;A,M2;B,M1",
        "B,M1;A,M1;C,M1",
        "C,M2;A,M2",
        "C,M2;A,M2;B,M9",
        "C,M2;C,M1;A,M2"
      })
  void aLinkHoldsTheOwnPlan(String wanted) {
    Planning planning = Planning.of(LINKED).set(OwnPlan.SETTING, wanted);
    Planner planner = planning.planner();
    Problem shared = planner.shared(planner.problem().orElseThrow(), Planning.SOLVER);
    assertThat(Placement.of(Planning.SOLVER.solve(shared)))
        .isEqualTo(Placement.of(planning.plan()));
  }
}
