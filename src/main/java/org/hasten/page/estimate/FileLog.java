package org.hasten.page.estimate;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hasten.fit.RunField;
import org.hasten.fit.RunLogDraft;
import org.hasten.format.table.RunTable;
import org.hasten.model.TimeScale;
import org.hasten.page.review.Reading;
import org.hasten.text.Decimals;
import org.hasten.text.Message;

/**
 * The runs of one table, as the cells that the page's box will hold.
 *
 * @param notes what the table's reader left out or assumed
 */
record FileLog(List<Run> runs, Optional<TimeScale> unit, List<Message> notes) {
  /** The start may be empty. */
  record Run(String job, String resource, String duration, String start) {
    private Run withTimes(double factor) {
      return new Run(job, resource, scaled(duration, factor), scaled(start, factor));
    }
  }

  /** One fewer than a double holds, so that 0.1 h is 6 min. */
  private static final int SCALED_DIGITS = 14;

  static FileLog of(RunTable table, Reading reading) {
    return new FileLog(
        IntStream.range(0, table.size()).mapToObj(row -> run(table, row)).toList(),
        table.timeUnit().or(reading.picks()::timeUnit),
        Stream.concat(reading.notes().stream(), table.warnings().stream()).toList());
  }

  /** Whether no column of the table says which job ran. */
  static boolean namesNoJob(Reading reading) {
    return reading
        .preview()
        .filter(it -> it.columns().stream().noneMatch(c -> c.key().equals(RunLogDraft.JOB)))
        .isPresent();
  }

  /** The same runs, all of this job. */
  FileLog ofJob(String job) {
    List<Run> named =
        runs.stream().map(run -> new Run(job, run.resource, run.duration, run.start)).toList();
    return new FileLog(named, unit, notes);
  }

  /** The runs with their times in this unit. Times of no known unit are taken to be in it. */
  List<Run> runsIn(TimeScale other) {
    double factor = unit.orElse(other).millis() / (double) other.millis();
    return factor == 1 ? runs : runs.stream().map(run -> run.withTimes(factor)).toList();
  }

  private static Run run(RunTable table, int row) {
    return new Run(
        table.cell(row, RunLogDraft.JOB),
        table.cell(row, RunField.RESOURCE.key()),
        table.cell(row, RunField.DURATION.key()),
        table.cell(row, RunField.START.key()));
  }

  /** What is no number stays as it was typed, for the log's reader to point at. */
  private static String scaled(String time, double factor) {
    try {
      return Decimals.rounded(Double.parseDouble(time) * factor, SCALED_DIGITS);
    } catch (NumberFormatException notANumber) {
      return time;
    }
  }
}
