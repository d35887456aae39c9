package org.hasten.format.table.runs;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.hasten.fit.Observation;
import org.hasten.fit.RunLogDraft;
import org.hasten.format.table.header.Column;
import org.hasten.format.table.rows.Table;
import org.hasten.model.Fault;
import org.hasten.model.Refusal;
import org.hasten.model.TimeScale;
import org.hasten.text.Decimals;
import org.hasten.text.Message;

/** Reads each row of a log as one run. Making one takes the other rows out of the table. */
public final class RunRows {

  /** Fewer equal durations than this may be chance. */
  private static final int LEAST_RUNS = 3;

  private final Table table;
  private final JobNames jobs;
  private final RunTimes times;
  private final Column resources;

  public RunRows(Table table) {
    this.table = table;
    int rows = table.size();
    RunFilter.apply(table);
    if (table.size() == 0 && rows > 0) {
      throw Refusal.of(Refusal.Kind.INVALID, RunLogDraft.OBSERVATIONS, "runs.noneComplete", rows);
    }
    jobs = new JobNames(table);
    times = new RunTimes(table);
    resources = table.column(RunVocabulary.RESOURCE).orElseThrow();
    table.column(RunVocabulary.DURATION).filter(any -> isConstant()).ifPresent(this::doubt);
  }

  public Optional<TimeScale> timeUnit() {
    return times.unit();
  }

  public Observation run(int row, Consumer<Fault> faults) {
    table.column(RunVocabulary.JOB).ifPresent(column -> table.checkText(row, column, faults));
    return new Observation(
        jobs.of(row),
        table.isEmpty(row, resources) ? Double.NaN : table.number(row, resources, faults),
        times.duration(row, faults),
        times.start(row, faults));
  }

  /** A field of a run as a grid shows it: empty if there is none, and as typed if unreadable. */
  public String cell(int row, String key) {
    if (key.equals(RunVocabulary.JOB)) {
      return jobs.of(row);
    }
    OptionalDouble time =
        key.equals(RunVocabulary.START)
            ? times.start(row, any -> {})
            : OptionalDouble.of(
                key.equals(RunVocabulary.DURATION) ? times.duration(row, any -> {}) : Double.NaN);
    if (time.isEmpty()) {
      return "";
    }
    return Double.isNaN(time.getAsDouble())
        ? table.column(key).map(column -> table.canonical(row, column)).orElse("")
        : Decimals.exact(time.getAsDouble());
  }

  /** Whether every job took the very same time in all its runs, whatever its resource. */
  private boolean isConstant() {
    Map<String, Observation> first = new HashMap<>();
    boolean resourceVaries = false;
    for (int row = 0; row < table.size(); row++) {
      Observation run = run(row, any -> {});
      Observation earlier = first.computeIfAbsent(run.job(), any -> run);
      if (earlier.duration() != run.duration()) {
        return false;
      }
      resourceVaries |= earlier.resource() != run.resource();
    }
    return resourceVaries && table.size() - first.size() >= LEAST_RUNS - 1;
  }

  /** Under a heading such as Time, that is a limit. Under Duration it may be true. */
  private void doubt(Column column) {
    List<String> headings = table.header().headings();
    String heading = Message.clip(column.heading());
    if (column.isGuess()) {
      Fault fault = table.fault(0, column, Message.of("runs.limit", heading, headings));
      throw new Refusal(Refusal.Kind.INVALID, List.of(fault));
    }
    table.warnings().addDoubt("runs.constant", heading, headings);
  }
}
