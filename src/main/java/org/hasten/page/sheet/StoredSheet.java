package org.hasten.page.sheet;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads one of our own files that holds a sheet as the browser stores it. */
final class StoredSheet {
  private StoredSheet() {}

  static Sheet read(byte[] file) {
    Map<String, String> settings = new HashMap<>();
    List<String> columns = new ArrayList<>();
    List<Map<String, String>> rows = new ArrayList<>();
    try (JsonParser json = new JsonFactory().createParser(file)) {
      while (json.nextToken() != null) {
        if (json.currentToken() != JsonToken.VALUE_STRING) {
          continue;
        }
        JsonStreamContext place = json.getParsingContext();
        if (place.inObject()) {
          settings.put(place.getCurrentName(), json.getText());
        } else if (place.getParent().inObject()) {
          columns.add(json.getText());
        } else {
          if (place.getCurrentIndex() == 0) {
            rows.add(new HashMap<>());
          }
          rows.get(rows.size() - 1).put(columns.get(place.getCurrentIndex()), json.getText());
        }
      }
    } catch (IOException damaged) {
      throw new UncheckedIOException(damaged);
    }
    return new Sheet(settings, rows, List.of());
  }
}
