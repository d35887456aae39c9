package org.hasten.format.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.hasten.fit.Estimate;
import org.hasten.fit.Fitter;
import org.hasten.fit.RunLog;
import org.hasten.fit.RunLogDraft;
import org.hasten.format.table.header.TableChoice;
import org.hasten.format.table.rows.Preview;
import org.hasten.format.table.rows.ReadTable;
import org.hasten.format.table.rows.Table;
import org.hasten.format.table.runs.RunColumns;
import org.hasten.format.table.runs.RunRows;
import org.hasten.format.table.sheet.Book;
import org.hasten.model.Fault;
import org.hasten.model.Internal;
import org.hasten.model.Limits;
import org.hasten.model.Place;
import org.hasten.model.Refusal;
import org.hasten.model.TimeScale;
import org.hasten.text.Message;

/** A log of past runs in a spreadsheet, read by the same rules as a {@link JobTable}. */
public final class RunTable implements ReadTable {
  private final Limits limits;
  private final RunRows runs;
  private final Table table;

  private RunTable(Table table, Limits limits) {
    this.table = table;
    this.limits = limits;
    this.runs = new RunRows(table);
  }

  private static RunTable read(Book book, boolean isTyped, TableChoice choice, Limits limits) {
    return new RunTable(Table.read(book, isTyped, RunColumns.map(book, choice), limits), limits);
  }

  /** Reads CSV, TSV or xlsx. */
  public static RunTable read(byte[] file, Limits limits) {
    return read(file, TableChoice.NONE, limits);
  }

  @Internal
  public static RunTable read(byte[] file, TableChoice choice, Limits limits) {
    return read(Book.open(file, limits), false, choice, limits);
  }

  public static RunTable read(String pasted, Limits limits) {
    return read(pasted, TableChoice.NONE, limits);
  }

  @Internal
  public static RunTable read(String pasted, TableChoice choice, Limits limits) {
    return read(Book.of(pasted), true, choice, limits);
  }

  /** How the file would be read. Only one that has no rows to show is refused. */
  @Internal
  public static Preview preview(byte[] file, TableChoice choice, Limits limits) {
    return preview(Book.open(file, limits), false, choice, limits);
  }

  @Internal
  public static Preview preview(String pasted, TableChoice choice, Limits limits) {
    return preview(Book.of(pasted), true, choice, limits);
  }

  private static Preview preview(Book book, boolean isTyped, TableChoice choice, Limits limits) {
    return Preview.of(
        book, isTyped, RunColumns.map(book, choice), limits, table -> new RunTable(table, limits));
  }

  @Internal
  @Override
  public List<Fault> faults() {
    List<Fault> faults = new ArrayList<>();
    for (int row = 0; row < table.size() && faults.isEmpty(); row++) {
      runs.run(row, faults::add);
    }
    return faults;
  }

  /** The unit of the log's times, where that is known. */
  @Internal
  public Optional<TimeScale> timeUnit() {
    return runs.timeUnit();
  }

  public int size() {
    return table.size();
  }

  /** A cell in the form that a grid shows: empty if there is none, and as typed if unreadable. */
  public String cell(int row, String key) {
    return runs.cell(row, key);
  }

  public List<Message> warnings() {
    return table.warnings().toList();
  }

  /** The log, or a refusal with all its faults. */
  public RunLog toRunLog(boolean sharedExponent) {
    try {
      return toDraft().sharedExponent(sharedExponent).toRunLog();
    } catch (Refusal refusal) {
      throw locate(refusal);
    }
  }

  /**
   * The estimates, whose warnings name a run by its row. A job with too few runs is left out, and
   * added to the {@link #warnings}, unless no job has enough.
   */
  @Internal
  public List<Estimate> fit(boolean sharedExponent) {
    RunLogDraft draft = toDraft().sharedExponent(sharedExponent);
    Map<String, Message> lacking = draft.jobsWithTooFewRuns();
    int[] rows =
        IntStream.range(0, size())
            .filter(row -> !lacking.containsKey(cell(row, RunLogDraft.JOB)))
            .toArray();
    if (lacking.isEmpty() || rows.length == 0) {
      return fit(draft, row -> row);
    }
    lacking.values().forEach(why -> table.warnings().add("runs.jobLeftOut", why));
    RunLogDraft rest = new RunLogDraft(limits).sharedExponent(sharedExponent);
    IntStream.of(rows).forEach(row -> rest.add(runs.run(row, rest.faults()::add)));
    return fit(rest, position -> rows[position]);
  }

  private List<Estimate> fit(RunLogDraft draft, IntUnaryOperator rowAt) {
    try {
      return Fitter.fit(
          draft.toRunLog(),
          position -> Message.of("fit.runInRow", table.rowNumber(rowAt.applyAsInt(position))));
    } catch (Refusal refusal) {
      List<Fault> faults = refusal.faults().stream().map(it -> moved(it, rowAt)).toList();
      throw locate(new Refusal(refusal.kind(), faults));
    }
  }

  private static Fault moved(Fault fault, IntUnaryOperator rowAt) {
    Place place = fault.place();
    return place.item().isEmpty() || place.field().isEmpty()
        ? fault
        : new Fault(
            RunLogDraft.place(rowAt.applyAsInt(place.item().getAsInt()), place.field().get()),
            fault.message(),
            fault.cell());
  }

  /** The runs, with the faults of the cells that cannot be read. */
  public RunLogDraft toDraft() {
    RunLogDraft draft = new RunLogDraft(limits);
    for (int row = 0; row < size(); row++) {
      draft.add(runs.run(row, draft.faults()::add));
    }
    return draft;
  }

  /** The same refusal, with each fault of a run pointing at its cell. */
  public Refusal locate(Refusal refusal) {
    return table.locate(refusal);
  }
}
