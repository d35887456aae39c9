package org.hasten.page.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hasten.format.json.ProblemReader;
import org.hasten.format.table.Predecessors;
import org.hasten.http.WebFiles;
import org.hasten.model.Limits;
import org.hasten.text.Language;
import org.hasten.text.Message;

/** The worked examples: files in {@code web/examples}, with their words in the translations. */
public final class Examples {
  private static final String BLANK = "blank";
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

  /** The example that this sheet began as, if any. */
  static Optional<Sheet> shownIn(Sheet sheet, Language language) {
    return Optional.of(sheet.setting(Sheet.EXAMPLE))
        .filter(name -> !name.equals(BLANK) && NAMES.contains(name))
        .map(name -> translated(name, language));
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
