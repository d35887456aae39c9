package org.hasten.page.planning;

import static java.util.regex.Matcher.quoteReplacement;
import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;

/** Rows of cells in one line of text, for a hidden field. {@code packed.js} does the same. */
final class PackedRows {
  private static final Pattern SPECIAL = Pattern.compile("[%,;\\p{Cntrl}]");
  private static final Pattern ESCAPE = Pattern.compile("%([0-7][0-9A-F])");

  private PackedRows() {}

  static String pack(List<List<String>> rows) {
    return rows.stream()
        .map(row -> row.stream().map(cell -> escape(cell, SPECIAL)).collect(joining(",")))
        .collect(joining(";"));
  }

  /** The rows that have this many cells. No page of ours writes any other. */
  static List<List<String>> unpack(String text, int cells) {
    return Arrays.stream(text.split(";", -1))
        .map(row -> Arrays.stream(row.split(",", -1)).map(PackedRows::unescape).toList())
        .filter(row -> row.size() == cells)
        .toList();
  }

  /** Writes each special character, which must be of ASCII, as a URL does. */
  static String escape(String text, Pattern special) {
    HexFormat hex = HexFormat.of().withUpperCase();
    return special
        .matcher(text)
        .replaceAll(it -> "%" + hex.toHexDigits((byte) it.group().charAt(0)));
  }

  private static String unescape(String cell) {
    return ESCAPE
        .matcher(cell)
        .replaceAll(it -> quoteReplacement(Character.toString(Integer.parseInt(it.group(1), 16))));
  }
}
