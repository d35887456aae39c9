package org.hasten.page.planning;

import static java.util.regex.Matcher.quoteReplacement;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** Rows of cells in one line of text, for a hidden field. {@code packed.js} does the same. */
final class PackedRows {
  private static final Pattern ESCAPE = Pattern.compile("%([0-7][0-9A-F])");

  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  private PackedRows() {}

  static String pack(List<List<String>> rows) {
    StringJoiner text = new StringJoiner(";");
    for (List<String> row : rows) {
      StringJoiner cells = new StringJoiner(",");
      row.forEach(cell -> cells.add(escape(cell, ',', ';')));
      text.add(cells.toString());
    }
    return text.toString();
  }

  /** The rows that have this many cells. No page of ours writes any other. */
  static List<List<String>> unpack(String text, int cells) {
    return Arrays.stream(text.split(";", -1))
        .map(row -> Arrays.stream(row.split(",", -1)).map(PackedRows::unescape).toList())
        .filter(row -> row.size() == cells)
        .toList();
  }

  /** Writes two ASCII separators, % and control characters as a URL does. */
  static String escape(String text, char separator, char other) {
    StringBuilder escaped = new StringBuilder();
    int copied = 0;
    for (int at = 0; at < text.length(); at++) {
      char letter = text.charAt(at);
      if (letter < ' ' || letter == '%' || letter == separator || letter == other) {
        escaped.append(text, copied, at).append('%').append(HEX.toHexDigits((byte) letter));
        copied = at + 1;
      }
    }
    return copied == 0 ? text : escaped.append(text, copied, text.length()).toString();
  }

  private static String unescape(String cell) {
    return ESCAPE
        .matcher(cell)
        .replaceAll(it -> quoteReplacement(Character.toString(Integer.parseInt(it.group(1), 16))));
  }
}
