package org.hasten.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.util.Optional;
import org.hasten.format.json.Json;
import org.hasten.http.RequestId;
import org.hasten.model.ErrorCode;

/**
 * What one API call used. It holds nothing that the caller wrote.
 *
 * @param time when the call arrived
 * @param key the key's id, if the call had a valid one
 * @param route one of the API's routes, or {@code other}
 * @param code that of the refusal, if there was one
 */
record Usage(
    Instant time,
    String requestId,
    Optional<String> key,
    String route,
    int status,
    Optional<ErrorCode> code,
    int jobs,
    long millis) {
  boolean billable() {
    return status / 100 == 2 && key.filter(id -> !id.equals(Keys.WARM_UP)).isPresent();
  }

  String toJson() {
    Json.Document line =
        json -> {
          json.writeStartObject();
          json.writeStringField("event", "usage");
          json.writeStringField("time", time.toString());
          json.writeStringField(RequestId.NAME, requestId);
          json.writeStringField("key", key.orElse(null));
          json.writeStringField("route", route);
          json.writeNumberField("status", status);
          if (code.isPresent()) {
            json.writeStringField("code", code.get().key());
          }
          json.writeNumberField("jobs", jobs);
          json.writeNumberField("millis", millis);
          json.writeBooleanField("billable", billable());
          json.writeEndObject();
        };
    return new String(line.toBytes(), UTF_8);
  }
}
