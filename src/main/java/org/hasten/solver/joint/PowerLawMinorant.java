package org.hasten.solver.joint;

import static org.hasten.solver.support.Exponentials.exp;

import java.util.Arrays;
import org.hasten.solver.allocation.JobCosts;
import org.hasten.solver.allocation.LagrangianSubproblem;
import org.hasten.solver.sequencing.AffineJobs;
import org.hasten.solver.sequencing.Sequence;
import org.hasten.solver.sequencing.Sequencer;
import org.hasten.solver.support.Reals;
import org.hasten.solver.support.SearchBudget;

/**
 * Replaces each job's cost f_j(G) by a power law α_j + γ_j G^θ that has the same slope at the job's
 * delay factor in the incumbent. Minimising Σ γ_j G_j^θ is a problem of {@link AffineJobs}, which
 * the {@link Sequencer} solves under any precedence. Its order is a candidate. With each α_j so low
 * that the curve lies under f_j everywhere, its value is also a lower bound.
 */
final class PowerLawMinorant {
  private final SearchState state;
  private final JobCosts costs;
  private final LagrangianSubproblem subproblem;
  private final double power;
  private final double[] logFactors;
  private final double[] coefficients;
  private final Sequence sequence;

  /** Fits the curves for this θ and sequences them. With θ = 1, that holds the durations fixed. */
  PowerLawMinorant(SearchState state, double power, Sequencer sequencer, SearchBudget work) {
    this.state = state;
    this.costs = state.costs();
    this.subproblem = state.subproblem();
    this.power = power;
    logFactors = costs.logFactors(state.plan().order());
    coefficients = new double[costs.size()];
    double[] growth = new double[costs.size()];
    for (int job = 0; job < coefficients.length; job++) {
      double coefficient =
          subproblem.time(job, logFactors[job]) * exp((1 - power) * logFactors[job]) / power;
      coefficients[job] = Double.isFinite(coefficient) ? coefficient : 0;
      growth[job] = Reals.growth(costs.deterioration(job), power);
    }
    work.spend(3 * costs.workPerPass());
    sequence = sequencer.sequenceOnce(new AffineJobs(coefficients, growth), work);
  }

  /** Offers the curves' order, and says whether it was better. */
  boolean offerOrder(SearchBudget work) {
    return !Arrays.equals(sequence.order(), state.plan().order())
        && state.offer(state.allocate(sequence.order(), work));
  }

  void proveBound(DelayFactorRanges ranges, SearchBudget work) {
    double[] sequenced = costs.logFactors(sequence.order());
    double precision = ConcaveDifference.precision(state, work);
    double total = 0;
    for (int job = 0; job < coefficients.length; job++) {
      double coefficient = coefficients[job];
      ConcaveDifference.Curve curve =
          (factor, logFactor) -> {
            double value = coefficient * exp(power * logFactor);
            return new ConcaveDifference.Point(value, power * value / factor);
          };
      total += sequence.boundRatio() * coefficient * exp(power * sequenced[job]);
      total +=
          new ConcaveDifference(subproblem, job, curve, logFactors[job], precision, work)
              .least(ranges.logLeast()[job], ranges.logMost()[job]);
    }
    state.prove(subproblem.bound(state.goal(), total));
  }
}
