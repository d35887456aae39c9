package org.hasten.format.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.hasten.model.Internal;
import org.hasten.model.Job;
import org.hasten.model.Plan;

/**
 * A plan's ids side by side. They are copied as they were entered, which is how they lie in memory.
 * Fetching each in running order would miss the cache three times.
 */
@Internal
public final class PackedIds {
  private final StringBuilder text;

  /** By position in the running order: where the id starts in the text, and where it ends. */
  private final int[] starts;

  private final int[] ends;

  private char[] buffer = {};

  private PackedIds(List<Job> jobs, int[] order) {
    int[] bounds = new int[jobs.size() + 1];
    text = new StringBuilder(jobs.stream().mapToInt(job -> job.id().length()).sum());
    for (int job = 0; job < jobs.size(); job++) {
      bounds[job + 1] = text.append(jobs.get(job).id()).length();
    }
    starts = new int[order.length];
    ends = new int[order.length];
    for (int position = 0; position < order.length; position++) {
      starts[position] = bounds[order[position]];
      ends[position] = bounds[order[position] + 1];
    }
  }

  public static PackedIds of(Plan plan) {
    if (plan.schedule() instanceof Plan.Solved solved) {
      return new PackedIds(solved.entered(), solved.positions());
    }
    List<Job> jobs = plan.schedule().stream().map(Plan.Slot::job).toList();
    return new PackedIds(jobs, IntStream.range(0, jobs.size()).toArray());
  }

  public String get(int position) {
    return text.substring(starts[position], ends[position]);
  }

  void write(JsonGenerator json, int position) throws IOException {
    int length = ends[position] - starts[position];
    buffer = length <= buffer.length ? buffer : new char[length];
    text.getChars(starts[position], ends[position], buffer, 0);
    json.writeString(buffer, 0, length);
  }
}
