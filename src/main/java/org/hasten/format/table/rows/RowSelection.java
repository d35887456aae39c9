package org.hasten.format.table.rows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hasten.format.table.cells.TableWarnings;
import org.hasten.format.table.header.Column;
import org.hasten.format.table.header.ColumnMapping;
import org.hasten.format.table.header.ExportMarker;
import org.hasten.format.table.header.Meaning;
import org.hasten.format.table.header.Vocabulary;
import org.hasten.model.Faults;
import org.hasten.model.Place;
import org.hasten.text.Message;

/**
 * Decides which of the rows below a header are read, and which only sum up others. It counts all of
 * them from 0, read or not.
 */
public final class RowSelection {
  private final ColumnMapping mapping;
  private final DataRows data;
  private final TableWarnings warnings;
  private final BitSet skipped = new BitSet();
  private final Faults faults = new Faults();
  private final Summaries summaries;

  /** Each row has a number in the {@code main} column, which is NaN where it cannot be read. */
  RowSelection(ColumnMapping mapping, DataRows data, Column main, double[] values) {
    this.mapping = mapping;
    this.data = data;
    this.warnings = mapping.warnings();
    Vocabulary vocabulary = mapping.vocabulary();
    Optional<Column> entered = mapping.column(ExportMarker.ENTERED);
    boolean mayBeGrouped = vocabulary.isOfJobs() && entered.isEmpty();
    summaries =
        Summaries.find(
            mayBeGrouped ? Outline.in(mapping.columns(), vocabulary.label(), data) : List.of(),
            values);
    summaries.sure().stream().forEach(row -> skip(row, "table.summaryRow", "table.skip.summary"));
    if (summaries.sure().isEmpty()) {
      Stream.of(Meaning.OUTLINE, Meaning.PARENT)
          .flatMap(meaning -> mapping.column(meaning.key()).stream())
          .filter(column -> column.isGuess() && Outline.isVague(column))
          .forEach(mapping::ignore);
    }
    summaries.doubtful().stream().forEach(row -> doubt(row, "table.maybeSummary"));

    TotalLabel[] labels = labels(entered);
    mapping.column(vocabulary.label()).ifPresent(ids -> skipStatistics(labels, ids));
    if (mayBeGrouped && summaries.sure().isEmpty()) {
      skipGroupSums(labels, values);
    }
    skipTotals(labels, values, mapping.column(vocabulary.label()).orElse(main));
    Column levels = mapping.column(Meaning.OUTLINE.key()).orElse(null);
    for (int row = 0; row < size(); row++) {
      if (levels != null && isRead(row) && Outline.leavesOut(levels, row)) {
        doubt(row, "table.noLevel");
      }
      if (mapping.choice().skips(rowNumber(row))) {
        skipped.set(row);
        data.skipped().addIfNew(rowNumber(row), Message.of("table.skip.chosen"));
      }
    }
  }

  public int size() {
    return data.size();
  }

  public boolean isRead(int row) {
    return !skipped.get(row);
  }

  /** The rows that are read, from the top. */
  int[] read() {
    return rowsWhere(this::isRead);
  }

  /** The row's number in the spreadsheet. */
  public int rowNumber(int row) {
    return data.rowNumber(row);
  }

  /** The summaries that hold this row and are not read themselves, the nearest first. */
  public List<Integer> summariesOf(int row) {
    List<Integer> found = new ArrayList<>();
    for (int at = summaries.parents()[row]; at != Outline.TOP; at = summaries.parents()[at]) {
      if (summaries.sure().get(at) && !isRead(at)) {
        found.add(at);
      }
    }
    return found;
  }

  /** Refuses a row that cannot safely be read or skipped. */
  void requireSound() {
    faults.refuseIfAny();
  }

  /** A row of an export is a job whatever it is called. An id is missed only among many. */
  private TotalLabel[] labels(Optional<Column> entered) {
    TotalLabel[] labels = new TotalLabel[size()];
    Optional<Column> ids = mapping.column(mapping.vocabulary().label());
    IntPredicate hasId = row -> ids.filter(column -> !column.isBlank(row)).isPresent();
    boolean mostHaveIds = ids.filter(this::isMostlyFilled).isPresent();
    Column numbers = mapping.column(Meaning.ALIAS.key()).filter(this::isMostlyFilled).orElse(null);
    for (int row = 0; row < size(); row++) {
      TotalLabel label = data.label(row);
      if (label == TotalLabel.NONE && numbers != null && numbers.isBlank(row)) {
        label = TotalLabel.LEADING;
      }
      boolean isJob =
          mapping.choice().keeps(rowNumber(row))
              || (entered.isPresent() && !entered.get().isBlank(row))
              || (label == TotalLabel.UNNAMED
                  && ids.isPresent()
                  && !hasId.test(row)
                  && !mostHaveIds);
      labels[row] = isJob ? TotalLabel.NONE : label;
    }
    return labels;
  }

