package org.hasten.format.table.rows;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hasten.format.table.header.Heading;
import org.hasten.format.table.sheet.Cell;
import org.hasten.format.table.sheet.Row;

/** How much a row's label says that the row is a total. */
enum TotalLabel {
  /** A name like any other. */
  NONE,
  /** Only the word, such as "Grand total". */
  PLAIN,
  /** No job is called so: "Total hours", "Subtotal East", or "East Total" in a row with no id. */
  SURE,
  /** It names a group: "East total", "Total line 2". */
  OF_A_GROUP,
  /** Its work is a formula that adds up other rows of the same column. */
  FORMULA,
  /** It has no id, among rows that have one. */
  UNNAMED,
  /** It may head a group: "Phase 2", or a row with no number among rows that have one. */
  LEADING,
  /** It may as well be a job: "Sum invoices", "Total East". */
  POSSIBLE;

  private static final Set<String> WORDS =
      Set.of(
          ("total totals subtotal grandtotal sum σ average mean summe gesamt gesamtsumme"
                  + " zwischensumme gesamtergebnis totale totaal 合计 总计 小计 共计 总和 汇总 平均 平均值 合計 總計")
              .split(" ", -1));

  private static final List<String> STEMS =
      List.of("phase", "stage", "tota", "sum", "average", "mean", "gesamt", "ergebnis");

  private static final Pattern MENTION =
      Pattern.compile("(?i)\\b((sub-?)?totals?|sum|summe|ergebnis)\\b|[合总小]计|汇总");

  private static final Pattern PHASE = Pattern.compile("(?i)(?:phase|stage)\\b|(?:第.)?阶段");

  private static final Pattern SUBTOTAL = Pattern.compile("(?i)\\bsub[- ]?totals?\\b|小计");

  /** What is left of a label such as "Total for all jobs (h)" beside the word itself. */
  private static final Pattern GENERAL =
      Pattern.compile(
          "(?i)(?:\\b(?:of|for|all|the|grand|overall|project|estimated|planned|processing|times?"
              + "|durations?|work|workloads?|effort|jobs?|tasks?|orders?|h|hrs|hours|min|minutes"
              + "|days|t)\\b|工时|时间|时长|负荷量?|工作量|[^\\p{L}\\d])*+");

  /** A group's name is set off, numbered or lettered: "Total: East", "Total line 2". */
  private static final Pattern GROUP =
      Pattern.compile("(?i)\\s*(?:[-–] |[:：(]|of\\b|for\\b).*|.*(?:\\d|\\b\\p{L})\\W*");

  private static final Pattern STATISTIC =
      Pattern.compile(
          "(?i)(count|average|avg|mean|median|min(imum)?|max(imum)?|st(d\\.? ?)?dev|std|平均值?|计数|最[大小]值):?");

  private static final Pattern GROUP_AVERAGE = Pattern.compile("(?i).{1,50} (average|平均值)");
  private static final int LONGEST = 100;

  /** The label of a row, from its id if it has one, and otherwise from its other cells. */
  static TotalLabel of(Row row, Optional<Cell> id, boolean hasIdColumn) {
    if (id.isPresent() || !hasIdColumn) {
      return of(id.orElse(row.cells().get(0)).trimmed());
    }
    if (of(row.cells().get(0).trimmed()) == PLAIN) {
      return PLAIN;
    }
    return row.cells().stream()
            .map(Cell::trimmed)
            .anyMatch(
                text ->
                    !Set.of(NONE, LEADING).contains(of(text))
                        || GROUP_AVERAGE.matcher(text).matches())
        ? SURE
        : UNNAMED;
  }

  /** The label that a second name gives. Beside an id, it is never sure. */
  static TotalLabel ofAlias(Cell alias) {
    TotalLabel label = of(alias.trimmed());
    return label.isSure() || label == OF_A_GROUP ? OF_A_GROUP : NONE;
  }

  /** Whether a name is that of a figure about the rows above, such as Count. */
  static boolean isStatistic(String name) {
    return STATISTIC.matcher(name).matches();
  }

  private static TotalLabel of(String text) {
    if (text.equalsIgnoreCase("all") || text.equalsIgnoreCase("overall")) {
      return OF_A_GROUP;
    }
    if (text.length() > LONGEST || !mayMention(text)) {
      return NONE;
    }
    if (PHASE.matcher(text).lookingAt() && !MENTION.matcher(text).find()) {
      return LEADING;
    }
    if (WORDS.contains(Heading.of(text).name())) {
      return PLAIN;
    }
    Matcher word = MENTION.matcher(text);
    if (!word.find()) {
      return NONE;
    }
    String after = text.substring(word.end());
    if (SUBTOTAL.matcher(text).find()
        || GENERAL.matcher(text.substring(0, word.start()) + ' ' + after).matches()) {
      return SURE;
    }
    return GENERAL.matcher(after).matches() || GROUP.matcher(after).matches()
        ? OF_A_GROUP
        : POSSIBLE;
  }

  /** The quick way out for nearly every row. Each of the words in ASCII holds one of the stems. */
  private static boolean mayMention(String text) {
    if (!Cell.isAscii(text)) {
      return true;
    }
    if (letters(text) < "sum".length()) {
      return false;
    }
    String lower = text.toLowerCase(Locale.ROOT);
    for (String stem : STEMS) {
      if (lower.contains(stem)) {
        return true;
      }
    }
    return false;
  }

  private static int letters(String text) {
    int count = 0;
    for (int i = 0; i < text.length(); i++) {
      count += Character.isLetter(text.charAt(i)) ? 1 : 0;
    }
    return count;
  }

  /** Whether no job would be called so. */
  boolean isSure() {
    return this == PLAIN || this == SURE;
  }
}
