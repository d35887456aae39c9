package org.hasten.page.working;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.pow;
import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.hasten.model.Goal;
import org.hasten.model.Job;
import org.hasten.model.Problem;
import org.hasten.page.report.Question;

/**
 * The plain model's formulas, computed as a reader would by hand, with every intermediate value
 * kept. The solver rescales those values, and so cannot show them. With exponent k,
 *
 * <pre>
 * a = workload^(k/(k+1))    σ = setupWorkload^(k/(k+1))    β = (1 + deterioration)^(1/(k+1))
 * </pre>
 */
final class Derivation {
  /** A job's quantities. {@code growth} is β − 1, which a subtraction would cancel. */
  record Terms(Job job, double a, double sigma, double growth) {
    double beta() {
      return 1 + growth;
    }

    double setup() {
      return beta() * sigma;
    }

    double publishedIndex() {
      return growth == 0 ? Double.POSITIVE_INFINITY : a / growth;
    }

    double correctedIndex() {
      return growth == 0 ? Double.POSITIVE_INFINITY : (a + setup()) / growth;
    }
  }

  /**
   * A job's place in an order.
   *
   * @param effort A, up to and with this job
   * @param delayFactor G, the product of 1 + deterioration over the later jobs
   * @param weight B, the product of their β
   */
  record Position(Terms terms, double effort, double delayFactor, double weight) {
    double setupTerm() {
      return weight * terms.setup();
    }

    double workTerm() {
      return weight * terms.a();
    }
  }

  /** An order with its effort A, and what the goal makes of that: U and C_max. */
  record Order(List<Position> positions, double effort, double resource, double makespan) {
    /** The resource that goes with one term of the effort. */
    double share(double term) {
      return resource * (term / effort);
    }
  }

  private final Goal goal;
  private final double exponent;
  private final double startDelay;
  private final Map<String, Terms> terms = new LinkedHashMap<>();

  /** For a problem to which the formulas {@linkplain #appliesTo apply}. */
  Derivation(Problem problem) {
    goal = problem.goal();
    exponent = new Question(problem).exponent();
    double power = exponent / (exponent + 1);
    double delay = problem.startTime();
    for (Job job : problem.jobs()) {
      double growth = StrictMath.expm1(StrictMath.log1p(job.deterioration()) / (exponent + 1));
      terms.put(
          job.id(),
          new Terms(job, pow(job.workload(), power), pow(job.setupWorkload(), power), growth));
      delay *= 1 + job.deterioration();
    }
    startDelay = delay;
  }

  static boolean appliesTo(Problem problem) {
    return problem.features().isEmpty() && problem.jobs().stream().anyMatch(Job::takesResource);
  }

  double exponent() {
    return exponent;
  }

  /** The start time with all the deterioration that it causes, which is the same in any order. */
  double startDelay() {
    return startDelay;
  }

  /** In the order in which the jobs were entered. */
  List<Terms> terms() {
    return List.copyOf(terms.values());
  }

  Order published() {
    return sortedBy(Terms::publishedIndex);
  }

  Order corrected() {
    return sortedBy(Terms::correctedIndex);
  }

  Order inOrder(List<String> ids) {
    return of(ids.stream().map(terms::get).toList());
  }

  private Order sortedBy(ToDoubleFunction<Terms> index) {
    return of(terms.values().stream().sorted(comparingDouble(index)).toList());
  }

  private Order of(List<Terms> jobs) {
    double[] efforts = new double[jobs.size()];
    double effort = 0;
    for (int i = 0; i < efforts.length; i++) {
      Terms job = jobs.get(i);
      effort = job.beta() * effort + job.a() + job.setup();
      efforts[i] = effort;
    }
    List<Position> positions = new ArrayList<>();
    double delayFactor = 1;
    double weight = 1;
    for (int i = efforts.length - 1; i >= 0; i--) {
      Terms job = jobs.get(i);
      positions.add(new Position(job, efforts[i], delayFactor, weight));
      delayFactor *= 1 + job.job().deterioration();
      weight *= job.beta();
    }
    Collections.reverse(positions);
    double resource = resource(effort);
    // A^(k+1) can overflow where the quotient does not.
    double makespan = exp((exponent + 1) * log(effort) - exponent * log(resource)) + startDelay;
    return new Order(positions, effort, resource, makespan);
  }

  private double resource(double effort) {
    return switch (goal.minimises()) {
      case TIME -> goal.resourceLimit();
      case RESOURCE -> effort * pow(effort / (goal.timeLimit() - startDelay), 1 / exponent);
      case COST -> effort * pow(exponent / goal.resourcePrice(), 1 / (exponent + 1));
    };
  }
}
