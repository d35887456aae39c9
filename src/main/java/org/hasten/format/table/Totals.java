package org.hasten.format.table;

import java.util.Set;

/** Tells a row of totals from a job, by its label and by whether its number is the sum above it. */
final class Totals {
  private static final Set<String> LABELS =
      Set.of(
          "total",
          "totals",
          "subtotal",
          "grandtotal",
          "sum",
          "σ",
          "average",
          "mean",
          "summe",
          "gesamt",
          "gesamtsumme",
          "totale",
          "totaal",
          "合计",
          "总计",
          "小计",
          "共计",
          "总和",
          "汇总",
          "平均",
          "平均值",
          "合計",
          "總計");

  /** A saved total is the rounded sum, and not the sum of the rounded numbers. */
  private static final double LABELLED_SLACK = 1e-2;

  private static final double SLACK = 1e-9;

  private double all;
  private double group;
  private int count;

  static boolean isLabel(String text) {
    return LABELS.contains(Heading.of(text).name());
  }

  /** Counts a row that is a job. */
  void add(double value) {
    if (!Double.isNaN(value)) {
      all += value;
      group += value;
      count++;
    }
  }

  /** Whether a row that is called a total bears that out. If so, the next subtotal starts here. */
  boolean confirms(double value) {
    boolean matches = isNear(value, all, LABELLED_SLACK) || isNear(value, group, LABELLED_SLACK);
    if (count > 0 && matches) {
      group = 0;
    }
    return count > 0 && matches;
  }

  /** Whether a value is the sum of all before it, and these are at least so many. */
  boolean isSum(double value, int fewest) {
    return count >= fewest && value > 0 && isNear(value, all, SLACK);
  }

  private static boolean isNear(double value, double sum, double slack) {
    return Math.abs(value - sum) <= slack * Math.abs(sum);
  }
}
