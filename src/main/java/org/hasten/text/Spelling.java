package org.hasten.text;

import java.util.Locale;
import java.util.Optional;

/** Finds the word that somebody probably meant. Letter case is ignored. */
public final class Spelling {
  /** Pairs of letters compared for one suggestion, so that many long ids cannot stall a call. */
  private static final long MOST_COMPARISONS = 10_000_000;

  private Spelling() {}

  /** The nearest candidate, however far it is. The first wins a tie. */
  public static Optional<String> nearest(String word, Iterable<String> candidates) {
    String nearest = null;
    int least = Integer.MAX_VALUE;
    long comparisons = 0;
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - word.length()) >= least) {
        continue;
      }
      comparisons += (word.length() + 1L) * (candidate.length() + 1);
      if (comparisons > MOST_COMPARISONS) {
        break;
      }
      int distance = distance(word, candidate);
      if (distance < least) {
        least = distance;
        nearest = candidate;
      }
    }
    return Optional.ofNullable(nearest);
  }

  /** The nearest candidate, if it is near enough to be a slip of the fingers. */
  public static Optional<String> near(String word, Iterable<String> candidates) {
    return nearest(word, candidates)
        .filter(candidate -> distance(word, candidate) <= Math.max(1, candidate.length() / 3));
  }

  /** The fewest insertions, deletions, changes and swaps of neighbours from one to the other. */
  public static int distance(String one, String other) {
    String from = one.toLowerCase(Locale.ROOT);
    String to = other.toLowerCase(Locale.ROOT);
    int[][] rows = new int[3][to.length() + 1];
    for (int i = 0; i <= from.length(); i++) {
      int[] row = rows[i % 3];
      int[] above = rows[(i + 2) % 3];
      row[0] = i;
      for (int j = 1; j <= to.length(); j++) {
        if (i == 0) {
          row[j] = j;
          continue;
        }
        int change = from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1;
        row[j] = Math.min(above[j - 1] + change, Math.min(above[j], row[j - 1]) + 1);
        if (i > 1
            && j > 1
            && from.charAt(i - 1) == to.charAt(j - 2)
            && from.charAt(i - 2) == to.charAt(j - 1)) {
          row[j] = Math.min(row[j], rows[(i + 1) % 3][j - 2] + 1);
        }
      }
    }
    return rows[from.length() % 3][to.length()];
  }
}
