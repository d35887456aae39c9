package org.hasten.format.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import org.hasten.model.ErrorCode;
import org.hasten.model.Fault;
import org.hasten.model.Refusal;
import org.hasten.text.Language;

/** Writes a refusal as RFC 9457 problem details. */
public final class RefusalWriter {
  public static final String MEDIA_TYPE = "application/problem+json";

  private RefusalWriter() {}

  public static Json.Document refusal(Refusal refusal, Language language) {
    return json -> {
      json.writeStartObject();
      json.writeStringField("title", refusal.kind().title().in(language));
      json.writeNumberField("status", refusal.kind().status());
      json.writeStringField("code", refusal.code().key());
      json.writeStringField("detail", refusal.summary().in(language));
      json.writeArrayFieldStart("errors");
      for (Fault fault : refusal.faults()) {
        writeFault(json, refusal.codeOf(fault), fault, language);
      }
      json.writeEndArray();
      if (refusal.outOfRange().isPresent()) {
        Refusal.OutOfRange result = refusal.outOfRange().get();
        json.writeNumberField("log10Makespan", result.log10Makespan());
        Json.writeTexts(json, "order", result.order());
      }
      json.writeEndObject();
    };
  }

  private static void writeFault(JsonGenerator json, ErrorCode code, Fault fault, Language language)
      throws IOException {
    json.writeStartObject();
    json.writeStringField("code", code.key());
    json.writeStringField("pointer", fault.place().pointer());
    if (fault.cell().isPresent()) {
      json.writeNumberField("row", fault.cell().get().row());
      json.writeStringField("column", fault.cell().get().column());
    }
    json.writeStringField("detail", fault.message().in(language));
    json.writeEndObject();
  }
}
