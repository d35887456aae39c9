package org.hasten.chart;

/** Fits text into a width, by an estimate of its letters at 12 pixels, since no font is at hand. */
public final class Labels {
  private static final int ELLIPSIS = 12;

  private Labels() {}

  public static int width(String text) {
    return text.codePoints().map(Labels::width).sum();
  }

  /** Drops the middle of a long text, because ids tend to differ at their ends. */
  public static String fit(String text, int room) {
    if (width(text) <= room) {
      return text;
    }
    int[] letters = text.codePoints().toArray();
    int head = 0;
    int tail = 0;
    for (int used = ELLIPSIS; ; ) {
      boolean fromHead = head <= tail;
      used += width(letters[fromHead ? head : letters.length - 1 - tail]);
      if (used > room) {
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
