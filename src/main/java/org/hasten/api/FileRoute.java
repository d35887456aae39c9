package org.hasten.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.StringJoiner;
import org.hasten.chart.Gantt;
import org.hasten.format.ics.PlanEvents;
import org.hasten.format.json.PlanWriter;
import org.hasten.format.table.PlanTables;
import org.hasten.http.Call;
import org.hasten.http.Reply;
import org.hasten.model.Limits;
import org.hasten.model.Place;
import org.hasten.model.Plan;
import org.hasten.model.Problem;
import org.hasten.model.Refusal;
import org.hasten.solver.Solver;
import org.hasten.text.Language;
import org.hasten.text.Message;

/** Solves a job table. It is a plain route, since a Funqy function takes and gives only JSON. */
@Singleton
final class FileRoute {
  /** Many proxies allow 4 kB for all of an answer's headers. */
  private static final int LONGEST_HEADER = 3_000;

  /** All that the answer needs, so that the table's memory is free while it is written. */
  private record Solved(Problem problem, Plan plan, List<Message> warnings, String format) {}

  private final Limits limits;
  private final Solver solver;

  FileRoute(Limits limits, Solver solver) {
    this.limits = limits;
    this.solver = solver;
  }

  void install(@Observes Router router) {
    router.post("/api/v1/solve-file").blockingHandler(context -> answer(new Call(context)), false);
  }

  private void answer(Call call) {
    Solved solved = solve(call);
    Problem problem = solved.problem();
    Plan plan = solved.plan();
    List<Message> warnings = solved.warnings();
    Language language = call.language();
    List<String> texts = warnings.stream().map(warning -> warning.in(language)).toList();
    HttpServerResponse response = call.context().response();
    Reply reply =
        switch (solved.format()) {
          case "csv" -> {
            attach(response, PlanTables.CSV_TYPE, "plan.csv", texts);
            yield out -> PlanTables.csv(problem, plan, out);
          }
          case "xlsx" -> {
            attach(response, PlanTables.XLSX_TYPE, "plan.xlsx", texts);
            yield out -> PlanTables.xlsx(problem, plan, warnings, language, out);
          }
          case "xlsx-schedule" -> {
            attach(response, PlanTables.XLSX_TYPE, "schedule.xlsx", texts);
            yield out -> PlanTables.scheduleXlsx(problem, plan, warnings, language, out);
          }
          case "svg" -> {
            attach(response, "image/svg+xml", "plan.svg", texts);
            yield out -> out.write(Gantt.document(problem, plan, language).getBytes(UTF_8));
          }
          case "ics" -> {
            attach(response, PlanEvents.TYPE, "plan.ics", texts);
            yield out -> PlanEvents.write(problem, plan, language, out);
          }
          default -> {
            response.putHeader(HttpHeaders.CONTENT_TYPE, "application/json");
            yield PlanWriter.plan(problem, plan, texts)::writeTo;
          }
        };
    try {
      reply.send(call, limits);
    } catch (Refusal tooLarge) {
      response.headers().remove(HttpHeaders.CONTENT_DISPOSITION); // Or it is saved as a plan.
      throw tooLarge;
    }
  }

  private Solved solve(Call call) {
    FileRequest request = FileRequest.read(call, limits);
    Problem problem = request.problem();
    if (request.format().equals("ics")) {
      PlanEvents.requireCalendar(problem, Place.ROOT.child("format"));
    }
    call.countJobs(problem.jobs().size());
    try {
      List<Message> warnings = new ArrayList<>(request.table().warnings(problem));
      warnings.addAll(CalendarWarnings.of(problem));
      Plan plan = call.whileAwaited(solver).solve(problem);
      return new Solved(problem, plan, warnings, request.format());
    } catch (Refusal refusal) {
      throw request.table().locate(refusal);
    }
  }

  /** A file has no field for warnings, so they go into a header, as many as fit. */
  private static void attach(
      HttpServerResponse response, String type, String name, List<String> warnings) {
    response
        .putHeader(HttpHeaders.CONTENT_TYPE, type)
        .putHeader(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + name + '"');
    StringJoiner header = new StringJoiner(", ");
    for (String warning : warnings) {
      String item = percentEncode(warning);
      if (header.length() + item.length() > LONGEST_HEADER) {
        header.add("...");
        break;
      }
      header.add(item);
    }
    if (!warnings.isEmpty()) {
      response.putHeader("Hasten-Warnings", header.toString());
    }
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
