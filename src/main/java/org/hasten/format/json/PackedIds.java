package org.hasten.format.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;

/**
 * A plan's ids side by side. In running order they lie all over the heap, and a short loop that
 * only copies them waits for many at once, where a writer would wait for each in turn.
 */
final class PackedIds {
  private final StringBuilder text;
  private final int[] starts;
  private final char[] id;

  PackedIds(List<String> ids) {
    starts = new int[ids.size() + 1];
    int longest = 0;
    for (int i = 0; i < ids.size(); i++) {
      starts[i + 1] = starts[i] + ids.get(i).length();
      longest = Math.max(longest, ids.get(i).length());
    }
    text = new StringBuilder(starts[ids.size()]);
    ids.forEach(text::append);
    id = new char[longest];
  }

  void write(JsonGenerator json, int position) throws IOException {
    text.getChars(starts[position], starts[position + 1], id, 0);
    json.writeString(id, 0, starts[position + 1] - starts[position]);
  }
}
