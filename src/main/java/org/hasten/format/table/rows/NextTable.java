package org.hasten.format.table.rows;

import java.util.regex.Pattern;
import org.hasten.format.table.cells.Amounts;
import org.hasten.format.table.header.ColumnMapping;
import org.hasten.format.table.header.Heading;
import org.hasten.format.table.header.Vocabulary;
import org.hasten.format.table.sheet.Cell;
import org.hasten.format.table.sheet.Row;

/** Knows the header of a second table below the first, such as a project's list of people. */
final class NextTable {
  private static final Pattern COMMON_HEADING =
      Pattern.compile(
          "(?i)resources?|resource name|person|employee|role|e-?mail|phone|rate|cost|capacity|date"
              + "|holidays?|shift|machines?|from|to|value|setting|姓名|资源名称|设备|日期|角色");

  /** What stands for a number that nobody knows yet. Such a row is a job, and is refused as one. */
  private static final Pattern UNKNOWN =
      Pattern.compile(
          "(?i)[^\\p{L}\\d]*|tb[acd]|n/?a|nan|none|null|unknown|pending|open|ongoing|done|待定|未定|未知|#.*");

  private static final Pattern TITLE_CASE = Pattern.compile("[\\p{Lu}\\p{Lo}]\\D*");

  private NextTable() {}

  /** Whether a row that is no repetition of the header begins another table. */
  static boolean beginsAt(Row row, boolean followsGap, ColumnMapping mapping) {
    if (row.cells().size() < 2 || Amounts.hasAmount(row)) {
      return false;
    }
    Vocabulary vocabulary = mapping.vocabulary();
    long headings = row.cells().stream().filter(cell -> isHeading(cell, vocabulary)).count();
    if (headings > 1 || !followsGap) {
      return headings > 1;
    }
    boolean hasWordForNumber =
        mapping.mainColumns().stream()
            .anyMatch(column -> !UNKNOWN.matcher(row.cell(column.index()).trimmed()).matches());
    boolean isOtherWidth = row.width() != mapping.header().row().width();
    // A workbook's rows have no width, and a spreadsheet saves all lines of a text with one.
    return headings == 1
        ? hasWordForNumber || isOtherWidth
        : hasWordForNumber
            && (isOtherWidth
                || row.cells().stream().map(Cell::trimmed).allMatch(TITLE_CASE.asMatchPredicate()));
  }

  /** A job may well be called B or W. */
  private static boolean isHeading(Cell cell, Vocabulary vocabulary) {
    String text = cell.trimmed();
    return text.length() > 1
        && (COMMON_HEADING.matcher(text).matches()
            || vocabulary.find(Heading.of(text)).isPresent());
  }
}
