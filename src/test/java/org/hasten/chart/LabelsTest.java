package org.hasten.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class LabelsTest {
  @Test
  void longIdsThatDifferOnlyInTheMiddleStayApart() {
    List<String> ids = List.of("一号加热炉第12批特种合金钢锭（加急）", "一号加热炉第13批特种合金钢锭（加急）", "甲");
    List<String> labels = Labels.fitAll(ids, 96);
    assertThat(labels).allMatch(label -> Labels.width(label) <= 96).endsWith("甲");
    assertThat(labels.get(0)).startsWith("…12批");
    assertThat(labels.get(1)).startsWith("…13批");
  }
}
