package org.hasten.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerResponse;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hasten.chart.Gantt;
import org.hasten.fit.Estimate;
import org.hasten.format.ics.PlanEvents;
import org.hasten.format.json.FitWriter;
import org.hasten.format.json.PlanWriter;
import org.hasten.format.json.WarningWriter;
import org.hasten.format.table.PlanTables;
import org.hasten.format.table.plans.ResultTable;
import org.hasten.http.Call;
import org.hasten.http.Reply;
import org.hasten.model.Limits;
import org.hasten.model.Plan;
import org.hasten.model.Problem;
import org.hasten.model.Refusal;
import org.hasten.model.Tradeoff;
import org.hasten.text.Language;
import org.hasten.text.Message;

/**
 * What a route has found, in the format that was asked for.
 *
 * @param name that of its file, without the extension
 * @param warnings for the headers of a file; JSON has them in its body
 */
record Result(Format format, String name, Reply body, List<Message> warnings) {
  static Result plan(Format format, Problem problem, Plan plan, WarningWriter notes) {
    List<Message> warnings = notes.warnings();
    Language language = notes.language();
    Reply body =
        switch (format) {
          case JSON -> PlanWriter.plan(problem, plan, notes)::writeTo;
          case CSV -> out -> PlanTables.csv(problem, plan, out);
          case XLSX -> out -> PlanTables.xlsx(problem, plan, warnings, language, out);
          case XLSX_SCHEDULE ->
              out -> PlanTables.scheduleXlsx(problem, plan, warnings, language, out);
          case SVG -> out -> out.write(Gantt.document(problem, plan, language).getBytes(UTF_8));
          case ICS -> out -> PlanEvents.write(problem, plan, language, out);
        };
    return new Result(format, format == Format.XLSX_SCHEDULE ? "schedule" : "plan", body, warnings);
  }

  static Result tradeoff(
      Format format, Problem problem, List<Tradeoff.Point> points, WarningWriter notes) {
    Reply body =
        format == Format.JSON
            ? PlanWriter.tradeoff(points, problem.units(), problem.minimize(), notes)::writeTo
            : file(format, ResultTable.ofPoints(points, problem.minimize()), notes.language());
    return new Result(format, "tradeoff", body, notes.warnings());
  }

  /** A file holds only the jobs, so the doubts about their fits join the other warnings. */
  static Result estimates(
      Format format, List<Estimate> estimates, Optional<String> timeUnit, WarningWriter notes) {
    Reply body =
        format == Format.JSON
            ? FitWriter.estimates(estimates, timeUnit, notes)::writeTo
            : file(format, ResultTable.ofJobs(estimates), notes.language());
    Stream<Message> doubts = estimates.stream().flatMap(job -> job.warnings().stream());
    return new Result(
        format, "jobs", body, Stream.concat(notes.warnings().stream(), doubts).toList());
  }

  private static Reply file(Format format, ResultTable table, Language language) {
    return format == Format.CSV ? table::csv : out -> table.xlsx(language, out);
  }

  /** Sends it and ends the call, on a worker thread. */
  void send(Call call, Limits limits) {
    HttpServerResponse response = call.context().response();
    response.putHeader(HttpHeaders.CONTENT_TYPE, format.mediaType());
    if (format != Format.JSON) {
      response.putHeader(
          HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + format.fileName(name) + '"');
      WarningHeaders.put(response, warnings, call.language());
    }
    try {
      body.send(call, limits);
    } catch (Refusal tooLarge) {
      response.headers().remove(HttpHeaders.CONTENT_DISPOSITION); // Or it is saved as a plan.
      throw tooLarge;
    }
  }
}
