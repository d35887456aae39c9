package org.hasten.page.planning;

import static java.lang.StrictMath.pow;
import static java.util.Comparator.comparingDouble;

import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The best measure for each amount of resource near a plan's, without another search. */
sealed interface Frontier {
  /** An amount of resource, and the measure that it buys. */
  record Point(double resource, double measure) {}

  Point least();

  Point most();

  Point withBudget(double budget);

  Point withDeadline(double deadline);

  Point atPrice(double price);

  /** The plain model, where the measure less its start delay is exactly a power of the resource. */
  record PowerLaw(Point own, double exponent, double delay) implements Frontier {
    @Override
    public Point least() {
      return withBudget(own.resource() / 2.5);
    }

    @Override
    public Point most() {
      return withBudget(own.resource() * 2.5);
    }

    @Override
    public Point withBudget(double budget) {
      return new Point(budget, delay + variable() * pow(own.resource() / budget, exponent));
    }

    @Override
    public Point withDeadline(double deadline) {
      return new Point(
          own.resource() * pow(variable() / (deadline - delay), 1 / exponent), deadline);
    }

    @Override
    public Point atPrice(double price) {
      double ownPrice = exponent * variable() / own.resource();
      return withBudget(own.resource() * pow(ownPrice / price, 1 / (exponent + 1)));
    }

    private double variable() {
      return own.measure() - delay;
    }
  }

  /** Straight lines between at least two points, by rising resource. It is level beyond them. */
  record Polyline(List<Point> points) implements Frontier {
    @Override
    public Point least() {
      return points.get(0);
    }

    @Override
    public Point most() {
      return points.get(points.size() - 1);
    }

    @Override
    public Point withBudget(double budget) {
      return firstWith(point -> budget - point.resource());
    }

    @Override
    public Point withDeadline(double deadline) {
      return firstWith(point -> point.measure() - deadline);
    }

    @Override
    public Point atPrice(double price) {
      return Collections.min(points, comparingDouble(it -> it.measure() + price * it.resource()));
    }

    /** The first place on the line where nothing is lacking. */
    private Point firstWith(ToDoubleFunction<Point> lack) {
      Point before = least();
      for (Point point : points) {
        double left = lack.applyAsDouble(point);
        if (left <= 0) {
          double earlier = lack.applyAsDouble(before);
          double along = earlier > 0 ? earlier / (earlier - left) : 1;
          return new Point(
              before.resource() + along * (point.resource() - before.resource()),
              before.measure() + along * (point.measure() - before.measure()));
        }
        before = point;
      }
      return before;
    }
  }
}