  private int[] rowsWhere(IntPredicate holds) {
    return IntStream.range(0, size()).filter(holds).toArray();
  }

  private boolean isMostlyFilled(Column column) {
    return 2 * IntStream.range(0, size()).filter(row -> !column.isBlank(row)).count() >= size();
  }

  /** Count and Max may be jobs, but not where only such rows follow the total. */
  private void skipStatistics(TotalLabel[] labels, Column ids) {
    int first = size();
    while (first > 0 && TotalLabel.isStatistic(ids.get(first - 1).trimmed())) {
      first--;
    }
    if (first > 0 && labels[first - 1].isSure()) {
      IntStream.range(first, size())
          .forEach(row -> skip(row, "table.totalsRow", "table.skip.total"));
    }
  }

  private void skipGroupSums(TotalLabel[] labels, double[] values) {
    IntPredicate isTotal =
        row -> labels[row] != TotalLabel.NONE && labels[row] != TotalLabel.LEADING;
    List<Double> totals = IntStream.of(rowsWhere(isTotal)).mapToObj(row -> values[row]).toList();
    GroupSums groups =
        GroupSums.find(rowsWhere(isTotal.negate()), values, totals, data::filledColumns);
    for (int row : groups.sums()) {
      if (groups.isSure()) {
        skip(row, "table.groupSum", "table.skip.total");
      } else {
        doubt(row, "table.maybeGroupSum");
      }
    }
  }

  private void skipTotals(TotalLabel[] labels, double[] values, Column pointedAt) {
    int[] rows = read();
    Totals.Verdict[] verdicts =
        Totals.judge(
            Arrays.stream(rows).mapToObj(row -> labels[row]).toArray(TotalLabel[]::new),
            Arrays.stream(rows).mapToDouble(row -> values[row]).toArray());
    // A job with no readable work is refused anyway, and is why its total does not add up.
    boolean hasBadCell =
        mapping.mainColumns().size() == 1
            && Arrays.stream(rows)
                .filter(row -> !mapping.choice().skips(rowNumber(row)))
                .anyMatch(row -> labels[row] == TotalLabel.NONE && Double.isNaN(values[row]));
    for (int i = 0; i < rows.length; i++) {
      int row = rows[i];
      switch (verdicts[i]) {
        case JOB -> {}
        case JOB_THAT_ADDS_UP -> doubtSum(row, labels[row]);
        case JOB_NAMED_AS_TOTAL -> doubt(row, "table.namedTotal");
        case TOTAL -> leaveOut(row, "table.totalsRow", "table.skip.total", !labels[row].isSure());
        case TOTAL_THAT_DOES_NOT -> {
          if (hasBadCell) {
            skip(row, "table.totalsRow", "table.skip.total");
          } else {
            refuse(row, pointedAt, "table.doubtfulTotal");
          }
        }
        case EITHER -> refuse(row, pointedAt, "table.totalOrJob");
      }
    }
  }

  /** A run that names its job is no total. Sweeps such as 1, 1, 2 and 4 cores do add up. */
  private void doubtSum(int row, TotalLabel label) {
    Vocabulary vocabulary = mapping.vocabulary();
    if (label != TotalLabel.NONE
        || vocabulary.isOfJobs()
        || mapping.column(vocabulary.label()).isEmpty()) {
      doubt(row, label == TotalLabel.LEADING ? "table.maybeGroupSum" : "table.maybeTotal");
    }
  }

  private void refuse(int row, Column pointedAt, String messageKey) {
    int number = rowNumber(row);
    skipped.set(row);
    data.skipped().addIfNew(number, Message.of("table.skip.maybeTotal"));
    if (!mapping.choice().skips(number)) {
      Place place = mapping.vocabulary().place();
      Message message = Message.of(messageKey, number);
      faults.add(mapping.header().fault(place, number, pointedAt.index(), message));
    }
  }

  private void skip(int row, String warningKey, String reasonKey) {
    leaveOut(row, warningKey, reasonKey, true);
  }

  private void leaveOut(int row, String warningKey, String reasonKey, boolean isDoubt) {
    int number = rowNumber(row);
    if (!mapping.choice().keeps(number)) {
      skipped.set(row);
      data.skipped().addIfNew(number, Message.of(reasonKey));
      warnings.tally("", Message.of(warningKey, number), isDoubt && !isSettled(row));
    }
  }

  private void doubt(int row, String warningKey) {
    if (!isSettled(row)) {
      warnings.addDoubtAbout(rowNumber(row), warningKey);
    }
  }

  private boolean isSettled(int row) {
    return mapping.choice().rows().containsKey(rowNumber(row));
  }
}
