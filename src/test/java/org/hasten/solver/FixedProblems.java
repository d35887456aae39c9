package org.hasten.solver;

import static org.hasten.model.JobField.DUE;
import static org.hasten.model.JobField.FIXED_TIME;
import static org.hasten.model.JobField.PRIORITY;
import static org.hasten.model.JobField.RELEASE;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hasten.model.JobDraft;
import org.hasten.model.MachineDraft;
import org.hasten.model.Measure;
import org.hasten.model.Problem;
import org.hasten.model.ProblemDraft;

/**
 * Seeded shops with fixed durations. By the seed, their times are whole with many ties and zeros,
 * whole, in tenths, or any.
 */
record FixedProblems(Kind kind, long seed, int size) {
  /** One for each choice of methods. */
  enum Kind {
    TARDINESS(Measure.TARDINESS, 1),
    LINKED_TARDINESS(Measure.TARDINESS, 1),
    LINKED_COMPLETION(Measure.COMPLETION, 1),
    CHANGEOVERS(Measure.MAKESPAN, 1),
    ARRIVALS(Measure.MAX_TARDINESS, 1),
    LOADS(Measure.MAKESPAN, 3),
    JOB_SHOP(Measure.MAX_TARDINESS, 3),
    FLEXIBLE_SHOP(Measure.MAKESPAN, 3);

    private final Measure measure;
    private final int machines;

    Kind(Measure measure, int machines) {
      this.measure = measure;
      this.machines = machines;
    }
  }

  Problem problem() {
    return problem(0);
  }

  /** With a trace of deterioration, which leaves it to the general methods. */
  Problem slowedByAHair() {
    return problem(1e-12);
  }

  private Problem problem(double deterioration) {
    Random random = new Random(seed * 7_919 + kind.ordinal());
    random.nextLong();
    ProblemDraft draft = Shops.draft().minimize(kind.measure);
    boolean staggered = random.nextInt(3) == 0;
    for (int m = 0; m < kind.machines; m++) {
      MachineDraft machine = new MachineDraft().id("M" + m);
      draft.machine(staggered ? machine.startTime(time(random, 1)).family("F0") : machine);
    }
    int families = random.nextBoolean() ? size : 3;
    for (int pair = 0; kind == Kind.CHANGEOVERS && pair < families * families; pair++) {
      if (pair / families != pair % families) {
        draft.changeover("F" + pair / families, "F" + pair % families, time(random, 1));
      }
    }
    double density = random.nextInt(4) * 0.8 / size;
    double tightness = random.nextDouble(0.1, 0.6);
    boolean restricted = random.nextBoolean();
    for (int j = 0; j < size; j++) {
      JobDraft job = Shops.job("J" + j, 0, deterioration).set(FIXED_TIME, time(random, 1));
      job.set(PRIORITY, seed % 4 == 3 ? random.nextDouble(0.5, 4) : 1 + random.nextInt(3));
      job.set(DUE, time(random, tightness * size / kind.machines));
      job.family("F" + j % families);
      if (kind == Kind.ARRIVALS || (kind.machines > 1 && kind != Kind.LOADS && staggered)) {
        job.set(RELEASE, time(random, 0.4 * size / kind.machines));
      }
      draft.add(job.after(predecessors(j, density, random)).machines(machines(restricted, random)));
    }
    return draft.toProblem();
  }

  private List<String> predecessors(int job, double density, Random random) {
    return switch (kind) {
      case TARDINESS, LOADS -> List.of();
      case JOB_SHOP, FLEXIBLE_SHOP -> job % 3 == 0 ? List.of() : List.of("J" + (job - 1));
      default ->
          IntStream.range(0, job)
              .filter(other -> random.nextDouble() < density + 0.5 / size)
              .mapToObj(other -> "J" + other)
              .toList();
    };
  }

  private List<String> machines(boolean restricted, Random random) {
    int count = kind == Kind.JOB_SHOP ? 1 : restricted ? 2 : 0;
    return random.ints(count, 0, kind.machines).distinct().mapToObj(m -> "M" + m).toList();
  }

  /** Up to so many times the longest job. */
  private double time(Random random, double jobs) {
    double part = random.nextDouble() * jobs;
    return switch ((int) (seed % 4)) {
      case 0 -> Math.floor(4 * part);
      case 1 -> Math.ceil(100 * part);
      case 2 -> Math.ceil(50 * part) / 10;
      default -> 7 * part;
    };
  }
}
