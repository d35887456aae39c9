package org.hasten.page.review;

import static java.util.stream.Collectors.toCollection;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.hasten.format.table.rows.Preview;
import org.hasten.text.Message;

/** Sorts a preview's doubts into kinds, which stay the same from one export to the next. */
final class Doubts {
  private static final String AMBIGUOUS_DATE = "calendar.cell.ambiguous";
  private static final Set<String> LOCATED = Set.of("table.at", "table.atSheet");
  private static final String PASSED_OVER = "workbook.passedOver";

  /** The wordings that wrap another, and which of their arguments that is. */
  private static final Map<String, Integer> WRAPPERS =
      Map.of("table.at", 2, "table.atSheet", 2, "table.andMore", 0, PASSED_OVER, 1);

  /**
   * These are about a table's own numbers or words, so an earlier answer says nothing about them.
   */
  private static final Set<String> ABOUT_CONTENT =
      Set.of(
          "table.maybeTotal",
          "table.namedTotal",
          "table.skippedLinks",
          "table.maybeSummary",
          "table.maybeGroupSum",
          "table.noLevel",
          "table.team",
          "table.linkDropped",
          "runs.unknownStatus",
          "runs.constant");

  /** These point at a cell only for want of a better place. */
  private static final Set<String> OF_NO_CELL = Set.of("table.noWorkColumn", "table.missingColumn");

  private Doubts() {}

  static Set<String> kinds(Preview preview) {
    return preview.doubts().stream().map(it -> core(it).key()).collect(toCollection(TreeSet::new));
  }

  /** Whether the user could have settled all of them by accepting an earlier table's. */
  static boolean canRecur(Preview preview) {
    return preview.faults().isEmpty()
        && preview.doubts().stream()
            .noneMatch(
                it ->
                    LOCATED.contains(it.key())
                        || it.key().equals(PASSED_OVER)
                        || ABOUT_CONTENT.contains(core(it).key()));
  }

  /** Whether there is nothing but cells that cannot be read. */
  static boolean areInCells(Preview preview) {
    return preview.faults().isEmpty()
        && !asksDateOrder(preview)
        && preview.doubts().stream().allMatch(it -> LOCATED.contains(it.key()));
  }

  /** The rows that the reader will neither read nor skip unless it is told to. */
  static List<Integer> possibleTotals(Preview preview) {
    return preview.rows().stream()
        .filter(
            line ->
                line.skipped().filter(it -> it.key().equals("table.skip.maybeTotal")).isPresent())
        .map(Preview.Line::number)
        .toList();
  }

  static boolean asksDateOrder(Preview preview) {
    return kinds(preview).contains(AMBIGUOUS_DATE);
  }

  /**
   * The doubts in the step's words. One menu settles all ambiguous dates, so one stands for all.
   */
  static List<Message> worded(List<Message> doubts) {
    Stream<Message> date =
        doubts.stream()
            .map(Doubts::core)
            .filter(core -> core.key().equals(AMBIGUOUS_DATE))
            .limit(1)
            .map(core -> new Message("review.ambiguous", core.arguments()));
    List<Object> ignored =
        doubts.stream().filter(Doubts::isIgnoredColumn).map(it -> it.arguments().get(0)).toList();
    Stream<Message> columns =
        ignored.isEmpty() ? Stream.empty() : Stream.of(Message.of("review.ignored", ignored));
    Stream<Message> others =
        doubts.stream()
            .filter(doubt -> !core(doubt).key().equals(AMBIGUOUS_DATE) && !isIgnoredColumn(doubt))
            .map(doubt -> OF_NO_CELL.contains(core(doubt).key()) ? core(doubt) : doubt);
    return Stream.of(others, date, columns).flatMap(it -> it).map(Message::forPage).toList();
  }

  private static boolean isIgnoredColumn(Message doubt) {
    return doubt.key().equals("table.ignoredColumn");
  }

  /** The doubt without its place, or the count of others like it. */
  private static Message core(Message doubt) {
    int inner = WRAPPERS.getOrDefault(doubt.key(), -1);
    return inner >= 0 && doubt.arguments().get(inner) instanceof Message it ? core(it) : doubt;
  }
}
