package org.hasten.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hasten.model.Plan;
import org.hasten.text.Language;
import org.hasten.text.Message;

/** One row of a chart: a job, or a group of consecutive jobs when there are too many to name. */
public record Band(String name, List<Plan.Slot> slots) {
  /**
   * One band for each job up to {@code mostNamed} jobs, and past that at most {@code mostGroups}.
   */
  static List<Band> of(List<Plan.Slot> all, int mostNamed, int mostGroups, Language language) {
    int size =
        all.size() <= mostNamed ? 1 : (int) Figures.roundStep(all.size() / (double) mostGroups);
    List<Band> bands = new ArrayList<>();
    for (int from = 0; from < all.size(); from += size) {
      int to = Math.min(all.size(), from + size);
      String name =
          to - from == 1
              ? all.get(from).job().id()
              : Message.of("chart.run", from + 1, to).in(language);
      bands.add(new Band(name, all.subList(from, to)));
    }
    return bands;
  }

  /** All the jobs of a plan. */
  public static Band whole(Plan plan) {
    return new Band("", plan.schedule());
  }

  /** The time spent on setups. */
  public double setup() {
    return sum(slot -> slot.start() - slot.setupStart());
  }

  /** The processing time that would be needed with no deterioration. */
  public double work() {
    return sum(slot -> slot.end() - slot.start() - lost(slot));
  }

  /** The processing time that deterioration adds. */
  public double lost() {
    return sum(Band::lost);
  }

  double start() {
    return slots.get(0).setupStart();
  }

  double end() {
    return slots.get(slots.size() - 1).end();
  }

  double setupResource() {
    return sum(Plan.Slot::setupResource);
  }

  double resource() {
    return sum(Plan.Slot::resource);
  }

  private static double lost(Plan.Slot slot) {
    double waited = slot.start() - slot.job().release();
    return Math.min(slot.job().deterioration() * waited, slot.end() - slot.start());
  }

  private double sum(ToDoubleFunction<Plan.Slot> part) {
    double sum = 0;
    for (Plan.Slot slot : slots) {
      sum += part.applyAsDouble(slot);
    }
    return sum;
  }
}
