package org.hasten.format.table.rows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Tells rows of totals from jobs, by their labels and by whether their numbers add up. */
final class Totals {
  /** A saved total is the rounded sum, and not the sum of the rounded numbers. */
  private static final double LABELLED_SLACK = 1e-2;

  private static final double SLACK = 1e-9;

  /** A subtotal of subtotals reaches back over at most this many groups. */
  private static final int MOST_GROUPS = 50;

  /** What a row is. */
  enum Verdict {
    JOB,
    /** Read as a job, though it could be a total. */
    JOB_THAT_ADDS_UP,
    /** Read as a job, though it is named like a group's total. */
    JOB_NAMED_AS_TOTAL,
    TOTAL,
    /** Refused: it is named as a total and is no sum. */
    TOTAL_THAT_DOES_NOT,
    /** Refused: it is a sum, and its name fits a job as well as a total. */
    EITHER
  }

  /** What to take a row for whose label and sum leave a doubt. */
  private enum Leaning {
    TOTAL,
    JOB,
    NEITHER
  }

  /** The sum of the jobs, and how many there are, from the top down to some row. */
  private record Running(double sum, int count) {}

  private final TotalLabel[] labels;
  private final double[] values;

  private final double allUnlabelled;

  /** The most by which a number may have been rounded; 0 if they are all whole. */
  private final double rounding;

  private Totals(TotalLabel[] labels, double[] values) {
    this.labels = labels;
    this.values = values;
    rounding = rounding(values);
    allUnlabelled =
        IntStream.range(0, values.length)
            .filter(row -> labels[row] == TotalLabel.NONE && !Double.isNaN(values[row]))
            .mapToDouble(row -> values[row])
            .sum();
  }

  /**
   * Judges each row.
   *
   * @param values each row's number in the main column, or NaN
   */
  static Verdict[] judge(TotalLabel[] labels, double[] values) {
    Totals totals = new Totals(labels, values);
    Verdict[] asTotals = totals.judgeAll(Leaning.TOTAL);
    int[] doubtful =
        totals.rowsCalled(label -> label != TotalLabel.NONE && label != TotalLabel.PLAIN);
    // Several that all add up are no coincidence. Otherwise a grand total may settle it.
    if (doubtful.length == 0
        || (doubtful.length > 1 && allAre(Verdict.TOTAL, doubtful, asTotals))) {
      return asTotals;
    }
    Verdict[] asJobs = totals.judgeAll(Leaning.JOB);
    int[] plain =
        Arrays.stream(totals.rowsCalled(TotalLabel::isSure))
            .filter(row -> !Double.isNaN(values[row]))
            .toArray();
    boolean fitsTotals = allAre(Verdict.TOTAL, plain, asTotals);
    if (fitsTotals != allAre(Verdict.TOTAL, plain, asJobs)) {
      return fitsTotals ? asTotals : asJobs;
    }
    return totals.judgeAll(Leaning.NEITHER);
  }

  private Verdict[] judgeAll(Leaning leaning) {
    Verdict[] verdicts = new Verdict[values.length];
    Running above = new Running(0, 0);
    List<Running> groupStarts = new ArrayList<>(List.of(above));
    for (int row = 0; row < values.length; row++) {
      verdicts[row] =
          labels[row] == TotalLabel.NONE
              ? judgeUnlabelled(row, above)
              : judgeLabelled(row, summed(row, above, groupStarts), leaning);
      if (verdicts[row] != Verdict.TOTAL && !Double.isNaN(values[row])) {
        above = plus(above, values[row]);
      } else {
        groupStarts.add(above);
        if (groupStarts.size() > MOST_GROUPS) {
          groupStarts.remove(1);
        }
      }
    }
    return verdicts;
  }

  /** Three named jobs of 10, 20 and 30 are too common to remark on. */
  private Verdict judgeUnlabelled(int row, Running above) {
    boolean isLast = row == values.length - 1;
    return isLast && above.count > 2 && values[row] != 0 && isNear(values[row], above.sum, SLACK)
        ? Verdict.JOB_THAT_ADDS_UP
        : Verdict.JOB;
  }

