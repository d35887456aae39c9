package org.hasten.format.table;

import java.io.IOException;
import java.io.OutputStream;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hasten.format.table.cells.Ids;
import org.hasten.format.table.plans.CsvWriter;
import org.hasten.format.table.plans.PlanColumns;
import org.hasten.format.table.plans.ScheduleSheet;
import org.hasten.format.table.plans.ShopSheetWriter;
import org.hasten.format.table.plans.SummarySheet;
import org.hasten.format.table.settings.HeaderSettings;
import org.hasten.format.table.settings.SettingTexts;
import org.hasten.format.table.sheet.WorkbookWriter;
import org.hasten.format.table.sheet.WorkbookWriter.Style;
import org.hasten.model.Fields;
import org.hasten.model.Internal;
import org.hasten.model.Place;
import org.hasten.model.Plan;
import org.hasten.model.Problem;
import org.hasten.model.Refusal;
import org.hasten.text.Language;
import org.hasten.text.Message;

/** Writes a plan as a table that reads back as its problem. The stream is left open. */
public final class PlanTables {
  public static final String CSV_TYPE = "text/csv; charset=utf-8";
  public static final String XLSX_TYPE =
      "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

  /** A longer header would pass the reader's limits on a row, and so would not read back. */
  private static final int LONGEST_MARKERS = 4_000_000;

  private PlanTables() {}

  public static void csv(Problem problem, Plan plan, OutputStream out) throws IOException {
    List<String> markers =
        HeaderSettings.write(Fields.versionFor(problem), SettingTexts.of(problem));
    if (markers.stream().mapToLong(String::length).sum() > LONGEST_MARKERS) {
      throw Refusal.of(Refusal.Kind.TOO_LARGE, Place.ROOT, "table.longHeader");
    }
    PlanColumns columns =
        new PlanColumns(
            problem,
            plan,
            id -> Ids.isTidy(id) && !Ids.looksLikeFormula(id) ? id : Ids.guard(id),
            markers,
            false);
    CsvWriter.write(columns, out);
  }

  /**
   * A workbook. Programs read the first sheet of one in format 1 by its headings, so only a later
   * format has a sheet for people before it.
   */
  public static void xlsx(
      Problem problem, Plan plan, List<Message> warnings, Language language, OutputStream out)
      throws IOException {
    WorkbookWriter book = new WorkbookWriter();
    if (Fields.versionFor(problem) > 1) {
      new ScheduleSheet(problem, plan, language).writeTo(book);
    }
    writeData(problem, plan, warnings, language, book);
    book.finish(out);
  }

  /** A workbook whose first sheet is for people, whatever its format. */
  @Internal
  public static void scheduleXlsx(
      Problem problem, Plan plan, List<Message> warnings, Language language, OutputStream out)
      throws IOException {
    WorkbookWriter book = new WorkbookWriter();
    new ScheduleSheet(problem, plan, language).writeTo(book);
    writeData(problem, plan, warnings, language, book);
    book.finish(out);
  }

  private static void writeData(
      Problem problem, Plan plan, List<Message> warnings, Language language, WorkbookWriter book)
      throws IOException {
    int version = Fields.versionFor(problem);
    // A workbook's cells have types, so an id that starts with = is safe as it is.
    PlanColumns columns =
        new PlanColumns(
            problem,
            plan,
            id -> Ids.isTidy(id) ? id : Ids.guard(id),
            HeaderSettings.write(version, Map.of()),
            true);
    List<Style> styles =
        columns.outputs().stream().map(output -> style(output, plan.schedule().size())).toList();
    book.sheet(Message.of("table.sheet.plan").in(language), styles, columns.rows());
    new SummarySheet(language, version)
        .results(plan)
        .settings(SettingTexts.of(problem))
        .warnings(warnings)
        .writeTo(book, Message.of("table.sheet.summary"));
    new ShopSheetWriter(book, language).write(problem);
  }

  private static Style style(PlanColumns.Output output, int rows) {
    // A number is cut to fit its column, but a date that does not fit shows as ####.
    Stream<String> cells =
        IntStream.range(0, rows)
            .mapToObj(output::cell)
            .filter(cell -> !(cell instanceof Double))
            .map(cell -> cell instanceof Temporal ? "yyyy-mm-dd hh:mm:ss" : cell.toString());
    boolean isText = output instanceof PlanColumns.Cells column && column.isText();
    return Style.fitting(Stream.concat(Stream.of(output.heading()), cells), isText);
  }
}
