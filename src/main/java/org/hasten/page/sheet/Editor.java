package org.hasten.page.sheet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hasten.chart.Labels;
import org.hasten.format.table.jobs.JobVocabulary;
import org.hasten.model.Fields;
import org.hasten.model.Internal;
import org.hasten.model.Limits;
import org.hasten.model.Option;
import org.hasten.model.RequestField;
import org.hasten.model.Setting;
import org.hasten.model.Units;
import org.hasten.text.Decimals;
import org.hasten.text.Language;
import org.hasten.text.Message;

/** A sheet as the template shows it: every input with its words, its value and its mistakes. */
public final class Editor {
  private static final int USUAL_NAME_PIXELS = 84;

  /** An input outside the grid. */
  public record Input(
      String name,
      String label,
      String symbol,
      String hint,
      String value,
      String placeholder,
      List<Mistake> mistakes) {}

  /** One of several choices, with a second line of words. */
  public record Choice(String key, String label, String detail, boolean chosen) {}

  /** A setting that is one of several choices. */
  @Internal
  public record Menu(Input input, List<Choice> choices) {}

  /** A column of the grid. It is {@code fixed} while it cannot be hidden. */
  public record Column(
      String key,
      String label,
      String symbol,
      String subscript,
      String hint,
      boolean numeric,
      boolean usual,
      boolean shown,
      boolean fixed) {}

  /** A row of the grid. */
  public record Row(List<Cell> cells, List<Mistake> mistakes) {}

  /** A cell of the grid, with an id only while a mistake points at it. */
  public record Cell(Column column, String value, String id) {}

  private final Import imported;
  private final Sheet sheet;
  private final List<Mistake> mistakes;
  private final Limits limits;
  private final Language language;
  private final List<Column> columns;

  public Editor(Import imported, List<Mistake> mistakes, Limits limits, Language language) {
    this.imported = imported;
    this.sheet = imported.sheet();
    this.mistakes = mistakes;
    this.limits = limits;
    this.language = language;
    this.columns = Columns.ALL.stream().map(this::column).toList();
  }

  /** The name of a setting or a column, to stand alone. */
  public static Message label(String key) {
    return Message.of("field." + key).capitalised();
  }

  public List<Choice> examples() {
    return Examples.NAMES.stream()
        .map(
            name ->
                new Choice(
                    name,
                    Examples.words(name, "name", language),
                    Examples.words(name, "story", language),
                    name.equals(sheet.setting(Sheet.EXAMPLE))))
        .toList();
  }

  @Internal
  public Map<String, String> carried() {
    Map<String, String> values = new LinkedHashMap<>();
    Sheet.CARRIED.forEach(name -> values.put(name, sheet.setting(name)));
    return values;
  }

  public List<Choice> questions() {
    return Fields.GOALS.stream()
        .map(RequestField::key)
        .map(
            key ->
                new Choice(
                    key,
                    key.equals(Fields.GOALS.get(0).key())
                        ? aim(sheet.setting(Sheet.MEASURE.key()))
                        : say(key + ".question"),
                    say(key + ".given"),
                    key.equals(sheet.goal().key())))
        .toList();
  }

  /** What a budget is spent on, which depends on the measure. */
  @Internal
  public String aim(String measure) {
    String key =
        switch (measure) {
          case "completion" -> "sheet.aim.completion";
          case "tardiness" -> "sheet.aim.tardiness";
          case "maxTardiness" -> "sheet.aim.maxTardiness";
          default -> "sheet.budget.question";
        };
    return Message.of(key).in(language);
  }

  public List<Choice> rules() {
    return menu(Option.RULE).choices();
  }

  public List<Mistake> ruleMistakes() {
    return mistakesAt(Sheet.RULE);
  }

  public List<Input> goals() {
    return numberInputs(Fields.GOALS);
  }

  public List<Input> parameters() {
    return numberInputs(Sheet.PARAMETERS);
  }

  @Internal
  public ShopForm shop() {
    return new ShopForm(sheet, this, language);
  }

  @Internal
  public GridForm grid() {
    return new GridForm(sheet, language);
  }

