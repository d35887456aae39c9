package org.hasten.page.sheet;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hasten.model.RequestField;
import org.hasten.model.Setting;
import org.hasten.model.Units;
import org.hasten.text.Language;
import org.hasten.text.Message;

/** What becomes of an example's settings when a table replaces its jobs. */
final class ExampleSettings {
  private ExampleSettings() {}

  /**
   * The sheet without what is still its example's own, ready for other jobs. Jobs with workloads
   * keep the goal and the parameters, without which they would have no plan.
   */
  static Sheet removedFrom(Sheet sheet, List<Map<String, String>> jobs, Language language) {
    Sheet example = Examples.shownIn(sheet, language).orElse(null);
    if (example == null || areRelated(example.rows(), jobs)) {
      return sheet;
    }
    Set<String> kept = new HashSet<>();
    if (haveWorkloads(jobs)) {
      kept.addAll(questionNames(sheet));
      Sheet.PARAMETERS.forEach(parameter -> kept.add(parameter.key()));
    }
    Map<String, String> settings = new HashMap<>(sheet.settings());
    // What the user has changed stays whole: a part of a shift would mean something else.
    for (Set<String> names : List.of(shopNames(), questionNames(sheet))) {
      if (names.stream().anyMatch(name -> !sheet.setting(name).equals(example.setting(name)))) {
        kept.addAll(names);
      }
    }
    settings
        .entrySet()
        .removeIf(
            it ->
                !kept.contains(it.getKey()) && it.getValue().equals(example.setting(it.getKey())));
    return new Sheet(settings, sheet.rows(), sheet.asked());
  }

  private static Set<String> shopNames() {
    return Stream.concat(ShopForm.names(), Stream.of(Units.TIME)).collect(Collectors.toSet());
  }

  private static Set<String> questionNames(Sheet sheet) {
    return Set.of(Sheet.GOAL, sheet.goal().key());
  }

  /** Says that other jobs were given the example's budget, deadline or price. */
  static Optional<Message> keptGoal(Sheet before, Sheet after) {
    RequestField goal = after.goal();
    String value = after.setting(goal.key());
    return Examples.shownIn(before, Language.ENGLISH)
        .filter(example -> goal instanceof Setting && !value.isEmpty())
        .filter(example -> example.setting(goal.key()).equals(value))
        .filter(example -> !areRelated(before.rows(), after.rows()))
        .map(example -> Message.of("sheet.exampleGoal", goal.label(), value));
  }

  /** Whether most of the new jobs are those of before, as when an example was edited elsewhere. */
  private static boolean areRelated(
      List<Map<String, String>> before, List<Map<String, String>> jobs) {
    List<String> names = before.stream().map(row -> Sheet.cell(row, Columns.ID)).toList();
    long known = jobs.stream().filter(row -> names.contains(Sheet.cell(row, Columns.ID))).count();
    return haveWorkloads(jobs) == haveWorkloads(before) && 2 * known > jobs.size();
  }

  private static boolean haveWorkloads(List<Map<String, String>> jobs) {
    return jobs.stream().anyMatch(job -> !Sheet.cell(job, Columns.WORKLOAD).isBlank());
  }
}
