package org.hasten.page;

import jakarta.ws.rs.core.Response;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.hasten.chart.Gantt;
import org.hasten.format.ics.PlanEvents;
import org.hasten.format.json.PlanWriter;
import org.hasten.format.json.ProblemWriter;
import org.hasten.format.table.PlanTables;
import org.hasten.http.Reply;
import org.hasten.model.Place;
import org.hasten.model.Plan;
import org.hasten.model.Problem;
import org.hasten.page.planning.Planned;
import org.hasten.text.Language;

/** The files that the calculator offers. Each button's action is the name of its file. */
enum Download {
  SCHEDULE("schedule.xlsx", PlanTables.XLSX_TYPE),
  WORKBOOK("plan.xlsx", PlanTables.XLSX_TYPE),
  CSV("plan.csv", PlanTables.CSV_TYPE),
  JSON("plan.json", "application/json"),
  CHART("plan.svg", "image/svg+xml"),
  EVENTS("plan.ics", PlanEvents.TYPE),
  PROBLEM("problem.json", "application/json");

  private final String file;
  private final String type;

  Download(String file, String type) {
    this.file = file;
    this.type = type;
  }

  static Optional<Download> forAction(String action) {
    return Arrays.stream(values()).filter(download -> download.file.equals(action)).findFirst();
  }

  /** Only what the file holds is asked for, since a plan may take a search. */
  Response send(Visit visit, Supplier<Problem> problem, Supplier<Planned> planned) {
    if (this == EVENTS) {
      PlanEvents.requireCalendar(problem.get(), Place.ROOT);
    }
    Reply body =
        this == PROBLEM
            ? ProblemWriter.problem(problem.get())::writeTo
            : of(planned.get(), visit.language());
    return visit.download("hasten-" + file, type, body);
  }

  private Reply of(Planned planned, Language language) {
    Problem problem = planned.problem();
    Plan plan = planned.plan();
    return switch (this) {
      case SCHEDULE -> out -> PlanTables.scheduleXlsx(problem, plan, List.of(), language, out);
      case WORKBOOK -> out -> PlanTables.xlsx(problem, plan, List.of(), language, out);
      case CSV -> out -> PlanTables.csv(problem, plan, out);
      case JSON -> PlanWriter.plan(problem, plan)::writeTo;
      case CHART -> Visit.text(Gantt.document(problem, plan, language));
      case EVENTS -> out -> PlanEvents.write(problem, plan, language, out);
      case PROBLEM -> ProblemWriter.problem(problem)::writeTo;
    };
  }
}
