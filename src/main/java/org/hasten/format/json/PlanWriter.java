package org.hasten.format.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.hasten.model.Goal;
import org.hasten.model.Plan;
import org.hasten.model.Tradeoff;

/** Writes the solver's answers, with every digit. */
public final class PlanWriter {
  private PlanWriter() {}

  public static Json.Document plan(Plan plan) {
    return json -> {
      json.writeStartObject();
      writeFields(json, plan);
      json.writeEndObject();
    };
  }

  /** A plan for a table, with what the table's reader wants the user to know. */
  public static Json.Document plan(Plan plan, List<String> warnings) {
    return json -> {
      json.writeStartObject();
      writeTexts(json, "warnings", warnings);
      writeFields(json, plan);
      json.writeEndObject();
    };
  }

  public static Json.Document tradeoff(List<Tradeoff.Point> points) {
    return json -> {
      json.writeStartObject();
      json.writeArrayFieldStart("points");
      for (Tradeoff.Point point : points) {
        json.writeStartObject();
        json.writeNumberField("budget", point.budget());
        json.writeNumberField("makespan", point.makespan());
        json.writeNumberField("marginalTime", point.marginalTime());
        json.writeNumberField("lowerBound", point.lowerBound());
        json.writeStringField("status", point.status().key());
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
    };
  }

  static void writeTexts(JsonGenerator json, String name, List<String> texts) throws IOException {
    json.writeArrayFieldStart(name);
    for (String text : texts) {
      json.writeString(text);
    }
    json.writeEndArray();
  }

  private static void writeFields(JsonGenerator json, Plan plan) throws IOException {
    json.writeStringField("status", plan.status().key());
    json.writeStringField("method", plan.method().key());
    json.writeNumberField("makespan", plan.makespan());
    json.writeNumberField("resourceUsed", plan.resourceUsed());
    if (plan.goal() instanceof Goal.Budget) {
      json.writeNumberField("resourceLeft", plan.resourceLeft());
    }
    json.writeNumberField("marginalTime", plan.marginalTime());
    json.writeNumberField("objective", plan.objective());
    json.writeNumberField("lowerBound", plan.lowerBound());
    json.writeNumberField("gap", plan.gap());
    writeTexts(json, "order", plan.order());
    json.writeArrayFieldStart("schedule");
    for (int position = 0; position < plan.schedule().size(); position++) {
      writeSlot(json, plan, position);
    }
    json.writeEndArray();
  }

  private static void writeSlot(JsonGenerator json, Plan plan, int position) throws IOException {
    Plan.Slot slot = plan.schedule().get(position);
    json.writeStartObject();
    json.writeStringField("id", slot.job().id());
    json.writeNumberField("setupResource", slot.setupResource());
    json.writeNumberField("resource", slot.resource());
    json.writeNumberField("setupStart", slot.setupStart());
    json.writeNumberField("start", slot.start());
    json.writeNumberField("end", slot.end());
    if (!plan.sensitivities().isEmpty()) {
      Plan.Sensitivity sensitivity = plan.sensitivities().get(position);
      json.writeNumberField("perWorkload", sensitivity.perWorkload());
      json.writeNumberField("perDeterioration", sensitivity.perDeterioration());
    }
    json.writeEndObject();
  }
}
