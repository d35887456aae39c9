package org.hasten.solver.shop.allocation;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.stream.IntStream;
import org.hasten.solver.shop.Activities;
import org.hasten.solver.shop.Criterion;
import org.hasten.solver.support.SearchBudget;

/**
 * Lagrange multipliers for the arcs of an {@link EventGraph} and for the budget, with the lower
 * bound that they prove for that schedule.
 *
 * <p>The multipliers x form a flow with gains: into each node comes its weight in the measure, plus
 * gain · x for each arc that leaves it. The nodes' times then cancel from the Lagrangian, and for
 * every allocation
 *
 * <pre>
 * objective ≥ Σ x · length + Σ min over u of [ x · time(u) + price · u ] − price · budget
 * </pre>
 *
 * A job's flow is its <em>delay cost</em>: what a unit of delay to its end adds to the objective.
 * For one machine's makespan that is the delay factor.
 */
public final class Flow {
  private static final int WORK_PER_ARC = 20;
  private static final int WORK_PER_JOB = 90;

  /** The rounding in the bound, as a fraction of the sum of its terms' sizes. */
  private static final double ROUNDING = 1e-14;

  private final EventGraph graph;
  private final double[] flows;
  private final double price;
  private final double bound;
  private final double rounding;

  /** Splits each node's flow among the arcs into it, in the proportions of their shares. */
  Flow(
      Activities activities,
      Criterion criterion,
      EventGraph graph,
      double[] shares,
      double price,
      SearchBudget work) {
    work.spend((long) WORK_PER_ARC * graph.arcs() + (long) WORK_PER_JOB * activities.size() / 2);
    this.graph = graph;
    this.flows = conserve(graph, shares);
    this.price = price;
    double sum = criterion.hasBudget() ? -price * criterion.budget() : 0;
    double size = -sum;
    for (int number = 0; number < flows.length; number++) {
      EventGraph.Arc arc = graph.arc(number);
      double term = flows[number] * arc.length();
      if (arc.job() != EventGraph.NO_JOB) {
        term +=
            activities.leastCost(Activities.setupOf(arc.job()), arc.gain() * flows[number], price);
        term += activities.leastCost(Activities.processingOf(arc.job()), flows[number], price);
      }
      sum += term;
      size += Math.abs(term);
    }
    this.bound = Double.isFinite(size) ? sum : NEGATIVE_INFINITY;
    this.rounding = Double.isFinite(size) ? ROUNDING * size : 0;
  }

  /** The flow along the longest paths with these amounts. It is exact where they are optimal. */
  static Flow critical(
      Activities activities,
      Criterion criterion,
      EventGraph graph,
      double[] amounts,
      SearchBudget work) {
    work.spend((long) WORK_PER_ARC * graph.arcs());
    double[] times = new double[graph.nodes()];
    double[] shares = new double[graph.arcs()];
    for (int node = 1; node < times.length; node++) {
      int longest = graph.firstArc(node);
      times[node] = NEGATIVE_INFINITY;
      for (int number = longest; number < graph.firstArc(node + 1); number++) {
        EventGraph.Arc arc = graph.arc(number);
        double time = arc.gain() * times[arc.tail()] + graph.length(arc, amounts);
        if (time >= times[node]) {
          times[node] = time;
          longest = number;
        }
      }
      shares[longest] = 1;
    }
    return new Flow(activities, criterion, graph, shares, criterion.price(), work);
  }

  /** The nearest flow to these shares that is conserved. The limits' arcs keep theirs. */
  static double[] conserve(EventGraph graph, double[] shares) {
    double[] flows = shares.clone();
    double[] needed = new double[graph.nodes()];
    for (int number = graph.firstArc(graph.nodes()); number < flows.length; number++) {
      needed[graph.arc(number).tail()] += flows[number];
    }
    for (int node = graph.nodes() - 1; node > EventGraph.ORIGIN; node--) {
      double total = 0;
      for (int number = graph.firstArc(node); number < graph.firstArc(node + 1); number++) {
        total += shares[number];
      }
      for (int number = graph.firstArc(node); number < graph.firstArc(node + 1); number++) {
        EventGraph.Arc arc = graph.arc(number);
        double part = total > 0 ? shares[number] / total : number == graph.firstArc(node) ? 1 : 0;
        flows[number] = (needed[node] + graph.weight(node)) * part;
        needed[arc.tail()] += arc.gain() * flows[number];
      }
    }
    return flows;
  }

  /** The same multipliers, with the bound that they prove where other amounts are allowed. */
  Flow on(Activities activities, Criterion criterion, SearchBudget work) {
    return new Flow(activities, criterion, graph, flows, price, work);
  }

  /** No allocation of this schedule has a smaller objective. */
  public double bound() {
    return bound;
  }

  /** Whether the bound is at least this value, as far as rounding lets one tell. */
  public boolean reaches(double value) {
    return bound + rounding >= value;
  }

  /** What a unit of resource is worth in the objective. */
  public double price() {
    return price;
  }

  public double delayCost(int job) {
    return flows[graph.jobArc(job)];
  }

  /** What a unit of the activity's time adds to the objective. A setup also slows its job. */
  double activityCost(int activity) {
    int job = activity / 2;
    boolean isSetup = activity == Activities.setupOf(job);
    return delayCost(job) * (isSetup ? graph.arc(graph.jobArc(job)).gain() : 1);
  }

  /** The part of the job's delay cost that is due to its own tardiness or limit. */
  public double ownDelayCost(int job) {
    return graph.dueArc(job) < 0 ? 0 : flows[graph.dueArc(job)];
  }

  /** The sum of those parts: what it would cost if every due time or limit came a unit sooner. */
  public double totalOwnDelayCost() {
    return IntStream.range(0, graph.jobs()).mapToDouble(this::ownDelayCost).reduce(0, Double::sum);
  }

  EventGraph graph() {
    return graph;
  }

  double[] flows() {
    return flows;
  }
}
