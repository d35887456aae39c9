package org.hasten.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.core.http.HttpServerResponse;
import java.util.HexFormat;
import java.util.List;
import java.util.StringJoiner;
import org.hasten.model.WarningCode;
import org.hasten.text.Language;
import org.hasten.text.Message;

/**
 * A file has no field for warnings, so they go into headers: all their codes, and the texts that
 * fit.
 */
final class WarningHeaders {
  /** Many proxies allow 4 kB for all of an answer's headers. */
  private static final int LONGEST_TEXTS = 3_000;

  private WarningHeaders() {}

  static void put(HttpServerResponse response, List<Message> warnings, Language language) {
    if (warnings.isEmpty()) {
      return;
    }
    StringJoiner texts = new StringJoiner(", ");
    for (Message warning : warnings) {
      String item = percentEncode(warning.in(language));
      if (texts.length() + item.length() > LONGEST_TEXTS) {
        texts.add("...");
        break;
      }
      texts.add(item);
    }
    List<String> codes = WarningCode.keysOf(warnings).stream().distinct().toList();
    response
        .putHeader("Hasten-Warnings", texts.toString())
        .putHeader("Hasten-Warning-Codes", String.join(", ", codes));
  }

  /** Leaves English readable: only what a header or its list cannot hold is encoded. */
  private static String percentEncode(String text) {
    StringBuilder encoded = new StringBuilder();
    for (byte b : text.getBytes(UTF_8)) {
      if (b < ' ' || b > '~' || b == '%' || b == ',') {
        encoded.append('%').append(HexFormat.of().withUpperCase().toHexDigits(b));
      } else {
        encoded.append((char) b);
      }
    }
    return encoded.toString();
  }
}
