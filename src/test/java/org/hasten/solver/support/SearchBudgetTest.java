package org.hasten.solver.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class SearchBudgetTest {
  @Test
  void whatAPhaseSpendsIsGoneAndWhatItLeavesStays() {
    SearchBudget whole = SearchBudget.of(100, () -> {});
    SearchBudget phase = whole.share(0.25);
    phase.spend(20);
    assertThat(List.of(phase.left(), whole.left())).containsExactly(5L, 80L);
    assertThat(phase.remains()).isTrue();
    phase.spend(5);
    assertThat(phase.remains()).isFalse();
    assertThat(whole.atMost(1_000).left()).isEqualTo(75);
  }

  @Test
  void aStepThatMustBeDoneMayOverdraw() {
    SearchBudget whole = SearchBudget.of(100, () -> {});
    assertThat(whole.atLeast(10).left()).isEqualTo(100);
    SearchBudget step = whole.atLeast(300);
    step.spend(200);
    assertThat(List.of(step.left(), whole.left())).containsExactly(100L, 0L);
  }

  @Test
  void aCheckpointFollowsEachTwentyFiveMilliseconds() {
    AtomicInteger calls = new AtomicInteger();
    SearchBudget phase = SearchBudget.of(Long.MAX_VALUE, calls::incrementAndGet).share(0.5);
    phase.spend(25 * SearchBudget.PER_MILLISECOND);
    assertThat(calls).hasValue(0);
    phase.spend(1);
    assertThat(calls).hasValue(1);
    phase.spend(100 * SearchBudget.PER_MILLISECOND);
    assertThat(calls).hasValue(5);
  }

  @Test
  void stepsSeeNoLimitAndAreStoppedWhereItIs() {
    SearchBudget whole = SearchBudget.of(100, () -> {});
    List<Long> seen = new ArrayList<>();
    whole.runUntilSpent(
        work -> {
          for (int step = 0; step < 50; step++) {
            SearchBudget phase = work.atMost(1_000);
            phase.spend(30);
            seen.add(phase.left());
          }
        });
    assertThat(seen).containsExactly(970L, 970L, 970L);
    assertThat(whole.spent()).isEqualTo(120);
  }
}
