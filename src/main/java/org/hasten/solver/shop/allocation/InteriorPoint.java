package org.hasten.solver.shop.allocation;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hasten.solver.shop.Activities;
import org.hasten.solver.shop.Criterion;
import org.hasten.solver.support.Reals;
import org.hasten.solver.support.SearchBudget;

/**
 * A primal-dual interior-point method (Wright 1997) for the allocation of one schedule, which is a
 * convex problem over an {@link EventGraph}. It may start from an infeasible point.
 *
 * <p>Each arc has a slack and a multiplier, its flow. A Newton step towards slack · flow = target
 * reduces to one linear system in the nodes' times, and a second for the price if there is a
 * budget. About twenty steps reach twelve digits. Nothing here is trusted: the caller runs the
 * amounts on the clock, and turns the flows into a bound with {@link Flow}.
 */
final class InteriorPoint {
  private static final int WORK_PER_ARC = 35;
  private static final int WORK_PER_VARIABLE = 75;

  /** A step goes this part of the way to the nearest boundary. */
  private static final double TO_BOUNDARY = 0.99;

  // The least and the most of the complementarity that a step aims to leave.
  private static final double LEAST_CENTRING = 0.01;
  private static final double MOST_CENTRING = 0.5;

  private final EventGraph graph;
  private final Elimination elimination;
  private final Criterion criterion;
  private final ActivityVariable[] variables;
  private final double[] amounts;
  private final int products;

  // By node, and by arc.
  private final double[] times;
  private final double[] fixedLengths;
  private final double[] slacks;
  private final double[] flows;
  private final double[] weights;

  private double price;
  private double unspent;
  private double centring = MOST_CENTRING;

  /** Starts near these amounts, by activity. Some activity must be free. */
  InteriorPoint(
      Activities activities,
      Criterion criterion,
      EventGraph graph,
      Elimination elimination,
      double[] guess) {
    this.graph = graph;
    this.elimination = elimination;
    this.criterion = criterion;
    amounts = guess.clone();
    times = new double[graph.nodes()];
    fixedLengths = new double[graph.arcs()];
    slacks = new double[graph.arcs()];
    flows = new double[graph.arcs()];
    weights = new double[graph.arcs()];
    Arrays.setAll(fixedLengths, arc -> graph.arc(arc).length());
    List<ActivityVariable> free = new ArrayList<>();
    int limits = 0;
    for (int a = 0; a < amounts.length; a++) {
      int arc = graph.jobArc(a / 2);
      double coefficient = a == Activities.setupOf(a / 2) ? graph.arc(arc).gain() : 1;
      if (activities.isFree(a)) {
        free.add(new ActivityVariable(activities.get(a), a, arc, coefficient, guess[a]));
        limits += free.get(free.size() - 1).limits();
      } else {
        fixedLengths[arc] += coefficient * activities.get(a).fastest();
      }
    }
    variables = free.toArray(ActivityVariable[]::new);
    products = graph.arcs() + limits + (criterion.hasBudget() ? 1 : 0);
    startDuals(startTimes());
  }

  /** By activity. The array is its own, and changes with each step. */
  double[] amounts() {
    return amounts;
  }

  /**
   * After a step. With a linear job at the margin, rounding leaves the flows of the tight arcs out
   * of balance, so they get one round of iterative refinement.
   */
  double[] flows() {
    double[] refined = solve(new double[flows.length], imbalance()).flows();
    Arrays.setAll(refined, arc -> Math.max(0, flows[arc] + refined[arc]));
    return refined;
  }

  double price() {
    return price;
  }

  /** The objective at the present point, which need not be feasible yet. */
  double objective() {
    double objective = criterion.price() * resource();
    for (int node = 0; node < times.length; node++) {
      objective += graph.weight(node) * times[node];
    }
    return objective;
  }

  /** The sum of all slacks times their multipliers: the duality gap, once the point is feasible. */
  double complementarity() {
    double sum = price * unspent;
    for (int arc = 0; arc < slacks.length; arc++) {
      sum += slacks[arc] * flows[arc];
    }
    for (ActivityVariable variable : variables) {
      sum += variable.complementarity();
    }
    return sum;
  }

