package org.hasten.chart;

import java.util.ArrayList;
import java.util.List;

/**
 * A scale with round ticks, few enough for a phone.
 *
 * @param from the scale's start; on a logarithmic scale, its power of ten
 * @param to the scale's end, likewise
 */
record Axis(double from, double to, boolean logarithmic) {
  private static final int MOST_STEPS = 6;

  /** The characters of tick labels that fit side by side under the narrowest plot. */
  private static final int MOST_LETTERS = 28;

  /**
   * A timeline turns logarithmic when the whole schedule is this many times as long as the first
   * half of its rows, whose bars would otherwise be too thin to see.
   */
  private static final double MOST_LINEAR_SPREAD = 50;

  /** A labelled place on the scale, as a fraction of its length. */
  record Tick(double at, String label) {}

  static Axis linear(double from, double to) {
    boolean hasLength = to - from > Math.max(1e-12 * from, 1e-300);
    return hasLength ? new Axis(from, to, false) : new Axis(0, to > 1e-300 ? to : 1, false);
  }

  /** A logarithmic scale that starts at the power of ten below {@code from}, which is positive. */
  static Axis logarithmic(double from, double to) {
    return new Axis(Math.ceil(StrictMath.log10(from)) - 1, StrictMath.log10(to), true);
  }

  /**
   * A scale to a little past the largest value. It is linear from zero, or logarithmic where the
   * values differ so much that the small ones could not be told apart.
   */
  static Axis covering(double least, double most) {
    double end = Math.min(1.06 * most, Double.MAX_VALUE);
    return least > 0 && most / least > 200 ? logarithmic(least, end) : linear(0, end);
  }

  /** Whether the first half of a schedule, which ends at {@code half}, would be too thin to see. */
  static boolean needsLogarithm(double start, double half, double end) {
    return half != start
        && (end - start) / (half - start) > MOST_LINEAR_SPREAD
        && end >= 10 * start;
  }

  /** Where a value lies, from 0 to 1. */
  double at(double value) {
    return Math.max(0, Math.min(1, (scaled(value) - from) / (to - from)));
  }

  /** The value at the scale's start. */
  double least() {
    return logarithmic ? StrictMath.pow(10, from) : from;
  }

  boolean covers(double value) {
    return scaled(value) >= from && scaled(value) <= to;
  }

  List<Tick> ticks() {
    double step = Figures.roundStep((to - from) / MOST_STEPS);
    if (logarithmic) {
      step = Math.max(1, step);
    }
    List<Tick> ticks = new ArrayList<>();
    double first = Math.ceil(from / step - 1e-9);
    for (int i = 0; i <= MOST_STEPS && (first + i) * step - to <= 1e-9 * step; i++) {
      double value = (first + i) * step;
      ticks.add(new Tick((value - from) / (to - from), label(value)));
    }
    // Long labels would run into each other.
    if (ticks.stream().mapToInt(tick -> tick.label().length() + 1).sum() > MOST_LETTERS) {
      List<Tick> all = List.copyOf(ticks);
      ticks.removeIf(tick -> all.indexOf(tick) % 2 == 1);
    }
    return ticks;
  }

  private double scaled(double value) {
    return logarithmic ? StrictMath.log10(Math.max(value, Double.MIN_VALUE)) : value;
  }

  private String label(double value) {
    if (!logarithmic) {
      return Figures.significant(value, 13);
    }
    return Math.abs(value) > 4 ? "1e" + (int) value : Figures.brief(StrictMath.pow(10, value));
  }
}
