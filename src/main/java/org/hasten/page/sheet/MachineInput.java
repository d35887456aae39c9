package org.hasten.page.sheet;

import java.util.List;
import java.util.regex.Pattern;
import org.hasten.format.json.Json;
import org.hasten.format.json.ProblemLists;
import org.hasten.format.table.Predecessors;
import org.hasten.model.Fault;
import org.hasten.model.Place;
import org.hasten.model.ProblemDraft;
import org.hasten.model.ProblemList;
import org.hasten.text.Message;

/** The machines in the form: a count, or their names, or the API's JSON for all else. */
final class MachineInput {
  static final String NAME = ProblemList.MACHINES.key();

  private static final Pattern COUNT = Pattern.compile("[+-]?\\p{Nd}+(\\.\\p{Nd}*)?");

  /** As a single name, "2 lathes" or "two" would be one machine, which nobody means. */
  private static final Pattern COUNT_IN_WORDS =
      Pattern.compile(
          "(?i)\\p{Nd}.*|(two|three|four|five|six|seven|eight|nine|ten)\\b.*|[两二三四五六七八九十][台个支条]?");

  private static final Pattern QUOTED = Pattern.compile("\\{\"id\":(\"(?:[^\"\\\\]|\\\\.)*+\")}");

  private MachineInput() {}

  /** The names in a list of machines that has nothing else, and otherwise the text itself. */
  static String spread(String json) {
    List<String> ids =
        QUOTED.matcher(json).results().flatMap(it -> Json.unquote(it.group(1)).stream()).toList();
    String names = CellText.writeList(ids);
    boolean isSame =
        !ids.isEmpty()
            && ProblemLists.machinesText(ids).equals(json)
            && !isJson(names)
            && !isCountInWords(ids)
            && !COUNT.matcher(names).matches()
            && names(names).equals(ids);
    return isSame ? names : json;
  }

  static void read(Sheet sheet, TypedNumbers numbers, ProblemDraft draft) {
    String text = sheet.setting(NAME).strip();
    Place place = ProblemList.MACHINES.place();
    if (isJson(text)) {
      ProblemLists.apply(ProblemList.MACHINES, text, draft);
    } else if (COUNT.matcher(text).matches()) {
      draft.machineCount(numbers.number(text, why -> draft.faults().add(new Fault(place, why))));
    } else if (isCountInWords(names(text))) {
      draft.faults().add(place, "sheet.machines.countOrNames", Message.clip(text));
    } else if (!text.isEmpty()) {
      draft.machines(names(text).toArray(String[]::new));
    }
  }

  /** Whether a machine may have a start time of its own. */
  static boolean hasStarts(Sheet sheet) {
    String text = sheet.setting(NAME).strip();
    return isJson(text) && text.contains(ProblemLists.MACHINE_START);
  }

  private static List<String> names(String text) {
    return Predecessors.read(text, any -> true).stream().map(CellText::read).toList();
  }

  private static boolean isCountInWords(List<String> names) {
    return names.size() == 1 && COUNT_IN_WORDS.matcher(names.get(0)).matches();
  }

  private static boolean isJson(String text) {
    return text.startsWith("[") || text.startsWith("{");
  }
}
