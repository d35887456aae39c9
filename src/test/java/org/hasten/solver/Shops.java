package org.hasten.solver;

import static org.hasten.model.JobField.COMPRESSION;
import static org.hasten.model.JobField.DETERIORATION;
import static org.hasten.model.JobField.EXPONENT;
import static org.hasten.model.JobField.FIXED_TIME;
import static org.hasten.model.JobField.MAX_RESOURCE;
import static org.hasten.model.JobField.MIN_RESOURCE;
import static org.hasten.model.JobField.SETUP_TIME;
import static org.hasten.model.JobField.SETUP_WORKLOAD;
import static org.hasten.model.JobField.WORKLOAD;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.hasten.model.JobDraft;
import org.hasten.model.Limits;
import org.hasten.model.Problem;
import org.hasten.model.ProblemDraft;
import org.hasten.model.Setting;

/** Seeded problems. The record prints as all that is needed to make a failing one again. */
record Shops(long seed, int size, Set<Feature> features) {
  enum Feature {
    FIXED,
    LIMITS,
    EXPONENTS,
    LINEAR,
    PRECEDENCE
  }

  static ProblemDraft draft() {
    return new ProblemDraft(Limits.DEFAULT);
  }

  static JobDraft job(String id, double workload, double deterioration) {
    return new JobDraft().id(id).set(WORKLOAD, workload).set(DETERIORATION, deterioration);
  }

  Problem with(Setting goal, double value) {
    return open().set(goal, value).toProblem();
  }

  /** A budget above the minimums, from tight to ample. */
  Problem withBudget() {
    return with(Setting.BUDGET, size * new Random(seed * 7919).nextDouble(4, 20));
  }

  /** The problem with no goal yet. */
  ProblemDraft open() {
    return fill(jobs());
  }

  ProblemDraft fill(List<JobDraft> jobs) {
    Random random = new Random(-seed * 104_729);
    ProblemDraft draft =
        draft()
            .set(Setting.EXPONENT, List.of(0.3, 0.5, 1.0, 2.0, 3.5).get(random.nextInt(5)))
            .set(Setting.SETUP_WORKLOAD, random.nextInt(4) == 0 ? 0 : random.nextDouble(1, 20))
            .set(Setting.START_TIME, random.nextInt(3) == 0 ? random.nextDouble(5) : 0);
    jobs.forEach(draft::add);
    return draft;
  }

  List<JobDraft> jobs() {
    Random random = new Random(seed * 31_337);
    List<JobDraft> jobs = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      jobs.add(job(i, random));
    }
    Collections.shuffle(jobs, random);
    return jobs;
  }

  private JobDraft job(int number, Random random) {
    double workload = number > 0 && random.nextInt(10) == 0 ? 0 : random.nextDouble(1, 50);
    double rate = random.nextInt(8) == 0 ? 0 : random.nextDouble(Math.min(0.5, 6.0 / size));
    JobDraft job = job("J" + number, workload, rate);
    if (random.nextInt(5) == 0) {
      job.set(SETUP_WORKLOAD, random.nextDouble(30));
    }
    if (has(Feature.FIXED, random)) {
      job.set(FIXED_TIME, random.nextDouble(6)).set(SETUP_TIME, random.nextDouble(2));
    }
    if (has(Feature.LIMITS, random)) {
      job.set(MIN_RESOURCE, random.nextDouble(3)).set(MAX_RESOURCE, random.nextDouble(4, 12));
    }
    if (has(Feature.EXPONENTS, random)) {
      job.set(EXPONENT, random.nextDouble(0.3, 2.5));
    }
    if (has(Feature.LINEAR, random)) {
      job.set(WORKLOAD, 0).set(FIXED_TIME, random.nextDouble(12, 20));
      job.set(COMPRESSION, random.nextDouble(0.1, 1));
    }
    if (features.contains(Feature.PRECEDENCE) && number > 0) {
      int from = Math.max(0, number - 15);
      job.after(random.ints(random.nextInt(4), from, number).mapToObj(j -> "J" + j).toList());
    }
    return job;
  }

  private boolean has(Feature feature, Random random) {
    return features.contains(feature) && random.nextInt(5) < 3;
  }
}
