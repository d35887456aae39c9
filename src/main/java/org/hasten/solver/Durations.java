package org.hasten.solver;

import java.util.List;
import org.hasten.model.Goal;
import org.hasten.model.Job;
import org.hasten.model.JobColumns;
import org.hasten.model.JobField;
import org.hasten.model.Problem;
import org.hasten.model.Rounding;
import org.hasten.solver.allocation.Allocation;
import org.hasten.solver.sequencing.Orders;
import org.hasten.solver.support.Reals;

/** What each position of an allocation takes, whenever it starts. */
final class Durations {
  private final List<Job> jobs;
  private final int[] order;
  final double[] setup;
  final double[] processing;

  /** 1 + deterioration. */
  final double[] slowdown;

  /** How much earlier the job would end with one more unit, given to the better of its steps. */
  final double[] saving;

  Durations(Problem problem, Allocation allocation) {
    JobColumns columns = problem.columns();
    jobs = problem.jobs();
    order = allocation.order();
    setup = columns.inOrder(JobField.SETUP_WORKLOAD, order);
    processing = columns.inOrder(JobField.WORKLOAD, order);
    slowdown = columns.inOrder(JobField.DETERIORATION, order);
    for (int i = 0; i < slowdown.length; i++) {
      slowdown[i] += 1;
    }
    saving = new double[order.length];
    if (PlainAlgorithm.supports(problem)) {
      timePlain(allocation, PlainAlgorithm.commonExponent(problem));
    } else {
      time(problem, allocation);
      if (problem.machines().size() == 1 && problem.goal().minimises() != Goal.Objective.RESOURCE) {
        keepFirstRemainders(allocation);
      }
    }
  }

  Job job(int position) {
    return jobs.get(order[position]);
  }

  /**
   * What rounding leaves of a fully compressed job is usually dropped. Before any job has taken
   * time it is all that the clock holds, and deterioration may multiply it many times over. There
   * it is kept, so that the plan's amounts give the same times to anyone who runs them on the
   * clock. A job that was longer than all the rest together would disturb them, and still leaves
   * nothing.
   */
  private void keepFirstRemainders(Allocation allocation) {
    double all = 0;
    int first = 0;
    for (int i = 0; i < order.length; i++) {
      all += setup[i] + processing[i];
      first += all == 0 ? 1 : 0;
    }
    for (int i = 0; i < first; i++) {
      double left = job(i).fixedTime() - job(i).compression() * allocation.resource()[i];
      processing[i] = job(i).fixedTime() > all ? 0 : Math.max(0, left);
    }
  }

  /**
   * Turns the workloads into times. The jobs are visited as they were entered, which is how they
   * lie in memory; in running order, a long list takes twice the time.
   */
  private void time(Problem problem, Allocation allocation) {
    int[] positions = Orders.positions(allocation.order());
    for (int entered = 0; entered < positions.length; entered++) {
      Job job = jobs.get(entered);
      int i = positions[entered];
      double setupResource = allocation.setupResource()[i];
      double resource = allocation.resource()[i];
      double setupWork = Reals.convexTime(setup[i], setupResource, problem.exponent());
      double work = Reals.convexTime(processing[i], resource, job.exponent());
      setup[i] = job.setupTime() + setupWork;
      processing[i] = job.compressedTime(resource) + work;
      double bySetup = byPowerLaw(setupWork, setupResource, problem.exponent());
      saving[i] = Math.max(bySetup * slowdown[i], byProcessing(job, resource, work));
    }
  }

  /**
   * The same, where each step is only its workload under one exponent. The powers then need no job,
   * and in short loops of their own the processor works on several at once.
   */
  private void timePlain(Allocation allocation, double exponent) {
    Reals.toConvexTimes(setup, allocation.setupResource(), exponent);
    Reals.toConvexTimes(processing, allocation.resource(), exponent);
    for (int i = 0; i < saving.length; i++) {
      saving[i] =
          Math.max(
              byPowerLaw(setup[i], allocation.setupResource()[i], exponent) * slowdown[i],
              byPowerLaw(processing[i], allocation.resource()[i], exponent));
    }
  }

  private static double byPowerLaw(double work, double resource, double exponent) {
    return work == 0 ? 0 : exponent * (work / resource);
  }

  private static double byProcessing(Job job, double resource, double work) {
    if (!Rounding.exceeds(job.mostResource(), resource)) {
      return 0;
    }
    return work == 0 ? job.compression() : byPowerLaw(work, resource, job.exponent());
  }
}
