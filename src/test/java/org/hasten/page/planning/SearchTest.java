package org.hasten.page.planning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.hasten.model.Problem;
import org.junit.jupiter.api.Test;

class SearchTest {
  private static Problem problem(String json) {
    return Planning.of(json).planner().problem().orElseThrow();
  }

  @Test
  void anEasyProblemGetsItsFinalPlanAtOnce() {
    Problem easy =
        problem(
            "{'machines': 2, 'budget': 3, 'jobs': [{'workload': 1}, {'workload': 2}, {'workload': 5}]}");
    assertThat(Search.quick(easy, Planning.SOLVER, 2_000))
        .isEqualTo(Search.whole(easy, Planning.SOLVER));
  }

  @Test
  void aHardProblemGetsAFirstPlanForLittleWork() {
    Problem hard = problem(HardShop.json(2_000));
    List<Integer> work = new ArrayList<>();
    Search first = Search.quick(hard, Planning.SOLVER.watchedBy(work::add), 2_000);
    assertThat(first.isFirst()).isTrue();
    assertThat(first.plan().schedule()).hasSize(HardShop.JOBS);
    assertThat(work).hasSizeBetween(5, 12);
  }
}
