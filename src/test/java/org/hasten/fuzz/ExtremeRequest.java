package org.hasten.fuzz;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.StringJoiner;

/**
 * Turns any bytes into a well-formed request whose numbers span all that a double holds. Mutated
 * text seldom gets past the readers with such numbers.
 */
final class ExtremeRequest {
  private static final List<String> NUMBERS =
      List.of(
          "1", "2", "0.5", "3.7", "0.01", "40", "1e3", "1e-9", "1e9", "1e-17", "1e17", "1e-150",
          "1e150", "1e-300", "1e300", "5e-324", "1.7e308", "0");

  private static final List<String> GOALS = List.of("budget", "deadline", "resourcePrice");
  private static final List<String> MEASURES =
      List.of("makespan", "completion", "tardiness", "maxTardiness");
  private static final int MOST_ITEMS = 8;

  private final ByteArrayInputStream choices;
  private boolean isShop;

  ExtremeRequest(byte[] choices) {
    this.choices = new ByteArrayInputStream(choices);
  }

  /** With the shop's fields too. */
  String toShop() {
    isShop = true;
    return toJson();
  }

  String toJson() {
    StringJoiner request = new StringJoiner(",", "{", "}");
    int kind = choose(GOALS.size() + 3) - GOALS.size();
    if (kind < 0) {
      request.add(field(GOALS.get(kind + GOALS.size())));
      request.add("'sensitivities':" + (choose(4) == 1));
      addProblem(request, false);
    } else if (kind == 0) {
      request.add("'budgets':[" + number() + "," + number() + "]");
      addProblem(request, false);
    } else if (kind == 1) {
      addProblem(request, true);
    } else {
      addRuns(request);
    }
    return request.toString().replace('\'', '"');
  }

  private void addProblem(StringJoiner request, boolean withAllocation) {
    addSome(request, "exponent", "setupWorkload", "startTime");
    if (isShop) {
      addShop(request);
    }
    StringJoiner jobs = new StringJoiner(",", "'jobs':[", "]");
    for (int j = 0; j == 0 || (j < MOST_ITEMS && choices.available() > 0); j++) {
      StringJoiner job = new StringJoiner(",", "{", "}");
      if (choose(4) == 1) {
        job.add(field("fixedTime")).add(field("compression"));
      } else {
        addSome(job.add(field("workload")), "fixedTime", "exponent");
      }
      job.add(field("deterioration"));
      addSome(job, "setupWorkload", "setupTime", "minResource", "maxResource");
      if (j > 0 && choose(4) == 1) {
        job.add("'after':['J" + (1 + choose(j)) + "']");
      }
      if (isShop) {
        addSome(job.add("'family':'F" + choose(3) + "'"), "release", "due", "priority");
        if (withAllocation || choose(4) == 1) {
          job.add("'machines':['M" + choose(2) + "']");
        }
      }
      if (withAllocation) {
        job.add(field("resource")).add(field("setupResource"));
      }
      jobs.add(job.toString());
    }
    request.add(jobs.toString());
  }

  private void addShop(StringJoiner request) {
    addSome(request, "resourceStep", "changeoverTime");
    request.add("'minimize':'" + MEASURES.get(choose(MEASURES.size())) + "'");
    request.add("'machines':[{'id':'M0','family':'F0'},{'id':'M1'," + field("startTime") + "}]");
    request.add("'changeovers':[{'from':'F0','to':'F1'," + field("time") + "}]");
    if (choose(4) == 1) {
      request.add(
          "'timeUnit':'hour','calendar':{'start':'2027-03-26T08:00','zone':'Europe/Berlin'}");
    }
  }

  private void addRuns(StringJoiner request) {
    request.add("'sharedExponent':" + (choose(2) == 1));
    StringJoiner runs = new StringJoiner(",", "'observations':[", "]");
    for (int i = 0; i < MOST_ITEMS && choices.available() > 0; i++) {
      StringJoiner run = new StringJoiner(",", "{", "}").add("'job':" + choose(4) / 3);
      addSome(run.add(field("resource")).add(field("duration")), "start");
      runs.add(run.toString());
    }
    request.add(runs.toString());
  }

  private void addSome(StringJoiner object, String... names) {
    for (String name : names) {
      if (choose(4) == 1) {
        object.add(field(name));
      }
    }
  }

  private String field(String name) {
    return "'" + name + "':" + number();
  }

  private String number() {
    return NUMBERS.get(choose(NUMBERS.size()));
  }

  /** One of so many; the first, once the bytes run out. */
  private int choose(int count) {
    return Math.max(0, choices.read()) % count;
  }
}
