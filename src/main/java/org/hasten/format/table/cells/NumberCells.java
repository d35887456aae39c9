package org.hasten.format.table.cells;

import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.hasten.format.table.sheet.Cell;
import org.hasten.text.Message;

/** The numbers of one table or form, read under the decimal mark that they show together. */
public final class NumberCells {
  /** How accountants write "nothing". */
  private static final Set<String> DASHES = Set.of("-", "--", "–", "—");

  private static final Pattern NO_LIMIT = Pattern.compile("(?i)inf(inity)?|∞|none|unlimited|无|不限");

  private static final Pattern DATE =
      Pattern.compile(
          "\\d{1,4}([-/.])\\d{1,2}\\1\\d{1,4}([ T].*)?|\\d{1,2}/\\d{1,2}|\\d+[年月].*"
              + "|(?i:(\\d{1,2}[-. ]+)?(jan|feb|m[aä]r|apr|ma[yi]|ju[nl]|aug|sep|o[ck]t|nov|de[cz])"
              + "([-. ]+\\d{1,4})?)");

  private static final Pattern CLOCK = Pattern.compile("\\d+[:：]\\d\\d.*");

  /** Where the numbers come from, which decides what goes without saying. */
  public enum Source {
    /** One decimal mark throughout, and no assumption about which. */
    FILE,
    /** The same, but a point is decimal unless a decimal comma is seen. */
    COMMA_SEPARATED,
    /** As the last, but each cell may have its own mark, since a form mixes our text and theirs. */
    FORM
  }

  private final Source source;
  private final boolean isTyped;
  private int points;
  private int commas;
  private String pointExample = "";
  private String commaExample = "";

  public NumberCells(Source source, boolean isTyped) {
    this.source = source;
    this.isTyped = isTyped;
  }

  /** The number in a cell that has no others to show its decimal mark, or NaN after a fault. */
  public static double readAlone(Cell cell, Consumer<Message> fault) {
    return new NumberCells(Source.FILE, false).read(cell, 0, fault);
  }

  /** Whether a trimmed cell is empty or a dash. */
  public static boolean meansNothing(String text) {
    return text.isEmpty() || DASHES.contains(text);
  }

  /** The same, or a word that says that there is no limit. */
  public static boolean meansNoLimit(String text) {
    return meansNothing(text) || NO_LIMIT.matcher(text).matches();
  }

  /**
   * The number in a cell that is not blank, or NaN after a fault.
   *
   * @param power the power of ten of the column's unit
   */
  public double read(Cell cell, int power, Consumer<Message> fault) {
    String text = cell.trimmed();
    double value =
        switch (cell.kind()) {
          case TEXT -> readText(text, power, fault);
          case NUMBER -> readStored(text, power, fault);
          case PERCENT -> readStored(text, 0, fault);
          case DATE, TIME -> fail(fault, "table.date", text);
          case ERROR -> fail(fault, "table.errorCell", text);
          case FORMULA -> fail(fault, "table.unsaved", text);
        };
    return Double.isInfinite(value) ? fail(fault, "table.beyondDouble", text) : value;
  }

  /**
   * Takes note of a cell's decimal mark. All cells are observed before any is read.
   *
   * @return what reading it with no unit will give, unless the table {@link #hasTwoMarks}; NaN if
   *     that is not yet known, or a fault
   */
  public double observe(String text) {
    Numeral numeral = Numeral.of(text, 0);
    if (numeral.needsPoint() && points++ == 0) {
      pointExample = Message.clip(Cell.trim(text));
    } else if (numeral.needsComma() && commas++ == 0) {
      commaExample = Message.clip(Cell.trim(text));
    }
    double value = numeral.needsComma() ? numeral.withComma() : numeral.withPoint();
    return numeral.isAmbiguous() || Double.isInfinite(value) ? Double.NaN : value;
  }

  public boolean hasTwoMarks() {
    return points > 0 && commas > 0;
  }

  private static double readStored(String text, int power, Consumer<Message> fault) {
    double value = Numeral.of(text, power).withPoint();
    return Double.isNaN(value) ? fail(fault, "table.notNumber", text) : value;
  }

  private double readText(String text, int power, Consumer<Message> fault) {
    Numeral numeral = Numeral.of(text, power);
    if (!numeral.isNumber()) {
      return fail(fault, whyNoNumber(text), text);
    }
    if (numeral.isAmbiguous()) {
      return decide(numeral, text, fault);
    }
    boolean isOdd = points >= commas ? numeral.needsComma() : numeral.needsPoint();
    if (isOdd && source != Source.FORM && hasTwoMarks()) {
      String other = numeral.needsComma() ? pointExample : commaExample;
      fault.accept(Message.of("table.twoMarks", Message.clip(text), other));
      return Double.NaN;
    }
    return numeral.needsComma() ? numeral.withComma() : numeral.withPoint();
  }

  /** Only in a file can the cause be a spreadsheet's conversion, which its user must undo there. */
  private String whyNoNumber(String text) {
    if (CLOCK.matcher(text).matches()) {
      return isTyped ? "table.typedClock" : "table.date";
    }
    if (DATE.matcher(text).matches()) {
      return isTyped ? "table.typedDate" : "table.date";
    }
    return "table.notNumber";
  }

  private double decide(Numeral numeral, String text, Consumer<Message> fault) {
    boolean hasPoint = Math.abs(numeral.withPoint()) < Math.abs(numeral.withComma());
    // In a form the other cells may be ours, so they can show a decimal mark but no thousands.
    boolean isForm = source == Source.FORM;
    if (commas == 0 && (hasPoint ? points > 0 || source != Source.FILE : points > 0 && !isForm)) {
      return numeral.withPoint();
    }
    if (commas > 0 && points == 0 && !(isForm && hasPoint)) {
      return numeral.withComma();
    }
    String digits = text.replaceAll("[.,．，。]", "");
    String longer = text.replaceFirst("[.,．，。]\\p{Nd}{3}", "$0\\0");
    fault.accept(
        Message.of(
            "table.ambiguous",
            text,
            Math.max(numeral.withPoint(), numeral.withComma()),
            Math.min(numeral.withPoint(), numeral.withComma()),
            digits,
            longer));
    return Double.NaN;
  }

  private static double fail(Consumer<Message> fault, String messageKey, String text) {
    fault.accept(Message.of(messageKey, Message.clip(text)));
    return Double.NaN;
  }
}
