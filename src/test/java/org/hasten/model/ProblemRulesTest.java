package org.hasten.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hasten.model.Drafts.assertOneFault;
import static org.hasten.model.Drafts.pointers;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules for a problem's question, machines and changeovers. */
class ProblemRulesTest {
  private static final String JOB = "| fixedTime=1";

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          budget=1; /jobs; no jobs
          | workload=1; /budget; needs a goal
          budget=1 deadline=2 | workload=1; /deadline; both a budget and a deadline
          budget=1 meetDueTimes | workload=1 due=1; /meetDueTimes; both a budget and
          resourcePrice=0 | workload=1; /resourcePrice; more than 0
          searchMillis=1.5 | fixedTime=1; /searchMillis; a whole number
          searchMillis=10001 | fixedTime=1; /searchMillis; at most 10000
          minimize=late | fixedTime=1; /minimize; maxTardiness
          minimize=tardiness | fixedTime=1; /minimize; needs due times
          minimize=maxTardiness | fixedTime=1; /minimize; needs due times
          meetDueTimes | fixedTime=1; /meetDueTimes; needs due times
          deadline=1 minimize=completion | fixedTime=1; /minimize; A deadline asks
          rule=best | fixedTime=1; /rule; published
          rule=published | workload=0 | fixedTime=1; /rule; job J2 has a fixed time
          rule=published | workload=0 | workload=0 after=J1; /rule; a predecessor, "J1"
          rule=published budget=1 | workload=1 exponent=2; /rule; its own exponent
          rule=published machines=2 | workload=0; /rule; several machines
          rule=published minimize=completion | workload=0; /rule; something other
          rule=entered machines=2 | fixedTime=1 machines=M1 | fixedTime=1; /jobs/1/machines; one machine
          rule=entered machines=2 | fixedTime=1 machines=M3,M1; /jobs/0/machines/0; "M3"
          machines=0 | fixedTime=1; /machines; from 1 to 100
          machines=101 | fixedTime=1; /machines; are 101 machines
          machines=1.5 rule=entered | fixedTime=1 machines=X,Y; /machines; are 1.5 machines
          machines=2 | fixedTime=1 machines=M2,M2; /jobs/0/machines/1; twice
          machines=2 | fixedTime=1 machines=m2; /jobs/0/machines/0; nearest id is "M2"
          | fixedTime=1 machines=M2; /jobs/0/machines/0; only one is M1
          changeover=,b,1 | fixedTime=1; /changeovers/0/from; number 1 has no "from"
          changeover=a,,1 | fixedTime=1; /changeovers/0/to; number 1 has no "to"
          changeover=a,b,NaN | fixedTime=1; /changeovers/0/time; number 1 has no "time"
          changeover=a,b,-1 | fixedTime=1; /changeovers/0/time; number 1 has time -1
          changeover=a,b,1 changeover=a,b,2 | fixedTime=1; /changeovers/1; number 1 and 2
          """)
  void aWrongProblemHasOneFault(String problem, String pointer, String words) {
    assertOneFault(Drafts.of(problem)::toProblem, pointer, words);
  }

  @ParameterizedTest
  @CsvSource({
    "'', 0, id, number 2 has no",
    "A, 0, id, number 1 and 2 are both",
    "B, -1, startTime, start time -1"
  })
  void aWrongMachineHasOneFault(String id, double start, String field, String words) {
    ProblemDraft draft =
        Drafts.of(JOB).machines("A").machine(new MachineDraft().id(id).startTime(start));
    assertOneFault(draft::toProblem, "/machines/1/" + field, words);
  }

  @Test
  void aFaultElsewhereDoesNotHideAnUnknownMachine() {
    assertThat(pointers(Drafts.of("exponent=0 machines=2 | fixedTime=1 machines=M3")::toProblem))
        .containsExactly("/exponent", "/jobs/0/machines/0");
  }

  @Test
  void machinesAndFamiliesHaveShortNames() {
    String name = "x".repeat(Job.LONGEST_ID + 1);
    assertOneFault(Drafts.of(JOB).machines(name)::toProblem, "/machines/0/id", "limit");
    ProblemDraft family = Drafts.of(JOB).machines(List.of(new Machine("A", 0, name)));
    assertOneFault(family::toProblem, "/machines/0/family", "limit");
    assertOneFault(
        Drafts.of(JOB).changeover("a", name, 1)::toProblem, "/changeovers/0/to", "limit");
  }

  @Test
  void eachWayToGiveMachinesReplacesTheEarlierOnes() {
    ProblemDraft draft = Drafts.of("startTime=2 machines=3" + JOB);
    assertThat(draft.machines("A").toProblem().machines()).containsExactly(new Machine("A", 2, ""));
    List<Machine> most =
        IntStream.range(0, 100).mapToObj(i -> new Machine("N" + i, i, "f")).toList();
    assertThat(draft.machines(most).toProblem().machines()).isEqualTo(most);
    assertThat(draft.machines(2).machineIds()).containsExactlyInAnyOrder("M1", "M2");
    assertThat(draft.toProblem().namesMachines()).isTrue();
    assertThat(Drafts.of(JOB).toProblem().namesMachines()).isFalse();
  }

  @Test
  void changeoversAreLimited() {
    ProblemDraft draft = Drafts.of(JOB);
    IntStream.range(0, ProblemDraft.MOST_CHANGEOVERS).forEach(i -> draft.changeover("a", "b", i));
    assertOneFault(() -> draft.changeover("b", "a", 1), "/changeovers", "limit of 40000");
  }

  @Test
  void aTradeoffAndAProposalHaveNoGoal() {
    assertOneFault(Drafts.of("budget=1" + JOB)::toProposal, "/budget", "Remove the budget");
    assertOneFault(
        () -> Drafts.of("deadline=1" + JOB).toTradeoff(List.of(1.0)), "/deadline", "Remove the");
  }

  @Test
  void aTradeoffHasFromOneToAHundredBudgets() {
    assertThat(Drafts.of(JOB).toTradeoff(Collections.nCopies(100, 1.0)).budgets()).hasSize(100);
    for (int count : List.of(0, 101)) {
      List<Double> budgets = Collections.nCopies(count, 1.0);
      assertOneFault(() -> Drafts.of(JOB).toTradeoff(budgets), "/budgets", count + " budgets");
    }
    assertThat(pointers(() -> Drafts.of("").toTradeoff(List.of(1.0, -1.0))))
        .containsExactly("/budgets/1", "/jobs");
  }

  @Test
  void aUnitIsTidiedAndLimited() {
    String longest = "𠮷".repeat(Units.LONGEST);
    Units units =
        Drafts.of(JOB).timeUnit(" man\n\u200b hours ").resourceUnit(longest).toProblem().units();
    assertThat(units.stated()).isEqualTo(Map.of("timeUnit", "man hours", "resourceUnit", longest));
    assertThat(Units.NONE.stated()).isEmpty();
    assertOneFault(Drafts.of(JOB).timeUnit(longest + 'x')::toProblem, "/timeUnit", "limit of 20");
    assertThatThrownBy(() -> new Units("", longest + 'x')).hasMessageContaining("at most 20");
  }

  @Test
  void aProblemMayAskForMoreSearchOnThePagesToo() {
    assertThat(Drafts.of("searchMillis=10000" + JOB).toProblem().searchMillis()).hasValue(10_000);
    assertThat(Drafts.of(JOB).toProblem().searchMillis()).isEmpty();
    assertThat(new Limits(9, 5, 1, 2, 3, 4, 8).forCalculator())
        .isEqualTo(new Limits(5, 5, 1, 2, 3, 4, 8));
  }
}
