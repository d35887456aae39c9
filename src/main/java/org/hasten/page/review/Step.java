package org.hasten.page.review;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hasten.format.table.rows.Preview;
import org.hasten.format.table.sheet.Cell;
import org.hasten.model.Refusal;
import org.hasten.text.Language;
import org.hasten.text.Message;

/** A preview as the template shows it: menus, rows, and the hidden fields of a {@link StepForm}. */
public final class Step {
  /** These two bound the page, whatever the table's shape. */
  private static final int MOST_SKIPPED_ROWS = 200;

  private static final int MOST_SKIPPED_CELLS = 4_000;

  private static final Pattern WORD = Pattern.compile("\\p{L}");

  /** A column under its menu. */
  public record Column(Menu menu, String heading, boolean ignored) {}

  /**
   * A row with its box.
   *
   * @param reason why it is skipped, or empty
   * @param followsGap whether rows before it are not shown
   */
  public record Row(
      int number,
      String fieldName,
      boolean read,
      String reason,
      boolean followsGap,
      List<Value> values) {}

  /** A cell. */
  public record Value(String text, boolean ignored) {}

  /** A hidden field. */
  public record Hidden(String name, String value) {}

  private final TableKind kind;
  private final Reading reading;
  private final Preview preview;
  private final boolean remembers;
  private final Language language;
  private final List<Menu> questions;
  private final List<Column> columns;
  private final List<Row> rows = new ArrayList<>();

  public Step(TableKind kind, Reading reading, StepForm form, Language language) {
    this.kind = kind;
    this.reading = reading;
    this.language = language;
    preview = reading.preview().orElseThrow();
    remembers = form.remembers();
    questions = new Questions(preview, reading.picks(), language).menus();
    ColumnMenus menus = new ColumnMenus(kind, preview.meanings(), language);
    columns = preview.columns().stream().map(guess -> column(guess, menus)).toList();
    int room = Math.min(MOST_SKIPPED_ROWS, MOST_SKIPPED_CELLS / Math.max(1, columns.size()));
    for (Preview.Line line : preview.rows()) {
      if (line.skipped().isEmpty() || room-- > 0) {
        rows.add(row(line));
      }
    }
  }

  public List<Menu> questions() {
    return questions;
  }

  public List<Column> columns() {
    return columns;
  }

  public List<Row> rows() {
    return rows;
  }

  public boolean wasRefused() {
    return !reading.refused().isEmpty();
  }

  public int status() {
    return wasRefused() ? Refusal.Kind.INVALID.status() : 200;
  }

  public List<String> doubts() {
    List<Message> doubts = wasRefused() ? reading.refused() : preview.doubts();
    return Doubts.worded(doubts).stream().map(doubt -> doubt.in(language)).toList();
  }

  public boolean hasHeader() {
    return preview.headerRow() > 0;
  }

  public boolean remembers() {
    return remembers;
  }

  /** How many rows are read and skipped, once that is known. */
  public String count() {
    long skipped = preview.rows().stream().filter(line -> line.skipped().isPresent()).count();
    if (preview.size() == 0 && !preview.faults().isEmpty()) {
      return "";
    }
    String read = say(kind == TableKind.JOBS ? "review.jobs" : "review.runs", preview.size());
    return skipped == 0 ? read : say("review.andSkipped", read, skipped);
  }

  /** What each column is read as, since a wide table does not show all its menus at once. */
  public String summary() {
    List<Message> read =
        columns.stream()
            .filter(column -> !column.ignored)
            .map(column -> Message.of("review.readAs", column.heading, column.menu.chosen()))
            .toList();
    return read.isEmpty() ? "" : say("review.summary", read);
  }

  /** Says that the table goes on, if it does. */
  public String rest() {
    long more = preview.size() - rows.stream().filter(Row::read).count();
    long unseen = Math.max(0, more) + preview.rows().size() - rows.size();
    return unseen > 0 ? say("review.rest", unseen) : "";
  }

  public String confirmLabel() {
    return say(kind == TableKind.JOBS ? "review.useJobs" : "review.useRuns");
  }

  public List<Hidden> state() {
    Map<String, String> shown = new HashMap<>();
    questions.forEach(menu -> shown.put(menu.name(), menu.value()));
    columns.forEach(column -> shown.put(column.menu.name(), column.menu.value()));
    rows.forEach(row -> shown.put(Picks.row(row.number), row.read ? Picks.READ : Picks.SKIP));
    return List.of(
        new Hidden(StepForm.PICKS, reading.picks().text()),
        new Hidden(StepForm.SHOWN, new Picks(shown).text()),
        new Hidden(StepForm.DOUBTS, String.join(" ", Doubts.kinds(preview))));
  }

  public String rememberName() {
    return StepForm.REMEMBER;
  }

  /** A menu keeps the user's choice even where the reader refuses it, as for a second name. */
  private Column column(Preview.Guess guess, ColumnMenus menus) {
    String guessed = holdsNames(guess) ? kind.vocabulary().label() : guess.key();
    String key = reading.picks().values().getOrDefault(Picks.column(guess.index()), guessed);
    String heading =
        guess.heading().isEmpty()
            ? say("review.column", Cell.letters(guess.index()), "").strip()
            : guess.heading();
    return new Column(menus.over(guess, key), heading, key.isEmpty());
  }

  /** With no headings only this is guessed: a duration taken for a workload gives a wrong plan. */
  private boolean holdsNames(Preview.Guess guess) {
    return !hasHeader()
        && guess.equals(preview.columns().get(0))
        && preview.columns().stream().noneMatch(it -> it.key().equals(kind.vocabulary().label()))
        && preview.rows().stream().allMatch(line -> WORD.matcher(line.cells().get(0)).lookingAt());
  }

  private Row row(Preview.Line line) {
    String name = Picks.row(line.number());
    // While the columns are not known, the reader has not yet looked at any row.
    boolean read = line.skipped().isEmpty() && !reading.picks().get(name).equals(Picks.SKIP);
    int before = rows.isEmpty() ? line.number() : rows.get(rows.size() - 1).number;
    return new Row(
        line.number(),
        StepForm.PREFIX + name,
        read,
        line.skipped().map(reason -> reason.forPage().in(language)).orElse(""),
        rows.size() >= Preview.FIRST_ROWS && line.number() > before + 1,
        IntStream.range(0, columns.size())
            .mapToObj(i -> new Value(line.cells().get(i), columns.get(i).ignored))
            .toList());
  }

  private String say(String key, Object... arguments) {
    return Message.of(key, arguments).in(language);
  }
}
