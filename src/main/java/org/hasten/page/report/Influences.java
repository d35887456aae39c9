package org.hasten.page.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hasten.model.Job;
import org.hasten.model.Plan;
import org.hasten.text.Message;

/** The estimates whose errors would delay the plan most, to first order. */
final class Influences {
  private static final double ERROR = 0.1;
  private static final int SHOWN = 5;

  private record Influence(String nameKey, String id, double delay) {}

  private Influences() {}

  static List<Report.Bar> bars(Plan plan, Wording words) {
    List<Influence> all = new ArrayList<>();
    for (int i = 0; i < plan.sensitivities().size(); i++) {
      Job job = plan.schedule().get(i).job();
      Plan.Sensitivity slope = plan.sensitivities().get(i);
      double byWorkload = ERROR * job.workload() * slope.perWorkload();
      double byDeterioration = ERROR * job.deterioration() * slope.perDeterioration();
      all.add(new Influence("report.workloadOf", job.id(), byWorkload));
      all.add(new Influence("report.deteriorationOf", job.id(), byDeterioration));
    }
    List<Influence> most =
        all.stream()
            .filter(influence -> influence.delay() > 0 && Double.isFinite(influence.delay()))
            .sorted(Comparator.comparingDouble(Influence::delay).reversed())
            .limit(SHOWN)
            .toList();
    return most.stream()
        .map(
            influence ->
                new Report.Bar(
                    words.say(influence.nameKey(), Message.clip(influence.id())),
                    '+' + words.time(influence.delay()),
                    "",
                    Math.round(100 * (influence.delay() / most.get(0).delay())),
                    false))
        .toList();
  }
}