  private Verdict judgeLabelled(int row, int summed, Leaning leaning) {
    TotalLabel label = labels[row];
    if (label == TotalLabel.FORMULA) {
      return Verdict.TOTAL;
    }
    if (label.isSure()) {
      return summed > 0 || Double.isNaN(values[row]) ? Verdict.TOTAL : Verdict.TOTAL_THAT_DOES_NOT;
    }
    return summed == 0 && label == TotalLabel.OF_A_GROUP
        ? Verdict.JOB_NAMED_AS_TOTAL
        : judgeDoubtful(row, summed, leaning);
  }

  private Verdict judgeDoubtful(int row, int summed, Leaning leaning) {
    TotalLabel label = labels[row];
    if (summed == 0 || values[row] == 0 || leaning == Leaning.JOB) {
      return Verdict.JOB;
    }
    if (leaning == Leaning.TOTAL || label == TotalLabel.OF_A_GROUP) {
      return Verdict.TOTAL;
    }
    if (summed == 1) {
      return Verdict.JOB_THAT_ADDS_UP;
    }
    return label == TotalLabel.POSSIBLE ? Verdict.EITHER : Verdict.TOTAL;
  }

  /** How many rows add up to this one: those above since some total, or those below. */
  private int summed(int row, Running above, List<Running> groupStarts) {
    boolean isSure = labels[row].isSure();
    double slack = isSure ? LABELLED_SLACK : SLACK;
    if (labels[row] == TotalLabel.LEADING) {
      return summedBelow(row, slack);
    }
    int count = summedAbove(row, above, groupStarts, slack);
    if (count > 0) {
      return count;
    }
    if (isSure && above.count == 0 && isNear(values[row], allUnlabelled, slack)) {
      return values.length - 1;
    }
    int below = labels[row] == TotalLabel.POSSIBLE ? 0 : summedBelow(row, slack);
    return below == 1 && labels[row] == TotalLabel.OF_A_GROUP ? 0 : below;
  }

  private int summedAbove(int row, Running above, List<Running> groupStarts, double slack) {
    double rounded = labels[row].isSure() || labels[row] == TotalLabel.OF_A_GROUP ? rounding : 0;
    for (Running start : groupStarts) {
      int count = above.count - start.count;
      double sum = above.sum - start.sum;
      // The errors of rounding partly cancel, so they grow with the root of their number.
      if (count > 0
          && (isNear(values[row], sum, slack)
              || Math.abs(values[row] - sum) <= 2 * rounded * Math.sqrt(count - 1.0))) {
        return count;
      }
    }
    return 0;
  }

  /** How many of the plainly named rows that follow add up to this one. */
  private int summedBelow(int row, double slack) {
    Running group = new Running(0, 0);
    for (int next = row + 1; next < values.length && labels[next] == TotalLabel.NONE; next++) {
      group = plus(group, values[next]);
      if (isNear(values[row], group.sum, slack)) {
        return group.count;
      }
    }
    return 0;
  }

  private static double rounding(double[] values) {
    for (int scale : new int[] {1, 10, 100}) {
      if (Arrays.stream(values)
          .noneMatch(it -> Math.abs(it * scale - Math.rint(it * scale)) > 1e-6)) {
        return scale == 1 ? 0 : 0.5 / scale;
      }
    }
    return 0;
  }

  private int[] rowsCalled(Predicate<TotalLabel> isWanted) {
    return IntStream.range(0, labels.length).filter(row -> isWanted.test(labels[row])).toArray();
  }

  private static boolean allAre(Verdict verdict, int[] rows, Verdict[] verdicts) {
    return Arrays.stream(rows).allMatch(row -> verdicts[row] == verdict);
  }

  private static Running plus(Running running, double value) {
    return Double.isNaN(value) ? running : new Running(running.sum + value, running.count + 1);
  }

  static boolean isNear(double value, double sum) {
    return isNear(value, sum, SLACK);
  }

  private static boolean isNear(double value, double sum, double slack) {
    return Math.abs(value - sum) <= slack * Math.abs(sum);
  }
}
