package org.hasten.format.table.rows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntToLongFunction;

/**
 * Finds the sums of a pivot table, which have plain names such as "East". The whole table must fall
 * into groups that each have their sum first, or each last.
 *
 * @param sums the rows that are sums
 * @param isSure whether more than the arithmetic says so
 */
record GroupSums(List<Integer> sums, boolean isSure) {
  private static final GroupSums NONE = new GroupSums(List.of(), false);

  /**
   * Looks for them.
   *
   * @param rows those that are not named as totals, from the top
   * @param grandTotals the numbers of those that are
   * @param filled the columns in which a row has something, as bits
   */
  static GroupSums find(
      int[] rows, double[] values, List<Double> grandTotals, IntToLongFunction filled) {
    List<Integer> sums = leading(rows, values);
    if (sums.isEmpty()) {
      int[] upwards = new int[rows.length];
      Arrays.setAll(upwards, at -> rows[rows.length - 1 - at]);
      sums = leading(upwards, values);
    }
    if (sums.isEmpty()) {
      return NONE;
    }
    Set<Integer> isSum = Set.copyOf(sums);
    List<Integer> members =
        Arrays.stream(rows).boxed().filter(row -> !isSum.contains(row)).toList();
    double all = sums.stream().mapToDouble(row -> values[row]).sum();
    boolean isSure =
        grandTotals.stream().anyMatch(total -> Totals.isNear(total, all))
            || (inAll(members, filled) & ~inAny(sums, filled)) != 0
            || (sums.size() > 2 && members.stream().map(row -> values[row]).distinct().count() > 3);
    return new GroupSums(sums.stream().sorted().toList(), isSure);
  }

  /** A sum of one row is only a repeated number, so at least two groups must have more. */
  private static List<Integer> leading(int[] rows, double[] values) {
    List<Integer> sums = new ArrayList<>();
    int large = 0;
    int at = 0;
    while (at < rows.length) {
      int head = at++;
      double wanted = values[rows[head]];
      double sum = 0;
      while (at < rows.length && sum < wanted && !Totals.isNear(wanted, sum)) {
        sum += values[rows[at++]];
      }
      if (!(wanted > 0 && Totals.isNear(wanted, sum))) {
        return List.of();
      }
      sums.add(rows[head]);
      large += at - head > 2 ? 1 : 0;
    }
    return large > 1 ? sums : List.of();
  }

  private static long inAll(List<Integer> rows, IntToLongFunction filled) {
    return rows.stream().mapToLong(filled::applyAsLong).reduce(-1L, (a, b) -> a & b);
  }

  private static long inAny(List<Integer> rows, IntToLongFunction filled) {
    return rows.stream().mapToLong(filled::applyAsLong).reduce(0L, (a, b) -> a | b);
  }
}
