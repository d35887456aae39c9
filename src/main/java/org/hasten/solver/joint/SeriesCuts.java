package org.hasten.solver.joint;

import static org.hasten.solver.support.Exponentials.exp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import org.hasten.model.Precedence;
import org.hasten.solver.sequencing.Direction;
import org.hasten.solver.support.SearchBudget;

/**
 * The multipliers for precedence, on inequalities like the simple series inequalities of Queyranne
 * and Wang (1991). Give a job that covers x to x + p on the {@link Grid} the mass w(x + p) − w(x),
 * with the weight w(x) = e^(θx). Any jobs that must run before j lie above it without overlap, so
 * they have at least the mass of one job of their total length straight above j. Jobs that must run
 * after j have at most the mass of one straight below it.
 *
 * <p>Each inequality is linear in the w of the jobs' tops, so its multiplier only adds a multiple
 * of w to each job's cost. They are too many to list, and are added when the relaxation breaks
 * them.
 */
final class SeriesCuts {
  private static final int MOST_MEMBERS = 40;

  /** The weight of the latest step in the means. */
  private static final double MEAN_WEIGHT = 0.05;

  /** The inequality for a job and some that are behind it in this direction. */
  private record Key(int job, Direction direction, BitSet members) {}

  /** Σ coefficient · w(top) ≥ 0, over its jobs. The first is the one that the others are behind. */
  private final class Cut {
    final Key key;
    final int[] jobs;
    final double[] coefficients;
    final AdamStep steps = new AdamStep();

    /** A multiplier of this size outweighs the slopes of the jobs' own costs. */
    final double unit;

    double multiplier;

    Cut(Key key) {
      this.key = key;
      int[] members = key.members().stream().toArray();
      jobs = new int[members.length + 1];
      coefficients = new double[jobs.length];
      jobs[0] = key.job();
      double growth = 1;
      for (int i = 1; i < jobs.length; i++) {
        jobs[i] = members[i - 1];
        coefficients[i] = key.direction().step * (1 - shrinks[jobs[i]]);
        growth *= growths[jobs[i]];
      }
      coefficients[0] =
          key.direction() == Direction.FORWARD ? 1 - growth : (1 - 1 / growth) * shrinks[jobs[0]];
      double meanSlope =
          Arrays.stream(jobs).mapToDouble(j -> costSlopes[j]).reduce(0, Double::sum) / jobs.length;
      unit = (costSlopes[jobs[0]] + meanSlope) / (2 * Math.abs(coefficients[0]) * means[jobs[0]]);
    }

    double slack(double[] tops) {
      double slack = 0;
      for (int i = 0; i < jobs.length; i++) {
        slack += coefficients[i] * tops[jobs[i]];
      }
      return slack;
    }
  }

  private final Precedence precedence;
  private final double power;
  private final List<Cut> cuts = new ArrayList<>();

  /** By node: w. */
  private final double[] weights;

  // By job: w(p) and w(−p), the slope of its cost, the recent mean of w(top), and the multiple of
  // w(top) that the multipliers take off its cost.
  private final double[] growths;
  private final double[] shrinks;
  private final double[] costSlopes;
  private final double[] means;
  private final double[] rebates;

  /** For this θ, and jobs that start at this x, where their costs have this slope in x. */
  SeriesCuts(Grid grid, double power, double[] logFactors, double[] costSlopes) {
    this.precedence = grid.precedence;
    this.power = power;
    this.costSlopes = costSlopes;
    weights = grid.tabulate(this::weight);
    growths = new double[logFactors.length];
    means = new double[logFactors.length];
    rebates = new double[logFactors.length];
    Arrays.setAll(growths, job -> weight(grid.costs.logSlowdown(job)));
    shrinks = Arrays.stream(growths).map(growth -> 1 / growth).toArray();
    Arrays.setAll(means, job -> weight(logFactors[job]) * growths[job]);
  }

  /** w(x). */
  double weight(double x) {
    return exp(power * x);
  }

  /** Takes the job's rebate times w(top) off its costs, for each node from one to another. */
  void subtractRebates(int job, int from, int to, double[] costs) {
    double rebate = rebates[job];
    for (int node = from; node <= to; node++) {
      costs[node] -= rebate * weights[node];
    }
  }

  /** The most that this adds to the curvature in x of the job's cost, in this cell. */
  double curvature(int job, int cell) {
    return Math.max(0, -rebates[job]) * power * power * weights[cell + 1];
  }

  /** The most that all terms can add up to, to which their rounding is proportional. */
  double magnitude() {
    double perWeight =
        cuts.stream().mapToDouble(cut -> cut.multiplier * cut.jobs.length).reduce(0, Double::sum);
    return perWeight * weights[weights.length - 1];
  }

