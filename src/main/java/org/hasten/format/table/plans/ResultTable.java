package org.hasten.format.table.plans;

import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hasten.fit.Estimate;
import org.hasten.format.json.PlanWriter;
import org.hasten.format.table.cells.Ids;
import org.hasten.format.table.sheet.WorkbookWriter;
import org.hasten.format.table.sheet.WorkbookWriter.Style;
import org.hasten.model.Measure;
import org.hasten.model.Tradeoff;
import org.hasten.text.Language;
import org.hasten.text.Message;

/** An answer that is no plan, as rows of texts and numbers under the JSON's names. */
public record ResultTable(Message sheetName, List<String> headings, List<List<Object>> rows) {
  public static ResultTable ofPoints(List<Tradeoff.Point> points, Measure minimize) {
    return of(
        "table.sheet.tradeoff",
        points.stream().map(point -> PlanWriter.fields(point, minimize)).toList());
  }

  /** A job table, which can be solved as it is. */
  public static ResultTable ofJobs(List<Estimate> estimates) {
    return of("table.sheet.jobs", estimates.stream().map(ResultTable::fields).toList());
  }

  private static Map<String, Object> fields(Estimate job) {
    Map<String, Object> fields = new LinkedHashMap<>(Map.of("id", job.id()));
    job.parameters().forEach((field, value) -> fields.put(field.key(), value));
    return fields;
  }

  /** There is at least one row, and all have the same names. */
  private static ResultTable of(String sheetKey, List<Map<String, Object>> rows) {
    return new ResultTable(
        Message.of(sheetKey),
        List.copyOf(rows.get(0).keySet()),
        rows.stream().map(row -> List.copyOf(row.values())).toList());
  }

  /** An id that a spreadsheet would run as a formula gets an apostrophe before it. */
  public void csv(OutputStream out) throws IOException {
    CsvWriter.write(
        cells().map(row -> row.stream().map(ResultTable::guarded).toList()).toList(), out);
  }

  private static Object guarded(Object cell) {
    return cell instanceof String id && Ids.looksLikeFormula(id) ? Ids.guard(id) : cell;
  }

  public void xlsx(Language language, OutputStream out) throws IOException {
    WorkbookWriter book = new WorkbookWriter();
    List<Style> styles = IntStream.range(0, headings.size()).mapToObj(this::style).toList();
    book.sheet(sheetName.in(language), styles, cells().toList());
    book.finish(out);
  }

  private Style style(int column) {
    List<String> texts =
        cells()
            .map(row -> row.get(column))
            .filter(String.class::isInstance)
            .map(Object::toString)
            .toList();
    return Style.fitting(texts.stream(), texts.size() > 1);
  }

  private Stream<List<Object>> cells() {
    return Stream.concat(Stream.of(List.<Object>copyOf(headings)), rows.stream());
  }
}
