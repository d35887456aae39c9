package org.hasten.format.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.hasten.model.Field;
import org.hasten.model.Fields;
import org.hasten.model.Job;
import org.hasten.model.JobField;
import org.hasten.model.JobList;
import org.hasten.model.JobText;
import org.hasten.model.Moment;
import org.hasten.model.Option;
import org.hasten.model.Problem;
import org.hasten.model.ProblemList;
import org.hasten.model.RequestField;
import org.hasten.model.Setting;
import org.hasten.text.Decimals;

/** Writes a problem as {@link ProblemReader} reads it, one job to a line, with no defaults. */
public final class ProblemWriter {
  private ProblemWriter() {}

  public static Json.Document problem(Problem problem) {
    return json -> {
      json.setPrettyPrinter(new JobPerLine());
      json.writeStartObject();
      writeValues(json, stated(problem), problem::dateOf);
      writeOptions(json, problem);
      for (ProblemList list : ProblemList.values()) {
        if (list.isStated(problem)) {
          json.writeFieldName(list.key());
          ProblemLists.writer(list, problem).write(json);
        }
      }
      json.writeArrayFieldStart("jobs");
      for (Job job : problem.jobs()) {
        writeJob(json, problem, job);
      }
      json.writeEndArray();
      json.writeEndObject();
    };
  }

  /** The settings that state this problem: its exponent, and those not at their defaults. */
  public static Map<Setting, Double> stated(Problem problem) {
    Map<Setting, Double> values = new EnumMap<>(Setting.class);
    for (Setting setting : Setting.values()) {
      if (setting.isStated(problem) || setting == Setting.EXPONENT) {
        values.put(setting, setting.of(problem).orElseThrow());
      }
    }
    return values;
  }

  /** The numbers that state this job: those that differ from their defaults. */
  public static Map<JobField, Double> stated(Problem problem, Job job) {
    Map<JobField, Double> values = new EnumMap<>(JobField.class);
    for (JobField field : Fields.JOB_NUMBERS) {
      if (field.isStated(problem, job)) {
        values.put(field, field.of(job));
      }
    }
    // A job must give one of the fields that say how long it takes, even if that is no time.
    if (Fields.WORK.stream().noneMatch(values::containsKey)) {
      values.put(Fields.WORK.get(0), 0.0);
    }
    return values;
  }

  static void writeNumber(JsonGenerator json, String name, double value) throws IOException {
    json.writeFieldName(name);
    json.writeNumber(Decimals.exact(value));
  }

  /** Sensitivities are left out: they are asked of an answer, and change nothing in the plan. */
  private static void writeOptions(JsonGenerator json, Problem problem) throws IOException {
    for (Option option : Option.byKind()) {
      if (option == Option.SENSITIVITIES || !option.isStated(problem)) {
        continue;
      }
      if (option.kind() == Option.Kind.FLAG) {
        json.writeBooleanField(option.key(), true);
      } else {
        json.writeStringField(option.key(), option.of(problem));
      }
    }
  }

  private static void writeJob(JsonGenerator json, Problem problem, Job job) throws IOException {
    json.writeStartObject();
    json.writeStringField(JobText.ID.key(), job.id());
    writeValues(json, stated(problem, job), field -> problem.dateOf(job, field));
    for (RequestField field : Fields.OF_JOB) {
      if (field instanceof JobList list && !list.of(job).isEmpty()) {
        Json.writeTexts(json, list.key(), list.of(job));
      } else if (field instanceof JobText text && text != JobText.ID && !text.of(job).isEmpty()) {
        json.writeStringField(text.key(), text.of(job));
      }
    }
    json.writeEndObject();
  }

  private static <F extends Field> void writeValues(
      JsonGenerator json, Map<F, Double> values, Function<F, Optional<Moment>> dates)
      throws IOException {
    for (Map.Entry<F, Double> entry : values.entrySet()) {
      writeValue(json, entry.getKey(), entry.getValue(), dates.apply(entry.getKey()));
    }
  }

  /** A time that was given as a date stays one, so that it holds when the calendar is changed. */
  static void writeValue(JsonGenerator json, Field field, double value, Optional<Moment> date)
      throws IOException {
    if (date.isPresent()) {
      json.writeStringField(field.key(), date.get().toString());
    } else {
      writeNumber(json, field.key(), value);
    }
  }

  private static final class JobPerLine extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1;

    @Override
    public void writeStartObject(JsonGenerator json) throws IOException {
      json.writeRaw(json.getOutputContext().getParent().inArray() ? "\n  {" : "{");
    }
  }
}
