package org.hasten.page.planning;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** A shop that no search proves, so that it takes all the work that it is allowed. */
public final class HardShop {
  public static final int JOBS = 40;

  private HardShop() {}

  public static String json(int searchMillis) {
    Random random = new Random(1);
    List<String> jobs =
        Stream.generate(
                () ->
                    "{\"workload\": %s, \"due\": %s}"
                        .formatted(1 + random.nextInt(50), random.nextInt(99)))
            .limit(JOBS)
            .toList();
    return """
        {"machines": 3, "budget": 50, "minimize": "tardiness", "searchMillis": %s, "jobs": %s}"""
        .formatted(searchMillis, jobs);
  }
}
