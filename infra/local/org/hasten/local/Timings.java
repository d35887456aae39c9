package org.hasten.local;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;

/** Times the package on this machine, and turns that into dollars at AWS's list prices. */
final class Timings {
  private static final double GATEWAY_PER_MILLION = 3.50;
  private static final double INVOCATIONS_PER_MILLION = 0.20;
  private static final double PER_ARM_GIGABYTE_SECOND = 0.0000133334;

  /** How long each problem is sent for: once to warm up, and once to be timed. */
  private static final long ROUND_NANOS = 5_000_000_000L;

  private final Function function;
  private final double gigabytes;

  private Timings(Function function, double gigabytes) {
    this.function = function;
    this.gigabytes = gigabytes;
  }

  static void printLaunch(Path zip, Template template) throws IOException {
    byte[] event = solve(Problems.plain(20, "J"));
    try (Function function = new Function(zip, template, Map.of(), line -> {})) {
      long start = System.nanoTime();
      byte[] answer = function.invoke(event);
      long firstCall = System.nanoTime() - start;
      requireSolved(answer);
      System.out.printf(
          Locale.ROOT, "%.1f %.1f%n", function.startUp().toNanos() / 1e6, firstCall / 1e6);
    }
  }

  static void printCost(Template template) throws IOException {
    double megabytes = template.root().at("/Parameters/MemoryMegabytes/Default").asDouble();
    try (Function function = new Function(Function.ZIP, template, Map.of(), line -> {})) {
      Timings cost = new Timings(function, megabytes / 1024);
      System.out.println("| problem | billed ms | gateway and invocations | compute | in all |");
      System.out.println("| --- | ---: | ---: | ---: | ---: |");
      cost.printRow("100 jobs", Problems.plain(100, "J"));
      cost.printRow("10,000 jobs", Problems.plain(10_000, "J"));
      cost.printRow("100 jobs that need a search", Problems.general(100));
    }
  }

  private void printRow(String name, byte[] problem) throws IOException {
    byte[] event = solve(problem);
    requireSolved(function.invoke(event));
    meanBilledMillis(event);
    double millis = meanBilledMillis(event);
    double fixed = GATEWAY_PER_MILLION + INVOCATIONS_PER_MILLION;
    double compute = 1e6 * (millis / 1000) * gigabytes * PER_ARM_GIGABYTE_SECOND;
    System.out.printf(
        Locale.ROOT,
        "| %s | %.1f | $%.2f | $%.2f | $%.2f |%n",
        name,
        millis,
        fixed,
        compute,
        fixed + compute);
  }

  /** Lambda rounds each call up to a whole millisecond. */
  private double meanBilledMillis(byte[] event) throws IOException {
    long end = System.nanoTime() + ROUND_NANOS;
    double millis = 0;
    int calls = 0;
    for (long start = System.nanoTime(); start < end; start = System.nanoTime()) {
      function.invoke(event);
      millis += Math.ceil((System.nanoTime() - start) / 1e6);
      calls++;
    }
    return millis / calls;
  }

  private static byte[] solve(byte[] problem) throws IOException {
    return new Event("POST", "/api/v1/solve").key("timing", "").body(problem).toBytes();
  }

  private static void requireSolved(byte[] answer) throws IOException {
    JsonNode json = Event.JSON.readTree(answer);
    if (json.path("statusCode").asInt() != 200) {
      throw new IOException("The problem was not solved: " + json.path("body").asText());
    }
  }
}
