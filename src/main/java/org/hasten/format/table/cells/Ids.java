package org.hasten.format.table.cells;

import java.text.Normalizer;
import java.util.regex.Pattern;
import org.hasten.format.table.sheet.Cell;

/**
 * Ids in cells. What people type is tidied. An exported id that would not survive this, or that a
 * spreadsheet would take for a formula, is written behind an apostrophe.
 */
public final class Ids {
  private static final String GUARD = "'";
  private static final String FORMULA_STARTS = "=+-@＝＋－＠";
  private static final char NO_BREAK_SPACE = 0xA0;

  private static final Pattern NO_CHOICE =
      Pattern.compile("(?i)n/?a|nan|null|none|any|all|tb[acd]|unassigned|\\*|无|不限|任意|待定");

  private Ids() {}

  /** The text without padding, so that ids that look the same are the same. */
  public static String tidy(String text) {
    String bare = Cell.trim(text);
    return Cell.isAscii(bare)
        ? bare
        : Normalizer.normalize(bare.replace(NO_BREAK_SPACE, ' '), Normalizer.Form.NFC);
  }

  /** Whether the id reads back as itself from a cell that holds just its text. */
  public static boolean isTidy(String id) {
    return !id.isEmpty() && !id.startsWith(GUARD) && tidy(id).equals(id);
  }

  public static boolean looksLikeFormula(String id) {
    return !id.isEmpty() && FORMULA_STARTS.indexOf(id.charAt(0)) >= 0;
  }

  public static String guard(String id) {
    return GUARD + id;
  }

  public static boolean isGuarded(String cell) {
    return cell.startsWith(GUARD);
  }

  /** The id in a cell that somebody else wrote, perhaps as ="007" to keep Excel from its zeros. */
  public static String typed(String cell) {
    String id = tidy(cell);
    boolean isWrapped =
        id.length() > 3 && id.startsWith("=\"") && id.indexOf('"', 2) == id.length() - 1;
    return isWrapped ? id.substring(2, id.length() - 1) : id;
  }

  /** The id in a cell of an export. */
  public static String unguard(String cell) {
    return isGuarded(cell) ? cell.substring(GUARD.length()) : tidy(cell);
  }

  /** Whether a cell under machines or families says that the job has none in particular. */
  public static boolean meansNoChoice(String text) {
    return NO_CHOICE.matcher(text).matches();
  }
}
