package org.hasten.format.json;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hasten.fit.Estimate;
import org.hasten.model.Internal;
import org.hasten.model.JobField;
import org.hasten.model.Units;
import org.hasten.model.WarningCode;
import org.hasten.text.Language;

/** Writes estimates: the jobs as a problem takes them, and apart from them their quality. */
public final class FitWriter {
  private FitWriter() {}

  public static Json.Document estimates(List<Estimate> estimates, Language language) {
    return estimates(estimates, Optional.empty(), WarningWriter.ifAny(List.of(), language));
  }

  /** The same with their unit of time, and with warnings about the call. */
  @Internal
  public static Json.Document estimates(
      List<Estimate> estimates, Optional<String> timeUnit, WarningWriter warnings) {
    return json -> {
      json.writeStartObject();
      warnings.write(json);
      if (timeUnit.isPresent()) {
        json.writeStringField(Units.TIME, timeUnit.get());
      }
      json.writeArrayFieldStart("jobs");
      for (Estimate estimate : estimates) {
        writeJob(json, estimate);
      }
      json.writeEndArray();
      json.writeArrayFieldStart("quality");
      for (Estimate estimate : estimates) {
        writeQuality(json, estimate, warnings.language());
      }
      json.writeEndArray();
      json.writeEndObject();
    };
  }

  private static void writeJob(JsonGenerator json, Estimate estimate) throws IOException {
    json.writeStartObject();
    json.writeStringField("id", estimate.id());
    for (Map.Entry<JobField, Double> parameter : estimate.parameters().entrySet()) {
      json.writeNumberField(parameter.getKey().key(), parameter.getValue());
    }
    json.writeEndObject();
  }

  private static void writeQuality(JsonGenerator json, Estimate estimate, Language language)
      throws IOException {
    json.writeStartObject();
    json.writeStringField("id", estimate.id());
    json.writeNumberField("observations", estimate.observations().size());
    json.writeNumberField("typicalError", estimate.typicalError());
    json.writeNumberField("rSquared", estimate.rSquared());
    json.writeNumberField("minObservedResource", estimate.leastResource());
    json.writeNumberField("maxObservedResource", estimate.mostResource());
    if (!estimate.warnings().isEmpty()) {
      json.writeStringField(
          "warning",
          estimate.warnings().stream().map(warning -> warning.in(language)).collect(joining(" ")));
      Json.writeTexts(json, WarningWriter.CODES, WarningCode.keysOf(estimate.warnings()));
    }
    json.writeEndObject();
  }
}
