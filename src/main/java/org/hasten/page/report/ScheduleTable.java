package org.hasten.page.report;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hasten.chart.Labels;
import org.hasten.chart.ShownDates;
import org.hasten.model.Internal;
import org.hasten.model.Plan;

/** The table of allocations and times, with only the columns that apply to its jobs. */
@Internal
public record ScheduleTable(boolean hasMachines, List<Column> columns, List<Line> lines) {
  /** The most rows that a browser is asked to lay out in one go. */
  static final int MOST_AT_ONCE = 200;

  private static final int ROWS_IN_PART = 50;
  private static final int MOST_WITHOUT_SCROLLING = 30;

  /** The widths in pixels that {@code schedule.css} tells apart. */
  private static final List<Integer> WIDTHS = List.of(260, 300, 350, 400, 460, 520, 600, 700, 800);

  private static final int PADDING = 8;
  private static final int NAME_WIDTH = 66;

  /** {@link Labels} errs on the wide side, most of all for digits. */
  private static final double TYPICAL_SHARE = 0.88;

  /**
   * A value.
   *
   * @param label its column's heading and unit, for a screen too narrow for columns
   * @param exact the attribute that {@link Scaling} gives it
   */
  @Internal
  public record Cell(String label, String text, String exact, boolean isAmount) {
    static final String NOTHING = "–";

    public boolean isEmpty() {
      return text.equals(NOTHING);
    }
  }

  /** A column, with a cell for each job. */
  @Internal
  public record Column(String heading, String unit, List<Cell> cells) {}

  /**
   * A job, with a cell for each column. Its number counts from 1.
   *
   * @param machine empty where the table has no such column
   * @param diary its cells in one line, for a narrow screen; empty where they have no dates
   */
  @Internal
  public record Line(
      int number,
      String id,
      String note,
      String machine,
      List<Cell> cells,
      String diary,
      boolean late) {}

  /** Consecutive lines. A script adds a part that is held back once the answer is on show. */
  @Internal
  public record Part(List<Line> lines, boolean heldBack) {
    public String rows() {
      return ScheduleMarkup.rows(lines);
    }
  }

  /** The whole plan, for the screen. */
  static ScheduleTable of(Question question, Plan plan, Wording words, Scaling scaling) {
    ScheduleColumns all =
        new ScheduleColumns(
            question,
            plan.schedule(),
            ShownDates.of(question.problem(), words.language()),
            words,
            scaling);
    return of(
        question.problem().machines().size() > 1,
        plan.schedule(),
        all.amounts(),
        all.times(ShownDates::inTwoLines),
        slot -> all.dates().map(dates -> new DiaryLine(dates, words).of(slot)).orElse(""));
  }

  static ScheduleTable of(
      boolean hasMachines,
      List<Plan.Slot> slots,
      List<Column> first,
      List<Column> second,
      Function<Plan.Slot, String> diary) {
    List<Column> columns = Stream.concat(first.stream(), second.stream()).toList();
    List<Line> lines =
        IntStream.range(0, slots.size())
            .mapToObj(
                i -> {
                  Plan.Slot slot = slots.get(i);
                  List<Cell> cells = columns.stream().map(it -> it.cells().get(i)).toList();
                  return new Line(
                      i + 1,
                      slot.job().id(),
                      slot.job().note(),
                      hasMachines ? slot.machine() : "",
                      cells,
                      diary.apply(slot),
                      slot.tardiness() > 0);
                })
            .toList();
    return new ScheduleTable(hasMachines, columns, lines);
  }

  /** Whether it scrolls within its card. */
  public boolean isTall() {
    return lines.size() > MOST_WITHOUT_SCROLLING;
  }

  /** Whether it comes in parts, each of which is laid out only when it is near the screen. */
  public boolean isInParts() {
    return lines.size() > MOST_AT_ONCE;
  }

  public List<Part> parts() {
    int size = isInParts() ? ROWS_IN_PART : lines.size();
    return IntStream.iterate(0, from -> from < lines.size(), from -> from + size)
        .mapToObj(
            from ->
                new Part(
                    lines.subList(from, Math.min(lines.size(), from + size)), from >= MOST_AT_ONCE))
        .toList();
  }

  /** About how many pixels its columns need side by side, in small type. */
  public int leastWidth() {
    List<Integer> widths = columns.stream().map(ScheduleTable::width).toList();
    int widest = widths.stream().reduce(0, Math::max);
    // Parts cannot agree on their widths, so their columns are all alike.
    int values = isInParts() ? widest * widths.size() : widths.stream().reduce(0, Integer::sum);
    int name =
        lines.stream().allMatch(line -> line.note().isEmpty()) ? NAME_WIDTH : 3 * NAME_WIDTH / 2;
    int needed = values + name + (hasMachines ? NAME_WIDTH : 0);
    return WIDTHS.stream()
        .filter(it -> it >= needed)
        .findFirst()
        .orElse(WIDTHS.get(WIDTHS.size() - 1));
  }

  /** A cell breaks only between its lines, and a heading between any words. */
  private static int width(Column column) {
    Stream<String> words =
        Stream.of((column.heading() + ' ' + column.unit()).split(" |(?=\\p{IsHan})"));
    Stream<String> texts = column.cells().stream().flatMap(cell -> cell.text().lines());
    int widest = Stream.concat(words, texts).mapToInt(Labels::width).max().orElse(0);
    return (int) (TYPICAL_SHARE * widest) + PADDING;
  }
}
