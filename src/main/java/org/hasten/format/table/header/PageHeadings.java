package org.hasten.format.table.header;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hasten.model.Fields;
import org.hasten.text.Language;
import org.hasten.text.Message;

/**
 * The headings of the calculator's tables have a second line, which is copied with them: a hint in
 * the grid, and the user's unit in the schedule.
 */
public final class PageHeadings {
  /** A heading of the grid. A symbol may follow its label. */
  private record Hinted(String label, String hint) {
    String regex() {
      return "(?<![^\\t\\r\\n\"])("
          + Pattern.quote(label)
          + "(?:[ \\xA0]\\p{L}{1,2})?)[ \\r\\n]{1,3}"
          + Pattern.quote(hint);
    }
  }

  /** The grid's headings that are no field's, by the keys of their labels. */
  private static final List<String> OF_GRID_ONLY =
      List.of(
          "field.normalTime",
          "field.shortestTime",
          "field.shorteningCost",
          "field.firstTime",
          "field.firstAmount",
          "field.secondTime",
          "field.secondAmount");

  private static final List<Hinted> GRID =
      Stream.concat(
              Fields.OF_JOB.stream().flatMap(field -> hinted(field.term().label(), field.hint())),
              OF_GRID_ONLY.stream()
                  .flatMap(
                      key -> hinted(Message.of(key).capitalised(), Message.of(key + ".column"))))
          .toList();

  private static final String ANY =
      GRID.stream().map(Hinted::regex).collect(joining("|", "(?:", ")"));

  /** Chromium also puts a line break, and not a tab, between one such heading and the next. */
  private static final Pattern HINTED = Pattern.compile(ANY + "(\\t?\\r?\\n(?=" + ANY + "))?");

  /** The two columns of the schedule that a log of runs has too. */
  private static final Pattern WITH_UNIT =
      Pattern.compile(
          Stream.of(Message.of("report.forWork"), Message.of("report.start"))
              .flatMap(label -> Arrays.stream(Language.values()).map(label::in))
              .map(Pattern::quote)
              .collect(joining("|", "(", ")\\s+(\\S.*)")));

  private PageHeadings() {}

  /** One heading, as a person would have written it on one line. */
  static String oneLine(String heading) {
    Matcher parts = WITH_UNIT.matcher(heading);
    return parts.matches() ? parts.group(1) + " (" + parts.group(2) + ')' : withoutHints(heading);
  }

  /** A heading, or a whole pasted text, whose header the hints would break into several rows. */
  public static String withoutHints(String text) {
    if (GRID.stream().map(Hinted::hint).noneMatch(text::contains)) {
      return text;
    }
    // Each heading has a group for its label, and only the one that matched holds anything.
    String label = IntStream.rangeClosed(1, GRID.size()).mapToObj(i -> "$" + i).collect(joining());
    return HINTED
        .matcher(text)
        .replaceAll(it -> it.group(GRID.size() + 1) == null ? label : label + '\t');
  }

  /** Whether a cell holds only a hint, as when a spreadsheet gives the second line its own row. */
  public static boolean isHint(String cell) {
    return GRID.stream().map(Hinted::hint).anyMatch(cell::equals);
  }

  private static Stream<Hinted> hinted(Message label, Message hint) {
    return Arrays.stream(Language.values()).map(it -> new Hinted(label.in(it), hint.in(it)));
  }
}
