package org.hasten.format.table.sheet;

import com.fasterxml.jackson.core.io.NumberOutput;
import org.hasten.text.Decimals;

/** {@link Decimals#exact} for the million numbers of a large export: Jackson is far quicker. */
public final class Digits {
  private Digits() {}

  public static String of(double value) {
    String text = NumberOutput.toString(value, true);
    if (text.indexOf('E') >= 0) {
      return Decimals.exact(value);
    }
    return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
  }
}
