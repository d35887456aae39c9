package org.hasten.page.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hasten.model.Fields;
import org.hasten.model.Internal;
import org.hasten.model.Option;
import org.hasten.model.RequestField;
import org.hasten.model.Setting;
import org.hasten.text.Language;
import org.hasten.text.Message;

/** The shop's settings as the template shows them. */
@Internal
public final class ShopForm {
  /** A row of inputs, which is {@code spare} while all of them are empty. */
  public record Line(
      String label, boolean spare, List<Editor.Input> days, List<Editor.Input> inputs) {}

  /** The label and the hint of each input that is no field of a problem. */
  private static final Map<String, List<String>> WORDS =
      Map.of(
          CalendarInputs.START, List.of("calendar.start", "calendar.start.hint"),
          CalendarInputs.HOLIDAYS, List.of("sheet.holidays", "sheet.holidays.hint"),
          CalendarInputs.ZONE, List.of("sheet.zone", "sheet.zone.hint"),
          TypedNumbers.DAY_HOURS, List.of("sheet.dayHours", "sheet.dayHours.hint"));

  private static final Map<String, Message> LABELS = labels();

  /** The columns that make a planner look for these settings. */
  private static final List<String> COLUMNS =
      Fields.OF_JOB.stream()
          .filter(field -> field.since() > 1)
          .map(RequestField::key)
          .filter(key -> !key.equals(Columns.NOTE) && !Columns.isPriority(key))
          .toList();

  private final Sheet sheet;
  private final Editor editor;
  private final Language language;

  ShopForm(Sheet sheet, Editor editor, Language language) {
    this.sheet = sheet;
    this.editor = editor;
    this.language = language;
  }

  /** The label of an input that is no field of a problem. */
  static Optional<Message> label(String name) {
    return Optional.ofNullable(LABELS.get(name));
  }

  /** The names of all inputs in this part of the form. */
  static Stream<String> names() {
    return Stream.of(
            LABELS.keySet().stream(),
            IntStream.rangeClosed(1, CalendarInputs.SHIFTS)
                .boxed()
                .flatMap(row -> CalendarInputs.names(row).stream()),
            Sheet.SHOP_SETTINGS.stream().filter(it -> !(it instanceof Option)).map(it -> it.key()))
        .flatMap(names -> names);
  }

  private static Map<String, Message> labels() {
    Map<String, Message> labels = new HashMap<>();
    WORDS.forEach((name, keys) -> labels.put(name, Message.of(keys.get(0))));
    for (int row = 1; row <= CalendarInputs.SHIFTS; row++) {
      labels.put(CalendarInputs.name(row, "from"), Message.of("sheet.shift.from", row));
      labels.put(CalendarInputs.name(row, "to"), Message.of("sheet.shift.to", row));
    }
    for (int row = 1; row <= ChangeoverInputs.ROWS; row++) {
      labels.put(ChangeoverInputs.name(row, "from"), Message.of("sheet.changeover.from", row));
      labels.put(ChangeoverInputs.name(row, "to"), Message.of("sheet.changeover.to", row));
      labels.put(ChangeoverInputs.name(row, "time"), Message.of("sheet.changeover.time", row));
    }
    return Map.copyOf(labels);
  }

  /** Whether it holds anything, or the grid has a column that goes with it. */
  public boolean isOpen() {
    return COLUMNS.stream().anyMatch(sheet::shows)
        || names().anyMatch(name -> !sheet.setting(name).isBlank() || hasMistake(name));
  }

  public boolean opensFor(String column) {
    return COLUMNS.contains(column);
  }

  public boolean hasChangeovers() {
    return names()
        .anyMatch(name -> name.startsWith("changeover") && !sheet.setting(name).isBlank());
  }

  public boolean hasDaysOff() {
    return !areEmpty(List.of(CalendarInputs.HOLIDAYS, CalendarInputs.ZONE));
  }

  public Editor.Input input(String name) {
    if (!LABELS.containsKey(name)) {
      return editor.input(Fields.ofProblem(name).orElseThrow());
    }
    String hint = WORDS.containsKey(name) ? say(WORDS.get(name).get(1)) : "";
    String label = label(name).orElseThrow().in(language);
    return new Editor.Input(
        name, label, "", hint, sheet.setting(name), "", editor.mistakesAt(name));
  }

  /** Any number that the template has no place for, so that a new setting needs no markup. */
  public List<Editor.Input> otherNumbers() {
    return Sheet.SHOP_SETTINGS.stream()
        .filter(Setting.class::isInstance)
        .filter(it -> it != Setting.RESOURCE_STEP && it != Setting.CHANGEOVER_TIME)
        .map(editor::input)
        .toList();
  }

  public List<Line> shifts() {
    return IntStream.rangeClosed(1, CalendarInputs.SHIFTS).mapToObj(this::shift).toList();
  }

  public List<Line> changeovers() {
    return IntStream.rangeClosed(1, ChangeoverInputs.ROWS)
        .mapToObj(
            row -> {
              List<String> names = ChangeoverInputs.names(row);
              return new Line(
                  "", areEmpty(names), List.of(), names.stream().map(this::input).toList());
            })
        .toList();
  }

  private Line shift(int row) {
    List<String> words = List.of(say("sheet.weekdays").split(",", -1));
    List<String> names = CalendarInputs.names(row);
    List<Editor.Input> days = new ArrayList<>();
    for (int day = 0; day < words.size(); day++) {
      String name = names.get(day);
      days.add(new Editor.Input(name, words.get(day), "", "", sheet.setting(name), "", List.of()));
    }
    return new Line(
        Message.of("sheet.shift", row).in(language),
        areEmpty(names),
        days,
        names.stream().skip(words.size()).map(this::input).toList());
  }

  private boolean areEmpty(List<String> names) {
    return names.stream().allMatch(name -> sheet.setting(name).isBlank());
  }

  private boolean hasMistake(String name) {
    return !editor.mistakesAt(name).isEmpty();
  }

  private String say(String key) {
    return Message.of(key).in(language);
  }
}
