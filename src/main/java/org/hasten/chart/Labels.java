package org.hasten.chart;

import static java.util.stream.Collectors.groupingBy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * Shortens text to a width in pixels. Widths are estimated for a 12-pixel font, since the server
 * has no font to measure with.
 */
public final class Labels {
  private static final int ELLIPSIS = 12;

  private Labels() {}

  public static int width(String text) {
    int width = 0;
    for (int at = 0; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
      width += width(text.codePointAt(at));
    }
    return width;
  }

  /** Fits each text. Those that would then look alike are shown from where they differ. */
  public static List<String> fitAll(List<String> texts, int maxWidth) {
    Map<String, List<String>> alike =
        texts.stream().collect(groupingBy(text -> fit(text, maxWidth)));
    return texts.stream()
        .map(text -> fitAmong(text, alike.getOrDefault(fit(text, maxWidth), List.of()), maxWidth))
        .toList();
  }

  private static String fitAmong(String text, List<String> alike, int maxWidth) {
    int[] letters = text.codePoints().toArray();
    int from =
        alike.stream()
            .filter(other -> !other.equals(text))
            .mapToInt(other -> Arrays.mismatch(letters, other.codePoints().toArray()))
            .min()
            .orElse(0);
    // Keeps a number whole: job-12 and job-13 become …12 and …13, not …2 and …3.
    while (from > 0 && Character.isDigit(letters[from - 1])) {
      from--;
    }
    return fit(from == 0 ? text : '…' + new String(letters, from, letters.length - from), maxWidth);
  }

  /** Drops the middle of a long text, because ids tend to differ at their ends. */
  private static String fit(String text, int maxWidth) {
    if (width(text) <= maxWidth) {
      return text;
    }
    int[] letters = text.codePoints().toArray();
    int head = 0;
    int tail = 0;
    for (int used = ELLIPSIS; ; ) {
      boolean fromHead = head <= tail;
      used += width(letters[fromHead ? head : letters.length - 1 - tail]);
      if (used > maxWidth) {
        return new String(letters, 0, head)
            + '…'
            + new String(letters, letters.length - tail, tail);
      }
      if (fromHead) {
        head++;
      } else {
        tail++;
      }
    }
  }

  private static int width(int letter) {
    if (letter >= 0x1100 || "MWmw@%".indexOf(letter) >= 0) {
      return 12;
    }
    if (" .,:;'!|ijl".indexOf(letter) >= 0) {
      return 4;
    }
    return Character.isUpperCase(letter) || Character.isDigit(letter) ? 8 : 7;
  }
}
