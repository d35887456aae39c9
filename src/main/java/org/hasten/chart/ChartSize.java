package org.hasten.chart;

/**
 * The room that a Gantt chart has.
 *
 * @param mostNamed the most jobs of one machine that get a row each
 * @param mostGroups the most rows of consecutive jobs, when there are more
 */
record ChartSize(int mostNamed, int mostGroups, int labelWidth, int plotWidth) {
  static final ChartSize PAGE = new ChartSize(50, 25, 124, Svg.FLUID);
  static final ChartSize FILE = new ChartSize(200, 50, 280, 760);

  boolean isFluid() {
    return plotWidth == Svg.FLUID;
  }
}
