package org.hasten.page.working;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;
import org.hasten.chart.Figures;

/** The working's figures. Each has five digits or more, so that the next can be checked from it. */
final class Numbers {
  private static final int DIGITS = 5;

  /** Past this, a column's largest figure would be too long with the decimals of its smallest. */
  private static final int MOST_DIGITS = 7;

  private Numbers() {}

  static String figure(double value) {
    return Figures.grouped(Figures.significant(value, DIGITS));
  }

  /** Rows of equal length, each column written as by {@link #column}. */
  static List<List<String>> table(List<List<Double>> rows) {
    List<List<String>> columns =
        IntStream.range(0, rows.get(0).size())
            .mapToObj(i -> column(rows.stream().map(row -> row.get(i)).toList()))
            .toList();
    return IntStream.range(0, rows.size())
        .mapToObj(row -> columns.stream().map(column -> column.get(row)).toList())
        .toList();
  }

  /** With the same decimals throughout, unless the values are too far apart for that. */
  static List<String> column(List<Double> values) {
    List<String> alone =
        values.stream()
            .filter(Double::isFinite)
            .map(it -> Figures.significant(it, DIGITS))
            .toList();
    int decimals = alone.stream().mapToInt(it -> new BigDecimal(it).scale()).max().orElse(0);
    boolean aligns =
        alone.stream().noneMatch(it -> it.contains("e"))
            && alone.stream()
                .allMatch(it -> new BigDecimal(it).setScale(decimals).precision() <= MOST_DIGITS);
    return values.stream()
        .map(it -> aligns && Double.isFinite(it) ? withDecimals(it, decimals) : figure(it))
        .toList();
  }

  private static String withDecimals(double value, int decimals) {
    return Figures.grouped(
        new BigDecimal(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString());
  }
}
