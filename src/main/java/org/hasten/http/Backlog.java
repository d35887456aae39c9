package org.hasten.http;

import jakarta.inject.Singleton;
import java.util.Map;
import java.util.function.IntSupplier;
import org.hasten.model.Internal;

/** The calls that are waiting their turn. */
@Internal
@Singleton
public final class Backlog {
  private final Map<String, IntSupplier> queues;

  Backlog(BodyCollector bodies, Admission memory, SearchGate searches) {
    queues =
        Map.of("body", bodies::waiting, "memory", memory::waiting, "search", searches::waiting);
  }

  /** The length of each queue, by what its calls wait for. */
  public Map<String, IntSupplier> queues() {
    return queues;
  }
}
