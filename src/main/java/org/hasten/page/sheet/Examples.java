package org.hasten.page.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hasten.format.json.ProblemReader;
import org.hasten.format.table.Predecessors;
import org.hasten.http.WebFiles;
import org.hasten.model.Limits;
import org.hasten.model.RequestField;
import org.hasten.model.Setting;
import org.hasten.model.Units;
import org.hasten.text.Language;
import org.hasten.text.Message;

/** The worked examples: files in {@code web/examples}, with their words in the translations. */
public final class Examples {
  static final String BLANK = "blank";
  static final List<String> NAMES =
      List.of("ingots", "fires", "backlog", "workshop", "dispatch", "counter", BLANK);

  /** These examples are stored as sheets, since a problem would lose how they were typed. */
  private static final Map<String, String> MACHINES =
      Map.of("workshop", "example.workshop.machines", "dispatch", "example.dispatch.machines");

  private static final Map<String, String> NOTES = Map.of("workshop", "example.workshop.notes");

  private Examples() {}

  /** The example of that name, or else the first. */
  public static Sheet named(String wanted, Language language) {
    String name = NAMES.contains(wanted) ? wanted : NAMES.get(0);
    Sheet sheet = name.equals(BLANK) ? Sheet.blank() : translated(name, language);
    return sheet.with(Map.of(Sheet.EXAMPLE, name));
  }

  /**
   * The sheet without what is still its example's own, ready for other jobs. Jobs with workloads
   * keep the goal and the parameters, without which they would have no plan.
   */
  static Sheet without(Sheet sheet, List<Map<String, String>> jobs, Language language) {
    Sheet example = shownIn(sheet, language).orElse(null);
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
    return shownIn(before, Language.ENGLISH)
        .filter(example -> goal instanceof Setting && !value.isEmpty())
        .filter(example -> example.setting(goal.key()).equals(value))
        .filter(example -> !areRelated(before.rows(), after.rows()))
        .map(example -> Message.of("sheet.exampleGoal", goal.label(), value));
  }

  private static Optional<Sheet> shownIn(Sheet sheet, Language language) {
    return Optional.of(sheet.setting(Sheet.EXAMPLE))
        .filter(name -> !name.equals(BLANK) && NAMES.contains(name))
        .map(name -> translated(name, language));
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

  static String words(String name, String part, Language language) {
    return Message.of("example." + name + '.' + part).in(language);
  }

  private static Sheet translated(String name, Language language) {
    byte[] file = WebFiles.read("examples/" + name + ".json");
    Sheet sheet =
        MACHINES.containsKey(name)
            ? StoredSheet.read(file)
                .with(Map.of(MachineInput.NAME, Message.of(MACHINES.get(name)).in(language)))
            : Sheet.of(ProblemReader.problem(file, Limits.DEFAULT));
    List<String> ids = sheet.rows().stream().map(row -> Sheet.cell(row, Columns.ID)).toList();
    String[] names = split(words(name, "jobs", language));
    List<Map<String, String>> rows = new ArrayList<>();
    for (Map<String, String> stored : sheet.rows()) {
      Map<String, String> row = new HashMap<>(stored);
      List<String> after = Predecessors.read(Sheet.cell(row, Columns.AFTER), ids::contains);
      row.put(Columns.ID, names[rows.size()]);
      row.put(
          Columns.AFTER,
          Predecessors.write(after.stream().map(id -> names[ids.indexOf(id)]).toList()));
      if (NOTES.containsKey(name)) {
        row.put(Columns.NOTE, split(Message.of(NOTES.get(name)).in(language))[rows.size()]);
      }
      rows.add(row);
    }
    String[] units = split(words(name, "units", language));
    return sheet.withRows(rows).withUnits(units[0], units[1]);
  }

  private static String[] split(String words) {
    return words.split("\\|", -1);
  }
}