  /** Raises the multipliers of the cuts that tops at these nodes break, and lowers the others. */
  void step(int[] nodes, double rate, SearchBudget work) {
    double[] tops = new double[nodes.length];
    Arrays.setAll(tops, job -> weights[nodes[job]]);
    Arrays.fill(rebates, 0);
    long terms = 0;
    for (Cut cut : cuts) {
      double step = cut.steps.after(-cut.slack(tops) / means[cut.jobs[0]]);
      cut.multiplier = Math.max(0, cut.multiplier + rate * step * cut.unit);
      for (int i = 0; i < cut.jobs.length; i++) {
        rebates[cut.jobs[i]] += cut.multiplier * cut.coefficients[i];
      }
      terms += cut.jobs.length;
    }
    Arrays.setAll(means, job -> means[job] + MEAN_WEIGHT * (tops[job] - means[job]));
    work.spend(3 * terms + 8L * tops.length + 28L * cuts.size());
  }

  /** Drops the cuts that have no multiplier, and adds those that the means break the most. */
  void separate(SearchBudget work) {
    cuts.removeIf(cut -> cut.multiplier == 0);
    Set<Key> known = new HashSet<>();
    cuts.forEach(cut -> known.add(cut.key));
    for (int job = 0; job < means.length; job++) {
      for (Direction direction : Direction.values()) {
        Key key = new Key(job, direction, mostBroken(job, direction, work));
        if (!key.members().isEmpty() && !known.contains(key)) {
          Cut cut = new Cut(key);
          if (cut.slack(means) < 0 && Double.isFinite(cut.unit)) {
            cuts.add(cut);
          }
        }
      }
    }
  }

  /** Takes the nearest of the jobs behind this one, for as long as they overlap those taken. */
  private BitSet mostBroken(int job, Direction direction, SearchBudget work) {
    boolean above = direction == Direction.FORWARD;
    PriorityQueue<Integer> nearest =
        new PriorityQueue<>(Comparator.comparingDouble(j -> direction.step * edge(j, !above)));
    BitSet seen = new BitSet();
    BitSet members = new BitSet();
    double edge = edge(job, above);
    int last = job;
    for (int count = 0; count < MOST_MEMBERS; count++) {
      work.spend(150 + 40L * direction.behind(precedence, last).length);
      for (int other : direction.behind(precedence, last)) {
        if (!seen.get(other)) {
          seen.set(other);
          nearest.add(other);
        }
      }
      if (nearest.isEmpty() || direction.step * (edge(nearest.element(), !above) - edge) >= 0) {
        break;
      }
      last = nearest.remove();
      members.set(last, growths[last] > 1);
      edge = above ? edge * growths[last] : edge * shrinks[last];
    }
    return members;
  }

  /** The mean w at a job's top or bottom. */
  private double edge(int job, boolean top) {
    return top ? means[job] : means[job] * shrinks[job];
  }

  /**
   * What the placed jobs add to the cuts, for each unit of w at the boundary between them and the
   * rest, if they are pushed up against that boundary. The cuts then still hold for the rest.
   *
   * @param result gets that for each job that remains, as it will be once that job is placed too
   */
  void placedTerms(BitSet placed, double[] result, SearchBudget work) {
    Arrays.fill(result, 0);
    double total = 0;
    long terms = 0;
    for (Cut cut : cuts) {
      if (cut.multiplier == 0) {
        continue;
      }
      boolean above = cut.key.direction() == Direction.FORWARD;
      boolean isPlaced = placed.get(cut.jobs[0]);
      // The term depends on the members that the boundary parts from the cut's first job.
      double[] factors = above ? growths : shrinks;
      double across = 1;
      double beside = 1;
      for (int i = 1; i < cut.jobs.length; i++) {
        if (placed.get(cut.jobs[i]) == isPlaced) {
          beside *= factors[cut.jobs[i]];
        } else {
          across *= factors[cut.jobs[i]];
        }
      }
      double signed = isPlaced ? -cut.multiplier : cut.multiplier;
      total += signed * (across - 1);
      result[cut.jobs[0]] -= signed * (beside + across - 2);
      double[] crossing = above == isPlaced ? shrinks : growths;
      for (int i = 1; i < cut.jobs.length; i++) {
        result[cut.jobs[i]] += signed * across * (crossing[cut.jobs[i]] - 1);
      }
      terms += cut.jobs.length;
    }
    for (int job = 0; job < result.length; job++) {
      result[job] += total;
    }
    work.spend(5 * terms + 12L * cuts.size());
  }
}
