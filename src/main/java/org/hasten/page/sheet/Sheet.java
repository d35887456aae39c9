package org.hasten.page.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hasten.format.json.ProblemWriter;
import org.hasten.format.table.Predecessors;
import org.hasten.format.table.settings.SettingTexts;
import org.hasten.http.Form;
import org.hasten.model.Fields;
import org.hasten.model.Internal;
import org.hasten.model.Job;
import org.hasten.model.JobList;
import org.hasten.model.JobText;
import org.hasten.model.Limits;
import org.hasten.model.Measure;
import org.hasten.model.Moment;
import org.hasten.model.Option;
import org.hasten.model.Place;
import org.hasten.model.Problem;
import org.hasten.model.Refusal;
import org.hasten.model.RequestField;
import org.hasten.model.Setting;
import org.hasten.model.Units;
import org.hasten.page.review.StepForm;
import org.hasten.text.Decimals;

/**
 * The form exactly as it was typed, right or wrong, so that it can always be shown again.
 *
 * @param settings the fields outside the grid, by name
 * @param rows each row's cells, by column; a cell may be missing
 * @param asked the columns that the user wants to see even while they are empty
 */
public record Sheet(
    Map<String, String> settings, List<Map<String, String>> rows, List<String> asked) {
  static final String GOAL = "goal";
  static final String RULE = Option.RULE.key();
  static final String EXAMPLE = "example";
  static final Setting START_TIME = Setting.START_TIME;
  static final Option MEASURE = Option.MINIMIZE;
  static final List<Setting> PARAMETERS =
      List.of(Setting.SETUP_WORKLOAD, Setting.EXPONENT, START_TIME);

  /** The other settings, each of which the page shows only while it is in use. */
  static final List<RequestField> SHOP_SETTINGS =
      Fields.OF_PROBLEM.stream()
          .filter(field -> field.since() > 1 && !Fields.GOALS.contains(field))
          .toList();

  /** Settings that have no control, and belong to the jobs that they were made for. */
  static final List<String> CARRIED = List.of("estimates", "ownPlan", "earlierPlan");

  /** The settings that say how far the jobs have got begin with this, and belong to them too. */
  private static final String PROGRESS = "progress.";

  /** Bounds the page that shows the form again, which is several times as large. */
  static final int MOST_CHARACTERS = 1_000_000;

  private static final int BLANK_ROWS = 3;
  private static final Pattern ROW_ACTION = Pattern.compile("(up|down|remove):([0-9]{1,6})");

  public static Sheet blank() {
    return new Sheet(Map.of(), Collections.nCopies(BLANK_ROWS, Map.of()), List.of());
  }

  /** The sheet that states this problem. */
  public static Sheet of(Problem problem) {
    Map<String, String> settings = new HashMap<>();
    for (RequestField field : Fields.OF_PROBLEM) {
      if (field == Option.RULE || Fields.isStated(field, problem)) {
        settings.put(field.key(), SettingTexts.text(field, problem));
      }
    }
    ProblemWriter.stated(problem)
        .forEach((f, value) -> settings.put(f.key(), text(value, problem.dateOf(f))));
    List<Map<String, String>> rows = new ArrayList<>();
    for (Job job : problem.jobs()) {
      Map<String, String> row = new HashMap<>();
      for (JobText text : JobText.values()) {
        row.put(text.key(), textCell(text, text.of(job)));
      }
      for (JobList list : JobList.values()) {
        row.put(list.key(), listCell(list, list.of(job)));
      }
      ProblemWriter.stated(problem, job)
          .forEach((f, v) -> row.put(f.key(), text(v, problem.dateOf(job, f))));
      rows.add(row);
    }
    return new Sheet(Map.of(), rows, List.of()).with(settings);
  }

  private static String text(double value, Optional<Moment> date) {
    return date.map(TypedDates::write).orElseGet(() -> Decimals.exact(value));
  }

  /** Reads the posted form. Only one that no page of ours sends is refused. */
  public static Sheet read(Form form, Limits limits) {
    long bytes = 0;
    Map<String, String> settings = new HashMap<>();
    for (String name : form.names()) {
      if (!name.equals("file") && !name.equals("paste") && !name.startsWith(StepForm.PREFIX)) {
        bytes += form.parts(name).stream().mapToLong(part -> part.length).sum();
        form.text(name).ifPresent(value -> settings.put(name, value));
      }
    }
    if (bytes > 2L * MOST_CHARACTERS) {
      throw tooMuchText();
    }
    List<Map<String, String>> rows = new ArrayList<>();
    for (String column : Columns.ALL) {
      List<String> cells = form.texts(Columns.fieldName(column));
      if (cells.size() > 2 * limits.jobs() + BLANK_ROWS) {
        throw tooManyJobs(limits);
      }
      for (int row = 0; row < cells.size(); row++) {
        if (row == rows.size()) {
          rows.add(new HashMap<>());
        }
        rows.get(row).put(column, cells.get(row));
      }
    }
    return new Sheet(settings, rows, form.texts("column"));
  }

  /** The settings that ask for the least of this measure on a budget, which stays if infinite. */
  @Internal
  public static Map<String, String> askingFor(Measure measure, double budget) {
    Map<String, String> settings = new TreeMap<>();
    settings.put(GOAL, Setting.BUDGET.key());
    settings.put(Option.MINIMIZE.key(), measure.key());
    if (Double.isFinite(budget)) {
      settings.put(Setting.BUDGET.key(), Decimals.exact(budget));
    }
    return settings;
  }

  /** The unit that was entered, or else the one in which the jobs' durations are written. */
  public String timeUnit() {
    String entered = Units.tidy(setting(Units.TIME));
    return entered.isEmpty() ? TypedNumbers.sharedUnit(rows) : entered;
  }

  public String resourceUnit() {
    return Units.tidy(setting(Units.RESOURCE));
  }

  public Sheet withUnits(String time, String resource) {
    return with(Map.of(Units.TIME, time, Units.RESOURCE, resource));
  }

  public boolean hasNoJobs() {
    return rows.stream().allMatch(Sheet::isBlank);
  }

  /** The sheet after one of the grid's buttons, which is how rows change without a script. */
  public Sheet edited(String action) {
    List<Map<String, String>> edited = new ArrayList<>(rows);
    Matcher onRow = ROW_ACTION.matcher(action);
    if (onRow.matches() && Integer.parseInt(onRow.group(2)) < rows.size()) {
      int row = Integer.parseInt(onRow.group(2));
      switch (onRow.group(1)) {
        case "up" -> Collections.swap(edited, row, Math.max(0, row - 1));
        case "down" -> Collections.swap(edited, row, Math.min(rows.size() - 1, row + 1));
        default -> edited.remove(row);
      }
    }
    if (action.equals("add") || edited.isEmpty()) {
      edited.add(Map.of());
    }
    return new Sheet(settings, Links.followRows(rows, edited), asked);
  }

  /** The sheet with these settings changed. A goal among them becomes the question. */
  public Sheet with(Map<String, String> changes) {
    Map<String, String> changed = new HashMap<>(settings);
    Optional.ofNullable(changes.get(CalendarInputs.JSON))
        .ifPresent(json -> changed.putAll(CalendarInputs.spread(json)));
    Optional.ofNullable(changes.get(ChangeoverInputs.JSON))
        .ifPresent(json -> changed.putAll(ChangeoverInputs.spread(json)));
    changes.forEach(
        (name, text) -> {
          if (!name.equals(CalendarInputs.JSON) && !name.equals(ChangeoverInputs.JSON)) {
            changed.put(name, name.equals(MachineInput.NAME) ? MachineInput.spread(text) : text);
          }
        });
    Fields.GOALS.stream()
        .filter(goal -> SettingTexts.statesGoal(changes, goal.key()))
        .findFirst()
        .ifPresent(goal -> changed.put(GOAL, goal.key()));
    return new Sheet(changed, rows, asked);
  }

  /**
   * Other jobs under the same settings. An example's story no longer fits them. Progress and the
   * like stay only with a newer list of the same jobs: one that has most of these names.
   */
  Sheet withRows(List<Map<String, String>> others) {
    Set<String> names = names(rows);
    long same = names(others).stream().filter(names::contains).count();
    Map<String, String> kept = new HashMap<>(settings);
    if (2 * same <= names.size()) {
      kept.keySet().removeIf(name -> CARRIED.contains(name) || name.startsWith(PROGRESS));
    }
    return new Sheet(kept, others, List.of()).with(Map.of(EXAMPLE, ""));
  }

  private static Set<String> names(List<Map<String, String>> rows) {
    return rows.stream()
        .map(row -> cell(row, Columns.ID).strip())
        .filter(name -> !name.isEmpty())
        .collect(Collectors.toSet());
  }

  public String setting(String name) {
    return settings.getOrDefault(name, "");
  }

  public RequestField goal() {
    return Fields.GOALS.stream()
        .filter(goal -> goal.key().equals(setting(GOAL)))
        .findFirst()
        .orElse(Setting.BUDGET);
  }

  boolean hasUnits() {
    return !timeUnit().isEmpty() || !resourceUnit().isEmpty();
  }

  boolean hasValues(String column) {
    return rows.stream().anyMatch(row -> !cell(row, column).isBlank());
  }

  /** A column that holds anything always shows, so nothing acts unseen. */
  boolean shows(String column) {
    if (column.equals(Columns.ID)
        || Columns.group(column).stream().anyMatch(it -> asked.contains(it) || hasValues(it))) {
      return true;
    }
    if (column.equals(Columns.FIXED_TIME)) {
      return shows(Columns.SHORTENING.get(0));
    }
    return Columns.USUAL.contains(column)
        && (hasValues(Columns.WORKLOAD)
            || !(shows(Columns.FIXED_TIME) || shows(Columns.TWO_POINTS.get(0))));
  }

  List<String> shownColumns() {
    return Columns.ALL.stream().filter(this::shows).toList();
  }

  static String cell(Map<String, String> row, String column) {
    return row.getOrDefault(column, "");
  }

  /** The jobs' own names are left to {@link Renaming}. */
  static String textCell(JobText field, String text) {
    return field == JobText.ID ? text : CellText.write(text);
  }

  static String listCell(JobList field, List<String> ids) {
    return field == JobList.AFTER ? Predecessors.write(ids) : CellText.writeList(ids);
  }

  static String jobName(List<Map<String, String>> rows, int row) {
    String id = cell(rows.get(row), Columns.ID).strip();
    return id.isEmpty() ? nameOfRow(row) : id;
  }

  /** A job with no name is named after its row, as the cell's placeholder shows. */
  static String nameOfRow(int row) {
    return "J" + (row + 1);
  }

  static boolean isBlank(Map<String, String> row) {
    return row.values().stream().allMatch(String::isBlank);
  }

  static Refusal tooManyJobs(Limits limits) {
    return Refusal.of(Refusal.Kind.TOO_LARGE, Place.JOBS, "sheet.manyJobs", limits.jobs());
  }

  static Refusal tooMuchText() {
    return Refusal.of(Refusal.Kind.TOO_LARGE, Place.JOBS, "sheet.muchText", MOST_CHARACTERS);
  }
}
