package org.hasten.local;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Random;
import java.util.StringJoiner;

/** Seeded problems of any size, as JSON. */
public final class Problems {
  private Problems() {}

  /** Jobs of the plain model, each with an id that starts as given. */
  public static byte[] plain(int jobs, String idStart) {
    return problem(jobs, idStart, false);
  }

  /** Jobs with fixed times and exponents of their own, whose order has to be searched for. */
  static byte[] general(int jobs) {
    return problem(jobs, "J", true);
  }

  private static byte[] problem(int jobs, String idStart, boolean general) {
    Random random = new Random(jobs);
    String start = "{\"budget\":" + 20 * jobs + ",\"setupWorkload\":40,\"jobs\":[";
    StringJoiner problem = new StringJoiner(",", start, "]}");
    for (int i = 1; i <= jobs; i++) {
      String job = "{\"id\":\"" + idStart + i + "\",\"workload\":" + random.nextInt(1, 100);
      job += ",\"deterioration\":" + random.nextDouble(5.0 / jobs);
      if (general) {
        job +=
            ",\"fixedTime\":" + random.nextInt(10) + ",\"exponent\":" + random.nextDouble(0.5, 2);
      }
      problem.add(job + "}");
    }
    return problem.toString().getBytes(UTF_8);
  }
}
