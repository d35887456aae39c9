package org.hasten.chart;

import static org.hasten.chart.Figures.brief;

import java.util.List;
import org.hasten.model.Plan;
import org.hasten.text.Message;

/** What a screen reader gets in place of a shop's chart. */
final class LaneDescription {
  private LaneDescription() {}

  static Message of(List<Lane> lanes, Plan plan) {
    LaneBlock all = LaneBlock.of(lanes.stream().flatMap(lane -> lane.turns().stream()).toList());
    Message text =
        Message.of(
            "chart.gantt",
            brief(plan.makespan()),
            brief(all.setup()),
            brief(all.work()),
            brief(all.lost()));
    if (all.changeover() > 0) {
      text = Message.of("chart.gantt.changeovers", text, brief(all.changeover()));
    }
    if (lanes.size() > 1) {
      long used = lanes.stream().filter(lane -> !lane.turns().isEmpty()).count();
      text = Message.of("chart.gantt.machines", text, used, lanes.size());
    }
    return plan.hasDueTimes()
        ? Message.of("chart.gantt.late", text, all.lateJobs(), all.turns().size())
        : text;
  }
}
