package org.hasten.format.table.sheet;

import java.util.Optional;
import org.hasten.model.TimeScale;
import org.hasten.text.Message;

/**
 * One cell of a sheet.
 *
 * @param column counted from 0
 * @param scale the unit of time that a workbook's format shows beside a number, as in 2 h
 */
public record Cell(int column, Kind kind, String text, Optional<TimeScale> scale) {
  /** What a workbook knows about a cell. In delimited text, every cell is {@link #TEXT}. */
  public enum Kind {
    TEXT,
    /** Its text has a decimal point, whatever the user's locale shows. */
    NUMBER,
    /** A number that is shown as a percentage. Its text is the fraction. */
    PERCENT,
    /** A number that is shown as a date, with or without a time of day. Its text is in ISO 8601. */
    DATE,
    /** Such as {@code #REF!}. */
    ERROR,
    /** A formula that was saved without its value, or with a placeholder for it. */
    FORMULA,
    /**
     * A number that is shown as a time or a duration, with no date. Its text is {@code H:MM:SS},
     * where the hours may pass 24 or be negative, and the seconds may have a fraction.
     */
    TIME
  }

  public Cell(int column, Kind kind, String text) {
    this(column, kind, text, Optional.empty());
  }

  public static Cell empty(int column) {
    return new Cell(column, Kind.TEXT, "");
  }

  /** A column's name in a spreadsheet: A to Z, then AA. */
  public static String letters(int column) {
    return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
  }

  /** The text without its padding, which includes no-break spaces and what cannot be seen. */
  public static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isPadding(text.charAt(start))) {
      start++;
    }
    while (start < end && isPadding(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  public static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > Byte.MAX_VALUE) {
        return false;
      }
    }
    return true;
  }

  private static boolean isPadding(char c) {
    if (c > ' ' && c <= Byte.MAX_VALUE) {
      return false;
    }
    return switch (c) {
      // The filling of fixed-width exports, DOS's end of file, and two spaces of no width.
      case 0, 0x1A, 0x200B, 0xFEFF -> true;
      default -> Character.isWhitespace(c) || Character.isSpaceChar(c);
    };
  }

  public String trimmed() {
    return trim(text);
  }

  public boolean isBlank() {
    for (int i = 0; i < text.length(); i++) {
      if (!isPadding(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  /** The text for a message: trimmed, and cut short if it is long. */
  public String shown() {
    return Message.clip(trimmed());
  }
}
