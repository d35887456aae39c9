package org.hasten.format.table.jobs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hasten.format.table.cells.IdLists;
import org.hasten.format.table.cells.Ids;
import org.hasten.format.table.header.Column;
import org.hasten.format.table.rows.Table;
import org.hasten.model.Fault;
import org.hasten.model.Fields;
import org.hasten.model.JobDraft;
import org.hasten.model.JobField;
import org.hasten.model.JobList;
import org.hasten.model.JobText;
import org.hasten.model.Limits;
import org.hasten.model.RequestField;
import org.hasten.text.Message;
import org.jspecify.annotations.Nullable;

/** Reads each row of a table as one job. */
public final class JobRows {
  private final Table table;
  private final boolean isExport;
  private final JobDates dates;
  private final SimilarNames families = new SimilarNames();

  /** The columns of each field that the table has. Only a list has more than one. */
  private final Map<RequestField, List<Column>> columns = new LinkedHashMap<>();

  private final Optional<JobLinks> links;

  public JobRows(Table table, JobFile file, Limits limits) {
    this.table = table;
    isExport = file.isExport();
    dates = new JobDates(table, isExport);
    IdColumn.preferUnique(table);
    Fields.OF_JOB.forEach(field -> columns.put(field, table.columns(field.key())));

    columns.values().removeIf(List::isEmpty);
    if (file.isOnAPage() && !columns.containsKey(JobText.NOTE)) {
      IdColumn.nameForNote(table).ifPresent(names -> columns.put(JobText.NOTE, List.of(names)));
    }
    IntStream.range(0, table.size()).forEach(this::reportGaps);
    IntFunction<String> idOf = row -> text(row, JobText.ID).orElse("J" + (row + 1));
    links =
        table.linkColumns().isEmpty()
            ? Optional.empty()
            : Optional.of(new JobLinks(table, idOf, limits)).filter(all -> !all.isEmpty());
    if (!isExport) {
      reportSimilar(
          JobList.MACHINES,
          new SimilarNames(),
          row -> ids(row, JobList.MACHINES, Set.of(), count -> {}));
      reportSimilar(JobText.FAMILY, families, row -> text(row, JobText.FAMILY).stream().toList());
    }
  }

  /** The fields that have a column, in the order of the calculator's grid. */
  public List<RequestField> fields() {
    return Fields.OF_JOB.stream()
        .filter(field -> field == JobList.AFTER ? links.isPresent() : columns.containsKey(field))
        .toList();
  }

  /** The jobs' families, unless Hasten wrote the table. */
  public SimilarNames families() {
    return families;
  }

  public JobDates dates() {
    return dates;
  }

  /** The faults of links, which belong to no one job. */
  public List<Fault> linkFaults() {
    return links.map(JobLinks::faults).orElse(List.of());
  }

  /** A job without its lists, whose cells are only checked here. */
  public JobDraft job(int row, Consumer<Fault> faults) {
    JobDraft job = new JobDraft();
    for (Map.Entry<RequestField, List<Column>> own : columns.entrySet()) {
      read(row, own.getKey(), own.getValue(), job, faults);
    }
    return job;
  }

  private void read(
      int row, RequestField field, List<Column> own, JobDraft job, Consumer<Fault> faults) {
    if (!(field instanceof JobField number)) {
      for (Column column : own) {
        table.checkText(row, column, faults);
      }
    } else if (dates.isDate(row, own.get(0))) {
      job.set(number, Double.NaN);
      dates.read(row, own.get(0), faults).ifPresent(date -> job.set(number, date));
    } else if (!table.isEmpty(row, own.get(0))) {
      job.set(number, table.number(row, own.get(0), faults));
    }
    if (field instanceof JobText text) {
      text(row, text).ifPresent(value -> text.set(job, value));
    }
  }

  /** As under numbers, a dash means the default; but a job may be called so. */
  public Optional<String> text(int row, JobText field) {
    Column column = column(field);
    if (column == null
        || table.isBlank(row, column)
        || (!isExport && field != JobText.ID && table.isEmpty(row, column))) {
      return Optional.empty();
    }
    if (isExport) {
      return Optional.of(Ids.unguard(table.text(row, column)));
    }
    String text = Ids.typed(table.text(row, column));
    return field == JobText.FAMILY && Ids.meansNoChoice(text)
        ? Optional.empty()
        : Optional.of(text);
  }

  /**
   * The ids in a job's list.
   *
   * @param machines the ids that a list of machines may name
   * @param requireRoom is told the length so far, and may refuse it
   */
  public List<String> ids(int row, JobList list, Set<String> machines, IntConsumer requireRoom) {
    if (list == JobList.AFTER) {
      return links.isEmpty() ? List.of() : links.get().of(row, requireRoom);
    }
    if (!columns.containsKey(list)) {
      return List.of();
    }
    List<String> ids = new ArrayList<>();
    for (Column column : columns.get(list)) {
      String text = table.text(row, column);
      if (isExport || machines.contains(Ids.tidy(text)) || !Ids.meansNoChoice(Ids.tidy(text))) {
        ids.addAll(IdLists.read(text, machines::contains));
      }
      requireRoom.accept(ids.size());
    }
    return ids;
  }

  private @Nullable Column column(RequestField field) {
    List<Column> own = columns.get(field);
    return own == null ? null : own.get(0);
  }

  /** An empty cell means the default, but in these two columns it is more often an oversight. */
  private void reportGaps(int row) {
    Column ids = column(JobText.ID);
    if (ids != null && table.isBlank(row, ids)) {
      table.warnings().add("table.noId", table.rowNumber(row), ids.letters(), row + 1);
    }
    Column rates = column(JobField.DETERIORATION);
    if (rates != null && table.isEmpty(row, rates)) {
      table.warnings().add("table.noDeterioration", table.rowNumber(row), rates.letters());
    }
  }

  private void reportSimilar(
      RequestField field, SimilarNames names, IntFunction<List<String>> namesIn) {
    Column column = column(field);
    for (int row = 0; column != null && row < table.size(); row++) {
      for (String name : namesIn.apply(row)) {
        Optional<String> earlier = names.add(name).map(Message::clip);
        if (earlier.isPresent()) {
          Object[] arguments = {
            table.rowNumber(row), column.letters(), Message.clip(name), earlier.get()
          };
          table.warnings().addAbout(field.key(), "table.similarNames", arguments);
        }
      }
    }
  }
}