  /** Takes one Newton step. False if the arithmetic has broken down. */
  boolean step(SearchBudget work) {
    work.spend(
        elimination.work()
            + (long) WORK_PER_ARC * slacks.length
            + (long) WORK_PER_VARIABLE * variables.length);
    double target = target();
    double[] stretch = new double[slacks.length];
    double[] stretchByPrice = new double[slacks.length];
    double[] lengths = lengths();
    for (int arc = 0; arc < slacks.length; arc++) {
      weights[arc] = slacks[arc] / flows[arc];
      stretch[arc] = lengths[arc] - tension(arc, times) + target / flows[arc];
    }
    for (ActivityVariable variable : variables) {
      variable.linearise(flows[variable.arc()], price, target);
      weights[variable.arc()] += variable.compliance();
      stretch[variable.arc()] += variable.lengthChange(1, 0);
      stretchByPrice[variable.arc()] += variable.lengthChange(0, 1);
    }
    for (int arc = 0; arc < slacks.length; arc++) {
      weights[arc] = 1 / weights[arc];
    }
    elimination.factorise(weights);
    Direction direction = solve(stretch, imbalance());
    double logPriceStep = 0;
    if (criterion.hasBudget()) {
      Direction byPrice = solve(stretchByPrice, new double[times.length]);
      logPriceStep = logPriceStep(direction, byPrice, target);
      direction.add(byPrice, logPriceStep);
    }
    return move(direction, logPriceStep, target);
  }

  /** Changes of the times, by node, and of the flows, by arc. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Direction(double[] times, double[] flows) {
    void add(Direction other, double factor) {
      for (int node = 0; node < times.length; node++) {
        times[node] += factor * other.times[node];
      }
      for (int arc = 0; arc < flows.length; arc++) {
        flows[arc] += factor * other.flows[arc];
      }
    }
  }

  /** The products must not fall below the error of the power laws, or the steps would jam. */
  private double target() {
    double sum = complementarity();
    double error =
        criterion.hasBudget() ? price * Math.abs(criterion.budget() - resource() - unspent) : 0;
    for (ActivityVariable variable : variables) {
      error += variable.nonlinearity();
    }
    return Math.max(centring * sum, Math.min(sum, 0.1 * error)) / products;
  }

  /** Solves Δflow = weight · (stretch − Δtension), with Δflow making up each node's imbalance. */
  private Direction solve(double[] stretch, double[] imbalance) {
    double[] timeSteps = imbalance;
    for (int number = 0; number < weights.length; number++) {
      send(number, weights[number] * stretch[number], timeSteps);
    }
    elimination.solve(timeSteps);
    double[] flowSteps = new double[weights.length];
    for (int arc = 0; arc < weights.length; arc++) {
      flowSteps[arc] = weights[arc] * (stretch[arc] - tension(arc, timeSteps));
    }
    return new Direction(timeSteps, flowSteps);
  }

  /** The relative change of the price with which the step uses the budget, less the new slack. */
  private double logPriceStep(Direction direction, Direction byPrice, double target) {
    double excess = resource() + target / price - criterion.budget();
    double response = unspent;
    for (ActivityVariable variable : variables) {
      excess -= variable.slope() * variable.timeChange(1, direction.flows()[variable.arc()], 0);
      response += variable.slope() * variable.timeChange(0, byPrice.flows()[variable.arc()], 1);
    }
    return excess / response;
  }

