package org.hasten.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;

/** Replanning with no script. */
@QuarkusTest
class ReplanningPageTest {
  private static Visitor press(Visitor visitor, String button) {
    String change = visitor.page().expectFirst(button).val();
    visitor.page().expectForm("form").appendElement("input").attr("name", "change").val(change);
    return visitor.solve();
  }

  @Test
  void marksOutliveAMistakeAndReachTheDownloads() {
    Visitor visitor = new Visitor("/?example=counter");
    String whole = visitor.makespan();
    press(visitor, "#replan").choose("progress.state.1", "done").solve();
    assertThat(visitor.makespan()).isEqualTo(whole);
    assertThat(visitor.page().select("#moves").text()).contains("Nothing.");
    assertThat(visitor.page().select("#schedule tbody tr")).hasSize(1);

    visitor.type("[name=progress.spent.1]", "6").type(0, "workload", "x").solve();
    assertThat(visitor.page().select(".mistakes li")).hasSize(1);
    visitor.type(0, "workload", "1").solve();
    assertThat(visitor.page().select("#spending").text()).contains("leaves 4.");
    assertThat(visitor.press("plan.json").response().jsonPath().getDouble("resourceUsed"))
        .isCloseTo(4, within(1e-6));

    assertThat(press(visitor, "#replan-end").makespan()).isEqualTo(whole);
    assertThat(visitor.page().select("#progress *")).isEmpty();
  }

  @Test
  void marksStayWithANewerListOfTheSameJobsOnly() {
    Visitor visitor = press(new Visitor("/?example=counter"), "#replan");
    visitor.choose("progress.state.1", "done").solve();
    visitor.upload("id,workload\nA,1\nB,16\nC,4\n".getBytes(UTF_8));
    assertThat(visitor.page().select("#schedule tbody th").eachText()).containsOnly("A", "C");
    visitor.upload("id,workload\nB,1\nX,16\n".getBytes(UTF_8));
    assertThat(visitor.page().select("#schedule tbody th").eachText()).containsOnly("B", "X");
  }
}
