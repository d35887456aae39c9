package org.hasten.format.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.SerializedString;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hasten.model.Measure;
import org.hasten.model.Plan;
import org.hasten.model.Problem;
import org.hasten.model.ScheduleColumns;
import org.hasten.model.Tradeoff;
import org.hasten.model.Units;
import org.hasten.model.WorkingTime;

/** Writes the solver's answers, with every digit. */
public final class PlanWriter {
  // The names in each row, encoded once.
  private static final SerializedString ID = new SerializedString("id");
  private static final SerializedString MACHINE = new SerializedString("machine");
  private static final SerializedString TARDINESS = new SerializedString("tardiness");
  private static final SerializedString SETUP_RESOURCE = new SerializedString("setupResource");
  private static final SerializedString RESOURCE = new SerializedString("resource");
  private static final SerializedString SETUP_START = new SerializedString("setupStart");
  private static final SerializedString START = new SerializedString("start");
  private static final SerializedString END = new SerializedString("end");

  private PlanWriter() {}

  public static Json.Document plan(Plan plan) {
    return plan(plan, Units.NONE, Optional.empty(), json -> {});
  }

  /** A plan, with its problem's units, and with dates if that has a calendar. */
  public static Json.Document plan(Problem problem, Plan plan) {
    return plan(plan, problem.units(), problem.workingTime(), json -> {});
  }

  /** The same, with what the reader wants the user to know. */
  public static Json.Document plan(Problem problem, Plan plan, WarningWriter warnings) {
    return plan(plan, problem.units(), problem.workingTime(), warnings);
  }

  /** A plan for a table, with what the table's reader wants the user to know. */
  public static Json.Document plan(Plan plan, List<String> warnings) {
    return plan(
        plan, Units.NONE, Optional.empty(), json -> Json.writeTexts(json, "warnings", warnings));
  }

  private static Json.Document plan(
      Plan plan, Units units, Optional<WorkingTime> dates, Json.Document warnings) {
    return json -> {
      json.writeStartObject();
      warnings.write(json);
      writeUnits(json, units);
      writeFields(json, plan, dates);
      json.writeEndObject();
    };
  }

  public static Json.Document tradeoff(List<Tradeoff.Point> points) {
    return tradeoff(points, Units.NONE, Measure.MAKESPAN, json -> {});
  }

  /** The points after the warnings. For any measure but the makespan, each has its objective. */
  public static Json.Document tradeoff(
      List<Tradeoff.Point> points, Units units, Measure minimize, Json.Document warnings) {
    return json -> {
      json.writeStartObject();
      warnings.write(json);
      writeUnits(json, units);
      if (minimize != Measure.MAKESPAN) {
        json.writeStringField("minimize", minimize.key());
      }
      json.writeArrayFieldStart("points");
      for (Tradeoff.Point point : points) {
        json.writeStartObject();
        for (Map.Entry<String, Object> field : fields(point, minimize).entrySet()) {
          if (field.getValue() instanceof Double number) {
            json.writeNumberField(field.getKey(), number);
          } else {
            json.writeStringField(field.getKey(), field.getValue().toString());
          }
        }
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
    };
  }

  /** A point's numbers and texts by name, for JSON and tables alike. */
  public static Map<String, Object> fields(Tradeoff.Point point, Measure minimize) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("budget", point.budget());
    fields.put("makespan", point.makespan());
    fields.put("marginalTime", point.marginalTime());
    if (minimize != Measure.MAKESPAN) {
      fields.put("objective", point.objective());
    }
    fields.put("lowerBound", point.lowerBound());
    fields.put("status", point.status().key());
    return fields;
  }

  private static void writeUnits(JsonGenerator json, Units units) throws IOException {
    for (Map.Entry<String, String> unit : units.stated().entrySet()) {
      json.writeStringField(unit.getKey(), unit.getValue());
    }
  }

  private static void writeFields(JsonGenerator json, Plan plan, Optional<WorkingTime> dates)
      throws IOException {
    json.writeStringField("status", plan.status().key());
    json.writeStringField("method", plan.method().key());
    json.writeNumberField("makespan", plan.makespan());
    json.writeNumberField("resourceUsed", plan.resourceUsed());
    if (plan.goal().limitsResource()) {
      json.writeNumberField("resourceLeft", plan.resourceLeft());
    }
    json.writeNumberField("marginalTime", plan.marginalTime());
    json.writeNumberField("objective", plan.objective());
    json.writeNumberField("lowerBound", plan.lowerBound());
    json.writeNumberField("gap", plan.gap());
    boolean hasDueTimes = plan.hasDueTimes();
    if (plan.measures().isPresent()) {
      writeMeasures(json, plan.minimize(), plan.measures().get());
    }
    if (hasDueTimes) {
      Json.writeTexts(json, "lateJobs", plan.lateJobs());
    }
    writeSchedule(json, plan, hasDueTimes, dates);
  }

  private static void writeSchedule(
      JsonGenerator json, Plan plan, boolean hasDueTimes, Optional<WorkingTime> dates)
      throws IOException {
    int size = plan.schedule().size();
    PackedIds ids = PackedIds.of(plan);
    json.writeArrayFieldStart("order");
    for (int position = 0; position < size; position++) {
      ids.write(json, position);
    }
    json.writeEndArray();
    json.writeArrayFieldStart("schedule");
    ScheduleColumns columns = ScheduleColumns.of(plan);
    for (int position = 0; position < size; position++) {
      json.writeStartObject();
      json.writeFieldName(ID);
      ids.write(json, position);
      String machine = columns.machine().apply(position);
      if (!machine.isEmpty()) {
        json.writeFieldName(MACHINE);
        json.writeString(machine);
      }
      writeNumber(json, SETUP_RESOURCE, columns.setupResource()[position]);
      writeNumber(json, RESOURCE, columns.resource()[position]);
      writeNumber(json, SETUP_START, columns.setupStart()[position]);
      writeNumber(json, START, columns.start()[position]);
      writeNumber(json, END, columns.end()[position]);
      if (dates.isPresent()) {
        writeDates(json, dates.get().datesOf(plan.schedule().get(position)));
      }
      if (hasDueTimes) {
        writeNumber(json, TARDINESS, plan.schedule().get(position).tardiness());
      }
      if (!plan.sensitivities().isEmpty()) {
        Plan.Sensitivity sensitivity = plan.sensitivities().get(position);
        json.writeNumberField("perWorkload", sensitivity.perWorkload());
        json.writeNumberField("perDeterioration", sensitivity.perDeterioration());
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void writeNumber(JsonGenerator json, SerializedString name, double value)
      throws IOException {
    json.writeFieldName(name);
    json.writeNumber(value);
  }

  private static void writeMeasures(JsonGenerator json, Measure minimize, Plan.Measures measures)
      throws IOException {
    json.writeStringField("minimize", minimize.key());
    json.writeObjectFieldStart("measures");
    for (Measure measure : Measure.values()) {
      json.writeNumberField(measure.key(), measures.of(measure));
    }
    json.writeEndObject();
  }

  private static void writeDates(JsonGenerator json, WorkingTime.Dates dates) throws IOException {
    json.writeStringField("setupStartAt", dates.setupStart().toSeconds());
    json.writeStringField("startAt", dates.start().toSeconds());
    json.writeStringField("endAt", dates.end().toSeconds());
  }
}
