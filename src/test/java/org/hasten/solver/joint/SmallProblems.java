package org.hasten.solver.joint;

import static org.hasten.model.JobField.COMPRESSION;
import static org.hasten.model.JobField.DETERIORATION;
import static org.hasten.model.JobField.EXPONENT;
import static org.hasten.model.JobField.FIXED_TIME;
import static org.hasten.model.JobField.MAX_RESOURCE;
import static org.hasten.model.JobField.SETUP_TIME;
import static org.hasten.model.JobField.WORKLOAD;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hasten.model.JobDraft;
import org.hasten.model.Limits;
import org.hasten.model.Precedence;
import org.hasten.model.Problem;
import org.hasten.model.ProblemDraft;
import org.hasten.model.Setting;

/** Problems of so few jobs that every order can be tried. */
final class SmallProblems {
  static final int JOBS = 6;

  /** From much less than one cell of the grid to many. */
  private static final double[] RATES = {0, 1e-9, 0.003, 0.05, 0.4, 3, 200};

  private SmallProblems() {}

  /** Linear jobs, among convex ones for two seeds in three. Odd seeds have links. */
  static Problem of(int seed) {
    Random random = new Random(seed * 7919L);
    int rates = 3 + random.nextInt(RATES.length - 2);
    ProblemDraft draft = new ProblemDraft(Limits.DEFAULT);
    for (int j = 0; j < JOBS; j++) {
      double rate = RATES[Math.max(random.nextInt(rates), random.nextInt(rates))];
      JobDraft job = new JobDraft().id("J" + j).set(DETERIORATION, rate * random.nextDouble(1, 2));
      job.set(SETUP_TIME, j == 0 ? 0.1 : 0);
      if (seed % 3 > 0 && random.nextBoolean()) {
        job.set(WORKLOAD, random.nextDouble(1, 50)).set(EXPONENT, random.nextDouble(0.3, 2.5));
        job.set(FIXED_TIME, random.nextDouble(3)).set(MAX_RESOURCE, random.nextDouble(4, 30));
      } else {
        job.set(FIXED_TIME, random.nextDouble(1, 50)).set(COMPRESSION, random.nextDouble(0.2, 2));
      }
      job.after(
          IntStream.range(0, j)
              .filter(earlier -> seed % 2 == 1 && random.nextInt(3) == 0)
              .mapToObj(earlier -> "J" + earlier)
              .toList());
      draft.add(job);
    }
    return draft.set(Setting.BUDGET, random.nextDouble(10, 80)).toProblem();
  }

  /** All orders that keep the links. */
  static List<int[]> orders(Precedence precedence) {
    List<int[]> orders = List.of(new int[0]);
    for (int length = 0; length < precedence.size(); length++) {
      List<int[]> longer = new ArrayList<>();
      for (int[] order : orders) {
        int placed = Arrays.stream(order).map(job -> 1 << job).sum();
        for (int job = 0; job < precedence.size(); job++) {
          int needed = Arrays.stream(precedence.predecessors(job)).map(other -> 1 << other).sum();
          if ((placed >> job & 1) == 0 && (needed & ~placed) == 0) {
            longer.add(IntStream.concat(Arrays.stream(order), IntStream.of(job)).toArray());
          }
        }
      }
      orders = longer;
    }
    return orders;
  }
}
