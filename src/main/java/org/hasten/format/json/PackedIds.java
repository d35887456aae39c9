package org.hasten.format.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hasten.model.Internal;
import org.hasten.model.Plan;

/**
 * A plan's ids side by side in running order. They are fetched as they were entered, which is how
 * they lie in memory; in running order, each would miss the cache three times.
 */
@Internal
public final class PackedIds {
  private final char[] text;

  /** By position in the running order, and one more for the end of the last. */
  private final int[] starts;

  private PackedIds(IntFunction<String> idOfJob, int[] order) {
    // By job: first the length of its id, and then where that goes.
    int[] places =
        IntStream.range(0, order.length).map(job -> idOfJob.apply(job).length()).toArray();
    starts = new int[order.length + 1];
    for (int position = 0; position < order.length; position++) {
      starts[position + 1] = starts[position] + places[order[position]];
      places[order[position]] = starts[position];
    }
    text = new char[starts[order.length]];
    for (int job = 0; job < places.length; job++) {
      String id = idOfJob.apply(job);
      id.getChars(0, id.length(), text, places[job]);
    }
  }

  public static PackedIds of(Plan plan) {
    if (plan.schedule() instanceof Plan.Solved solved) {
      return new PackedIds(solved.entered()::id, solved.positions());
    }
    List<String> ids = plan.order();
    return new PackedIds(ids::get, IntStream.range(0, ids.size()).toArray());
  }

  public String get(int position) {
    return new String(text, starts[position], starts[position + 1] - starts[position]);
  }

  void write(JsonGenerator json, int position) throws IOException {
    json.writeString(text, starts[position], starts[position + 1] - starts[position]);
  }
}