  private boolean move(Direction direction, double logPriceStep, double target) {
    double unspentStep = criterion.hasBudget() ? target / price - unspent * (1 + logPriceStep) : 0;
    double fall = criterion.hasBudget() ? Math.max(-logPriceStep, -unspentStep / unspent) : 0;
    double[] slackSteps = new double[slacks.length];
    for (int arc = 0; arc < slacks.length; arc++) {
      double relative = direction.flows()[arc] / flows[arc];
      slackSteps[arc] = target / flows[arc] - slacks[arc] * (1 + relative);
      fall = Math.max(fall, Math.max(-relative, -slackSteps[arc] / slacks[arc]));
    }
    for (ActivityVariable variable : variables) {
      fall = Math.max(fall, variable.aim(direction.flows()[variable.arc()], logPriceStep, target));
    }
    if (!Double.isFinite(fall)) {
      return false;
    }
    double fraction = fall > TO_BOUNDARY ? TO_BOUNDARY / fall : 1;
    for (int node = 0; node < times.length; node++) {
      times[node] += fraction * direction.times()[node];
    }
    for (int arc = 0; arc < slacks.length; arc++) {
      slacks[arc] += fraction * slackSteps[arc];
      flows[arc] += fraction * direction.flows()[arc];
    }
    for (ActivityVariable variable : variables) {
      variable.move(fraction);
      amounts[variable.number()] = variable.amount();
    }
    price *= 1 + fraction * logPriceStep;
    unspent += fraction * unspentStep;
    centring = Math.max(LEAST_CENTRING, Math.min(MOST_CENTRING, (1 - fraction) * (1 - fraction)));
    return true;
  }

  /** By node: the flow in, less the flow out and the node's weight. */
  private double[] imbalance() {
    double[] imbalance = new double[times.length];
    for (int node = 0; node < times.length; node++) {
      imbalance[node] = -graph.weight(node);
    }
    for (int arc = 0; arc < flows.length; arc++) {
      send(arc, flows[arc], imbalance);
    }
    return imbalance;
  }

  private void send(int number, double flow, double[] balances) {
    EventGraph.Arc arc = graph.arc(number);
    balances[arc.head()] += flow;
    balances[arc.tail()] -= arc.gain() * flow;
  }

  private double tension(int number, double[] nodeTimes) {
    EventGraph.Arc arc = graph.arc(number);
    return nodeTimes[arc.head()] - arc.gain() * nodeTimes[arc.tail()];
  }

  private double[] lengths() {
    double[] lengths = fixedLengths.clone();
    for (ActivityVariable variable : variables) {
      lengths[variable.arc()] += variable.length();
    }
    return lengths;
  }

  private double resource() {
    return Reals.sum(amounts);
  }

  /** Starts each event somewhat after its earliest time, and returns by how much. */
  private double startTimes() {
    double total = 0;
    for (ActivityVariable variable : variables) {
      amounts[variable.number()] = variable.amount();
      total += variable.length();
    }
    double margin = 0.2 * total / variables.length;
    double[] lengths = lengths();
    for (int node = 1; node < times.length; node++) {
      times[node] = NEGATIVE_INFINITY;
      for (int number = graph.firstArc(node); number < graph.firstArc(node + 1); number++) {
        EventGraph.Arc arc = graph.arc(number);
        times[node] =
            Math.max(times[node], arc.gain() * times[arc.tail()] + lengths[number] + margin);
      }
    }
    Arrays.setAll(slacks, arc -> Math.max(margin, Math.abs(tension(arc, times) - lengths[arc])));
    return margin;
  }

  /** Starts with equal products, at the scale of a flow that is small where the slack is large. */
  private void startDuals(double margin) {
    double[] shares = Arrays.stream(slacks).map(slack -> margin / slack).toArray();
    double[] conserved = Flow.conserve(graph, shares);
    double saving = 0;
    double resource = 0;
    double flow = 0;
    for (ActivityVariable variable : variables) {
      saving += conserved[variable.arc()] * variable.saving() * variable.amount();
      resource += variable.amount();
      flow += conserved[variable.arc()] / variables.length;
    }
    price = criterion.hasBudget() ? saving / resource : criterion.price();
    // Under a limit nothing else sets the flows' scale.
    double scale = criterion.form() == Criterion.Form.LIMIT ? resource / saving : 1;
    double product = margin * flow * scale;
    Arrays.setAll(flows, arc -> Math.max(product / slacks[arc], scale * conserved[arc]));
    unspent =
        criterion.hasBudget() ? Math.max(product / price, criterion.budget() - resource()) : 0;
    for (ActivityVariable variable : variables) {
      variable.startDuals(price, product);
    }
  }
}
