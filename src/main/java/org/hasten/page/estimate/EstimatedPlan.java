package org.hasten.page.estimate;

import io.quarkus.qute.TemplateExtension;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hasten.model.Internal;
import org.hasten.model.Plan;
import org.hasten.page.Solved;
import org.hasten.page.origins.Doubt;
import org.hasten.page.origins.Measured;
import org.hasten.page.origins.Origins;
import org.hasten.page.report.Wording;
import org.hasten.text.Decimals;
import org.hasten.text.Message;

/**
 * What the logs say of a plan whose jobs were estimated from them.
 *
 * @param hasSuggestedBudget whether the budget is still the one that came with the jobs
 */
@Internal
public record EstimatedPlan(List<String> warnings, Usage usage, boolean hasSuggestedBudget) {
  private static final int MOST_WARNINGS = 6;

  /** A plan at a limit may pass it by rounding. */
  private static final double ROUNDING = 1e-9;

  /** One, or none where no job of the plan came from a log. */
  @TemplateExtension
  static List<EstimatedPlan> estimatedPlans(Solved solved) {
    return Origins.parse(solved.sheet().setting(Origins.SETTING))
        .map(origins -> of(origins, solved))
        .filter(plan -> !plan.usage.lines().isEmpty())
        .stream()
        .toList();
  }

  private static EstimatedPlan of(Origins origins, Solved solved) {
    Map<String, Measured> found = origins.find(solved.problem().jobs());
    List<Message> warnings = new ArrayList<>();
    List<Usage.Line> lines = new ArrayList<>();
    for (Plan.Slot slot : solved.plan().schedule()) {
      String id = slot.job().id();
      Measured measured = found.get(id);
      if (measured != null) {
        warnings.addAll(warnings(slot, measured));
        double time = slot.end() - slot.start();
        lines.add(Usage.Line.of(id, measured.least(), measured.most(), slot.resource(), time));
      }
    }
    Wording words = solved.words();
    return new EstimatedPlan(
        firstFew(warnings).stream().map(warning -> warning.in(words.language())).toList(),
        new Usage(lines, words.timeUnit(), words.resourceUnit()),
        Decimals.exact(solved.problem().goal().resourceLimit()).equals(origins.budget()));
  }

  private static List<Message> warnings(Plan.Slot slot, Measured measured) {
    String name = Message.clip(slot.job().id());
    boolean isEdited = !measured.numbers().equals(Measured.numbersOf(slot.job()));
    List<Message> warnings = new ArrayList<>();
    for (Doubt doubt : measured.doubts()) {
      Message warning = doubt.about(name, measured.explained());
      warnings.add(isEdited ? Message.of("estimate.doubt.edited", warning) : warning);
    }
    double amount = slot.resource();
    if (amount < measured.least() * (1 - ROUNDING) || amount > measured.most() * (1 + ROUNDING)) {
      warnings.add(
          Message.of(
              "estimate.doubt.outside",
              name,
              Usage.figure(amount),
              Usage.figure(measured.least()),
              Usage.figure(measured.most())));
    }
    return warnings;
  }

  private static List<Message> firstFew(List<Message> warnings) {
    if (warnings.size() <= MOST_WARNINGS) {
      return warnings;
    }
    List<Message> few = new ArrayList<>(warnings.subList(0, MOST_WARNINGS - 1));
    few.add(Message.of("estimate.doubt.more", warnings.size() - few.size()));
    return few;
  }
}