  @Internal
  public List<Menu> shopMenus() {
    return Sheet.SHOP_SETTINGS.stream()
        .filter(Option.class::isInstance)
        .map(option -> menu((Option) option))
        .toList();
  }

  /** Whether an input may hold a date, which a keypad of digits cannot type. */
  @Internal
  public boolean takesDates(String key) {
    return Fields.ofProblem(key).filter(TypedDates::takesDates).isPresent();
  }

  public List<Input> units() {
    return Units.KEYS.stream().map(key -> input(Fields.ofProblem(key).orElseThrow())).toList();
  }

  public String timeUnit() {
    return sheet.timeUnit();
  }

  public String resourceUnit() {
    return sheet.resourceUnit();
  }

  public List<Column> columns() {
    return columns;
  }

  /** The other headings that a pasted column may have, a line for each. */
  public String headings(Column column) {
    return String.join("\n", JobVocabulary.plainNames(column.key()));
  }

  /** Whether a pasted table with this column and others holds whole jobs. */
  public boolean isWork(Column column) {
    return Columns.WORK.contains(column.key());
  }

  public List<Row> rows() {
    List<Column> shown = columns.stream().filter(Column::shown).toList();
    List<Row> rows = new ArrayList<>();
    for (Map<String, String> typed : sheet.rows()) {
      int index = rows.size();
      List<Mistake> own = mistakes.stream().filter(mistake -> mistake.row() == index).toList();
      rows.add(new Row(shown.stream().map(column -> cell(column, typed, own)).toList(), own));
    }
    return rows;
  }

  /** Hidden fields, by name, that let links follow a job that is renamed without a script. */
  public Map<String, String> formerNames() {
    return Links.formerNames(sheet);
  }

  /** Whether the names need a wider column than the usual one. */
  public boolean hasLongNames() {
    return sheet.rows().stream()
        .anyMatch(row -> Labels.width(Sheet.cell(row, Columns.ID)) > USUAL_NAME_PIXELS);
  }

  public int mostJobs() {
    return limits.jobs();
  }

  public List<String> importNotes() {
    return imported.notes().stream().map(note -> note.in(language)).toList();
  }

  public boolean importFailed() {
    return imported.status() != 200;
  }

  public String paste() {
    return imported.paste();
  }

  private static Cell cell(Column column, Map<String, String> row, List<Mistake> mistakes) {
    String id =
        mistakes.stream()
            .filter(mistake -> mistake.field().equals(column.key()))
            .map(Mistake::inputId)
            .findFirst()
            .orElse("");
    return new Cell(column, Sheet.cell(row, column.key()), id);
  }

  private List<Input> numberInputs(List<? extends RequestField> fields) {
    return fields.stream().filter(Setting.class::isInstance).map(this::input).toList();
  }

  Input input(RequestField field) {
    String usual =
        field instanceof Setting setting && setting.usual().isPresent()
            ? Decimals.exact(setting.usual().getAsDouble())
            : "";
    return new Input(
        field.key(),
        field.term().label().in(language),
        field.symbol(),
        field.hint().in(language),
        sheet.setting(field.key()),
        usual,
        mistakesAt(field.key()));
  }

  private Menu menu(Option option) {
    String chosen = sheet.setting(option.key());
    return new Menu(
        input(option),
        option.choices().stream()
            .map(it -> new Choice(it.key(), it.label().in(language), "", it.key().equals(chosen)))
            .toList());
  }

  private Column column(String key) {
    String symbol = Fields.ofJob(key).map(RequestField::symbol).orElse("");
    return new Column(
        key,
        Columns.label(key, sheet).in(language),
        symbol,
        symbol.isEmpty() ? "" : "j",
        Columns.hint(key, sheet).in(language),
        Columns.isNumber(key),
        Columns.USUAL.contains(key),
        sheet.shows(key),
        sheet.hasValues(key));
  }

  List<Mistake> mistakesAt(String name) {
    return mistakes.stream().filter(m -> m.row() < 0 && m.field().equals(name)).toList();
  }

  private String say(String key) {
    return Message.of("sheet." + key).in(language);
  }
}
