package org.hasten.page.sheet;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hasten.format.table.jobs.TimeColumn;
import org.hasten.model.JobDraft;
import org.hasten.model.JobField;
import org.hasten.text.Message;

/**
 * Turns a row's {@link TimeColumn}s into the model's fields.
 *
 * @param number reads a column's cell, and gives NaN after a fault
 * @param fault takes a column and what is wrong in it
 */
record JobTimes(
    Map<String, String> row, ToDoubleFunction<String> number, BiConsumer<String, Message> fault) {
  static final JobField WORKLOAD = JobField.WORKLOAD;
  static final JobField FIXED_TIME = JobField.FIXED_TIME;

  private static final String SHORTEST = TimeColumn.SHORTEST_TIME.key();
  private static final String COST = TimeColumn.SHORTENING_COST.key();

  /** How nearly a power law must give both times back. Only rounding may be left. */
  private static final double TOLERANCE = 1e-9;

  /** A job takes this time with this amount of resource. */
  private record Point(double time, double amount, String timeColumn, String amountColumn) {}

  void applyTo(JobDraft job) {
    boolean hasPoints = Columns.TWO_POINTS.stream().anyMatch(this::has);
    if (!hasPoints && !has(SHORTEST) && !has(COST)) {
      return;
    }
    if (!has(Columns.FIXED_TIME)) {
      // So that a row with a fault here is not also said to have no time.
      job.set(FIXED_TIME, 0);
    }
    if (hasPoints) {
      throughPoints(job);
    } else {
      shorten(job);
    }
  }

  /** Each unit of resource saves the same time, until the shortest time is reached. */
  private void shorten(JobDraft job) {
    if (!lacks(Columns.WORKLOAD, JobField.COMPRESSION.key(), JobField.MAX_RESOURCE.key())
        || !hasAll(List.of(Columns.FIXED_TIME, SHORTEST), "sheet.shortening.lacks")) {
      return;
    }
    double normal = number.applyAsDouble(Columns.FIXED_TIME);
    double shortest = amount(SHORTEST);
    double cost = has(COST) ? amount(COST) : 0;
    if (Double.isNaN(normal + shortest + cost) || normal < 0 || shortest == normal) {
      return;
    }
    if (shortest > normal) {
      refuse(SHORTEST, "sheet.shortening.longer", text(SHORTEST), text(Columns.FIXED_TIME));
    } else if (cost == 0) {
      refuse(COST, "sheet.shortening.free", text(Columns.FIXED_TIME), text(SHORTEST));
    } else {
      job.set(JobField.COMPRESSION, (normal - shortest) / cost).set(JobField.MAX_RESOURCE, cost);
    }
  }

  /** Nothing is known beyond the two amounts, so they are the limits unless the row has its own. */
  private void throughPoints(JobDraft job) {
    List<String> columns = Columns.TWO_POINTS;
    String exponent = JobField.EXPONENT.key();
    String compression = JobField.COMPRESSION.key();
    if (!lacks(Columns.WORKLOAD, Columns.FIXED_TIME, SHORTEST, COST, exponent, compression)) {
      return;
    }
    if (columns.stream().skip(1).noneMatch(this::has)) {
      double time = amount(columns.get(0));
      job.set(FIXED_TIME, Double.isNaN(time) ? 0 : time);
      return;
    }
    if (!hasAll(columns, "sheet.points.lacks")) {
      return;
    }
    Point one = point(columns.get(0), columns.get(1));
    Point other = point(columns.get(2), columns.get(3));
    Point less = one.amount <= other.amount ? one : other;
    Point more = one.amount <= other.amount ? other : one;
    if (!Double.isNaN(one.time + one.amount + other.time + other.amount)
        && areUsable(less, more)
        && fit(less, more, job)) {
      limit(job, JobField.MIN_RESOURCE, less.amount);
      limit(job, JobField.MAX_RESOURCE, more.amount);
    }
  }

  private boolean areUsable(Point less, Point more) {
    if (less.amount == more.amount) {
      return refuse(more.amountColumn, "sheet.points.sameAmount", text(more.amountColumn));
    }
    if (more.time >= less.time) {
      return refuse(
          more.timeColumn,
          "sheet.points.noFaster",
          text(more.timeColumn),
          text(more.amountColumn),
          text(less.timeColumn),
          text(less.amountColumn));
    }
    return more.time > 0
        || less.amount == 0
        || refuse(more.timeColumn, "sheet.points.noTime", text(more.amountColumn));
  }

  /**
   * From no resource, a straight line. Otherwise a fixed part and a part that is shared out, f + w
   * / u (Amdahl's law); or, where that would need f below 0, the power law (w / u)^k.
   */
  private boolean fit(Point less, Point more, JobDraft job) {
    double saved = less.time - more.time;
    if (less.amount == 0) {
      job.set(FIXED_TIME, less.time).set(JobField.COMPRESSION, saved / more.amount);
      return true;
    }
    double workload = saved * less.amount * more.amount / (more.amount - less.amount);
    double fixed = more.time - workload / more.amount;
    double exponent = 1;
    if (fixed < -TOLERANCE * more.time / 2) {
      exponent = StrictMath.log(less.time / more.time) / StrictMath.log(more.amount / less.amount);
      workload = less.amount * StrictMath.pow(less.time, 1 / exponent);
    }
    fixed = fixed > TOLERANCE * more.time / 2 ? fixed : 0;
    for (Point point : List.of(less, more)) {
      double time = fixed + StrictMath.pow(workload / point.amount, exponent);
      if (!(Math.abs(time - point.time) <= TOLERANCE * point.time)) {
        return refuse(
            more.amountColumn,
            "sheet.points.noCurve",
            text(less.amountColumn),
            text(more.amountColumn));
      }
    }
    job.set(FIXED_TIME, fixed).set(WORKLOAD, workload).set(JobField.EXPONENT, exponent);
    return true;
  }

  private void limit(JobDraft job, JobField limit, double amount) {
    if (!has(limit.key())) {
      job.set(limit, amount);
    }
  }

  private Point point(String time, String amount) {
    return new Point(amount(time), amount(amount), time, amount);
  }

  private double amount(String column) {
    double value = number.applyAsDouble(column);
    if (value < 0 || Double.isInfinite(value)) {
      refuse(column, "sheet.range", text(column));
      return Double.NaN;
    }
    return value;
  }

  /** Whether these columns are empty, since each would say in another way what the row says. */
  private boolean lacks(String... columns) {
    Optional<String> filled = Stream.of(columns).filter(this::has).findFirst();
    filled.ifPresent(column -> refuse(column, "sheet.twoWays", text(column)));
    return filled.isEmpty();
  }

  private boolean hasAll(List<String> columns, String messageKey) {
    Optional<String> empty = columns.stream().filter(column -> !has(column)).findFirst();
    empty.ifPresent(column -> refuse(column, messageKey));
    return empty.isEmpty();
  }

  private boolean refuse(String column, String messageKey, Object... arguments) {
    fault.accept(column, Message.of(messageKey, arguments));
    return false;
  }

  private boolean has(String column) {
    return !Sheet.cell(row, column).isBlank();
  }

  private String text(String column) {
    return Message.clip(Sheet.cell(row, column).strip());
  }
}
