package org.hasten.solver.shop.allocation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hasten.solver.shop.Activities;
import org.hasten.solver.shop.Criterion;
import org.hasten.solver.shop.Schedule;
import org.hasten.solver.shop.ShopInstance;
import org.hasten.solver.support.Evaluator;

/**
 * One schedule as a system of inequalities between times. Each node is a time, and each arc says
 *
 * <pre>
 * time(head) ≥ gain · time(tail) + length + (the job's setup and processing, on a job's arc)
 * </pre>
 *
 * A job has a node for its setup's start and one for its end, and the arc between them has the gain
 * 1 + deterioration. Other arcs stand for releases, machines, links and due times. The measure is a
 * weighted sum of nodes: of each job's tardiness, or of the one greatest. Nodes are numbered in
 * topological order, and arcs in the order of their heads, with the limits' arcs last.
 */
final class EventGraph {
  /** The node of time 0. A limit is an arc that leads back to it. */
  static final int ORIGIN = 0;

  static final int NO_JOB = -1;

  /** An inequality. Only a job's arc has a job, or a gain other than 1. */
  record Arc(int tail, int head, double gain, double length, int job) {}

  /** Says which links to keep. With fewer, the graph is a relaxation. */
  interface LinkFilter {
    boolean keeps(int predecessor, int job);
  }

  private final ShopInstance shop;
  private final Criterion criterion;
  private final List<Arc> arcs = new ArrayList<>();

  // By node: its weight in the measure, and the first arc that leads to it.
  private final double[] weights;
  private final int[] firstArc;
  private int nodes = 1;

  // By job.
  private final int[] endNode;
  private final int[] jobArc;
  private final int[] dueArc;

  EventGraph(ShopInstance shop, Criterion criterion, Schedule schedule, LinkFilter links) {
    this.shop = shop;
    this.criterion = criterion;
    weights = new double[3 * shop.size() + 2];
    firstArc = new int[weights.length + 1];
    endNode = new int[shop.size()];
    jobArc = new int[shop.size()];
    dueArc = new int[shop.size()];
    Arrays.fill(dueArc, -1);
    boolean[] covered = new boolean[shop.size()];
    int[] last = new int[shop.machines()];
    Arrays.fill(last, NO_JOB);
    for (int position = 0; position < schedule.size(); position++) {
      int job = schedule.order()[position];
      int machine = schedule.machines()[position];
      int before = machine == Evaluator.ALONE ? NO_JOB : last[machine];
      addJob(job, machine, before, links);
      if (machine != Evaluator.ALONE) {
        last[machine] = job;
      }
      if (before != NO_JOB) {
        // It cannot be the latest job if the next one is due as soon.
        covered[before] = criterion.due()[job] <= criterion.due()[before];
      }
    }
    if (criterion.form() != Criterion.Form.SUM) {
      addGreatestTardiness(schedule, covered);
    }
  }

  int jobs() {
    return shop.size();
  }

  int nodes() {
    return nodes;
  }

  int arcs() {
    return arcs.size();
  }

  Arc arc(int number) {
    return arcs.get(number);
  }

  double weight(int node) {
    return weights[node];
  }

  /** The arcs into a node run from its first up to the next node's first. */
  int firstArc(int node) {
    return firstArc[node];
  }

  /** The node of the job's end. That of its setup's start is the one before. */
  int endNode(int job) {
    return endNode[job];
  }

  /** The end nodes of the jobs that this one waits for, on its machine or by a link. */
  int[] awaitedBy(int job) {
    return IntStream.range(firstArc[endNode[job] - 1], firstArc[endNode[job]])
        .map(number -> arcs.get(number).tail())
        .filter(node -> node != ORIGIN)
        .toArray();
  }

  int jobArc(int job) {
    return jobArc[job];
  }

  /** The arc that compares the job's end with its due time; −1 if it needs none. */
  int dueArc(int job) {
    return dueArc[job];
  }

  /** The arc's length with these amounts, by activity. */
  double length(Arc arc, double[] amounts) {
    if (arc.job() == NO_JOB) {
      return arc.length();
    }
    int setup = Activities.setupOf(arc.job());
    int processing = Activities.processingOf(arc.job());
    return arc.length()
        + arc.gain() * shop.activities().get(setup).time(amounts[setup])
        + shop.activities().get(processing).time(amounts[processing]);
  }

  private void addJob(int job, int machine, int before, LinkFilter links) {
    Evaluator clock = shop.evaluator();
    double release = clock.release(job);
    if (before == NO_JOB) {
      addArc(ORIGIN, Math.max(release, clock.machineStart(machine)));
    } else {
      addArc(endNode[before], 0);
      if (release > clock.release(before)) {
        addArc(ORIGIN, release);
      }
    }
    for (int predecessor : shop.precedence().predecessors(job)) {
      if (predecessor != before && links.keeps(predecessor, job)) {
        addArc(endNode[predecessor], 0);
      }
    }
    int start = addNode(0);
    int setUpFor = before == NO_JOB ? clock.machineFamily(machine) : clock.family(before);
    double length = clock.end(job, clock.changeover(setUpFor, job), 0);
    jobArc[job] = arcs.size();
    arcs.add(new Arc(start, nodes, clock.slowdown(job), length, job));
    endNode[job] = addNode(0);
    if (criterion.form() == Criterion.Form.SUM) {
      addDueArc(job, nodes);
      if (criterion.due()[job] > release) {
        addArc(ORIGIN, 0);
      }
      addNode(criterion.weight()[job]);
    }
  }

  private void addGreatestTardiness(Schedule schedule, boolean[] covered) {
    boolean isLimit = criterion.form() == Criterion.Form.LIMIT;
    for (int job : schedule.order()) {
      if (!covered[job]) {
        addDueArc(job, isLimit ? ORIGIN : nodes);
      }
    }
    if (!isLimit) {
      addArc(ORIGIN, 0);
      addNode(1);
    }
  }

  private void addDueArc(int job, int head) {
    dueArc[job] = arcs.size();
    arcs.add(new Arc(endNode[job], head, 1, -criterion.due()[job], NO_JOB));
  }

  /** An arc into the node that will be added next. */
  private void addArc(int tail, double length) {
    arcs.add(new Arc(tail, nodes, 1, length, NO_JOB));
  }

  private int addNode(double weight) {
    weights[nodes] = weight;
    firstArc[nodes + 1] = arcs.size();
    return nodes++;
  }
}
