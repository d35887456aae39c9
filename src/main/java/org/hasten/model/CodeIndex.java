package org.hasten.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hasten.text.Message;

/** Finds the code that lists a message's key. */
final class CodeIndex<C> {
  private final Map<String, C> byKey = new HashMap<>();

  CodeIndex(C[] codes, Function<C, List<String>> messageKeys) {
    for (C code : codes) {
      for (String key : messageKeys.apply(code)) {
        byKey.put(key, code);
        byKey.put(key + ".page", code);
      }
    }
  }

  /** A message that only wraps another, to add its row or a count, has the code of that one. */
  Optional<C> find(Message message) {
    return Optional.ofNullable(byKey.get(message.key()))
        .or(
            () ->
                message.arguments().stream()
                    .flatMap(
                        part ->
                            part instanceof Message inner ? find(inner).stream() : Stream.empty())
                    .findFirst());
  }
}
