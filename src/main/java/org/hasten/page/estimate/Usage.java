package org.hasten.page.estimate;

import java.util.List;
import org.hasten.chart.Figures;
import org.hasten.model.Internal;

/**
 * The table that sets each job's amount, which a budget counts, beside amount × duration, which is
 * what a resource costs that is only held.
 */
@Internal
public record Usage(List<Line> lines, String timeUnit, String resourceUnit) {
  /** One job. {@code range} is the resource that it was measured with. */
  public record Line(String id, String range, double resource, double time) {
    static Line of(String id, double least, double most, double resource, double time) {
      String range = figure(least) + (most > least ? '–' + figure(most) : "");
      return new Line(id, range, resource, time);
    }

    public String amount() {
      return figure(resource);
    }

    public String duration() {
      return figure(time);
    }

    public String product() {
      return figure(resource * time);
    }
  }

  public String amount() {
    return figure(lines.stream().mapToDouble(Line::resource).sum());
  }

  public String product() {
    return figure(lines.stream().mapToDouble(it -> it.resource * it.time).sum());
  }

  /** Empty where neither has a unit. */
  public String productUnit() {
    return timeUnit.isEmpty() && resourceUnit.isEmpty()
        ? ""
        : (resourceUnit + " × " + timeUnit).strip();
  }

  static String figure(double value) {
    return Figures.grouped(Figures.brief(value));
  }
}
