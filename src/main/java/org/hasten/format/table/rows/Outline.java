package org.hasten.format.table.rows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hasten.format.table.cells.Amounts;
import org.hasten.format.table.cells.Numeral;
import org.hasten.format.table.header.Column;
import org.hasten.format.table.header.Meaning;

/**
 * Which row each row belongs to, as in a project whose phases have tasks.
 *
 * @param parents for each row its parent, or {@link #TOP}
 * @param evidence what else must hold for a parent to be a summary, and not a job of its own
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Outline(int[] parents, Evidence evidence) {
  static final int TOP = -1;

  /** No real outline is deeper. It bounds the walk from a row to the top. */
  private static final int DEEPEST = 50;

  private static final Pattern NUMBERED =
      Pattern.compile("\\p{L}{0,5}\\d+(?:\\.\\d{1,6}){0,20}\\.?");

  private static final Pattern SUMMARY =
      Pattern.compile("(?i)(wbs )?summary( task)?|yes|true|是|摘要(任务)?");
  private static final Pattern OF_LEVELS = Pattern.compile("(?i)level|级");

  /** How a parent's number must compare with its children's, unless it has none. */
  enum Evidence {
    /** The table says in so many words that it is an outline. */
    NONE,
    /** A summary spans its tasks, so it is no shorter than the longest. */
    SPAN,
    /** Rows are grouped, or have levels, for many reasons. */
    SUM
  }

  /** The outlines that a table shows, the plainest first. */
  static List<Outline> in(List<Column> columns, String label, DataRows data) {
    int size = data.size();
    List<Outline> found = new ArrayList<>();
    List<Column> names = with(columns, label, Meaning.ALIAS.key());
    with(columns, Meaning.OUTLINE.key()).forEach(it -> stated(it, size).ifPresent(found::add));
    with(columns, Meaning.PARENT.key()).forEach(it -> found.add(byParents(it, names, size)));
    names.stream()
        .filter(column -> column.mayContain("."))
        .forEach(column -> found.add(byNumbers(column, size, Evidence.SPAN)));
    if (data.hasOutlineLevels()) {
      found.add(byDepth(size, data::outlineLevel, false, Evidence.SUM));
      found.add(byDepth(size, data::outlineLevel, true, Evidence.SUM));
    }
    for (Column column : names) {
      // Numbers are padded to line up, and so may be a whole column.
      if (size > 0 && indent(column, 0) == 0 && !Amounts.isAmount(column.get(0))) {
        found.add(byDepth(size, row -> indent(column, row), false, Evidence.SPAN));
      }
    }
    for (int row = 0; row < size; row++) {
      // A total stays one, whatever has landed in its column of levels.
      if (data.label(row).isSure()) {
        for (Outline outline : found) {
          outline.parents[row] = TOP;
        }
      }
    }
    found.removeIf(outline -> Arrays.stream(outline.parents).allMatch(parent -> parent == TOP));
    return found;
  }

  /** The outline in a column of levels, of numbers such as 1.2, or of words such as Summary. */
  private static Optional<Outline> stated(Column column, int size) {
    List<String> texts =
        IntStream.range(0, size).mapToObj(row -> column.get(row).trimmed()).toList();
    if (texts.stream().anyMatch(SUMMARY.asMatchPredicate())) {
      IntUnaryOperator depth = row -> SUMMARY.matcher(texts.get(row)).matches() ? 0 : 1;
      return Optional.of(
          byDepth(size, depth, false, column.isGuess() ? Evidence.SPAN : Evidence.NONE));
    }
    Evidence evidence = column.isGuess() && isVague(column) ? Evidence.SUM : Evidence.NONE;
    List<String> filled = texts.stream().filter(text -> !text.isEmpty()).toList();
    boolean hasRepeats = Set.copyOf(filled).size() < filled.size();
    boolean hasLevels =
        IntStream.range(0, size).noneMatch(row -> isOutlineNumber(column, row))
            && (OF_LEVELS.matcher(column.heading()).find() || (hasRepeats && !column.isGuess()));
    if (!hasLevels) {
      // A code that rows share says which group they are in, and none of them is the group.
      return hasRepeats ? Optional.empty() : Optional.of(byNumbers(column, size, evidence));
    }
    // An outline begins at its top. Floors and grades, which are levels too, need not.
    return evidence == Evidence.SUM
            && IntStream.range(0, size).anyMatch(row -> level(column, row) < level(column, 0))
        ? Optional.empty()
        : Optional.of(byDepth(size, row -> level(column, row), false, evidence));
  }

  /** Whether a heading such as Level or Type leaves open that it is about an outline. */
  static boolean isVague(Column column) {
    return !column.heading().matches("(?is).*(outline|wbs|indent|大纲).*");
  }

  private static List<Column> with(List<Column> columns, String... keys) {
    return columns.stream().filter(column -> List.of(keys).contains(column.key())).toList();
  }

  /** Whether a column that plainly holds an outline's levels has none for this row. */
  static boolean leavesOut(Column column, int row) {
    return OF_LEVELS.matcher(column.heading()).find()
        && !isVague(column)
        && level(column, row) == DEEPEST
        && !isOutlineNumber(column, row);
  }

  private static boolean isOutlineNumber(Column column, int row) {
    return level(column, row) == DEEPEST && column.get(row).text().contains(".");
  }

  /** A level such as 2. A row with none is in no outline. */
  private static int level(Column column, int row) {
    double level = Numeral.of(column.get(row).text(), 0).withPoint();
    return level >= 0 && level < DEEPEST && level == Math.rint(level) ? (int) level : DEEPEST;
  }

  /** One space before a name is more often a slip than an indent. */
  private static int indent(Column column, int row) {
    if (!Character.isSpaceChar(column.first(row))) {
      return 0;
    }
    String text = column.get(row).text();
    int spaces = 0;
    while (spaces < text.length() && Character.isSpaceChar(text.charAt(spaces))) {
      spaces++;
    }
    return text.startsWith("　") ? spaces : spaces / 2;
  }

  /** A row belongs to the nearest one that is less deep, above it or else below. */
  private static Outline byDepth(
      int size, IntUnaryOperator depth, boolean isBelow, Evidence evidence) {
    int[] parents = new int[size];
    int[] depths = IntStream.range(0, size).map(depth).map(it -> Math.min(it, DEEPEST)).toArray();
    int previous = TOP;
    for (int i = 0; i < size; i++) {
      int row = isBelow ? size - 1 - i : i;
      int parent = previous;
      while (parent != TOP && depths[parent] >= depths[row]) {
        parent = parents[parent];
      }
      parents[row] = depths[row] == DEEPEST ? TOP : parent;
      previous = depths[row] == DEEPEST ? previous : row;
    }
    return new Outline(parents, evidence);
  }

  /** 1.2 belongs to 1, if that stands above it with a 1.1 next. An inserted 1.5 does not. */
  private static Outline byNumbers(Column column, int size, Evidence evidence) {
    int[] parents = new int[size];
    Map<String, Integer> summaries = new HashMap<>();
    String previous = "";
    for (int row = 0; row < size; row++) {
      String text = column.get(row).trimmed();
      // The number may lead a name: "1.2 Fit planks".
      String number = text.indexOf(' ') < 0 ? text : text.substring(0, text.indexOf(' '));
      number = number.endsWith(".") ? number.substring(0, number.length() - 1) : number;
      number = number.endsWith(".0") ? number.substring(0, number.length() - 2) : number;
      int dot = number.lastIndexOf('.');
      parents[row] = TOP;
      if (dot > 0 && (evidence == Evidence.NONE || NUMBERED.matcher(number).matches())) {
        String above = number.substring(0, dot);
        boolean isFirst = evidence == Evidence.NONE || number.substring(dot).matches("\\.0*1");
        if (above.equals(previous)
            && isFirst
            && above.chars().filter(c -> c == '.').count() < DEEPEST) {
          summaries.put(above, row - 1);
        }
        parents[row] = summaries.getOrDefault(above, TOP);
      }
      previous = number;
    }
    return new Outline(parents, evidence);
  }

  private static Outline byParents(Column column, List<Column> names, int size) {
    Map<String, Integer> rows = new HashMap<>();
    for (Column name : names) {
      IntStream.range(0, size).forEach(row -> rows.putIfAbsent(name.get(row).trimmed(), row));
    }
    rows.remove("");
    int[] named = new int[size];
    Arrays.setAll(named, row -> rows.getOrDefault(column.get(row).trimmed(), TOP));
    int[] parents = new int[size];
    for (int row = 0; row < size; row++) {
      int ancestor = row;
      for (int steps = 0; steps <= DEEPEST && ancestor != TOP; steps++) {
        ancestor = named[ancestor];
      }
      // A row that never reaches the top is in a cycle, or below one.
      parents[row] = ancestor == TOP ? named[row] : TOP;
    }
    return new Outline(parents, column.isGuess() ? Evidence.SUM : Evidence.NONE);
  }
}
